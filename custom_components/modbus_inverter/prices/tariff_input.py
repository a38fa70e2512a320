"""Read a tariff from an action's list or from the text of a form."""

from collections.abc import Iterator, Sequence
from functools import cache
import re
from typing import Any, NamedTuple

from ..inverter.errors import InvalidRequestError
from ..inverter.model.user_input import (
    SECONDS_A_DAY,
    is_blank,
    seconds_of_day,
    to_number,
)
from . import item_keys
from .day_names import (
    HOLIDAY,
    MONTHS,
    RANGE_WORDS,
    SUNDAY,
    DaysAndMonths,
    UnclearNameError,
    UnknownNameError,
    day_name,
    month_name,
    read_names,
)
from .errors import item_error
from .item_keys import END_KEYS, PRICE_KEYS, START_KEYS, Item
from .local_time import as_datetime
from .price_list import LARGEST_PRICE
from .slots import DECIMALS, Slot, clip, joined, patched, runs
from .tariff import Day, Tariff

MOST_LINES = 400
_DAY_KEYS = ("weekdays", "weekday", "days")
_MONTH_KEYS = ("months", "month")
# The words of a line, which may name both days and months.
_NAMES_KEY = "days_and_months"
_LABEL_KEYS = ("name", "label")
_LONGEST_LINE = 300
_DASH = rf"\s?(?:[-\N{{EN DASH}}\N{{EM DASH}}]|\b(?:{RANGE_WORDS})\b)\s?"
_TIME = r"(?:\d+(?:[:.h]\d+){0,2}h?(?: ?[ap]\.?m\.?)?|noon|midnight)"
_NAMES = r"[^\W\d_][^\d:]*?"
_LINE = re.compile(
    rf"(?:(?P<before>{_NAMES}):? )??"
    r"(?:(?:(?:from|von|de|dalle|van) )?"
    rf"(?P<start>{_TIME})(?:{_DASH}| )(?P<end>{_TIME})"
    rf"(?: uhr| uur| h)?(?: ?[:=,])? (?:(?P<after>{_NAMES}):? )?)?"
    r"(?P<price>[^ ]+)"
)


class _Line(NamedTuple):
    days: frozenset[int]
    """The days on which it starts. If empty, every day."""
    months: frozenset[int]
    start: int | None
    """None for a price that applies whenever no other does."""
    end: int | None
    price: float

    @property
    def rank(self) -> tuple[bool, bool, bool]:
        """Where two lines apply, the one with the higher rank gives the price."""
        is_timed = self.start is not None
        return is_timed, not is_timed and bool(self.days), bool(self.months)


def is_tariff(items: Sequence[Any]) -> bool:
    """Tell a tariff from a list of dated prices, by its first start."""
    for item in map(item_keys.normalized, items):
        if key := item_keys.time_key(item, (*START_KEYS, *END_KEYS)):
            # YAML turns an unquoted 5:30 into 330. The tariff's error explains that.
            unquoted = isinstance(item[key], int) and item[key] <= SECONDS_A_DAY
            timed = unquoted or seconds_of_day(item[key]) is not None
            return timed and not any(map(as_datetime, item.values()))
    keys = {key for raw in items for key in item_keys.normalized(raw)}
    return "price" in keys and keys <= {"price", *_DAY_KEYS, *_MONTH_KEYS, *_LABEL_KEYS}


def parse_tariff(source: str, given: object, divisor: float = 1) -> Tariff:
    """Read a list of items, or text with one item on each line.

    A long tariff takes a tenth of a second, so call it outside the event loop.
    """
    if isinstance(given, list | tuple):
        items = list(given)
    else:
        text = str(given).replace("\N{ZERO WIDTH NO-BREAK SPACE}", "")
        items = [line for line in re.split(r"[\r\n;]", text) if line.strip()]
    if not items:
        raise InvalidRequestError("prices_empty", source=source)
    if len(items) > MOST_LINES:
        raise InvalidRequestError(
            "too_many_prices", source=source, count=len(items), maximum=MOST_LINES
        )
    lines = [
        _read_line(source, number, item, divisor)
        for number, item in enumerate(items, 1)
    ]

    @cache
    def days_of(applying: tuple[_Line, ...]) -> list[Day]:
        return _days(source, applying)

    return Tariff(
        [
            days_of(tuple(x for x in lines if not x.months or month in x.months))
            for month in range(MONTHS)
        ],
        names_holidays=any(HOLIDAY in line.days for line in lines),
    )


def check_no_gap(source: str, tariff: Tariff) -> None:
    """Refuse a tariff that leaves some time without a price."""
    is_seasonal = any(days != tariff.months[0] for days in tariff.months)
    for month, days in enumerate(tariff.months if is_seasonal else tariff.months[:1]):
        for day, slots in enumerate(days):
            priced = runs(slots)
            gap = priced[0].stop if priced and priced[0].start == 0 else 0
            if gap < SECONDS_A_DAY:
                season = f"{month_name(month)} " if is_seasonal else ""
                time = season + _written(day, gap)
                raise InvalidRequestError("tariff_has_gap", source=source, time=time)


def _written(day: int, second: int) -> str:
    """Write a time as a user would in a tariff: `mon 05:30`."""
    return f"{day_name(day)} {second // 3600:02}:{second // 60 % 60:02}"


