"""The settings that an owner uses."""

from collections.abc import Callable, Iterator
from datetime import datetime

from ...common_points import clock_points
from ...control.session import Session
from ...errors import InvalidRequestError
from ...model.codecs import Clock, OnOff, u16
from ...model.controls import Choice, Range, Toggle
from ...model.kinds import Kind
from ...model.points import Point, Show, holding_at
from ...model.values import Value
from .families import ALL, CENTRAL, HPS, INVERTERS, PBD, PCS, TL, Family
from .rows import (
    FLAG,
    KILOWATTS,
    PERCENTAGE,
    SWITCH,
    Quantity,
    Row,
    holding_points,
    one_of,
    ranged,
)

WORK_MODE = 26
CONSTANT_DISCHARGE, FORCED_CHARGE = 8, 9
_TL_MODES = {
    0: "load_first",
    1: "battery_first",
    2: "economic",
    3: "peak_shaving",
    4: "time_schedule",
    5: "manual_dispatch",
    6: "battery_protection",
    7: "backup",
    CONSTANT_DISCHARGE: "constant_discharge",
    FORCED_CHARGE: "forced_charge",
}
_MODES = _TL_MODES | {
    10: "smart_meter",
    11: "battery_smart_meter",
    12: "grid_access_control",
}
# The forced modes belong to the battery commands, which end them. 12 is custom-built.
_NOT_OFFERED = (CONSTANT_DISCHARGE, FORCED_CHARGE, 12)
_REACTIVE_MODES = {1: "fixed_power_factor", 2: "curve", 3: "fixed_reactive_power"}
_POWER_FACTORS = {"fixed_power_factor": range(252, 253), "curve": range(258, 263)}
_DIRECTION = one_of({0: "lagging", 1: "leading"})
_CURRENT_LIMIT = ranged(Kind.CURRENT, 0.1, 0, 1000)
# The document gives these no range, so they take that of the other power limits.
_FINE_KILOWATTS = ranged(Kind.POWER, 100, 0, 500_000)


def _ceiling(floor: str) -> Quantity:
    """Describe an upper level. Firmware that lacks it reads zero, which is no limit."""
    control = Range(1, 100, above=[(floor, 1)])
    return Quantity(Kind.PERCENT, u16(missing=[0]), control)


def _floor(ceiling: str) -> Quantity:
    return ranged(Kind.PERCENT, 1, 0, 100, below=ceiling)


async def _check_power_factors(session: Session, mode: Value) -> None:
    # With factors of zero, a real HPS put out a large reactive power within seconds.
    span = _POWER_FACTORS.get(str(mode))
    if span and not all(await session.read(span.start, len(span))):
        raise InvalidRequestError("power_factor_unset")


async def _set_reactive_control(session: Session, on: bool) -> None:
    if on:
        await _check_power_factors(session, await session.get("reactive_mode"))
    await session.write_value_if_changed("reactive_control", on)


async def _set_reactive_mode(session: Session, mode: str) -> None:
    if await session.get("reactive_control"):
        await _check_power_factors(session, mode)
    await session.write_value_if_changed("reactive_mode", mode)


