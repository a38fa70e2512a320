"""Keep false counter and SOC readings from being published.

A guard believes a reading that could follow from the last one it believed. Any
other reading is unknown until it has held for a while: glitches pass, while a real
reset or a recalibration stays.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta

_HOUR = 3600
_MIDNIGHT_MARGIN = timedelta(minutes=10)
_SOC_JUMP = 5
_SOC_PER_SECOND = 2 / 60
_CONFIRMATIONS = 3


@dataclass(frozen=True, slots=True)
class Sample:
    """A reading and its Unix time."""

    value: float
    at: float


@dataclass(slots=True)
class _Doubt:
    first: Sample
    latest: Sample
    readings: int = 1


class Guard(ABC):
    """Filters the readings of one point."""

    patience: float
    """Seconds for which a doubtful reading must hold."""

    def __init__(self, last: Sample | None) -> None:
        """Start from the last reading that was believed, if any."""
        self.last = last
        self._doubt: _Doubt | None = None

    def filter(self, value: float, now: datetime) -> float | None:
        """Return `value` if it is believed, else None."""
        sample = Sample(value, now.timestamp())
        doubt = self._doubt
        if doubt and self._follows(doubt.latest, sample) and self._nearer(doubt, value):
            # Time passing must not make a standing leap plausible by itself.
            doubt.latest = sample
            doubt.readings += 1
            held = sample.at - doubt.first.at >= self.patience
            if not (
                (held and doubt.readings >= _CONFIRMATIONS and self._may_settle(sample))
                or self._expected(sample, now)
            ):
                return None
        elif not (self._plausible(sample) or self._expected(sample, now)):
            self._doubt = _Doubt(sample, sample)
            return None
        self._accept(sample)
        return value

    def _nearer(self, doubt: _Doubt, value: float) -> bool:
        """Tell whether `value` continues the doubtful run, not the believed one."""
        if self.last is None:
            return value == doubt.latest.value
        if doubt.latest.value < self.last.value:
            return value < self.last.value
        return abs(value - doubt.latest.value) < abs(value - self.last.value)

    def _plausible(self, sample: Sample) -> bool:
        return self._follows(self.last, sample) if self.last else sample.value > 0

    def _accept(self, sample: Sample) -> None:
        self.last, self._doubt = sample, None

    @abstractmethod
    def _follows(self, earlier: Sample, later: Sample) -> bool:
        """Tell whether the quantity could really have moved like this."""

    def _expected(self, sample: Sample, now: datetime) -> bool:
        """Tell whether this is a jump that is due anyway."""
        return False

    def _may_settle(self, sample: Sample) -> bool:
        """Tell whether holding for long enough is proof."""
        return True


class SocGuard(Guard):
    """Doubts a jump to 0 or 100 %, which gateways produce from time to time."""

    patience = 300

    def _follows(self, earlier: Sample, later: Sample) -> bool:
        reach = _SOC_JUMP + _SOC_PER_SECOND * max(later.at - earlier.at, 0)
        return 0 < later.value < 100 or abs(later.value - earlier.value) <= reach

    def _nearer(self, doubt: _Doubt, value: float) -> bool:
        return value == doubt.latest.value


class CounterGuard(Guard):
    """Doubts a lifetime counter that falls, or rises faster than the site can."""

    patience = 1200

    def __init__(self, last: Sample | None, peak_power: float, step: float) -> None:
        """Take the site's highest power in W, and the counter's step in kWh."""
        super().__init__(last)
        self._kwh_per_second = peak_power / 1000 / _HOUR
        self._step = step

    def _follows(self, earlier: Sample, later: Sample) -> bool:
        reach = self._step + self._kwh_per_second * max(later.at - earlier.at, 0)
        return 0 <= later.value - earlier.value <= reach

    def _may_settle(self, sample: Sample) -> bool:
        # A counter that was really reset starts counting; a dead one stays at zero.
        return sample.value > 0 or self.last is None


class DailyGuard(CounterGuard):
    """A counter guard that expects one reset a day, at the inverter's midnight."""

    def __init__(
        self,
        last: Sample | None,
        peak_power: float,
        step: float,
        clock_drift: Callable[[], float],
    ) -> None:
        """Also take how many seconds the inverter's clock is ahead."""
        super().__init__(last, peak_power, step)
        self._clock_drift = clock_drift
        self._reset_at = float("-inf")

    def _plausible(self, sample: Sample) -> bool:
        return self.last is None or self._follows(self.last, sample)

    def _expected(self, sample: Sample, now: datetime) -> bool:
        last = self.last
        if last is None or sample.value >= last.value:
            return False
        if sample.at - self._reset_at < 12 * _HOUR:
            return False
        earlier = datetime.fromtimestamp(last.at, now.tzinfo)
        for drift in (timedelta(0), timedelta(seconds=self._clock_drift())):
            start, end = earlier + drift, now + drift
            if (start - _MIDNIGHT_MARGIN).date() != (end + _MIDNIGHT_MARGIN).date():
                # After a reset it can hold no more than has flowed since.
                zero = Sample(0, last.at)
                return sample.value < 0.9 * last.value and self._follows(zero, sample)
        return False

    def _may_settle(self, sample: Sample) -> bool:
        return True

    def _accept(self, sample: Sample) -> None:
        if self.last and sample.value < self.last.value:
            self._reset_at = sample.at
        super()._accept(sample)
