"""Gather what the planner needs, and run it outside the event loop."""

from dataclasses import dataclass
from datetime import datetime
import math
from typing import Any

from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...battery.limits import BatteryDescription
from ...battery.preferences import preference
from ...inverter.control.command import Mode
from ...inverter.errors import InvalidRequestError, InverterError
from ...planning.battery_model import BatteryModel, GridLimits, PlanMode
from ...planning.expected_savings import expected_savings
from ...planning.export_stops import StopTerms, plan_with_stops
from ...planning.full_charge import with_full_charge
from ...planning.plan import BatteryPlan, Period, Setting, Situation
from ...planning.planner import make_plan
from ...site.site import Site
from .export_stopper import ExportStopper
from .goals import Goals
from .periods import describe_periods
from .savings import Savings
from .status import CannotPlanError, Obstacle

_QUARTER_HOUR = 900
# Price entities change a moment after the start of a period.
_PRICES_SETTLE = 3
# More than the step in which a battery reports its level.
_LAG_POINTS = 1.5


@dataclass(frozen=True, eq=False)
class Outlook:
    """A plan, with the battery that it was made for."""

    plan: BatteryPlan
    battery: BatteryModel
    limits: GridLimits
    soc: float
    expected_savings: float
    described_periods: list[dict[str, Any]]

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

    def lags(self, soc: float) -> bool:
        """Tell whether a level is clearly under the one that was planned for now."""
        first = self.plan.periods[0]
        share = min((dt_util.utcnow() - first.start) / (first.end - first.start), 1)
        return soc < self.soc + share * (first.soc - self.soc) - _LAG_POINTS

    def period_at(self, moment: datetime) -> Period | None:
        """Return the period that holds a moment."""
        return next((p for p in self.plan.periods if p.start <= moment < p.end), None)


