"""A plan of version 1 must open in every later release."""

import asyncio

import pytest

from tests.harness.charge_plan import install_planned, planned
from tests.harness.steps import simulated
from tests.harness.watching import until

KEY = "modbus_inverter.6033060229000001.charge_plan"
ONE_O_CLOCK = 1799755200
SLOT = [ONE_O_CLOCK, ONE_O_CLOCK + 800, 0.1]
VERSION_1 = {
    "goal": {
        "target_soc": 60.0,
        "ready_by": ONE_O_CLOCK + 800,
        "power": 5000.0,
        "max_price": None,
        "hold": True,
        "price_entities": [],
    },
    "prices": [[ONE_O_CLOCK - 3600, ONE_O_CLOCK, 0.3], SLOT],
    "slots": [SLOT],
    "watts": 5000.0,
    "speed": 1,
    "shortfall": 0,
    "reaches_target": True,
}


async def test_a_plan_of_version_1_opens_and_runs(install, hass_storage):
    site = await install(
        simulated("solis-s6", consumption=0, soc=50.45), battery_capacity=10
    )
    async with site.crashed():
        stored = {"version": 1, "minor_version": 1, "key": KEY}
        hass_storage[KEY] = stored | {"data": {"plan": VERSION_1}}
    await asyncio.sleep(5)
    assert planned(site) == ["13:00-13:13"]

    await until("13:02")

    assert site.house.battery == -5000


async def start_with(site, plan):
    key = f"modbus_inverter.{site.entry.unique_id.lower()}.charge_plan"
    async with site.crashed():
        stored = {"version": 1, "minor_version": 1, "key": key}
        site.storage[key] = stored | {"data": {"plan": plan}}
    await asyncio.sleep(40)


@pytest.mark.parametrize(
    ("model", "mode"), [("solis-rhi", "hold"), ("atess-hps", "normal")]
)
async def test_the_default_hold_of_version_1_does_not_hold_an_atess(
    install, model, mode
):
    site = await install_planned(install, model)
    goal = VERSION_1["goal"] | {"power": site.power}
    even = [[ONE_O_CLOCK - 3600, ONE_O_CLOCK, 0.1], SLOT]

    await start_with(site, VERSION_1 | {"goal": goal, "prices": even})

    assert planned(site)
    assert site.value("battery_mode") == mode


async def test_a_damaged_plan_is_reported_and_commands_nothing(install):
    site = await install_planned(install)

    await start_with(site, VERSION_1 | {"slots": "13:00"})

    assert site.repairs == {"charge_plan_damaged"}
    assert not site.device.writes
