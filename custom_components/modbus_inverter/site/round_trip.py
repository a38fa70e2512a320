"""Learn how much of the energy that goes into the battery comes back.

The cells' losses show in the level. Those of the conversion between DC and AC do not,
nor in the battery's power, so they are measured apart, against the AC power.
"""

from dataclasses import asdict, dataclass, field
from enum import StrEnum
import math
from typing import Any, NamedTuple

from ..inverter.device import Inverter
from ..planning.series import HOUR
from ..stored_types import check_types
from .meter import Reading

_USUAL_ONE_WAY = 0.95
_USUAL_CONVERSION = 0.975
_ROUND_TRIP_BOUNDS = (0.65, 0.98)
# These are wide, because a capacity that is given wrongly moves both ways' figures.
_ONE_WAY_BOUNDS = (0.6, 1.3)
_CONVERSION_BOUNDS = (0.75, 1.05)
# In points of the battery's level.
_POINTS_TO_LEARN = 20
_POINTS_REMEMBERED = 3000
_LARGEST_STEP = 3
# A level that moves more slowly than this shows standby losses, not those of a cycle.
_SLOWEST_STEP_SECONDS = 3 * HOUR
# In kW, and as a share of the battery's power.
_DARK = 0.02
_LEAST_POWER = 0.15
_STEADY = 0.05
_CONVERSION_MEMORY_SECONDS = 200 * HOUR


class RoundTripSource(StrEnum):
    """Where the figure comes from."""

    OPTION = "option"
    MEASURED = "measured"
    CONVERSION_ASSUMED = "conversion_assumed"
    ASSUMED = "assumed"


class Losses(NamedTuple):
    """Three shares that get through."""

    charging: float
    """From the AC side into the level."""
    discharging: float
    """From the level to the AC side."""
    conversion: float
    """Between the battery's terminals and the AC side, each way."""

    def ac_power(self, charge: float) -> float:
        """Return what a power at the terminals is on the AC side."""
        return charge / self.conversion if charge > 0 else charge * self.conversion

    def stored_power(self, charge: float) -> float:
        """Return what a power on the AC side adds to the level."""
        return charge * self.charging if charge > 0 else charge / self.discharging


@dataclass
class _Movement:
    """A change of the level, with the kWh at the terminals that caused it."""

    points: float = 0.0
    charged: float = 0.0
    discharged: float = 0.0

    def add(self, other: _Movement) -> None:
        kept = math.exp(-abs(other.points) / _POINTS_REMEMBERED)
        self.points = kept * self.points + other.points
        self.charged = kept * self.charged + other.charged
        self.discharged = kept * self.discharged + other.discharged


@dataclass
class _Sums:
    """All that is kept over a restart."""

    rising: _Movement = field(default_factory=_Movement)
    falling: _Movement = field(default_factory=_Movement)
    converted_in: float = 0.0
    converted_out: float = 0.0


