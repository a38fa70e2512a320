"""Notice a command under which the inverter exports more than its owner allows.

Some firmware drops the export limit while it follows a command.
"""

import math
import time

from ..coordinator import InverterCoordinator
from ..issues import async_clear_issue, async_raise_issue
from .monitor import noise_of
from .repairs import EXPORT_OVER_LIMIT

EXPORT_KEYS = ("export_limit_in_force", "grid_power", "ac_power")
_EXCESS_SECONDS = 60
_WATCH_AFTERWARDS = 300
_EXCUSED_SECONDS = 12 * 3600


class ExportMonitor:
    """Blames a command only for export that comes from this inverter."""

    def __init__(self, coordinator: InverterCoordinator) -> None:
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._inverter = coordinator.inverter
        self._commanded = False
        self._over_since: float | None = None
        self._blamed_at = self._excused_at = -math.inf

    @property
    def is_watching_afterwards(self) -> bool:
        """Whether it is checking that the export went away with the command."""
        return time.monotonic() - self._blamed_at < _WATCH_AFTERWARDS

    def blames_command(self, *, commanded: bool) -> bool:
        """Look at the latest readings, and raise the repair if the command must end."""
        now = time.monotonic()
        export = self._export_over_limit()
        if export is None or commanded != self._commanded:
            self._commanded = commanded
            self._over_since = None
            return False
        self._over_since = self._over_since or now
        if now - self._over_since < _EXCESS_SECONDS:
            return False
        if not commanded:
            # It happens with no command too, so ending one would not help.
            self._excused_at = now
            async_clear_issue(self._hass, self._entry, EXPORT_OVER_LIMIT)
        if now - self._excused_at < _EXCUSED_SECONDS:
            return False
        self._blamed_at = now
        self._over_since = None
        limit = self._inverter.number("export_limit_in_force") or 0
        watts = {"export": round(export), "limit": round(limit)}
        async_raise_issue(self._hass, self._entry, EXPORT_OVER_LIMIT, watts)
        return True

    def _export_over_limit(self) -> float | None:
        """Return the export, if it is over the limit and the inverter could cut it."""
        limit, grid, output = map(self._inverter.number, EXPORT_KEYS)
        if limit is None or grid is None:
            return None
        excess = min(-grid - limit, math.inf if output is None else output)
        return -grid if excess > noise_of(self._inverter) else None
