"""A level by a time. The tests start at noon, with 10 kWh and a load of 1 kW."""

import asyncio
from datetime import timedelta

from homeassistant.util import dt as dt_util
import pytest

from tests.harness.battery import LEASED_AND_STORED, reverse
from tests.harness.charge_plan import record_modes
from tests.harness.diagnostics import download
from tests.harness.steps import at, fails_with
from tests.harness.watching import history, numbers_in, until

from .steps import install_optimizer, period_at, periods, reason, status, turn

STATUS = 33095
OFF_GRID = 0x1015
PEAK_TARIFF = {"peak_price": 4.5, "peak_floor": 2.5}


async def install_flat(install, model="solis-s6", soc=20, mode="on", **options):
    options = {"import_tariff": "0.30"} | options
    site = await install_optimizer(install, model, soc, **options)
    await turn(site, mode)
    return site


def set_goal(site, target_soc, ready_by, **fields):
    return site.call(
        "set_battery_goal", target_soc=target_soc, ready_by=ready_by, **fields
    )


def goals(site):
    listed = site.state("optimizer_status").attributes["goals"]
    return {goal["request"]: goal["reaches_target"] for goal in listed}


@LEASED_AND_STORED
async def test_a_goal_is_met_and_kept_on_a_flat_price_over_a_restart(install, model):
    site = await install_flat(install, model, soc=40)

    response = await set_goal(site, 60, "13:30", until="14:15", request="storm")
    assert response["reaches_target"]
    await until("12:40")
    await site.restart(after=120)
    assert goals(site).keys() == {"storm"}
    await until("13:30")
    assert 58 <= site.house.soc <= 68
    await until("14:14")
    assert site.house.soc >= 58
    await until("14:20")

    assert site.value("battery_mode") == "normal"
    assert not goals(site)
    assert not site.repairs


async def test_a_stored_model_has_no_command_around_the_time(install):
    site = await install_flat(install, "solis-rhi", soc=85)
    before = site.device.settings()

    assert (await set_goal(site, 100, "13:00", until="14:00"))["reaches_target"]
    plan = await periods(site)
    assert {period_at(plan, time)["mode"] for time in ("12:46", "13:14")} == {"normal"}
    await until("12:45")
    assert site.house.soc >= 98
    assert site.device.settings() == before
    assert status(site) == ("normal", "near_goal")
    writes = len(site.device.writes)
    await until("13:15")
    assert len(site.device.writes) == writes
    await until("13:20")

    assert site.value("battery_mode") != "normal"
    assert not site.repairs


async def test_a_goal_leaves_the_battery_to_the_house_in_a_power_cut(install):
    site = await install_flat(install, soc=80)
    await set_goal(site, 80, "12:05", until="18:00")
    await until("12:10")
    assert site.house.battery <= 0

    site.device.pinned["input"][STATUS] = OFF_GRID
    await asyncio.sleep(60)

    assert site.value("battery_mode") == "normal"
    assert site.house.battery > 0


async def test_a_model_that_may_not_hold_tops_up(install):
    site = await install_flat(install, "atess-hps", soc=67)
    await set_goal(site, 60, "12:01", until="15:00")
    levels = history(site, "battery_soc")
    modes = record_modes(site)

    await until("13:40")

    assert min(numbers_in(levels)) >= 59
    assert numbers_in(levels)[-1] <= 66
    assert set(modes) == {"charge", "normal"}
    assert modes.count("charge") <= 2


@pytest.mark.parametrize(("max_soc", "soc"), [(100, 20), (90, 85)])
async def test_a_goal_out_of_reach_says_so_and_comes_near(install, max_soc, soc):
    site = await install_flat(install, soc=soc)
    await site.set("max_soc", max_soc)

    response = await set_goal(site, 100, "12:30")
    assert response["reaches_target"] is False
    assert goals(site) == {None: False}
    assert "100 % at 2027-01-12 12:30 cannot be met" in reason(site)
    await until("12:31")

    assert site.house.soc >= min(soc + 10, max_soc - 1)
    assert site.repairs == {"goal_missed"}


async def test_a_goal_that_is_met_does_not_hide_one_that_is_missed(install):
    site = await install_flat(install)
    await set_goal(site, 100, "12:03", request="storm")
    await set_goal(site, 10, "12:03", request="evening")

    await until("12:04")

    assert site.repairs == {"goal_missed"}


@pytest.mark.parametrize(
    ("action", "name", "reaches_target"),
    [
        ("block_charging", "sun", False),
        ("hold_battery", None, False),
        ("hold_battery", "car", True),
    ],
)
async def test_a_goal_counts_on_no_charge_under_a_request(
    install, action, name, reaches_target
):
    site = await install_flat(install)
    await site.call(action, request=name, duration=7200)

    assert (await set_goal(site, 50, "13:30"))["reaches_target"] is reaches_target
    await site.call("resume_normal")
    await asyncio.sleep(15)
    assert goals(site) == {None: True}


