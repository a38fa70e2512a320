"""Read the present setting, and the expected course after it, from the solved costs."""

from typing import NamedTuple

import numpy as np

from .battery_model import (
    Flow,
    Numbers,
    PlanMode,
    charge_for,
    cost_of,
    flow_of,
    grid_power,
    stored_change,
    wanted_charge,
)
from .dynamic_program import Solution
from .plan import Setting
from .problem import FORCED_SIGNS, Problem
from .series import Floats

# The shares of its highest power at which a forced mode can be commanded.
_POWER_SHARES = np.linspace(1, 0.05, 20)
# Inverters do not follow less than about this share of their power.
_LEAST_POWER = 0.04
# Nearer to its bound than this share of the capacity, a forced mode has nothing to do.
_LEAST_ROOM = 0.005


class Course(NamedTuple):
    """Each period's setting, and the means to expect of it."""

    settings: list[Setting]
    flows: Flow


def choose(
    problem: Problem, solution: Solution, in_force: Setting
) -> tuple[float, Setting]:
    """Return the first period's best setting, after its cost up to the horizon.

    This runs the battery model from the exact level, with finer powers.
    """
    hours = problem.hours[0]
    powers = [_powers(problem, mode, in_force) for mode in solution.modes]
    settings = []
    rows = []
    extra = []
    for row, mode in enumerate(solution.modes):
        rows += [row] * len(powers[row])
        settings += [(mode, power) for power in powers[row]]
        change = (
            problem.power_change_cost if mode is in_force.mode else problem.command_cost
        )
        extra += [change * ((mode, power) != in_force) for power in powers[row]]

    flow = _first_flows(problem, solution.modes, powers, problem.pv[0])
    below, share = solution.levels.locate(flow.stored)
    lower, upper = solution.after[0][
        np.array(rows)[:, None], problem.groups[0], np.array([below, below + 1])
    ]
    prices = problem.import_prices[0], problem.export_prices[0]
    costs = cost_of(problem.battery, flow, *prices, hours)
    costs = costs + lower + share * (upper - lower)
    if (least := problem.least_energies) is not None:
        # The sun may fail in a way that no past day did.
        dark = _first_flows(problem, solution.modes, powers, 0.0)
        costs += problem.shortfall_cost(least[0], dark.stored)
    expected = costs @ problem.weights
    expected[1:] += np.array(extra[1:]) + problem.running_costs[0]
    best = int(expected.argmin())
    return float(expected[best]), Setting(*settings[best])


def _first_flows(
    problem: Problem, modes: list[PlanMode], powers: list[list[float]], pv: Numbers
) -> Flow:
    """Run the first period, with a row for each mode at each of its powers."""
    battery = problem.battery
    limits = problem.capped_limits(0)
    load = problem.load[0]
    wanted = [
        wanted_charge(battery, limits, mode, np.array(own)[:, None], load, pv).reshape(
            len(own), len(load)
        )
        for mode, own in zip(modes, powers, strict=True)
    ]
    return flow_of(
        battery,
        limits,
        np.concatenate(wanted),
        problem.stored,
        load,
        pv,
        problem.hours[0],
    )


def stored_value(problem: Problem, solution: Solution) -> float:
    """Return what one more kWh is worth after the first period."""
    below, _ = solution.levels.locate(np.array(problem.stored))
    costs = solution.after[0, 0, problem.groups[0]]
    gain = (costs[:, below] - costs[:, below + 1]) @ problem.weights
    # What a missed level counts in the plan is no money.
    return min(float(gain) / solution.levels.spacing, problem.highest_price)


