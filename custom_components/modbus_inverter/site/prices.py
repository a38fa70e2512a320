"""The site's import and export prices."""

import asyncio

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from .dashboard import Dashboard
from .options import with_default_prices
from .price_feed import PriceFeed
from .store import SiteStore


class SitePrices:
    """Follows the prices from a refresh until its last listener has gone."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, store: SiteStore
    ) -> None:
        self.imports = PriceFeed(hass, "import", self._async_notify)
        self.exports = PriceFeed(hass, "export", self._async_notify)
        self._entry = entry
        self._listeners: list[CALLBACK_TYPE] = []
        store.add_part("import_prices", self.imports)
        store.add_part("export_prices", self.exports)

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `listener` when the prices ahead change."""
        self._listeners.append(listener)

        @callback
        def remove() -> None:
            self._listeners.remove(listener)
            if not self._listeners:
                self.async_stop()

        return remove

    async def async_refresh(self, dashboard: Dashboard) -> None:
        """Follow the sources that the options, or else the dashboard, name."""
        options = with_default_prices(self._entry.options, dashboard.price_options)
        await asyncio.gather(
            self.imports.async_follow(options), self.exports.async_follow(options)
        )

    @callback
    def async_stop(self) -> None:
        """Stop following, and keep the prices that are known."""
        self.imports.async_stop()
        self.exports.async_stop()

    @callback
    def _async_notify(self) -> None:
        for listener in tuple(self._listeners):
            listener()
