"""The site's prices, for the parts of a card that no plan covers."""

from itertools import pairwise
from typing import Any

from ..prices import times
from ..prices.slots import slot_at
from ..site.prices import SitePrices

type Json = dict[str, Any]

_HOUR = 3600
_AHEAD = 25 * _HOUR


class KnownPrices:
    """A copy of the final prices between two Unix times."""

    def __init__(self, prices: SitePrices, start: int, end: int) -> None:
        self._slots = {
            "import_price": prices.imports.between(start, end),
            "export_price": prices.exports.between(start, end),
        }

    @property
    def edges(self) -> list[int]:
        """The times at which a price begins or ends."""
        slots = (slot for side in self._slots.values() for slot in side)
        return sorted({edge for slot in slots for edge in (slot.start, slot.end)})

    def at(self, moment: int) -> Json:
        """Return those of a period's two prices that are known."""
        found = {key: slot_at(slots, moment) for key, slots in self._slots.items()}
        return {key: round(slot.price, 5) for key, slot in found.items() if slot}


def describe_prices(prices: SitePrices, *, with_periods: bool) -> Json:
    """Return the present prices and their problem, and perhaps the coming day's."""
    periods = []
    if with_periods:
        hour = times.now() // _HOUR * _HOUR
        known = KnownPrices(prices, hour, hour + _AHEAD)
        periods = [period(*span, known.at(span[0])) for span in pairwise(known.edges)]
    return prices.as_dict() | {
        "is_set_up": prices.imports.is_set_up,
        "periods": periods,
    }


def period(start: int, end: int, values: Json) -> Json:
    """Return a period in the form that `get_plan` has."""
    return {
        "start": times.as_local(start).isoformat(),
        "end": times.as_local(end).isoformat(),
        **values,
    }
