"""Turn lists of prices, in the shapes that integrations give them, into slots."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise
import math
from typing import Any, NamedTuple

from ..inverter.errors import InvalidRequestError
from . import times
from .slots import Slot

MOST_ITEMS = 10_000
_START_KEYS = ("start", "start_time", "time", "timestamp", "hour")
_END_KEYS = ("end", "end_time")
_PRICE_KEYS = ("price", "value", "value_inc_vat", "price_per_kwh", "per_kwh")
_HOUR = 3600
_LARGEST_NUMBER = 1e9
# Enough for any tariff, and few enough that equal prices stay equal after scaling.
_DECIMALS = 9


@dataclass(frozen=True)
class PriceList:
    """Items as a source gave them."""

    source: str
    items: Sequence[Any]
    divisor: Callable[[str], float] = lambda _key: 1
    """What turns the value under a key into a price per kWh."""


class _Item(NamedTuple):
    source: str
    start: int
    end: int | None
    price: float | None
    """None is a price that is not published yet."""
    end_in_doubt: bool = False
    """It has no zone, and may be meant before the clocks go back or after."""


def parse(lists: Sequence[PriceList]) -> list[Slot]:
    """Merge the lists, or raise with what was found and what is expected."""
    if (count := sum(len(each.items) for each in lists)) > MOST_ITEMS:
        raise InvalidRequestError("too_many_prices", count=count, maximum=MOST_ITEMS)
    items = [item for each in lists for item in _read_list(each)]
    steps = _steps(sorted({item.start for item in items}))
    stated = {item.start for item in items if item.end is not None}
    slots: list[Slot] = []
    previous: _Item | None = None
    for item in sorted(items, key=lambda item: item.start):
        if item.price is None:
            continue
        if item.end is None and item.start not in steps and item.start not in stated:
            raise InvalidRequestError(
                "price_end_unknown", source=item.source, time=times.as_local(item.start)
            )
        # A repeat of an item that states its end is only checked against it.
        length = 1 if item.start in stated else steps[item.start]
        if previous and previous.end_in_doubt and slots[-1].start < item.start:
            slots[-1] = slots[-1]._replace(end=min(slots[-1].end, item.start))
        slot = Slot(item.start, item.end or item.start + length, item.price)
        _append(slots, slot, item.source)
        previous = item
    return slots


def _append(slots: list[Slot], slot: Slot, source: str) -> None:
    last = slots[-1] if slots else None
    if last and slot.start < last.end:
        if slot.price != last.price:
            raise InvalidRequestError(
                "prices_disagree",
                source=source,
                time=times.as_local(slot.start),
                first=last.price,
                second=slot.price,
            )
        slots[-1] = last._replace(end=max(last.end, slot.end))
    elif last and slot.start == last.end + 1:
        # Amber starts each interval a second late, and others end a second early.
        edge = last.end if last.end % 60 == 0 else slot.start
        slots[-1:] = [last._replace(end=edge), slot._replace(start=edge)]
    else:
        slots.append(slot)


def _steps(starts: Sequence[int]) -> dict[int, int]:
    """Return how long each item lasts if it has no end. It never spans a gap."""
    spacings = [second - first for first, second in pairwise(starts)]
    regular = len(spacings) > 1 and len(set(spacings)) == 1
    if not spacings or (min(spacings) > _HOUR and not regular):
        return {}
    step = shortest = min(spacings)
    steps = {}
    for index, spacing in enumerate(spacings):
        # The step may change, as from hours today to quarters tomorrow.
        repeats = spacings[max(index - 1, 0) : index + 2].count(spacing) > 1
        if spacing == shortest or (repeats and spacing in (900, 1800, _HOUR)):
            step = spacing
        steps[starts[index]] = min(step, spacing)
    return steps | {starts[-1]: step}


def _read_list(prices: PriceList) -> Iterator[_Item]:
    seen = Counter[datetime]()
    for number, raw in enumerate(prices.items, 1):
        fields = _Fields(prices.source, number, raw)
        written = fields.time(fields.key(_START_KEYS))
        # In the hour that comes twice, the order tells which is meant.
        options = times.moments(written)
        start = options[seen[written] % len(options)]
        seen[written] += 1
        end, in_doubt = fields.end(start)
        if times.is_skipped(written) and (end is None or end <= start):
            continue
        if end is not None and end <= start:
            raise fields.error("price_ends_early", raw)
        key = fields.key(_PRICE_KEYS)
        price = None
        if raw[key] is not None:
            price = round(fields.number(key) / prices.divisor(key), _DECIMALS)
        yield _Item(prices.source, start, end, price, in_doubt and len(options) > 1)


@dataclass(frozen=True)
class _Fields:
    """One item, with errors that point to it."""

    source: str
    position: int
    raw: Any

    def error(self, name: str, found: object, **more: object) -> InvalidRequestError:
        return InvalidRequestError(
            name,
            source=self.source,
            number=self.position,
            found=times.quoted(found),
            **more,
        )

    def key(self, choices: Sequence[str]) -> str:
        if isinstance(self.raw, Mapping):
            for key in choices:
                if key in self.raw:
                    return key
        raise self.error("bad_price_item", self.raw, keys=", ".join(choices))

    def time(self, key: str) -> datetime:
        if written := times.as_datetime(self.raw[key]):
            return written
        raise self.error("bad_price_time", self.raw[key], key=key)

    def number(self, key: str) -> float:
        try:
            number = float(str(self.raw[key]))
        except ValueError:
            number = math.nan
        if abs(number) < _LARGEST_NUMBER:
            return number
        raise self.error("bad_price_number", self.raw[key], key=key)

    def end(self, start: int) -> tuple[int | None, bool]:
        """Return the end if it is stated, and whether it was with no zone."""
        for key in _END_KEYS:
            if self.raw.get(key) not in (None, ""):
                written = self.time(key)
                options = times.moments(written)
                end = next((m for m in options if m > start), options[0])
                return end, written.tzinfo is None
        return None, False
