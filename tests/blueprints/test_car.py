"""The blueprint that holds the battery while a car charges."""

import asyncio

import pytest

from tests.harness.battery import about, install_battery
from tests.harness.blueprints import automate, from_blueprint, stop_automations
from tests.harness.charge_plan import install_planned, plan
from tests.harness.prices import publish
from tests.harness.watching import until

CAR = "switch.car"


def car(site, **inputs):
    site.hass.states.async_set(CAR, "off")
    return from_blueprint(site, "hold_while_car_charges", charger=CAR, **inputs)


async def battery_after(site, state, seconds=20):
    site.hass.states.async_set(CAR, state)
    await asyncio.sleep(seconds)
    return site.house.battery


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
async def test_the_hold_lasts_while_the_car_charges(install, model):
    site = await install_battery(install, model)
    await automate(site.hass, car(site))

    assert await battery_after(site, "on") == 0
    writes = site.device.flash_writes
    assert await battery_after(site, "on", 1200) == 0
    assert site.device.flash_writes == writes
    assert await battery_after(site, "unavailable") == 0
    assert await battery_after(site, "off") == site.unit


async def test_the_hold_expires_once_the_automation_is_off(install):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, car(site))
    assert await battery_after(site, "on") == 0

    await stop_automations(site.hass)

    assert await battery_after(site, "on", 900) == site.unit


async def test_the_owners_hold_stays_when_the_car_stops(install):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, car(site))
    await site.call("hold_battery")

    assert await battery_after(site, "on") == 0
    assert await battery_after(site, "off") == 0


async def test_a_plan_goes_on_while_the_car_charges_and_after(install):
    site = await install_planned(install)
    await automate(site.hass, car(site))
    publish(site.hass, [0.1, 0.3], minutes=20)
    await plan(site, 65, "12:40")

    assert await battery_after(site, "on", 60) == about(-site.power)
    assert await battery_after(site, "off", 60) == about(-site.power)


@pytest.mark.parametrize("start_time", ["2027-01-12 00:28:00+01:00"])
@pytest.mark.parametrize("order", [1, -1])
async def test_the_off_peak_charge_runs_while_the_car_charges(install, order):
    site = await install_battery(install, "solis-s6")
    await automate(
        site.hass, *[car(site), from_blueprint(site, "charge_off_peak")][::order]
    )
    assert await battery_after(site, "on") == 0

    for clock in ("00:31", "00:36"):
        await until(clock)
        assert site.house.battery == -5000


@pytest.mark.parametrize("allowed", [False, True])
async def test_an_atess_is_held_only_if_that_is_turned_on(install, allowed):
    site = await install_battery(install, "atess-hps")
    await automate(site.hass, car(site, **{"hold_on_atess": True} if allowed else {}))

    assert await battery_after(site, "on", 40) == about(0 if allowed else site.unit)
    assert bool(site.device.writes) == allowed
