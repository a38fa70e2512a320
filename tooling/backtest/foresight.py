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
from custom_components.modbus_inverter.planning.peak_tariff import (
    PeakTariff,
    month_bounds,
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
# A month's best peak is found with fewer levels, among caps that close in on it.
_SEARCH_LEVELS = 61
_SEARCH_ROUNDS = 3
_SEARCH_CAPS = np.linspace(0, 1, 9)
# Going over a cap costs more than raising it, so that the best cap is kept.
_EXCESS_FACTOR = 1.5
_IMPOSSIBLE = 1e30


def perfect_foresight(replay: Replay) -> Decider:
    """Solve a dynamic program over all periods, under each month's best cap."""
    count = len(replay.house.load)
    caps = np.full((count, 1), np.inf)
    if replay.peak_tariff:
        caps[:, 0] = _best_caps(replay, replay.peak_tariff)
    program = _Program(replay, _LEVELS)
    # Each row is the cost from a period's end, less its lowest value.
    after = np.zeros((count, 1, _LEVELS), np.float32)
    for period in range(count - 1, 0, -1):
        before = program.step_back(period, after[period], caps[period])
        after[period - 1] = before - before.min()

    def decide(state: ReplayState) -> Decision:
        period = state.period
        charge = program.best_charge(
            period, state.stored, after[period, 0], caps[period]
        )
        mode = PlanMode.CHARGE if charge > 0 else PlanMode.DISCHARGE
        return Decision(Setting(mode, abs(charge)))

    return decide


def _best_caps(replay: Replay, tariff: PeakTariff) -> Floats:
    """Return, for each period, the peak that gives its month the lowest bill."""
    house = replay.house
    program = _Program(replay, _SEARCH_LEVELS)
    best = np.zeros(len(house.load))
    month_end = np.zeros(_SEARCH_LEVELS)
    end = len(best)
    while end:
        start, _ = month_bounds(replay.zone, house.edges[end - 1])
        first = int(house.edges.searchsorted(start))
        # A month finds the battery at any level, for the price of charging it.
        start_costs = program.levels * max(house.import_prices[first], 0)
        start_costs[1:] += 0 if first else _IMPOSSIBLE
        highest = (house.load - house.pv)[first:end].max() + replay.battery.max_charge
        caps = tariff.floor + max(highest - tariff.floor, 0) * _SEARCH_CAPS**2
        for _ in range(_SEARCH_ROUNDS):
            costs: Floats = np.tile(month_end, (len(caps), 1))
            for period in range(end - 1, first - 1, -1):
                costs = program.step_back(period, costs, caps)
            index = ((costs + start_costs).min(axis=1) + tariff.price * caps).argmin()
            best[first:end] = caps[index]
            near = caps[max(index - 1, 0) : index + 2]
            caps = near[0] + (near[-1] - near[0]) * _SEARCH_CAPS
        month_end = costs[index] - costs[index].min()
        end = first
    return best


class _Program:
    """The steps of the dynamic program, for several caps at once.

    A period's cost is linear in the battery's power between the corners that `_corners`
    lists. So the best power is one of those, or one that ends on a level.
    """

    def __init__(self, replay: Replay, count: int) -> None:
        self._replay = replay
        self._house = replay.house
        self._battery = battery = replay.battery
        low = battery.energy_at(battery.reserve)
        span = max(battery.energy_at(battery.max_soc) - low, 1e-6)
        self.levels = low + np.linspace(0, span, count)
        changes = np.linspace(-span, span, 2 * count - 1)
        self._moves = charge_for(battery, changes, replay.house.hours)
        self._padded = np.full((len(_SEARCH_CAPS), 3 * count - 2), np.inf, np.float32)
        self._windows = sliding_window_view(self._padded, count, axis=1)

    def step_back(self, period: int, after: Floats, caps: Floats) -> Floats:
        """Return the costs from a period's start, by cap and level."""
        count = len(self.levels)
        corners = self._corners(period, caps)
        changes = stored_change(self._battery, corners, self._house.hours)
        later = np.array(
            [
                np.interp(self.levels + own[:, None], self.levels, row, np.inf, np.inf)
                for own, row in zip(changes, after, strict=True)
            ]
        )
        best = (self._cost(period, corners, caps)[..., None] + later).min(axis=1)
        self._padded[: len(caps), count - 1 : 2 * count - 1] = after
        within = slice(*self._moves.searchsorted(corners[0, [0, -1]]))
        move_costs = self._cost(period, self._moves[within], caps).astype(np.float32)
        on_level = self._windows[: len(caps), within] + move_costs[..., None]
        costs: Floats = np.minimum(best, on_level.min(axis=1, initial=np.inf))
        return costs

    def best_charge(
        self, period: int, stored: float, after: Floats, cap: Floats
    ) -> float:
        """Return the power with the lowest cost from the period's start."""
        house = self._house
        corners = self._corners(period, cap)[0]
        to_levels = charge_for(self._battery, self.levels - stored, house.hours)
        flow = flow_of(
            self._battery,
            self._replay.limits,
            np.concatenate([corners, to_levels.clip(corners[0], corners[-1])]),
            stored,
            house.load[period],
            house.pv[period],
            house.hours,
        )
        later = np.interp(flow.stored, self.levels, after)
        return float(
            flow.charge[(self._cost(period, flow.charge, cap) + later).argmin()]
        )

    def _corners(self, period: int, caps: Floats) -> Floats:
        battery = self._battery
        surplus = self._house.pv[period] - self._house.load[period]
        lowest = -battery.max_discharge
        if PlanMode.DISCHARGE not in battery.modes:
            lowest = max(lowest, min(surplus, 0))
        corners = np.empty((len(caps), 5))
        corners[:] = [lowest, 0, surplus, surplus, battery.max_charge]
        corners[:, 3] += caps
        np.maximum(corners, lowest, out=corners)
        np.minimum(corners, battery.max_charge, out=corners)
        return corners

    def _cost(self, period: int, charge: Floats, caps: Floats) -> Floats:
        house = self._house
        tariff = self._replay.peak_tariff
        grid = grid_power(
            self._battery,
            self._replay.limits,
            charge,
            house.load[period],
            house.pv[period],
        )
        excess = np.maximum(grid - caps[:, None], 0)
        costs: Floats = cost_of(
            self._battery,
            Flow(charge, grid, None),
            house.import_prices[period],
            house.export_prices[period],
            house.hours,
        ) + excess * (_EXCESS_FACTOR * tariff.price if tariff else 0)
        return costs
