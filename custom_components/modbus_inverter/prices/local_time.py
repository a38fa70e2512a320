"""Read dates with times, and place local times across a change of the clocks."""

from contextlib import suppress
from datetime import datetime, timedelta, tzinfo
import re

from ..inverter.model.user_input import seconds_of_day

_DATE_AND_TIME = re.compile(
    r"((?:19|2\d)\d\d)-(\d\d?)-(\d\d?)[T ]+(\S.*?)\s*(Z|[+-]\d\d(?::?\d\d)?)?"
)


def as_datetime(value: object) -> datetime | None:
    """Read a date with a time. Either alone, or a bare number, would be a guess."""
    if isinstance(value, datetime):
        return value
    if not isinstance(value, str):
        return None
    match = _DATE_AND_TIME.fullmatch(" ".join(value.split()))
    if match and (seconds := seconds_of_day(match[4])) is not None:
        day = f"{match[1]}-{match[2]:0>2}-{match[3]:0>2}"
        with suppress(ValueError):
            midnight = datetime.fromisoformat(f"{day}T00:00{match[5] or ''}")
            return midnight + timedelta(seconds=seconds)
    return None


def is_skipped(written: datetime, zone: tzinfo) -> bool:
    """Tell whether a time with no zone is in the hour that the clocks jump over."""
    first, second = _both_readings(written, zone)
    return first > second


def moments(written: datetime, zone: tzinfo) -> list[int]:
    """Return the Unix time, or both where the local clock shows this time twice."""
    if is_skipped(written, zone):
        # A skipped time becomes the moment of the jump.
        return [_both_readings(written.replace(minute=0, second=0), zone)[0]]
    return sorted(set(_both_readings(written, zone)))


def _both_readings(written: datetime, zone: tzinfo) -> tuple[int, int]:
    if written.tzinfo:
        return (int(written.timestamp()),) * 2
    local = written.replace(tzinfo=zone)
    return int(local.timestamp()), int(local.replace(fold=1).timestamp())