class RoundTrip:
    """The battery's efficiency: as the option has it, or else as far as it is known."""

    def __init__(self, inverter: Inverter, option: float | None) -> None:
        self._inverter = inverter
        self._option = option
        self._sums = _Sums()
        self._last_reading_at: float | None = None
        self._soc: float | None = None
        self._step: tuple[float, float] | None = None
        """The time and the exact level at which the reading last changed."""
        self._since_step = _Movement()

    @property
    def source(self) -> RoundTripSource:
        """What `efficiency` rests on."""
        if self._option:
            return RoundTripSource.OPTION
        if min(self._sums.rising.points, -self._sums.falling.points) < _POINTS_TO_LEARN:
            return RoundTripSource.ASSUMED
        if self._sums.converted_in:
            return RoundTripSource.MEASURED
        return RoundTripSource.CONVERSION_ASSUMED

    @property
    def efficiency(self) -> float:
        """The share of the AC energy that comes back."""
        rise, fall = self._points_per_kwh()
        if (
            self.source is RoundTripSource.ASSUMED
            or self._option
            or not (rise and fall)
        ):
            return self._option or _USUAL_ONE_WAY**2
        return _within(rise / fall * self._conversion**2, _ROUND_TRIP_BOUNDS)

    def losses(self, capacity: float) -> Losses:
        """Return the losses of each way. One that is measured counts at once."""
        conversion = self._conversion
        if self._option:
            return Losses(math.sqrt(self._option), math.sqrt(self._option), conversion)
        rise, fall = self._points_per_kwh()
        charging = rise * capacity / 100 * conversion if rise else _USUAL_ONE_WAY
        discharging = 100 / capacity / fall * conversion if fall else _USUAL_ONE_WAY
        return Losses(
            _within(charging, _ONE_WAY_BOUNDS),
            _within(discharging, _ONE_WAY_BOUNDS),
            conversion,
        )

    def learn(self, before: Reading, reading: Reading, soc: float) -> None:
        """Take in the time between two readings."""
        if before.at != self._last_reading_at:
            self._soc = None
            self._step = None
        self._last_reading_at = reading.at
        self._learn_conversion(before, reading)
        kwh = reading.charge * (reading.at - before.at) / HOUR
        self._since_step.charged += max(kwh, 0)
        self._since_step.discharged += max(-kwh, 0)
        if self._soc is not None and soc != self._soc:
            self._learn_step(reading.at, self._soc, soc)
        self._soc = soc

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self._sums)

    def restore(self, stored: dict[str, Any]) -> None:
        """Read what `as_stored` returned."""
        sums = _Sums(
            _Movement(**stored["rising"]),
            _Movement(**stored["falling"]),
            stored["converted_in"],
            stored["converted_out"],
        )
        check_types(sums)
        self._sums = sums

    @property
    def _conversion(self) -> float:
        if not self._sums.converted_in:
            return _USUAL_CONVERSION
        measured = self._sums.converted_out / self._sums.converted_in
        return _within(measured, (_CONVERSION_BOUNDS[0], 1))

    def _points_per_kwh(self) -> tuple[float | None, float | None]:
        """Return how far a kWh in raises the level, and a kWh out lowers it."""
        up = self._sums.rising
        down = self._sums.falling
        determinant = up.charged * down.discharged - up.discharged * down.charged
        if determinant > 0:
            rise = up.points * down.discharged - down.points * up.discharged
            fall = up.points * down.charged - down.points * up.charged
            if rise > 0 and fall > 0:
                return rise / determinant, fall / determinant
        return (
            up.points / up.charged if up.charged else None,
            -down.points / down.discharged if down.discharged else None,
        )

    def _learn_step(self, now: float, old: float, new: float) -> None:
        """Count from one change of the reading to the next, so that none is rounded."""
        movement = self._since_step
        self._since_step = _Movement()
        last_step = self._step
        level = (old + new) / 2
        # A BMS that corrects itself makes the level jump.
        self._step = (now, level) if abs(new - old) <= _LARGEST_STEP else None
        if self._step and last_step and now - last_step[0] < _SLOWEST_STEP_SECONDS:
            movement.points = level - last_step[1]
            (self._sums.rising if new > old else self._sums.falling).add(movement)

    def _learn_conversion(self, before: Reading, reading: Reading) -> None:
        """Compare the AC power with the battery's while that is steady in the dark."""
        inverter = self._inverter
        watts = inverter.number("ac_power")
        sun = inverter.number("pv_power") or 0
        power = abs(reading.charge)
        if (
            watts is None
            or sun / 1000 > _DARK
            or power < _LEAST_POWER
            or abs(reading.charge - before.charge) > _STEADY * power
        ):
            return
        ac = -watts / 1000
        taken, given = (ac, power) if reading.charge > 0 else (power, -ac)
        if not _CONVERSION_BOUNDS[0] * taken <= given <= _CONVERSION_BOUNDS[1] * taken:
            return
        # High powers weigh more, because the inverter's own draw hides in low ones.
        seconds = reading.at - before.at
        weight = power * seconds / HOUR
        kept = math.exp(-seconds / _CONVERSION_MEMORY_SECONDS)
        self._sums.converted_in = kept * self._sums.converted_in + weight * taken
        self._sums.converted_out = kept * self._sums.converted_out + weight * given


def _within(value: float, bounds: tuple[float, float]) -> float:
    return min(max(value, bounds[0]), bounds[1])
