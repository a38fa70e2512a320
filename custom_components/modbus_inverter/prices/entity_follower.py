"""What is known of an entity's prices, from all the times that it was read."""

from collections.abc import Mapping
from dataclasses import asdict
import math
from typing import Any

from homeassistant.core import HomeAssistant, State

from ..inverter.errors import InvalidRequestError, InverterError
from ..inverter.model.user_input import SECONDS_A_DAY
from . import times
from .config import PriceEntities
from .entity_prices import NoPriceListError, async_read, state_price
from .errors import quoted
from .partners import async_with_partners
from .price_list import LARGEST_PRICE, MOST_ITEMS
from .recorded import async_recorded_prices
from .slots import Slot, clip, overlay, patched, slot_at
from .states import SPIKE_SECONDS, cleaned, condensed, is_believable, typical_price

_KEPT_SECONDS = 14 * SECONDS_A_DAY
# Two weeks of five-minute prices, and the longest list.
_MOST_SLOTS = 4032 + MOST_ITEMS
_STORED_VERSION = 1
# A state that is read again later than this was not followed meanwhile.
_LATEST_READ = 60
_SAME_PRICE = 0.02


class EntityFollower:
    """Keeps the past and the published prices, without tax and fees."""

    def __init__(self, hass: HomeAssistant, entities: PriceEntities) -> None:
        self.entities = entities
        self.error: InverterError | None = None
        """Why the last read failed. The prices that were known before it stay."""
        self.provisional: list[Slot] = []
        """The provisional slot that ran at the last read, if one did."""
        self._hass = hass
        self._slots: list[Slot] = []
        self._state: Slot | None = None
        """The price of an entity with no list. It lasts to the quarter-hour."""
        self._condensed_until: int | None = None
        """From here on, `_slots` has single states. None until the past is read."""
        self._spike_since: int | None = None

    @property
    def entity_ids(self) -> list[str]:
        """The entities whose changes may bring new prices."""
        return async_with_partners(self._hass, self.entities.entity_ids)

    @property
    def slots(self) -> list[Slot]:
        """All the known prices."""
        return overlay(self._slots, [self._state]) if self._state else self._slots

    @property
    def next_read(self) -> int:
        """When to read again, even if the entity does not change."""
        now = times.now()
        moments = [times.next_quarter_hour(now), *(s.end for s in self.provisional)]
        if self._spike_since is not None:
            moments.append(self._spike_since + SPIKE_SECONDS)
        return min(moment for moment in moments if moment > now)

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON."""
        return {"origin": self._origin(), "slots": list(map(list, self._slots))}

    def restore(self, stored: Mapping[str, Any]) -> None:
        """Read what `as_stored` returned, if that was for the same entity."""
        if stored["origin"] == self._origin():
            self._slots = list(map(Slot._make, stored["slots"]))

    async def async_read(self) -> bool:
        """Read the entities, and tell whether the prices ahead or `error` changed."""
        now = times.now()
        before = self._outlook(now)
        try:
            await self._async_read()
        except InverterError as error:
            self._close_state(times.now())
            self.error = error
        else:
            self.error = None
        self._slots = clip(self._slots, now - _KEPT_SECONDS)[-_MOST_SLOTS:]
        return self._outlook(now) != before

    async def async_past(self, start: int, end: int) -> list[Slot]:
        """Return the known prices, and older ones from the recorder."""
        recorded: list[Slot] = []
        unit = self.entities.price_format.price_unit
        if state := self._state_with_present_price():
            recorded = await async_recorded_prices(self._hass, state, unit, start, end)
        return await self._hass.async_add_executor_job(patched, recorded, self.slots)

    def _state_with_present_price(self) -> State | None:
        """Find a sensor whose past states are past prices, and not daily averages."""
        present = slot_at(self.slots, times.now())
        for state in filter(None, map(self._hass.states.get, self.entity_ids)):
            try:
                price = state_price(state, self.entities.price_format.price_unit)
            except InvalidRequestError:
                continue
            if present is None or price is None:
                continue
            if math.isclose(price, present.price, rel_tol=_SAME_PRICE):
                return state
        return None

    def _origin(self) -> dict[str, Any]:
        return {
            "version": _STORED_VERSION,
            "entity_id": self.entities.entity_ids[0],
            **asdict(self.entities.price_format),
        }

    def _outlook(self, now: int) -> object:
        """Return what a listener is told about when it changes."""
        return (
            clip(self._slots, times.next_quarter_hour(now) if self._state else now),
            self._state.price if self._state else None,
            self.provisional,
            self.error.key if self.error else None,
        )

    async def _async_read(self) -> None:
        entities = self.entities
        try:
            listing = await async_read(
                self._hass,
                entities.entity_ids,
                entities.price_format,
                reuse_replies=True,
            )
        except NoPriceListError:
            if entities.needs_list:
                raise
            await self._async_read_state(entities.entity_ids[0])
        else:
            self._close_state(now := times.now())
            self._slots = overlay(self._slots, listing.usual)
            self.provisional = listing.running(now)

    async def _async_read_state(self, entity_id: str) -> None:
        if self._state and times.now() > self._state.end + _LATEST_READ:
            self._close_state(self._state.end)
            self._condensed_until = None
        if self._condensed_until is None:
            await self._async_read_past(entity_id)
        state = self._hass.states.get(entity_id)
        unit = self.entities.price_format.price_unit
        if state is None or (price := state_price(state, unit)) is None:
            raise InvalidRequestError("no_present_price", source=entity_id)
        now = times.now()
        previous = self._state
        self._close_state(now)
        typical = typical_price(self._slots)
        if is_believable(price, 0, typical):
            self._spike_since = None
        else:
            self._spike_since = min(self._spike_since or now, now)
            seconds = now - self._spike_since
            if previous and seconds < SPIKE_SECONDS:
                price = previous.price
            elif not is_believable(price, seconds, typical):
                raise InvalidRequestError(
                    "price_not_believed", source=entity_id, value=quoted(state.state)
                )
        self._state = Slot(now, times.next_quarter_hour(now), price)

    async def _async_read_past(self, entity_id: str) -> None:
        """Add the recorder's states. An earlier release may have stored bad ones."""
        hass = self._hass
        now = times.now()
        recorded: list[Slot] = []
        if state := hass.states.get(entity_id):
            unit = self.entities.price_format.price_unit
            since = now - _KEPT_SECONDS
            recorded = await async_recorded_prices(hass, state, unit, since, now)
        past = overlay(clip(self._slots, end=now), recorded)
        past = await hass.async_add_executor_job(cleaned, past)
        self._slots = past + clip(self._slots, now)
        self._condensed_until = past[-1].start if past else now

    def _close_state(self, now: int) -> None:
        """Move the state that held until now into the past prices."""
        if (state := self._state) is None:
            return
        self._state = None
        end = now if now <= state.end + _LATEST_READ else state.end
        if state.start < end:
            self._slots = overlay(self._slots, [state._replace(end=end)])
        merged, last = condensed(clip(self._slots, self._condensed_until or 0, end))
        self._slots = overlay(self._slots, merged + last)
        if merged:
            self._condensed_until = merged[-1].start


def checked_prices(stored: Mapping[str, Any]) -> dict[str, Any]:
    """Check the types of what `as_stored` returned, and drop what is no price."""
    slots = [
        [int(start), int(end), float(price)]
        for start, end, price in stored["slots"][-_MOST_SLOTS:]
        if price is not None and abs(price) < LARGEST_PRICE and start < end
    ]
    return {"origin": stored["origin"], "slots": slots}
