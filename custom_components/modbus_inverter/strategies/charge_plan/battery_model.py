"""What a plan needs to know of the battery."""

from dataclasses import dataclass
import math

from ...battery.controller import BatteryController
from ...inverter.errors import InvalidRequestError, InverterError
from .const import PLAN

EFFICIENCY = 0.9
"""The share of bought energy that is stored. On the low side, so as to end on time."""
JOULES_PER_KWH = 3_600_000
# A battery that may take nothing never reaches its target, but has a rate.
_LEAST_WATTS = 1

# In points of SOC. Most devices count in whole ones.
_SHORTEST_SAMPLE = 4
_READING_ERROR = 1.5
_LONGEST_SAMPLE = 30
# As shares of the expected rate.
_CLEARLY_FASTER = 1.25
_SLOWEST = 0.2
_FASTEST = 5
_SAFETY_FACTOR = 0.95


@dataclass(frozen=True)
class ChargingBattery:
    """The battery at one moment."""

    soc: float
    capacity: float
    """In kWh."""
    watts: float
    """The power at which it is expected to charge."""
    max_soc: float = 100
    """The SOC at which the inverter stops charging."""

    @property
    def rate(self) -> float:
        """Points of SOC per second of charging."""
        return 100 * self.watts * EFFICIENCY / JOULES_PER_KWH / self.capacity

    def seconds_for(self, points: float) -> int:
        """Return how long it takes to gain this much SOC."""
        return max(math.ceil(round(points / self.rate, 6)), 0)


async def async_measure(controller: BatteryController, power: float) -> ChargingBattery:
    """Read the battery, for a charge at `power` or at what its limits allow."""
    inverter = controller.inverter
    await controller.coordinator.async_freshen()
    if failure := controller.coordinator.failure:
        raise failure.with_traceback(None)
    battery = await controller.limits.async_describe()
    if battery.capacity is None:
        model = inverter.setup.identity.model
        raise InvalidRequestError("capacity_unknown", model=model)
    if battery.soc is None:
        raise InverterError("soc_unknown")
    highest = min(
        battery.max_grid_charge,
        inverter.setup.commanded_rating or inverter.vendor.peak_power,
        controller.import_limit.limit_for(PLAN),
    )
    watts = max(min(power, highest), _LEAST_WATTS)
    return ChargingBattery(battery.soc, battery.capacity, watts, battery.max_soc)


class SpeedEstimator:
    """Learns from the SOC how fast the battery really charges."""

    def __init__(self, speed: float) -> None:
        self.speed = speed
        """The real rate as a share of the expected one."""
        self._expected = 0.0
        self._gained = 0.0
        self._last: tuple[int, ChargingBattery] | None = None

    def pause(self) -> None:
        """Leave out the time until the next update."""
        self._last = None

    def update(self, now: int, battery: ChargingBattery) -> None:
        """Take a reading made while charging."""
        last = self._last
        self._last = (now, battery)
        if last is None:
            return
        then, before = last
        expected = before.rate * (now - then)
        gained = battery.soc - before.soc
        if not -_READING_ERROR <= gained <= _FASTEST * expected + _READING_ERROR:
            # The BMS has corrected its SOC.
            return
        self._expected += expected
        self._gained += gained
        if self._expected and max(self._expected, self._gained) >= _SHORTEST_SAMPLE:
            self.speed = self._estimate()
        if self._expected > _LONGEST_SAMPLE:
            self._expected /= 2
            self._gained /= 2

    def _estimate(self) -> float:
        low = self._expected
        high = self._expected * _CLEARLY_FASTER
        if low - _READING_ERROR <= self._gained <= high + _READING_ERROR:
            return 1
        measured = _SAFETY_FACTOR * self._gained / self._expected
        return min(max(measured, _SLOWEST), _FASTEST)
