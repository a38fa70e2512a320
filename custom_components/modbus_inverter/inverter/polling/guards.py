"""Keep false counter and SOC readings from being published.

A guard believes a reading that could follow from the last one it believed. Any
other reading is unknown until it has held for a while: glitches pass, while a real
reset or a recalibration stays.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import override

_HOUR = 3600
_CONFIRMATIONS = 4
_SOC_JUMP = 5
_SOC_RECALIBRATION = 20
_SOC_PER_SECOND = 2 / 60
# No site stays near its peak for long, so a gap does not excuse just any leap.
_PEAK_SECONDS = 600
_LASTING_SHARE_OF_PEAK = 0.1
# The recorder takes a fall below this share for a reset.
_RESET_SHARE = 0.9
_MIDNIGHT_MARGIN = timedelta(minutes=10)
# A clock that missed daylight saving time, or runs on UTC.
_WRONG_CLOCK_MARGIN = timedelta(hours=3)


@dataclass(frozen=True, slots=True)
class Sample:
    """A reading and its Unix time."""

    value: float
    at: float


def _seconds_between(earlier: Sample, later: Sample) -> float:
    return max(later.at - earlier.at, 0)


@dataclass(slots=True)
class _Doubt:
    latest: Sample
    held: float = 0


class Guard(ABC):
    """Filters the readings of one point."""

    def __init__(self, last: Sample | None) -> None:
        """Start from the last reading that was believed, if any."""
        self.last = last
        self._doubt: _Doubt | None = None

    def filter(self, value: float, now: datetime) -> float | None:
        """Return `value` if it is believed, else None."""
        sample, doubt = Sample(value, now.timestamp()), self._doubt
        if doubt and self._continues(doubt.latest, sample):
            # Time passing must not make a standing leap plausible by itself, and an
            # outage is no proof that a reading has held.
            watched = _seconds_between(doubt.latest, sample)
            patience = self._patience(value)
            doubt.held += min(watched, patience / _CONFIRMATIONS)
            doubt.latest = sample
            believed = doubt.held >= patience and self._may_settle(sample, now)
        else:
            self._doubt = _Doubt(sample)
            believed = self._plausible(sample)
        if not (believed or self._expected(sample, now)):
            return None
        self._accept(sample)
        return value

    def _plausible(self, sample: Sample) -> bool:
        return self._follows(self.last, sample) if self.last else sample.value > 0

    def _accept(self, sample: Sample) -> None:
        self.last, self._doubt = sample, None

    @abstractmethod
    def _patience(self, value: float) -> float:
        """Return the seconds for which a doubtful reading must hold."""

    @abstractmethod
    def _follows(self, earlier: Sample, later: Sample) -> bool:
        """Tell whether the quantity could really have moved like this."""

    def _continues(self, doubted: Sample, sample: Sample) -> bool:
        """Tell whether `sample` continues the doubtful run, not the believed one."""
        return sample.value == doubted.value

    def _expected(self, sample: Sample, now: datetime) -> bool:
        """Tell whether this is a jump that is due anyway."""
        return False

    def _may_settle(self, sample: Sample, now: datetime) -> bool:
        """Tell whether holding for long enough is proof."""
        return True


class SocGuard(Guard):
    """Doubts a jump to 0 or 100 %, which gateways produce from time to time."""

    @override
    def _patience(self, value: float) -> float:
        if self.last is None or abs(value - self.last.value) <= _SOC_RECALIBRATION:
            return 300
        # Longer than a battery command runs without a SOC, so it meets no target.
        return 900

    @override
    def _follows(self, earlier: Sample, later: Sample) -> bool:
        # A battery may fill while nobody looks, but its limits keep it from emptying.
        seconds = _seconds_between(earlier, later) if later.value else 0
        reach = _SOC_JUMP + _SOC_PER_SECOND * seconds
        return 0 < later.value < 100 or abs(later.value - earlier.value) <= reach


class CounterGuard(Guard):
    """Doubts a lifetime counter that falls, or rises faster than the site can."""

    def __init__(self, last: Sample | None, peak_power: float, step: float) -> None:
        """Take the site's highest power in W, and the counter's step in kWh."""
        super().__init__(last)
        self._kwh_per_second = peak_power / 1000 / _HOUR
        self._step = step

    @override
    def _patience(self, value: float) -> float:
        return 1200

    @override
    def _follows(self, earlier: Sample, later: Sample) -> bool:
        seconds = _seconds_between(earlier, later)
        at_peak = min(seconds, _PEAK_SECONDS + _LASTING_SHARE_OF_PEAK * seconds)
        reach = self._step + self._kwh_per_second * at_peak
        return 0 <= later.value - earlier.value <= reach

    @override
    def _continues(self, doubted: Sample, sample: Sample) -> bool:
        if self.last is None:
            return super()._continues(doubted, sample)
        fell = doubted.value < self.last.value
        return self._follows(doubted, sample) and (
            not fell or sample.value < self.last.value
        )

    @override
    def _may_settle(self, sample: Sample, now: datetime) -> bool:
        # A counter that was really reset starts counting; a dead one stays at zero.
        return sample.value > 0 or self.last is None


def _spans_midnight(start: datetime, end: datetime, margin: timedelta) -> bool:
    return (start - margin).date() != (end + margin).date()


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
        self._reset = Sample(0, float("-inf"))
        """When the counter last fell, and from what."""

    @override
    def _plausible(self, sample: Sample) -> bool:
        return self.last is None or (
            self._follows(self.last, sample) and not self._undoes_reset(sample)
        )

    @override
    def _expected(self, sample: Sample, now: datetime) -> bool:
        last = self.last
        if last is None or sample.value >= _RESET_SHARE * last.value:
            return False
        earlier = datetime.fromtimestamp(last.at, now.tzinfo)
        drifts = timedelta(0), timedelta(seconds=self._clock_drift())
        return (
            _seconds_between(self._reset, sample) >= 12 * _HOUR
            # After a reset it can hold no more than has flowed since.
            and self._follows(Sample(0, last.at), sample)
            and any(
                _spans_midnight(earlier + drift, now + drift, _MIDNIGHT_MARGIN)
                for drift in drifts
            )
        )

    @override
    def _may_settle(self, sample: Sample, now: datetime) -> bool:
        if not sample.value:
            return _spans_midnight(now, now, _WRONG_CLOCK_MARGIN)
        return not self._undoes_reset(sample)

    def _undoes_reset(self, sample: Sample) -> bool:
        """Tell whether yesterday's amount is back, which would be counted again."""
        recent = (
            _seconds_between(self._reset, sample) < _WRONG_CLOCK_MARGIN.total_seconds()
        )
        return (
            recent
            and self.last is not None
            and sample.value - self.last.value > self._step
            and self._follows(self._reset, sample)
        )

    @override
    def _accept(self, sample: Sample) -> None:
        if self.last and sample.value < _RESET_SHARE * self.last.value:
            self._reset = Sample(self.last.value, sample.at)
        super()._accept(sample)
