"""Sun, load and a battery, with the counters that follow from them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, tzinfo
import math

from .noise import Noise

FLOWS = ("pv", "load", "import", "export", "charge", "discharge", "other_pv")
"""`load` is what the inverter counts, and `other_pv` what the other inverter does."""
_JOULES_PER_KWH = 3_600_000


@dataclass
class Demand:
    """What an inverter's settings ask of the house. Powers are in W."""

    running: bool = True
    forced: float | None = None
    """A battery power, positive when discharging. None follows the load."""
    max_charge: float = math.inf
    max_discharge: float = math.inf
    min_soc: float = 10
    max_soc: float = 100
    ac_limit: float = math.inf
    export_limit: float = math.inf
    sun_share: float = 1
    """The share of the panels that is switched on."""


def _lifetime() -> dict[str, float]:
    return dict(zip(FLOWS, (5200, 4700, 1500, 1900, 1300, 1200, 0), strict=True))


def _zeros() -> dict[str, float]:
    return dict.fromkeys(FLOWS, 0.0)


@dataclass
class House:
    """One site. Grid power is positive on import, battery power on discharge."""

    sun: float | None = None
    """The PV power on offer to both inverters. None follows the time of day."""
    other_share: float = 0
    """The share of the panels that is on another inverter behind the same meter.

    The simulated inverter can neither measure nor curtail that one.
    """
    consumption: float | None = None
    """None wanders, as a household's does."""
    size: float = 5000
    """The peak of the PV, and the scale of the wandering load."""
    capacity: float = 10
    """In kWh. Zero is no battery."""
    soc: float = 50
    battery_limit: float = 5000
    """The most that the BMS allows, either way."""
    efficiency: float = 0.95
    """The share of a charge at the battery's terminals that the cells keep."""
    discharge_efficiency: float = 1
    """The share of what the cells give that reaches the terminals."""
    conversion: float = 1
    """The inverter's efficiency between the terminals and the AC side, each way.

    The battery's power and counters are measured at the terminals, so they miss it.
    """
    zone: tzinfo | None = None
    always_day: bool = False
    weather: Callable[[datetime], float] = lambda _time: 1
    """The share of the sun that gets through at a local time."""
    habits: Callable[[datetime], float] = lambda _time: 1
    """The wandering load at a local time, as a multiple of its usual size."""
    noise: Noise | None = None
    """A kettle and clouds, on top of the load and the sun."""
    totals: dict[str, float] = field(default_factory=_lifetime)
    today: dict[str, float] = field(default_factory=_zeros)
    yesterday: dict[str, float] = field(default_factory=_zeros)
    offered: float = 0
    """What the inverter's own panels could give, whether or not it takes it."""
    pv: float = 0
    other_pv: float = 0
    load: float = 0
    battery: float = 0

    @property
    def ac(self) -> float:
        """The inverter's output."""
        return self.pv + self._to_ac(self.battery)

    @property
    def remaining_load(self) -> float:
        """The load that the other inverter leaves. Negative while it has a surplus."""
        return self.load - self.other_pv

    @property
    def load_reading(self) -> float:
        """The load as the inverter works it out from its output and the meter."""
        return max(self.remaining_load, 0)

    @property
    def grid(self) -> float:
        """The flow at the meter."""
        return self.remaining_load - self.ac

    def set_round_trip(self, share: float, conversion: float = 1) -> None:
        """Return this share of the AC energy that is put in.

        The cells lose, half on each way, what `conversion` does not.
        """
        cells = math.sqrt(share) / conversion
        if cells > 1:
            raise ValueError("The conversion alone loses more than that")
        self.conversion = conversion
        self.efficiency = self.discharge_efficiency = cells

    def observe(self, now: float) -> None:
        """Take the load and the sun at a Unix time."""
        self.load = self._consumption(now)
        all_sun = self._sun(now)
        if self.noise:
            self.load += self.noise.extra_load(now)
            all_sun *= self.noise.sunshine(now)
        self.other_pv = self.other_share * all_sun
        self.offered = all_sun - self.other_pv

    def balance(self, demand: Demand, now: float) -> None:
        """Work out the flows at a Unix time."""
        self.observe(now)
        sun = self.offered * demand.sun_share
        if not demand.running:
            self.pv = self.battery = 0
            return
        usable = self.battery_limit if self.capacity else 0
        most_in = min(usable, demand.max_charge) if self.soc < demand.max_soc else 0
        most_out = min(usable, demand.max_discharge) if self.soc > demand.min_soc else 0
        ceiling = min(demand.ac_limit, self.remaining_load + demand.export_limit)
        wanted = demand.forced
        if wanted is None:
            wanted = self._to_dc(self.remaining_load - sun)
        most_out = min(most_out, self._to_dc(max(ceiling, 0)))
        self.battery = max(-most_in, min(wanted, most_out))
        self.pv = max(0, min(sun, ceiling - self._to_ac(self.battery)))

    def run(self, seconds: float) -> None:
        """Let the present flows last for a while."""
        grid = self.grid
        battery = self.battery
        load = self.load_reading
        watts = (self.pv, load, grid, -grid, -battery, battery, self.other_pv)
        for flow, power in zip(FLOWS, watts, strict=True):
            energy = max(power, 0) * seconds / _JOULES_PER_KWH
            self.totals[flow] += energy
            self.today[flow] += energy
        if self.capacity:
            factor = self.efficiency if battery < 0 else 1 / self.discharge_efficiency
            stored = -battery * factor * seconds
            self.soc += 100 * stored / _JOULES_PER_KWH / self.capacity
            self.soc = max(0, min(self.soc, 100))

    def start_day(self) -> None:
        """Reset the daily counters."""
        self.yesterday = self.today
        self.today = _zeros()

    def _to_ac(self, battery: float) -> float:
        return battery * self.conversion if battery > 0 else battery / self.conversion

    def _to_dc(self, output: float) -> float:
        return output / self.conversion if output > 0 else output * self.conversion

    def _sun(self, now: float) -> float:
        if self.sun is not None:
            return self.sun
        local = datetime.fromtimestamp(now, self.zone)
        height = math.sin((local.hour + local.minute / 60 - 6) / 12 * math.pi)
        clouds = 0.8 + 0.12 * math.sin(now / 47) + 0.05 * math.sin(now / 7)
        height = max(height, 0.45 if self.always_day else 0)
        return self.size * height * clouds * self.weather(local)

    def _consumption(self, now: float) -> float:
        if self.consumption is not None:
            return self.consumption
        share = 0.2 + 0.09 * math.sin(now / 31) + 0.03 * math.sin(now / 5)
        return self.size * share * self.habits(datetime.fromtimestamp(now, self.zone))
