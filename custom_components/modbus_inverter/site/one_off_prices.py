"""Prices that the user puts over the usual ones for a time, such as a free hour."""

from collections.abc import Mapping
from typing import Any

from ..inverter.errors import InvalidRequestError
from ..prices import times
from ..prices.config import Side
from ..prices.slots import Slot, clip, joined, patched
from ..prices.source import PriceSource
from ..prices.states import HIGHEST_PRICE
from .store import SiteStore

MOST_ONE_OFF_PRICES = 100
"""For import, and as many for export."""


class OneOffPrices:
    """Changes and stores the one-off prices of both sides."""

    def __init__(
        self, store: SiteStore, imports: PriceSource, exports: PriceSource
    ) -> None:
        self._store = store
        self._sources: dict[Side, PriceSource] = {"import": imports, "export": exports}
        store.add_part("one_off_prices", self)

    async def async_set(
        self, start: int, end: int, prices: Mapping[Side, float]
    ) -> None:
        """Set the prices of these sides for a time. With none, clear it on both."""
        changed: dict[Side, list[Slot]] = {}
        for side, source in self._sources.items():
            if side in prices:
                slots = patched(source.one_offs, [Slot(start, end, prices[side])])
            elif prices:
                continue
            else:
                slots = clip(source.one_offs, end=start) + clip(source.one_offs, end)
            changed[side] = joined(clip(slots, times.now()))
            if len(changed[side]) > MOST_ONE_OFF_PRICES:
                raise InvalidRequestError(
                    "too_many_one_off_prices", maximum=MOST_ONE_OFF_PRICES
                )
        for side, slots in changed.items():
            self._sources[side].async_set_one_offs(slots)
        await self._store.async_save()

    def as_stored(self) -> dict[str, Any]:
        """Return those that have not passed, as plain JSON."""
        return {
            side: [list(slot) for slot in clip(source.one_offs, times.now())]
            for side, source in self._sources.items()
        }

    def restore(self, stored: Mapping[str, Any]) -> None:
        """Read what `as_stored` returned."""
        for side, source in self._sources.items():
            slots: list[Slot] = []
            for start, end, price in stored[side]:
                if not (start < end and abs(price) <= HIGHEST_PRICE):
                    raise ValueError("not a one-off price")
                slots = patched(slots, [Slot(int(start), int(end), float(price))])
            source.async_set_one_offs(slots)
