"""Choose when to stop export, where a stop has a cost of its own."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby
import math
from typing import NamedTuple

import numpy as np

from .plan import BatteryPlan, Period, Situation
from .planner import make_plan
from .series import HOUR, Series

_ALWAYS = Series(np.array([0, math.inf]), np.ones(1))
# In kW. Less than this is no export worth stopping.
_LEAST_EXPORT = 0.1


@dataclass(frozen=True, kw_only=True)
class StopAllowance:
    """How many stops may begin, where each one writes to flash."""

    today: int
    each_day: int
    is_running: bool
    """A stop has begun, and costs nothing more for as long as it stands."""


class Surplus(NamedTuple):
    """The sun, and the part of it that is exported with no stop, in kW."""

    pv: float
    export: float


@dataclass(frozen=True, kw_only=True)
class StopTerms:
    """What it takes to stop this inverter's export."""

    switches_panels_off: bool = False
    allowance: StopAllowance | None = None
    measured: Surplus | None = None
    """The latest that was seen with no stop. It goes before the forecast for now."""

    @property
    def is_free(self) -> bool:
        """Whether a stop is worth having at every price below zero."""
        return not (self.switches_panels_off or self.allowance)


def plan_with_stops(situation: Situation, terms: StopTerms) -> BatteryPlan:
    """Plan, with export stopped wherever its price is below zero and a stop pays."""
    plan = make_plan(replace(situation, export_stoppable=_ALWAYS))
    if terms.is_free:
        return plan
    expected = dict(_surpluses(situation, plan.periods))
    surpluses = expected | ({plan.periods[0]: terms.measured} if terms.measured else {})
    if terms.allowance:
        exports = {p: max(surpluses[p].export, expected[p].export) for p in expected}
        chosen = set(_best_runs(situation, exports, terms.allowance))
    else:
        chosen = {p for p, surplus in surpluses.items() if _pays_off(p, surplus)}
    dropped = {p for p in plan.periods if p.export_stopped} - chosen
    if any(expected[period].export > _LEAST_EXPORT for period in dropped):
        stoppable = Series.of((period.start, period.end, 1) for period in chosen)
        return make_plan(replace(situation, export_stoppable=stoppable))
    periods = (replace(p, export_stopped=p in chosen) for p in plan.periods)
    return replace(plan, periods=tuple(periods))


def _hours(period: Period) -> float:
    return (period.end - period.start).total_seconds() / HOUR


def _surpluses(
    situation: Situation, periods: Sequence[Period]
) -> Iterator[tuple[Period, Surplus]]:
    """Give each period what the house and the battery leave of the sun."""
    battery = situation.battery
    soc = situation.soc
    for period in periods:
        stored = battery.energy_at(period.soc) - battery.energy_at(soc)
        spare = period.pv - period.load - max(stored, 0) / _hours(period)
        export = min(max(spare, 0), situation.limits.export_limit)
        yield period, Surplus(period.pv, export)
        soc = period.soc


def _pays_off(period: Period, surplus: Surplus) -> bool:
    """Tell whether the export costs more than buying the rest of the sun would."""
    pv, export = surplus
    bought = max(pv - export, 0) * max(period.import_price, 0)
    return (
        period.export_stopped
        and export > _LEAST_EXPORT
        and -period.export_price * export > bought
    )


def _best_runs(
    situation: Situation, exports: dict[Period, float], allowance: StopAllowance
) -> Iterator[Period]:
    """Yield the periods of each day's unbroken runs whose export would cost most."""

    def cost(run: list[Period]) -> float:
        return sum(-p.export_price * exports[p] * _hours(p) for p in run)

    first = next(iter(exports))
    by_day: dict[date, list[list[Period]]] = defaultdict(list)
    for is_negative, periods in groupby(exports, lambda p: p.export_stopped):
        run = list(periods)
        if is_negative and allowance.is_running and run[0] is first:
            yield from run
        elif is_negative and any(exports[p] > _LEAST_EXPORT for p in run):
            by_day[run[0].start.astimezone(situation.zone).date()].append(run)
    today = situation.now.astimezone(situation.zone).date()
    for day, runs in by_day.items():
        count = allowance.today if day <= today else allowance.each_day
        for run in sorted(runs, key=cost, reverse=True)[:count]:
            yield from run
