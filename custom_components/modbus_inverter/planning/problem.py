"""Turn a situation and its forecasts into the costs and odds to weigh."""

from dataclasses import dataclass, replace
from functools import cached_property
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .battery_model import BatteryModel, GridLimits, Numbers, PlanMode, max_forced
from .forecast import Scenarios
from .least_levels import LevelDemands
from .peak_cap import import_caps
from .peak_risk import PeakRisk
from .peak_tariff import days_left
from .plan import Situation
from .price_forecast import Prices
from .series import DAY, HOUR, Floats

FORCED_SIGNS = {PlanMode.CHARGE: 1, PlanMode.DISCHARGE: -1}

# What a command must gain, as shares of the price of a full battery at the mean price.
_COMMAND_COST = 0.0006
_FLASH_COMMAND_COST = 0.006
_POWER_CHANGE_COST = 0.0002
_HOURLY_COST = 0.0002
_FORBIDDEN = 1e6
# This keeps a command from being free when power is.
_LOWEST_PRICE = 1e-3
# A kWh that is missing from a least level costs so many times the highest price.
_SHORTFALL_FACTOR = 10

# The scenarios are ranked by their net load over about so many hours, into groups.
_RANKING_HOURS = 3.0
_GROUPS = 3
# The odds of a scenario from another group, against one from the same group.
_OTHER_GROUP = 0.1


@dataclass(frozen=True, kw_only=True)
class Problem:
    """What is to be minimized. Arrays have a row for each period."""

    battery: BatteryModel
    limits: GridLimits
    stored: float
    hours: Floats
    import_prices: Floats
    export_prices: Floats
    """0 where export is stopped."""
    export_stopped: NDArray[np.bool_]
    import_caps: Floats
    """Infinite without a peak tariff."""
    load: Floats
    pv: Floats
    """With `load`, a column for each scenario."""
    weights: Floats
    """The probability of each scenario."""
    groups: NDArray[np.intp]
    """The group that each scenario is in at the period's end."""
    transitions: Floats
    """For each group at the period's start, the probability of each scenario."""
    max_powers: dict[PlanMode, Floats]
    """The highest power to command in each forced mode."""
    end_energies: Floats
    end_values: Floats
    """What each of `end_energies` is worth when it is left at the horizon."""
    command_cost: float
    """For starting any mode but `normal`."""
    power_change_cost: float
    running_costs: Floats
    """For a period in any mode but `normal`."""
    demands: LevelDemands | None = None
    peak_risk: PeakRisk | None = None

    @cached_property
    def least_energies(self) -> Floats | None:
        """The kWh to have at each period's end."""
        return self.demands.least_energies(self.import_caps) if self.demands else None

    @cached_property
    def highest_price(self) -> float:
        """The most that a stored kWh can cost or earn."""
        prices = np.abs([self.import_prices, self.export_prices])
        price = max(float(prices.max()), _LOWEST_PRICE) + self.battery.wear_cost
        return price / self.battery.efficiency

    def shortfall_cost(self, least: Numbers, stored: Numbers) -> Numbers:
        """Return what it counts to have less than a least energy."""
        return np.maximum(least - stored, 0) * (_SHORTFALL_FACTOR * self.highest_price)

    def capped_limits(self, index: Any) -> GridLimits:
        """Return the limits, with the caps that a numpy index picks and shapes."""
        if math.isinf(self.import_caps[0]):
            return self.limits
        return replace(self.limits, import_cap=self.import_caps[index])


def build_problem(
    situation: Situation, prices: Prices, scenarios: Scenarios
) -> Problem:
    """Gather all that the dynamic program needs."""
    battery = situation.battery
    hours = np.diff(prices.edges) / HOUR
    middles = (prices.edges[:-1] + prices.edges[1:]) / 2
    stopped = (prices.exports < 0) & (situation.export_stoppable.at(middles) > 0)
    prices = prices._replace(exports=np.where(stopped, 0, prices.exports))
    demands = None
    if situation.least_levels:
        load = scenarios.load @ scenarios.weights
        demands = LevelDemands(situation, prices.edges, load)
    caps = np.full(len(hours), math.inf)
    risk = None
    if tariff := situation.peak_tariff:
        caps = import_caps(situation, tariff, prices.edges)
        if demands:
            caps = np.maximum(caps, demands.lowest_cap(caps.min()))
        days = days_left(situation.zone, prices.edges[0])
        risk = PeakRisk(tariff, days, scenarios, caps, hours)
    max_powers = {m: _max_powers(situation, m, scenarios, caps) for m in FORCED_SIGNS}
    max_powers[PlanMode.DISCHARGE][stopped] = 0
    dearer = np.maximum(np.abs(prices.imports), np.abs(prices.exports))
    full = battery.capacity * max(float(dearer @ hours / hours.sum()), _LOWEST_PRICE)
    command_cost = full * _COMMAND_COST
    power_change_cost = full * _POWER_CHANGE_COST
    if battery.writes_flash:
        command_cost = power_change_cost = full * _FLASH_COMMAND_COST
    groups, transitions = _markov_chain(scenarios, prices.edges, hours)
    end_energies, end_values = _end_values(battery, prices, scenarios, hours)
    is_command_free = situation.is_command_free(prices.edges)
    for powers in max_powers.values():
        powers[is_command_free] = 0
    return Problem(
        battery=battery,
        limits=situation.limits,
        stored=battery.energy_at(min(max(situation.soc, 0), 100)),
        hours=hours,
        import_prices=prices.imports,
        export_prices=prices.exports,
        export_stopped=stopped,
        import_caps=caps,
        load=scenarios.load,
        pv=scenarios.pv,
        weights=scenarios.weights,
        groups=groups,
        transitions=transitions,
        max_powers=max_powers,
        end_energies=end_energies,
        end_values=end_values,
        command_cost=command_cost,
        power_change_cost=power_change_cost,
        running_costs=np.where(is_command_free, _FORBIDDEN, _HOURLY_COST * hours)
        * full,
        demands=demands,
        peak_risk=risk if risk and risk.exists else None,
    )


