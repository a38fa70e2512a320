"""Read a daily tariff from an action's list or from the text of a form."""

from collections.abc import Iterator, Sequence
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
from .errors import item_error
from .item_keys import END_KEYS, PRICE_KEYS, START_KEYS
from .local_time import as_datetime
from .price_list import LARGEST_PRICE
from .slots import DECIMALS, Slot, clip, joined
from .tariff import SECONDS_A_WEEK, Tariff

_MOST_PERIODS = 400
_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DAY_GROUPS = {"weekday": "mon-fri", "weekend": "sat-sun"}
_DAY_KEYS = ("weekdays", "weekday", "days")
_LABEL_KEYS = ("name", "label")
_DASH = r"\s?(?:[-\N{EN DASH}]|\bto\b)\s?"
_TIME = r"(?:\d+(?:[:.h]\d+){0,2}h?(?: ?[ap]\.?m\.?)?|noon|midnight)"
_LINE = re.compile(
    rf"(?:(?P<weekdays>[a-z][a-z,\N{{EN DASH}} -]*?):? )??"
    rf"(?:(?P<start>{_TIME}){_DASH}(?P<end>{_TIME})(?: ?[:=,])? )?"
    r"(?P<price>[^ ]+)"
)


class _Period(NamedTuple):
    days: Sequence[int] | None
    """The days on which it starts; Monday is 0. None is every day."""
    start: int | None
    """None for a price that applies whenever no other does."""
    end: int | None
    price: float


def is_tariff(items: Sequence[Any]) -> bool:
    """Tell a daily tariff from a list of dated prices, by its first start."""
    for item in map(item_keys.normalized, items):
        if key := item_keys.time_key(item, (*START_KEYS, *END_KEYS)):
            # YAML turns an unquoted 5:30 into 330. The tariff's error explains that.
            unquoted = isinstance(item[key], int) and item[key] <= SECONDS_A_DAY
            timed = unquoted or seconds_of_day(item[key]) is not None
            return timed and not any(map(as_datetime, item.values()))
    keys = {key for raw in items for key in item_keys.normalized(raw)}
    return "price" in keys and keys <= {"price", *_DAY_KEYS, *_LABEL_KEYS}


def parse_tariff(source: str, given: object, divisor: float = 1) -> Tariff:
    """Read a list of items, or text with one item on each line."""
    if isinstance(given, list | tuple):
        items = list(given)
    else:
        items = [line for line in re.split(r"[\n;]", str(given)) if line.strip()]
    if not items:
        raise InvalidRequestError("prices_empty", source=source)
    if len(items) > _MOST_PERIODS:
        raise InvalidRequestError(
            "too_many_prices", count=len(items), maximum=_MOST_PERIODS
        )
    periods = [
        _read_period(source, number, item, divisor)
        for number, item in enumerate(items, 1)
    ]
    untimed = [period for period in periods if period.start is None]
    week: list[Slot] = []
    # Each layer fills only the time that the layers before it left without a price.
    for layer in (
        [period for period in periods if period.start is not None],
        [period for period in untimed if period.days],
        [period for period in untimed if not period.days],
    ):
        filling = _without_overlaps(source, sorted(_over_the_week(layer)))
        edges = [0, *(edge for slot in week for edge in slot[:2]), SECONDS_A_WEEK]
        for start, end in zip(edges[::2], edges[1::2], strict=True):
            week += clip(filling, start, end)
        week.sort()
    return Tariff(tuple(joined(week)))


