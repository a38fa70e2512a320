"""Keep false counter and SOC readings from being published.

A guard accepts a reading that could follow from the last accepted one. Any other
reading is suspect, and is shown as unknown until it has lasted for a while. A glitch
ends before that, and a real reset or recalibration does not.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import override

from ..memory import Sample

_HOUR = 3600
_CONFIRMATIONS = 4
_SOC_JUMP = 5
_SOC_RECALIBRATION = 20
_SOC_PER_SECOND = 2 / 60
# Over a gap, a counter may rise at the site's peak power for this long, and at a
# share of it for the rest. A long gap would otherwise make any leap plausible.
_PEAK_SECONDS = 600
_LASTING_SHARE_OF_PEAK = 0.1
# The recorder takes a fall below this share for a reset.
_RESET_SHARE = 0.9
_MIDNIGHT_MARGIN = timedelta(minutes=10)
# The inverter's clock may have missed daylight saving time, or run on UTC.
_WRONG_CLOCK_MARGIN = timedelta(hours=3)


def _seconds_between(earlier: Sample, later: Sample) -> float:
    return max(later.at - earlier.at, 0)


@dataclass(slots=True)
class _Suspect:
    latest: Sample
    seconds_seen: float = 0


class Guard(ABC):
    """Filters the readings of one point."""

    def __init__(self, last: Sample | None) -> None:
        """Start from the last reading that was accepted, if any."""
        self.last = last
        self._suspect: _Suspect | None = None

    def filter(self, value: float, now: datetime) -> Sample | None:
        """Return the reading if it is accepted, else None."""
        sample = Sample(value, now.timestamp())
        suspect = self._suspect
        if suspect and self._continues(suspect.latest, sample):
            # Do not test plausibility again: any leap becomes plausible with time.
            # Cap each interval, so that an outage does not count as confirmation.
            interval = _seconds_between(suspect.latest, sample)
            required = self._confirmation_time(value)
            suspect.seconds_seen += min(interval, required / _CONFIRMATIONS)
            suspect.latest = sample
            accepted = suspect.seconds_seen >= required and self._may_confirm(
                sample, now
            )
        else:
            self._suspect = _Suspect(sample)
            accepted = self._plausible(sample)
        if not (accepted or self._expected(sample, now)):
            return None
        self._accept(sample)
        return sample

    def _plausible(self, sample: Sample) -> bool:
        return self.can_follow(self.last, sample) if self.last else sample.value > 0

    def _accept(self, sample: Sample) -> None:
        self.last = sample
        self._suspect = None

    @abstractmethod
    def _confirmation_time(self, value: float) -> float:
        """Return the seconds for which a suspect reading must last."""

    @abstractmethod
    def can_follow(self, earlier: Sample, later: Sample) -> bool:
        """Tell whether the quantity could really have moved like this."""

    def _continues(self, suspect: Sample, sample: Sample) -> bool:
        """Tell whether `sample` continues the run of suspect readings."""
        return sample.value == suspect.value

    def _expected(self, sample: Sample, now: datetime) -> bool:
        """Tell whether this jump is expected, such as a reset at midnight."""
        return False

    def _may_confirm(self, sample: Sample, now: datetime) -> bool:
        """Tell whether a suspect reading may be accepted once it has lasted."""
        return True


class SocGuard(Guard):
    """Holds back a jump to 0 or 100 %, which gateways produce from time to time."""

    @override
    def _confirmation_time(self, value: float) -> float:
        if self.last is None or abs(value - self.last.value) <= _SOC_RECALIBRATION:
            return 300
        # A command with a target ends after 10 minutes with no SOC. Waiting longer than
        # that keeps a false 0 or 100 % from counting as the target.
        return 900

    @override
    def can_follow(self, earlier: Sample, later: Sample) -> bool:
        # A battery may fill during a gap, but its reserve keeps it from reaching 0 %.
        seconds = _seconds_between(earlier, later) if later.value else 0
        largest_change = _SOC_JUMP + _SOC_PER_SECOND * seconds
        return (
            0 < later.value < 100 or abs(later.value - earlier.value) <= largest_change
        )


class CounterGuard(Guard):
    """Holds back a lifetime counter that falls, or rises faster than the site can."""

    def __init__(self, last: Sample | None, peak_power: float, step: float) -> None:
        """Take the site's highest power in W, and the counter's step in kWh."""
        super().__init__(last)
        self._kwh_per_second = peak_power / 1000 / _HOUR
        self._step = step

    @override
    def _confirmation_time(self, value: float) -> float:
        return 1200

    @override
    def can_follow(self, earlier: Sample, later: Sample) -> bool:
        seconds = _seconds_between(earlier, later)
        at_peak = min(seconds, _PEAK_SECONDS + _LASTING_SHARE_OF_PEAK * seconds)
        largest_change = self._step + self._kwh_per_second * at_peak
        return 0 <= later.value - earlier.value <= largest_change

    @override
    def _continues(self, suspect: Sample, sample: Sample) -> bool:
        if self.last is None:
            return super()._continues(suspect, sample)
        fell = suspect.value < self.last.value
        return self.can_follow(suspect, sample) and (
            not fell or sample.value < self.last.value
        )

    @override
    def _may_confirm(self, sample: Sample, now: datetime) -> bool:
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
            self.can_follow(self.last, sample) and not self._undoes_reset(sample)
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
            and self.can_follow(Sample(0, last.at), sample)
            and any(
                _spans_midnight(earlier + drift, now + drift, _MIDNIGHT_MARGIN)
                for drift in drifts
            )
        )

    @override
    def _may_confirm(self, sample: Sample, now: datetime) -> bool:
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
            and self.can_follow(self._reset, sample)
        )

    @override
    def _accept(self, sample: Sample) -> None:
        if self.last and sample.value < _RESET_SHARE * self.last.value:
            self._reset = Sample(self.last.value, sample.at)
        super()._accept(sample)
