"""The Storage 1Play TL M. Its live values are one read, of input registers 10–79."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...common_points import clock_points, total
from ...identity import Setup
from ...link import Table
from ...model.codecs import Clock, Custom, Named, OnOff, bms_limit, s16, u16
from ...model.kinds import Kind
from ...model.points import (
    Derived,
    Point,
    Show,
    Tier,
    bit_at,
    holding_at,
    input_at,
    live,
    setting,
)
from . import codes, storage
from .families import Model
from .storage import Row

GRID_METER = "grid_meter"
GRID_METERS = ("auto", "external", "internal")
LEAD_ACID = 1
# Each battery type has its own current settings, and the other type's are unused.
LEAD_ACID_CURRENTS = {"charge": 80, "discharge": 81}
BMS_CURRENTS = {"charge": 86, "discharge": 142}
HIGHEST_EXPORT = 32_000
HIGHEST_GRID_CHARGE = 18_000
_METER_SEEN = "external_meter_seen"
_MODES = {0: "stand_alone", 1: "self_consumption", 2: "ups"}
_LAST_OF_METER = 72
_LAST_OF_SITE = 79

_READINGS: tuple[Row, ...] = (
    ("stop_reason", Kind.ENUM, 9, Named(codes.STOP_REASONS)),
    ("connection_countdown", Kind.SECONDS, 16, u16()),
    ("reactive_power", Kind.REACTIVE_POWER, 38, s16()),
    ("power_factor", Kind.POWER_FACTOR, 39, s16(0.001)),
    ("applied_power_limit", Kind.PERCENT, 40, s16(0.1)),
    ("power_reduction_reason", Kind.ENUM, 41, Named(codes.REDUCTION_REASONS)),
    ("reactive_control_mode", Kind.ENUM, 42, Named(codes.REACTIVE_MODES)),
    ("backup_voltage", Kind.VOLTAGE, 43, u16()),
    ("backup_current", Kind.CURRENT, 44, s16(0.01)),
    ("backup_frequency", Kind.FREQUENCY, 45, s16(0.01)),
    ("backup_power", Kind.POWER, 46, s16()),
    ("backup_reactive_power", Kind.REACTIVE_POWER, 47, s16()),
    ("grid_port_current", Kind.CURRENT, 49, s16(0.01)),
    ("grid_frequency", Kind.FREQUENCY, 50, s16(0.01)),
    ("grid_port_reactive_power", Kind.REACTIVE_POWER, 52, s16()),
    ("grid_port_power_factor", Kind.POWER_FACTOR, 53, s16(0.001)),
    ("dc_bus_voltage", Kind.VOLTAGE, 54, u16()),
    # Reserved in the vendor's PDF, but in the unit's own list and seen live.
    ("battery_converter_temperature", Kind.TEMPERATURE, 55, s16(0.1)),
    ("heat_sink_temperature", Kind.TEMPERATURE, 56, s16(0.1)),
    # Firmware before P counts in 1 mA, and nothing tells the firmware.
    ("residual_current", Kind.LEAKAGE, 61, u16(0.1)),
    ("drm_input", Kind.FLAG, 64, OnOff()),
    ("digital_input_2", Kind.FLAG, 65, OnOff()),
    ("digital_input_3", Kind.FLAG, 66, OnOff()),
    ("meter_frequency", Kind.FREQUENCY, 70, s16(0.1)),
    ("meter_reactive_power", Kind.REACTIVE_POWER, 72, s16()),
    ("ev_charger_power", Kind.POWER, 80, s16()),
)
_BATTERY_READINGS: tuple[Row, ...] = (
    ("bms_charge_voltage_limit", Kind.VOLTAGE, 22, s16(0.1)),
    ("bms_discharge_voltage_limit", Kind.VOLTAGE, 23, s16(0.1)),
    ("bms_charge_current_limit", Kind.CURRENT, 24, bms_limit(0.01)),
    ("bms_discharge_current_limit", Kind.CURRENT, 25, bms_limit(0.01)),
    ("battery_temperature", Kind.TEMPERATURE, 27, s16(0.1)),
    ("discharge_limited_by", Kind.ENUM, 29, Named(codes.BATTERY_LIMITS)),
    ("battery_terminal_voltage", Kind.VOLTAGE, 30, s16(0.1)),
    # What their bits mean depends on the battery's maker.
    ("bms_warning_bits", Kind.PLAIN, 73, u16()),
    ("bms_error_bits", Kind.PLAIN, 74, u16()),
    ("bms_fault_bits", Kind.PLAIN, 75, u16()),
    ("bms_protection_bits", Kind.PLAIN, 76, u16()),
    ("charge_limited_by", Kind.ENUM, 77, Named(codes.BATTERY_LIMITS)),
)
_SETTINGS: tuple[Row, ...] = (
    ("operating_mode", Kind.ENUM, 122, Named(_MODES)),
    ("configured_export_limit", Kind.POWER, 129, u16()),
)
_BATTERY_SETTINGS: tuple[Row, ...] = (
    ("configured_battery_export_limit", Kind.POWER, 58, u16()),
    ("battery_type_code", Kind.PLAIN, 89, u16()),
    ("max_soc", Kind.PERCENT, 123, u16()),
    ("grid_charge_soc", Kind.PERCENT, 124, u16()),
    ("min_soc", Kind.PERCENT, 125, u16()),
    ("shutdown_soc", Kind.PERCENT, 126, u16()),
    ("restart_soc", Kind.PERCENT, 127, u16()),
    ("configured_grid_charge_limit", Kind.POWER, 128, u16()),
    ("recovery_soc", Kind.PERCENT, 130, u16()),
    ("battery_capacity", Kind.CAPACITY, 131, u16(0.1, missing=[0])),
)
_FLAGS = {
    "fan_test_running": (Table.INPUT, 8, 8),
    "fan_test_done": (Table.INPUT, 8, 9),
    "backup_output_live": (Table.INPUT, 8, 14),
    "backup_configured": (Table.HOLDING, 132, 1),
    "export_before_charging": (Table.HOLDING, 132, 12),
    "peak_shaving_configured": (Table.HOLDING, 132, 14),
}
_BATTERY_FLAGS = {
    "bms_stops_charge": (Table.INPUT, 68, 0),
    "bms_stops_discharge": (Table.INPUT, 68, 1),
    "bms_forces_charge": (Table.INPUT, 68, 2),
    "battery_calibrating": (Table.INPUT, 68, 3),
    "low_level_forces_charge": (Table.INPUT, 68, 4),
    "bms_calibration_allowed": (Table.HOLDING, 132, 0),
}


def has_meter_registers(model: Model) -> bool:
    """Tell whether the firmware reports an external meter."""
    return model.last_input >= _LAST_OF_METER


def tl_m_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare what this firmware has."""
    for point in _all_points(setup, model):
        at = point.register
        if not (at and at.table is Table.INPUT and at.address > model.last_input):
            yield point


