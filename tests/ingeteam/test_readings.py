"""Measurements, states and faults."""

import asyncio

import pytest

from simulator.house import House
from tests.harness.steps import fails_with, simulated

from .units import OLD, THREE_PLAY, TL_M, show


async def showing(site, words):
    show(site.device, words)
    await asyncio.sleep(7)


async def test_the_older_1play_while_it_discharges(install):
    device = simulated(OLD)
    show(device, {14: 2012, 15: 1491, 16: 3000, 17: 41, 18: 96, 19: 3700, 21: 1})
    show(device, {22: 312, 23: 338, 25: 1250, 29: 4220, 34: 236, 36: 4999, 37: 30})
    show(device, {6: 1, 7: 10, 38: -17, 41: 570, 42: -200, 59: 7, 60: 703})
    site = await install(device)
    await site.enable()

    expected = {
        "battery_voltage": 201.2,
        "battery_current": 14.91,
        "battery_power": 3000,
        "battery_soc": 41,
        "battery_soh": 96,
        "battery_status": "discharging",
        "battery_temperature": 31.2,
        "bms_charge_current_limit": 37,
        "pv1_voltage": 338,
        "pv_power": 1250,
        "load_power": 4220,
        "ac_power": 4250,
        "grid_power": -30,
        "grid_voltage": 236,
        "grid_frequency": 49.99,
        "grid_port_reactive_power": -17,
        "inverter_temperature": 57,
        "probe_temperature": "unknown",
        "operating_hours": 65546,
        "applied_power_limit": 70.3,
        "power_reduction_reason": "self_consumption",
        "reactive_control_mode": "configured_power_factor",
        "strategy": "self_consumption",
        "status": "running",
        "active_faults": "none",
        "problem": "off",
    }
    assert site.values(expected) == expected


async def test_the_tl_m_while_it_charges_from_the_grid(install):
    device = simulated(TL_M)
    show(device, {17: 4120, 18: -1229, 19: -5065, 20: 85, 26: 2, 27: -15, 33: 2649})
    show(device, {36: 2000, 37: -538, 50: 5002, 57: 447, 61: 125, 70: 499, 71: 3600})
    show(device, {68: 0b100, 77: 5, 78: 3362, 79: 300, 80: 1400})
    site = await install(device)
    await site.enable()

    expected = {
        "battery_voltage": 412,
        "battery_current": -12.29,
        "battery_power": -5065,
        "battery_status": "constant_current_charge",
        "battery_temperature": -1.5,
        "pv_power": 4949,
        "ac_power": -538,
        "grid_power": 3600,
        "load_power": 3362,
        "grid_frequency": 50.02,
        "meter_frequency": 49.9,
        "inverter_temperature": 44.7,
        "residual_current": 12.5,
        "bms_forces_charge": "on",
        "charge_limited_by": "bms",
        "ev_charger_power": 1400,
        "operating_mode": "self_consumption",
        "battery_capacity": 10,
        "max_charge_current": 45,
        "max_discharge_current": 40,
    }
    assert site.values(expected) == expected
    assert abs(site.value("clock_drift")) <= 2


async def test_the_3play(install):
    device = simulated(THREE_PLAY)
    show(device, {6: 0x0123, 7: 0x4567, 12: 1, 13: 0, 24: 2314, 27: 4998, 29: 9120})
    show(device, {30: -150, 31: -990, 32: 13_400, 33: 701, 34: 9393})

    site = await install(device)

    expected = {
        "pv_energy": 190_887.43,
        "pv_energy_today": 655.36,
        "grid_voltage": 231.4,
        "grid_frequency": 49.98,
        "ac_power": 91_200,
        "reactive_power": -1500,
        "power_factor": -0.99,
        "pv1_current": 134,
        "pv_power": 93_930,
        "status": "running",
    }
    assert site.values(expected) == expected


async def test_the_3play_at_night(install):
    device = simulated(THREE_PLAY)
    show(device, {32: -3, 34: -1, 52: 65535})

    site = await install(device)

    expected = {"pv1_current": -0.03, "pv_power": -10, "applied_power_limit": "unknown"}
    assert site.values(expected) == expected


