"""A battery command respects the grid's state and the owner's limits."""

import asyncio
from dataclasses import replace

import pytest

from tests.atess.units import written
from tests.harness.battery import install_battery, reasons
from tests.harness.steps import fails_with

MINUTE = 60


def shown(site):
    attributes = site.state("battery_command").attributes
    return attributes["power"], attributes["capped"]


@pytest.mark.parametrize("model", ["atess-hps", "atess-pcs"])
async def test_a_generator_that_ems_mode_hides_ends_a_discharge(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_discharge", power=60_000)

    site.device.supply = "generator"
    site.device.refresh(site.house)
    assert (site.device.input[192], site.device.input[251]) == (8, 2)
    site.device.lay_over({"input": {192: 8}})
    await asyncio.sleep(20)

    assert reasons(site) == ["failed"]
    assert site.device.settings() == before
    written(site.device)
    for action in ("force_discharge", "force_charge", "hold_battery"):
        with fails_with("no_public_grid"):
            await site.call(action)
    await site.call("block_charging")
    assert written(site.device) == [(154, 0)]


@pytest.mark.parametrize(
    ("state", "error"),
    [
        *((state, "not_on_grid") for state in (0, 1, 3, 4, 99)),
        *((state, "no_public_grid") for state in (5, 6, 7, 8)),
    ],
)
async def test_only_a_block_starts_unless_the_state_is_on_grid(install, state, error):
    site = await install_battery(install, "atess-hps")
    site.device.lay_over({"input": {180: state}})

    for action in ("force_discharge", "force_charge", "hold_battery"):
        with fails_with(error):
            await site.call(action)
    await site.call("block_charging")

    assert written(site.device) == [(154, 0)]


@pytest.mark.parametrize("firmware", ["reads zero", "lacks the registers"])
async def test_no_source_is_no_power_cut(install, firmware):
    site = await install_battery(install, "atess-hps")
    if firmware == "reads zero":
        site.device.lay_over({"input": {250: 0, 251: 0}})
    else:
        site.device.lacks = {"input": {251}, "holding": {169, 337}}

    await site.call("force_discharge", power=30_000)
    await asyncio.sleep(2 * MINUTE)

    assert site.value("battery_command") == "following"


@pytest.mark.parametrize(
    ("model", "settings", "limit"),
    [
        ("atess-pcs", {16: 1, 225: 100}, 10_000),
        # 12.5 A at 400 V.
        ("atess-hps-tl", {64: 125}, 5000),
    ],
)
async def test_the_owners_charge_setting_caps_a_charge(install, model, settings, limit):
    site = await install_battery(install, model)
    site.device.holding.update(settings)
    before = site.device.settings()

    await site.call("force_charge")
    assert shown(site) == (limit, True)
    assert site.house.battery == -limit
    await site.call("force_charge", power=2000)
    assert shown(site) == (2000, False)
    # The register now holds our 2 kW, which is not the owner's limit.
    await site.call("force_charge", power=15_000)
    assert site.house.battery == -limit
    await site.call("resume_normal")

    assert site.device.settings() == before


async def test_a_charge_setting_of_zero_is_no_limit(install):
    site = await install_battery(install, "atess-pcs")
    site.device.holding[225] = 0

    await site.call("force_charge")

    assert shown(site) == (125_000, False)
    assert site.house.battery == -125_000


async def test_a_limit_lowered_during_a_charge_survives_a_restart(install):
    site = await install_battery(install, "atess-hps")
    await site.call("force_charge", power=30_000)

    site.device.holding[225] = 100
    await site.crash()
    await asyncio.sleep(MINUTE)
    assert site.house.battery == -10_000
    await site.call("resume_normal")

    assert site.device.holding[225] == 100


@pytest.mark.parametrize("address", [65, 169])
async def test_a_charge_leaves_the_load_room_under_the_import_limit(install, address):
    site = await install_battery(install, "atess-hps", soc=20)
    site.device.holding[address] = 50

    await site.call("force_charge", power=40_000)
    assert (site.house.load, site.house.grid) == (20_000, 50_000)
    site.house.consumption = 44_000
    await asyncio.sleep(20)
    assert site.house.grid == 50_000
    await asyncio.sleep(2 * MINUTE)
    assert site.value("battery_command") == "limited"

    site.house.consumption = 5000
    await asyncio.sleep(3 * MINUTE)
    assert site.value("battery_command") == "limited"
    await asyncio.sleep(8 * MINUTE)
    assert site.house.battery == -40_000


@pytest.mark.parametrize(
    ("model", "address", "key"),
    [
        ("atess-pcs", 16, "anti_backflow"),
        ("atess-hps", 337, "full_anti_backflow"),
        ("atess-hps-tl", 306, "logger_anti_backflow"),
    ],
)
async def test_no_discharge_while_export_is_forbidden(install, model, address, key):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_discharge")

    site.device.holding[address] = 1
    await asyncio.sleep(20)
    assert reasons(site) == ["failed"]
    assert site.device.settings() == before | {address: 1}

    written(site.device)
    with fails_with("discharge_would_export", "” is on.*stored"):
        await site.call("force_discharge")
    with fails_with("discharge_would_export"):
        await site.call("set_battery_power", power=2000)
    assert not site.device.writes


async def test_a_discharge_that_ignores_the_reserve_is_ended(install):
    site = await install_battery(install, "atess-hps", soc=31)
    site.device.holding[47] = 30
    demand = site.device.demand
    site.device.demand = lambda: replace(demand(), min_soc=0)

    await site.call("force_discharge", power=60_000, target_soc=10)
    await asyncio.sleep(5 * MINUTE)

    assert reasons(site) == ["failed"]
    assert site.house.soc > 28


async def test_changing_setpoints_do_not_put_off_the_reserve(install):
    site = await install_battery(install, "atess-hps", soc=31)
    site.device.holding[47] = 30
    demand = site.device.demand
    site.device.demand = lambda: replace(demand(), min_soc=0)

    with fails_with("discharge_below_min_soc"):
        for index in range(40):
            await site.call("set_battery_power", power=60_000 + 10_000 * (index % 2))
            await asyncio.sleep(10)
    await asyncio.sleep(20)

    assert site.house.soc > 28
    assert reasons(site)[-1] == "failed"


async def test_a_reversed_direction_register_ends_the_discharge(install):
    site = await install_battery(install, "atess-hps")
    await site.call("force_discharge", power=30_000)

    site.device.holding[34] = 1
    await asyncio.sleep(20)

    assert reasons(site) == ["taken_over"]
    assert site.device.holding[32] == 0
