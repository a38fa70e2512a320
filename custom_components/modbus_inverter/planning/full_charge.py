"""Choose when to fill the battery, for a BMS that balances its cells only when full."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from .expected_savings import expected_savings
from .plan import LeastLevel, Period, Situation
from .planner import make_plan


def with_full_charge(
    situation: Situation, earliest: datetime, due: datetime
) -> Situation:
    """Add a full battery to the least levels, at the cheapest time between two."""
    full = situation.battery.max_soc

    def full_at(moment: datetime) -> Situation:
        level = LeastLevel(full, moment, moment)
        return replace(situation, least_levels=(*situation.least_levels, level))

    if earliest > situation.now + situation.horizon:
        return full_at(due)
    periods = [p for p in make_plan(situation).periods if earliest <= p.end <= due]
    savings = {}
    for moment in sorted(_likely_times(periods, due)):
        candidate = full_at(moment)
        plan = make_plan(candidate)
        if plan.reachable[-1] >= full - 0.5:
            savings[moment] = round(expected_savings(candidate, plan.periods), 2)
    return full_at(max(savings, key=savings.__getitem__, default=due))


def _likely_times(periods: Sequence[Period], due: datetime) -> set[datetime]:
    """Return when the battery is fullest anyway, and when the cheapest power ends."""
    if not periods:
        return set()
    fullest = max(periods, key=lambda period: round(period.soc))
    cheapest = min(reversed(periods), key=lambda period: period.import_price)
    return {fullest.end, cheapest.end, min(due, periods[-1].end)}
