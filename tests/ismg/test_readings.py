"""Detection, values and faults, with scales from the document."""

import asyncio

import pytest

from tests.harness.steps import simulated, submit_address


async def test_every_reading_has_the_documented_scale(install, ismg, show):
    show(0xBA, 3101, 2952, 1803, 1500, 900, 250, 2315, 2540, 110, 4998)
    show(0xC4, 45, 6789, 20, 1, 19, 9999, 7, 5, 7168, 12, 0xFFDD, 45, 1250, 9000, 30)
    show(0xD3, 59, 1, 5, 2641, 5031)
    show(0xD9, 123)
    site = await install(ismg)
    await site.enable()

    expected = {
        "pv1_voltage": 310.1,
        "pv2_voltage": 295.2,
        "pv3_voltage": 180.3,
        "pv1_power": 1500,
        "pv2_power": 900,
        "pv3_power": 250,
        "pv_power": 2650,
        "grid_voltage": 231.5,
        "ac_power": 2540,
        "ac_current": 11,
        "grid_frequency": 49.98,
        "pv_energy": 45678.9,
        "pv1_energy": 20000.1,
        "pv2_energy": 19999.9,
        "pv3_energy": 7000.5,
        "pv_dc_energy": 47000.5,
        "pv_energy_today": 12.3,
        "output_time_today": 3.5,
        "residual_current": 12,
        "inverter_temperature": -3.5,
        "grid_impedance": 0.45,
        "insulation_resistance": 12.5,
        "output_time": 9000.5,
        "relay_count": 65541,
        "last_trip_voltage": 264.1,
        "last_trip_frequency": 50.31,
        "display_type": "ISMG 460",
        "grid_country": "italy",
        "impedance_check": "on",
    }
    assert site.values(expected) == expected
    assert site.entry.title == "ISMG 460"
    assert max(read.count for read in ismg.reads) == 15


async def test_the_live_values_take_one_request(install, ismg):
    await install(ismg, scan_interval=1)
    ismg.reads.clear()

    await asyncio.sleep(10.5)

    assert [(read.address, read.count) for read in ismg.reads] == [(0xB5, 15)] * 10


async def test_a_low_energy_word_above_its_range_is_unknown(install, ismg, show):
    show(0xC4, 5, 10_000)
    assert (await install(ismg)).value("pv_energy") == "unknown"


async def test_states(install, ismg, show):
    site = await install(ismg)

    for code, status in {
        10: "starting",
        11: "starting",
        20: "starting",
        30: "standby",
        40: "starting",
        50: "running",
        60: "fault",
        61: "standby",
        70: "maintenance",
        80: "stopped",
        90: "maintenance",
        55: "unknown",
    }.items():
        show(0xB5, code)
        await asyncio.sleep(6)
        assert site.value("status") == status
        assert site.value("problem") == ("on" if code == 60 else "off")
    assert site.state("status").attributes["code"] == 55
    assert site.value("ac_power") == 2500


async def test_faults_by_name(install, ismg, show):
    site = await install(ismg)

    for words, faults, warnings in (
        ((0x8001, 0, 0, 0), ["No grid", "Insulation resistance too low"], []),
        ((0, 0x0040, 1, 0), ["Grid relay 4 failed", "Line and neutral swapped"], []),
        (
            (0x0800, 0, 0, 0x0020),
            ["AC overcurrent", "AC overcurrent (persistent)"],
            [],
        ),
        ((0x4000, 0, 0, 0), ["Unknown (error word 1 bit 14)"], []),
        (
            (0, 0xC000, 0, 0),
            [],
            ["External communication failed", "EEPROM write failed"],
        ),
    ):
        show(0xB6, *words)
        await asyncio.sleep(6)
        shown = site.state("active_faults").attributes
        assert (shown["faults"], shown["warnings"]) == (faults, warnings)
        assert site.value("problem") == ("on" if faults else "off")

    show(0xB6, 0xBFFF, 0xC0F9, 0x01FF, 0xFFFF)
    await asyncio.sleep(6)
    names = site.state("active_faults").attributes["faults"]
    assert len(names) == 15 + 6 + 9 + 16
    assert not [name for name in names if "Unknown" in name]


async def test_a_reply_of_zeros_is_unknown(install, ismg, show):
    site = await install(ismg)

    show(0xB5, *[0] * 30)
    await asyncio.sleep(60)

    keys = ["ac_power", "status", "pv_energy", "inverter_temperature"]
    assert set(site.values(keys).values()) == {"unknown"}


@pytest.mark.parametrize("how", ["refused", "ignored"])
async def test_firmware_without_a_daily_counter(install, ismg, how):
    getattr(ismg, how).add(0xD9)
    site = await install(ismg)
    ismg.reads.clear()

    await asyncio.sleep(100)

    # Today's energy is counted from the total instead.
    assert site.value("pv_energy_today") in (0, 0.1)
    assert site.value("relay_count") == 1830
    assert not [read for read in ismg.reads if read.address + read.count == 0xDA]


async def test_a_daily_counter_that_never_counted_is_unknown(install, ismg, show):
    show(0xD9, 0)
    site = await install(ismg)
    assert site.value("pv_energy_today") == "unknown"

    show(0xD9, 1)
    await asyncio.sleep(60)
    assert site.value("pv_energy_today") == 0.1


async def test_a_lost_first_request_does_not_fail_set_up(install, serve, ismg):
    bus = await serve(ismg)
    bus.tamper = lambda _, reply: [(0, reply.encode())] if len(bus.log) > 1 else []

    assert (await install(ismg, bus=bus)).value("status") == "running"


async def test_registers_without_a_serial_number_are_refused(home, serve, ismg, show):
    show(0x109, 0, 0, 0)
    result = await submit_address(home, "ismg", await serve(ismg), unit_id=2)
    assert result["errors"] == {"base": "wrong_make"}


@pytest.mark.parametrize(
    ("typed", "serial", "unit_id"),
    [
        ("46006100001", "46006100001", 1),
        (" S/N: 330 0711 0762 ", "33007110762", 12),
        ("380-0801-1500", "38008011500", 250),
    ],
)
async def test_the_factory_address_follows_from_the_serial_number(
    home, serve, typed, serial, unit_id
):
    bus = await serve(simulated("ismg", unit_id=unit_id, serial=serial))

    result = await submit_address(home, "ismg", bus, unit_id=99, serial_number=typed)

    assert result["data"]["unit_id"] == unit_id
    assert "serial_number" not in result["data"]