async def test_grid_power_follows_the_meter_that_is_present(install):
    device = simulated(TL_M)
    show(device, {51: 800, 69: 0, 71: 0})
    site = await install(device)
    assert site.value("grid_power") == -800

    await showing(site, {69: 230, 71: 250})
    assert site.value("grid_power") == 250
    await showing(site, {12: 1 << 15})
    assert site.values(["grid_power", "problem"]) == {
        "grid_power": "unknown",
        "problem": "off",
    }
    # Older firmware has no warning for it. The port alone would miss half the house.
    await showing(site, {12: 0, 69: 0, 71: 0})
    await site.restart()
    assert site.value("grid_power") == "unknown"
    await showing(site, {48: 0, 51: 0})
    assert site.value("grid_power") == 0

    show(device, {48: 230, 51: 800})
    await site.set_options(grid_meter="internal", invert_grid_power=True)
    assert site.value("grid_power") == 800


async def test_a_tl_m_with_no_battery(install):
    device = simulated(TL_M, consumption=1015, house=House(capacity=0))
    site = await install(device)

    assert not [
        key
        for key in site.entities
        if key.startswith("battery_") and not site.entities[key].disabled
    ]
    assert site.value("grid_power") == site.value("load_power") == 1015
    with fails_with("no_battery"):
        await site.call("force_charge")
    with fails_with("not_supported"):
        await site.call("get_schedule")


@pytest.mark.parametrize("status", [0, 6, 7])
async def test_a_battery_that_drops_out_is_not_empty(install, status):
    site = await install(TL_M)

    show(site.device, {17: 0, 20: 0, 21: 0, 26: status})
    await site.reload()
    await asyncio.sleep(400)

    keys = ["battery_soc", "battery_voltage", "battery_soh"]
    assert site.values(keys) == dict.fromkeys(keys, "unknown")


@pytest.mark.parametrize(
    ("model", "words", "faults", "warnings"),
    [
        (TL_M, {10: 0x0100}, ["String 1 overcurrent"], []),
        (TL_M, {11: 1 << 13, 13: 1 << 2}, ["Grid frequency transient"], []),
        (TL_M, {28: 1 << 6}, ["BMS: cells out of balance"], []),
        (
            TL_M,
            {12: 1 << 3, 14: 1 << 8},
            [],
            ["Internal fan fault", "Clock not synchronised"],
        ),
        (TL_M, {10: 0x8000}, ["Unknown (alarms bit 31)"], []),
        (OLD, {11: 1 << 13}, ["Grid overload"], []),
        (
            OLD,
            {10: 0x0200, 55: 4},
            [],
            ["Battery converter cannot run", "Battery empty"],
        ),
        (OLD, {8: 4}, ["Insulation fault"], []),
        (OLD, {8: 1 << 13}, [], []),
        (OLD, {9: 1 << 13 | 1 << 11}, ["BMS alarm"], ["Wrong phase sequence"]),
    ],
)
async def test_faults_by_name(install, model, words, faults, warnings):
    device = simulated(model)
    show(device, words)

    site = await install(device)

    attributes = site.state("active_faults").attributes
    assert (attributes["faults"], attributes["warnings"]) == (faults, warnings)
    assert site.value("problem") == ("on" if faults else "off")


@pytest.mark.parametrize(("model", "address"), [(TL_M, 15), (OLD, 12)])
async def test_an_unlisted_state_leaves_the_rest_working(install, model, address):
    site = await install(model)

    show(site.device, {address: 99})
    await site.reload()
    site.house.consumption = 900
    await asyncio.sleep(7)

    assert site.value("status") == "unknown"
    assert site.state("status").attributes["code"] == 99
    assert site.value("load_power") == 900


@pytest.mark.parametrize("model", [TL_M, OLD, THREE_PLAY])
async def test_a_reply_of_zeros_is_not_believed(install, model):
    site = await install(simulated(model, sun=2000))

    await showing(site, dict.fromkeys(range(82), 0))

    assert site.value("pv_power") == site.value("status") == "unknown"


async def test_the_schedule_can_be_read_but_not_changed(install):
    device = simulated(TL_M)
    device.holding.update({100: 1 << 5 | 3 << 12, 117: 0x011E, 118: 0x0600, 119: 90})
    device.holding.update({64: 0x1200, 65: 0x162D, 60: 35, 133: 1 << 12})
    device.holding.update({61: 0x0D00, 62: 0x0E00, 63: 70})
    site = await install(device)

    schedule = await site.call("get_schedule")

    fields = ("kind", "slot", "start", "end", "enabled", "days", "target_soc", "export")
    assert schedule["slots"] == [
        dict(zip(fields, row, strict=False))
        for row in (
            ("charge", 1, "01:30", "06:00", True, "every_day", 90),
            ("charge", 2, "13:00", "14:00", False, "never", 70),
            ("discharge", 2, "18:00", "22:45", True, "weekend", 35, True),
        )
    ]
    with fails_with("schedule_not_writable"):
        await site.call("set_schedule", **schedule)
    assert not device.writes
