"""An import limit is kept against the meter, for whom it binds."""

import asyncio

import pytest

from tests.harness.battery import LEASED_AND_STORED, about, install_battery
from tests.harness.charge_plan import install_planned, plan, record_modes

FLAT_PRICE = [{"start": "2027-01-12T12:00", "end": "2027-01-12T18:00", "price": 0.1}]


def waiting_for(site):
    return site.state("battery_command").attributes.get("waiting_for")


@pytest.mark.parametrize(("binds", "grid"), [(False, 6000), (True, 3000)])
async def test_the_option_makes_the_limit_bind_a_plan(install, binds, grid):
    site = await install_planned(
        install, soc=20, max_import_power=3000, limit_all_commands=binds
    )

    await plan(site, 90, "13:00", prices=FLAT_PRICE)
    await asyncio.sleep(60)

    assert site.house.grid == about(grid)
    assert site.house.grid <= grid


@LEASED_AND_STORED
async def test_a_hold_gives_way_and_comes_back(install, model):
    site = await install_battery(
        install, model, soc=100, max_import_power=4000, limit_all_commands=True
    )
    site.house.consumption = 3700
    await site.call("hold_battery", request="car")
    await asyncio.sleep(30)
    assert site.house.grid == about(3700)

    site.house.consumption = 6700
    await asyncio.sleep(15)
    assert site.house.grid <= 4000
    assert site.value("battery_command") == "waiting"
    assert waiting_for(site) == "import_limit"

    site.house.consumption = 3700
    await asyncio.sleep(60)
    assert site.value("battery_mode") == "normal"
    await asyncio.sleep(900)
    assert site.value("battery_mode") == "hold"
    assert not site.ended


@LEASED_AND_STORED
async def test_a_charge_is_lowered_then_suspended_then_raised(install, model):
    site = await install_battery(
        install, model, soc=20, max_import_power=4000, limit_all_commands=True
    )

    await site.call("force_charge", power=4500)
    assert 3600 < site.house.grid <= 4000
    assert site.state("battery_command").attributes["capped"]

    site.house.consumption = 5000
    await asyncio.sleep(15)
    assert site.house.grid <= 4000
    assert waiting_for(site) == "import_limit"

    site.house.consumption = 200
    await asyncio.sleep(960)
    assert 3600 < site.house.grid <= 4000


async def test_a_new_command_does_not_wait_for_one_that_has_ended(install):
    site = await install_battery(
        install, "solis-rhi", max_import_power=4000, limit_all_commands=True
    )
    await site.call("hold_battery")
    site.house.consumption = 6000
    await asyncio.sleep(15)
    await site.call("resume_normal")
    site.house.consumption = 500
    await asyncio.sleep(15)

    await site.call("hold_battery")

    assert site.house.grid == about(500)


async def test_the_hold_after_a_lowered_charge_follows_without_a_gap(install):
    site = await install_battery(
        install, "solis-rhi", max_import_power=4000, limit_all_commands=True
    )
    await site.call("force_charge", power=2500, target_soc=51, then_hold=True)
    modes = record_modes(site)

    site.house.consumption = 2000
    await asyncio.sleep(240)

    assert modes == ["hold"]


async def test_a_higher_power_that_fits_is_sent_when_flash_is_scarce(install):
    site = await install_battery(
        install, "solis-rhi", max_import_power=9000, limit_all_commands=True
    )
    while site.device.flash_writes < 80:
        await site.call("resume_normal")
        await site.call("force_charge", power=1000)

    await site.call("force_charge", power=3000)

    assert site.house.battery == about(-3000)


async def test_a_lowered_charge_stays_lowered_over_a_crash(install):
    site = await install_battery(
        install, "solis-rhi", max_import_power=4000, limit_all_commands=True
    )
    await site.call("force_charge", power=4500)
    writes = len(site.device.writes)

    await site.crash()
    await asyncio.sleep(60)

    assert 3600 < site.house.grid <= 4000
    assert len(site.device.writes) == writes


async def test_a_small_discharge_gives_way(install):
    site = await install_battery(
        install, "solis-s6", max_import_power=3000, limit_all_commands=True
    )
    await site.call("set_battery_power", power=500)

    site.house.consumption = 4500
    await asyncio.sleep(15)

    assert site.house.grid <= 3000


async def test_a_hold_gives_way_to_the_inverters_own_limit(install):
    site = await install_battery(install, "solis-s6")
    site.device.holding.update({43483: 1 << 7, 43488: 25})
    await site.call("hold_battery")

    site.house.consumption = 6000
    await asyncio.sleep(30)

    assert site.house.grid <= 2500
    assert waiting_for(site) == "import_limit"


@pytest.mark.parametrize(("by", "seconds"), [("optimizer", 30), ("action", 130)])
async def test_a_charge_gives_way_to_the_inverters_peak_shaving(install, by, seconds):
    site = await install_planned(
        install, "atess-hps", 20, import_tariff="12:00-14:00 0.10\n0.40"
    )
    site.device.holding[65] = 50
    await (site.set(by, "on") if by == "optimizer" else site.call("force_charge"))
    await asyncio.sleep(60)
    assert site.house.battery < 0

    site.house.consumption = 80_000
    await asyncio.sleep(seconds)

    assert site.value("battery_mode") == "normal"
    assert site.house.grid <= 50_000


async def test_a_plan_counts_on_the_grid_charge_limit(install):
    site = await install_planned(install, "ingeteam-1play-tl-m", 10)
    await site.enable("grid_charge_limit")
    await site.set("grid_charge_limit", 500)

    response = await plan(site, 50, "14:00", prices=FLAT_PRICE, power=3000)

    assert not response["reaches_target"]
    assert response["energy_kwh"] == pytest.approx(1, abs=0.05)
