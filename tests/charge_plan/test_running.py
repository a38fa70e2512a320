"""A plan at work: slots, holding, and planning again."""

import asyncio
from datetime import datetime

import pytest

from tests.harness.battery import about
from tests.harness.charge_plan import install_planned, plan, planned, record_modes
from tests.harness.prices import publish
from tests.harness.steps import at
from tests.harness.watching import until


async def test_the_entities_show_the_slots_as_they_run(install):
    site = await install_planned(install)
    publish(site.hass, [0.2, 0.1, 0.4, 0.15, 0.4], minutes=4)
    calendar = site.entity_id("charge_plan")

    await plan(site, 56, "12:20")

    reply = await site.hass.services.async_call(
        "calendar",
        "get_events",
        {"entity_id": calendar, "duration": "01:00:00"},
        blocking=True,
        return_response=True,
    )
    assert [(e["start"], e["summary"]) for e in reply[calendar]["events"]] == [
        ("2027-01-12T12:04:00+01:00", "Charging plan: 0.1/kWh"),
        ("2027-01-12T12:12:00+01:00", "Charging plan: 0.15/kWh"),
    ]
    assert site.value("next_charge_start") == "2027-01-12T11:04:00+00:00"
    assert site.value("charge_plan") == "off"

    await until("12:04:05")
    assert site.house.battery == about(-site.power)
    assert site.value("charge_plan") == "on"
    assert site.value("next_charge_start") == "2027-01-12T11:12:00+00:00"
    assert site.state("battery_command").attributes["origin"] == "plan"


@pytest.mark.parametrize("start_time", ["2026-10-25 02:40:00+02:00"])
async def test_a_slot_runs_and_shows_while_the_clocks_go_back(install):
    site = await install_planned(install)
    first = datetime.fromisoformat("2026-10-25 02:30:00+02:00")
    publish(site.hass, [0.3, 0.1, 0.1, 0.3, 0.3, 0.3], first, 15)

    await plan(site, 72, "03:00")

    await asyncio.sleep(600)
    assert site.value("charge_plan") == "on"
    await asyncio.sleep(900)
    assert site.value("charge_plan") == "on"
    assert site.house.battery == about(-site.power)
    await asyncio.sleep(720)
    assert site.value("charge_plan") == "off"


async def test_the_battery_serves_the_house_only_while_buying_back_pays(install):
    site = await install_planned(install)
    publish(site.hass, [0.21, 0.4, 0.21, 0.2, 0.2, 0.2, 0.3], minutes=5)
    await plan(site, 55, "12:35")

    # At first the losses eat the gain, and at last there is no time to buy back.
    for clock, power in [("12:03", 0), ("12:08", site.unit), ("12:13", 0)]:
        await until(clock)
        assert site.house.battery == power, clock
    await until("12:34")
    assert site.house.battery == 0
    assert site.house.soc >= 54.5


async def test_a_battery_above_the_target_is_used_down_to_it(install):
    site = await install_planned(install, soc=54)
    site.house.consumption = 3000
    publish(site.hass, [0.3])

    await plan(site, 50, "12:15")
    assert site.house.battery == 3000
    await until("12:14")

    assert site.house.battery == 0
    assert 50 <= site.house.soc <= 52


async def test_with_no_hold_what_the_house_took_is_bought_too(install):
    site = await install_planned(install)
    site.house.consumption = 2000
    publish(site.hass, [0.1, 0.2, 0.2, 0.2], minutes=10)
    modes = record_modes(site)

    await plan(site, 55, "12:40", hold=False)
    await until("12:40")

    assert "hold" not in modes
    assert modes.count("charge") <= 3
    assert site.house.soc >= 54


@pytest.mark.parametrize("model", ["solis-s6", "solis-s5", "solis-rhi"])
async def test_holding_wastes_no_surplus(install, model):
    site = await install_planned(install, model)
    publish(site.hass, [0.2, 0.2, 0.2])
    await plan(site, 90, "15:00")
    await until("12:01")
    assert site.house.battery == 0

    site.house.sun = site.unit + 1500
    await until("12:08")
    assert site.house.battery == -1500

    site.house.sun = 0
    await until("12:20")
    assert site.house.battery == 0


