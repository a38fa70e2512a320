"""Keep a running plan's prices up to date."""

from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers.event import async_track_state_change_event

from ...const import LOGGER
from ...inverter.errors import InverterError
from ...messages import user_error
from ...prices import entity_prices, times
from ...prices.config import PriceFormat
from ...prices.partners import async_with_partners
from .plan import Plan

_READ_INTERVAL = 900


class PriceUpdater:
    """Reads the price entities when they change, and every quarter of an hour."""

    def __init__(self, hass: HomeAssistant, plan: Plan, *, fresh: bool) -> None:
        self._hass, self._plan = hass, plan
        self._entity_ids = plan.goal.price_entities
        self._read_at = times.now() if fresh else 0
        self._failing = False

    @callback
    def async_listen(self, wake: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `wake` when there may be new prices. Return how to stop."""

        @callback
        def changed(_event: Event[EventStateChangedData]) -> None:
            self._read_at = 0
            wake()

        watched = async_with_partners(self._hass, self._entity_ids)
        return async_track_state_change_event(self._hass, watched, changed)

    async def async_update(self) -> bool:
        """Read the prices if that is due, and tell whether they changed."""
        if not self._entity_ids or times.now() - self._read_at < _READ_INTERVAL:
            return False
        self._read_at = times.now()
        price_format = PriceFormat.from_fields(self._plan.goal.price_format)
        try:
            listing = await entity_prices.async_read(
                self._hass, self._entity_ids, price_format, reuse_replies=True
            )
        except InverterError as error:
            # At start-up the price integration may not have loaded yet.
            if not self._failing and self._hass.is_running:
                LOGGER.warning(
                    "The charging plan keeps the prices it has: %s", user_error(error)
                )
            self._failing = True
            return False
        self._failing = False
        return self._plan.update_prices(listing.counted_on(times.now()), times.now())
