"""Read figures off a bus's log. Times are in seconds."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import mean
import struct
from typing import NamedTuple

from simulator.bus import Exchange

_TABLES = {3: "holding", 4: "input"}


class Read(NamedTuple):
    """One read request, whenever it is sent."""

    unit_id: int
    table: str
    address: int
    size: int


def read_of(exchange: Exchange) -> Read | None:
    """Return what an exchange asked for, unless it was a write."""
    request = exchange.request
    if (table := _TABLES.get(request.pdu[0])) is None:
        return None
    return Read(request.unit_id, table, *struct.unpack_from(">HH", request.pdu, 1))


class TooShortError(Exception):
    """A value was not read often enough to tell its pace."""


@dataclass(frozen=True)
class Trace:
    """The exchanges on one bus, of which those from `start` to `end` are judged."""

    log: Sequence[Exchange]
    start: float
    end: float

    @property
    def exchanges(self) -> list[Exchange]:
        """What was asked inside the window."""
        return [e for e in self.log if self.start <= e.asked <= self.end]

    def mean_interval(self, reads: Iterable[Read]) -> float:
        """Return the mean time between answers, for the slowest of `reads`."""
        intervals = []
        for read in reads:
            times = [when for when in self._answers(read) if when >= self.start]
            if len(times) < 2:
                raise TooShortError
            intervals.append((times[-1] - times[0]) / (len(times) - 1))
        return max(intervals)

    def greatest_age(self, reads: Iterable[Read]) -> float:
        """Return the oldest that the answer to any of `reads` became."""
        ages = []
        for read in reads:
            times = [*(self._answers(read) or [self.start]), self.end]
            ages += [later - at for at, later in pairwise(times) if later > self.start]
        return max(ages)

    def shortest_pause(self) -> float:
        """Return the least time from a reply to the next request."""
        return min(
            later.asked - earlier.answered
            for earlier, later in pairwise(self.exchanges)
            if earlier.answered
        )

    def largest_read(self) -> int:
        """Return the most registers in one request."""
        return max(read.size for e in self.exchanges if (read := read_of(e)))

    def wire_limit(self, reads: Iterable[Read], gap: float) -> float:
        """Return how long `reads` take back to back, each with its gap."""
        return sum(
            gap
            + mean(
                e.answered - e.asked
                for e in self.log
                if e.answered and read_of(e) == read
            )
            for read in reads
        )

    def _answers(self, read: Read) -> list[float]:
        return [
            e.answered
            for e in self.log
            if e.answered and e.answered <= self.end and read_of(e) == read
        ]