def _all_points(setup: Setup, model: Model) -> Iterator[Point]:
    yield from _pv(model)
    yield from _grid(setup, model)
    yield from _load(model)
    yield from storage.energy_points(model)
    faults = {
        10: codes.TL_M_ALARMS,
        12: codes.TL_M_CODE_1,
        13: codes.TL_M_CODE_2,
        14: codes.TL_M_CODE_3,
    }
    faults |= storage.bms_faults(model, 28)
    yield from storage.state_points(15, codes.TL_M_STATES, faults)
    yield storage.temperature_point(57)
    yield from storage.insulation_points(59)
    yield from storage.readings(_READINGS)
    yield from storage.configured(_SETTINGS)
    yield from clock_points(setup.now, input_at(0, Clock()))
    if model.has_battery:
        yield from storage.battery_points(17, status=26)
        yield from storage.readings(_BATTERY_READINGS)
        yield from storage.configured(_BATTERY_SETTINGS)
        yield from _max_currents()
        warnings = input_at(14, Custom(1, any), codes.GENERATOR_WARNINGS)
        yield live("generator_warning", Kind.FLAG, warnings, Show.NEVER)
        yield from storage.site_points(HIGHEST_EXPORT, "generator_warning")
    for key, place in (_FLAGS | (_BATTERY_FLAGS if model.has_battery else {})).items():
        tier = Tier.LIVE if place[0] is Table.INPUT else Tier.SETTING
        yield Point(key, Kind.FLAG, bit_at(*place), tier=tier)


