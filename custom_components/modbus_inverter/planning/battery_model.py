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


class PlanMode(StrEnum):
    """What the optimizer can ask of a battery."""

    NORMAL = "normal"
    HOLD = "hold"
    BLOCK_CHARGING = "block_charging"
    CHARGE = "charge"
    DISCHARGE = "discharge"


@dataclass(frozen=True, kw_only=True)
class Battery:
    """A battery with its inverter and grid connection."""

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
    export_limit: float = math.inf
    max_import: float = math.inf
    """A forced charge is lowered to keep the import under this."""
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

    def energy_at(self, soc: float) -> float:
        """Return the kWh stored at a level."""
        return self.capacity * soc / 100


class Flow(NamedTuple):
    """The outcome of one period."""

    charge: Numbers
    """The battery's mean power: positive when it charges."""
    grid: Numbers
    """The grid's mean power: positive when importing."""
    stored: Numbers
    """The kWh in the battery at the end."""


def max_output(battery: Battery, load: Numbers) -> Numbers:
    """Return the most that sun and battery together may give."""
    return np.minimum(load + battery.export_limit, battery.ac_limit)


def max_forced(battery: Battery, mode: PlanMode, load: Numbers, pv: Numbers) -> Numbers:
    """Return the highest power of a forced charge or discharge."""
    if mode is PlanMode.CHARGE:
        own = min(battery.max_charge, battery.charge_power)
        room = pv + np.minimum(battery.max_import - load, battery.ac_limit)
    else:
        own = min(battery.max_discharge, battery.discharge_power)
        room = max_output(battery, load) - pv
    return np.minimum(np.maximum(room, 0), own)


def wanted_charge(
    battery: Battery, mode: PlanMode, power: Numbers, load: Numbers, pv: Numbers
) -> Numbers:
    """Return what a mode puts into a battery that is neither full nor empty."""
    if mode is PlanMode.CHARGE:
        return np.minimum(power, max_forced(battery, mode, load, pv))
    if mode is PlanMode.DISCHARGE:
        return -np.minimum(power, max_forced(battery, mode, load, pv))
    is_hold = mode is PlanMode.HOLD
    blocked = mode is PlanMode.BLOCK_CHARGING or (
        is_hold and not battery.hold_takes_surplus
    )
    surplus = pv - np.minimum(load, battery.ac_limit)
    return np.minimum(
        np.maximum(surplus, 0 if is_hold else -battery.max_discharge),
        0 if blocked else battery.max_charge,
    )


def grid_power(
    battery: Battery, charge: Numbers, load: Numbers, pv: Numbers
) -> Numbers:
    """Return the import. Sun that can be neither stored nor sent out is curtailed."""
    return np.maximum(charge + (load - pv), load - max_output(battery, load))


def stored_change(battery: Battery, charge: Numbers, hours: Numbers) -> Numbers:
    """Return the kWh that a power adds to the battery, after losses."""
    efficiency = battery.efficiency
    return np.minimum(charge * (hours * efficiency), charge * (hours / efficiency))


def charge_for(battery: Battery, change: Numbers, hours: Numbers) -> Numbers:
    """Undo `stored_change`."""
    efficiency = battery.efficiency
    return np.maximum(change / (hours * efficiency), change * (efficiency / hours))


def flow_of(
    battery: Battery,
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
    return Flow(charge, grid_power(battery, charge, load, pv), stored + change)


def run_period(
    battery: Battery,
    mode: PlanMode,
    power: Numbers = 0.0,
    *,
    stored: Numbers,
    load: Numbers,
    pv: Numbers,
    hours: Numbers,
) -> Flow:
    """Run one period in one mode. `power` counts in a forced mode only."""
    wanted = wanted_charge(battery, mode, power, load, pv)
    return flow_of(battery, wanted, stored, load, pv, hours)


def cost_of(
    battery: Battery,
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


def bought_after(battery: Battery, bought: float, flow: Flow, hours: float) -> float:
    """Return the stored kWh that came from the grid. The battery gives those first."""
    taken = min(flow.charge, max(flow.grid, 0))
    usable = flow.stored - battery.energy_at(battery.reserve)
    return max(0.0, float(min(bought + stored_change(battery, taken, hours), usable)))
