"""Gather what the planner needs, and run it outside the event loop."""

import asyncio
from dataclasses import dataclass
from datetime import datetime

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...planning.battery_model import Battery
from ...planning.plan import Period, Plan, Setting, Situation
from ...planning.planner import make_plan
from ...site.dashboard import async_get_dashboard
from ...site.history import History
from ...site.options import SIDES, OptimizerOptions, with_default_prices
from ...site.power_readings import PowerReadings
from ...site.price_feed import PriceFeed
from ...site.solar_forecast import SolarForecast
from .battery_reader import BatteryReader
from .savings import Savings
from .status import CannotPlanError, Obstacle
from .store import Part

_QUARTER_HOUR = 900
# Price entities change a moment after the start of a period.
_PRICES_SETTLE = 3


@dataclass(frozen=True)
class Outlook:
    """A plan, with the battery that it was made for."""

    plan: Plan
    battery: Battery
    soc: float

    @property
    def made_at(self) -> datetime:
        """The start of the first period."""
        return self.plan.periods[0].start

    @property
    def expires_at(self) -> datetime:
        """When to plan again: at the next price, or the next quarter-hour."""
        first = self.plan.periods[0]
        quarter = _QUARTER_HOUR * (first.start.timestamp() // _QUARTER_HOUR + 1)
        end = min(first.end.timestamp(), quarter)
        return dt_util.utc_from_timestamp(end + _PRICES_SETTLE)

    def period_at(self, moment: datetime) -> Period | None:
        """Return the period that holds a moment."""
        return next((p for p in self.plan.periods if p.start <= moment < p.end), None)


class Planning:
    """The inputs of one inverter's plans."""

    def __init__(
        self,
        controller: BatteryController,
        readings: PowerReadings,
        options: OptimizerOptions,
        on_price_change: CALLBACK_TYPE,
    ) -> None:
        coordinator = controller.coordinator
        hass, entry = self._hass, self._entry = (
            coordinator.hass,
            coordinator.config_entry,
        )
        self.battery_reader = BatteryReader(controller, options)
        self._inverter, self._readings = controller.inverter, readings
        self._options = options
        self._imports, self._exports = (
            PriceFeed(hass, side, on_price_change) for side in SIDES
        )
        self._history = History(hass, entry, options.excluded_entity)
        self._forecast = SolarForecast(hass)

    @property
    def stored_parts(self) -> dict[str, Part]:
        """What the recorder does not keep."""
        return {
            "import_prices": self._imports,
            "export_prices": self._exports,
            "solar_forecast": self._forecast,
        }

    @callback
    def async_stop(self) -> None:
        """Stop following the prices."""
        self._imports.async_stop()
        self._exports.async_stop()

    async def async_plan(
        self, in_force: Setting, savings: Savings, *, stores_commands: bool
    ) -> Outlook:
        """Plan for the battery that `savings` counts, or raise `CannotPlanError`."""
        await self._async_refresh()
        now, history = dt_util.utcnow(), self._history
        if not self._imports.is_set_up:
            raise CannotPlanError(Obstacle.NO_PRICE_SOURCE)
        for feed in (self._imports, self._exports):
            if feed.lacks_price(now.timestamp()):
                raise CannotPlanError(Obstacle.NO_PRICE, feed.error)
        if (soc := self._inverter.number("battery_soc")) is None:
            raise CannotPlanError(Obstacle.SOC_UNKNOWN)
        battery = self.battery_reader.read(soc, stores_commands=stores_commands)
        soc = min(max(soc + 100 * savings.optimized.surplus / battery.capacity, 0), 100)
        load_now, pv_now = self._readings.present_load_and_pv()
        if load_now is None and not history.load.known_seconds:
            raise CannotPlanError(Obstacle.NO_LOAD)
        situation = Situation(
            now=now,
            zone=dt_util.get_default_time_zone(),
            battery=battery,
            soc=soc,
            import_prices=self._imports.series(now.timestamp()),
            export_prices=self._exports.series(now.timestamp()),
            load_history=history.load,
            pv_history=history.pv,
            pv_forecast=self._forecast.ahead,
            past_pv_forecasts=self._forecast.past,
            load_now=load_now,
            pv_now=pv_now,
            in_force=in_force,
            may_buy_to_sell=self._options.may_buy_to_sell,
            bought=savings.bought,
        )
        plan = await self._hass.async_add_executor_job(make_plan, situation)
        return Outlook(plan, battery, soc)

    async def _async_refresh(self) -> None:
        dashboard = await async_get_dashboard(self._hass)
        options = with_default_prices(self._entry.options, dashboard.price_options)
        now = dt_util.utcnow().timestamp()
        await asyncio.gather(
            self._imports.async_follow(options),
            self._exports.async_follow(options),
            self._history.async_refresh(dashboard, now),
            self._forecast.async_refresh(dashboard.forecast_entries, now),
        )
