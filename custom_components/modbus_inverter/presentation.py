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
from .inverter.model.points import Point, Show, Tier

_CONTROL_PLATFORMS = {
    Range: Platform.NUMBER,
    Ceiling: Platform.NUMBER,
    Floor: Platform.NUMBER,
    Toggle: Platform.SWITCH,
    Choice: Platform.SELECT,
    TimeOfDay: Platform.TIME,
    Press: Platform.BUTTON,
}
_TECHNICAL = (Kind.PLAIN, Kind.ENUM, Kind.FLAG, Kind.PROBLEM, Kind.FAULTS, Kind.CLOCK)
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


def category_of(point: Point, platform: Platform | None) -> EntityCategory | None:
    """Return the section of the device page that a point belongs in."""
    if point.show is Show.MAIN:
        return None
    if platform in _CONTROL_PLATFORMS.values():
        return EntityCategory.CONFIG
    if (
        point.show is Show.DETAIL
        or point.tier is Tier.SETTING
        or point.kind in _TECHNICAL
    ):
        return EntityCategory.DIAGNOSTIC
    return None


def name_of(key: str) -> tuple[str, dict[str, str]]:
    """Return a key's translation key and placeholders.

    Numbered points share one name: `pv2_voltage` is `pvn_voltage` with n = 2.
    """
    letters = iter(_PLACEHOLDERS)
    placeholders = dict(zip(_PLACEHOLDERS, _NUMBER.findall(key), strict=False))
    return _NUMBER.sub(lambda _: next(letters), key), placeholders
