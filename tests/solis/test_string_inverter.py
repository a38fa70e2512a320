"""String inverters: another register map, no battery, and silent in the dark."""

import asyncio
import logging

import pytest

from simulator.faults import Faults
from simulator.makes.solis import Firmware, Solis, SolisStringInverter
from tests.harness.steps import ZONE, fails_with, submit_address
from tests.harness.watching import history, numbers_in

# An S5-GR3P20K's input registers from 2999, as its owner published them.
DUMP = (
    "050B 00F4 0024 0001 0001 0000 026C 0000 02F2 0000 "
    "00E0 0000 00E0 0000 0000 00F6 00C9 0000 00E0 0000"
)
LIVE = ["pv_power", "ac_power", "grid_voltage", "inverter_temperature"]
LIMIT = 3051


def string_inverter(words=None, **keywords):
    device = SolisStringInverter(**keywords)
    device.house.sun = 4000
    device.house.consumption = 500
    device.house.zone = ZONE
    device.lay_over({"input": words or {}})
    return device


def written(device):
    return [(write.address, *write.words) for write in device.writes]


@pytest.mark.parametrize("connection", ["tcp", "solarman"])
async def test_an_owners_dump(install, connection):
    words = {2999 + index: int(word, 16) for index, word in enumerate(DUMP.split())}
    serial = {3060: 0x5081, 3061: 0x32B0, 3062: 0x7654, 3063: 0x1A98}

    site = await install(string_inverter(words | serial, phases=3), connection)

    expected = {
        "ac_power": 620,
        "pv_power": 754,
        "pv_energy": 224,
        "pv_energy_today": 24.6,
    }
    assert site.values(expected) == expected
    assert site.entry.unique_id == "18050B23456789A1"
    assert "grid_voltage_l3" in site.entities
    assert not {"grid_power", "battery_mode"} & site.entities.keys()
    assert not site.device.writes


async def test_one_phase_is_in_the_registers_of_the_third(install):
    site = await install(string_inverter({3035: 2364, 3041: 0xFFEC, 3042: 4998}))

    expected = {
        "grid_voltage": 236.4,
        "inverter_temperature": -2,
        "grid_frequency": 49.98,
        "pv1_power": 2400,
    }
    assert site.values(expected) == expected


@pytest.mark.parametrize("code", [0x1020, 1010, 0, None])
@pytest.mark.parametrize("zeros", [True, False])
async def test_detection(install, code, zeros):
    device = string_inverter({35000: code or 0})
    device.hybrid_map_reads_zero = zeros
    device.refused = {35000} if code is None else set()

    site = await install(device)

    assert site.value("ac_power") == 4000


async def test_zeros_everywhere_are_another_make(home, serve):
    device = string_inverter(dict.fromkeys(range(2999, 3300), 0))

    form = await submit_address(home, "solis", await serve(device))

    assert form["errors"] == {"base": "wrong_make"}


async def test_a_hybrid_that_also_has_the_string_map_stays_a_hybrid(install, serve):
    device = Solis(Firmware(family=0))
    device.lay_over({"input": dict.fromkeys(range(2999, 3300), 1)})
    bus = await serve(device)
    header = (33000).to_bytes(2)
    Faults(bus, ["zeros"], times=1, only=lambda request: request.pdu[1:3] == header)
    site = await install(device, bus=bus)
    assert site.value("battery_soc") == 50

    device.pinned["input"][35000] = 1010
    await site.restart()

    assert site.value("battery_soc") >= 49


async def test_the_meter(install):
    site = await install(string_inverter(meter=True))
    expected = {"grid_power": -3500, "grid_import_energy": 1500}
    assert site.values(expected) == expected

    await site.set_options(invert_grid_power=True)
    assert site.value("grid_power") == 3500

    site.device.pinned["input"] = dict.fromkeys(range(3250, 3286), 0)
    await site.restart()
    assert set(site.values(expected).values()) == {"unknown"}


@pytest.mark.parametrize(
    ("words", "status", "faults"),
    [
        ({3043: 0x1015}, "fault", "No grid (state 0x1015)"),
        ({3043: 0x1055}, "fault", "Unknown (state 0x1055)"),
        ({3043: 0x1004}, "fault", "Unknown (state 0x1004)"),
        ({3043: 0x1004, 3071: 0b100}, "stopped", "none"),
        ({3066: 1}, "running", "Unknown (3066 bit 0)"),
        ({3071: 1 << 9 | 1 << 6}, "running", "Fan"),
    ],
)
async def test_faults(install, words, status, faults):
    site = await install(string_inverter(words))

    assert site.value("status") == status
    assert site.value("active_faults") == faults


