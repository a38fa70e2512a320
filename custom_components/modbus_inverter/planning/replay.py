"""Run a strategy over a household's past, and bill it.

The backtest and `estimate_savings` both do so with `Replay`.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, time, timedelta, tzinfo
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .battery_model import (
    BatteryModel,
    GridLimits,
    bought_after,
    cost_of,
    run_period,
)
from .peak_tariff import PeakTariff, month_bounds
from .plan import HISTORY, Setting, Situation
from .planner import make_plan
from .series import DAY, HOUR, Floats, Series


@dataclass(frozen=True)
class Household:
    """Mean powers in kW and prices per kWh, for equal periods between `edges`.

    NaN marks what is unknown.
    """

    edges: Floats
    load: Floats
    pv: Floats
    import_prices: Floats
    export_prices: Floats
    pv_forecast: Floats
    """As it was known the day before."""

    @property
    def hours(self) -> float:
        """The length of a period."""
        return float(self.edges[1] - self.edges[0]) / HOUR

    @property
    def complete(self) -> NDArray[np.bool_]:
        """Which periods have both powers and both prices."""
        return np.isfinite(
            self.load + self.pv + self.import_prices + self.export_prices
        )


class ReplayState(NamedTuple):
    """How things stand at the start of a period."""

    period: int
    stored: float
    in_force: Setting = Setting()
    bought: float = 0.0
    month_peak: float = 0.0


class Decision(NamedTuple):
    """What a strategy chooses for one period."""

    setting: Setting = Setting()
    import_cap: float = math.inf


type Decider = Callable[[ReplayState], Decision]


def self_use(state: ReplayState) -> Decision:
    """Leave the inverter on its own program."""
    return Decision()


@dataclass(frozen=True, kw_only=True)
class Replay:
    """A past, with the battery and the terms on which to live it again."""

    house: Household
    battery: BatteryModel
    limits: GridLimits = field(default_factory=GridLimits)
    zone: tzinfo = UTC
    prices_at: int | None = None
    """The local hour at which tomorrow's prices appear. With None, all are known."""
    knows_coming_prices: bool = True
    """If not, a price is known only once its period has begun."""
    forecast_lead: float = math.inf
    """How many seconds before its period the solar forecast was known, at most."""
    may_buy_to_sell: bool = True
    peak_tariff: PeakTariff | None = None
    """Each period counts as one of its intervals."""
    bills_whole_months: bool = True
    """If not, a month's peak is billed for the share of the month that is run."""
    first: int = 0
    """The periods before this one are only history."""

    @property
    def periods(self) -> list[int]:
        """The periods that are run and billed. Through a gap the battery rests."""
        complete = np.flatnonzero(self.house.complete).tolist()
        return [period for period in complete if period >= self.first]

    def bill(self, decide: Decider) -> float:
        """Return import, less export, plus wear and peaks."""
        return sum(cost for _, cost in self.run(decide))

    def run(self, decide: Decider) -> Iterator[tuple[Decision, float]]:
        """Start from the reserve, and yield each period's decision and cost."""
        house = self.house
        battery = self.battery
        tariff = self.peak_tariff or PeakTariff(price=0)
        state = ReplayState(0, battery.energy_at(battery.reserve))
        month_end = -math.inf
        peak_price = 0.0
        for period in self.periods:
            state = state._replace(period=period)
            paid_peak = tariff.billed(state.month_peak)
            if house.edges[period] >= month_end:
                month_start, month_end = month_bounds(self.zone, house.edges[period])
                peak_price = tariff.price * self._billed_share(month_start, month_end)
                state = state._replace(month_peak=0.0)
                paid_peak = 0.0
            decision = decide(state)
            flow = run_period(
                battery,
                replace(self.limits, import_cap=decision.import_cap),
                *decision.setting,
                stored=state.stored,
                load=house.load[period],
                pv=house.pv[period],
                hours=house.hours,
            )
            state = state._replace(
                stored=float(flow.stored),
                in_force=decision.setting,
                bought=bought_after(battery, state.bought, flow, house.hours),
                month_peak=max(state.month_peak, float(flow.grid)),
            )
            cost = cost_of(
                battery,
                flow,
                house.import_prices[period],
                house.export_prices[period],
                house.hours,
            )
            cost += peak_price * (tariff.billed(state.month_peak) - paid_peak)
            yield decision, float(cost)

    def _billed_share(self, start: float, end: float) -> float:
        if self.bills_whole_months:
            return 1.0
        starts = self.house.edges[self.periods]
        count = int(np.count_nonzero((starts >= start) & (starts < end)))
        return count * self.house.hours * HOUR / (end - start)

    def optimizer(self, state: ReplayState) -> Decision:
        """Plan a period with what was known at its start."""
        plan = make_plan(self.situation(state), explain=False)
        return Decision(plan.setting, plan.import_cap)

    def situation(self, state: ReplayState) -> Situation:
        """Return what was known at the start of a period."""
        house = self.house
        start, end = house.edges[state.period : state.period + 2].tolist()
        oldest = start - HISTORY.total_seconds() - DAY
        local = datetime.fromtimestamp(start, self.zone)

        def midnight(days: int) -> float:
            day = local.date() + timedelta(days)
            return datetime.combine(day, time(), self.zone).timestamp()

        def known(values: Floats, until: float, since: float = oldest) -> Series:
            return Series(house.edges, values).between(since, until)

        published = start + 2 * DAY
        if not self.knows_coming_prices:
            published = end
        elif self.prices_at is not None:
            published = max(midnight(2 if local.hour >= self.prices_at else 1), end)
        return Situation(
            now=local.astimezone(UTC),
            zone=self.zone,
            battery=self.battery,
            limits=self.limits,
            soc=100 * state.stored / self.battery.capacity,
            import_prices=known(house.import_prices, published),
            export_prices=known(house.export_prices, published),
            load_history=known(house.load, start),
            pv_history=known(house.pv, start),
            pv_forecast=known(
                house.pv_forecast,
                min(midnight(2), end + self.forecast_lead),
                since=start,
            ),
            past_pv_forecasts=known(house.pv_forecast, start),
            in_force=state.in_force,
            may_buy_to_sell=self.may_buy_to_sell,
            bought=state.bought,
            peak_tariff=self.peak_tariff,
            month_peak=state.month_peak,
        )
