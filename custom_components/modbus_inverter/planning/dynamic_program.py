"""A stochastic dynamic program over the battery's level.

Working back from the horizon, it finds the expected cost of the remaining periods for
each mode in force, group of scenarios and level. A period's mode is chosen before its
own load and sun are known, as it is in the house.

A numpy call costs more than its arithmetic here. So all that can be is computed for
every period at once, and the loop over the periods makes few calls.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .battery_model import (
    Flow,
    PlanMode,
    charge_for,
    cost_of,
    flow_of,
    grid_power,
    max_forced,
    stored_change,
    wanted_charge,
)
from .problem import FORCED_SIGNS, Problem
from .series import Floats

_LEVELS = 21
_EXTRA_LEVELS = 10
# Finite, because it is multiplied by weights of 0.
_IMPOSSIBLE = 1e30
# Single precision is faster, and exact to far less than a cent.
_FLOAT = np.float32


class Levels(NamedTuple):
    """Evenly spaced stored energies."""

    energies: Floats
    spacing: float

    def locate(self, stored: Floats) -> tuple[NDArray[np.int16], Floats]:
        """Return the level below each energy, and its share of the way to the next."""
        position = (stored - self.energies.item(0)) / self.spacing
        below = np.minimum(np.trunc(position), len(self.energies) - 2)
        return below.astype(np.int16), position - below


class Solution(NamedTuple):
    """The expected costs up to the horizon."""

    modes: list[PlanMode]
    """`normal` first, and the forced modes last."""
    levels: Levels
    after: Floats
    """From a period's end: by period, its mode, the group and the level.

    The first leaves out the least energy, which `choose` counts exactly.
    """
    within: Floats
    """From a period's start, without the cost of a command. The first is not set."""
    move_costs: Floats
    """A period's own cost: by period, forced mode, move (from one level) and group."""
    move_mixes: Floats
    """By period, forced mode and move, its weight on each whole number of levels."""


def solve(problem: Problem, allowed: frozenset[PlanMode]) -> Solution:
    """Solve the problem with some of the modes."""
    modes = [mode for mode in PlanMode if mode is PlanMode.NORMAL or mode in allowed]
    forced = [mode for mode in modes if mode in FORCED_SIGNS]
    free = len(modes) - len(forced)
    levels = _levels(problem)
    periods, groups, _ = problem.transitions.shape
    shape = (periods, len(modes), groups, len(levels.energies))
    in_group = (problem.groups[..., None] == np.arange(groups)).astype(_FLOAT)

    following = _following(problem, modes[:free], levels)
    # The odds of each next group, over the scenarios that do not move the level.
    resting = np.empty((*shape[:3], groups), _FLOAT)
    resting[:, :free] = following.resting_odds @ in_group[:, None]
    resting[:, free:] = (problem.transitions @ in_group)[:, None]
    moves = _moves(problem, forced, levels, groups) if forced else None

    after = np.empty(shape, _FLOAT)
    after[-1] = -np.interp(levels.energies, problem.end_energies, problem.end_values)
    flat_after = after.reshape(periods, len(modes), -1)[:, :free]
    # A move past a bound leads to the extra last row.
    padded = np.full((periods, len(modes) + 1, *shape[2:]), _IMPOSSIBLE, _FLOAT)
    within = padded[:, :-1]
    within_free = within[:, :free]
    within_forced = within[:, free:]
    level_costs = _level_costs(problem, levels)
    for period in range(periods - 1, 0, -1):
        total = within[period]
        free_total = within_free[period]
        if level_costs is not None:
            after[period] += level_costs[period]
        np.matmul(resting[period], after[period], out=total)
        neighbours = flat_after[period].take(
            following.neighbours[period], 1, mode="clip"
        )
        neighbours *= following.shares[period]
        free_total += following.odds[period] @ neighbours
        free_total += following.costs[period]
        if moves:
            reached = moves.mixes[period] @ padded[period].take(moves.targets)
            costs = reached.reshape(len(forced), -1, *shape[2:])
            costs += moves.costs[period]
            np.minimum.reduce(costs, axis=1, out=within_forced[period])
        # Going back to normal costs nothing, so no command outlives its use.
        changed = np.minimum.reduce(total)
        changed += problem.command_cost
        np.minimum(changed, total[0], out=changed)
        np.minimum(total, changed, out=after[period - 1])

    if level_costs is not None:
        after[0] += level_costs[0]

    move_costs = moves.costs[..., 0] if moves else np.zeros((periods, 0, 1, groups))
    mixes = moves.mixes if moves else np.zeros((periods, 0, 1, 2))
    return Solution(modes, levels, after, within, move_costs, mixes)


