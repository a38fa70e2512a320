"""The settings that an owner uses."""

from collections.abc import Iterator
from functools import partial

from ...control.session import Session
from ...errors import InvalidRequestError, WriteDroppedError
from ...link import Table
from ...model.codecs import Custom, OnOff, Words, s16, u16
from ...model.controls import Access, Ceiling, Choice, Floor, Toggle
from ...model.kinds import Kind
from ...model.points import Point, Show, Tier, bit_at, holding_at, setting
from ...model.values import Unlisted
from .identity import Model

STORAGE_CONTROL = 43110
TIMED_SLOTS = 1 << 1
GRID_CHARGING = 1 << 5
RESERVE = 1 << 4
OFF_GRID = 1 << 2
PEAK_SHAVING = 1 << 11
# The first bit that is set names the mode.
_MODE_BITS = {
    "off_grid": OFF_GRID,
    "peak_shaving": PEAK_SHAVING,
    "feed_in_priority": 1 << 6,
    "self_use": 1 << 0,
}
_DOCUMENTED_HIGHEST_CURRENT = 100


def highest_current(model: Model) -> float:
    """Return the most that a battery current may be set to."""
    return model.highest_current or _DOCUMENTED_HIGHEST_CURRENT


def setting_points(model: Model) -> Iterator[Point]:
    """Declare the everyday settings."""
    running = holding_at(43007, OnOff(0xBE, 0xDE))
    yield setting("running", Kind.FLAG, running, Toggle(), Show.DETAIL)
    # In steps of 0.01 %, and healthy units read 110 %.
    limit = Ceiling(0, 110, write=partial(_set_and_enable, "power_limit"))
    register = holding_at(43052, u16(0.01))
    yield setting("power_limit", Kind.PERCENT, register, limit, Show.DETAIL)
    enable = holding_at(43070, OnOff(0xAA, 0x55))
    yield setting("power_limit_enabled", Kind.FLAG, enable, Toggle())
    yield from _export(model)
    backup = holding_at(43111, OnOff())
    yield setting("backup_output", Kind.FLAG, backup, Toggle())
    if model.has_battery:
        yield from _storage_control(model)
        yield from _battery_limits(model)


async def _set_and_enable(key: str, session: Session, value: float) -> None:
    # The value first, so that an old limit never comes into force.
    await session.write_value_if_changed(key, value)
    await session.write_value_if_changed(f"{key}_enabled", True)


def export_access(model: Model) -> Access:
    """Return the access that a change of the export limit needs."""
    return Access.INSTALLER if model.family.export_step_inferred else Access.STANDARD


def _export(model: Model) -> Iterator[Point]:
    family = model.family
    if (step := family.export_step) is None:
        yield setting("export_limit_steps", Kind.PLAIN, holding_at(43074, s16()), None)
        return
    access = export_access(model)
    write = partial(_set_and_enable, "export_limit")
    limit = Ceiling(0, family.highest_export, step, access=access, write=write)
    register = holding_at(43074, s16(step))
    yield setting("export_limit", Kind.POWER, register, limit, Show.DETAIL)
    enable = bit_at(Table.HOLDING, 43073, 4)
    toggle = Toggle(access=access)
    yield setting("export_limit_enabled", Kind.FLAG, enable, toggle, Show.DETAIL)


def _storage_mode(words: Words) -> str | Unlisted:
    modes = (mode for mode, bit in _MODE_BITS.items() if words[0] & bit)
    return next(modes, None) or Unlisted(words[0])


async def _set_storage_mode(session: Session, mode: str) -> None:
    # Owners disagree on the bits of off-grid mode, so it could not be set again.
    if await session.get("storage_mode") == "off_grid":
        raise InvalidRequestError("storage_mode_is_off_grid")
    mask = sum(_MODE_BITS.values()) | (RESERVE if mode == "peak_shaving" else 0)
    await session.write_if_changed(STORAGE_CONTROL, [_MODE_BITS[mode]], mask=mask)


async def _set_reserve(session: Session, on: bool) -> None:
    if on and await session.get("storage_mode") == "peak_shaving":
        raise InvalidRequestError("reserve_excludes_peak_shaving")
    await session.write_value_if_changed("battery_reserve", on)


async def _set_reserve_soc(session: Session, soc: float) -> None:
    try:
        await session.write_value_if_changed("reserve_soc", soc)
    except WriteDroppedError:
        # One S5 keeps the level only while the reserve is on.
        if await session.get("battery_reserve"):
            raise
        raise WriteDroppedError("reserve_is_off") from None


def _storage_control(model: Model) -> Iterator[Point]:
    modes = ["self_use", "feed_in_priority", *(["peak_shaving"] * model.later_map)]
    yield Point(
        "storage_mode",
        Kind.ENUM,
        holding_at(STORAGE_CONTROL, Custom(1, _storage_mode)),
        Show.DETAIL,
        tier=Tier.SETTING,
        control=Choice(modes, write=_set_storage_mode),
        options=list(_MODE_BITS),
    )
    for key, bit, toggle, show in (
        ("grid_charging", GRID_CHARGING, Toggle(), Show.DETAIL),
        ("battery_reserve", RESERVE, Toggle(write=_set_reserve), Show.DETAIL),
        ("battery_wake_up", 1 << 3, Toggle(), Show.EXTRA),
    ):
        register = holding_at(STORAGE_CONTROL, OnOff(), bit)
        yield setting(key, Kind.FLAG, register, toggle, show)
    if model.later_map:
        level = holding_at(43487, u16())
        yield setting(
            "peak_shaving_soc",
            Kind.PERCENT,
            level,
            Floor(0, 100, above=[("min_soc", 0)]),
        )
        cap = holding_at(43488, u16(100))
        yield setting("peak_shaving_power", Kind.POWER, cap, Ceiling(0, 100_000, 100))


def _battery_limits(model: Model) -> Iterator[Point]:
    reserve = Floor(5, 100, above=[("min_soc", 0)], write=_set_reserve_soc)
    for key, address, control in (
        ("max_soc", 43010, Ceiling(80, 100)),
        ("min_soc", 43011, Floor(5, 40, above=[("emergency_charge_soc", 1)])),
        ("emergency_charge_soc", 43018, Floor(4, 39, below=[("min_soc", 1)])),
        ("reserve_soc", 43024, reserve),
    ):
        # Firmware that lacks a setting reads zero there.
        register = holding_at(address, u16(missing=[0]))
        show = Show.EXTRA if key == "emergency_charge_soc" else Show.DETAIL
        yield setting(key, Kind.PERCENT, register, control, show)
    # The 2018 firmware, which reports no rated current, takes whole amperes.
    step = 0.1 if model.later_map or model.highest_current else 1
    # Only the S6 accepts 0 A.
    current = Ceiling(0 if model.family.s6 else 1, highest_current(model), step)
    for way, address in (("charge", 43117), ("discharge", 43118)):
        register = holding_at(address, u16(0.1, missing=[] if model.family.s6 else [0]))
        yield setting(
            f"max_{way}_current", Kind.CURRENT, register, current, Show.DETAIL
        )
