"""The known prices of import or of export, kept up to date."""

import asyncio
from collections.abc import Mapping
from dataclasses import asdict
from datetime import datetime
from typing import Any

from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers.event import (
    async_track_state_change_event,
    async_track_utc_time_change,
)
from homeassistant.util import dt as dt_util

from ..inverter.errors import InvalidRequestError, InverterError
from ..inverter.model.user_input import SECONDS_A_DAY
from . import times
from .config import PriceConfig
from .entity_prices import NoPriceListError, async_read, state_price
from .partners import async_with_partners
from .recorded import async_recorded_prices
from .slots import Slot, clip, joined, overlay

_KEPT_SECONDS = 14 * SECONDS_A_DAY
_QUARTER_HOUR = 900
_STORED_VERSION = 1


class PriceSource:
    """Prices from an entity, a daily tariff or a fixed number."""

    def __init__(
        self,
        hass: HomeAssistant,
        config: PriceConfig,
        stored: Mapping[str, Any] | None = None,
    ) -> None:
        """Start from what `as_stored` returned, if that was for the same entity."""
        self.config = config
        self.error: InverterError | None = None
        """Why the last read failed. The prices that were known before it stay."""
        self._hass = hass
        self._lock = asyncio.Lock()
        self._on_change: CALLBACK_TYPE | None = None
        self._slots: list[Slot] = []
        """Without tax and fee."""
        self._state_slot: Slot | None = None
        """The present price of an entity that has no list."""
        self._history_read = False
        if stored and stored.get("origin") == self._origin():
            self._slots = [Slot(*slot) for slot in stored["slots"]]

    def between(self, start: int, end: int) -> list[Slot]:
        """Return the known prices between two Unix times, with tax and fee."""
        if tariff := self.config.tariff:
            slots = tariff.between(start, end, dt_util.get_default_time_zone())
        else:
            slots = clip(self._known(), start, end)
        return self.config.with_tax_and_fee(slots)

    def as_stored(self) -> dict[str, Any]:
        """Return an entity's past and published prices as plain JSON."""
        return {"origin": self._origin(), "slots": [list(s) for s in self._slots]}

    @callback
    def async_start(self, on_change: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `on_change` when the prices ahead or `error` change. Return the stop."""
        if (entity_id := self.config.entity_id) is None:
            return lambda: None

        async def refresh(_: Event[EventStateChangedData] | datetime) -> None:
            await self.async_refresh()

        hass, self._on_change = self._hass, on_change
        watched = async_with_partners(hass, [entity_id])
        stop_watching = async_track_state_change_event(hass, watched, refresh)
        stop_timer = async_track_utc_time_change(hass, refresh, minute="/15", second=0)

        @callback
        def stop() -> None:
            self._on_change = None
            stop_watching()
            stop_timer()

        return stop

    async def async_refresh(self) -> None:
        """Read the entity now. A failure goes to `error`, and is not raised."""
        if (entity_id := self.config.entity_id) is None:
            return
        async with self._lock:
            now = times.now()
            before = self._outlook(now)
            self._close_state_slot(now)
            try:
                await self._async_read(entity_id)
            except InverterError as error:
                self.error = error
            else:
                self.error = None
            self._slots = clip(self._slots, now - _KEPT_SECONDS)
            if self._on_change and self._outlook(now) != before:
                self._on_change()

    def _origin(self) -> dict[str, Any]:
        return {
            "version": _STORED_VERSION,
            "entity_id": self.config.entity_id,
            **asdict(self.config.price_format),
        }

    def _known(self) -> list[Slot]:
        if self._state_slot is None:
            return self._slots
        # The state is all that is known, so it is taken to last to the quarter-hour.
        end = (times.now() // _QUARTER_HOUR + 1) * _QUARTER_HOUR
        return overlay(self._slots, [self._state_slot._replace(end=end)])

    def _outlook(self, now: int) -> object:
        """Return what a listener is told about when it changes."""
        present = self._state_slot.price if self._state_slot else None
        return clip(self._slots, now), present, self.error.key if self.error else None

    def _close_state_slot(self, now: int) -> None:
        """Move the state that held until now into the past prices."""
        if self._state_slot:
            past = clip([self._state_slot._replace(end=now)])
            self._slots = joined(overlay(self._slots, past))

    async def _async_read(self, entity_id: str) -> None:
        price_format = self.config.price_format
        try:
            listed = await async_read(
                self._hass, [entity_id], price_format, reuse_replies=True
            )
        except NoPriceListError:
            await self._async_read_state(entity_id)
        except InverterError:
            self._state_slot = None
            raise
        else:
            self._slots, self._state_slot = overlay(self._slots, listed), None

    async def _async_read_state(self, entity_id: str) -> None:
        self._state_slot, now = None, times.now()
        state = self._hass.states.get(entity_id)
        unit = self.config.price_format.price_unit
        if state is None or (price := state_price(state, unit)) is None:
            raise InvalidRequestError("no_present_price", source=entity_id)
        self._state_slot = Slot(now, now, price)
        if not self._history_read and "recorder" in self._hass.config.components:
            self._history_read = True
            recorded = await async_recorded_prices(
                self._hass, entity_id, unit, now - _KEPT_SECONDS, now
            )
            self._slots = overlay(self._slots, recorded)
