"""What all actions share."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.harness.steps import fails_with


async def test_an_action_of_another_make_says_so(install):
    site = await install("solis-s5", access="installer")

    for action, fields in (
        ("read_fault_log", {}),
        ("send_command", {"command": "stop"}),
        ("set_bus_address", {"unit_id": 2}),
    ):
        with fails_with("not_supported", "5G/S5"):
            await site.call(action, **fields)

    assert not site.device.writes


async def test_an_action_takes_one_loaded_inverter(install):
    site = await install("solis-s5")

    with fails_with("one_device", "not 2"):
        await site.call("hold_battery", device_id=[site.device_id] * 2)
    with pytest.raises(ServiceValidationError):
        await site.call("hold_battery", device_id="no such device")
    await site.hass.config_entries.async_unload(site.entry.entry_id)
    with pytest.raises(ServiceValidationError):
        await site.call("hold_battery")

    assert not site.device.writes
