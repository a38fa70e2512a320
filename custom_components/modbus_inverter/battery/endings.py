"""End requests: when asked to, or when the time and the readings say so."""

from datetime import timedelta
import time
from typing import NamedTuple

from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..coordinator import InverterCoordinator
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError, InverterError, PowerCutError
from ..messages import user_error
from . import repairs
from .active_command import ActiveCommand
from .events import EndReason, RequestEnded
from .export_monitor import ExportMonitor
from .import_limit import RAMP_SECONDS, ImportLimit
from .journal import Journal
from .limits import BatteryLimits
from .monitor import CommandMonitor
from .request import Request
from .waiting import Waiting

_SOC_TIMEOUT = 600
_EXCESS_SECONDS = 45
_EXCESS_SECONDS_OVER_LIMIT = 8
_LONGEST_WAIT = timedelta(hours=1)
_FULFILLED = (EndReason.TARGET_REACHED, EndReason.LIMIT_REACHED)
FAULTS = (
    EndReason.WRONG_DIRECTION,
    EndReason.EXCESS_POWER,
    EndReason.EXPORT_LIMIT,
    EndReason.FAILED,
)


class Ending(NamedTuple):
    """An ended request that is yet to be published."""

    event: RequestEnded
    command: ActiveCommand | None
    """The data of the public event. None if the ending is no news."""


