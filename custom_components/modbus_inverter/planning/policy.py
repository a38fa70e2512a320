"""Read the present setting, and the expected course after it, from the solved costs."""

from typing import NamedTuple

import numpy as np

from .battery_model import (
    Flow,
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
    battery, hours = problem.battery, problem.hours[0]
    load, pv = problem.load[0], problem.pv[0]
    settings, rows, wanted, extra = [], [], [], []
    for row, mode in enumerate(solution.modes):
        powers = _powers(problem, mode, in_force)
        charge = wanted_charge(
            battery, problem.limits, mode, np.array(powers)[:, None], load, pv
        )
        wanted.append(charge.reshape(len(powers), len(load)))
        rows += [row] * len(powers)
        settings += [(mode, power) for power in powers]
        change = (
            problem.power_change_cost if mode is in_force.mode else problem.command_cost
        )
        extra += [change * ((mode, power) != in_force) for power in powers]

    flow = flow_of(
        battery, problem.limits, np.concatenate(wanted), problem.stored, load, pv, hours
    )
    below, share = solution.levels.locate(flow.stored)
    lower, upper = solution.after[0][
        np.array(rows)[:, None], problem.groups[0], np.array([below, below + 1])
    ]
    prices = problem.import_prices[0], problem.export_prices[0]
    costs = cost_of(battery, flow, *prices, hours) + lower + share * (upper - lower)
    expected = costs @ problem.weights
    expected[1:] += np.array(extra[1:]) + problem.hourly_cost * hours
    best = int(expected.argmin())
    return float(expected[best]), Setting(*settings[best])


def stored_value(problem: Problem, solution: Solution) -> float:
    """Return what one more kWh is worth after the first period."""
    below, _ = solution.levels.locate(np.array(problem.stored))
    costs = solution.after[0, 0, problem.groups[0]]
    gain = (costs[:, below] - costs[:, below + 1]) @ problem.weights
    return float(gain) / solution.levels.spacing


def expected_course(problem: Problem, solution: Solution, first: Setting) -> Course:
    """Follow the best modes from the mean level at the end of each period."""
    battery, modes = problem.battery, solution.modes
    load, pv, hours = problem.load, problem.pv, problem.hours[:, None]
    wanted = np.array(
        [
            wanted_charge(battery, problem.limits, mode, np.inf, load, pv)
            for mode in modes
        ]
    )
    changes = stored_change(battery, wanted, hours)
    within = solution.within.mean(axis=2).transpose(0, 2, 1)
    lowest, spacing = solution.levels.energies.item(0), solution.levels.spacing
    reserve, maximum = map(battery.energy_at, (battery.reserve, battery.max_soc))

    settings, stored = [first], [problem.stored]
    chosen = np.empty_like(load)
    row = modes.index(first.mode)
    for period, change in enumerate(chosen):
        now = stored[-1]
        if period:
            level = round((now - lowest) / spacing)
            row = _best_row(within[period, level].tolist(), row, problem.command_cost)
            power = 0.0
            if modes[row] in FORCED_SIGNS:
                target = lowest + spacing * _best_target(solution, period, row, level)
                power = _power_for(problem, period, modes[row], target - now)
            settings.append(Setting(modes[row], power))
        low, high = min(reserve - now, 0), max(maximum - now, 0)
        if power := settings[-1].power:
            charge = FORCED_SIGNS[modes[row]] * power
            most = abs(stored_change(battery, charge, hours.item(period)))
            low, high = max(low, -most), min(high, most)
        np.minimum(np.maximum(changes[row, period], low), high, out=change)
        stored.append(now + float(change.dot(problem.weights)))

    charge = charge_for(battery, chosen, hours)
    grid = grid_power(battery, problem.limits, charge, load, pv)
    flows = Flow(charge @ problem.weights, grid @ problem.weights, np.array(stored[1:]))
    return Course(settings, flows)


def _best_target(solution: Solution, period: int, row: int, level: int) -> int:
    """Return the level that a forced mode heads for."""
    sign = FORCED_SIGNS[solution.modes[row]]
    own = solution.move_costs[period, row - len(solution.modes)]
    after = solution.after[period, row, :, level::sign].T[1 : len(own) + 1]
    return level + sign * (1 + int((own[: len(after)] + after).sum(axis=1).argmin()))


def _best_row(costs: list[float], in_force: int, command_cost: float) -> int:
    for row in range(1, len(costs)):
        costs[row] += command_cost * (row != in_force)
    return costs.index(min(costs))


def _power_for(problem: Problem, period: int, mode: PlanMode, change: float) -> float:
    """Return the power to command for a change of the stored energy."""
    battery, highest = problem.battery, float(problem.max_powers[mode][period])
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
    highest, least = float(problem.max_powers[mode][0]), _least_power(problem, mode)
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
