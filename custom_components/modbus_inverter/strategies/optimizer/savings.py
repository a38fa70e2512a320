"""Count what the optimizer saves against self-use, on the measured load and sun."""

from dataclasses import asdict, dataclass, field
from datetime import date
from typing import Any

from ...planning.battery_model import (
    BatteryModel,
    Flow,
    GridLimits,
    PlanMode,
    bought_after,
    wanted_charge,
)
from ...planning.plan import Period, Setting
from ...site.meter import Reading
from ...site.round_trip import Losses
from ...stored_types import check_types
from .peak_savings import SimulatedPeaks

# A real battery follows the load to within this share of its power.
_CONTROL_ERROR = 0.03
# Levels that differ by less than this share of the capacity count as the same.
_SAME_LEVEL = 0.002
# Only a false price or power gives more money or energy than this, in any currency.
_ABSURD = 1e12


@dataclass(frozen=True, kw_only=True)
class Interval:
    """The time from one reading to the next."""

    battery: BatteryModel
    limits: GridLimits
    losses: Losses
    reading: Reading
    """With the battery's power as it is on the AC side."""
    stored: float
    hours: float
    commanded: bool
    """The real battery had a command, from whatever source."""
    own_pv: float = 0.0
    """The part of the sun that a stop of export can hold back."""
    held_back: float = 0.0
    """The sun that the optimizer's stop is thought to hold back now."""
    switches_panels_off: bool = False

    @property
    def real(self) -> Flow:
        """What the real battery and the meter did."""
        return Flow(self.reading.charge, self.reading.grid, self.stored)


@dataclass
class SimulatedBattery:
    """A battery that is kept as its difference from the real one.

    While both do the same they stay level. So the noise of the real one never counts
    as savings, and its losses count only for what it does differently.
    """

    surplus: float = 0.0
    """The kWh that it has more than the real one."""

    def run(self, setting: Setting, interval: Interval) -> Flow:
        """Run it through an interval."""
        battery = interval.battery
        reading = interval.reading
        hours = interval.hours
        load = max(reading.net_load + reading.pv, 0)
        pv = load - reading.net_load
        wanted = float(wanted_charge(battery, interval.limits, *setting, load, pv))
        if setting.mode is PlanMode.NORMAL and not interval.commanded:
            error = _CONTROL_ERROR * max(battery.max_charge, battery.max_discharge)
            is_level = abs(self.surplus) < _SAME_LEVEL * battery.capacity
            # Near full or empty, a real battery does less than it is asked to.
            if is_level and (
                min(wanted, 0) - error <= reading.charge <= max(wanted, 0) + error
            ):
                return interval.real
            if abs(wanted - reading.charge) <= error:
                wanted = reading.charge
        losses = interval.losses
        stored = interval.stored + self.surplus
        room = max(battery.energy_at(battery.max_soc) - stored, 0)
        usable = max(stored - battery.energy_at(battery.reserve), 0)
        charge = min(
            max(wanted, -usable * losses.discharging / hours),
            room / losses.charging / hours,
        )
        change = losses.stored_power(charge) * hours
        self.surplus += change - losses.stored_power(reading.charge) * hours
        lowest = min(-interval.limits.export_limit, reading.grid)
        return Flow(charge, max(reading.net_load + charge, lowest), stored + change)


@dataclass
class Savings:
    """One running total: of the real battery, or of the one that preview simulates."""

    money: float = 0.0
    stored_value: float = 0.0
    """What a stored kWh is worth, by the last plan."""
    bought: float = 0.0
    """The optimized battery's kWh that came from the grid."""
    self_use: SimulatedBattery = field(default_factory=SimulatedBattery)
    optimized: SimulatedBattery = field(default_factory=SimulatedBattery)
    """Only preview runs it. Otherwise it is the real battery."""
    peaks: SimulatedPeaks = field(default_factory=SimulatedPeaks)
    day: date | None = None
    before_day: float = 0.0
    before_month: float = 0.0
    """With `before_day`, the total at the start of `day` and of its month."""

    @property
    def total(self) -> float:
        """The difference of the bills, and the worth of the difference in the level."""
        more = self.optimized.surplus - self.self_use.surplus
        return self.money + more * self.stored_value

    def count(
        self, interval: Interval, prices: Period, preview: Setting | None
    ) -> None:
        """Add an interval, in which the optimizer ran or would have run `preview`."""
        ours = self.optimized.run(preview, interval) if preview else interval.real
        if preview and prices.export_stopped:
            ours = _with_export_stopped(ours, interval)
        theirs = self.self_use.run(Setting(), interval)
        # Sun that nobody measured earns nothing, but self-use would have stored it.
        shortfall = max(-self.self_use.surplus, 0)
        self.self_use.surplus += min(interval.held_back * interval.hours, shortfall)
        self.money += (_rate(theirs, prices) - _rate(ours, prices)) * interval.hours
        self.peaks.count(interval.reading.grid, theirs.grid, ours.grid, interval.hours)
        self.bought = bought_after(interval.battery, self.bought, ours, interval.hours)

    def begin_day(self, today: date) -> None:
        """Mark the total if a new day or month has begun."""
        if today == self.day:
            return
        if self.day is None or self.day.replace(day=1) != today.replace(day=1):
            self.before_month = self.total
        self.before_day = self.total
        self.day = today

    def settle(self) -> None:
        """Keep the total, and start the next comparison from the real level."""
        self.money = self.total
        self.self_use = SimulatedBattery()
        self.optimized = SimulatedBattery()

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self) | {"day": self.day and self.day.isoformat()}

    def restore(self, stored: dict[str, Any]) -> None:
        """Read what `as_stored` returned."""
        self.money = _believed(stored["money"])
        self.stored_value = _believed(stored["stored_value"])
        self.bought = _believed(stored["bought"])
        self.self_use = SimulatedBattery(_believed(stored["self_use"]["surplus"]))
        self.optimized = SimulatedBattery(_believed(stored["optimized"]["surplus"]))
        peaks = SimulatedPeaks(**stored.get("peaks", {}))
        check_types(peaks)
        self.peaks = peaks
        if day := stored.get("day"):
            self.before_day = _believed(stored["before_day"])
            self.before_month = _believed(stored["before_month"])
            self.day = date.fromisoformat(day)


def _with_export_stopped(flow: Flow, interval: Interval) -> Flow:
    spare = interval.own_pv if interval.switches_panels_off else max(-flow.grid, 0)
    return flow._replace(grid=flow.grid + min(spare, interval.own_pv))


def _believed(stored: Any) -> float:
    if not abs(number := float(stored)) < _ABSURD:
        raise ValueError(f"A total of savings cannot be {number}")
    return number


def _rate(flow: Flow, prices: Period) -> float:
    """Return the bill for each hour."""
    price = prices.import_price if flow.grid > 0 else prices.export_price
    return float(flow.grid * price)
