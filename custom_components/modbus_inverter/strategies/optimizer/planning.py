"""Gather what the planner needs, and run it outside the event loop."""

from dataclasses import dataclass
from datetime import datetime

from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...planning.battery_model import BatteryModel, GridLimits
from ...planning.plan import BatteryPlan, Period, Setting, Situation
from ...planning.planner import make_plan
from ...site.site import Site
from .battery_reader import BatteryReader
from .savings import Savings
from .status import CannotPlanError, Obstacle

_QUARTER_HOUR = 900
# Price entities change a moment after the start of a period.
_PRICES_SETTLE = 3


@dataclass(frozen=True)
class Outlook:
    """A plan, with the battery that it was made for."""

    plan: BatteryPlan
    battery: BatteryModel
    limits: GridLimits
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

    def __init__(self, controller: BatteryController, site: Site) -> None:
        self.battery_reader = BatteryReader(controller, site.options)
        self._hass = controller.coordinator.hass
        self._inverter = controller.inverter
        self._site = site

    async def async_plan(
        self, in_force: Setting, savings: Savings, *, stores_commands: bool
    ) -> Outlook:
        """Plan for the battery that `savings` counts, or raise `CannotPlanError`."""
        site = self._site
        await site.async_refresh()
        now = dt_util.utcnow()
        if not site.prices.imports.is_set_up:
            raise CannotPlanError(Obstacle.NO_PRICE_SOURCE)
        for feed in (site.prices.imports, site.prices.exports):
            if feed.lacks_price(now.timestamp()):
                raise CannotPlanError(Obstacle.NO_PRICE, feed.error)
        if (soc := self._inverter.number("battery_soc")) is None:
            raise CannotPlanError(Obstacle.SOC_UNKNOWN)
        battery = self.battery_reader.read(soc, stores_commands=stores_commands)
        soc = min(max(soc + 100 * savings.optimized.surplus / battery.capacity, 0), 100)
        observed = site.observations()
        if observed.load_now is None and not observed.load_history.known_seconds:
            raise CannotPlanError(Obstacle.NO_LOAD)
        situation = Situation(
            **vars(observed),
            now=now,
            battery=battery,
            limits=self.battery_reader.grid_limits(),
            soc=soc,
            import_prices=site.prices.imports.series(now.timestamp()),
            export_prices=site.prices.exports.series(now.timestamp()),
            in_force=in_force,
            may_buy_to_sell=site.options.may_buy_to_sell,
            bought=savings.bought,
        )
        plan = await self._hass.async_add_executor_job(make_plan, situation)
        return Outlook(plan, battery, situation.limits, soc)
