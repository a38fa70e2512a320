"""Unix times on Home Assistant's clock and in its zone."""

from datetime import datetime, time, timedelta

from homeassistant.util import dt as dt_util

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import SECONDS_A_DAY, seconds_of_day
from .errors import quoted
from .local_time import as_datetime, moments

_FURTHEST_DAYS = 7
_QUARTER_HOUR = 900


def now() -> int:
    """Return the Unix time."""
    return int(dt_util.utcnow().timestamp())


def next_quarter_hour(moment: int) -> int:
    """Return the first quarter-hour after a Unix time."""
    return (moment // _QUARTER_HOUR + 1) * _QUARTER_HOUR


def as_local(moment: int) -> datetime:
    """Return a Unix time in Home Assistant's zone."""
    return dt_util.as_local(dt_util.utc_from_timestamp(moment))


def meant_by(value: object, around: int) -> list[int]:
    """Return the Unix times that a value may mean, in order.

    A time of day may be on the day of `around`, or the day before or after it.
    """
    options = []
    if (seconds := seconds_of_day(value)) is not None:
        midnight = datetime.combine(as_local(around).date(), time())
        options = [midnight + timedelta(days, seconds) for days in (-1, 0, 1)]
    elif written := as_datetime(value):
        options = [written]
    zone = dt_util.get_default_time_zone()
    return [moment for option in options for moment in moments(option, zone)]


def deadline(value: object) -> int:
    """Read `ready_by`: the next such time of day, or a date and time."""
    present = now()
    if not (options := meant_by(value, present)):
        raise InvalidRequestError("bad_ready_by", value=quoted(value))
    ahead = [moment for moment in options if moment > present]
    if not ahead:
        raise InvalidRequestError("ready_by_passed", value=value)
    if ahead[0] - present > _FURTHEST_DAYS * SECONDS_A_DAY:
        raise InvalidRequestError("ready_by_too_far", value=value, days=_FURTHEST_DAYS)
    return ahead[0]
