"""The older Storage 1Play (firmware ABH1002), whose map shares little with the TL M."""

from collections.abc import Iterator

from ...common_points import total
from ...link import Table
from ...model.codecs import Named, OnOff, bms_limit, s16, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, bit_at, input_at, live, setting
from . import codes, storage
from .families import Model
from .protocol import STRATEGIES
from .storage import Row

_PHASES = {0: "single_phase", 1: "phase_r", 2: "phase_s", 3: "phase_t"}

_READINGS: tuple[Row, ...] = (
    ("phase_role", Kind.ENUM, 13, Named(_PHASES)),
    ("pv1_current", Kind.CURRENT, 24, s16(0.01)),
    ("backup_voltage", Kind.VOLTAGE, 26, u16()),
    ("backup_current", Kind.CURRENT, 27, s16(0.01)),
    ("backup_frequency", Kind.FREQUENCY, 28, u16(0.01)),
    ("backup_reactive_power", Kind.REACTIVE_POWER, 30, s16()),
    ("grid_voltage", Kind.VOLTAGE, 34, u16()),
    ("grid_port_current", Kind.CURRENT, 35, s16(0.01)),
    ("grid_frequency", Kind.FREQUENCY, 36, u16(0.01)),
    ("grid_port_reactive_power", Kind.REACTIVE_POWER, 38, s16()),
    ("dc_bus_voltage", Kind.VOLTAGE, 39, u16()),
    ("heat_sink_temperature", Kind.TEMPERATURE, 40, s16(0.1)),
    # A real unit with no probe gives -20.0 °C.
    ("probe_temperature", Kind.TEMPERATURE, 42, s16(0.1, missing=[-200])),
    ("residual_current", Kind.LEAKAGE, 48, u16()),
    ("digital_input_1", Kind.FLAG, 49, OnOff()),
    ("digital_input_2", Kind.FLAG, 50, OnOff()),
    ("grid_port_power_factor", Kind.POWER_FACTOR, 54, s16(0.001)),
    ("stop_code_1", Kind.PLAIN, 56, u16()),
    ("stop_code_2", Kind.PLAIN, 57, u16()),
    ("power_reduction_reason", Kind.ENUM, 59, Named(codes.OLD_REDUCTION_REASONS)),
    ("power_reduction_code", Kind.PLAIN, 59, u16()),
    ("applied_power_limit", Kind.PERCENT, 60, s16(0.1)),
    ("reactive_control_mode", Kind.ENUM, 61, Named(codes.REACTIVE_MODES)),
    ("reactive_control_code", Kind.PLAIN, 61, u16()),
)
_BATTERY_READINGS: tuple[Row, ...] = (
    ("bms_charge_current_limit", Kind.CURRENT, 19, bms_limit(0.01)),
    ("bms_discharge_current_limit", Kind.CURRENT, 20, bms_limit(0.01)),
    ("battery_temperature", Kind.TEMPERATURE, 22, s16(0.1)),
    ("bms_charge_voltage_limit", Kind.VOLTAGE, 52, s16(0.1)),
    ("bms_discharge_voltage_limit", Kind.VOLTAGE, 53, s16(0.1)),
)
_SETTINGS: tuple[Row, ...] = (
    ("operating_mode", Kind.ENUM, 122, Named(STRATEGIES)),
    ("configured_export_limit", Kind.POWER, 129, s16()),
)
_BATTERY_SETTINGS: tuple[Row, ...] = (
    ("max_charge_current", Kind.CURRENT, 116, u16()),
    ("max_soc", Kind.PERCENT, 123, u16()),
    ("grid_charge_soc", Kind.PERCENT, 124, u16()),
    ("min_soc", Kind.PERCENT, 125, u16()),
    ("shutdown_soc", Kind.PERCENT, 126, u16()),
    ("restart_soc", Kind.PERCENT, 127, u16()),
    ("configured_grid_charge_limit", Kind.POWER, 128, u16()),
)


def old_1play_points(model: Model) -> Iterator[Point]:
    """Declare the measurements and settings."""
    yield live("pv1_voltage", Kind.VOLTAGE, input_at(23, u16()))
    yield live("pv_power", Kind.POWER, input_at(25, u16()))
    yield live("load_power", Kind.POWER, input_at(29, s16()))
    # The powers of one capture add up only if the register counts export as positive.
    yield live("grid_power", Kind.POWER, input_at(37, s16(-1)))
    output = Derived(
        ["load_power", "grid_power"], lambda load, grid: total(load, -grid)
    )
    yield Point("ac_power", Kind.POWER, output, Show.MAIN)
    yield from storage.energy_points(model)
    faults = {8: codes.OLD_CODE_1, 9: codes.OLD_CODE_2, 55: codes.OLD_CODE_3}
    faults |= {10: codes.OLD_ALARMS} | storage.bms_faults(model, 47)
    yield from storage.state_points(12, codes.OLD_STATES, faults)
    yield storage.temperature_point(41)
    yield from storage.insulation_points(43)
    yield from storage.readings(_READINGS)
    yield from storage.configured(_SETTINGS)
    for key, bit in (("backup_configured", 1), ("charge_priority", 4)):
        yield setting(key, Kind.FLAG, bit_at(Table.HOLDING, 132, bit), None)
    if model.has_battery:
        yield from storage.battery_points(14, status=21)
        yield from storage.site_points(storage.OLD_HIGHEST_POWER)
        yield from storage.readings(_BATTERY_READINGS)
        yield from storage.configured(_BATTERY_SETTINGS)