class Endings:
    """Takes requests out of the journal. The device follows at the next reconcile."""

    def __init__(
        self,
        coordinator: InverterCoordinator,
        limits: BatteryLimits,
        journal: Journal,
        waiting: Waiting,
        import_limit: ImportLimit,
    ) -> None:
        self._coordinator = coordinator
        self._inverter = coordinator.inverter
        self._limits = limits
        self._journal = journal
        self._waiting = waiting
        self._import_limit = import_limit
        self._blamed: ActiveCommand | None = None
        self._export = ExportMonitor(coordinator)
        self._unpublished: list[Ending] = []
        self._soc_missing_since: float | None = None

    @property
    def is_watching_afterwards(self) -> bool:
        """Whether it still needs readings to judge a command that has ended."""
        return self._export.is_watching_afterwards

    def pop_unpublished(self) -> list[Ending]:
        """Return the endings since the last call."""
        endings = self._unpublished
        self._unpublished = []
        return endings

    def end(
        self, request: Request, reason: EndReason, error: InverterError | None = None
    ) -> None:
        """End a request."""
        if reason in FAULTS:
            cause = user_error(error) if error else reason
            name = self._coordinator.name
            LOGGER.warning("%s: ending the battery command: %s", name, cause)
        event = RequestEnded(request, reason, error)
        self._unpublished.append(Ending(event, self.public_command(request)))
        self._journal.requests.remove(request.key)
        if not request.is_automatic:
            self._import_limit.forget(request.key)
        if request.name:
            self._journal.waiting_since.pop(request.name, None)

    def end_served_by(
        self, running: Request, reason: EndReason, error: InverterError | None = None
    ) -> None:
        """End every request that a faulty command serves, so that none repeats it."""
        for request in self._journal.requests.served_by(running):
            self.end(request, reason, error)
        self._soc_missing_since = None

    def record_replaced(
        self, old: Request, command: ActiveCommand | None, new: Request
    ) -> None:
        """Record that `new` has replaced a request, unless it only carries it on."""
        successor = self.public_command(new)
        if command is None or old.command.repeats(new.command):
            return
        if not (successor and successor.continues(command)):
            event = RequestEnded(old, EndReason.REPLACED)
            self._unpublished.append(Ending(event, command))

    def public_command(self, request: Request) -> ActiveCommand | None:
        """Describe a request for the public event, with any cap that is in force."""
        if request.is_export_stop:
            return None
        active = self._journal.active
        effective = request.effective
        if active and active.request == effective:
            return active
        # A strategy's command that never had the battery is no news.
        if request.is_automatic and not (active and active.request.key == request.key):
            return None
        return ActiveCommand(effective, effective.command)

    def check(self, monitor: CommandMonitor, changed_at: float) -> None:
        """End whatever is over. The inverter has had its command since `changed_at`."""
        for request in self._journal.requests:
            self._check_request(request)
        self._check_active(monitor)
        self._check_excess(monitor, changed_at)

    def _check_request(self, request: Request) -> None:
        mode = request.effective.command.mode
        if self._journal.requests.lacks_claim(request.key):
            # It dates from before a restart, and its strategy has not resumed.
            self.end(request, EndReason.CANCELLED)
            return
        try:
            self._limits.check_allowed(mode)
        except InvalidRequestError as error:
            self.end(request, EndReason.FAILED, error)
            return
        if reason := self._why_over(request):
            self._finish(request, reason)
        elif (
            request.is_unnamed
            and mode is not Mode.BLOCK_CHARGING
            and self._waiting.is_power_cut
        ):
            self.end(request, EndReason.FAILED, PowerCutError())

    def _check_active(self, monitor: CommandMonitor) -> None:
        active = self._journal.active
        over_limit = self._export.blames_command(commanded=self._journal.has_undo)
        if active is None:
            self._soc_missing_since = None
            return
        monitor.update(active.command)
        request = active.request
        # A strategy ends its own commands at a limit.
        if not request.is_automatic and monitor.rests_short_of_target(active.command):
            owner = self._journal.requests.get(request.key)
            if owner and owner.effective == request:
                self._finish(owner, EndReason.LIMIT_REACHED)
        elif self._has_lost_soc(request):
            self.end_served_by(request, EndReason.SOC_UNKNOWN)
        elif monitor.goes_wrong_way:
            self.end_served_by(request, EndReason.WRONG_DIRECTION)
        elif over_limit:
            self.end_served_by(request, EndReason.EXPORT_LIMIT)

    def _check_excess(self, monitor: CommandMonitor, changed_at: float) -> None:
        """Report a command that takes far too much, and end it at an import limit."""
        active = self._journal.active
        if active is None or (seconds := monitor.seconds_of_excess) is None:
            return
        power = self._inverter.number("battery_power") or 0
        # After its ramp the import limit would suspend it, and try it again and again.
        has_ramped = self._inverter.live_read_at - changed_at >= RAMP_SECONDS
        is_sure = has_ramped or seconds >= _EXCESS_SECONDS_OVER_LIMIT
        must_end = is_sure and power < 0 and self._import_limit.is_exceeded
        if (must_end or seconds >= _EXCESS_SECONDS) and active != self._blamed:
            self._blamed = active
            coordinator = self._coordinator
            asked = active.command.power or 0
            repairs.async_raise_excess_power(
                coordinator.hass, coordinator.config_entry, asked, power
            )
        if must_end:
            self.end_served_by(active.request, EndReason.EXCESS_POWER)

    def _finish(self, request: Request, reason: EndReason) -> None:
        if request.then_hold and reason in _FULFILLED:
            soc = self._inverter.number("battery_soc")
            self._journal.requests.put(request.holding(soc))
        else:
            self.end(request, reason)

    def _why_over(self, request: Request) -> EndReason | None:
        """Return why a request is over, whether or not it has the battery."""
        until = request.command.until
        if until and self._journal.deadlines.seconds_until(until) <= 0:
            return EndReason.DURATION_ELAPSED
        if request.has_reached_target(self._inverter.number("battery_soc")):
            return EndReason.TARGET_REACHED
        if (name := request.name) and not request.is_export_stop:
            waiting_since = self._journal.waiting_since
            now = dt_util.utcnow()
            waits = self._waiting.reason(request) is not None
            if until or not waits or request.effective.is_restriction:
                waiting_since.pop(name, None)
            elif now - waiting_since.setdefault(name, now) >= _LONGEST_WAIT:
                return EndReason.WAIT_EXPIRED
        return None

    def _has_lost_soc(self, request: Request) -> bool:
        known = self._inverter.number("battery_soc") is not None
        # While the link is down, only a command with no name is given up.
        waits = self._coordinator.failure and not request.is_unnamed
        if known or waits or request.command.target_soc is None:
            self._soc_missing_since = None
            return False
        now = time.monotonic()
        self._soc_missing_since = self._soc_missing_since or now
        return now - self._soc_missing_since >= _SOC_TIMEOUT
