"""Decide from the time and the readings when a request is over."""

from datetime import datetime, timedelta
import time

from homeassistant.util import dt as dt_util

from ..coordinator import InverterCoordinator
from ..inverter.control.command import Command
from .events import Reason
from .journal import Journal
from .monitor import CommandMonitor
from .request import Request

_SOC_TIMEOUT = 600
_LONGEST_WAIT = timedelta(hours=1)


class Endings:
    """The conditions that end a request without anyone asking."""

    def __init__(self, coordinator: InverterCoordinator, journal: Journal) -> None:
        self._coordinator = coordinator
        self._inverter = coordinator.inverter
        self._journal = journal
        self._deadlines: dict[datetime, float] = {}
        self._soc_missing_since: float | None = None

    def seconds_to_next_end(self) -> float | None:
        """Return the time until the first duration elapses."""
        ends = {r.command.until for r in self._journal.requests if r.command.until}
        self._deadlines = {u: at for u, at in self._deadlines.items() if u in ends}
        return min(map(self._seconds_until, ends), default=None)

    def of_request(self, request: Request, *, waiting: bool) -> Reason | None:
        """Return why a request is over, whether or not it has the battery."""
        until = request.command.until
        if until and self._seconds_until(until) <= 0:
            return Reason.DURATION_ELAPSED
        if request.has_reached_target(self._inverter.number("battery_soc")):
            return Reason.TARGET_REACHED
        if name := request.name:
            waiting_since, now = self._journal.waiting_since, dt_util.utcnow()
            if until or not waiting or request.current.is_restriction:
                waiting_since.pop(name, None)
            elif now - waiting_since.setdefault(name, now) >= _LONGEST_WAIT:
                return Reason.WAIT_EXPIRED
        return None

    def of_active(
        self, request: Request, command: Command, monitor: CommandMonitor
    ) -> Reason | None:
        """Return why the command that the device has must end."""
        # A plan and the optimizer end their own commands at a limit.
        if not request.is_automatic and monitor.rests_short_of_target(command):
            return Reason.LIMIT_REACHED
        if self._has_lost_soc(request):
            return Reason.SOC_UNKNOWN
        return Reason.WRONG_DIRECTION if monitor.goes_wrong_way else None

    def restart_soc_timeout(self) -> None:
        """Count the time without a battery level from zero."""
        self._soc_missing_since = None

    def _has_lost_soc(self, request: Request) -> bool:
        known = self._inverter.number("battery_soc") is not None
        # While the link is down, only a command with no name is given up.
        waits = self._coordinator.failure and not request.is_manual
        if known or waits or request.command.target_soc is None:
            self._soc_missing_since = None
            return False
        now = time.monotonic()
        self._soc_missing_since = self._soc_missing_since or now
        return now - self._soc_missing_since >= _SOC_TIMEOUT

    def _seconds_until(self, until: datetime) -> float:
        """Return the time left. A clock that is set back adds none."""
        now, left = time.monotonic(), (until - dt_util.utcnow()).total_seconds()
        return min(left, self._deadlines.setdefault(until, now + left) - now)
