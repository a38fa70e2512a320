"""What a plan needs to know of the battery."""

from dataclasses import dataclass
import math

from ...battery import limits
from ...battery.controller import BatteryController
from ...const import CONF_BATTERY_CAPACITY
from ...inverter.errors import InvalidRequestError, InverterError
from ...inverter.model.controls import Access

EFFICIENCY = 0.9
"""The share of bought energy that is stored. On the low side, so as to end on time."""
JOULES_PER_KWH = 3_600_000
_CURRENT_LIMITS = ("max_charge_current", "bms_charge_current_limit")
BATTERY_KEYS = (
    "battery_soc",
    "battery_capacity",
    "battery_voltage",
    "battery_count",
    "max_soc",
    *_CURRENT_LIMITS,
)

# In points of SOC. Most devices count in whole ones.
_SHORTEST_SAMPLE = 4
_READING_ERROR = 1.5
_LONGEST_SAMPLE = 30
# As shares of the expected rate.
_CLEARLY_FASTER = 1.25
_SLOWEST, _FASTEST = 0.2, 5
_SAFETY_FACTOR = 0.95


@dataclass(frozen=True)
class Battery:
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


async def async_measure(controller: BatteryController, power: float) -> Battery:
    """Read the battery, for a charge at `power` or at what its limits allow."""
    inverter = controller.inverter
    await controller.async_freshen()
    if failure := controller.coordinator.failure:
        raise failure.with_traceback(None)
    keys = [
        key
        for key in BATTERY_KEYS
        if key in inverter.points and not inverter.is_refused(inverter.points[key])
    ]
    found = {key: inverter.number(key) for key in keys}
    if unpolled := [key for key in keys if key not in inverter.values]:
        async with inverter.session(Access.READ_ONLY) as session:
            for key in unpolled:
                found[key] = await limits.async_number(inverter, session, key)
    options = inverter.setup.options
    capacity = options.get(CONF_BATTERY_CAPACITY) or found.get("battery_capacity")
    if not capacity:
        raise InvalidRequestError(
            "capacity_unknown", model=inverter.setup.identity.model
        )
    if (soc := found.get("battery_soc")) is None:
        raise InverterError("soc_unknown")
    # The current limits apply to each battery port.
    volts = (found.get("battery_voltage") or 0) * (found.get("battery_count") or 1)
    caps = (
        power,
        inverter.setup.rated_power or inverter.vendor.peak_power,
        *(volts * (found.get(key) or 0) for key in _CURRENT_LIMITS),
    )
    # A BMS says 0 A for a moment, or when full. That is no lasting limit.
    watts = min(cap for cap in caps if cap > 0)
    return Battery(soc, capacity, watts, found.get("max_soc") or 100)


class SpeedEstimator:
    """Learns from the SOC how fast the battery really charges."""

    def __init__(self, speed: float) -> None:
        self.speed = speed
        """The real rate as a share of the expected one."""
        self._expected = self._gained = 0.0
        self._last: tuple[int, Battery] | None = None

    def pause(self) -> None:
        """Leave out the time until the next update."""
        self._last = None

    def update(self, now: int, battery: Battery) -> None:
        """Take a reading made while charging."""
        last, self._last = self._last, (now, battery)
        if last is None:
            return
        then, before = last
        expected, gained = before.rate * (now - then), battery.soc - before.soc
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
        low, high = self._expected, self._expected * _CLEARLY_FASTER
        if low - _READING_ERROR <= self._gained <= high + _READING_ERROR:
            return 1
        measured = _SAFETY_FACTOR * self._gained / self._expected
        return min(max(measured, _SLOWEST), _FASTEST)
