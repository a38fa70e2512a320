"""The measured powers of the last minutes, in kW."""

from collections import deque
from collections.abc import Callable
import math
import time
from typing import NamedTuple

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, UnitOfEnergy
from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.util.unit_conversion import EnergyConverter

from ..coordinator import InverterCoordinator
from ..inverter.device import Inverter
from ..inverter.model.points import Derived
from ..planning.series import HOUR
from .options import SiteOptions

POWER_KEYS = ("grid_power", "battery_power", "pv_power", "load_power")
EXTERNAL_PV = "external_pv_power"
KEPT_SECONDS = 900
MEAN_SECONDS = 600
# What the powers were between two readings that lie further apart is unknown.
LONGEST_GAP_SECONDS = 400
# A reading stands for this long after the inverter has stopped giving one.
_STANDS_SECONDS = 30


class Reading(NamedTuple):
    """One poll."""

    at: float
    """On the monotonic clock."""
    grid: float
    charge: float
    """Positive when the battery charges."""
    load: float
    pv: float
    excluded: float | None
    """The kWh on the counter of the load that is left out."""

    @property
    def net_load(self) -> float:
        """What the meter would show with the battery at rest."""
        return self.grid - self.charge


type ReadingListener = Callable[[Reading | None, Reading | None], None]
"""Takes the reading before a poll and that of the poll. None means unknown."""


class Meter:
    """Keeps a reading of every poll, while anything listens."""

    def __init__(self, coordinator: InverterCoordinator, options: SiteOptions) -> None:
        self._coordinator = coordinator
        self._hass = coordinator.hass
        self._inverter = coordinator.inverter
        self._excluded = options.excluded_entity
        self._listeners: list[ReadingListener] = []
        self._polling: list[CALLBACK_TYPE] = []
        self._readings: deque[Reading] = deque()
        self._missing_since: float | None = None

    @property
    def latest(self) -> Reading | None:
        """The last reading, unless the meter has been silent since."""
        return self._readings[-1] if self._readings else None

    @callback
    def async_add_listener(self, listener: ReadingListener) -> CALLBACK_TYPE:
        """Call `listener` after every poll, and keep the powers polled meanwhile."""
        if not self._listeners:
            keys = (*POWER_KEYS, "ac_power", EXTERNAL_PV)
            self._polling = [
                self._coordinator.async_add_listener(self._async_on_poll),
                self._coordinator.async_keep_polled(keys),
            ]
        self._listeners.append(listener)

        @callback
        def remove() -> None:
            self._listeners.remove(listener)
            if not self._listeners:
                self._readings.clear()
                while self._polling:
                    self._polling.pop()()

        return remove

    def update(self) -> Reading | None:
        """Take a reading, and return it. None means that the powers are unknown."""
        now = time.monotonic()
        grid = self._kilowatts("grid_power")
        battery = self._kilowatts("battery_power")
        if grid is None or battery is None:
            self._missing_since = self._missing_since or now
            if now - self._missing_since >= _STANDS_SECONDS:
                self._readings.clear()
            return None
        self._missing_since = None
        net_load = grid + battery
        if (pv := self._metered_pv()) is None:
            pv = (self._kilowatts("load_power") or 0) - net_load
        # A house that gives more than its metered sun has panels with no meter.
        pv = max(pv, -net_load, 0)
        load = net_load + pv
        reading = Reading(now, grid, -battery, load, pv, self._excluded_kwh())
        self._readings.append(reading)
        while self._readings[0].at < now - KEPT_SECONDS:
            self._readings.popleft()
        return reading

    def present_load_and_pv(self) -> tuple[float | None, float | None]:
        """Return the means of the last minutes, without the load that is left out."""
        if not self._readings:
            return self._kilowatts("load_power"), self._metered_pv()
        readings = self._last(MEAN_SECONDS)
        load = math.fsum(reading.load for reading in readings) / len(readings)
        pv = math.fsum(reading.pv for reading in readings) / len(readings)
        counts = [(r.at, r.excluded) for r in readings if r.excluded is not None]
        if counts and (seconds := counts[-1][0] - counts[0][0]):
            load -= max(counts[-1][1] - counts[0][1], 0) * HOUR / seconds
        # A counter that moves in large steps can overstate its load for some minutes.
        return max(load, 0), pv

    @callback
    def _async_on_poll(self) -> None:
        before = self.latest
        reading = self.update()
        for listener in tuple(self._listeners):
            listener(before, reading)

    def _last(self, seconds: float) -> list[Reading]:
        since = self._readings[-1].at - seconds
        return [reading for reading in self._readings if reading.at >= since]

    def _metered_pv(self) -> float | None:
        pv = self._kilowatts("pv_power")
        if pv is not None and has_separate_external_pv(self._inverter):
            pv += self._kilowatts(EXTERNAL_PV) or 0
        return pv

    def _kilowatts(self, key: str) -> float | None:
        watts = self._inverter.number(key)
        return None if watts is None else watts / 1000

    def _excluded_kwh(self) -> float | None:
        state = self._hass.states.get(self._excluded) if self._excluded else None
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
        if state is None or unit not in EnergyConverter.VALID_UNITS:
            return None
        try:
            count = float(state.state)
        except ValueError:
            return None
        kwh = EnergyConverter.convert(count, unit, UnitOfEnergy.KILO_WATT_HOUR)
        return kwh if math.isfinite(kwh) else None


def has_separate_external_pv(inverter: Inverter) -> bool:
    """Tell whether it measures another inverter's sun, apart from `pv_power`."""
    point = inverter.points.get("pv_power")
    is_included = (
        point
        and isinstance(point.source, Derived)
        and EXTERNAL_PV in point.source.inputs
    )
    return EXTERNAL_PV in inverter.points and not is_included
