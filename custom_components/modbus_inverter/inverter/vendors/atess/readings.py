"""Measurements. The live ones lie in two blocks on every family."""

from collections.abc import Iterator

from ...common_points import total
from ...model.codecs import Custom, Named, s16, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, input_at, live
from .families import ALL, CENTRAL, HPS, INVERTERS, PBD, PCS, SOLAR, TL, Family
from .rows import AMPERES, CODE, FLAG, VOLTS, WATTS, Quantity, Row, input_points

_VARS = Quantity(Kind.REACTIVE_POWER, s16(100))
_VOLTAMPERES = Quantity(Kind.APPARENT_POWER, s16(100))
_HERTZ = Quantity(Kind.FREQUENCY, u16(0.01))
_CELSIUS = Quantity(Kind.TEMPERATURE, s16(0.1))
_FACTOR = Quantity(Kind.POWER_FACTOR, s16(0.001))
_KILOHMS = Quantity(Kind.MEASUREMENT, u16(0.1), unit="kΩ")
# Import is negative on a PCS. Reports on the HPS conflict, hence the invert option.
_IMPORTED = Quantity(Kind.POWER, s16(-100))
# The document does not say whether the negative half of the bus has a sign.
_MAGNITUDE = Quantity(Kind.VOLTAGE, Custom(1, lambda w: abs(s16(0.1).decode(w) or 0)))
_SOURCES = Quantity(Kind.ENUM, Named({0: "none", 1: "grid", 2: "generator"}))

