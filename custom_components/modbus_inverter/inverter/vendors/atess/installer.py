"""Protection and commissioning settings. Without installer access they are sensors."""

from collections.abc import Iterator

from ...model.codecs import u16
from ...model.controls import Access, Range
from ...model.kinds import Kind
from ...model.points import Point
from .families import ALL, CENTRAL, HPS, INVERTERS, PBD, PCS, SOLAR, TL, Family
from .rows import (
    PERCENTAGE,
    SWITCH,
    Quantity,
    Row,
    at_least,
    at_most,
    holding_points,
    ranged,
)

_DC_VOLTS = at_most(Kind.VOLTAGE, 0.1, 200, 1000)
_DC_AMPERES = at_most(Kind.CURRENT, 1, 0, 500)
_RAMP = at_most(Kind.MEASUREMENT, 1, 0, 1000, "%/min")
_DERATING_START = ranged(Kind.VOLTAGE, 1, 0, 1000, below="overvoltage_derating_end")
_DERATING_END = ranged(Kind.VOLTAGE, 1, 0, 1000, above="overvoltage_derating_start")
# Some grid codes start and recover at the same frequency.
_DROOP_START = Quantity(
    Kind.FREQUENCY,
    u16(0.01),
    Range(45, 55, 0.01, above=[("frequency_derating_recovery", 0)]),
)
_DROOP_RECOVERY = _DROOP_START._replace(
    control=Range(45, 55, 0.01, below=[("frequency_derating_start", 0)])
)
_RIDE_THROUGH_TIME = ranged(Kind.MILLISECONDS, 2, 0, 10_000)
_MINIMUM_INSULATION = at_least(Kind.MEASUREMENT, 0.1, 10, 2000, "kΩ")
_NOMINAL_VOLTS = Quantity(Kind.VOLTAGE, u16(), Range(380, 400, 20))
_NOMINAL_HERTZ = Quantity(Kind.FREQUENCY, u16(), Range(50, 60, 10))


def _up_to(highest: int) -> Quantity:
    return ranged(Kind.PLAIN, 1, 0, highest)


def _window(
    address: int, families: Family, name: str, kind: Kind, *steps: float
) -> list[Row]:
    """Return the rows of an upper limit and the lower one after it."""
    scale, lowest, highest = steps
    upper = f"{name}_upper_limit"
    lower = f"{name}_lower_limit"
    return [
        (address, families, upper, at_most(kind, scale, lowest, highest, above=lower)),
        (
            address + 1,
            families,
            lower,
            at_least(kind, scale, lowest, highest, below=upper),
        ),
    ]


