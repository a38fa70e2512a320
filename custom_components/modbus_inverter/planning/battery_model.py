"""What a battery does in one period, and what that costs.

Powers are in kW on the AC side, energies in kWh, levels in % and prices per kWh.
The functions take numbers or arrays that broadcast together.
"""

from dataclasses import dataclass
from enum import StrEnum
import math
from typing import Any, NamedTuple

import numpy as np

# A float or a numpy array. numpy's types cannot say that a result is of that kind.
type Numbers = Any

_STORED_SHARE_OF_CAP = 0.8


class PlanMode(StrEnum):
    """What the optimizer can ask of a battery."""

    NORMAL = "normal"
    HOLD = "hold"
    BLOCK_CHARGING = "block_charging"
    CHARGE = "charge"
    DISCHARGE = "discharge"


@dataclass(frozen=True, kw_only=True)
class BatteryModel:
    """A battery with its inverter, as the planner sees them."""

    capacity: float
    max_charge: float
    max_discharge: float
    """With `max_charge`, the limits in every mode."""
    charge_power: float = math.inf
    discharge_power: float = math.inf
    """With `charge_power`, the lower limits of a forced charge or discharge."""
    reserve: float = 10
    max_soc: float = 100
    efficiency: float = 0.95
    """Each way."""
    wear_cost: float = 0.02
    """For each kWh that the battery gives."""
    ac_limit: float = math.inf
    """What the inverter can convert, sun and battery together."""
    modes: frozenset[PlanMode] = frozenset(PlanMode)
    """Those that may be planned. `normal` always may."""
    hold_takes_surplus: bool = True
    sets_power: bool = True
    """False where a forced charge or discharge always runs at its limit."""
    writes_flash: bool = False

    def __post_init__(self) -> None:
        """Refuse figures that no battery has."""
        if not 0 < self.capacity < math.inf:
            raise ValueError(f"capacity must be above 0, not {self.capacity}")
        if not 0 < self.efficiency <= 1:
            raise ValueError(f"efficiency must be from 0 to 1, not {self.efficiency}")
        for name in ("max_charge", "max_discharge", "reserve", "max_soc", "wear_cost"):
            if not 0 <= getattr(self, name) < math.inf:
                raise ValueError(f"{name} must be 0 or more, not {getattr(self, name)}")

    @property
    def max_grid_charge(self) -> float:
        """The highest power of a forced charge with no sun."""
        return min(self.max_charge, self.charge_power, self.ac_limit)

    @property
    def used_share_of_cap(self) -> float:
        """How much of an import cap a hold imports while the load is above it.

        It takes turns with self-use, and stored commands cannot change often.
        """
        return _STORED_SHARE_OF_CAP if self.writes_flash else 1.0

    def energy_at(self, soc: float) -> float:
        """Return the kWh stored at a level."""
        return self.capacity * soc / 100


@dataclass(frozen=True, kw_only=True)
class GridLimits:
    """What may pass the house's meter."""

    export_limit: float = math.inf
    max_import: float = math.inf
    """A forced charge is lowered to keep the import under this."""
    import_cap: Numbers = math.inf
    """For a peak tariff. In any mode, the battery supplies what would go over it."""

    @property
    def has_cap(self) -> bool:
        """Whether `import_cap` is set, to one power or to an array of them."""
        return not isinstance(self.import_cap, float) or self.import_cap < math.inf


class Flow(NamedTuple):
    """The outcome of one period."""

    charge: Numbers
    """The battery's mean power: positive when it charges."""
    grid: Numbers
    """The grid's mean power: positive when importing."""
    stored: Numbers
    """The kWh in the battery at the end."""


def max_output(battery: BatteryModel, limits: GridLimits, load: Numbers) -> Numbers:
    """Return the most that sun and battery together may give."""
    return np.minimum(load + limits.export_limit, battery.ac_limit)


def max_forced(
    battery: BatteryModel,
    limits: GridLimits,
    mode: PlanMode,
    load: Numbers,
    pv: Numbers,
) -> Numbers:
    """Return the highest power of a forced charge or discharge."""
    if mode is PlanMode.CHARGE:
        own = min(battery.max_charge, battery.charge_power)
        room = pv + np.minimum(
            np.minimum(limits.max_import, limits.import_cap) - load, battery.ac_limit
        )
    else:
        own = min(battery.max_discharge, battery.discharge_power)
        room = max_output(battery, limits, load) - pv
    return np.minimum(np.maximum(room, 0), own)


