"""Perfect foresight: the lowest bill for someone who knows the whole file."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from custom_components.modbus_inverter.planning.battery_model import (
    Flow,
    PlanMode,
    charge_for,
    cost_of,
    flow_of,
    grid_power,
    stored_change,
)
from custom_components.modbus_inverter.planning.plan import Setting
from custom_components.modbus_inverter.planning.replay import (
    Decider,
    Decision,
    Replay,
    ReplayState,
)
from custom_components.modbus_inverter.planning.series import Floats

_LEVELS = 201


def perfect_foresight(replay: Replay) -> Decider:
    """Solve a dynamic program over all periods.

    A period's cost is linear in the battery's power between the corners that `corners`
    lists. So the best power is one of those, or one that ends on a level.
    """
    house = replay.house
    battery = replay.battery
    hours = house.hours
    low = battery.energy_at(battery.reserve)
    span = max(battery.energy_at(battery.max_soc) - low, 1e-6)
    levels = low + np.linspace(0, span, _LEVELS)
    moves = charge_for(battery, np.linspace(-span, span, 2 * _LEVELS - 1), hours)

    def corners(period: int) -> Floats:
        surplus = house.pv[period] - house.load[period]
        lowest = -battery.max_discharge
        if PlanMode.DISCHARGE not in battery.modes:
            lowest = max(lowest, min(surplus, 0))
        following = min(max(surplus, lowest), battery.max_charge)
        return np.array([lowest, 0, following, battery.max_charge])

    def cost(period: int, charge: Floats) -> Floats:
        grid = grid_power(
            battery, replay.limits, charge, house.load[period], house.pv[period]
        )
        prices = house.import_prices[period], house.export_prices[period]
        costs: Floats = cost_of(battery, Flow(charge, grid, None), *prices, hours)
        return costs

    # Each row is the cost from a period's end, less its lowest value.
    after = np.zeros((len(house.load), _LEVELS), np.float32)
    padded = np.full(3 * _LEVELS - 2, np.inf, np.float32)
    windows = sliding_window_view(padded, _LEVELS)
    for period in range(len(house.load) - 1, 0, -1):
        powers = corners(period)
        ends = levels + stored_change(battery, powers, hours)[:, None]
        later = np.interp(ends, levels, after[period], left=np.inf, right=np.inf)
        best = (cost(period, powers)[:, None] + later).min(axis=0)
        padded[_LEVELS - 1 : 2 * _LEVELS - 1] = after[period]
        within = slice(*moves.searchsorted(powers[[0, -1]]))
        move_costs = cost(period, moves[within]).astype(np.float32)[:, None]
        best = np.minimum(best, (windows[within] + move_costs).min(0, initial=np.inf))
        after[period - 1] = best - best.min()

    def decide(state: ReplayState) -> Decision:
        period = state.period
        stored = state.stored
        powers = corners(period)
        to_levels = charge_for(battery, levels - stored, hours).clip(*powers[[0, -1]])
        wanted = np.concatenate([powers, to_levels])
        flow = flow_of(
            battery,
            replay.limits,
            wanted,
            stored,
            house.load[period],
            house.pv[period],
            hours,
        )
        later = np.interp(flow.stored, levels, after[period])
        charge = float(flow.charge[(cost(period, flow.charge) + later).argmin()])
        mode = PlanMode.CHARGE if charge > 0 else PlanMode.DISCHARGE
        return Decision(Setting(mode, abs(charge)))

    return decide