_REACTIVE_CONTROL = FLAG._replace(control=Toggle(write=_set_reactive_control))
_REACTIVE_MODE = one_of(_REACTIVE_MODES)._replace(
    control=Choice(
        ["fixed_power_factor", "fixed_reactive_power"], write=_set_reactive_mode
    )
)
_EVERYDAY: list[Row] = [
    (0, ALL, "running", SWITCH),
    (16, INVERTERS, "anti_backflow", SWITCH),
    (WORK_MODE, CENTRAL, "work_mode", one_of(_MODES, only_shown=_NOT_OFFERED)),
    (WORK_MODE, TL, "work_mode", one_of(_TL_MODES, only_shown=_NOT_OFFERED)),
    (47, CENTRAL, "min_soc", _floor("max_soc")),
    (58, ALL, "power_limit", ranged(Kind.PERCENT, 1, 0, 120)),
    (65, INVERTERS, "grid_power_limit", KILOWATTS),
    (75, TL, "max_soc", _ceiling("min_soc")),
    (76, TL, "min_soc", _floor("max_soc")),
    (154, ALL, "max_charge_current", _CURRENT_LIMIT),
    (155, ALL, "max_discharge_current", _CURRENT_LIMIT),
    (178, CENTRAL, "max_soc", _ceiling("min_soc")),
]
_OCCASIONAL: list[Row] = [
    (8, INVERTERS, "charge_from_grid_and_pv", SWITCH),
    (10, INVERTERS, "active_power_control", SWITCH),
    (11, INVERTERS, "reactive_control", _REACTIVE_CONTROL),
    (17, INVERTERS, "generator_enabled", SWITCH),
    # A real HPS and a real PCS refused it.
    (33, TL | PBD, "pv_power_setpoint", KILOWATTS),
    (44, CENTRAL, "grid_power_compensation", ranged(Kind.POWER, 100, 0, 10_000)),
    (46, INVERTERS, "generator_power_limit", KILOWATTS),
    (59, ALL, "output_power_setpoint", KILOWATTS),
    (64, CENTRAL | PBD, "charge_current_setpoint", ranged(Kind.CURRENT, 1, 0, 800)),
    (64, TL, "charge_current_setpoint", ranged(Kind.CURRENT, 0.1, 0, 80)),
    (66, ALL, "soc_upper_threshold", _ceiling("soc_lower_threshold")),
    (67, ALL, "soc_lower_threshold", _floor("soc_upper_threshold")),
    (148, PCS, "generator_in_sync", FLAG),
    (169, INVERTERS, "grid_draw_limit", KILOWATTS),
    # The register is "generator does not charge".
    (170, CENTRAL, "generator_charging", SWITCH._replace(codec=OnOff(on=0, off=1))),
    (171, CENTRAL, "ev_charger_enabled", SWITCH),
    (172, HPS, "discharge_current_setpoint", ranged(Kind.CURRENT, 1, 0, 1000)),
    (173, PCS, "peak_period_limit", SWITCH),
    (174, CENTRAL, "battery_export_power", ranged(Kind.POWER, 1000, 0, 150_000)),
    (175, CENTRAL, "generator_charge_power", _FINE_KILOWATTS),
    (177, CENTRAL, "discharge_resume_soc", PERCENTAGE),
    (222, CENTRAL, "weekday_code", ranged(Kind.PLAIN, 1, 0, 7)),
    (223, HPS, "battery_feeds_non_critical", SWITCH),
    (224, CENTRAL, "charge_cutoff_power", _FINE_KILOWATTS),
    (225, CENTRAL, "grid_charge_power", _FINE_KILOWATTS),
    (250, INVERTERS, "reactive_mode", _REACTIVE_MODE),
    (251, INVERTERS, "power_factor_direction", _DIRECTION),
    (252, INVERTERS, "power_factor_setpoint", ranged(Kind.POWER_FACTOR, 0.001, 0, 1)),
    (263, INVERTERS, "reactive_direction", _DIRECTION),
    (264, INVERTERS, "reactive_target", ranged(Kind.REACTIVE_POWER, 1000, 0, 300_000)),
    (304, TL, "logger_fallback_power", ranged(Kind.PERCENT, 0.1, 0, 100)),
    (305, TL, "logger_lost", FLAG),
    (306, TL, "logger_anti_backflow", SWITCH),
    (307, TL, "logger_timeout", ranged(Kind.SECONDS, 1, 1, 5000)),
    (308, TL, "logger_power_limit", Quantity(Kind.PERCENT, u16(0.1))),
    (314, TL, "generator_start_soc", _floor("generator_stop_soc")),
    (315, TL, "generator_stop_soc", _ceiling("generator_start_soc")),
    # The write table lacks these four.
    (316, PCS, "on_grid_soc", Quantity(Kind.PERCENT, u16())),
    (317, PCS, "off_grid_soc", Quantity(Kind.PERCENT, u16())),
    (318, PCS, "on_grid_cell_voltage", Quantity(Kind.VOLTAGE, u16(0.001))),
    (319, PCS, "off_grid_cell_voltage", Quantity(Kind.VOLTAGE, u16(0.001))),
    (337, CENTRAL, "full_anti_backflow", SWITCH),
    (340, CENTRAL, "grid_charge_soc", PERCENTAGE),
]


def setting_points(family: Family, now: Callable[[], datetime]) -> Iterator[Point]:
    """Declare the owner's settings and the clock."""
    yield from holding_points(family, _EVERYDAY, Show.DETAIL)
    yield from holding_points(family, _OCCASIONAL)
    clock = holding_at(130, Clock(size=3))
    yield from clock_points(now, clock, clock)
