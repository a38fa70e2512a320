"""What the optimizer may do on each model, and the limits that it keeps."""

import asyncio

import pytest

from tests.harness.battery import about

from .steps import (
    NOT_WORTH_CHARGING,
    SELLING,
    install_optimizer,
    periods,
    planned_modes,
    reason,
    record_load,
    status,
    turn,
)


@pytest.mark.parametrize(("model", "holds"), [("solis-s6", True), ("atess-hps", False)])
async def test_it_holds_for_a_dear_evening_but_never_an_atess(install, model, holds):
    site = await install_optimizer(install, model, 50, import_tariff=NOT_WORTH_CHARGING)

    await turn(site, "on", wait=40)

    assert ("hold" in await planned_modes(site)) == holds
    assert (site.value("battery_mode") == "hold") == holds
    assert (reason(site) == "Holding: power costs more from 17:00") == holds


async def test_an_even_price_leaves_the_inverter_alone(install):
    site = await install_optimizer(install, import_tariff="0.30")

    await turn(site, "on", wait=1000)

    assert status(site) == ("normal", "self_use")
    assert not site.device.writes


@pytest.mark.parametrize(
    ("model", "allowed", "has_history", "sells"),
    [
        ("solis-s6", True, True, True),
        ("solis-s6", False, True, False),
        ("solis-s6", True, False, False),
        ("solis-rhi", True, True, False),
    ],
)
async def test_selling_needs_the_option_history_and_commands_that_expire(
    recorder_mock, install, model, allowed, has_history, sells
):
    options = SELLING | {"allow_battery_export": allowed}
    site = await install_optimizer(install, model, 90, **options)
    if has_history:
        await record_load(site)

    await turn(site, "on", wait=30)

    assert ("discharge" in await planned_modes(site)) == sells
    assert (site.house.battery > site.unit) == sells


async def test_it_keeps_to_the_numbers_and_the_reserve(recorder_mock, install):
    site = await install_optimizer(install, soc=90, **SELLING)
    await record_load(site)
    await site.set("discharge_power", 2500)
    await site.set("charge_power", 1500)

    await turn(site, "on", wait=30)

    assert site.house.battery == about(2500)
    plan = await periods(site)
    assert all(p["power"] <= 1500 for p in plan if p["mode"] == "charge")
    assert min(period["soc"] for period in plan) >= site.value("min_soc")


@pytest.mark.parametrize("may_buy", [True, False])
async def test_buying_only_to_sell_can_be_forbidden(recorder_mock, install, may_buy):
    site = await install_optimizer(
        install,
        soc=20,
        import_tariff="0.20",
        export_tariff="15:00-17:00 0.60\n0.02",
        allow_battery_export=True,
        allow_buying_to_sell=may_buy,
    )
    await record_load(site)

    await turn(site, "preview")

    assert ("charge" in await planned_modes(site)) == may_buy


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
async def test_a_car_lowers_and_stops_the_charge_within_a_minute(install, model):
    site = await install_optimizer(install, model, max_import_power=6000)
    house = site.house
    await turn(site, "on", wait=60)
    assert house.battery < -2000

    house.consumption = 4500
    await asyncio.sleep(60)
    assert status(site) == ("charge", "charge_lowered")
    assert 5000 < house.grid <= 6000

    house.consumption = 8000
    await asyncio.sleep(60)
    assert status(site) == ("normal", "import_limit")
    assert house.grid <= 6000

    house.consumption = site.unit
    await asyncio.sleep(1200)
    assert house.battery < -2000


async def test_a_restless_load_spends_under_half_the_flash_budget(install):
    site = await install_optimizer(install, "atess-hps", max_import_power=100_000)
    while site.value("flash_writes") < 30:
        await site.call("hold_battery")
        await site.call("resume_normal")
    await turn(site, "on")

    for watts in [20_000, 50_000, 80_000, 120_000] * 4:
        site.house.consumption = watts
        await asyncio.sleep(300)

    assert 30 < site.value("flash_writes") < 75
