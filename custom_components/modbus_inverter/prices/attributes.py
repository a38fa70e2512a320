"""Find the price lists among an entity's attributes."""

from calendar import MONDAY
from collections.abc import Mapping, Sequence
from datetime import datetime, time, timedelta
import re
from typing import Any

from homeassistant.core import State
from homeassistant.util import dt as dt_util

from ..inverter.model.user_input import to_number
from .config import PriceFormat
from .item_keys import is_price_list, snake_case
from .local_time import as_datetime

# Where an entity has one of these, its other lists are something else. Energi Data
# Service, for example, has its own guesses in `forecast`.
_USUAL_NAMES = (
    *("raw_today", "raw_tomorrow", "prices", "prices_today", "prices_tomorrow"),
    *("rates", "forecasts", "data"),
)
HOURS_OF_PVPC = "price_00h"
"""The name of the list that is made of one attribute for each hour."""
_DAY_WORDS = {"today", "tomorrow", "current", "next", "day"}
_HOUR_ATTRIBUTE = re.compile(r"price_(next_day_)?([01]\d|2[0-3])h(_d)?")

type Lists = dict[str, Sequence[Any]]


def find_lists(state: State, price_format: PriceFormat) -> Lists:
    """Return the lists that hold this entity's prices, by attribute name."""
    attributes = state.attributes
    lists: Lists = {}
    for name, value in attributes.items():
        if isinstance(value, list | tuple):
            lists[str(name)] = value
        elif isinstance(value, Mapping) and (items := _keyed_by_start(value)):
            lists[str(name)] = items
    if price_format.price_attribute:
        chosen = [name.strip() for name in price_format.price_attribute.split(",")]
        return {name: lists[name] for name in chosen if name in lists}

    shaped = [
        name for name in lists if is_price_list(lists[name], price_format.price_key)
    ]
    flat: Lists = {}
    if hours := _by_the_hour(state):
        flat[HOURS_OF_PVPC] = hours
    if "per_kwh" in attributes and "start_time" in attributes:
        # Amber's forecast leaves out the present interval, which is this sensor's.
        flat["per_kwh"] = [attributes]
    usual = {_without_day(name) for name in shaped if name in _USUAL_NAMES}
    if usual or flat:
        return flat | {
            name: lists[name]
            for name in shaped
            if name in _USUAL_NAMES or _without_day(name) in usual
        }
    found = {name: lists[name] for name in shaped}
    if not found and (items := _keyed_by_start(attributes)):
        found[""] = items
    return found


def lists_with_usual_names(state: State) -> Lists:
    """Return the lists that are named like price lists, whatever they hold."""
    return {
        name: state.attributes[name]
        for name in _USUAL_NAMES
        if isinstance(state.attributes.get(name), list | tuple)
    }


def _without_day(name: str) -> tuple[str, ...]:
    """Return the same for `prices` and `tomorrow_prices`."""
    return tuple(word for word in snake_case(name).split("_") if word not in _DAY_WORDS)


def _keyed_by_start(mapping: Mapping[Any, Any]) -> list[dict[str, Any]]:
    """Read prices that are named by their start, as the Czech spot sensors' are."""
    return [
        {"start": start, "price": price}
        for name, price in mapping.items()
        if (start := as_datetime(name))
        and (price is None or to_number(price) is not None)
    ]


def _by_the_hour(state: State) -> list[dict[str, Any]]:
    """Read PVPC's attributes, whose today is the day on which they were set."""
    updated = dt_util.as_local(state.last_updated)
    # In the Canaries, the mainland's day of prices begins at 23:00 the day before.
    is_behind = str(updated.tzinfo) == "Atlantic/Canary"
    items = []
    # Sorted, so that the second of a doubled hour follows the first.
    for name in sorted(map(str, state.attributes)):
        if match := _HOUR_ATTRIBUTE.fullmatch(name):
            days = int(bool(match[1]))
            if is_behind and match[2] == "23":
                days = _day_of_last_hour(name, state, updated)
            day = updated.date() + timedelta(days)
            start = datetime.combine(day, time(int(match[2])))
            items.append({"start": start, "price": state.attributes[name]})
    return items


def _day_of_last_hour(name: str, state: State, updated: datetime) -> int:
    """Return how many days from today an attribute for 23:00 lies, in the Canaries."""
    # The integration's library takes Sunday for the day after Monday.
    if updated.weekday() == MONDAY and "price_next_day_23h" in state.attributes:
        return -1 if name == "price_next_day_23h" else 0
    # After a start in the last hour of the day, it has no earlier hours.
    return -1 if name == "price_23h" and "price_00h" in state.attributes else 0
