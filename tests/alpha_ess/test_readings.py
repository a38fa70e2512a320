"""Words as the document and owners' readings give them, and what is shown."""

import asyncio

import pytest

from tests.harness.steps import simulated

from .units import B3, G3, T10, V1_6, show, showing


async def test_a_morning_on_an_ac_coupled_b3(install):
    words = {
        0x0010: [1, 58350, 0, 9501, 2436],
        0x0021: [0, 6],
        0x0090: [0, 5, 4, 58346],
        0x00A1: [0, 30],
        0x0100: [528, 31, 736, 257, 3, 1, 1, 329, 1, 13, 330, 3, 3, 210],
        0x0116: [164, 0, 4, 114, 24, 0],
        0x0126: 163,
        0x040C: [0, 161],
        0x0435: 2890,
        0x0740: [0x1609, 0x0A07, 0x1B19],
        0x0850: [10, 1, 4, 3, 4, 50],
        0x08D2: [4, 58345],
    }
    expected = {
        "grid_export_energy": 1238.86,
        "grid_import_energy": 95.01,
        "grid_voltage": 243.6,
        "grid_power": 6,
        "pv_power": 30,
        "pv_energy": 3204.9,
        "system_pv_energy": 3204.89,
        "load_power": 199,
        "ac_power": 161,
        "battery_voltage": 52.8,
        "battery_current": 3.1,
        "battery_power": 163,
        "battery_soc": 73.6,
        "battery_capacity": 11.4,
        "battery_module_type": "m4856_p",
        "bms_charge_permission": "allowed",
        "lmu_firmware": 1.64,
        "min_cell_voltage": 3.29,
        "max_cell_voltage": 3.3,
        "max_cell_voltage_cell": 13,
        "min_cell_temperature": 21,
        "inverter_temperature": 28.9,
        "clock": "2022-09-10T05:27:25+00:00",
        "min_soc": 10,
        "grid_charge_soc": 50,
        "dispatch_power": 0,
        "problem": "off",
    }
    site = await showing(install, B3, words, expected, "serial")

    assert site.values(expected) == expected
    assert not {"battery_soh", "pv1_power", "ac_power_l2"} & site.entities.keys()


async def test_a_full_battery_on_a_legacy_t10(install):
    words = {
        0x0006: [-1, -450, 1, 0, 0, 250],
        0x0012: [0, 800, 0, 1234],
        0x0100: [2135, -20, 1000, 1, 1, 1, 0, 3335],
        0x011A: [1, 1000],
        0x0400: [2374, 2380],
        0x041D: [5790, 2, 0, 115],
        0x0429: 382,
        0x042E: [0, 892],
    }
    expected = {
        "grid_power": -450,
        "grid_export_energy": 655.36,
        "grid_import_energy": 2.5,
        "pv_power": 915,
        "pv_energy": 101.54,
        "battery_power": -427,
        "load_power": 38,
        "bms_charge_permission": "blocked",
        "battery_relays": "discharge_only",
        "battery_module_type": "unknown",
        "battery_soh": 100,
        "min_cell_voltage": 3.335,
        "grid_voltage": 237.4,
        "ac_voltage_l2": 238,
        "pv1_voltage": 579,
        "inverter_temperature": 38.2,
    }
    site = await showing(install, V1_6, words, expected)

    assert site.values(expected) == expected
    assert site.state("battery_module_type").attributes["code"] == 1


async def test_pv_covers_all_six_strings_and_the_meter(install):
    words = {0x041F + 4 * index: [0, 100 << index] for index in range(6)}
    words |= {0x043E: [0, 12345], 0x0090: [0, 50000, 0, 70]}
    site = await showing(install, G3, words | {0x00A1: [0, 1000]})
    assert site.values(["pv_power", "pv_energy"]) == {
        "pv_power": 7300,
        "pv_energy": 1734.5,
    }

    for reversed_or_idle, pv_power in ((-1000, 7300), (-6, 6300)):
        show(site.device, {0x00A1: [-1, reversed_or_idle]})
        await asyncio.sleep(6)
        assert site.value("pv_power") == pv_power


@pytest.mark.parametrize(
    "trouble",
    [{0x0090: [0] * 39}, {0x0010: [0] * 39}, {0x08D5: 1 << 4}, {0x08D5: 1 << 5}],
    ids=["blank PV meter", "blank grid meter", "grid meter lost", "PV meter lost"],
)
async def test_a_missing_meter_gives_no_house_power(install, trouble):
    site = await install(simulated(G3, sun=2000))
    counted = site.value("pv_energy")

    show(site.device, trouble)
    await asyncio.sleep(60)

    assert site.value("load_power") == "unknown"
    assert site.value("pv_energy") == "unknown" or site.value("pv_energy") >= counted
    assert site.value("battery_power") == -1500


