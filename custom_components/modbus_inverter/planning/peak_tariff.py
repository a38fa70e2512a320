"""A price on each month's highest mean import."""

from dataclasses import dataclass
from datetime import datetime, tzinfo

from .series import DAY, utc_offset


@dataclass(frozen=True, kw_only=True)
class PeakTariff:
    """What a local calendar month's peak costs."""

    price: float
    """For each kW and month."""
    floor: float = 0.0
    """The kW that are billed anyway."""
    minutes: float = 15
    """The length of the mean."""

    def billed(self, peak: float) -> float:
        """Return the kW that a month with this peak pays for."""
        return max(peak, self.floor)

    def interval_start(self, zone: tzinfo, time: float) -> float:
        """Return the start of the interval that holds a time, by the local clock."""
        whole = time // 1
        return whole - (whole + utc_offset(zone, whole)) % (60 * self.minutes)


def month_bounds(zone: tzinfo, time: float) -> tuple[float, float]:
    """Return the start and the end of the local month that holds a time."""
    local = datetime.fromtimestamp(time, zone)
    start = datetime(local.year, local.month, 1, tzinfo=zone)
    end = datetime(local.year + local.month // 12, local.month % 12 + 1, 1, tzinfo=zone)
    return start.timestamp(), end.timestamp()


def days_left(zone: tzinfo, time: float) -> float:
    """Return the days from a time to the end of its local month."""
    _, end = month_bounds(zone, time)
    return (end - time) / DAY
