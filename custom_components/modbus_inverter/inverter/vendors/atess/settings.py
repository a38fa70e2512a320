"""The settings that an owner uses."""

from collections.abc import Iterator

from ...common_points import clock_points
from ...control.session import Session
from ...errors import InvalidRequestError
from ...identity import Setup
from ...model.codecs import Clock, Named, OnOff, u16
from ...model.controls import Ceiling, Choice, Floor
from ...model.kinds import Kind
from ...model.points import Point, Show, holding_at
from ...model.values import Unlisted
from .families import ALL, CENTRAL, HPS, INVERTERS, PBD, PCS, TL, Family
from .reactive import reactive_rows
from .rows import (
    FLAG,
    KILOWATTS,
    SWITCH,
    Quantity,
    Row,
    at_least,
    at_most,
    holding_points,
    ranged,
)

WORK_MODE = 26
CONSTANT_DISCHARGE = 8
FORCED_CHARGE = 9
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
# Only battery commands set the forced modes. Mode 12 needs custom firmware.
_NOT_OFFERED = (CONSTANT_DISCHARGE, FORCED_CHARGE, 12)
_POWER_LIMIT = at_most(Kind.POWER, 1000, 0, 500_000)
_CURRENT_LIMIT = at_most(Kind.CURRENT, 0.1, 0, 1000)
# The document gives these no range, so they take that of the other power limits.
_FINE_KILOWATTS = at_most(Kind.POWER, 100, 0, 500_000)


def _ceiling(floor: str) -> Quantity:
    """Describe an upper level. Firmware that lacks it reads zero, which is no limit."""
    control = Ceiling(1, 100, above=[(floor, 1)])
    return Quantity(Kind.PERCENT, u16(missing=[0]), control)


def _floor(ceiling: str) -> Quantity:
    return at_least(Kind.PERCENT, 1, 0, 100, below=ceiling)


async def _set_work_mode(session: Session, mode: str) -> None:
    present = await session.get("work_mode")
    # The select does not offer these, so it could not go back to them.
    if present == "grid_access_control" or isinstance(present, Unlisted):
        raise InvalidRequestError("mode_cannot_be_restored", setting="work_mode")
    await session.write_value_if_changed("work_mode", mode)


def _work_mode(names: dict[int, str]) -> Quantity:
    offered = [name for code, name in names.items() if code not in _NOT_OFFERED]
    return Quantity(Kind.ENUM, Named(names), Choice(offered, write=_set_work_mode))


_RESUME_LEVEL = Quantity(Kind.PERCENT, u16(), Floor(0, 100, above=[("min_soc", 0)]))
_EVERYDAY: list[Row] = [
    (0, ALL, "running", SWITCH),
    (16, INVERTERS, "anti_backflow", SWITCH),
    (WORK_MODE, CENTRAL, "work_mode", _work_mode(_MODES)),
    (WORK_MODE, TL, "work_mode", _work_mode(_TL_MODES)),
    (47, CENTRAL, "min_soc", _floor("max_soc")),
    (58, ALL, "power_limit", at_most(Kind.PERCENT, 1, 0, 120)),
    (65, INVERTERS, "grid_power_limit", _POWER_LIMIT),
    (75, TL, "max_soc", _ceiling("min_soc")),
    (76, TL, "min_soc", _floor("max_soc")),
    (154, ALL, "max_charge_current", _CURRENT_LIMIT),
    (155, ALL, "max_discharge_current", _CURRENT_LIMIT),
    (178, CENTRAL, "max_soc", _ceiling("min_soc")),
]
_OCCASIONAL: list[Row] = [
    (8, INVERTERS, "charge_from_grid_and_pv", SWITCH),
    (10, INVERTERS, "active_power_control", SWITCH),
    (17, INVERTERS, "generator_enabled", SWITCH),
    # A real HPS and a real PCS refused it.
    (33, TL | PBD, "pv_power_setpoint", KILOWATTS),
    (44, CENTRAL, "grid_power_compensation", ranged(Kind.POWER, 100, 0, 10_000)),
    (46, INVERTERS, "generator_power_limit", _POWER_LIMIT),
    (59, ALL, "output_power_setpoint", KILOWATTS),
    (64, CENTRAL | PBD, "charge_current_setpoint", ranged(Kind.CURRENT, 1, 0, 800)),
    (64, TL, "charge_current_setpoint", ranged(Kind.CURRENT, 0.1, 0, 80)),
    (66, ALL, "soc_upper_threshold", _ceiling("soc_lower_threshold")),
    (67, ALL, "soc_lower_threshold", _floor("soc_upper_threshold")),
    (148, PCS, "generator_in_sync", FLAG),
    (169, INVERTERS, "grid_draw_limit", _POWER_LIMIT),
    # The register is "generator does not charge".
    (170, CENTRAL, "generator_charging", SWITCH._replace(codec=OnOff(on=0, off=1))),
    (171, CENTRAL, "ev_charger_enabled", SWITCH),
    (172, HPS, "discharge_current_setpoint", ranged(Kind.CURRENT, 1, 0, 1000)),
    (173, PCS, "peak_period_limit", SWITCH),
    (174, CENTRAL, "battery_export_power", at_most(Kind.POWER, 1000, 0, 150_000)),
    (175, CENTRAL, "generator_charge_power", _FINE_KILOWATTS),
    (177, CENTRAL, "discharge_resume_soc", _RESUME_LEVEL),
    (222, CENTRAL, "weekday_code", ranged(Kind.PLAIN, 1, 0, 7)),
    (223, HPS, "battery_feeds_non_critical", SWITCH),
    (224, CENTRAL, "charge_cutoff_power", _FINE_KILOWATTS),
    (225, CENTRAL, "grid_charge_power", _FINE_KILOWATTS),
    (304, TL, "logger_fallback_power", at_most(Kind.PERCENT, 0.1, 0, 100)),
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
    (340, CENTRAL, "grid_charge_soc", at_most(Kind.PERCENT, 1, 0, 100)),
]
# Only a forced discharge writes it.
_EMS_POWER: Row = (35, HPS, "ems_power_setpoint", Quantity(Kind.POWER, u16(1000)))


def setting_points(family: Family, setup: Setup) -> Iterator[Point]:
    """Declare the owner's settings and the clock."""
    yield from holding_points(family, _EVERYDAY, Show.DETAIL)
    yield from holding_points(family, _OCCASIONAL)
    yield from holding_points(family, reactive_rows(setup.rated_power))
    yield from holding_points(family, [_EMS_POWER], Show.NEVER)
    clock = holding_at(130, Clock(size=3))
    yield from clock_points(setup.now, clock, clock)
