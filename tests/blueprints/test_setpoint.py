"""The blueprint that follows a power sensor."""

import asyncio

from homeassistant.core import State
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import mock_restore_cache

from tests.harness.battery import about, install_battery, reasons
from tests.harness.blueprints import automate, from_blueprint

BATTERY = "sensor.p_batt_forecast"
GRID = "sensor.p_grid_forecast"


def follow(site, setpoint=BATTERY, **inputs):
    return from_blueprint(site, "follow_setpoint", setpoint=setpoint, **inputs)


async def test_a_setpoint_is_followed_until_it_goes_stale(install):
    site = await install_battery(install, "solis-s6")
    states = site.hass.states
    await automate(site.hass, follow(site, expiry=12))

    states.async_set(BATTERY, "1.5", {"unit_of_measurement": "kW"})
    await asyncio.sleep(20)
    assert site.house.battery == 1500
    for _ in range(3):
        states.async_set(BATTERY, "-2000.0", {"unit_of_measurement": "W"})
        await asyncio.sleep(600)
        assert site.house.battery == -2000
    await asyncio.sleep(150)

    assert site.house.battery == 1000
    assert reasons(site) == ["replaced", "duration_elapsed"]


@pytest.mark.parametrize("helper_first", [True, False])
async def test_a_value_from_before_a_restart_is_not_followed(
    install, hass, helper_first
):
    helper = "input_number.setpoint"
    mock_restore_cache(hass, [State(helper, "5000")])
    site = await install_battery(install, "solis-s6")
    config = {"input_number": {"setpoint": {"min": -5000, "max": 5000}}}
    steps = [
        async_setup_component(hass, "input_number", config),
        automate(hass, follow(site, helper), at_start=True),
    ]
    for step in steps if helper_first else steps[::-1]:
        await step

    await asyncio.sleep(150)
    assert hass.states.get(helper).state == "5000.0"
    assert not site.device.writes

    again = {"entity_id": helper, "value": 5000}
    await hass.services.async_call("input_number", "set_value", again, blocking=True)
    await asyncio.sleep(70)
    assert site.house.battery == 5000


async def test_a_plan_runs_as_modes(install):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, follow(site, planned_grid_power=GRID))

    for battery, grid, mode, watts in [
        (-3000, 3500, "charge", -3000),
        (400, 0, "normal", site.unit),
        (0, 500, "hold", 0),
        (0, -2000, "block_charging", site.unit),
        (-2000, 0, "normal", site.unit),
        (3000, -2500, "discharge", 3000),
        (2500, "unavailable", "normal", site.unit),
    ]:
        site.hass.states.async_set(BATTERY, battery)
        await asyncio.sleep(1)
        site.hass.states.async_set(GRID, grid)
        await asyncio.sleep(90)
        assert (site.value("battery_mode"), site.house.battery) == (mode, watts)


@pytest.mark.parametrize("inputs", [{}, {"planned_grid_power": GRID}])
@pytest.mark.parametrize("allowed", [False, True])
async def test_an_atess_is_held_only_if_that_is_turned_on(install, inputs, allowed):
    site = await install_battery(install, "atess-hps")
    choice = {"hold_on_atess": True} if allowed else {}
    await automate(site.hass, follow(site, **inputs, **choice))

    site.hass.states.async_set(GRID, 20000)
    site.hass.states.async_set(BATTERY, 0)
    await asyncio.sleep(40)

    assert site.house.battery == about(0 if allowed else site.unit)


async def test_a_model_with_no_setpoint_gets_a_repair(install):
    site = await install_battery(install, "ingeteam-1play-tl-m")
    await automate(site.hass, follow(site))

    site.hass.states.async_set(BATTERY, -2000)
    await asyncio.sleep(10)

    assert site.repairs == {"automation_needs_setpoint"}
    assert not site.device.writes
    await site.reload()
    assert not site.repairs
