"""Read times as users and price sensors write them."""

from contextlib import suppress
from datetime import datetime, time, timedelta
import re

from homeassistant.util import dt as dt_util

from ..inverter.errors import InvalidRequestError

_FURTHEST_DAYS = 7
_DATE_AND_TIME = re.compile(r"(19|2\d)\d\d-\d\d?-\d\d?[T ]\d\d?:\d\d")
_LONGEST_QUOTE = 120


def now() -> int:
    """Return the Unix time."""
    return int(dt_util.utcnow().timestamp())


def as_local(moment: int) -> datetime:
    """Return a Unix time in Home Assistant's zone."""
    return dt_util.as_local(dt_util.utc_from_timestamp(moment))


def quoted(value: object) -> str:
    """Shorten what was found, for a message."""
    text = str(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def as_datetime(value: object) -> datetime | None:
    """Read a date with a time. Either alone, or a bare number, would be a guess."""
    if isinstance(value, datetime):
        return value
    if isinstance(value, str) and _DATE_AND_TIME.match(value.strip()):
        with suppress(ValueError):
            return dt_util.parse_datetime(value.strip())
    return None


def is_skipped(written: datetime) -> bool:
    """Tell whether a time with no zone is in the hour that the clocks jump over."""
    first, second = _both_readings(written)
    return first > second


def moments(written: datetime) -> list[int]:
    """Return the Unix time, or both where the local clock shows this time twice."""
    if is_skipped(written):
        # The moment of the jump.
        return [_both_readings(written.replace(minute=0, second=0))[0]]
    return sorted(set(_both_readings(written)))


def deadline(value: object) -> int:
    """Read `ready_by`: the next such time of day, or a date and time."""
    present = now()
    clock = dt_util.parse_time(value) if isinstance(value, str) else value
    if isinstance(clock, time):
        today = as_local(present).date()
        options = [datetime.combine(today + timedelta(days), clock) for days in (0, 1)]
    elif written := as_datetime(value):
        options = [written]
    else:
        raise InvalidRequestError("bad_ready_by", value=quoted(value))
    ahead = [m for option in options for m in moments(option) if m > present]
    if not ahead:
        raise InvalidRequestError("ready_by_passed", value=value)
    if ahead[0] - present > timedelta(_FURTHEST_DAYS).total_seconds():
        raise InvalidRequestError("ready_by_too_far", value=value, days=_FURTHEST_DAYS)
    return ahead[0]


def _both_readings(written: datetime) -> tuple[int, int]:
    if written.tzinfo:
        return (int(written.timestamp()),) * 2
    local = written.replace(tzinfo=dt_util.get_default_time_zone())
    return int(local.timestamp()), int(local.replace(fold=1).timestamp())
