"""The prices of import or of export, kept up to date."""

import asyncio
from collections.abc import Mapping
from datetime import datetime
from enum import StrEnum
import time
from typing import Any, NamedTuple

from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers.event import async_call_later, async_track_state_change_event

from ..inverter.errors import InverterError
from . import times
from .config import PriceConfig, UsualPrices
from .entity_follower import EntityFollower, checked_prices
from .holidays import HolidayCalendar, async_get_holidays
from .slots import Slot, added, clip, patched

LONGEST_WAIT = 4
"""In seconds. A slow price action must not hold up a plan that has stored prices."""


class PriceProblem(StrEnum):
    """Why fewer prices are known than a user may think."""

    UNAVAILABLE = "unavailable"
    NO_FUTURE_PRICES = "no_future_prices"
    SEVERAL_GRID_PRICES = "several_grid_prices"


class PriceWarning(NamedTuple):
    """A problem, with the entity that has it."""

    problem: PriceProblem
    entity_id: str | None = None
    known_until: int | None = None


class PriceSource:
    """Prices from entities or a tariff. It follows them while it has a listener."""

    def __init__(self, hass: HomeAssistant, config: PriceConfig | None = None) -> None:
        self.one_offs: list[Slot] = []
        """Final prices that the user has put over the usual ones."""
        self._hass = hass
        self._config = PriceConfig()
        self._entity: EntityFollower | None = None
        self._spot: EntityFollower | None = None
        self._calendar: HolidayCalendar | None = None
        self._stored: dict[str, Any] | None = None
        self._listeners: list[CALLBACK_TYPE] = []
        self._stop_watching: CALLBACK_TYPE | None = None
        self._stop_timer: CALLBACK_TYPE | None = None
        self._reading: asyncio.Task[None] | None = None
        self._next_read = 0
        """When the next read is due. At 0, one is wanted now."""
        self.async_set_config(config)

    @property
    def is_set_up(self) -> bool:
        """Whether it has entities, a tariff or a number."""
        return bool(self._entity or self._config.tariff)

    @property
    def entity_ids(self) -> list[str]:
        """The entities whose prices it shows."""
        return self._entity.entity_ids if self._entity else []

    @property
    def error(self) -> InverterError | None:
        """Why an entity could not be read. The prices that were known before stay."""
        return next((each.error for each in self._inputs if each.error), None)

    @property
    def known_until(self) -> int | None:
        """The end of the last price of its entity. A tariff has no end."""
        return _end_of(self._entity)

    @property
    def warning(self) -> PriceWarning | None:
        """What keeps it from knowing the coming prices."""
        for each in self._inputs:
            if each.error:
                follower = each if isinstance(each, EntityFollower) else None
                return PriceWarning(
                    PriceProblem.UNAVAILABLE, each.entity_ids[0], _end_of(follower)
                )
        for follower in filter(None, (self._entity, self._spot)):
            if (slots := follower.slots) and slots[-1].start <= times.now():
                return PriceWarning(
                    PriceProblem.NO_FUTURE_PRICES, follower.entity_ids[0], slots[-1].end
                )
        return None

    @property
    def usual(self) -> UsualPrices:
        """The prices without the one-off ones."""
        return UsualPrices(
            self._config,
            self._entity.slots if self._entity else (),
            self._spot.slots if self._spot else (),
            self._calendar.days if self._calendar else (),
        )

    def unusual(self, start: int, end: int) -> list[Slot]:
        """Return the one-off prices, and a provisional one that is running."""
        running = clip(self._entity.provisional, start, end) if self._entity else []
        if running:
            fees = self.usual.fees(running[0].start, running[-1].end)
            running = added(self._config.taxed(running), fees)
        return patched(running, clip(self.one_offs, start, end))

    def between(self, start: int, end: int) -> list[Slot]:
        """Return the final prices that are known between two Unix times."""
        return patched(self.usual.between(start, end), self.unusual(start, end))

    def at(self, moment: int) -> float | None:
        """Return the final price at a Unix time, if it is known."""
        return next((slot.price for slot in self.between(moment, moment + 1)), None)

    def can_be_planned(self, now: int) -> bool:
        """Tell whether the present price is known, and some to estimate from."""
        return self.at(now) is not None and bool(
            self._config.tariff or self.known_until
        )

    async def async_past(self, start: int, end: int) -> UsualPrices:
        """Return what is needed for the usual prices of a time long past."""
        holidays = self.usual.holidays
        if (calendar := self._calendar) and not calendar.error:
            entity_id = calendar.entity_ids[0]
            holidays = await async_get_holidays(self._hass, entity_id, start, end)
        return UsualPrices(
            self._config,
            await self._entity.async_past(start, end) if self._entity else (),
            await self._spot.async_past(start, end) if self._spot else (),
            holidays,
        )

    def as_stored(self) -> dict[str, Any] | None:
        """Return an entity's past and published prices as plain JSON."""
        return self._entity.as_stored() if self._entity else self._stored

    def restore(self, stored: Mapping[str, Any] | None) -> None:
        """Read what `as_stored` returned. It serves only for the same entity."""
        self._stored = checked_prices(stored) if stored else None
        if self._entity and self._stored:
            self._entity.restore(self._stored)

    @callback
    def async_set_config(self, config: PriceConfig | None) -> None:
        """Take the prices from other sources."""
        if (config := config or PriceConfig()) == self._config:
            return
        hass = self._hass
        self._stored = self.as_stored()
        self._config = config
        self._entity = (
            EntityFollower(hass, config.entities) if config.entities else None
        )
        self._spot = EntityFollower(hass, config.spot) if config.spot else None
        self._calendar = None
        if config.holiday_calendar:
            self._calendar = HolidayCalendar(hass, config.holiday_calendar)
        if self._entity and self._stored:
            self._entity.restore(self._stored)
        if self._listeners:
            self._async_read_soon()
            self._async_notify()

    @callback
    def async_set_one_offs(self, slots: list[Slot]) -> None:
        """Replace the one-off prices."""
        if slots != self.one_offs:
            self.one_offs = slots
            self._async_notify()

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `listener` when the prices ahead or `error` change."""
        self._listeners.append(listener)
        if len(self._listeners) == 1:
            self._async_read_soon()

        @callback
        def remove() -> None:
            if listener in self._listeners:
                self._listeners.remove(listener)
            if not self._listeners:
                self.async_stop()

        return remove

    @callback
    def async_stop(self) -> None:
        """Stop following, and keep the prices that are known."""
        self._listeners.clear()
        self._async_stop_waiting()

    async def async_refresh(self, wait: float | None = None) -> None:
        """Return once it is up to date, or after `wait` seconds. It never raises."""
        if not self._listeners or times.now() >= self._next_read:
            self._async_read_soon()
        if self._reading and not self._reading.done():
            await asyncio.wait([self._reading], timeout=wait)

    @property
    def _inputs(self) -> list[EntityFollower | HolidayCalendar]:
        return [each for each in (self._entity, self._spot, self._calendar) if each]

    @callback
    def _async_read_soon(
        self, _cause: Event[EventStateChangedData] | datetime | None = None
    ) -> None:
        """Read now, or once more after the read that is under way."""
        self._next_read = 0
        if self._reading is None or self._reading.done():
            self._reading = self._hass.async_create_task(self._async_read(), "prices")

    async def _async_read(self) -> None:
        while not self._next_read:
            self._async_wait_for_change()
            changes = [await each.async_read() for each in self._inputs]
            if self._next_read:
                self._async_wait_for_change()
            if any(changes):
                self._async_notify()

    @callback
    def _async_wait_for_change(self) -> None:
        """Read again when an entity changes, or at the next quarter-hour."""
        self._async_stop_waiting()
        self._next_read = min(
            (each.next_read for each in (self._entity, self._spot) if each),
            default=times.next_quarter_hour(times.now()),
        )
        if not self._listeners or not self._inputs:
            return
        # The partners are looked up each time, as their integration may load later.
        watched = [entity_id for each in self._inputs for entity_id in each.entity_ids]
        self._stop_watching = async_track_state_change_event(
            self._hass, watched, self._async_read_soon
        )
        self._stop_timer = async_call_later(
            self._hass, self._next_read - time.time(), self._async_read_soon
        )

    @callback
    def _async_stop_waiting(self) -> None:
        for stop in filter(None, (self._stop_watching, self._stop_timer)):
            stop()
        self._stop_watching = None
        self._stop_timer = None

    @callback
    def _async_notify(self) -> None:
        for listener in tuple(self._listeners):
            listener()


def _end_of(follower: EntityFollower | None) -> int | None:
    return slots[-1].end if follower and (slots := follower.slots) else None
