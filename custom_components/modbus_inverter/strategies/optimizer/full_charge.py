"""Keep track of when the battery is next due to be full."""

from datetime import datetime, timedelta
from typing import Any

from homeassistant.util import dt as dt_util

from ...site.store import SiteStore

_DAY = timedelta(days=1)
# A BMS may stop this many points short, and would stop there again the next day.
_NEARLY_FULL = 3


class FullChargeSchedule:
    """Counts the days from the last full battery, whatever filled it."""

    def __init__(self, store: SiteStore, days: int | None) -> None:
        self._interval = days * _DAY if days else None
        self._last_full: datetime | None = None
        self._was_nearly_full = False
        store.add_part("full_charge", self)

    @property
    def due(self) -> datetime | None:
        """The time by which the battery is to be full again, if the option is set."""
        if self._interval is None or self._last_full is None:
            return None
        return self._last_full + self._interval

    @property
    def window(self) -> tuple[datetime, datetime] | None:
        """The times between which the cheapest one is chosen."""
        if self._interval is None or (due := self.due) is None:
            return None
        return due - min(self._interval / 2, _DAY), due

    def update(self, soc: float, max_soc: float) -> None:
        """Look at the battery's level."""
        if self._interval is None:
            return
        now = dt_util.utcnow()
        window = self.window
        if window and now >= window[0]:
            self._was_nearly_full |= soc >= max_soc - _NEARLY_FULL
        is_overdue = window is not None and now > window[1]
        if window is None or soc >= max_soc - 0.5:
            self._count_from(now)
        elif is_overdue:
            retry = now + _DAY - self._interval
            self._count_from(now if self._was_nearly_full else retry)
        elif self._last_full and self._last_full > now:
            # The clock has been set back.
            self._count_from(now)

    def as_stored(self) -> float | None:
        """Return plain JSON."""
        return self._last_full.timestamp() if self._last_full else None

    def restore(self, stored: Any) -> None:
        """Read what `as_stored` returned."""
        if stored is not None:
            self._last_full = dt_util.utc_from_timestamp(stored)

    def _count_from(self, moment: datetime) -> None:
        self._last_full = moment
        self._was_nearly_full = False
