"""Stretches of time with a price. Lists of them are in order and do not overlap."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
import math
from operator import itemgetter
from typing import NamedTuple

DECIMALS = 9
"""Enough for any tariff, and few enough that equal prices stay equal after scaling."""
_START = itemgetter(0)
_END = itemgetter(1)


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
    slots: Sequence[Slot], start: float = -math.inf, end: float = math.inf
) -> list[Slot]:
    """Return the parts between two times."""
    if start >= end:
        return []
    first = bisect_right(slots, start, key=_END)
    parts = list(slots[first : bisect_left(slots, end, first, key=_START)])
    if parts and parts[0].start < start:
        parts[0] = Slot(int(start), parts[0].end, parts[0].price)
    if parts and parts[-1].end > end:
        parts[-1] = Slot(parts[-1].start, int(end), parts[-1].price)
    return parts


def total_seconds(slots: Iterable[Slot]) -> int:
    """Add up the lengths."""
    return sum(slot.seconds for slot in slots)


def price_seconds(slots: Iterable[Slot]) -> float:
    """Return what is proportional to the cost at a steady power."""
    return math.fsum(slot.seconds * slot.price for slot in slots)


def slot_at(slots: Sequence[Slot], moment: int) -> Slot | None:
    """Find the slot that holds a moment."""
    index = bisect_right(slots, moment, key=_END)
    return slots[index] if index < len(slots) and slots[index].start <= moment else None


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


def patched(slots: Sequence[Slot], patches: Sequence[Slot]) -> list[Slot]:
    """Return `patches`, and `slots` wherever there is no patch."""
    result: list[Slot] = []
    edge = -math.inf
    for patch in patches:
        result += clip(slots, edge, patch.start)
        result.append(patch)
        edge = patch.end
    return result + clip(slots, edge)


def added(slots: Sequence[Slot], fees: Sequence[Slot]) -> list[Slot]:
    """Add fees to prices. A time with no price gets none."""
    return patched(
        slots,
        [
            Slot(start, end, round(price + fee.price, DECIMALS))
            for fee in fees
            for start, end, price in clip(slots, fee.start, fee.end)
        ],
    )


def joined(slots: Iterable[Slot]) -> list[Slot]:
    """Make one slot of each stretch that has one price."""
    result: list[Slot] = []
    for slot in slots:
        if result and result[-1].price == slot.price and result[-1].end == slot.start:
            result[-1] = result[-1]._replace(end=slot.end)
        else:
            result.append(slot)
    return result
