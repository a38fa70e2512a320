"""The hours in which this integration has held the sun back."""

import math
import time

from homeassistant.util import dt as dt_util

from ..planning.series import DAY, HOUR
from .meter import MEAN_SECONDS

_KEPT_SECONDS = 366 * DAY


class CurtailmentLog:
    """Keeps a stop of export, or panels that are off, from passing for a dull day."""

    def __init__(self) -> None:
        self.hours: frozenset[int] = frozenset()
        """The Unix time at which each of them starts."""
        self._marked_at = -math.inf

    @property
    def is_recent(self) -> bool:
        """Whether the meter's present means have some curtailed time in them."""
        return time.monotonic() - self._marked_at < MEAN_SECONDS

    def mark(self) -> None:
        """Record that the sun is held back at this moment."""
        self._marked_at = time.monotonic()
        now = dt_util.utcnow().timestamp()
        if (hour := int(now - now % HOUR)) not in self.hours:
            kept = (old for old in self.hours if old > now - _KEPT_SECONDS)
            self.hours = frozenset({*kept, hour})

    def as_stored(self) -> list[int]:
        """Return plain JSON."""
        return sorted(self.hours)

    def restore(self, stored: list[int]) -> None:
        """Read what `as_stored` returned."""
        self.hours = frozenset(map(int, stored))
