"""Tell which keys of a list's items hold the start, the end and the price."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
import re
from typing import Any

from ..inverter.model.user_input import is_blank, to_number
from .local_time import as_datetime

# In each of these, the first key that an item has is used.
START_KEYS = (
    *("start", "start_time", "time", "timestamp", "hour", "from", "datetime"),
    *("starts_at", "start_at", "starts", "start_date", "start_datetime"),
    *("start_date_time", "start_timestamp", "valid_from", "from_time", "time_start"),
    *("period_start", "interval_start", "begin", "date_time", "date"),
)
END_KEYS = (
    *("end", "end_time", "till", "to", "until", "ends_at", "end_at", "ends"),
    *("end_date", "end_datetime", "end_date_time", "end_timestamp", "valid_to"),
    *("valid_till", "valid_until", "to_time", "time_end", "period_end"),
    *("interval_end", "stop", "dtime"),
)
PRICE_KEYS = (
    *("price", "value", "value_inc_vat", "price_per_kwh", "per_kwh"),
    *("electricity_price", "rce_pln"),
)
_NEVER_PRICES = {*START_KEYS, *END_KEYS, "duration"}
_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[^\W_A-Z]+")
_WATT_HOURS = re.compile(r"(?:[kKM]W|[KM]w)[hH]")

type Item = dict[str, Any]


@lru_cache(maxsize=256)
def snake_case(key: str) -> str:
    """Spell `startsAt`, `Starts at` and `STARTS_AT` as `starts_at`."""
    key = _WATT_HOURS.sub(lambda match: f"_{match[0].lower()}_", key)
    return "_".join(_WORD.findall(key)).lower()


def normalized(raw: object) -> Item:
    """Return an item with its keys in snake case. Anything else has no keys."""
    if not isinstance(raw, Mapping):
        return {}
    # A key that is in snake case already wins over another spelling of it.
    return {snake_case(str(key)): value for key, value in raw.items()} | {
        key: value for key, value in raw.items() if key == snake_case(str(key))
    }


def first_key(item: Item, choices: Iterable[str]) -> str | None:
    """Return the first of these keys that the item has."""
    return next((key for key in choices if key in item), None)


def time_key(item: Item, choices: Iterable[str]) -> str | None:
    """Return the first key with a date and time, or else the first with any value."""
    filled = [key for key in choices if not is_blank(item.get(key))]
    if len(filled) > 1:
        filled.sort(key=lambda key: as_datetime(item[key]) is None)
    return filled[0] if filled else None


def number_keys(items: Iterable[Item]) -> list[str]:
    """Return the keys that hold a number in any item, and so could be the price."""
    return list(
        dict.fromkeys(
            key
            for item in items
            for key, value in item.items()
            if key not in _NEVER_PRICES and to_number(value) is not None
        )
    )


def is_price_list(value: object, price_key: str | None = None) -> bool:
    """Tell whether this is a list with an item that has a date, a time and a price."""
    if not isinstance(value, list | tuple):
        return False
    wanted: Sequence[str] = [snake_case(price_key)] if price_key else PRICE_KEYS
    return any(
        any(as_datetime(item.get(key)) for key in (*START_KEYS, *END_KEYS))
        and (first_key(item, wanted) or (not price_key and number_keys([item])))
        for item in map(normalized, value)
    )
