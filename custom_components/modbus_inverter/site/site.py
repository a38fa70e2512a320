"""The house behind one meter."""

import asyncio
import math

from homeassistant.util import dt as dt_util
import numpy as np

from ..coordinator import InverterCoordinator
from ..planning.curtailment import curtailed_hours
from ..planning.forecast import expected_powers
from ..planning.plan import Observations
from ..planning.series import Floats
from .curtailment_log import CurtailmentLog
from .dashboard import Dashboard, async_get_dashboard
from .history import CurtailmentClues, History, PastPowers
from .meter import Meter
from .options import SiteOptions
from .peak import MonthlyPeak
from .prices import SitePrices
from .round_trip import RoundTrip
from .solar_forecast import SolarForecast
from .store import SiteStore

# No house has panels for more than this many times its battery inverter's rating,
# unless its history shows them.
_MOST_PV_BY_RATING = 5
_MOST_PV_BY_HISTORY = 3
_RATING_IF_UNKNOWN = 50_000


class Site:
    """Its prices, powers, history and grid limits. Powers are in kW.

    But for a peak tariff, it reads nothing until a strategy listens to its meter or
    prices, or refreshes it.
    """

    def __init__(self, coordinator: InverterCoordinator) -> None:
        hass = coordinator.hass
        entry = coordinator.config_entry
        self.options = SiteOptions.from_options(entry.options)
        self.store = SiteStore(hass, entry)
        self.prices = SitePrices(hass, entry, self.store)
        self.meter = Meter(coordinator, self.options)
        self.history = History(coordinator, self.options.excluded_entity)
        self.solar_forecast = SolarForecast(hass)
        self.round_trip = RoundTrip(coordinator.inverter, self.options.round_trip)
        self.curtailment = CurtailmentLog()
        self.peak: MonthlyPeak | None = None
        if tariff := self.options.peak_tariff:
            self.peak = MonthlyPeak(coordinator, self.meter, self.store, tariff)
        self._hass = hass
        self._inverter = coordinator.inverter
        self.store.add_part("solar_forecast", self.solar_forecast)
        self.store.add_part("round_trip", self.round_trip)
        self.store.add_part("curtailed_hours", self.curtailment)

    @property
    def import_limit(self) -> float:
        """The lower of the option's limit and the inverter's, or infinity."""
        return min(self.options.max_import, self._limit("import_limit_in_force"))

    @property
    def export_limit(self) -> float:
        """The owner's limit in the inverter, or infinity."""
        sent = self._inverter.remembered("export_limit")
        unreadable = math.inf if sent is None else max(sent, 0) / 1000
        return min(self._limit("export_limit_in_force"), unreadable)

    def mark_curtailed(self) -> None:
        """Record that the sun is held back now, so that this is no dull hour."""
        hours = self.curtailment.hours
        self.curtailment.mark()
        if self.curtailment.hours != hours:
            self.store.async_schedule_save()

    async def async_unload(self) -> None:
        """Stop, after the strategies have."""
        self.prices.async_stop()
        if self.peak:
            self.peak.async_stop()
        await self.store.async_flush()

    async def async_refresh(self) -> None:
        """Bring the prices, the history and the solar forecast up to date."""
        dashboard = await async_get_dashboard(self._hass)
        await asyncio.gather(
            self.prices.async_refresh(dashboard), self._async_refresh_powers(dashboard)
        )
        if self.peak:
            await self.peak.async_refresh()

    def observations(self) -> Observations:
        """Return what is known of the load and the sun, as of the last refresh."""
        load_now, pv_now = self.meter.present_load_and_pv()
        if self.curtailment.is_recent or self._is_curtailing():
            pv_now = None
        return Observations(
            zone=dt_util.get_default_time_zone(),
            load_history=self.history.load,
            pv_history=self.history.pv,
            pv_forecast=self.solar_forecast.ahead,
            past_pv_forecasts=self.solar_forecast.past,
            load_now=load_now,
            pv_now=pv_now,
        )

    async def async_forecast(self, edges: Floats) -> tuple[Floats, Floats]:
        """Return the mean load and sun to expect between Unix times, from now on."""
        await self.async_refresh()
        return await self._hass.async_add_executor_job(
            expected_powers, self.observations(), edges
        )

    async def async_read_past(self, edges: Floats) -> PastPowers:
        """Read the load and the sun of the whole hours between Unix times."""
        dashboard = await async_get_dashboard(self._hass)
        return await self.history.async_read(
            dashboard, edges, self._curtailment_clues()
        )

    async def _async_refresh_powers(self, dashboard: Dashboard) -> None:
        now = dt_util.utcnow().timestamp()
        await self.history.async_refresh(dashboard, now, self._curtailment_clues())
        rating = (self._inverter.setup.system_rating or _RATING_IF_UNKNOWN) / 1000
        believable = max(
            _MOST_PV_BY_RATING * rating, _MOST_PV_BY_HISTORY * self.history.highest_pv
        )
        await self.solar_forecast.async_refresh(
            dashboard.forecast_entries, now, believable
        )

    def _curtailment_clues(self) -> CurtailmentClues:
        return CurtailmentClues(
            self.export_limit, self.solar_forecast.past, self.curtailment.hours
        )

    def _is_curtailing(self) -> bool:
        """Tell whether the present sun may be more than is measured."""
        if (reading := self.meter.latest) is None:
            return False
        pv, grid, battery = np.array([[reading.pv], [reading.grid], [-reading.charge]])
        return bool(curtailed_hours(pv, grid, battery, self.export_limit)[0])

    def _limit(self, key: str) -> float:
        watts = self._inverter.number(key)
        return math.inf if watts is None else max(watts, 0) / 1000
