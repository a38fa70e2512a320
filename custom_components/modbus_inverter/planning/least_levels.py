"""Levels that the battery must have by a time, whatever the sun does."""

import math

import numpy as np

from .battery_model import PlanMode, stored_change
from .plan import LeastLevel, Situation
from .series import HOUR, Floats

# The plan counts on this share of the charging power, so that it has time in hand.
_SURE_SHARE = 0.9
# A battery that may not be held is topped up by this many points at a time.
_HYSTERESIS = 5


def top_up_range(situation: Situation, soc: float) -> tuple[float, float]:
    """Return the levels between which short charges keep a battery at `soc`."""
    high = min(soc + _HYSTERESIS, situation.battery.max_soc)
    return high - _HYSTERESIS, high


class LevelDemands:
    """What the least levels ask of the periods between `edges`."""

    def __init__(self, situation: Situation, edges: Floats, load: Floats) -> None:
        """Take the expected load of each period."""
        self._situation = situation
        self._battery = situation.battery
        self._edges = edges
        self._load = load
        self._full = self._battery.energy_at(self._battery.max_soc)
        self._stored = self._battery.energy_at(situation.soc)
        self._gains = self._gains_under(math.inf)
        self.asked = np.max([self._asked(x) for x in situation.least_levels], axis=0)
        """The kWh asked for at each edge."""

    def least_energies(self, caps: Floats) -> Floats:
        """Return the kWh at each period's end from which the grid alone is in time."""
        gains = self._gains_under(caps)
        gains = np.minimum(gains, _SURE_SHARE * gains)
        least = self.asked.copy()
        for edge in range(len(gains) - 1, 0, -1):
            if least[edge + 1]:
                before = min(least[edge + 1] - gains[edge], self._full)
                least[edge] = max(least[edge], before)
        energies: Floats = least[1:]
        return energies

    def reachable(self) -> tuple[float, ...]:
        """Return the level in % that the grid alone can give each at its start."""
        highest = self._highest(self._gains)
        reached = []
        for level in self._situation.least_levels:
            start = level.start.timestamp()
            stored = float(np.interp(start, self._edges, highest))
            stored = max(stored, min(stored + self._gain_beyond(start), self._full))
            reached.append(100 * stored / self._battery.capacity)
        return tuple(reached)

    def lowest_cap(self, cap: float) -> float:
        """Raise an import cap as far as the levels need. They outrank a peak tariff."""
        possible = np.minimum(self.asked, self._highest(self._gains))
        possible -= self._battery.energy_at(0.5)

        def is_enough(candidate: float) -> bool:
            return bool((self._highest(self._gains_under(candidate)) >= possible).all())

        if is_enough(cap):
            return cap
        candidates = np.linspace(cap, self._load.max() + self._battery.max_charge, 101)
        return next(filter(is_enough, candidates.tolist()), cap)

    def _asked(self, level: LeastLevel) -> Floats:
        battery = self._battery
        edges = self._edges
        start = level.start.timestamp()
        soc = kept = min(level.soc, battery.max_soc)
        if PlanMode.HOLD not in battery.modes:
            kept, _ = top_up_range(self._situation, soc)
        asked = np.zeros(len(edges))
        asked[(edges > start) & (edges <= level.end.timestamp())] = kept
        asked[edges == start] = soc
        asked *= battery.capacity / 100
        if start > edges[-1]:
            gain = _SURE_SHARE * self._gain_beyond(start)
            asked[-1] = max(battery.energy_at(soc) - gain, 0)
        return asked

    def _gains_under(self, caps: Floats | float) -> Floats:
        """Return the most kWh that each period can add without sun."""
        battery = self._battery
        load = self._load
        whole = battery.max_grid_charge
        room = np.minimum(self._situation.limits.max_import, caps) - load
        power = np.clip(room, 0, whole * (PlanMode.CHARGE in battery.modes))
        if not battery.sets_power:
            power[power < whole] = 0
        if PlanMode.HOLD not in battery.modes:
            power = np.where(power > 0, power, -load)
        power = np.where(self._situation.is_command_free(self._edges), -load, power)
        power = np.maximum(np.minimum(power, caps - load), -battery.max_discharge)
        gains: Floats = stored_change(battery, power, np.diff(self._edges) / HOUR)
        return gains

    def _gain_beyond(self, time: float) -> float:
        """Return the most kWh that can be added between the horizon and a time."""
        rate = max(self._gains.sum(), 0) / (self._edges[-1] - self._edges[0])
        return float(rate * max(time - self._edges[-1], 0))

    def _highest(self, gains: Floats) -> Floats:
        """Return the kWh at each edge of a battery that charges all the time."""
        unbounded = self._stored + np.concatenate([[0], gains.cumsum()])
        overflow = np.maximum(unbounded - max(self._full, self._stored), 0)
        highest: Floats = np.maximum(unbounded - np.maximum.accumulate(overflow), 0)
        return highest
