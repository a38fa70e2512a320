"""Judge from the grid meter whether export has stopped."""

import math
import time

from ..coordinator import InverterCoordinator
from ..issues import async_clear_issue, async_raise_issue
from .monitor import Following, noise_of
from .repairs import EXPORT_NOT_STOPPED

# An inverter needs a while to cut its output, also after each fall of the load.
_RAMP_SECONDS = 60
_SECONDS_BEFORE_REPAIR = 300


class ExportStopMonitor:
    """Blames the inverter only for export that comes from its own output."""

    def __init__(self, coordinator: InverterCoordinator) -> None:
        self.state: Following | None = Following.STARTING
        """`LIMITED` while only another inverter exports. None without a meter."""
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._inverter = coordinator.inverter
        self._exporting_since: float | None = None

    def reset(self) -> None:
        """Start anew, because no stop is in force."""
        self.state = Following.STARTING
        self._exporting_since = None

    def update(self) -> None:
        """Look at the latest readings of a stop that is in force."""
        inverter = self._inverter
        grid = inverter.number("grid_power")
        output = inverter.number("ac_power")
        if grid is None:
            self.state = None
            return
        noise = noise_of(inverter)
        own_export = min(-grid, math.inf if output is None else output)
        if own_export <= noise:
            self._exporting_since = None
            self.state = Following.LIMITED if -grid > noise else Following.FOLLOWING
            async_clear_issue(self._hass, self._entry, EXPORT_NOT_STOPPED)
            return
        now = time.monotonic()
        self._exporting_since = self._exporting_since or now
        seconds = now - self._exporting_since
        if seconds >= _RAMP_SECONDS:
            self.state = Following.NOT_FOLLOWING
        if seconds >= _SECONDS_BEFORE_REPAIR:
            async_raise_issue(self._hass, self._entry, EXPORT_NOT_STOPPED, {})