_LIVE: list[Row] = [
    (1, ALL, "battery_voltage", VOLTS),
    (51, HPS, "pv_power", WATTS),
    (79, PCS, "ac_power", WATTS),
    (108, TL | PBD, "pv_power", WATTS),
    (113, PBD, "dc_output_power", WATTS),
    (158, HPS | TL, "ac_power", WATTS),
]
_MAIN: list[Row] = [
    (0, HPS | PBD, "pv1_voltage", VOLTS),
    (13, INVERTERS, "grid_voltage", VOLTS),
    (21, INVERTERS, "grid_frequency", _HERTZ),
    (30, INVERTERS, "inverter_temperature", _CELSIUS),
    (51, TL | PBD, "pv1_power", WATTS),
    (105, PBD, "pv2_voltage", VOLTS),
    (107, TL | PBD, "pv2_power", WATTS),
    (109, PBD, "dc_output_voltage", VOLTS),
    (114, PBD, "inverter_temperature", _CELSIUS),
    *((120 + n, PBD, f"pv{n}_voltage", VOLTS) for n in (3, 4, 5)),
    *((129 + n, PBD, f"pv{n}_power", WATTS) for n in (3, 4, 5)),
]
# Each is the first of three registers, one for each phase.
_PHASES: list[Row] = [
    (7, INVERTERS, "grid_current", AMPERES),
    (10, INVERTERS, "inductor_current", AMPERES),
    (53, INVERTERS, "load_current", AMPERES),
    (56, CENTRAL, "ac_voltage", VOLTS),
    (102, TL, "ac_voltage", VOLTS),
    (135, PCS, "ac_current", AMPERES),
    (154, PCS, "cp_current", AMPERES),
    (216, CENTRAL, "generator_current", AMPERES),
]
_PHASE_PAIRS = ("l1_l2", "l2_l3", "l3_l1")
_EXTRA: list[Row] = [
    (0, TL, "pv1_voltage", VOLTS),
    (3, SOLAR, "pv1_current", AMPERES),
    *((4 + i, INVERTERS, f"ac_voltage_{p}", VOLTS) for i, p in enumerate(_PHASE_PAIRS)),
    (14, INVERTERS, "grid_voltage_l2_l3", VOLTS),
    (15, INVERTERS, "grid_voltage_l3_l1", VOLTS),
    (16, INVERTERS, "ac_frequency", _HERTZ),
    (18, INVERTERS, "grid_apparent_power", _VOLTAMPERES),
    (20, INVERTERS, "grid_reactive_power", _VARS),
    (22, INVERTERS, "power_factor_sign_code", CODE),
    (23, INVERTERS, "power_factor", _FACTOR),
    (28, TL, "pv2_positive_insulation", _KILOHMS),
    (29, TL, "pv2_negative_insulation", _KILOHMS),
    (31, CENTRAL, "buck_temperature", _CELSIUS),
    (32, CENTRAL, "inductor_temperature", _CELSIUS),
    (33, CENTRAL, "buck_inductor_temperature", _CELSIUS),
    (34, TL, "dc_heat_sink_temperature", _CELSIUS),
    (35, CENTRAL, "transformer_temperature", _CELSIUS),
    (37, TL, "balancer_current", AMPERES),
    (38, SOLAR, "pv1_positive_insulation", _KILOHMS),
    (39, SOLAR, "pv1_negative_insulation", _KILOHMS),
    (40, CENTRAL | PBD, "battery_positive_insulation", _KILOHMS),
    (41, CENTRAL | PBD, "battery_negative_insulation", _KILOHMS),
    (42, CENTRAL, "ground_fault_current_1", AMPERES),
    (43, CENTRAL, "ground_fault_current_2", AMPERES),
    (44, TL, "efficiency", Quantity(Kind.PERCENT, u16(0.1))),
    (45, ALL, "self_test_time", Quantity(Kind.SECONDS, u16())),
    (46, ALL, "average_cell_voltage", Quantity(Kind.VOLTAGE, s16(0.001))),
    (48, INVERTERS, "load_apparent_power", _VOLTAMPERES),
    (50, INVERTERS, "load_reactive_power", _VARS),
    (52, INVERTERS, "load_power_factor", _FACTOR),
    (59, TL | PCS | PBD, "dc_bus_voltage", VOLTS),
    (60, TL | PCS, "dc_bus_positive_voltage", VOLTS),
    (61, TL | PCS, "dc_bus_negative_voltage", _MAGNITUDE),
    (76, SOLAR, "pv1_inductor_current", AMPERES),
    (77, TL | PBD, "pv2_inductor_current", AMPERES),
    (78, PCS, "apparent_power", _VOLTAMPERES),
    (80, PCS, "reactive_power", _VARS),
    (81, CENTRAL, "bypass_frequency", _HERTZ),
    (105, TL, "pv2_voltage", VOLTS),
    (106, TL | PBD, "pv2_current", AMPERES),
    (110, PBD, "dc_output_current", AMPERES),
    (111, PBD, "dc_output_inductor_current_1", AMPERES),
    (112, PBD, "dc_output_inductor_current_2", AMPERES),
    (115, PBD, "dc_output_temperature", _CELSIUS),
    (116, PBD, "pv_inductor_temperature", _CELSIUS),
    (117, PBD, "dc_output_inductor_temperature", _CELSIUS),
    (118, PBD, "dc_bus_positive_insulation", _KILOHMS),
    (119, PBD, "dc_bus_negative_insulation", _KILOHMS),
    *((123 + n, PBD, f"pv{n}_current", AMPERES) for n in (3, 4, 5)),
    *((126 + n, PBD, f"pv{n}_inductor_current", AMPERES) for n in (3, 4, 5)),
    (138, TL, "battery_inductor_current", AMPERES),
    (140, HPS, "thyristor_temperature", _CELSIUS),
    (141, TL, "battery_cycles", Quantity(Kind.MEASUREMENT, u16())),
    (143, ALL, "parallel_group_code", CODE),
    (150, PBD, "pcs_charge_power", WATTS),
    (151, PBD, "pcs_output_power", WATTS),
    (153, TL, "charge_power_available", WATTS),
    (157, PCS, "cp_power", WATTS),
    # The document gives both in kW.
    (159, HPS | TL, "reactive_power", _VARS),
    (160, HPS | TL, "apparent_power", _VOLTAMPERES),
    (161, CENTRAL, "bypass_type_code", CODE),
    (219, CENTRAL, "generator_apparent_power", _VOLTAMPERES),
    (220, CENTRAL, "generator_power", WATTS),
    (221, CENTRAL, "generator_reactive_power", _VARS),
    (229, PCS, "cp_power_limit", WATTS),
    (230, PCS, "charge_power_available", WATTS),
    (231, PCS, "discharge_power_available", WATTS),
    (232, PCS, "ev_charger_power_available", WATTS),
    (233, HPS, "generator_power_demand", WATTS),
    (234, HPS, "start_requested", FLAG),
    (238, TL, "generator_voltage", VOLTS),
    (250, CENTRAL, "bypass_cabinet_present", FLAG),
    (252, CENTRAL, "ac_source_power", _IMPORTED),
    (257, PCS, "rectifier_power", WATTS),
    (258, PCS, "rectifier_power_demand", WATTS),
]
_BATTERY_ON_PORT: list[Row] = [
    (2, ALL, "battery_current", AMPERES),
    (17, ALL, "battery_power", WATTS),
]
# With a PBD, the DC port of a PCS carries the battery and the PV together.
_BATTERY_BESIDE_PBD: list[Row] = [
    (162, PCS, "battery_current", AMPERES),
    (228, PCS, "battery_power", WATTS),
]
_PORT_BESIDE_PBD: list[Row] = [
    (2, PCS, "dc_port_current", AMPERES),
    (17, PCS, "dc_port_power", WATTS),
]
_PBD_POWER: Row = (152, PCS, "pbd_power", WATTS)
_AC_SOURCE: Row = (251, CENTRAL, "ac_source", _SOURCES)
_AT_THE_UNIT: list[Row] = [
    (19, INVERTERS, "grid_power", _IMPORTED),
    (49, INVERTERS, "load_power", WATTS),
]
_AT_THE_METER: list[Row] = [
    (239, HPS, "non_critical_load_power", WATTS),
    (249, HPS, "external_meter_power", WATTS),
]
_BEHIND_THE_METER: list[Row] = [
    (19, HPS, "bypass_power", _IMPORTED),
    (49, HPS, "critical_load_power", WATTS),
]
# What one model has beyond its family.
_MODEL_ROWS: dict[str, list[Row]] = {
    "PCS50TL": [
        (144, PCS, "battery_inductor_current_1", AMPERES),
        (145, PCS, "battery_inductor_current_2", AMPERES),
        (146, PCS, "dc_bus_current", AMPERES),
        (147, PCS, "battery_converter_temperature", _CELSIUS),
        (148, PCS, "balancer_temperature", _CELSIUS),
    ],
    "HPS40KTL": [
        (236, TL, "positive_insulation", _KILOHMS),
        (237, TL, "negative_insulation", _KILOHMS),
    ],
}


