"""How a point appears in Home Assistant: its platform, name and category."""

import re

from homeassistant.const import EntityCategory, Platform

from .inverter.model.controls import (
    Access,
    Ceiling,
    Choice,
    Floor,
    Press,
    Range,
    TimeOfDay,
    Toggle,
)
from .inverter.model.kinds import Kind
from .inverter.model.points import Point, Show

_CONTROL_PLATFORMS = {
    Range: Platform.NUMBER,
    Ceiling: Platform.NUMBER,
    Floor: Platform.NUMBER,
    Toggle: Platform.SWITCH,
    Choice: Platform.SELECT,
    TimeOfDay: Platform.TIME,
    Press: Platform.BUTTON,
}
# The device page sorts by name, so each further sensor would bury these.
_PRIMARY = {
    "pv_power",
    "load_power",
    "grid_power",
    "battery_power",
    "battery_soc",
    "pv_energy_today",
    "status",
}
_PRIMARY_WITHOUT_BATTERY = {*_PRIMARY, "ac_power", "pv_energy"}
# Entity ids come from names. These keep the ids that shared automations expect.
RELEASED_NAMES = {
    "absorption_limit": "Grid absorption limit",
    "active_mode": "Active mode",
    "charge_current_limit": "Charge limit (commanded)",
    "charge_power": "Charge power",
    "discharge_current_limit": "Discharge limit (commanded)",
    "discharge_power": "Discharge power",
    "export_limit_percent": "Export limit in percent",
    "grid_charge_limit": "Grid charge limit",
    "grid_power_limit": "Grid power limit",
    "max_charge_current": "Max charge current",
    "max_discharge_current": "Max discharge current",
    "max_soc": "Maximum battery level",
    "max_soc_setpoint": "Maximum level (commanded)",
    "min_soc": "Minimum battery level",
    "min_soc_setpoint": "Minimum level (commanded)",
    "storage_mode": "Storage mode",
    "work_mode": "Work mode",
}
_NUMBER = re.compile(r"\d+(?=_|$)")
_PLACEHOLDERS = "nmk"


def platform_of(point: Point, access: Access) -> Platform | None:
    """Return a point's platform. To others, an installer's setting is a sensor."""
    if point.show is Show.NEVER:
        return None
    control = point.control
    if control and (
        control.access is not Access.INSTALLER or access is Access.INSTALLER
    ):
        return _CONTROL_PLATFORMS[type(control)]
    if point.source is None:
        return None
    is_binary = point.kind in (Kind.FLAG, Kind.PROBLEM)
    return Platform.BINARY_SENSOR if is_binary else Platform.SENSOR


def category_of(
    point: Point, platform: Platform | None, *, has_battery: bool
) -> EntityCategory | None:
    """Return the section of the device page that a point belongs in."""
    if platform in _CONTROL_PLATFORMS.values():
        return EntityCategory.CONFIG
    primary = _PRIMARY if has_battery else _PRIMARY_WITHOUT_BATTERY
    if point.show is Show.MAIN and point.key.removeprefix("system_") in primary:
        return None
    return EntityCategory.DIAGNOSTIC


def name_of(key: str) -> tuple[str, dict[str, str]]:
    """Return a key's translation key and placeholders.

    Numbered points share one name: `pv2_voltage` is `pvn_voltage` with n = 2.
    """
    letters = iter(_PLACEHOLDERS)
    placeholders = dict(zip(_PLACEHOLDERS, _NUMBER.findall(key), strict=False))
    return _NUMBER.sub(lambda _: next(letters), key), placeholders
