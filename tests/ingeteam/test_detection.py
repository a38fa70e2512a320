"""Telling the families apart, and units that are none of them."""

import asyncio
from itertools import pairwise

import pytest

from simulator.makes.ingeteam import Ingeteam
from tests.harness.steps import fails_with, simulated, submit_address

from .units import OLD, THREE_PLAY, TL_M, command, power_max, sent, show, storage_3play


@pytest.mark.parametrize(
    ("model", "words", "name"),
    [
        # No battery, and a string power that reads like the older map's frequency.
        (TL_M, {17: 0, 20: 0, 21: 0, 26: 7, 34: 230, 36: 5000}, "Storage 1Play TL M"),
        # A battery power that reads like a central inverter's frequency.
        (TL_M, {19: 5000, 15: 11}, "Storage 1Play TL M"),
        # Stopped, with no mains anywhere.
        (TL_M, dict.fromkeys((15, *range(43, 53)), 0), "Storage 1Play TL M"),
        # A clock, and a load current that reads like the 3Play's frequency.
        (OLD, {0: 2027, 1: 1, 2: 12, 27: 5000}, "Storage 1Play"),
        (OLD, {12: 2, 34: 0, 36: 0}, "Storage 1Play"),
        (THREE_PLAY, {0: 2027, 1: 1, 2: 12}, "3Play 100TL/160TL"),
    ],
)
async def test_look_alike_values_do_not_fool_it(install, model, words, name):
    device = simulated(model)
    show(device, words)

    site = await install(device)

    assert site.entry.title == f"Ingeteam {name}"
    assert not device.writes


async def test_a_device_of_zeros_is_another_make(home, serve):
    device = Ingeteam()
    device.holding.clear()

    form = await submit_address(home, "ingeteam", await serve(device))

    assert form["errors"] == {"base": "wrong_make"}


async def test_one_read_gives_all_live_values_a_second_after_any_other(install):
    site = await install(TL_M)
    site.device.reads.clear()

    await asyncio.sleep(200)

    reads = list(site.device.reads)
    assert all(b.at - a.at > 0.99 for a, b in pairwise(reads))
    assert 39 <= sum(read.count == 70 for read in reads) <= 41
    assert len(reads) < 52


async def test_a_unit_that_refuses_large_reads_gets_the_advised_ten(install):
    device = simulated(TL_M, sun=2000)
    device.max_block = 10
    site = await install(device)
    await site.reload()
    device.reads.clear()

    await asyncio.sleep(200)

    assert max(read.count for read in device.reads) <= 10
    expected = {"pv_power": 2000, "battery_power": -1500, "battery_capacity": 10}
    assert site.values(expected) == expected


@pytest.mark.parametrize("missing", ["refused", "unanswered"])
async def test_early_firmware_gains_registers_with_an_update(install, missing):
    device = simulated(TL_M)
    device.last_input, device.has_meter = 68, False
    if missing == "unanswered":
        answer = device.answer
        device.answer = lambda pdu: None if (r := answer(pdu))[0] & 0x80 else r
    site = await install(device, "rtu_over_tcp")
    await asyncio.sleep(60)

    assert site.values(["load_power", "grid_power"]) == {
        "load_power": 500,
        "grid_power": 0,
    }
    assert "charge_limited_by" not in site.entities
    device.last_input = 81
    await site.reload()
    assert site.value("charge_limited_by") == "none"


async def test_another_unit_gets_commands_and_read_backs_only(install):
    device = power_max()
    site = await install(device, model="other_pv")

    shown = {key for key, entity in site.entities.items() if not entity.disabled}
    assert shown == {
        "running",
        "power_limit",
        "reactive_power_percent",
        "tan_phi_setpoint",
        "power_factor_setpoint",
        "flash_writes",
    }
    assert not device.writes
    await site.set("power_limit", 20)
    assert sent(device) == [[3, 0x1999]]
    with fails_with("unknown_command"):
        await command(site, "set_relay", relay=1, closed=True)
    await site.reload()
    assert site.value("power_limit") == 20
    device.silent = True
    await asyncio.sleep(30)
    assert site.value("power_limit") == "unavailable"


async def test_a_chosen_model_whose_map_does_not_fit_shows_no_measurement(install):
    site = await install(storage_3play(), model="storage_1play_tl_m")

    assert not {"battery_soc", "pv_power", "battery_mode"} & set(site.entities)
    await site.set("absorption_limit", 60)
    assert sent(site.device) == [[28, 0x4CCC, 0]]


async def test_a_chosen_model_whose_map_fits_is_read(install):
    device = simulated(THREE_PLAY)
    show(device, dict.fromkeys(range(21, 28), 0))

    site = await install(device, model="3play")

    assert site.value("status") == "standby"
    assert site.value("pv_energy") == 5200


@pytest.mark.parametrize("chosen", ["other_storage", "other_pv"])
async def test_a_storage_3play_never_gets_a_power_limit(install, chosen):
    site = await install(storage_3play(), model=chosen)

    with fails_with("is_storage_unit" if chosen == "other_pv" else "unknown_command"):
        await command(site, "set_power_limit", percent=100)

    assert not site.device.writes


async def test_a_wrong_choice_gives_way_once_the_registers_tell(install):
    device = simulated(OLD)
    show(device, {28: 0, 36: 0})
    site = await install(device, model="other_pv")
    device.pinned["input"].clear()

    with fails_with("is_storage_unit"):
        await site.set("power_limit", 50)
    await site.reload()

    assert "power_limit" not in site.entities
    assert site.value("battery_soc") == 50
    assert not device.writes


async def test_a_storage_unit_in_the_place_of_a_3play_gets_no_write(install):
    site = await install(THREE_PLAY)
    site.device.silent = True
    await asyncio.sleep(20)
    site.bus.devices[:] = [intruder := simulated(OLD)]
    await asyncio.sleep(60)

    assert site.value("pv_power") == "unavailable"
    with fails_with("wrong_device"):
        await command(site, "set_power_limit", percent=50)
    assert not intruder.writes
