"""What a low battery is expected to cost in new peaks."""

import numpy as np

from .battery_model import BatteryModel, PlanMode
from .forecast import Scenarios
from .peak_tariff import PeakTariff
from .series import Floats

# A few weeks of history miss the rare loads that set a peak. With these odds, an
# hour's load is so many times that of its scenario.
_SURPRISE_ODDS = 0.02
_SURPRISE_FACTOR = 2.5
# Even the only excess that is expected in a month counts only by one part in so many,
# since the peak may rise for a cause that no plan foresees.
_UNFORESEEN_HOURS = 3.0
_STEPS = np.linspace(0, 1, 65)


class PeakRisk:
    """The loads that would go over the cap, with their odds.

    Only the month's highest hour is billed. So the price of a kW is shared among all
    the hours that are expected to reach it before the month ends.
    """

    def __init__(
        self,
        tariff: PeakTariff,
        days_left: float,
        scenarios: Scenarios,
        caps: Floats,
        hours: Floats,
    ) -> None:
        load = np.hstack([scenarios.load, _SURPRISE_FACTOR * scenarios.load])
        excess = load - np.tile(scenarios.pv, 2) - caps[:, None]
        odds = np.outer([1 - _SURPRISE_ODDS, _SURPRISE_ODDS], scenarios.weights).ravel()
        self._periods, columns = np.nonzero(excess > 0)
        self._excess = excess[self._periods, columns]
        self._odds = odds[columns]
        self._caps = caps[self._periods, None]
        self._hours = hours
        self._interval_hours = tariff.minutes / 60

        self._steps = _STEPS * self._excess.max(initial=0)
        middles = (self._steps[1:] + self._steps[:-1]) / 2
        shares = self._odds * hours[self._periods] / hours.sum()
        expected = (self._excess > middles[:, None]) @ shares * 24 * days_left
        prices = tariff.price / (_UNFORESEEN_HOURS + expected)
        self._step_costs = np.append(0, (prices * np.diff(self._steps)).cumsum())

    @property
    def exists(self) -> bool:
        """Whether any load would go over the cap."""
        return bool(self._step_costs[-1])

    def costs(self, battery: BatteryModel, energies: Floats) -> Floats:
        """Return what it costs to end each period with each stored energy."""
        usable = np.maximum(energies - battery.energy_at(battery.reserve), 0)
        hours = self._hours[self._periods, None]
        given = battery.efficiency * usable / hours
        if PlanMode.HOLD in battery.modes:
            unused = (1 - battery.used_share_of_cap) * self._caps
            given = np.maximum(given - unused, 0)
        else:
            # Self-use supplies the whole load, so the last interval gets what is left.
            last = np.minimum(hours, self._interval_hours)
            net = self._excess[:, None] + self._caps
            given = np.maximum(given * hours - net * (hours - last), 0)
            given /= last
        left = self._excess[:, None] - np.minimum(given, battery.max_discharge)
        each = np.interp(left, self._steps, self._step_costs) * self._odds[:, None]
        hourly = np.zeros((len(self._hours), len(energies)))
        periods, firsts = np.unique(self._periods, return_index=True)
        hourly[periods] = np.add.reduceat(each, firsts)
        costs = np.zeros_like(hourly)
        costs[:-1] = hourly[1:] * self._hours[1:, None]
        return costs
