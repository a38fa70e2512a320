"""Stretches of time with a price. Lists of them are in order and do not overlap."""

from collections.abc import Iterable, Sequence
import math
from typing import NamedTuple

DECIMALS = 9
"""Enough for any tariff, and few enough that equal prices stay equal after scaling."""


class Slot(NamedTuple):
    """Times are Unix seconds, so a change of the clocks does not alter a length."""

    start: int
    end: int
    price: float
    """Per kWh, in the currency's main unit."""

    @property
    def seconds(self) -> int:
        """The length."""
        return self.end - self.start


def clip(
    slots: Iterable[Slot], start: float = -math.inf, end: float = math.inf
) -> list[Slot]:
    """Return the parts between two times."""
    return [
        Slot(int(first), int(last), slot.price)
        for slot in slots
        if (first := max(slot.start, start)) < (last := min(slot.end, end))
    ]


def total_seconds(slots: Iterable[Slot]) -> int:
    """Add up the lengths."""
    return sum(slot.seconds for slot in slots)


def price_seconds(slots: Iterable[Slot]) -> float:
    """Return what is proportional to the cost at a steady power."""
    return math.fsum(slot.seconds * slot.price for slot in slots)


def slot_at(slots: Iterable[Slot], moment: int) -> Slot | None:
    """Find the slot that holds a moment."""
    return next((slot for slot in slots if slot.start <= moment < slot.end), None)


def runs(slots: Iterable[Slot]) -> list[range]:
    """Join the slots that touch."""
    spans: list[range] = []
    for slot in slots:
        touches = spans and spans[-1].stop == slot.start
        spans.append(range(spans.pop().start if touches else slot.start, slot.end))
    return spans


def overlay(old: Sequence[Slot], new: Sequence[Slot]) -> list[Slot]:
    """Return `new`, and what `old` knows before and after it."""
    if not new:
        return list(old)
    return [*clip(old, end=new[0].start), *new, *clip(old, start=new[-1].end)]


def joined(slots: Iterable[Slot]) -> list[Slot]:
    """Make one slot of each stretch that has one price."""
    result: list[Slot] = []
    for slot in slots:
        if result and (result[-1].end, result[-1].price) == (slot.start, slot.price):
            result[-1] = result[-1]._replace(end=slot.end)
        else:
            result.append(slot)
    return result
