"""A string inverter's switch, and a power limit that spares its flash."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from ....control.session import Session
from ....errors import InvalidRequestError, RefusedError
from ....identity import Setup
from ....model.codecs import Custom, OnOff, u16
from ....model.controls import Ceiling, Toggle
from ....model.kinds import Kind
from ....model.points import Point, Show, holding_at, setting
from ....model.values import Value

_LIMIT = holding_at(3051, u16(0.01))
_FULL_POWER = 100
_HIGHEST_LIMIT = 110
# The flash is said to last under 10,000 writes.
_DAILY_REDUCTIONS = 4
# Following a meter upwards would otherwise take a write for every step.
_DAILY_PARTIAL_RAISES = 8
_SAVED_LIMITS = "saved_power_limits"


def setting_points(setup: Setup) -> Iterator[Point]:
    """Declare the settings."""
    running = holding_at(3006, OnOff(0xBE, 0xDE))
    yield setting("running", Kind.FLAG, running, Toggle(), Show.DETAIL)
    limit = Ceiling(0, _HIGHEST_LIMIT, 0.1, write=partial(_set_power_limit, setup))
    yield setting("power_limit", Kind.PERCENT, _LIMIT, limit, Show.DETAIL)
    # It has no control, which would be a way around the daily count.
    enabled = holding_at(3069, OnOff(0xAA, 0x55))
    yield setting("power_limit_enabled", Kind.FLAG, enabled, None)
    # One of these bits saves the limit, and no source says which.
    saved = holding_at(3068, Custom(1, any))
    yield setting("power_limit_in_flash", Kind.FLAG, saved, None, Show.DETAIL)


async def _read_optional(session: Session, key: str) -> Value:
    with suppress(RefusedError):
        return await session.get(key)
    return None


async def _set_power_limit(setup: Setup, session: Session, percent: float) -> None:
    (word,) = await session.read(_LIMIT.address)
    stored = word / 100
    is_off = await _read_optional(session, "power_limit_enabled") is False
    if stored != percent:
        in_flash = await _read_optional(session, "power_limit_in_flash") is not False
        if in_flash:
            _count_saved_limit(setup, _HIGHEST_LIMIT if is_off else stored, percent)
        await session.write_verified(
            _LIMIT.address, _LIMIT.encode(percent), persistent=in_flash
        )
    # The value first, so that an old limit never comes into force.
    if is_off and percent < _FULL_POWER:
        await session.write_value_if_changed("power_limit_enabled", True)


def _count_saved_limit(setup: Setup, present: float, wanted: float) -> None:
    """Count a change that goes to flash, or raise if today has had enough of its kind.

    Going back to full power, or to a limit that was reduced today, is never refused.
    """
    today = setup.now().date().isoformat()
    count = setup.learned.get(_SAVED_LIMITS)
    if not count or count["day"] != today:
        count = {"day": today, "reduced_from": [], "partial_raises": 0}
        setup.learned[_SAVED_LIMITS] = count
    if wanted < present:
        if len(count["reduced_from"]) >= _DAILY_REDUCTIONS:
            raise InvalidRequestError("limit_reduced_too_often", most=_DAILY_REDUCTIONS)
        count["reduced_from"].append(present)
    elif wanted < _FULL_POWER and wanted not in count["reduced_from"]:
        if count["partial_raises"] >= _DAILY_PARTIAL_RAISES:
            raise InvalidRequestError(
                "limit_raised_too_often", most=_DAILY_PARTIAL_RAISES
            )
        count["partial_raises"] += 1