def expected_course(problem: Problem, solution: Solution, first: Setting) -> Course:
    """Follow the best modes from the mean level at the end of each period."""
    battery = problem.battery
    limits = problem.capped_limits(np.s_[:, None])
    modes = solution.modes
    load = problem.load
    pv = problem.pv
    hours = problem.hours[:, None]
    wanted = np.array(
        [wanted_charge(battery, limits, mode, np.inf, load, pv) for mode in modes]
    )
    changes = stored_change(battery, wanted, hours)
    within = solution.within.mean(axis=2).transpose(0, 2, 1)
    lowest = solution.levels.energies.item(0)
    spacing = solution.levels.spacing
    reserve = battery.energy_at(battery.reserve)
    maximum = battery.energy_at(battery.max_soc)
    # Rounding up to a least energy would leave the course short of it.
    rounding = 0.45 if problem.demands else 0

    settings = [first]
    stored = [problem.stored]
    chosen = np.empty_like(load)
    row = modes.index(first.mode)
    for period, change in enumerate(chosen):
        now = stored[-1]
        if period:
            level = round((now - lowest) / spacing - rounding)
            row = _best_row(within[period, level].tolist(), row, problem.command_cost)
            power = 0.0
            if modes[row] in FORCED_SIGNS:
                target = lowest + spacing * _best_target(solution, period, row, level)
                power = _power_for(problem, period, modes[row], target - now)
            settings.append(Setting(modes[row], power))
        low = min(reserve - now, 0)
        high = max(maximum - now, 0)
        if power := settings[-1].power:
            charge = FORCED_SIGNS[modes[row]] * power
            most = abs(stored_change(battery, charge, hours.item(period)))
            if charge > 0:
                high = min(high, most)
            else:
                low = max(low, -most)
        np.minimum(np.maximum(changes[row, period], low), high, out=change)
        stored.append(now + float(change.dot(problem.weights)))

    charge = charge_for(battery, chosen, hours)
    grid = grid_power(battery, problem.limits, charge, load, pv)
    grid[problem.export_stopped] = grid[problem.export_stopped].clip(0)
    flows = Flow(charge @ problem.weights, grid @ problem.weights, np.array(stored[1:]))
    return Course(settings, flows)


def _best_target(solution: Solution, period: int, row: int, level: int) -> int:
    """Return the level that a forced mode heads for."""
    sign = FORCED_SIGNS[solution.modes[row]]
    forced = row - len(solution.modes)
    own = solution.move_costs[period, forced].sum(axis=1)
    after = solution.after[period, row, :, level::sign].sum(axis=0)[: len(own) + 1]
    moves = len(after) - 1
    reached = solution.move_mixes[period, forced, :moves, : moves + 1] @ after
    size = 1 + int((own[:moves] + reached).argmin())
    # A move that its power cuts short runs at full power, from between levels too.
    is_cut_short = solution.move_mixes[period, forced, size - 1, size] < 1
    return level + sign * (size + int(is_cut_short))


def _best_row(costs: list[float], in_force: int, command_cost: float) -> int:
    for row in range(1, len(costs)):
        costs[row] += command_cost * (row != in_force)
    return costs.index(min(costs))


def _power_for(problem: Problem, period: int, mode: PlanMode, change: float) -> float:
    """Return the power to command for a change of the stored energy."""
    battery = problem.battery
    highest = float(problem.max_powers[mode][period])
    if not battery.sets_power:
        return highest
    needed = abs(float(charge_for(battery, change, problem.hours[period])))
    return min(max(needed, _least_power(problem, mode)), highest)


def _least_power(problem: Problem, mode: PlanMode) -> float:
    battery = problem.battery
    if mode is PlanMode.CHARGE:
        return _LEAST_POWER * min(battery.max_charge, battery.charge_power)
    return _LEAST_POWER * min(battery.max_discharge, battery.discharge_power)


def _powers(problem: Problem, mode: PlanMode, in_force: Setting) -> list[float]:
    """Return the powers at which a mode may run in the first period."""
    if mode not in FORCED_SIGNS:
        return [0.0]
    battery = problem.battery
    bound = battery.max_soc if mode is PlanMode.CHARGE else battery.reserve
    to_bound = battery.energy_at(bound) - problem.stored
    highest = float(problem.max_powers[mode][0])
    least = _least_power(problem, mode)
    if (
        highest <= least
        or FORCED_SIGNS[mode] * to_bound < _LEAST_ROOM * battery.capacity
    ):
        return []
    if not battery.sets_power:
        return [highest]
    # More power would only reach the bound early, and leave the battery resting.
    shares: Floats = _power_for(problem, 0, mode, to_bound) * _POWER_SHARES
    powers = [power for power in shares.tolist() if power >= least]
    if mode is in_force.mode and 0 < in_force.power <= highest:
        powers.append(in_force.power)
    return powers