_PROTECTION: list[Row] = [
    (1, INVERTERS, "islanding_protection_level", _up_to(9)),
    (2, INVERTERS, "grid_management", SWITCH),
    (3, INVERTERS, "ground_fault_detection", SWITCH),
    (4, INVERTERS, "residual_current_detection", SWITCH),
    (5, ALL, "insulation_test", SWITCH),
    (7, INVERTERS, "dc_grounded", SWITCH),
    (15, INVERTERS, "fuse_protection", SWITCH),
    (20, ALL, "insulation_lower_limit", _MINIMUM_INSULATION),
    (50, SOLAR, "pv_voltage_upper_limit", _DC_VOLTS),
    *_window(51, INVERTERS, "grid_voltage", Kind.VOLTAGE, 0.1, 160, 550),
    *_window(53, INVERTERS, "grid_frequency", Kind.FREQUENCY, 0.01, 45, 65),
    (55, INVERTERS, "ac_current_upper_limit", at_most(Kind.CURRENT, 0.1, 1, 2000)),
    *_window(68, PBD, "dc_output_voltage", Kind.VOLTAGE, 0.1, 200, 1000),
    (70, PBD, "pv_current_upper_limit", _DC_AMPERES),
    (71, PBD, "pv_inductor_upper_limit", _DC_AMPERES),
    (72, PBD, "dc_output_inductor_upper_limit", _DC_AMPERES),
    (73, PBD, "dc_output_current_upper_limit", _DC_AMPERES),
    (342, HPS, "dc_contactor_check", SWITCH),
]
_GRID_CODE: list[Row] = [
    (9, INVERTERS, "ride_through", SWITCH),
    (48, INVERTERS, "nominal_ac_voltage", _NOMINAL_VOLTS),
    (49, INVERTERS, "nominal_ac_frequency", _NOMINAL_HERTZ),
    (56, ALL, "self_test_duration", ranged(Kind.SECONDS, 1, 0, 1000)),
    (79, PCS, "frequency_shift_code", _up_to(2)),
    (265, HPS, "european_grid_code", SWITCH),
    (266, HPS, "reduction_factor", SWITCH),
    (267, HPS, "reactive_lock", SWITCH),
    (268, HPS, "overfrequency_response_code", _up_to(2)),
    (269, HPS, "underfrequency_response_code", _up_to(2)),
    (270, HPS, "grid_response_time", ranged(Kind.SECONDS, 1, 0, 1000)),
    (271, HPS, "power_rise_rate", _RAMP),
    (272, HPS, "power_fall_rate", _RAMP),
    (273, HPS, "overvoltage_derating", SWITCH),
    (274, HPS, "overvoltage_derating_start", _DERATING_START),
    (275, HPS, "overvoltage_derating_end", _DERATING_END),
    *((379 + n, INVERTERS, f"ride_through_{n}_level", PERCENTAGE) for n in range(1, 5)),
    *(
        (383 + n, INVERTERS, f"ride_through_{n}_time", _RIDE_THROUGH_TIME)
        for n in range(1, 5)
    ),
    (501, INVERTERS, "frequency_derating_start", _DROOP_START),
    (502, INVERTERS, "frequency_derating_recovery", _DROOP_RECOVERY),
]
_PLANT: list[Row] = [
    (12, INVERTERS, "manual_adjustment", SWITCH),
    (13, INVERTERS, "bypass_cabinet_enabled", SWITCH),
    (24, ALL, "parallel_operation", SWITCH),
    (29, CENTRAL, "forced_off_grid", SWITCH),
    (32, ALL, "ems_control", SWITCH),
    (36, PCS, "dc_source_mode", SWITCH),
    (38, CENTRAL, "parallel_redundancy", SWITCH),
    (42, ALL, "parallel_group", _up_to(100)),
    (45, PCS, "pbd_count", _up_to(100)),
    (57, SOLAR, "shadow_voltage_step", ranged(Kind.VOLTAGE, 0.1, 0.1, 15)),
    (60, SOLAR, "pv_start_voltage", ranged(Kind.VOLTAGE, 0.1, 300, 850)),
    *_window(61, SOLAR, "mppt_voltage", Kind.VOLTAGE, 0.1, 300, 1500),
    (63, SOLAR, "pv_start_power", ranged(Kind.POWER, 100, 0, 50_000)),
    (74, PCS | TL, "dc_voltage_reference", ranged(Kind.VOLTAGE, 1, 0, 800)),
    (77, CENTRAL, "parallel_count", _up_to(255)),
    (128, PBD, "start_voltage_difference", ranged(Kind.VOLTAGE, 1, 0, 200)),
    (129, PCS, "dc_soft_start", SWITCH),
    (205, HPS, "meter_ct_ratio", _up_to(65535)),
    (249, HPS, "external_meter_enabled", SWITCH),
]
_BATTERY: list[Row] = [
    (14, ALL, "bms_communication", SWITCH),
    (150, ALL, "charge_saturation", _up_to(10)),
    (151, ALL, "battery_group_count", _up_to(100)),
    (152, ALL, "battery_cell_count", _up_to(50_000)),
    (153, ALL, "battery_amp_hours", ranged(Kind.MEASUREMENT, 1, 0, 50_000, "Ah")),
    (176, CENTRAL, "judge_battery_by_voltage", SWITCH),
]


def installer_points(family: Family) -> Iterator[Point]:
    """Declare the settings that need installer access."""
    rows = (*_PROTECTION, *_GRID_CODE, *_PLANT, *_BATTERY)
    return holding_points(family, rows, access=Access.INSTALLER)