def _levels(problem: Problem) -> Levels:
    """Put levels on the reserve and the maximum, and beyond them if the battery is."""
    battery = problem.battery
    reserve = battery.energy_at(battery.reserve)
    maximum = battery.energy_at(battery.max_soc)
    low = min(reserve, problem.stored)
    high = max(reserve, maximum, problem.stored)
    spacing = max(high - low, battery.capacity / 100) / (_LEVELS - 1)
    if (steps := round((maximum - reserve) / spacing)) > 0:
        if problem.demands and (asked := problem.demands.asked).any():
            # The plan aims for the level above a least energy, so put one close to it.
            share = (asked[asked > 0][0] - reserve) / (maximum - reserve)
            counts = range(steps, steps + _EXTRA_LEVELS)
            steps = min(counts, key=lambda count: (1e-9 - share * count) % 1 / count)
        spacing = (maximum - reserve) / steps
    first = math.floor((low - reserve) / spacing + 1e-9)
    last = max(math.ceil((high - reserve) / spacing - 1e-9), first + 1)
    return Levels(reserve + spacing * np.arange(first, last + 1), spacing)


def _level_costs(problem: Problem, levels: Levels) -> Floats | None:
    """Return what it costs to end a period on a level: by period and level."""
    least = problem.least_energies
    if least is None and problem.peak_risk is None:
        return None
    costs = np.zeros((len(problem.hours), len(levels.energies)), _FLOAT)
    if least is not None:
        costs[1:] = problem.shortfall_cost(least[1:, None], levels.energies)
    if problem.peak_risk:
        costs += problem.peak_risk.costs(problem.battery, levels.energies)
    return costs


class _Following(NamedTuple):
    """In each scenario, a hold or a block either does as `normal` does, or rests."""

    neighbours: NDArray[np.int16]
    """Where `normal` ends: for each scenario the level below, then those above."""
    shares: Floats
    """The weights that interpolate between the neighbours."""
    odds: Floats
    """By mode and group, the probability of going to each row of neighbours."""
    resting_odds: Floats
    costs: Floats


def _following(problem: Problem, modes: list[PlanMode], levels: Levels) -> _Following:
    battery = problem.battery
    load, pv, hours, imports, exports = (
        values.astype(_FLOAT).reshape(len(values), -1, 1)
        for values in (
            problem.load,
            problem.pv,
            problem.hours,
            problem.import_prices,
            problem.export_prices,
        )
    )
    capped = problem.capped_limits(np.s_[:, None, None])
    wanted = np.array(
        [wanted_charge(battery, capped, m, 0, load, pv) for m in modes], _FLOAT
    )
    at_rest = Flow(0, grid_power(battery, problem.limits, 0, load, pv), None)
    transitions = problem.transitions.astype(_FLOAT)[:, None]
    odds = transitions * (wanted != 0).transpose(1, 0, 3, 2)
    resting_odds = transitions - odds
    resting_costs = (
        resting_odds @ cost_of(battery, at_rest, imports, exports, hours)[:, None]
    )
    resting_costs[:, 1:] += problem.running_costs[:, None, None, None]

    charge = wanted[0]
    groups = problem.groups
    if capped.has_cap and PlanMode.HOLD in modes:
        # A hold that supplies what is over the cap is a third outcome. Few scenarios
        # have it, so only those get another column.
        row = modes.index(PlanMode.HOLD)
        supplies = wanted[row, ..., 0] < 0
        picked = np.argsort(~supplies)[:, : supplies.sum(axis=1).max()]
        index = (np.arange(len(picked))[:, None], picked)
        supplying = odds[:, row] * supplies[:, None]
        odds[:, row] -= supplying
        added = np.zeros((*odds.shape[:3], picked.shape[1]), _FLOAT)
        added[:, row] = np.take_along_axis(supplying, picked[:, None], axis=2)
        odds = np.concatenate([odds, added], axis=3)
        charge = np.hstack([charge, wanted[row][index]])
        load, pv, groups = (np.hstack([x, x[index]]) for x in (load, pv, groups))

    energies = levels.energies.astype(_FLOAT)
    flow = flow_of(battery, problem.limits, charge, energies, load, pv, hours)
    costs = (
        odds @ cost_of(battery, flow, imports, exports, hours)[:, None] + resting_costs
    )

    below, share = levels.locate(flow.stored)
    below += (len(levels.energies) * groups[..., None]).astype(np.int16)
    return _Following(
        np.concatenate([below, below + 1], axis=1),
        np.concatenate([1 - share, share], axis=1),
        np.concatenate([odds, odds], axis=3),
        resting_odds,
        costs,
    )


