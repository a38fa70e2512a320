"""Prices that follow the local clock and calendar."""

from bisect import bisect_left
from collections.abc import Container, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta, tzinfo
from typing import Self

from ..inverter.model.user_input import SECONDS_A_DAY
from .day_names import HOLIDAY, MONTHS
from .slots import Slot, clip, joined

type Day = Sequence[Slot]
"""Starts and ends are seconds on the local clock since midnight."""


@dataclass(frozen=True)
class Tariff:
    """The prices of each kind of day. It may have gaps."""

    months: Sequence[Sequence[Day]]
    """For each month from January: Monday to Sunday, and then a holiday."""
    names_holidays: bool = False

    @classmethod
    def flat(cls, price: float) -> Self:
        """Return one price for all times."""
        return cls([[[Slot(0, SECONDS_A_DAY, price)]] * (HOLIDAY + 1)] * MONTHS)

    def between(
        self, start: int, end: int, zone: tzinfo, holidays: Container[date] = ()
    ) -> list[Slot]:
        """Return the prices between two Unix times.

        Each moment has the price of the time that the clock shows, so an hour that
        comes twice is priced twice, and one that is skipped is not.
        """
        slots: list[Slot] = []
        while start < end:
            local = datetime.fromtimestamp(start, zone)
            midnight = start - (local.hour * 3600 + local.minute * 60 + local.second)
            until = _until_clock_change(start, min(midnight + SECONDS_A_DAY, end), zone)
            kind = HOLIDAY if local.date() in holidays else local.weekday()
            day = self.months[local.month - 1][kind]
            slots += [
                Slot(midnight + first, midnight + last, price)
                for first, last, price in clip(day, start - midnight, until - midnight)
            ]
            start = until
        return joined(slots)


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