def _max_currents() -> Iterator[Point]:
    for direction in BMS_CURRENTS:
        addresses = {
            f"lead_acid_{direction}_setting": LEAD_ACID_CURRENTS[direction],
            f"bms_{direction}_setting": BMS_CURRENTS[direction],
        }
        for key, address in addresses.items():
            yield setting(
                key, Kind.CURRENT, holding_at(address, u16()), None, Show.NEVER
            )
        in_use = Derived(
            ["battery_type_code"],
            lambda code, lead_acid, bms: lead_acid if code == LEAD_ACID else bms,
            list(addresses),
        )
        yield Point(f"max_{direction}_current", Kind.CURRENT, in_use, decimals=0)


def _pv(model: Model) -> Iterator[Point]:
    for name, address in (("pv1", 31), ("pv2", 34)):
        yield live(
            f"{name}_voltage", Kind.VOLTAGE, input_at(address, u16()), Show.EXTRA
        )
        yield Point(f"{name}_current", Kind.CURRENT, input_at(address + 1, s16(0.01)))
        yield live(f"{name}_power", Kind.POWER, input_at(address + 2, u16()))
    yield live("external_pv_power", Kind.POWER, input_at(79, u16()), Show.EXTRA)
    parts = ["pv1_power", "pv2_power"]
    parts += ["external_pv_power"] if model.last_input >= _LAST_OF_SITE else []
    yield Point("pv_power", Kind.POWER, Derived(parts, total), Show.MAIN)


def _grid(setup: Setup, model: Model) -> Iterator[Point]:
    yield live("ac_power", Kind.POWER, input_at(37, s16()))
    yield live("grid_voltage", Kind.VOLTAGE, input_at(48, u16()))
    # The internal meter counts export as positive, and the external one import.
    yield live("grid_port_import", Kind.POWER, input_at(51, s16(-1)), Show.EXTRA)
    yield live("meter_voltage", Kind.VOLTAGE, input_at(69, u16()), Show.EXTRA)
    yield live("meter_power", Kind.POWER, input_at(71, s16()), Show.EXTRA)
    lost = bit_at(Table.INPUT, 12, codes.METER_LOST_BIT)
    yield live("meter_lost", Kind.FLAG, lost, Show.NEVER)
    choice = setup.options.get(GRID_METER)
    source = Derived(["grid_port_import"], total)
    if has_meter_registers(model) and choice != "internal":
        inputs = ["meter_power", "meter_voltage", "meter_lost"]
        source = Derived(
            [*inputs, "grid_port_import", "grid_voltage"],
            partial(_grid_power, setup.learned, choice == "external"),
        )
    yield Point("grid_power", Kind.POWER, source, Show.MAIN)


def _grid_power(
    learned: dict[str, Any],
    expects_meter: bool,
    meter: float,
    meter_volts: float,
    meter_lost: bool,
    port: float,
    port_volts: float,
) -> float | None:
    """Follow the external meter if there is one. The port misses loads beside it."""
    if meter_volts and not meter_lost:
        learned[_METER_SEEN] = True
        return meter
    if not (port_volts or port):
        # A power cut also silences the meter.
        return 0
    return None if meter_lost or expects_meter or learned.get(_METER_SEEN) else port


def _load(model: Model) -> Iterator[Point]:
    yield live("total_load", Kind.POWER, input_at(78, u16()), Show.NEVER)
    source = Derived(["ac_power", "grid_power"], _balance)
    if model.last_input >= _LAST_OF_SITE:
        source = Derived(
            ["total_load", "ac_power", "grid_power", "external_pv_power"],
            # Firmware from before this register may answer it with zero.
            lambda reported, *flows: reported or _balance(*flows),
        )
    yield Point("load_power", Kind.POWER, source, Show.MAIN)


def _balance(*flows: float) -> float:
    return max(total(*flows), 0)
