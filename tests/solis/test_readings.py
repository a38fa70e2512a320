"""Words as the document and owners' captures give them, and what is shown."""

import asyncio

import pytest

from simulator.makes.solis import Firmware, Solis
from tests.harness.steps import simulated


async def showing(install, words, model="solis-s5", connection=None, enable=()):
    device = simulated(model) if isinstance(model, str) else model
    device.lay_over({"input": words})
    site = await install(device, connection)
    if enable:
        await site.enable(*enable)
    return site


@pytest.mark.parametrize("connection", ["tcp", "rtu_over_tcp", "serial"])
async def test_an_evening_on_an_rhi(install, connection):
    words = {
        33057: 0,
        33058: 0,
        33073: 2392,
        33079: 0xFFFF,
        33080: 0xFF9C,
        33081: 0x0009,
        33082: 0xFFF6,
        33093: 239,
        33121: 0x0701,
        33104: 11000,
        33129: 238,
        33130: 0xFFFF,
        33131: 0xFE55,
        33134: 28,
        33135: 1,
        33139: 20,
        33147: 302,
        33148: 0xFFF6,
        33175: 7,
        33281: 0xFFAF,
        33283: 0,
        33284: 12936,
        33285: 1,
        33286: 47828,
    }
    expected = {
        "pv_power": 0,
        "grid_voltage": 239.2,
        "ac_power": -100,
        "reactive_power": "unknown",
        "inverter_temperature": 23.9,
        "applied_power_limit": 110,
        "meter_current": 2.38,
        "grid_power": 427,
        "battery_current": 2.8,
        "battery_soc": 20,
        "load_power": 292,
        "grid_export_energy_today": 0.7,
        "meter_power_factor": -0.81,
        "grid_import_energy": 129.36,
        "grid_export_energy": 1133.64,
        "active_faults": "none",
        "problem": "off",
    }
    site = await showing(install, words, "solis-rhi", connection, enable=expected)

    assert site.values(expected) == expected


@pytest.mark.parametrize(
    ("direction", "high", "low", "watts"),
    [
        (1, 0, 548, 548),
        (1, 0xFFFF, 0xFDDC, 548),
        (0, 0, 548, -548),
        (7, 0, 548, "unknown"),
    ],
)
async def test_battery_power_takes_its_sign_from_33135(
    install, direction, high, low, watts
):
    site = await showing(install, {33135: direction, 33149: high, 33150: low})

    assert site.value("battery_power") == watts


async def test_markers_and_impossible_counters(install):
    words = {33161: 256, 33165: 40960, 33177: 272, 33263: 0xFFFF, 33264: 0xFFFF}
    words |= {33096: 63535, 33043: 0, 33093: 0xFFCE}
    unknown = ["battery_charge_energy", "battery_discharge_energy", "load_energy"]
    unknown += ["battery_probe_temperature", "battery_temperature"]
    expected = dict.fromkeys(unknown, "unknown")
    expected |= {"meter_power": 1, "inverter_temperature": -5}
    site = await showing(install, words, enable=expected)
    await asyncio.sleep(1500)

    assert site.values(expected) == expected


async def test_grid_counters_keep_their_source_when_a_meter_appears(install):
    site = await showing(install, {33170: 8400}, Solis(Firmware(meter=False)))
    assert site.value("grid_import_energy") == 8400

    site.device.pinned["input"][33284] = 1234
    await site.restart()

    assert site.value("grid_import_energy") == 8400


@pytest.mark.parametrize(
    ("words", "status", "faults", "problem"),
    [
        ({33095: 0x1015, 33116: 1}, "fault", "No grid", "on"),
        (
            {33118: 0b100, 33146: 1},
            "running",
            "Battery undervoltage, BMS charge overcurrent",
            "on",
        ),
        ({33095: 0xF011}, "running", "Fan", "off"),
        ({33117: 1 << 9}, "running", "Unknown (33117 bit 9)", "on"),
        ({33095: 0x101A}, "fault", "Grid phase fault", "on"),
        ({33095: 0x204B}, "fault", "G100 meter link lost", "on"),
        ({33095: 0x1802}, "fault", "Unknown (state 0x1802)", "on"),
        ({33095: 0x1004}, "stopped", "none", "off"),
        ({33095: 4}, "off_grid", "none", "off"),
        ({33095: 0x0A}, "unknown", "none", "off"),
    ],
)
async def test_states_and_faults(install, words, status, faults, problem):
    site = await showing(install, words)

    shown = site.values(["status", "active_faults", "problem", "load_power"])
    assert list(shown.values()) == [status, faults, problem, 500]
    assert site.state("status").attributes.get("code") == (
        10 if status == "unknown" else None
    )