async def test_nothing_is_promised_while_the_optimizer_rests_or_pauses(install):
    site = await install_flat(install, soc=50)
    reverse(site.device)
    await set_goal(site, 80, "12:40", request="soon")
    await until(lambda: status(site)[0] == "resting", within=900)

    await set_goal(site, 80, "16:00", request="soon")
    await set_goal(site, 80, "23:00", request="late")
    assert goals(site) == {"soon": False, "late": True}

    site.device.silent = True
    await asyncio.sleep(120)
    assert goals(site) == {"soon": None, "late": None}


@pytest.mark.parametrize(
    ("model", "ready_by", "cooking"),
    [("solis-s6", "12:45", "12:31"), ("solis-rhi", "13:10", "12:16")],
)
async def test_a_goal_outranks_the_peak_cap_once_it_has_no_time_in_hand(
    install, model, ready_by, cooking
):
    site = await install_flat(install, model, 50, **PEAK_TARIFF)
    assert (await set_goal(site, 58, ready_by))["reaches_target"]

    await until(cooking)
    site.house.consumption = 3500
    await until(ready_by)

    assert site.house.soc >= 56


async def test_a_goal_is_met_when_the_house_takes_more_than_planned(install):
    site = await install_flat(install, soc=50, import_tariff="12:00-12:15 0.60\n0.10")
    await set_goal(site, 58, "12:35")
    assert site.value("battery_mode") == "normal"

    site.house.consumption = 4500
    await until("12:35")

    assert site.house.soc >= 56


async def test_a_goal_with_time_in_hand_keeps_the_peak_cap(install):
    site = await install_flat(install, soc=50, **PEAK_TARIFF)
    await set_goal(site, 70, "14:00")

    await until("12:16")
    site.house.consumption = 3500
    await until("12:19")

    assert site.house.grid <= 2500


async def test_preview_warns_and_neither_charges_nor_complains(install):
    site = await install_flat(install, mode="preview")

    await set_goal(site, 30, "12:30")

    assert "nothing will charge" in reason(site)
    assert "charge" in {period["mode"] for period in await periods(site)}
    await until("12:35")
    assert not site.device.writes
    assert not site.repairs


async def test_goals_stand_by_name_and_the_stop_button_leaves_them(install):
    site = await install_flat(install)
    for name in ("storm", "outage", None):
        await set_goal(site, 50, "2027-01-18 07:00", request=name)

    await site.call("resume_normal")
    await site.call("clear_battery_goal", request="storm")
    await site.crash()
    assert goals(site).keys() == {"outage", None}
    assert "outage" not in await download(site)

    await site.call("clear_battery_goal")
    await site.crash()
    assert not goals(site)


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ({"ready_by": "2027-01-19 13:00"}, "ready_by_too_far"),
        ({"ready_by": "2027-01-12 11:00"}, "ready_by_passed"),
        ({"until": "2027-01-12 12:30"}, "bad_goal_end"),
        ({"until": "soon"}, "bad_date_or_time"),
        ({"target_soc": 101}, "out_of_range"),
        ({}, "goal_needs_optimizer"),
    ],
)
async def test_a_bad_goal_is_refused(install, fields, error):
    site = await install_optimizer(install)

    with fails_with(error):
        await set_goal(site, **{"target_soc": 50, "ready_by": "13:00"} | fields)
    assert not goals(site)


async def test_a_full_charge_is_made_in_the_cheap_hours_when_it_is_due(install):
    site = await install_flat(
        install,
        mode="preview",
        import_tariff="01:00-06:00 0.29\n0.30",
        full_charge_days=7,
    )
    assert {period["mode"] for period in await periods(site)} == {"normal"}

    await site.restart(after=6 * 86400)
    await asyncio.sleep(60)

    plan = await periods(site)
    charges = [p["start"][11:13] for p in plan if p["mode"] == "charge"]
    assert charges
    assert all("01" <= hour < "06" for hour in charges)
    assert period_at(plan, "05:30")["soc"] >= 99.5


async def test_a_full_charge_by_the_sun_counts(install):
    site = await install_flat(install, soc=99, full_charge_days=3)
    async with site.stopped():
        await asyncio.sleep(2 * 86400 + 3600)
        site.house.consumption = 0
        site.house.soc = 100
    await asyncio.sleep(60)
    site.house.consumption = site.unit

    await site.restart(after=3 * 3600)
    await asyncio.sleep(60)

    soon = (dt_util.now() + timedelta(hours=24)).isoformat()
    plan = [period for period in await periods(site) if period["end"] < soon]
    assert plan
    assert {period["mode"] for period in plan} == {"normal"}


@LEASED_AND_STORED
@pytest.mark.parametrize("start_time", ["2027-01-13 03:30:00+00:00"])
async def test_a_week_meets_every_goal_and_fills_up_when_due(install, model, days):
    days = days or 1
    # A week at the default poll rate would take many minutes.
    options = {"scan_interval": 30} if days > 1 else {}
    site = await install_flat(install, model, 50, full_charge_days=3, **options)
    site.house.consumption = 400
    levels = history(site, "battery_soc")

    for day in range(13, 13 + days):
        await set_goal(site, 70, at("07:00", day), request="morning")
        await until("05:00", day)
        await site.restart(after=300)
        await until("07:00", day)
        assert site.house.soc >= 68

    assert not site.repairs
    assert numbers_in(levels).count(100) >= days // 4
