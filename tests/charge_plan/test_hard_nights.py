"""Nights that go wrong in ordinary ways, and what the plan makes of them."""

import asyncio

import pytest

from tests.harness.battery import about, reasons
from tests.harness.charge_plan import install_planned, plan, planned, record_modes
from tests.harness.prices import publish
from tests.harness.steps import at
from tests.harness.watching import until


async def test_with_no_price_under_the_highest_the_house_uses_the_battery(install):
    site = await install_planned(install, soc=70)
    publish(site.hass, [0.35, 0.4, 0.18, 0.18, 0.2])

    response = await plan(site, 80, "17:00", max_price=0.15)
    await until("12:10")

    assert (response["slots"], response["reaches_target"]) == ([], False)
    assert site.house.battery == site.unit


async def test_a_plan_waits_for_prices_that_are_still_to_come(install):
    site = await install_planned(install)
    publish(site.hass, [0.24, 0.3, 0.3], minutes=10)
    modes = record_modes(site)

    await plan(site, 65, "14:00")
    await until("12:15")
    assert site.house.battery == site.unit
    publish(
        site.hass, [0.24, 0.3, 0.3, 0.2, 0.2, 0.08, 0.08, 0.08, *[0.2] * 4], None, 10
    )
    await until("12:16")

    assert "charge" not in modes
    slots = site.state("next_charge_start").attributes["slots"]
    assert {slot["price"] for slot in slots} == {0.08}


@pytest.mark.parametrize("price", [0, -0.02, 0.14])
async def test_a_very_low_price_is_not_passed_up_for_an_unknown_one(install, price):
    site = await install_planned(install)
    publish(site.hass, [price, 0.3, 0.3], minutes=20)

    await plan(site, 62, "18:00")

    assert planned(site) == ["12:00-12:16"]
    assert site.house.battery == about(-site.power)


async def test_a_plan_charges_in_time_if_the_prices_never_come(install):
    site = await install_planned(install)
    publish(site.hass, [0.24, 0.3], minutes=10)

    await plan(site, 65, "13:00")
    await until("13:00")

    assert site.house.soc >= 64
    assert not site.repairs


async def test_three_short_power_cuts_do_not_end_a_plan(install):
    site = await install_planned(install)
    publish(site.hass, [0.1, 0.2], minutes=30)
    await plan(site, 72, "13:00")

    for _ in range(3):
        await asyncio.sleep(60)
        assert site.house.battery == about(-site.power)
        site.device.pinned["input"][33095] = 4
        await asyncio.sleep(90)
        assert site.house.battery == site.unit
        site.device.pinned["input"].clear()
        await asyncio.sleep(140)
    await until("13:00:10")

    assert site.house.soc >= 71
    assert not site.repairs


async def test_a_level_that_reads_99_after_a_full_charge_starts_no_other(install):
    site = await install_planned(install, "solis-rhi", soc=94)
    publish(site.hass, [0.1], minutes=50)
    modes = record_modes(site)
    await plan(site, 100, "12:50")
    await until("12:12")
    assert site.value("battery_mode") == "hold"
    writes = site.device.flash_writes

    while site.value("next_charge_start") != "unknown" or modes[-1] != "normal":
        assert site.device.flash_writes == writes
        site.house.soc = 99.2
        await asyncio.sleep(120)

    assert modes.count("charge") == 1


async def test_a_lost_link_at_the_end_of_a_night_rate_costs_nothing(install):
    site = await install_planned(install)
    publish(site.hass, [0.1, 0.1, 0.1, 0.3], minutes=25)
    await plan(site, 65, "13:40")

    await until("12:45")
    site.device.silent = True
    await until("13:15")
    site.device.silent = False
    await asyncio.sleep(60)

    # The hold's lease ran out meanwhile, and the house took its share.
    used = 100 * site.unit / 2000 / site.house.capacity
    assert site.house.soc >= 64.5 - used


@pytest.mark.parametrize("start_time", ["2027-01-12 23:45:00+01:00"])
@pytest.mark.parametrize("model", ["solis-rhi", "solis-s5-v2-slots"])
async def test_a_charge_by_time_slot_goes_on_through_midnight(install, model):
    site = await install_planned(install, model)
    site.house.consumption = 7500
    publish(site.hass, [0.1, 0.1], at("23:45"), minutes=15)

    await plan(site, 80, "00:15")
    await until("00:06", 13)

    assert site.house.battery < -site.power / 2
    assert "wrong_direction" not in reasons(site)
    assert not site.repairs