async def test_passing_clouds_do_not_wear_the_flash(install):
    site = await install_planned(install, "solis-rhi")
    publish(site.hass, [0.2, 0.2, 0.2])
    await plan(site, 90, "15:00")
    writes = site.device.flash_writes

    for sun in [2500, 0] * 4:
        site.house.sun = sun
        await asyncio.sleep(180)

    assert site.device.flash_writes == writes > 0


async def test_new_prices_move_the_slots_and_lost_ones_do_not(install):
    site = await install_planned(install)
    publish(site.hass, [0.2, 0.19])
    response = await plan(site, 65, "16:00")
    assert not response["prices_complete"]
    assert [slot["estimated"] for slot in response["slots"]] == [True]

    publish(site.hass, [0.2, 0.19, 0.185, 0.3])
    await asyncio.sleep(5)
    assert planned(site) == ["14:00-14:20"]
    assert site.state("next_charge_start").attributes["prices_complete"]

    site.hass.states.async_set("sensor.electricity_price", "unavailable")
    await asyncio.sleep(60)
    assert planned(site) == ["14:00-14:20"]


async def test_small_changes_do_not_stop_a_charge(install):
    site = await install_planned(install)
    publish(site.hass, [0.1, 0.101, 0.101], minutes=15)
    modes = record_modes(site)
    await plan(site, 61, "12:45")

    for minute in range(2, 12, 2):
        await until(f"12:{minute:02}")
        site.house.soc += (-1) ** (minute // 2)
        publish(site.hass, [0.1, 0.1 + 0.001 * (-1) ** (minute // 2), 0.101], None, 15)
    await until("12:13")

    assert modes == ["charge"]


async def test_a_point_lost_after_the_charge_starts_no_other(install):
    site = await install_planned(install)
    publish(site.hass, [0.1] + [0.2] * 23, minutes=5)
    await plan(site, 53, "14:00")
    await until("12:06")
    modes = record_modes(site)

    site.house.soc = 52.4
    await until("12:08")
    publish(site.hass, [0.1, 0.15] + [0.2] * 22, minutes=5)
    await until("12:12")

    assert "charge" not in modes


async def test_a_drained_battery_gets_more_time(install):
    site = await install_planned(install)
    publish(site.hass, [0.2, 0.19])
    await plan(site, 65, "14:00")

    site.house.soc = 49
    await until("12:02")
    assert planned(site) == ["13:00-13:20"]
    site.house.soc = 35
    await until("12:04")
    assert planned(site) == ["13:00-13:40"]


async def test_a_slow_charge_gets_more_slots(install):
    site = await install_planned(install)
    demand = site.device.demand

    def halved():
        asked = demand()
        asked.max_charge = site.power / 2
        return asked

    site.device.demand = halved
    publish(site.hass, [0.1, 0.3, 0.11, 0.3], at("12:00"), 15)

    assert len((await plan(site, 61, "13:00"))["slots"]) == 1
    await until("12:20")
    assert site.house.battery >= 0
    await until("12:59")

    assert site.house.soc >= 60


async def test_an_inverter_that_chooses_its_power_is_measured(install):
    site = await install_planned(install, "ingeteam-1play-tl-m")
    publish(site.hass, [0.1, 0.3, 0.2], minutes=30)

    guessed = await plan(site, 62, "13:30", power=1500)
    assert [slot["price"] for slot in guessed["slots"]] == [0.1, 0.2]
    await until("12:15")

    assert site.house.battery == about(-3000)
    assert len(planned(site)) == 1


async def test_holding_leaves_half_the_flash_budget_for_charging(install):
    site = await install_planned(install, "atess-hps")
    publish(site.hass, [0.2, 0.19], minutes=15)
    while site.value("flash_writes") < 75:
        await site.call("hold_battery")
        await site.call("resume_normal")

    await plan(site, 53, "12:30", hold=True)
    assert site.value("battery_mode") == "normal"
    await until("12:17")
    assert site.value("battery_mode") == "charge"
