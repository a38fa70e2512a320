"""Where a running plan gets its prices."""

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ...const import LOGGER
from ...messages import user_error
from ...prices import times
from ...prices.config import PriceConfig, PriceEntities, PriceFormat
from ...prices.slots import Slot, clip, runs
from ...prices.source import LONGEST_WAIT, PriceSource
from ...site.prices import SitePrices
from .plan import ChargeGoal


def published_prices(source: PriceSource, now: int, ready_by: int) -> list[Slot]:
    """Return the final prices, up to where the usual ones end.

    A one-off price after that would make the time before it look like a gap for good.
    """
    slots = source.between(now, ready_by)
    present = next((run.stop for run in runs(slots) if now in run), now)
    return clip(slots, end=max(present, source.known_until or now))


class PlanPrices:
    """Follows the site's import price, or the entities that the call named."""

    def __init__(
        self, hass: HomeAssistant, site_prices: SitePrices, goal: ChargeGoal
    ) -> None:
        self._hass = hass
        self._site_prices = site_prices if goal.uses_site_prices else None
        self._source = site_prices.imports if self._site_prices else PriceSource(hass)
        self._ready_by = goal.ready_by
        self._due_at = 0
        self._is_failing = False
        if goal.price_entities:
            price_format = PriceFormat.from_fields(goal.price_format)
            entities = PriceEntities(goal.price_entities, price_format, needs_list=True)
            self._source.async_set_config(PriceConfig(entities=entities))

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `listener` when there may be new prices."""

        @callback
        def on_change() -> None:
            self._due_at = 0
            listener()

        return self._source.async_add_listener(on_change)

    async def async_get_new(self) -> list[Slot]:
        """Return the prices after a change and each quarter-hour, or else none."""
        if times.now() < self._due_at:
            return []
        if self._site_prices:
            await self._site_prices.async_refresh()
        else:
            await self._source.async_refresh(LONGEST_WAIT)
        now = times.now()
        self._due_at = times.next_quarter_hour(now)
        error = self._source.error
        # At start-up the price integration may not have loaded yet.
        if error and not self._is_failing and self._hass.is_running:
            LOGGER.warning(
                "The charging plan keeps the prices it has: %s", user_error(error)
            )
        self._is_failing = error is not None
        return published_prices(self._source, now, self._ready_by)