def _read_line(source: str, number: int, raw: object, divisor: float) -> _Line:
    def error(name: str, found: object, **more: object) -> InvalidRequestError:
        return item_error(name, source, number, found, **more)

    item = _as_item(raw)
    keys = [
        item_keys.first_key(item, choices)
        for choices in (
            (_NAMES_KEY, *_DAY_KEYS),
            _MONTH_KEYS,
            START_KEYS,
            END_KEYS,
            PRICE_KEYS,
        )
    ]
    others = [key for key in item if key not in (*keys, *_LABEL_KEYS)]
    if any(key.isdigit() for key in others):
        raise error("price_comma_unquoted", raw)
    if keys[-1] is None and len(others) == 1 and others[0] in ("rate", "cost"):
        keys[-1] = others.pop()
    days, months, start, end, price = (item.get(key or "") for key in keys)
    # An unknown key is refused, because a misspelt `weekdays` would change the prices.
    if others or price is None or (is_blank(start) and not is_blank(end)):
        raise error("bad_tariff_item", raw)
    for key, value in (("start", start), ("end", end)):
        if not is_blank(value) and seconds_of_day(value) is None:
            raise error("bad_tariff_time", value, key=key)
    if (amount := to_number(price)) is None or abs(amount) >= LARGEST_PRICE:
        raise error("bad_price_number", price, key="price")
    try:
        named = _names(days, months=_NAMES_KEY in item)
        season = _names(months, days=False)
    except UnclearNameError as unclear:
        meanings = ", ".join(unclear.meanings)
        raise error("tariff_name_unclear", unclear.word, meanings=meanings) from None
    except UnknownNameError as unknown:
        raise error("bad_tariff_weekdays", unknown) from None
    return _Line(
        named.days,
        named.months | season.months,
        seconds_of_day(start),
        seconds_of_day(end),
        round(amount / divisor, DECIMALS),
    )


def _as_item(raw: object) -> Item:
    if not isinstance(raw, str):
        return item_keys.normalized(raw)
    text = " ".join(raw.lower().split())
    if len(text) > _LONGEST_LINE or not (line := _LINE.fullmatch(text)):
        return {}
    parts = line.groupdict("")
    parts[_NAMES_KEY] = f"{parts.pop('before')} {parts.pop('after')}".strip()
    return {key: value for key, value in parts.items() if value}


def _names(given: object, *, days: bool = True, months: bool = True) -> DaysAndMonths:
    """Read text or a list. Numbers are refused, as they could count from any day."""
    if is_blank(given):
        return DaysAndMonths()
    text = ",".join(map(str, given)) if isinstance(given, list | tuple) else str(given)
    return read_names(text, days=days, months=months)


def _days(source: str, lines: Sequence[_Line]) -> list[Day]:
    """Return Monday to Sunday and a holiday, for the lines of one month."""
    ordinary = [line for line in lines if line.days != {HOLIDAY}]
    week = _cycle(source, ordinary, range(HOLIDAY))
    days: list[Day] = [
        [
            Slot(start - midnight, end - midnight, price)
            for start, end, price in clip(week, midnight, midnight + SECONDS_A_DAY)
        ]
        for midnight in range(0, HOLIDAY * SECONDS_A_DAY, SECONDS_A_DAY)
    ]
    # A line for both Sundays and holidays keeps the rank that it has on a Sunday.
    own = [x for x in lines if HOLIDAY in x.days and SUNDAY not in x.days]
    return [*days, joined(patched(days[SUNDAY], _cycle(source, own, [HOLIDAY])))]


def _cycle(source: str, lines: Sequence[_Line], days: Sequence[int]) -> list[Slot]:
    """Return the prices of days that repeat, in seconds from the first midnight."""
    by_rank: dict[tuple[bool, ...], list[Slot]] = {}
    for line, slot in _occurrences(lines, days):
        by_rank.setdefault(line.rank, []).append(slot)
    slots: list[Slot] = []
    for rank in sorted(by_rank):
        slots = patched(slots, _without_overlaps(source, sorted(by_rank[rank]), days))
    return joined(slots)


def _occurrences(
    lines: Sequence[_Line], days: Sequence[int]
) -> Iterator[tuple[_Line, Slot]]:
    cycle = len(days) * SECONDS_A_DAY
    starts = [
        ((index * SECONDS_A_DAY + (line.start or 0)) % cycle, line)
        for line in lines
        for index, day in enumerate(days)
        if not line.days or day in line.days
    ]
    edges = sorted({start for start, line in starts if line.start is not None})
    following = dict(zip(edges, edges[1:] + edges[:1], strict=True))
    for start, line in starts:
        if line.start is None:
            length = SECONDS_A_DAY
        elif line.end is None:
            length = (following[start] - start) % cycle or cycle
        else:
            length = (line.end - line.start) % SECONDS_A_DAY or SECONDS_A_DAY
        yield line, Slot(start, min(start + length, cycle), line.price)
        if start + length > cycle:
            # What runs past the end of Sunday goes on at the start of Monday.
            yield line, Slot(0, start + length - cycle, line.price)


def _without_overlaps(
    source: str, slots: Sequence[Slot], days: Sequence[int]
) -> list[Slot]:
    merged: list[Slot] = []
    for slot in slots:
        if not merged or slot.start >= merged[-1].end:
            merged.append(slot)
        elif slot.price == merged[-1].price:
            merged[-1] = merged[-1]._replace(end=max(slot.end, merged[-1].end))
        else:
            index, second = divmod(slot.start, SECONDS_A_DAY)
            raise InvalidRequestError(
                "prices_disagree",
                source=source,
                time=_written(days[index], second),
                first=merged[-1].price,
                second=slot.price,
            )
    return merged
