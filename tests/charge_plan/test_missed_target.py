"""A plan that misses its target says so, and why."""

import asyncio

from homeassistant.helpers import issue_registry as ir
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.harness.charge_plan import install_planned, plan
from tests.harness.prices import publish
from tests.harness.steps import STRINGS
from tests.harness.watching import until


async def lose_the_link(site):
    site.device.silent = True


async def discharge(site):
    await site.call("force_discharge", power=1000, request="sale")


async def discharge_under_a_stop_of_export(site):
    await site.call("stop_export")
    await discharge(site)


async def cut_the_power(site):
    site.device.pinned["input"][33095] = 4


async def stop_home_assistant(site):
    await site.restart(after=1000)


@pytest.mark.parametrize(
    ("cause", "fields", "mishap"),
    [
        ("link", {}, lose_the_link),
        ("other_request", {}, discharge),
        ("other_request", {}, discharge_under_a_stop_of_export),
        ("grid", {}, cut_the_power),
        ("not_running", {}, stop_home_assistant),
        ("max_price", {"max_price": 0.05}, None),
        ("too_slow", {"power": 1000}, None),
    ],
)
async def test_an_event_and_a_repair_name_the_cause(install, cause, fields, mishap):
    site = await install_planned(install)
    missed = async_capture_events(site.hass, "modbus_inverter_plan_missed")
    publish(site.hass, [0.1])
    await plan(site, 65, "12:20", **fields)

    await asyncio.sleep(60)
    if mishap:
        await mishap(site)
    await until("12:21")

    (event,) = missed
    assert event.data == {
        "device_id": site.device_id,
        "cause": cause,
        "soc": pytest.approx(51, abs=4),
        "target_soc": 65,
        "ready_by": "2027-01-12T12:20:00+01:00",
    }
    (repair,) = (
        issue
        for issue in ir.async_get(site.hass).issues.values()
        if issue.translation_key == "charge_plan_missed"
    )
    sentence = STRINGS["exceptions"][f"plan_missed_{cause}"]["message"]
    assert repair.translation_placeholders["cause"].replace("\\", "") in sentence


async def test_the_next_plan_that_succeeds_clears_the_repair(install):
    site = await install_planned(install)
    missed = async_capture_events(site.hass, "modbus_inverter_plan_missed")
    publish(site.hass, [0.1])
    await plan(site, 80, "12:02")
    await until("12:03")
    assert site.repairs == {"charge_plan_missed"}

    await plan(site, 55, "12:12")
    await until("12:13")

    assert not site.repairs
    assert len(missed) == 1
