"""Values over time, and the local clock. Times in arrays are Unix timestamps."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
from functools import lru_cache
import math
from typing import Self

import numpy as np
from numpy.typing import NDArray

type Floats = NDArray[np.floating]

HOUR = 3600.0
DAY = 24 * HOUR
_WEEK = 7 * DAY
_GAP = np.array([math.nan])


@dataclass(frozen=True, eq=False)
class Series:
    """A value for each interval between two `edges`. NaN marks a gap."""

    edges: Floats = field(default_factory=lambda: np.zeros(1))
    values: Floats = field(default_factory=lambda: np.zeros(0))

    @classmethod
    def of(cls, intervals: Iterable[tuple[datetime, datetime, float]]) -> Self:
        """Build from (start, end, value) in any order. Of overlaps, the first wins."""
        edges: list[float] = []
        values: list[float] = []
        stamped = ((a.timestamp(), b.timestamp(), value) for a, b, value in intervals)
        for start, end, value in sorted(stamped, key=lambda item: item[0]):
            if not math.isfinite(value) or end <= max([start, *edges[-1:]]):
                continue
            if not edges:
                edges.append(start)
            elif start > edges[-1]:
                edges.append(start)
                values.append(math.nan)
            edges.append(end)
            values.append(value)
        return cls(np.array(edges), np.array(values, float)) if values else cls()

    @property
    def known_seconds(self) -> float:
        """How much time has a value."""
        return float((self.edges[1:] - self.edges[:-1]) @ np.isfinite(self.values))

    def at(self, times: Floats) -> Floats:
        """Return the value at each time."""
        padded = np.concatenate([_GAP, self.values, _GAP])
        values: Floats = padded[self.edges.searchsorted(times, side="right")]
        return values

    def means(self, edges: Floats) -> Floats:
        """Return the mean between each two edges, or NaN where most is unknown."""
        known = np.isfinite(self.values)
        seconds = (self.edges[1:] - self.edges[:-1]) * known
        integrals = np.zeros((2, len(self.edges)))
        integrals[:, 1:] = np.where(known, self.values, 0) * seconds, seconds
        totals = np.array(
            [np.interp(edges, self.edges, y) for y in integrals.cumsum(1)]
        )
        area, covered = totals[:, 1:] - totals[:, :-1]
        covered[2 * covered < edges[1:] - edges[:-1]] = math.nan
        means: Floats = area / covered
        return means

    def between(self, start: float, end: float) -> Series:
        """Return the intervals that lie wholly between two times."""
        first = int(self.edges.searchsorted(start))
        last = int(self.edges.searchsorted(end, side="right")) - 1
        if last <= first:
            return Series()
        return Series(self.edges[first : last + 1], self.values[first:last])


def utc_offset(zone: tzinfo, time: float) -> float:
    """Return by how many seconds the local clock is ahead of UTC."""
    offset = datetime.fromtimestamp(time, zone).utcoffset()
    return offset.total_seconds() if offset else 0.0


@lru_cache(maxsize=64)
def _clock_change(zone: tzinfo, week: int) -> tuple[float, float]:
    """Return when the clock changes in a week since 1970, and by how many seconds."""
    before = week * _WEEK
    after = (week + 1) * _WEEK
    offset = utc_offset(zone, before)
    change = utc_offset(zone, after) - offset
    while change and after - before > 1:
        middle = (before + after) // 2
        if utc_offset(zone, middle) == offset:
            before = middle
        else:
            after = middle
    return after, change


def clock_shifts(zone: tzinfo, times: Floats, now: float) -> Floats:
    """Return by how many seconds the local clock is further ahead than it is now."""
    first = int(times.min() // _WEEK)
    last = int(times.max() // _WEEK)
    shifts = np.full(
        times.shape, utc_offset(zone, first * _WEEK) - utc_offset(zone, now)
    )
    for week in range(first, last + 1):
        moment, change = _clock_change(zone, week)
        if change:
            shifts += change * (times >= moment)
    return shifts


def is_weekend(local: Floats) -> NDArray[np.bool_]:
    """Tell which times, with their UTC offset added, fall on a Saturday or Sunday."""
    # 1 January 1970 was a Thursday.
    return (local.astype(np.int64) // 86400 + 3) % 7 >= 5