def _site_points(family: Family, *, with_meter: bool) -> Iterator[Point]:
    """Declare the power of the grid and the house."""
    if not with_meter:
        yield from input_points(family, _AT_THE_UNIT, Show.MAIN, Tier.LIVE)
        yield from input_points(family, _AT_THE_METER)
        return
    # The unit's grid port also feeds the non-critical loads, which only the meter sees.
    rows = [*_AT_THE_METER, *_BEHIND_THE_METER]
    yield from input_points(family, rows, tier=Tier.LIVE)
    # No source gives the meter's sign. It is taken to be that of the grid port.
    yield live("grid_power", Kind.POWER, input_at(249, _IMPORTED.codec))
    loads = Derived(["critical_load_power", "non_critical_load_power"], total)
    yield Point("load_power", Kind.POWER, loads, Show.MAIN)


def reading_points(
    family: Family, model: str, *, with_pbd: bool, with_meter: bool
) -> Iterator[Point]:
    """Declare the measurements."""
    battery = _BATTERY_BESIDE_PBD if with_pbd else _BATTERY_ON_PORT
    yield from input_points(family, [*_LIVE, *battery], Show.MAIN, Tier.LIVE)
    yield from input_points(family, _MAIN, Show.MAIN)
    yield from input_points(family, [*_EXTRA, *_MODEL_ROWS.get(model, ())])
    yield from input_points(family, _PORT_BESIDE_PBD if with_pbd else ())
    # These are live because a running battery command depends on them.
    watched = [_AC_SOURCE, _PBD_POWER] if with_pbd else [_AC_SOURCE]
    yield from input_points(family, watched, tier=Tier.LIVE)
    yield from _site_points(family, with_meter=with_meter)
    for first, families, key, quantity in _PHASES:
        rows = ((first + i, families, f"{key}_l{i + 1}", quantity) for i in range(3))
        yield from input_points(family, rows)
    ambient = input_at(36, _CELSIUS.codec)
    yield Point("ambient_temperature", Kind.TEMPERATURE, ambient, never_zero=True)
