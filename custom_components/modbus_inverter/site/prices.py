"""The site's import and export prices."""

import asyncio
from collections.abc import Mapping, Sequence
import math
from typing import Any, TypedDict

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
import numpy as np

from ..inverter.errors import InverterError
from ..inverter.model.user_input import SECONDS_A_DAY
from ..messages import translated_message
from ..planning.series import Series
from ..prices import times
from ..prices.config import PriceConfig, Side
from ..prices.slots import Slot
from ..prices.source import LONGEST_WAIT, PriceProblem, PriceSource, PriceWarning
from .dashboard import Dashboard, async_get_dashboard
from .one_off_prices import OneOffPrices
from .options import has_price, with_default_prices
from .store import SiteStore

_PAST = 15 * SECONDS_A_DAY
_AHEAD = 2 * SECONDS_A_DAY


class PlanningPrices(TypedDict):
    """The fields of a `Situation` that hold prices."""

    import_prices: Series
    export_prices: Series
    import_fees: Series
    one_off_import_prices: Series
    one_off_export_prices: Series


class SitePrices:
    """From the options, or else the Energy dashboard. Followed while anyone listens."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, store: SiteStore
    ) -> None:
        self.imports = PriceSource(hass)
        self.exports = PriceSource(hass)
        self.one_offs = OneOffPrices(store, self.imports, self.exports)
        self.options_error: InverterError | None = None
        """Why the options, or the dashboard, give no usable price."""
        self.has_several_grid_prices = False
        """The dashboard has a price for each of several meters, so none is used."""
        self._hass = hass
        self._entry = entry
        self._options: Mapping[str, Any] | None = None
        self._lock = asyncio.Lock()
        store.add_part("import_prices", self.imports)
        store.add_part("export_prices", self.exports)

    @property
    def warning(self) -> PriceWarning | None:
        """What keeps the coming prices from being known. Import comes first."""
        if self.has_several_grid_prices:
            return PriceWarning(PriceProblem.SEVERAL_GRID_PRICES)
        return self.imports.warning or self.exports.warning

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `listener` when the prices ahead, or the warning, change."""
        removers = [
            source.async_add_listener(listener)
            for source in (self.imports, self.exports)
        ]
        if self._options is None:
            self._entry.async_create_task(self._hass, self.async_refresh(), "prices")

        @callback
        def remove() -> None:
            for remover in removers:
                remover()

        return remove

    async def async_refresh(
        self, dashboard: Dashboard | None = None, wait: float | None = LONGEST_WAIT
    ) -> None:
        """Bring both sides up to date. A failure is kept, and not raised."""
        async with self._lock:
            await self._async_configure(
                dashboard or await async_get_dashboard(self._hass)
            )
        await asyncio.gather(
            self.imports.async_refresh(wait), self.exports.async_refresh(wait)
        )

    @callback
    def async_stop(self) -> None:
        """Stop following, and keep the prices that are known."""
        self.imports.async_stop()
        self.exports.async_stop()

    def for_planning(self, now: int) -> PlanningPrices:
        """Return the recent and the published prices, as the planner takes them."""
        end = now + _AHEAD

        def usual(source: PriceSource) -> Series:
            # The past serves only to estimate prices, and a tariff has them all.
            start = now - _PAST if source.entity_ids else now
            return _series(source.usual.before_fee_tariff(start, end))

        return PlanningPrices(
            import_prices=usual(self.imports),
            export_prices=usual(self.exports),
            import_fees=_series(self.imports.usual.fees(now, end)),
            one_off_import_prices=_series(self.imports.unusual(now, end)),
            one_off_export_prices=_series(self.exports.unusual(now, end)),
        )

    async def async_history(self, start: float, end: float) -> tuple[Series, Series]:
        """Return the usual import and export prices of a past time, with all fees."""
        await self.async_refresh(wait=None)

        async def async_of(source: PriceSource) -> Series:
            past = await source.async_past(int(start), int(end))
            return await self._hass.async_add_executor_job(
                lambda: _series(past.between(int(start), int(end)))
            )

        return await async_of(self.imports), await async_of(self.exports)

    def as_dict(self) -> dict[str, Any]:
        """Return the present prices, and what `status_attributes` does."""
        now = times.now()
        return {
            "import_price": self.imports.at(now),
            "export_price": self.exports.at(now),
            **self.status_attributes(),
        }

    def status_attributes(self) -> dict[str, Any]:
        """Say until when prices are known, and what is wrong with their source."""
        warning = self.warning
        until = warning.known_until if warning else self.imports.known_until
        return {
            "prices_known_until": times.as_local(until).isoformat() if until else None,
            "price_problem": str(warning.problem) if warning else None,
            "price_entity": warning.entity_id if warning else None,
            "price_warning": self._sentence(warning) if warning else None,
        }

    def _sentence(self, warning: PriceWarning) -> str:
        values = {"source": warning.entity_id or ""}
        keys = [f"price_problem_{warning.problem}"]
        if warning.known_until:
            values["time"] = f"{times.as_local(warning.known_until):%Y-%m-%d %H:%M}"
            keys.append("prices_known_until")
        return " ".join(translated_message(self._hass, key, values) for key in keys)

    async def _async_configure(self, dashboard: Dashboard) -> None:
        """Take the sources that the options, or else the dashboard, name."""
        options = with_default_prices(self._entry.options, dashboard.price_options)
        uses_dashboard = not has_price(self._entry.options, "import")
        self.has_several_grid_prices = uses_dashboard and not all(
            has_price(options, side) for side in dashboard.sides_with_several_prices
        )
        if options == self._options:
            return
        self.options_error = None
        sides: dict[Side, PriceSource] = {
            "import": self.imports,
            "export": self.exports,
        }
        for side, source in sides.items():
            config = None
            try:
                config = await self._hass.async_add_executor_job(
                    PriceConfig.from_options, options, side
                )
            except InverterError as error:
                self.options_error = error
            source.async_set_config(config)
        self._options = options


def _series(slots: Sequence[Slot]) -> Series:
    edges = [slot.start for slot in slots[:1]]
    prices: list[float] = []
    for start, end, price in slots:
        if start > edges[-1]:
            edges.append(start)
            prices.append(math.nan)
        edges.append(end)
        prices.append(price)
    return (
        Series(np.array(edges, float), np.array(prices, float)) if slots else Series()
    )
