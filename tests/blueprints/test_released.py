"""The blueprints that users imported from version 1.0 keep working."""

import asyncio

import pytest

from tests.harness.blueprints import (
    RELEASED,
    add_evcc_scripts,
    automate,
    from_blueprint,
    offer_blueprints,
    run_script,
)
from tests.harness.charge_plan import install_planned, planned
from tests.harness.prices import PRICES, publish
from tests.harness.watching import until


@pytest.fixture
async def site(install, tmp_path):
    site = await install_planned(install)
    offer_blueprints(site.hass, tmp_path, RELEASED)
    return site


async def test_off_peak(site):
    window = {"start": "12:01:00", "end": "12:03:00"}
    await automate(site.hass, from_blueprint(site, "charge_off_peak", **window))

    await until("12:02")
    assert site.house.battery == -5000
    await until("12:04")
    assert site.house.battery == site.unit


async def test_cheapest_hours(site):
    site.house.consumption = 0
    publish(site.hass, [0.3, 0.1, 0.2])
    inputs = {"target_soc": 65, "ready_by": "15:00:00", "plan_at": "12:01:00"}
    daily = from_blueprint(site, "charge_cheapest_daily", price_entity=PRICES, **inputs)
    await automate(site.hass, daily)

    await until("12:02")

    assert planned(site) == ["13:00-13:20"]


async def test_car(site):
    states = site.hass.states
    car = from_blueprint(site, "hold_while_car_charges", charger="switch.car")
    await automate(site.hass, car)

    for state, watts in (("on", 0), ("off", site.unit)):
        states.async_set("switch.car", state)
        await asyncio.sleep(20)
        assert site.house.battery == watts

    await site.call("force_charge", power=2000)
    for state in ("on", "off"):
        states.async_set("switch.car", state)
        await asyncio.sleep(20)
        assert site.house.battery == -2000


async def test_setpoint(site):
    inputs = {"setpoint": "sensor.setpoint", "expiry": 10}
    await automate(site.hass, from_blueprint(site, "follow_setpoint", **inputs))

    site.hass.states.async_set("sensor.setpoint", "1500")
    await asyncio.sleep(590)
    assert site.house.battery == 1500
    await asyncio.sleep(30)
    assert site.house.battery == site.unit


async def test_evcc(site):
    await add_evcc_scripts(site)

    for mode, watts in {"charge": -5000, "hold": 0, "normal": site.unit}.items():
        await run_script(site.hass, mode)
        await asyncio.sleep(20)
        assert site.house.battery == watts
