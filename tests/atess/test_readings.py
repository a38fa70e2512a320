"""Words as the document and owners' reports give them, and what is shown."""

import asyncio

import pytest

from tests.atess.units import showing, variant
from tests.harness.steps import simulated


async def test_the_scales_and_signs_of_an_hps(install):
    words = {0: 0xFFFB, 1: 7012, 2: 0xFF9C, 13: 4011, 17: 0xFFBA, 19: 0xFF85, 21: 4998}
    words |= {20: 0xFFE0, 26: 1502, 27: 2405, 30: 0xFFCE, 46: 65526, 47: 81, 49: 52}
    words |= {51: 0xFFFF, 72: 5, 73: 12, 74: 0, 75: 6001, 90: 1, 91: 0, 108: 900}
    words |= {38: 10_000, 158: 0xFFB8, 171: 0x05FD, 172: 0x0703, 174: 3401, 192: 5}
    expected = {
        "pv1_voltage": -0.5,
        "battery_voltage": 701.2,
        "battery_current": -10,
        "battery_power": -7000,
        "grid_voltage": 401.1,
        "grid_power": 12_300,
        "grid_reactive_power": -3200,
        "grid_frequency": 49.98,
        "battery_charge_energy_today": 150.2,
        "battery_charge_time_today": 240.5,
        "inverter_temperature": -5,
        "average_cell_voltage": -0.01,
        "battery_soc": 81,
        "load_power": 5200,
        "pv_power": -100,
        "battery_charge_energy": 32_769.2,
        "battery_charge_time": 600.1,
        "grid_import_energy": 6553.6,
        "pv1_positive_insulation": 1000,
        "ac_power": -7200,
        "max_cell_temperature": 5,
        "min_cell_temperature": -3,
        "min_cell_voltage_cell": 7,
        "min_cell_voltage_pack": 3,
        "max_cell_voltage": 3.401,
        "active_mode": "load_first",
    }

    site = await showing(install, "atess-hps", words, expected)

    assert site.values(expected) == expected
    assert not {"pv2_voltage", "dc_bus_voltage", "dc_output_power"} & set(site.entities)


async def test_the_strings_of_a_pbd(install):
    words = {51: 11, 107: 22, 132: 33, 133: 44, 134: 55, 108: 165, 113: 160, 114: 415}
    words |= {125: 6123, 128: 90, 121: 2, 122: 3, 215: 1}
    expected = {f"pv{n}_power": 1100 * n for n in range(1, 6)} | {
        "pv_power": 16_500,
        "dc_output_power": 16_000,
        "inverter_temperature": 41.5,
        "pv5_voltage": 612.3,
        "pv5_current": 9,
        "dc_output_energy": 13_107.5,
        "active_mode": "ems",
    }

    site = await showing(install, "atess-pbd", words, expected)

    assert site.values(expected) == expected


@pytest.mark.parametrize(
    ("model", "address", "name"),
    [("atess-pcs", 192, "pcs_dispatch"), ("atess-hps-tl", 205, "constant_discharge")],
)
async def test_mode_13_differs_by_family(install, model, address, name):
    site = await showing(install, model, {address: 13})

    assert site.values(["active_mode", "work_mode"]) == {
        "active_mode": name,
        "work_mode": "load_first",
    }


async def test_what_a_bms_does_not_send_is_unknown(install):
    keys = ["bms_voltage", "bms_current", "battery_soh", "min_cell_temperature"]
    site = await showing(
        install, "atess-hps-tl", dict.fromkeys(range(164, 176), 0), keys
    )

    assert site.values(keys) == dict.fromkeys(keys, "unknown")


async def test_signs_can_be_inverted(install):
    site = await showing(install, "atess-hps-tl", {2: 50, 17: 20, 19: 7})
    await site.set_options(invert_grid_power=True, invert_battery_power=True)

    expected = {"battery_current": -5, "battery_power": -2000, "grid_power": 700}
    assert site.values(expected) == expected


async def test_beside_a_pbd_the_battery_of_a_pcs_leaves_out_the_sun(install):
    site = await install(simulated("atess-pcs", sun=100_000, consumption=40_000))
    await site.enable("dc_port_power", "pbd_power")
    before = site.value("battery_charge_energy")
    await asyncio.sleep(120)

    expected = {"battery_power": -60_000, "dc_port_power": 40_000, "pbd_power": 100_000}
    assert site.values(expected) == expected
    assert site.value("battery_charge_energy") - before == pytest.approx(2, abs=0.1)
    assert site.value("battery_discharge_energy") == 0


async def test_a_pcs_alone_has_the_battery_on_its_port_unless_told_otherwise(install):
    device = variant("atess-pcs", pbd=False)
    device.lay_over({"input": {17: 300, 228: 0xFFCE, 68: 0, 69: 1234}})
    site = await install(device)
    assert site.value("battery_power") == 30_000
    assert site.value("battery_discharge_energy") == 123.4

    await site.set_options(pbd_on_dc_port="present")

    assert site.value("battery_power") == -5000


async def test_a_block_of_zeros_is_no_reading(install):
    site = await install(simulated("atess-hps-tl", sun=3000))

    site.device.lay_over({"input": dict.fromkeys(range(260), 0)})
    await asyncio.sleep(6)

    keys = ["pv_power", "ac_power", "battery_soc", "status", "problem"]
    assert site.values(keys) == dict.fromkeys(keys, "unknown")


@pytest.mark.parametrize("model", ["hps", "hps-tl", "pcs", "pbd"])
async def test_the_live_values_take_two_requests(install, model):
    site = await install(f"atess-{model}")
    site.device.reads.clear()

    await asyncio.sleep(16)

    assert len({(read.address, read.count) for read in site.device.reads}) == 2


@pytest.mark.parametrize(("cell_voltage", "level"), [(0, "unknown"), (2800, 0)])
async def test_an_empty_battery_needs_a_bms_that_answers(install, cell_voltage, level):
    site = await showing(install, "atess-hps", {47: 0, 164: 0, 174: cell_voltage})

    await asyncio.sleep(1000)

    assert site.value("battery_soc") == level