def time_of_week(second: int) -> str:
    """Write a second of the week as a user would in a tariff: `mon 05:30`."""
    day, minutes = divmod(second // 60, 24 * 60)
    return f"{_DAYS[day][:3]} {minutes // 60:02}:{minutes % 60:02}"


def _read_period(source: str, number: int, raw: object, divisor: float) -> _Period:
    def error(name: str, found: object, **more: object) -> InvalidRequestError:
        return item_error(name, source, number, found, **more)

    item = item_keys.normalized(raw)
    if isinstance(raw, str) and (
        line := _LINE.fullmatch(" ".join(raw.lower().split()))
    ):
        item = {key: value for key, value in line.groupdict().items() if value}
    keys = [
        item_keys.first_key(item, choices)
        for choices in (_DAY_KEYS, START_KEYS, END_KEYS, PRICE_KEYS)
    ]
    others = [key for key in item if key not in (*keys, *_LABEL_KEYS)]
    if any(key.isdigit() for key in others):
        raise error("price_comma_unquoted", raw)
    if keys[-1] is None and len(others) == 1 and others[0] in ("rate", "cost"):
        keys[-1] = others.pop()
    days, start, end, price = (item.get(key or "") for key in keys)
    # An unknown key is refused, because a misspelt `weekdays` would change the prices.
    if others or price is None or (is_blank(start) and not is_blank(end)):
        raise error("bad_tariff_item", raw)
    for key, value in (("start", start), ("end", end)):
        if not is_blank(value) and seconds_of_day(value) is None:
            raise error("bad_tariff_time", value, key=key)
    if (amount := to_number(price)) is None or abs(amount) >= LARGEST_PRICE:
        raise error("bad_price_number", price, key="price")
    weekdays = None
    if not is_blank(days) and not (weekdays := _read_weekdays(days)):
        raise error("bad_tariff_weekdays", days)
    return _Period(
        weekdays,
        seconds_of_day(start),
        seconds_of_day(end),
        round(amount / divisor, DECIMALS),
    )


def _read_weekdays(given: object) -> list[int]:
    """Return no days if any name is unknown. Numbers could count from either day."""
    text = ",".join(map(str, given)) if isinstance(given, list | tuple) else str(given)
    days: set[int] = set()
    for word in re.findall(r"[^,\s]+", re.sub(_DASH, "-", text.lower())):
        names = _DAY_GROUPS.get(word.removesuffix("s"), word).split("-")
        ends = [
            index
            for name in names
            for index, day in enumerate(_DAYS)
            if len(name) >= 3 and day.startswith(name)
        ]
        if len(ends) != len(names) or len(ends) > 2:
            return []
        days |= {(ends[0] + n) % 7 for n in range((ends[-1] - ends[0]) % 7 + 1)}
    return sorted(days)


def _over_the_week(periods: Sequence[_Period]) -> Iterator[Slot]:
    starts = [
        ((day * SECONDS_A_DAY + (period.start or 0)) % SECONDS_A_WEEK, period)
        for period in periods
        for day in period.days or range(7)
    ]
    edges = sorted({start for start, _ in starts})
    following = dict(zip(edges, edges[1:] + edges[:1], strict=True))
    for start, period in starts:
        if period.start is None:
            length = SECONDS_A_DAY
        elif period.end is None:
            length = (following[start] - start) % SECONDS_A_WEEK or SECONDS_A_WEEK
        else:
            length = (period.end - period.start) % SECONDS_A_DAY or SECONDS_A_DAY
        # What runs past the end of Sunday goes on at the start of Monday.
        for first in (start, start - SECONDS_A_WEEK):
            slot = Slot(first, first + length, period.price)
            yield from clip([slot], 0, SECONDS_A_WEEK)


def _without_overlaps(source: str, slots: Sequence[Slot]) -> list[Slot]:
    merged: list[Slot] = []
    for slot in slots:
        if not merged or slot.start >= merged[-1].end:
            merged.append(slot)
        elif slot.price == merged[-1].price:
            merged[-1] = merged[-1]._replace(end=max(slot.end, merged[-1].end))
        else:
            raise InvalidRequestError(
                "prices_disagree",
                source=source,
                time=time_of_week(slot.start),
                first=merged[-1].price,
                second=slot.price,
            )
    return merged