async def test_a_large_unit_joins_the_high_words(install):
    device = Solis(Firmware(family=0x2073, rating=50_000, phases=3, dispatch=True))
    words = {33147: 0x1170, 34343: 1, 33148: 40_000, 34344: 0}

    site = await showing(install, words, device)

    assert site.value("load_power") == 70_000 + 40_000


@pytest.mark.parametrize(
    ("high", "low", "watts"), [(0, 65526, -10), (0xFFFF, 65526, -10), (0xFFFF, 10, 10)]
)
async def test_a_high_word_out_of_step_is_not_65_kw(install, high, low, watts):
    device = Solis(Firmware(family=0x2073, rating=50_000, phases=3, dispatch=True))

    site = await showing(install, {33147: 900, 33148: low, 34344: high}, device)

    assert site.value("load_power") == 900 + watts


async def test_a_block_of_zeros_is_not_a_day_without_use(install):
    site = await showing(install, dict.fromkeys(range(33161, 33181), 0))

    assert site.value("load_energy_today") == "unknown"


async def test_a_lost_meter_is_not_a_resting_grid(install):
    site = await showing(install, {33095: 0x2011, 33116: 1 << 9})

    assert site.value("grid_power") == "unknown"


async def test_an_s6_with_no_probe_is_not_freezing(install):
    site = await showing(install, {33096: 0}, enable=["battery_probe_temperature"])

    assert site.value("battery_probe_temperature") == "unknown"


async def test_identity(install):
    site = await showing(install, {33000: 0x3104, 33001: 0x50, 33002: 0x4C})

    identity = site.entry.data["identity"]
    assert (identity["firmware"], identity["rated_power"]) == ("4C0050", 5000)
    assert site.entities["pv_power"].unique_id == "6031040229000001_pv_power"


@pytest.mark.parametrize(("product", "sun"), [(0xF4, 2000), (0xF4, 0), (0xF8, 2000)])
async def test_an_rhi_with_the_ac_coupled_code_is_a_hybrid(install, product, sun):
    device = Solis(Firmware(family=0x2031, product=product))
    device.house.sun = sun
    device.holding[43074] = 36
    site = await install(device)
    expected = {"pv_power": sun, "export_limit": 3600}
    assert site.values(expected) == expected

    site.house.sun = 0
    await site.restart()

    assert site.values(expected) == expected | {"pv_power": 0}


async def test_an_rai_is_ac_coupled(install):
    device = Solis(Firmware(family=0x2031, product=0x26))
    site = await showing(install, {33245: 31}, device, enable=["external_pv_steps"])

    assert "pv_power" not in site.entities
    assert site.values(["export_limit", "external_pv_steps"]) == {
        "export_limit": 5000,
        "external_pv_steps": 31,
    }


async def test_the_pv_beside_an_ac_coupled_s6(install):
    site = await install(Solis(Firmware(family=0x2091, dispatch=True)))

    # Zero counts only once the register has shown that it works.
    for words, shown in (
        ((0, 0), "unknown"),
        ((0, 3100), 3100),
        ((0, 0), 0),
        ((0x8000, 0), "unknown"),
    ):
        site.device.input.put(34621, *words)
        await asyncio.sleep(15)
        assert site.value("pv_power") == shown


async def test_ten_pv_inputs_and_three_backup_phases(install):
    device = Solis(Firmware(family=0x2073, phases=3, dispatch=True, pv_inputs=10))
    words = {33059: 5000, 33060: 20, 33065: 5800, 33066: 10}
    words |= {34498: 6000, 34499: 30, 34500: 6100, 34501: 100}
    words |= {33153: 2311, 33154: 12, 33155: 2322, 33156: 34}
    expected = {"pv5_power": 1000, "pv8_power": 580, "pv9_power": 1800}
    expected |= {"pv10_voltage": 610, "pv10_current": 10, "backup_voltage_l1": 230}
    expected |= {"backup_voltage_l2": 231.1, "backup_current_l2": 1.2}
    expected |= {"backup_voltage_l3": 232.2, "backup_current_l3": 3.4}

    site = await showing(install, words, device, enable=expected)

    assert site.values(expected) == expected


async def test_the_largest_model_has_few_entities_enabled(install):
    largest = Firmware(
        family=0x2073, phases=3, dispatch=True, pv_inputs=10, battery_ports=2
    )
    site = await install(Solis(largest))

    enabled = {key for key, entity in site.entities.items() if not entity.disabled}
    assert {"battery_2_soc", "pv4_power"} <= enabled
    assert len(enabled) <= 66
