"""The time that is left of a duration. A clock that is set back adds none."""

from collections.abc import Collection
from datetime import datetime
import math
import time
from typing import Any

from homeassistant.util import dt as dt_util

# A smaller difference between the two clocks is not worth a write to disk.
_TOLERANCE = 5


def _unix_time() -> float:
    return dt_util.utcnow().timestamp()


class Deadlines:
    """Follows each end on the monotonic clock too, also over a restart."""

    def __init__(self) -> None:
        self._monotonic: dict[datetime, float] = {}

    def seconds_until(self, until: datetime) -> float:
        """Return the time left."""
        now = time.monotonic()
        left = until.timestamp() - _unix_time()
        return min(left, self._monotonic.setdefault(until, now + left) - now)

    def keep_only(self, ends: Collection[datetime]) -> None:
        """Follow these ends, and forget the others."""
        now = time.monotonic()
        self._monotonic = {until: now + self._monotonic_left(until) for until in ends}

    def early_ends(self) -> dict[str, int]:
        """Return the Unix time of each end that the clock would now show too late."""
        ends = {u: _unix_time() + self._monotonic_left(u) for u in self._monotonic}
        return {
            until.isoformat(): math.floor(end)
            for until, end in ends.items()
            if end < until.timestamp() - _TOLERANCE
        }

    def restore(
        self, ends: Collection[datetime], early_ends: dict[str, Any], saved_at: float
    ) -> None:
        """Follow the ends of an earlier run, which was saved at a Unix time."""
        # The clock may have been set back since then.
        now = max(_unix_time(), saved_at)
        for until in ends:
            end = float(early_ends.get(until.isoformat(), until.timestamp()))
            self._monotonic[until] = time.monotonic() + end - now

    def _monotonic_left(self, until: datetime) -> float:
        if (deadline := self._monotonic.get(until)) is None:
            return until.timestamp() - _unix_time()
        return deadline - time.monotonic()
