"""Turn lists of prices, in the shapes that integrations give them, into slots."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta, tzinfo
from itertools import pairwise
from typing import Any, NamedTuple

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import seconds_of_day, to_number
from . import item_keys
from .errors import item_error, quoted
from .item_keys import END_KEYS, PRICE_KEYS, START_KEYS, Item
from .local_time import as_datetime, is_skipped, moments
from .slots import DECIMALS, Slot

MOST_ITEMS = 10_000
LARGEST_PRICE = 1e9
_HOUR = 3600


@dataclass(frozen=True)
class PriceList:
    """Items as a source gave them."""

    source: str
    items: Sequence[Any]
    divisor: Callable[[str, float], float] = lambda _key, _largest: 1
    """From the price's key and its largest value: what gives a price per kWh."""
    price_key: str | None = None
    """The key that the user chose."""
    attribute: str = ""
    starts_late: bool = False
    """It may lack the present price, which is then the entity's state."""


class _Entry(NamedTuple):
    origin: PriceList
    start: int
    end: int | None
    end_in_doubt: bool
    """The end has no zone, and may be meant before the clocks go back or after."""
    key: str
    price: float | None
    """None is a price that is not published yet."""


def check_length(count: int) -> None:
    """Refuse a list that would take seconds to read."""
    if count > MOST_ITEMS:
        raise InvalidRequestError("too_many_prices", count=count, maximum=MOST_ITEMS)


def parse(lists: Sequence[PriceList], zone: tzinfo) -> list[Slot]:
    """Merge the lists, or raise with what was found and what is expected."""
    check_length(sum(len(each.items) for each in lists))
    entries = [entry for each in lists for entry in _per_kwh(each, zone)]
    steps = _steps(sorted({entry.start for entry in entries}))
    stated = {entry.start for entry in entries if entry.end is not None}
    slots: list[Slot] = []
    previous: _Entry | None = None
    for entry in sorted(entries, key=lambda entry: entry.start):
        if entry.price is None:
            continue
        start = entry.start
        if start not in steps and start not in stated:
            raise InvalidRequestError(
                "price_end_unknown",
                source=entry.origin.source,
                time=datetime.fromtimestamp(start, zone),
            )
        if previous and previous.end_in_doubt and slots[-1].start < start:
            slots[-1] = slots[-1]._replace(end=min(slots[-1].end, start))
        if previous and start < slots[-1].end and entry.price != previous.price:
            raise _disagreement(previous, entry, zone)
        # A repeat of an item that states its end is only checked against it.
        length = 1 if start in stated else steps[start]
        _append(slots, Slot(start, entry.end or start + length, entry.price))
        previous = entry
    return slots


def _disagreement(first: _Entry, second: _Entry, zone: tzinfo) -> InvalidRequestError:
    one = first.origin
    other = second.origin
    two_attributes = one.source == other.source and one.attribute != other.attribute
    return InvalidRequestError(
        "price_attribute_unclear" if two_attributes else "prices_disagree",
        source=other.source,
        time=datetime.fromtimestamp(second.start, zone),
        first=quoted(one.attribute) if two_attributes else first.price,
        second=quoted(other.attribute) if two_attributes else second.price,
    )


def _append(slots: list[Slot], slot: Slot) -> None:
    last = slots[-1] if slots else None
    if last and slot.start < last.end:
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
    shortest = min(spacings)
    step = shortest
    steps = {}
    for index, spacing in enumerate(spacings):
        # The step may change, as from hours today to quarters tomorrow.
        repeats = spacings[max(index - 1, 0) : index + 2].count(spacing) > 1
        if spacing == shortest or (repeats and spacing in (900, 1800, _HOUR)):
            step = spacing
        steps[starts[index]] = min(step, spacing)
    return steps | {starts[-1]: step}


def _per_kwh(prices: PriceList, zone: tzinfo) -> list[_Entry]:
    entries = list(_read_list(prices, zone))
    largest = max((abs(entry.price or 0) for entry in entries), default=0)
    keys = {entry.key for entry in entries if entry.price is not None}
    divisors = {key: prices.divisor(key, largest) for key in sorted(keys)}
    return [
        entry
        if entry.price is None
        else entry._replace(price=round(entry.price / divisors[entry.key], DECIMALS))
        for entry in entries
    ]


def _read_list(prices: PriceList, zone: tzinfo) -> Iterator[_Entry]:
    items = [item_keys.normalized(raw) for raw in prices.items]
    numbers = item_keys.number_keys(items)
    seen = Counter[datetime]()
    for position, item in enumerate(items, 1):
        fields = _Fields(prices, position, item)
        written = fields.start()
        # In the hour that comes twice, the order tells which is meant.
        options = moments(written, zone)
        start = options[seen[written] % len(options)]
        seen[written] += 1
        end = None
        in_doubt = False
        if written_end := fields.end():
            ends = moments(written_end, zone)
            end = next((moment for moment in ends if moment > start), ends[0])
            in_doubt = written_end.tzinfo is None and len(options) > 1
        if is_skipped(written, zone) and (end is None or end <= start):
            continue
        if end is not None and end <= start:
            # Strømligning ends the last of tomorrow's items at the end of today.
            if not (prices.attribute and 1 < position == len(items)):
                raise fields.error("price_ends_early")
            end = None
        key = fields.price_key(numbers)
        yield _Entry(prices, start, end, in_doubt, key, fields.price(key))


@dataclass(frozen=True)
class _Fields:
    """One item, with errors that point to it."""

    origin: PriceList
    position: int
    item: Item

    def error(self, name: str, **more: object) -> InvalidRequestError:
        raw = self.origin.items[self.position - 1]
        found = self.item[str(more["key"])] if "key" in more else raw
        return item_error(name, self.origin.source, self.position, found, **more)

    def start(self) -> datetime:
        if key := item_keys.time_key(self.item, START_KEYS):
            return self._time(key)
        # RCE gives only the end as a date and time, and a period: "23:45 - 24:00".
        begins = seconds_of_day(str(self.item.get("period")).partition("-")[0])
        if begins is not None and (end := self.end()):
            start = datetime.combine(end, time(), end.tzinfo) + timedelta(0, begins)
            return start - timedelta(days=start - end > timedelta(hours=1))
        raise self.error("bad_price_item", keys=", ".join(START_KEYS[:7]))

    def end(self) -> datetime | None:
        key = item_keys.time_key(self.item, END_KEYS)
        return self._time(key) if key else None

    def price_key(self, numbers: Sequence[str]) -> str:
        chosen = self.origin.price_key
        known = [item_keys.snake_case(chosen)] if chosen else PRICE_KEYS
        if key := item_keys.first_key(self.item, known):
            return key
        if not chosen and len(numbers) > 1:
            raise InvalidRequestError(
                "price_key_unclear",
                source=self.origin.source,
                keys=quoted(", ".join(numbers)),
            )
        if not chosen and (key := item_keys.first_key(self.item, numbers)):
            return key
        raise self.error("bad_price_item", keys=", ".join(known))

    def price(self, key: str) -> float | None:
        # Between braces, YAML reads "price: 0,25" as a price of 0 and a key 25.
        if any(name.isdigit() and self.item[name] is None for name in self.item):
            raise self.error("price_comma_unquoted")
        if self.item[key] is None:
            return None
        number = to_number(self.item[key])
        if number is None or abs(number) >= LARGEST_PRICE:
            raise self.error("bad_price_number", key=key)
        return number

    def _time(self, key: str) -> datetime:
        if written := as_datetime(self.item[key]):
            return written
        raise self.error("bad_price_time", key=key)