@pytest.mark.parametrize("start_time", ["2027-01-12 22:45:00+00:00"])
@pytest.mark.parametrize("night", ["silent", "gateway answers", "stick is off"])
async def test_a_night(install, night, caplog):
    device = string_inverter()
    device.house.sun = 20
    device.house.totals["pv"] = 5200.1
    device.house.today["pv"] = 12.31
    site = await install(device)
    totals = history(site, "pv_energy")
    today = history(site, "pv_energy_today")
    caplog.clear()

    site.house.sun = 0
    if night == "stick is off":
        await site.bus.stop()
    elif night == "gateway answers":
        device.answer = lambda pdu: bytes([pdu[0] | 0x80, 11])
    for _ in range(2):
        await asyncio.sleep(60)
        expected = {"status": "asleep", "pv_energy": 5200, "pv_energy_today": 12.3}
        assert site.values(expected) == expected
        assert set(site.values(LIVE).values()) == {"unavailable"}
        await site.restart()
    await asyncio.sleep(1200)

    # It wakes with a total of zero and with yesterday's energy, and then resets.
    today.clear()
    device.pinned["input"] = {3008: 0, 3009: 0, 3014: 123}
    site.house.sun = 100
    vars(device).pop("answer", None)
    if night == "stick is off":
        await site.bus.start()
    await asyncio.sleep(60)
    device.pinned["input"] = {}
    await asyncio.sleep(10)

    expected = {"status": "running", "ac_power": 100, "pv_energy": 5200}
    assert site.values(expected) == expected
    assert numbers_in(today) == [0]
    assert set(numbers_in(totals)) == {5200}
    assert not [r.message for r in caplog.records if r.levelno >= logging.INFO]
    assert not site.repairs


async def test_a_connection_lost_in_full_sun_is_not_sleep(install):
    site = await install(string_inverter())

    await site.bus.stop()
    await asyncio.sleep(30)

    assert site.value("status") == "unavailable"


async def test_switching_off_and_on(install):
    site = await install(string_inverter())

    await site.set("running", False)
    await asyncio.sleep(50)
    assert site.value("status") == "stopped"
    await site.set("running", True)

    assert written(site.device) == [(3006, 0xDE), (3006, 0xBE)]


async def test_stop_export_is_refused_with_the_other_way(install):
    site = await install(string_inverter(meter=True))

    with fails_with("export_stop_would_lose_sun", "Power limit"):
        await site.call("stop_export")

    assert not site.device.writes


async def test_a_limit_in_ram_can_follow_a_meter(install):
    device = string_inverter({LIMIT: 1000})
    site = await install(device)
    assert site.value("power_limit") == 110

    for percent in range(70, 10, -5):
        await site.set("power_limit", percent)

    assert written(device)[-1] == (LIMIT, 1500)
    assert site.house.ac == 750
    assert site.value("flash_writes") == device.flash_writes == 0


async def test_a_limit_that_is_off_is_turned_on_after_its_value(install):
    device = string_inverter()
    device.holding[3069] = 0x55
    site = await install(device)

    await site.set("power_limit", 50)
    await site.set("power_limit", 40)

    assert written(device) == [(LIMIT, 5000), (3069, 0xAA), (LIMIT, 4000)]


@pytest.mark.parametrize("start_time", ["2027-01-12 22:50:00+00:00"])
@pytest.mark.parametrize("save_bits", ["set", "refused"])
async def test_a_saved_limit_is_reduced_four_times_a_day(install, save_bits):
    device = string_inverter()
    site = await install(device)
    device.save_settings(True)
    device.lacks["holding"] = {3068} if save_bits == "refused" else set()
    for percent in (80, 60, 60, 40, 20):
        await site.set("power_limit", percent)
    await asyncio.sleep(5)
    await site.crash()

    with fails_with("limit_reduced_too_often", "10,000 writes"):
        await site.set("power_limit", 10)
    await site.set("power_limit", 100)
    assert site.value("flash_writes") == device.flash_writes == 5

    await asyncio.sleep(600)
    await site.set("power_limit", 10)
    assert device.holding[LIMIT] == 1000


async def test_a_saved_limit_cannot_creep_up_but_can_be_restored(install):
    device = string_inverter()
    device.save_settings(True)
    device.holding[LIMIT] = 7000
    site = await install(device)
    for percent in range(9):
        await site.set("power_limit", percent)

    with fails_with("limit_raised_too_often"):
        await site.set("power_limit", 9)
    await site.set("power_limit", 70)

    assert site.value("power_limit") == 70
