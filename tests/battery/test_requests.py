"""Named requests stand beside each other, and wait where a command would fail."""

import asyncio

from homeassistant.config_entries import ConfigEntryDisabler
import pytest

from tests.harness.battery import (
    LEASED_AND_STORED,
    about,
    install_battery,
    reasons,
    reverse,
)
from tests.harness.steps import fails_with

STATUS = 33095
OFF_GRID = 0x1015
USER = ConfigEntryDisabler.USER


def shown(site):
    return site.state("battery_command").attributes


def standing(site):
    return [request["request"] for request in shown(site).get("requests", [])]


def ended(site):
    return [(event.data["request"], event.data["reason"]) for event in site.ended]


@LEASED_AND_STORED
async def test_the_next_request_takes_over_without_a_gap(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()
    powers = []
    answer = site.device.answer
    await site.call("force_charge", power=2000, request="night", duration=120)
    await site.call("hold_battery", request="car")
    assert site.house.battery == about(-2000)
    assert (shown(site)["request"], standing(site)) == ("night", ["night", "car"])

    def answer_and_measure(pdu):
        powers.append(site.house.battery)
        return answer(pdu)

    site.device.answer = answer_and_measure
    await asyncio.sleep(150)

    assert max(powers) <= 0
    assert (site.value("battery_mode"), shown(site)["request"]) == ("hold", "car")
    await site.call("resume_normal", request="car")
    assert ended(site) == [("night", "duration_elapsed"), ("car", "cancelled")]
    assert site.device.settings() == before


async def test_the_latest_wins_and_a_repeat_keeps_its_place(install):
    site = await install_battery(install, "solis-s6")
    await site.call("force_charge", power=2000, request="first")
    await site.call("force_discharge", power=3000, request="second")
    await site.call("force_charge", power=2500, request="first")
    assert site.house.battery == about(3000)

    await site.call("hold_battery", duration=30)
    assert site.house.battery == about(0)
    await asyncio.sleep(40)
    assert site.house.battery == about(3000)
    await site.call("resume_normal", request="second")
    assert site.house.battery == about(-2500)
    await site.call("resume_normal", request="nobody")
    assert standing(site) == ["first"]
    await site.set("battery_mode", "normal")
    assert (standing(site), site.house.battery) == ([], site.unit)


async def test_under_a_hold_and_a_block_the_battery_rests(install):
    site = await install_battery(install, "solis-s6")
    await site.call("hold_battery", request="car")
    await site.call("block_charging", request="peak")

    assert site.house.battery == 0
    site.house.sun = 4000
    assert site.house.battery == 0
    await site.call("resume_normal", request="peak")
    assert site.house.battery == about(-3000)


async def test_bad_names_and_missing_modes_are_errors(install):
    site = await install_battery(install, "solis-s5")
    for name in ("x" * 65, ["car"], True):
        with fails_with("bad_request_name", "64"):
            await site.call("hold_battery", request=name)
    with fails_with("mode_not_supported"):
        await site.call("block_charging", request="peak")
    with fails_with("not_an_option", "then_hold"):
        await site.call("force_charge", request="night", then_hold="perhaps")
    assert not site.device.writes

    names = ["<b>{{ car }}</b>", "x" * 64, *map(str, range(30))]
    for name in names:
        await site.call("hold_battery", request=name)
    with fails_with("too_many_requests", "32"):
        await site.call("hold_battery", request="one more")
    await site.call("hold_battery", request=7)
    assert standing(site) == names


async def test_a_refused_request_does_not_stand(install):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    site.device.dropped.add(43110)

    with fails_with("write_dropped"):
        await site.call("force_charge", request="night")

    assert (standing(site), site.device.settings()) == ([], before)


@LEASED_AND_STORED
@pytest.mark.parametrize("name", [None, "car"])
async def test_a_reload_a_restart_and_a_crash_end_nothing(install, model, name):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("hold_battery", request=name)

    for interrupt in (lambda: site.set_options(timeout=4), site.restart, site.crash):
        await interrupt()
        await asyncio.sleep(20)
        assert (site.house.battery, standing(site)) == (0, [name])
    assert not site.ended

    await site.hass.config_entries.async_set_disabled_by(site.entry.entry_id, USER)
    assert ended(site) == [(name, "unloaded")]
    assert site.device.settings() == before
    await site.hass.config_entries.async_set_disabled_by(site.entry.entry_id, None)
    await asyncio.sleep(20)
    assert site.house.battery == site.unit


@pytest.mark.parametrize("how", ["remove", "read_only"])
async def test_letting_go_ends_every_request_with_its_event(install, how):
    site = await install_battery(install, "solis-rhi")
    await site.call("force_charge", request="night")
    await site.call("hold_battery", request="car")

    if how == "remove":
        await site.hass.config_entries.async_remove(site.entry.entry_id)
    else:
        await site.set_options(access="read_only")

    assert [name for name, _ in ended(site)] == ["night", "car"]
    assert site.house.battery == site.unit


@LEASED_AND_STORED
@pytest.mark.parametrize("called_in_outage", [False, True])
async def test_a_request_waits_for_the_link(install, model, called_in_outage):
    site = await install_battery(install, model)
    site.device.silent = called_in_outage
    await site.call("force_charge", power=2000, request="night", duration="05:00:00")
    site.device.silent = True

    await asyncio.sleep(720)
    assert shown(site)["waiting_for"] == "link"
    site.device.silent = False
    await asyncio.sleep(60)

    assert site.house.battery == about(-2000)
    assert not site.ended
    assert not site.repairs


async def test_an_open_ended_charge_waits_for_an_hour_and_a_hold_for_longer(install):
    site = await install_battery(install, "solis-s6")
    site.device.silent = True
    await site.call("force_charge", request="open")
    await site.call("hold_battery", request="car")
    assert site.value("battery_command") == "waiting"
    assert "mode" not in shown(site)

    await asyncio.sleep(1800)
    await site.crash()
    await asyncio.sleep(1700)
    assert not site.ended
    await asyncio.sleep(200)
    assert ended(site) == [("open", "wait_expired")]
    site.device.silent = False
    await asyncio.sleep(60)
    assert site.value("battery_mode") == "hold"


async def test_a_power_cut_suspends_until_the_grid_is_back_for_two_minutes(install):
    site = await install_battery(install, "solis-s6")
    await site.call("hold_battery", request="car")

    site.device.pinned["input"][STATUS] = OFF_GRID
    await asyncio.sleep(20)
    assert site.house.battery == site.unit
    await site.call("force_charge", power=2000, request="night")
    assert (site.house.battery, shown(site)["waiting_for"]) == (site.unit, "grid")
    del site.device.pinned["input"][STATUS]
    await asyncio.sleep(110)
    assert site.house.battery == site.unit
    await asyncio.sleep(35)

    assert site.house.battery == about(-2000)
    assert not site.ended


@pytest.mark.parametrize("start_time", ["2027-01-12 22:35:00+00:00"])
async def test_a_request_waits_for_the_next_days_flash_budget(install):
    site = await install_battery(install, "solis-rhi")
    while site.device.flash_writes < 150:
        await site.call("hold_battery", request="wear")
        await site.call("resume_normal")
    spent = site.device.flash_writes

    await site.call("force_charge", power=2000, request="night", duration="03:00:00")
    await asyncio.sleep(60)
    assert shown(site)["waiting_for"] == "flash_budget"
    assert site.device.flash_writes == spent
    await asyncio.sleep(1200)

    assert site.house.battery == about(-2000)


@LEASED_AND_STORED
async def test_then_hold_keeps_the_level_through_repeats(install, model):
    site = await install_battery(install, model, soc=59.4)
    fields = {"power": 4000, "target_soc": 60, "then_hold": True, "request": "night"}
    await site.call("force_discharge", power=3000, request="older")
    await site.call("force_charge", **fields)
    await asyncio.sleep(150)
    assert (site.house.battery, site.value("battery_mode")) == (0, "hold")
    flash = site.device.flash_writes

    site.house.soc = 58.4
    await site.crash()
    await asyncio.sleep(30)
    await site.call("force_charge", **fields)
    assert (site.house.battery, site.device.flash_writes) == (0, flash)
    site.house.soc = 57.4
    await asyncio.sleep(30)
    await site.call("force_charge", **fields)

    assert site.house.battery == about(-4000)
    assert not site.ended


@pytest.mark.parametrize("name", [None, "night"])
async def test_then_hold_at_a_met_target_holds_until_the_duration_ends(install, name):
    site = await install_battery(install, "solis-s6")

    await site.call(
        "force_charge", target_soc="40%", then_hold=True, duration=100, request=name
    )
    assert (site.house.battery, site.value("battery_mode")) == (0, "hold")
    await asyncio.sleep(110)

    assert ended(site) == [(name, "duration_elapsed")]
    assert site.house.battery == site.unit


@pytest.mark.parametrize(
    ("action", "soc", "target"),
    [("force_charge", 98, 100), ("force_discharge", 12.4, 10)],
)
async def test_a_bms_that_stops_near_the_target_ends_the_command(
    install, action, soc, target
):
    site = await install_battery(install, "solis-s6", soc=soc)
    site.house.battery_limit = 0

    await site.call(action, target_soc=target)
    await asyncio.sleep(580)
    assert not site.ended
    await asyncio.sleep(40)

    assert reasons(site) == ["limit_reached"]


async def test_a_hold_at_the_inverters_limit_is_not_undone_by_a_repeat(install):
    site = await install_battery(install, "solis-s6", soc=90.2)
    await site.set("max_soc", 90)
    fields = {"target_soc": 100, "then_hold": True, "request": "night"}

    await site.call("force_charge", **fields)
    await asyncio.sleep(120)
    assert site.value("battery_mode") == "hold"
    await site.call("force_charge", **fields)

    assert site.value("battery_mode") == "hold"


async def test_a_request_that_goes_wrong_is_dropped_and_the_next_runs(install):
    site = await install_battery(install, "solis-s6")
    reverse(site.device)
    await site.call("hold_battery", request="car")

    await site.call("force_charge", power=3000, request="night")
    await asyncio.sleep(200)

    assert ended(site) == [("night", "wrong_direction")]
    assert site.house.battery == 0


async def test_holds_that_were_taken_over_all_yield(install):
    site = await install_battery(install, "solis-s6")
    await site.call("hold_battery", request="car")
    await site.call("hold_battery", request="heat pump")

    site.device.store(44105, (2, 0, 77))
    await asyncio.sleep(100)

    assert reasons(site) == ["taken_over"] * 2
    assert site.house.battery == -770


async def test_an_ignored_charge_under_a_heavy_load_is_not_the_wrong_way(install):
    site = await install_battery(install, "solis-s6")
    site.device.ignores_commands = True
    site.house.consumption = 7500

    await site.call("force_charge", power=2000)
    await asyncio.sleep(200)

    assert site.value("battery_command") == "not_following"