class _Moves(NamedTuple):
    """A forced mode moves by whole levels, or as far as its power allows."""

    targets: NDArray[np.intp]
    """Where 0, 1, 2... levels lead, as indices into one period's costs."""
    mixes: Floats
    """The weights that interpolate each move between two rows of targets."""
    costs: Floats
    """By period, forced mode, move and group, and by level where that matters."""


def _moves(
    problem: Problem, modes: list[PlanMode], levels: Levels, groups: int
) -> _Moves:
    battery = problem.battery
    count = len(levels.energies)
    signs = np.array([FORCED_SIGNS[mode] for mode in modes])[:, None]
    hours = problem.hours[:, None, None]
    powers = np.array([problem.max_powers[mode] for mode in modes]).T[..., None]
    reach = np.abs(stored_change(battery, signs * powers, hours)) / levels.spacing
    steps = np.arange(min(max(math.ceil(reach.max()), 1), count - 1) + 1)
    sizes = np.minimum(steps[1:], reach)
    mixes = np.maximum(1 - np.abs(sizes[..., None] - steps), 0)

    charge = charge_for(battery, signs * sizes * levels.spacing, hours)[..., None]
    load = problem.load[:, None, None]
    pv = problem.pv[:, None, None]
    imports = problem.import_prices[:, None, None, None]
    exports = problem.export_prices[:, None, None, None]
    hours = hours[..., None]
    flow = Flow(charge, grid_power(battery, problem.limits, charge, load, pv), None)
    costs = cost_of(battery, flow, imports, exports, hours)
    # Where a limit would cut the power short, the rest must not count as a gain.
    limits = np.concatenate(
        [max_forced(battery, problem.limits, m, load, pv) for m in modes], axis=1
    )
    costs += np.maximum(np.abs(charge) - limits, 0) * (hours * np.abs(imports).max())
    costs = costs @ problem.transitions.transpose(0, 2, 1)[:, None]
    costs += (
        problem.running_costs[:, None, None, None]
        + _IMPOSSIBLE * (steps[:-1] >= reach)[..., None]
    )

    if problem.peak_risk:
        # The cap would turn a smaller discharge into a larger one.
        over = flow.grid @ problem.weights - problem.import_caps[:, None, None]
        costs[over > 1e-6] = _IMPOSSIBLE

    ends = np.arange(count) + (signs * steps)[..., None]
    bounds = [
        battery.max_soc if m is PlanMode.CHARGE else battery.reserve for m in modes
    ]
    bound = (
        battery.energy_at(1) * np.array(bounds) - levels.energies[0]
    ) / levels.spacing
    past_bound = signs[..., None] * (ends - bound[:, None, None])
    costs = costs.astype(_FLOAT)[..., None]
    if not battery.sets_power:
        # It stops short of its reach only at the bound.
        short = (sizes < reach)[..., None] & (past_bound[:, 1:] < -1e-6)
        costs = costs + _FLOAT(_IMPOSSIBLE) * short[..., None, :]

    rows = np.arange(-(len(modes) + 1) * groups, -groups).reshape(-1, 1, groups, 1)
    targets = np.where(
        past_bound[:, :, None] > 1e-6, -1, count * rows + ends[:, :, None]
    )
    return _Moves(
        targets.reshape(len(modes), len(steps), -1), mixes.astype(_FLOAT), costs
    )