async def test_flows_that_do_not_add_up_give_no_house_power(install):
    site = await showing(install, G3, {0x0021: [-1, -530]})
    assert site.value("load_power") == 0

    show(site.device, {0x0021: [-1, -3000]})
    await asyncio.sleep(6)
    assert site.value("load_power") == "unknown"


async def test_house_energy_is_integrated(install):
    site = await install(simulated(B3, consumption=3000), scan_interval=30)
    await asyncio.sleep(600)

    assert site.value("load_energy") == pytest.approx(0.5, abs=0.03)


@pytest.mark.parametrize(
    ("model", "serial", "words", "options", "named"),
    [
        (T10, None, {0x011F: 1 << 8}, {}, "Cell overvoltage"),
        (V1_6, "AE1234567890", {0x0701: [1 << 5, 0]}, {}, "Fire alarm"),
        (V1_6, None, {0x0702: 1 << 6}, {}, "BMS lost"),
        (T10, None, {0x042D: 1 << 3}, {}, "Unknown (inverter faults bit 3)"),
        (
            G3,
            None,
            {0x011F: 1 << 8},
            {},
            "Cell overvoltage or Several master batteries",
        ),
        (
            G3,
            None,
            {0x011F: 4},
            {"battery_fault_table": "ems_3"},
            "Battery breaker open",
        ),
        (G3, None, {0x043B: 1 << 7}, {}, "Insulation fault"),
        (G3, None, {0x043C: 0x8000}, {}, "Neutral-earth fault"),
        (G3, None, {0x044C: 1 << 8}, {}, "Internal fan failed"),
        (B3, None, {0x043B: 1 << 7}, {}, "Unknown (inverter faults 1 bit 7)"),
        (
            B3,
            None,
            {0x043B: 1 << 7},
            {"battery_fault_table": "ems_3"},
            "Insulation fault",
        ),
        (B3, None, {0x0134: 2}, {}, "Unknown (battery faults 2 bit 1)"),
    ],
)
async def test_faults_by_name(install, model, serial, words, options, named):
    site = await install(show(simulated(model, serial=serial), words), **options)

    assert site.value("active_faults") == named
    assert site.value("problem") == "on"


async def test_warnings_are_no_problem_and_the_night_is_no_warning(install):
    site = await showing(install, G3, {0x0439: 1 << 8 | 1 << 13})

    assert site.value("active_faults") == "Derating for temperature"
    assert site.value("problem") == "off"


@pytest.mark.parametrize(("model", "address"), [(G3, 0x0440), (T10, 0x0430)])
async def test_work_modes(install, model, address):
    site = await install(model)

    for code, status in {
        0: "standby",
        2: "off_grid",
        4: "fault",
        77: "unknown",
    }.items():
        show(site.device, {address: code})
        await asyncio.sleep(6)
        assert site.value("status") == status
    assert site.state("status").attributes["code"] == 77
    assert site.value("battery_power") == pytest.approx(500, abs=15)


async def test_v1_6_has_its_state_worked_out(install):
    site = await showing(install, V1_6, {0x041C: 0})
    assert site.value("status") == "off_grid"

    show(site.device, {0x042D: 1})
    await asyncio.sleep(50)
    assert site.value("status") == "fault"


async def test_what_a_b3_leaves_at_zero_is_unknown(install):
    keys = ["remaining_charge_soc", "remaining_discharge_soc", "meter_power_factor"]
    site = await showing(install, B3, {0x0128: [0] * 4, 0x0033: [0] * 4}, keys)

    assert site.values(keys) == dict.fromkeys(keys, "unknown")


async def test_a_lost_meter_is_not_a_power_cut(install):
    site = await showing(install, G3, {0x0014: [0] * 3, 0x08D4: [0, 1 << 4]})

    assert site.value("grid_voltage") == "unknown"


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (G3, {0x0440: 2, 0x0021: [0, 1200], 0x0126: 1200}),
        (G3, {0x0440: 2, 0x0021: [0, 0], 0x0126: 1200}),
        (B3, {0x0440: 2, 0x0021: [0, 1200], 0x0126: 1200, 0x08D5: 1 << 4}),
        (T10, {0x0430: 2, 0x0006: [0, 1200], 0x0100: [2000, 60]}),
        (V1_6, {0x041C: 0, 0x0006: [0, 1200], 0x0100: [2000, 60]}),
    ],
)
async def test_nothing_is_imported_in_a_power_cut(install, model, words):
    site = await showing(install, model, words)

    expected = {"status": "off_grid", "load_power": 1200, "grid_power": 0}
    assert site.values(expected) == expected


async def test_a_silent_bms_is_not_an_empty_battery(install):
    site = await install(G3, scan_interval=60)

    show(site.device, {0x0100: [0, 0, 0]})
    await asyncio.sleep(1200)

    assert site.value("battery_soc") == "unknown"