def wanted_charge(
    battery: BatteryModel,
    limits: GridLimits,
    mode: PlanMode,
    power: Numbers,
    load: Numbers,
    pv: Numbers,
) -> Numbers:
    """Return what a mode puts into a battery that is neither full nor empty."""
    surplus = pv - np.minimum(load, battery.ac_limit)
    if mode is PlanMode.CHARGE:
        wanted = np.minimum(power, max_forced(battery, limits, mode, load, pv))
    elif mode is PlanMode.DISCHARGE:
        wanted = -np.minimum(power, max_forced(battery, limits, mode, load, pv))
    else:
        is_hold = mode is PlanMode.HOLD
        blocked = mode is PlanMode.BLOCK_CHARGING or (
            is_hold and not battery.hold_takes_surplus
        )
        wanted = np.minimum(
            np.maximum(surplus, 0 if is_hold else -battery.max_discharge),
            0 if blocked else battery.max_charge,
        )
    if not limits.has_cap:
        return wanted
    cap = limits.import_cap
    if mode is PlanMode.HOLD:
        cap = np.where(load - pv > cap, battery.used_share_of_cap * cap, cap)
    under_cap = np.maximum(cap - load + pv, surplus)
    return np.minimum(wanted, np.maximum(under_cap, -battery.max_discharge))


def grid_power(
    battery: BatteryModel,
    limits: GridLimits,
    charge: Numbers,
    load: Numbers,
    pv: Numbers,
) -> Numbers:
    """Return the import. Sun that can be neither stored nor sent out is curtailed."""
    return np.maximum(charge + (load - pv), load - max_output(battery, limits, load))


def stored_change(battery: BatteryModel, charge: Numbers, hours: Numbers) -> Numbers:
    """Return the kWh that a power adds to the battery, after losses."""
    efficiency = battery.efficiency
    return np.minimum(charge * (hours * efficiency), charge * (hours / efficiency))


def charge_for(battery: BatteryModel, change: Numbers, hours: Numbers) -> Numbers:
    """Undo `stored_change`."""
    efficiency = battery.efficiency
    return np.maximum(change / (hours * efficiency), change * (efficiency / hours))


def flow_of(
    battery: BatteryModel,
    limits: GridLimits,
    wanted: Numbers,
    stored: Numbers,
    load: Numbers,
    pv: Numbers,
    hours: Numbers,
) -> Flow:
    """Run at a wanted charging power, as far as the reserve and the maximum allow."""
    room = np.maximum(battery.energy_at(battery.max_soc) - stored, 0)
    usable = np.maximum(stored - battery.energy_at(battery.reserve), 0)
    change = np.minimum(
        np.maximum(stored_change(battery, wanted, hours), -usable), room
    )
    charge = charge_for(battery, change, hours)
    return Flow(charge, grid_power(battery, limits, charge, load, pv), stored + change)


def run_period(
    battery: BatteryModel,
    limits: GridLimits,
    mode: PlanMode,
    power: Numbers = 0.0,
    *,
    stored: Numbers,
    load: Numbers,
    pv: Numbers,
    hours: Numbers,
) -> Flow:
    """Run one period in one mode. `power` counts in a forced mode only."""
    wanted = wanted_charge(battery, limits, mode, power, load, pv)
    return flow_of(battery, limits, wanted, stored, load, pv, hours)


def cost_of(
    battery: BatteryModel,
    flow: Flow,
    import_price: Numbers,
    export_price: Numbers,
    hours: Numbers,
) -> Numbers:
    """Return a period's bill: import, less export, plus wear."""
    return (
        flow.grid * (export_price * hours)
        + np.maximum(flow.grid, 0) * ((import_price - export_price) * hours)
        - np.minimum(flow.charge, 0) * (battery.wear_cost * hours)
    )


def bought_after(
    battery: BatteryModel, bought: float, flow: Flow, hours: float
) -> float:
    """Return the stored kWh that came from the grid. The battery gives those first."""
    taken = min(flow.charge, max(flow.grid, 0))
    usable = flow.stored - battery.energy_at(battery.reserve)
    return max(0.0, float(min(bought + stored_change(battery, taken, hours), usable)))
