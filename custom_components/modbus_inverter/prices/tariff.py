"""Prices that follow the local clock and repeat each week."""

from bisect import bisect_left
from dataclasses import dataclass
from datetime import datetime, timedelta, tzinfo
from typing import Self

from ..inverter.model.user_input import SECONDS_A_DAY
from .slots import Slot, joined

SECONDS_A_WEEK = 7 * SECONDS_A_DAY


@dataclass(frozen=True)
class Tariff:
    """A week of prices. It may have gaps."""

    week: tuple[Slot, ...]
    """Starts and ends are seconds on the local clock since Monday 00:00."""

    @classmethod
    def flat(cls, price: float) -> Self:
        """Return one price for all times."""
        return cls((Slot(0, SECONDS_A_WEEK, price),))

    def first_gap(self) -> int | None:
        """Return the first second of the week that has no price."""
        covered = 0
        for slot in self.week:
            if slot.start > covered:
                break
            covered = slot.end
        return covered if covered < SECONDS_A_WEEK else None

    def between(self, start: int, end: int, zone: tzinfo) -> list[Slot]:
        """Return the prices between two Unix times.

        Each moment has the price of the time that the clock shows, so an hour that
        comes twice is priced twice, and one that is skipped is not.
        """
        slots = []
        while start < end:
            price, seconds = self._at(datetime.fromtimestamp(start, zone))
            until = _until_clock_change(start, min(start + seconds, end), zone)
            if price is not None:
                slots.append(Slot(start, until, price))
            start = until
        return joined(slots)

    def _at(self, local: datetime) -> tuple[float | None, int]:
        """Return the price, and for how many more seconds it applies."""
        hours = local.weekday() * 24 + local.hour
        second = hours * 3600 + local.minute * 60 + local.second
        slot = next((slot for slot in self.week if slot.end > second), None)
        if slot and slot.start <= second:
            return slot.price, slot.end - second
        return None, (slot.start if slot else SECONDS_A_WEEK) - second


def _until_clock_change(start: int, end: int, zone: tzinfo) -> int:
    """Return when the clocks change between two times, or else the second time."""

    def offset(moment: int) -> timedelta | None:
        return datetime.fromtimestamp(moment, zone).utcoffset()

    before = offset(start)
    if offset(end) == before:
        return end
    return start + bisect_left(
        range(start, end), True, key=lambda moment: offset(moment) != before
    )
