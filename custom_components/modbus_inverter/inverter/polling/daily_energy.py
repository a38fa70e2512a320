"""Count today's energy from a lifetime total, where the device has no daily counter."""

from datetime import date, datetime

from ..memory import DayCount, Memory

_JOULES_PER_KWH = 3_600_000
# Energy from a gap across midnight is shared between the two days by time. That is
# close enough only if a reading lies near midnight, or if next to nothing flowed.
_NEAR_MIDNIGHT_SECONDS = 900
_NEGLIGIBLE_KWH = 0.2
# The coarsest counters step by 1 kWh, and a sum of two may step in both at once.
_LARGEST_STEP_KWH = 2


def start_of_day(now: datetime) -> float:
    """Return the Unix time of the last local midnight."""
    return now.replace(hour=0, minute=0, second=0, microsecond=0, fold=0).timestamp()


class DailyEnergy:
    """The rise of one total since local midnight."""

    def __init__(self, key: str, memory: Memory, peak_power: float) -> None:
        """Take the key of the daily point, and the site's highest power in W."""
        self._key = key
        self._memory = memory
        self._peak_power = peak_power
        self._earlier_day: date | None = None
        """The date that the clock shows, while it is before the stored day."""

    def current(self, now: datetime) -> float | None:
        """Return today's energy in kWh as of the last reading, if it is known."""
        count = self._memory.days.get(self._key)
        if count and count.energy is not None and _day_of(count, now) == now.date():
            return round(count.energy, 2)
        return None

    def update(self, total: float, now: datetime) -> float | None:
        """Take a reading of the total, and return today's energy if it is known."""
        count = self._memory.days.get(self._key)
        # A sample exists if the device's own daily counter was the source until now.
        counted = self._memory.samples.pop(self._key, None)
        energy: float | None
        if counted and counted.at >= start_of_day(now):
            energy = counted.value
        elif count is None:
            energy = 0.0
        elif _day_of(count, now) > now.date():
            # The clock was set back. Keep the count in case it is corrected, unless
            # this date runs on into the next: then the stored day was the wrong one.
            earlier = self._earlier_day
            self._earlier_day = now.date()
            if earlier is None or (now.date() - earlier).days != 1:
                return None
            energy = 0.0
        else:
            energy = self._advance(count, total, now)
        self._earlier_day = None
        self._memory.days[self._key] = DayCount(energy, total, now.timestamp())
        return self.current(now)

    def _advance(self, count: DayCount, total: float, now: datetime) -> float | None:
        rise = total - count.total
        seconds = abs(now.timestamp() - count.at)
        most = _LARGEST_STEP_KWH + self._peak_power * seconds / _JOULES_PER_KWH
        if not 0 <= rise <= most:
            # The counter was reset or replaced, which is no flow of energy.
            rise = 0
        if (before_midnight := start_of_day(now) - count.at) <= 0:
            return None if count.energy is None else count.energy + rise
        after_midnight = seconds - before_midnight
        nearest = min(before_midnight, after_midnight)
        if nearest > _NEAR_MIDNIGHT_SECONDS and rise > _NEGLIGIBLE_KWH:
            return None
        return rise * after_midnight / seconds


def _day_of(count: DayCount, now: datetime) -> date:
    return datetime.fromtimestamp(count.at, now.tzinfo).date()
