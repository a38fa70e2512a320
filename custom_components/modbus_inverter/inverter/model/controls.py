"""Who may change a point, and to what."""

from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from datetime import time
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP
from enum import StrEnum
from typing import Any, ClassVar

from ..errors import InvalidRequestError
from .codecs import decimals_of, nearest
from .user_input import SECONDS_A_DAY, seconds_of_day, to_number
from .values import Value


class Access(StrEnum):
    """How much an entry may write, from least to most."""

    READ_ONLY = "read_only"
    STANDARD = "standard"
    INSTALLER = "installer"

    def allows(self, needed: Access) -> bool:
        """Tell whether this level includes `needed`."""
        levels = list(Access)
        return levels.index(self) >= levels.index(needed)


@dataclass(frozen=True, kw_only=True)
class Control:
    """Makes a point writable."""

    access: Access = Access.STANDARD
    persistent: bool = True
    """The device stores it in flash."""
    write: Callable[[Any, Any], Awaitable[object]] | None = None
    """Replaces the write of the point's register. Takes the session and value."""
    written_with: range | None = None
    """Registers around its own that only take effect when written in one request."""

    def check(self, key: str, value: object) -> Value:
        """Return `value` as it will be written, or raise."""
        raise NotImplementedError


@dataclass(frozen=True)
class Range(Control):
    """A number. A limit is a `Ceiling` or a `Floor`."""

    rounding: ClassVar[str] = ROUND_HALF_UP
    minimum: float
    maximum: float
    step: float = 1
    above: Sequence[tuple[str, float]] = ()
    """Other points that this one must exceed, each by at least a margin."""
    below: Sequence[tuple[str, float]] = ()
    """Other points that this one must stay under, each by at least a margin."""

    def check(self, key: str, value: object) -> float:
        """Check the range, and round to the step."""
        number = to_number(value)
        if number is None or not self.minimum <= number <= self.maximum:
            raise InvalidRequestError(
                "out_of_range",
                setting=key,
                value=value,
                minimum=f"{self.minimum:.10g}",
                maximum=f"{self.maximum:.10g}",
            )
        steps = nearest(number, self.step, self.rounding)
        # To many inverters, zero means that there is no limit, or that a thing is off.
        if number and not steps:
            raise InvalidRequestError(
                "below_step", setting=key, value=value, step=f"{self.step:.10g}"
            )
        stepped = round(steps * self.step, decimals_of(self.step))
        return min(max(stepped, self.minimum), self.maximum)


@dataclass(frozen=True)
class Ceiling(Range):
    """An upper limit. It is rounded down, so that it never allows more than asked."""

    rounding = ROUND_FLOOR


@dataclass(frozen=True)
class Floor(Range):
    """A lower limit. It is rounded up."""

    rounding = ROUND_CEILING


@dataclass(frozen=True)
class Toggle(Control):
    """On or off."""

    def check(self, key: str, value: object) -> bool:
        """Accept a boolean, or the words that YAML would take for one."""
        word = str(value).strip().lower()
        if word not in ("true", "on", "yes", "1", "false", "off", "no", "0"):
            raise InvalidRequestError(
                "not_an_option", setting=key, value=value, options="true, false"
            )
        return word in ("true", "on", "yes", "1")


@dataclass(frozen=True)
class Choice(Control):
    """One of some names."""

    options: Sequence[str]

    def check(self, key: str, value: object) -> str:
        """Accept a listed name."""
        if value not in self.options:
            raise InvalidRequestError(
                "not_an_option",
                setting=key,
                value=value,
                options=", ".join(self.options),
            )
        return str(value)


@dataclass(frozen=True)
class TimeOfDay(Control):
    """A time, to the minute."""

    whole_hours: bool = False
    """The device has no place for the minutes."""

    def check(self, key: str, value: object) -> time:
        """Accept a time, or text such as 7:30, 07:30:00 or 7pm. 24:00 is 00:00."""
        if (seconds := seconds_of_day(value)) is None:
            raise InvalidRequestError("not_a_time", setting=key, value=value)
        hour, minute = divmod(seconds % SECONDS_A_DAY // 60, 60)
        if self.whole_hours and minute:
            raise InvalidRequestError("whole_hours_only", setting=key, value=value)
        return time(hour, minute)


@dataclass(frozen=True)
class Press(Control):
    """Something that happens once. It needs a `write`, which is passed None."""

    def check(self, key: str, value: object) -> None:
        """Ignore the value."""
