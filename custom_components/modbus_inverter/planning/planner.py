"""Make a plan. Home Assistant and the backtest both call `make_plan`."""

from dataclasses import replace
from datetime import UTC, datetime
import math

from .battery_model import PlanMode
from .dynamic_program import solve
from .forecast import forecast_scenarios
from .least_levels import top_up_range
from .plan import BatteryPlan, Period, Setting, Situation
from .policy import Course, choose, expected_course, stored_value
from .price_forecast import Prices, forecast_prices
from .problem import Problem, build_problem
from .reasons import explain_course
from .series import DAY

# With less load history than this, the house's needs are unknown and nothing is sold.
_LEAST_HISTORY = DAY / 2
# Less than this share of the capacity from the grid is metering noise.
_BOUGHT_TOLERANCE = 0.02


def make_plan(situation: Situation, *, explain: bool = True) -> BatteryPlan:
    """Plan up to the horizon. This takes milliseconds: call it in an executor.

    Without `explain`, the setting is the same, and the periods are left out.
    """
    if not math.isfinite(situation.soc):
        raise ValueError(f"The battery's level is {situation.soc}")
    prices = forecast_prices(situation)
    problem = build_problem(
        situation, prices, forecast_scenarios(situation, prices.edges)
    )
    past = situation.load_history.between(-math.inf, prices.edges[0])
    has_history = past.known_seconds >= _LEAST_HISTORY

    solutions = [solve(problem, modes) for modes in _mode_sets(situation, has_history)]
    (_, setting), solution = min(
        ((choose(problem, each, situation.in_force), each) for each in solutions),
        key=lambda pair: pair[0][0],
    )
    setting, soc_range = _top_up(situation, problem, setting)
    periods: tuple[Period, ...] = ()
    if explain:
        course = expected_course(problem, solution, setting)
        periods = _periods(situation, problem, prices, course)
    return BatteryPlan(
        setting=setting,
        import_cap=problem.import_caps.item(0),
        soc_range=soc_range,
        periods=periods,
        reachable=problem.demands.reachable() if problem.demands else (),
        stored_value=stored_value(problem, solution),
        has_history=has_history,
    )


def _mode_sets(situation: Situation, has_history: bool) -> list[frozenset[PlanMode]]:
    """Return the sets of modes that one plan may combine."""
    modes = frozenset(situation.battery.modes)
    no_selling = modes - {PlanMode.DISCHARGE}
    if not has_history or modes == no_selling:
        return [no_selling]
    if situation.may_buy_to_sell:
        return [modes]
    # A plan may buy or sell but not both, and none sells while bought energy is left.
    if situation.bought > _BOUGHT_TOLERANCE * situation.battery.capacity:
        return [no_selling]
    return [no_selling, modes - {PlanMode.CHARGE}]


def _top_up(
    situation: Situation, problem: Problem, planned: Setting
) -> tuple[Setting, tuple[float, float]]:
    """Keep a level by short charges where it may not be held.

    Return the setting, and the levels between which it is right.
    """
    modes = situation.battery.modes
    standing = [x for x in situation.least_levels if x.start <= situation.now < x.end]
    if not standing or PlanMode.HOLD in modes or PlanMode.CHARGE not in modes:
        return planned, (-math.inf, math.inf)
    low, high = top_up_range(situation, max(level.soc for level in standing))
    is_charging = situation.in_force.mode is PlanMode.CHARGE
    if situation.soc <= low or (is_charging and situation.soc < high):
        power = float(problem.max_powers[PlanMode.CHARGE][0])
        setting = Setting(PlanMode.CHARGE, power) if power else Setting()
        return setting, (-math.inf, high)
    if planned.mode is PlanMode.CHARGE:
        # A slow charge would be a hold by another name, so it needs another cause.
        others = tuple(x for x in situation.least_levels if x not in standing)
        free = make_plan(replace(situation, least_levels=others), explain=False)
        planned = free.setting if free.setting.mode is PlanMode.CHARGE else Setting()
    return planned, (low, math.inf)


def _periods(
    situation: Situation, problem: Problem, prices: Prices, course: Course
) -> tuple[Period, ...]:
    times = [datetime.fromtimestamp(edge, UTC) for edge in prices.edges.tolist()]
    load = problem.load @ problem.weights
    pv = problem.pv @ problem.weights
    socs = 100 * course.flows.stored / problem.battery.capacity
    reasons = explain_course(problem, course, times, situation.least_levels)
    return tuple(
        Period(
            start=times[index],
            end=times[index + 1],
            mode=setting.mode,
            power=setting.power,
            soc=socs.item(index),
            import_price=prices.imports.item(index),
            export_price=prices.exports.item(index),
            estimated=prices.estimated.item(index),
            export_stopped=problem.export_stopped.item(index),
            import_cap=problem.import_caps.item(index),
            load=load.item(index),
            pv=pv.item(index),
            grid=course.flows.grid.item(index),
            reason=reasons[index],
        )
        for index, setting in enumerate(course.settings)
    )
