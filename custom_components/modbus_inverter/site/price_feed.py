"""The import and export prices, from the options or the Energy dashboard."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..inverter.errors import InverterError
from ..planning.series import DAY, Series
from ..prices.config import PriceConfig
from ..prices.source import PriceSource
from .options import Side

_PAST = int(15 * DAY)
_AHEAD = int(2 * DAY)
_TIMEOUT = 4


class PriceFeed:
    """One side's prices. Its source is replaced when the dashboard's price changes."""

    def __init__(
        self, hass: HomeAssistant, side: Side, on_change: CALLBACK_TYPE
    ) -> None:
        self._hass, self._side, self._on_change = hass, side, on_change
        self._source: PriceSource | None = None
        self._stop: CALLBACK_TYPE | None = None
        self._stored: dict[str, Any] | None = None

    @property
    def is_set_up(self) -> bool:
        """Whether it has an entity, a tariff or a number."""
        return self._source is not None

    @property
    def error(self) -> InverterError | None:
        """Why its entity could not be read."""
        return self._source.error if self._source else None

    def as_stored(self) -> dict[str, Any] | None:
        """Return plain JSON."""
        return self._source.as_stored() if self._source else self._stored

    def restore(self, stored: Mapping[str, Any] | None) -> None:
        """Read what `as_stored` returned."""
        if stored:
            slots = [(int(a), int(b), float(price)) for a, b, price in stored["slots"]]
            self._stored = {**stored, "slots": slots}

    async def async_follow(self, options: Mapping[str, Any]) -> None:
        """Follow the source that these options name."""
        config = PriceConfig.from_options(options, self._side)
        if config == (self._source.config if self._source else None):
            return
        self.async_stop()
        if config:
            source = self._source = PriceSource(self._hass, config, self._stored)
            try:
                with suppress(TimeoutError):
                    async with asyncio.timeout(_TIMEOUT):
                        await source.async_refresh()
            finally:
                self._stop = source.async_start(self._on_change)

    @callback
    def async_stop(self) -> None:
        """Stop following, and keep the prices that are known."""
        self._stored = self.as_stored()
        if self._stop:
            self._stop()
        self._source = self._stop = None

    def lacks_price(self, now: float) -> bool:
        """Tell whether it has a source, and that has no price for the present."""
        source = self._source
        return source is not None and not source.between(int(now), int(now) + 1)

    def series(self, now: float) -> Series:
        """Return the recent and the published prices."""
        if self._source is None:
            return Series()
        at = dt_util.utc_from_timestamp
        slots = self._source.between(int(now) - _PAST, int(now) + _AHEAD)
        return Series.of((at(start), at(end), price) for start, end, price in slots)
