"""An action needs the permission that the matching entity needs."""

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest
from pytest_homeassistant_custom_component.common import MockUser

from tests.harness.battery import install_battery
from tests.harness.site import DOMAIN

PLAN = {
    "target_soc": 60,
    "ready_by": "14:00",
    "prices": [{"start": "12:00", "end": "14:00", "price": 0.1}],
}
REQUIRED = {
    "set_battery_power": {"power": 1000},
    "charge_cheapest": PLAN,
    "set_schedule": {"slots": []},
    "read_registers": {"register_type": "input", "address": 33139},
    "write_registers": {"address": 43010, "values": [90]},
    "send_command": {"command": "stop"},
    "set_battery_goal": {"target_soc": 60, "ready_by": "14:00"},
    "set_price": {"end": "13:00"},
}
READING = {"get_schedule", "read_registers", "get_plan", "estimate_savings"}


async def test_a_read_only_user_can_only_read(install, hass_read_only_user):
    site = await install_battery(install, "solis-s6", battery_capacity=10)
    context = Context(user_id=hass_read_only_user.id)

    for action in site.hass.services.async_services_for_domain(DOMAIN).keys() - READING:
        with pytest.raises(Unauthorized):
            await site.call(action, context, **REQUIRED.get(action, {}))

    assert await site.call("get_schedule", context)
    assert await site.call("read_registers", context, **REQUIRED["read_registers"])
    assert await site.call("charge_cheapest", context, **PLAN, preview=True)
    assert not site.device.writes


async def test_control_of_the_select_is_enough_for_a_battery_action(install):
    site = await install_battery(install, "solis-s6")
    user = MockUser().add_to_hass(site.hass)
    user.mock_policy(
        {"entities": {"entity_ids": {site.entity_id("battery_mode"): True}}}
    )
    context = Context(user_id=user.id)

    await site.call("hold_battery", context)

    assert site.house.battery == 0
    with pytest.raises(Unauthorized):
        await site.call("set_schedule", context, slots=[])