def _max_powers(
    situation: Situation, mode: PlanMode, scenarios: Scenarios, caps: Floats
) -> Floats:
    """Return the power that the limits leave beside the expected load and sun."""
    battery = situation.battery
    limits = situation.limits
    load = scenarios.load @ scenarios.weights
    pv = scenarios.pv @ scenarios.weights
    powers: Floats = max_forced(battery, limits, mode, load, pv)
    if situation.load_now is not None:
        present = max_forced(
            battery, limits, mode, situation.load_now, situation.pv_now or 0
        )
        powers[0] = np.fmin(powers[0], present)
    if mode is PlanMode.CHARGE and situation.peak_tariff:
        net = load - pv
        if battery.sets_power:
            # The cap lowers the present charge by itself, so ask for all that may fit.
            net[0] = (scenarios.load[0] - scenarios.pv[0]).min()
        powers = np.clip(caps - net, 0, powers)
    if mode is PlanMode.CHARGE and not battery.sets_power:
        # A charge that cannot be lowered must fit whole.
        powers[powers < battery.max_grid_charge] = 0
    return powers


def _markov_chain(
    scenarios: Scenarios, edges: Floats, hours: Floats
) -> tuple[NDArray[np.intp], Floats]:
    """Make a scenario likely to follow those whose last few hours were like its own.

    Dull days and busy evenings last for hours. If each period were drawn afresh, they
    would average out, and the plan would keep too small a margin.
    """
    # The exponential mean, up to a factor that is the same for all scenarios.
    growth = hours * np.exp((edges[1:] - edges[0]) / (_RANKING_HOURS * HOUR))
    recent = ((scenarios.load - scenarios.pv) * growth[:, None]).cumsum(axis=0)
    ranks = recent.argsort(kind="stable").argsort()
    groups = ranks * _GROUPS // len(scenarios.weights)
    odds = np.ones((len(hours), _GROUPS, len(scenarios.weights)))
    odds[1:] = np.where(
        groups[:-1, None] == np.arange(_GROUPS)[:, None], 1, _OTHER_GROUP
    )
    odds *= scenarios.weights
    return groups, odds / odds.sum(axis=2, keepdims=True)


def _end_values(
    battery: BatteryModel, prices: Prices, scenarios: Scenarios, hours: Floats
) -> tuple[Floats, Floats]:
    """Value what is left at the horizon, as if the last day were to repeat three times.

    Energy that the house will need before the sun covers it is worth what it would cost
    to buy cheaply, but no more than it saves at the median price. The rest lets as
    much sun be exported.
    """
    day = slice(prices.edges[1:].searchsorted(prices.edges[-1] - DAY, "right"), None)
    hours = hours[day]
    imports = prices.imports[day]
    order = imports.argsort()
    shares = hours[order].cumsum() / hours.sum()
    cheap, usual = imports[order[shares.searchsorted([1 / 6, 1 / 2])]]
    saved = (usual - battery.wear_cost) * battery.efficiency
    needed = max(min(cheap / battery.efficiency, saved), 0)

    net = (scenarios.load[day] - scenarios.pv[day]) * hours[:, None]
    surplus = np.maximum(-net, 0) @ scenarios.weights
    sold = prices.exports[day] @ surplus / max(surplus.sum(), 1e-9)
    spare = min(max(sold / battery.efficiency, 0), needed)

    drawn = net.cumsum(axis=0)
    needs = np.maximum(drawn.max(axis=0), 0) + 2 * np.maximum(drawn[-1], 0)
    energies = np.arange(41) * (battery.capacity / 40)
    usable = energies - battery.energy_at(battery.reserve)
    used = np.minimum(usable[:, None], needs / battery.efficiency) @ scenarios.weights
    return energies, spare * usable + (needed - spare) * used