class Planner:
    """Makes one inverter's plans."""

    def __init__(
        self,
        controller: BatteryController,
        site: Site,
        stopper: ExportStopper,
        goals: Goals,
    ) -> None:
        self._hass = controller.coordinator.hass
        self._controller = controller
        self._site = site
        self._stopper = stopper
        self._goals = goals

    @property
    def modes(self) -> frozenset[PlanMode]:
        """The modes that a plan may use."""
        return self.allowed_modes(may_export=self._site.options.may_export)

    @property
    def grid_limits(self) -> GridLimits:
        """The site's limits, as the planner takes them."""
        site = self._site
        return GridLimits(export_limit=site.export_limit, max_import=site.import_limit)

    def allowed_modes(self, *, may_export: bool) -> frozenset[PlanMode]:
        """Return the modes that a plan may use, with or without battery export."""
        limits = self._controller.limits
        modes = set(limits.usable_modes) - {Mode.IDLE}
        if not limits.may_hold_unasked:
            modes.discard(Mode.HOLD)
        if not (may_export and limits.commands_expire):
            modes.discard(Mode.DISCHARGE)
        return frozenset({PlanMode.NORMAL, *map(PlanMode, modes)})

    async def async_plan(self, in_force: Setting, savings: Savings) -> Outlook:
        """Plan for the battery that `savings` counts, or raise `CannotPlanError`."""
        await self._controller.coordinator.async_freshen()
        if self._site.meter.latest is None:
            self._site.meter.update()
        await self._site.async_refresh()
        situation = self._situation(in_force, savings)
        outlook = await self._hass.async_add_executor_job(
            _make_outlook,
            situation,
            self._stopper.terms,
            self._goals.full_charge.window,
        )
        self._goals.finish_plan(outlook.plan.reachable, outlook.battery.max_soc)
        return outlook

    def battery(
        self, battery: BatteryDescription, *, at_full_power: bool = False
    ) -> BatteryModel:
        """Return the planner's model of the battery, or raise `CannotPlanError`."""
        controller = self._controller
        driver = controller.driver
        if battery.capacity is None:
            model = controller.inverter.setup.identity.model
            cause = InvalidRequestError("capacity_unknown", model=model)
            raise CannotPlanError(Obstacle.NO_CAPACITY, cause)
        charge = preference(controller, "charge_power")
        discharge = preference(controller, "discharge_power")
        max_charge = battery.max_charge if battery.max_charge < math.inf else charge
        max_discharge = (
            battery.max_discharge if battery.max_discharge < math.inf else discharge
        )
        if at_full_power and driver.sets_power:
            charge = max(charge, max_charge)
            discharge = max(discharge, max_discharge)
        from_grid = min(
            battery.max_grid_charge, charge if driver.sets_power else math.inf
        )
        return BatteryModel(
            capacity=battery.capacity,
            max_charge=max_charge / 1000,
            max_discharge=max_discharge / 1000,
            charge_power=from_grid / 1000,
            discharge_power=discharge / 1000,
            reserve=battery.reserve,
            max_soc=battery.max_soc,
            wear_cost=self._site.options.wear_cost,
            efficiency=math.sqrt(self._site.round_trip.efficiency),
            # The sun of other inverters does not have to fit through this one.
            ac_limit=battery.ac_limit / 1000 + self._site.history.highest_other_pv,
            modes=self.modes,
            hold_takes_surplus=driver.hold_takes_surplus,
            sets_power=driver.sets_power,
            writes_flash=controller.limits.writes_flash,
        )

    def _situation(self, in_force: Setting, savings: Savings) -> Situation:
        """Gather every input of a plan."""
        site = self._site
        now = dt_util.utcnow()
        self._check_prices(now)
        battery = self.battery(self._controller.limits.describe())
        observed = site.observations()
        if observed.load_now is None and not observed.load_history.known_seconds:
            raise CannotPlanError(Obstacle.NO_LOAD)
        soc = self._soc() + 100 * savings.optimized.surplus / battery.capacity
        return Situation(
            **vars(observed),
            now=now,
            battery=battery,
            limits=self.grid_limits,
            soc=min(max(soc, 0), 100),
            **site.prices.for_planning(int(now.timestamp())),
            in_force=in_force,
            may_buy_to_sell=site.options.may_buy_to_sell,
            bought=savings.bought,
            least_levels=self._goals.start_plan(),
            command_free=self._goals.command_free,
            peak_tariff=site.options.peak_tariff,
            month_peak=savings.peaks.to_plan_with(site.peak),
        )

    def _check_prices(self, now: datetime) -> None:
        prices = self._site.prices
        if prices.options_error:
            raise CannotPlanError(Obstacle.NO_PRICE, prices.options_error)
        if not prices.imports.is_set_up:
            cause = None
            if prices.has_several_grid_prices:
                cause = InverterError("price_problem_several_grid_prices")
            raise CannotPlanError(Obstacle.NO_PRICE_SOURCE, cause)
        for source in (prices.imports, prices.exports):
            if source.is_set_up and not source.can_be_planned(int(now.timestamp())):
                raise CannotPlanError(Obstacle.NO_PRICE, source.error)

    def _soc(self) -> float:
        if (soc := self._controller.inverter.number("battery_soc")) is None:
            raise CannotPlanError(Obstacle.SOC_UNKNOWN)
        return soc


def _make_outlook(
    situation: Situation,
    terms: StopTerms | None,
    full_charge: tuple[datetime, datetime] | None,
) -> Outlook:
    if full_charge:
        situation = with_full_charge(situation, *full_charge)
    plan = plan_with_stops(situation, terms) if terms else make_plan(situation)
    saved = expected_savings(situation, plan.periods)
    figures = (p.power + p.soc + p.grid + p.load + p.pv for p in plan.periods)
    if not math.isfinite(plan.stored_value + saved + sum(figures)):
        raise ValueError("The plan has a figure that is not a number")
    return Outlook(
        plan,
        situation.battery,
        situation.limits,
        situation.soc,
        saved,
        describe_periods(plan.periods),
    )
