"""Keep the device in line with the standing requests."""

from ..const import LOGGER
from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Mode
from ..inverter.errors import (
    InvalidRequestError,
    InverterError,
    PowerCutError,
    TakenOverError,
)
from ..messages import user_error
from . import limits
from .active_command import ActiveCommand
from .endings import Endings
from .events import Reason, RequestEnded
from .executor import CommandExecutor
from .export_monitor import ExportMonitor
from .journal import Journal
from .priority import Requests
from .request import Request, Source
from .waiting import Wait, Waiting, wait_for

_MOST_REFUSALS = 3
_FULFILLED = (Reason.TARGET_REACHED, Reason.LIMIT_REACHED)
_WARNED_OF = (Reason.WRONG_DIRECTION, Reason.EXPORT_LIMIT, Reason.FAILED)


class Arbiter:
    """Adds and ends requests, and hands the battery over. The controller locks it."""

    def __init__(
        self, coordinator: InverterCoordinator, driver: BatteryDriver, journal: Journal
    ) -> None:
        self.has_plan = False
        self.stopped = False
        """The entry is being unloaded, so no command may start."""
        self.executor = CommandExecutor(coordinator, driver, journal)
        self.waiting = Waiting(coordinator)
        self.endings = Endings(coordinator, journal)
        self.export = ExportMonitor(coordinator)
        self._coordinator = coordinator
        self._inverter = coordinator.inverter
        self._driver = driver
        self._journal = journal
        self._ended: list[tuple[RequestEnded, ActiveCommand | None]] = []

    def decide(self) -> Request | None:
        """Return the request that should have the battery, a power cut aside."""
        return self._journal.requests.decide(self._driver.modes, has_plan=self.has_plan)

    def pop_ended(self) -> list[tuple[RequestEnded, ActiveCommand | None]]:
        """Return the requests that ended, each with its public event's data if any."""
        ended, self._ended = self._ended, []
        return ended

    def end(
        self, request: Request, reason: Reason, error: InverterError | None = None
    ) -> None:
        """Remove a request. The device follows at the next `async_reconcile`."""
        if reason in _WARNED_OF:
            cause = user_error(error) if error else reason
            name = self._coordinator.name
            LOGGER.warning("%s: ending the battery command: %s", name, cause)
        self._ended.append((RequestEnded(request, reason, error), self._shown(request)))
        self._remove(request)

    async def async_add(self, request: Request) -> None:
        """Make a request stand. Raise, leaving the others as they were, if refused."""
        journal = self._journal
        before, was_active = Requests(journal.requests), journal.active
        keys = [request.key, *([Source.PLAN] if request.is_manual else [])]
        replaced = [(old, self._shown(old)) for old in map(before.get, keys) if old]
        journal.requests.put(request)
        try:
            await self._async_start(request)
        except InverterError as error:
            journal.requests = before
            self._end_broken(was_active, error)
            await self.async_reconcile(undo_now=True)
            raise
        if request.name:
            journal.waiting_since.pop(request.name, None)
        new = self._shown(request)
        for old, shown in replaced:
            if old.key != request.key:
                self._remove(old)
            repeated = old.command.repeats(request.command)
            if shown and not repeated and not (new and new.continues(shown)):
                self._ended.append((RequestEnded(old, Reason.REPLACED), shown))
        await self.async_reconcile()

    async def async_check(self) -> None:
        """End the requests that are over, hand the battery on, and renew."""
        self.waiting.update()
        for request in self._journal.requests:
            self._check_request(request)
        self._check_active()
        await self.async_reconcile()
        active = self._journal.active
        if active and self.executor.is_renewal_due and self._may_renew(active.request):
            try:
                await self.executor.async_renew(active.command)
            except InverterError as error:
                if self._gives_up(active.request, error):
                    await self.async_reconcile()
            else:
                if active.request == self.decide():
                    self.waiting.reset()

    async def async_reconcile(self, *, undo_now: bool = False) -> InverterError | None:
        """Give the battery to whoever should have it. Return why an undo failed."""
        journal = self._journal
        while (wanted := self._wanted()) and not self.executor.is_running(wanted):
            if not self.waiting.may_try(wanted):
                break
            was_active = journal.active
            try:
                await self._async_apply(wanted)
            except InverterError as error:
                undo_now |= was_active is not None
                if not self._gives_up(wanted, error):
                    break
        failure = None
        if not self._is_still_asked(wanted) and (
            journal.active or (journal.has_undo and (undo_now or self.waiting.may_undo))
        ):
            failure = await self.executor.async_release()
            self.waiting.note_undo(failure)
        return failure

    def _wanted(self) -> Request | None:
        request = self.decide()
        suspended = request and not request.is_manual and self.waiting.waits_for_grid
        return None if suspended or self.stopped else request

    def _is_still_asked(self, wanted: Request | None) -> bool:
        """Tell whether the active command may stay while `wanted` has to wait."""
        if (active := self._journal.active) is None or wanted is None:
            return False
        owner = self._journal.requests.get(active.request.key)
        return active.request.asks_same_as(wanted) or (
            owner is not None and active.request.asks_same_as(owner.current)
        )

    def _may_renew(self, request: Request) -> bool:
        # Without readings nothing would see the target, so the lease is left to lapse.
        return request.is_manual or self._coordinator.failure is None

    async def _async_start(self, request: Request) -> None:
        """Send what a new request changes. Only a command with no name cannot wait."""
        wanted = self._wanted()
        if request.is_manual:
            await self._async_apply(request.current)
            return
        if (
            wanted
            and request in self._journal.requests.behind(wanted)
            and not self.executor.is_running(wanted)
            and self.waiting.may_try(wanted)
        ):
            try:
                await self._async_apply(wanted)
            except InverterError as error:
                if wait_for(error) is None:
                    raise
                self.waiting.note_failure(wanted, error)
            else:
                return
        await self._journal.async_save()

    async def _async_apply(self, request: Request) -> None:
        await self.executor.async_apply(request)
        self.waiting.reset()
        self.waiting.note_undo(None)

    def _end_broken(self, active: ActiveCommand | None, error: InverterError) -> None:
        """End the command that a refused one has found replaced, or has broken."""
        if active is None:
            return
        if isinstance(error, TakenOverError):
            self._end_running(active.request, Reason.TAKEN_OVER)
        elif self._journal.active is None and active.request.is_manual:
            self._end_running(active.request, Reason.FAILED, error)

    def _gives_up(self, request: Request, error: InverterError) -> bool:
        """Handle a failure to send or renew. Tell whether the battery is to move on."""
        wait = self.waiting.note_failure(request, error)
        if wait is Wait.GRID and not request.is_manual:
            return True
        refused = (
            isinstance(error, InvalidRequestError) and wait is not Wait.FLASH_BUDGET
        )
        if isinstance(error, TakenOverError):
            self._end_running(request, Reason.TAKEN_OVER)
        elif refused or self.waiting.refusals >= _MOST_REFUSALS:
            self._end_running(request, Reason.FAILED, error)
        else:
            return False
        self.waiting.reset()
        return True

    def _check_request(self, request: Request) -> None:
        mode = request.current.command.mode
        try:
            limits.check_allowed(self._inverter, self._driver, mode)
        except InvalidRequestError as error:
            self.end(request, Reason.FAILED, error)
            return
        waiting = self.waiting.reason(request) is not None
        if reason := self.endings.of_request(request, waiting=waiting):
            self._finish(request, reason)
        elif (
            request.is_manual
            and mode is not Mode.BLOCK_CHARGING
            and self.waiting.is_power_cut
        ):
            self.end(request, Reason.FAILED, PowerCutError())

    def _check_active(self) -> None:
        active, monitor = self._journal.active, self.executor.monitor
        over_limit = self.export.blames_command(commanded=self._journal.has_undo)
        if active is None:
            self.endings.restart_soc_timeout()
            return
        monitor.update(active.command)
        reason = self.endings.of_active(active.request, active.command, monitor)
        owner = self._journal.requests.get(active.request.key)
        if reason is Reason.LIMIT_REACHED:
            if owner and owner.current == active.request:
                self._finish(owner, reason)
        elif reason or over_limit:
            self._end_running(active.request, reason or Reason.EXPORT_LIMIT)

    def _finish(self, request: Request, reason: Reason) -> None:
        if request.then_hold and reason in _FULFILLED:
            soc = self._inverter.number("battery_soc")
            self._journal.requests.put(request.holding(soc))
        else:
            self.end(request, reason)

    def _end_running(
        self, running: Request, reason: Reason, error: InverterError | None = None
    ) -> None:
        """End every request that a faulty command serves, so that none repeats it."""
        for request in self._journal.requests.behind(running):
            self.end(request, reason, error)
        self.endings.restart_soc_timeout()

    def _remove(self, request: Request) -> None:
        self._journal.requests.remove(request.key)
        if request.name:
            self._journal.waiting_since.pop(request.name, None)

    def _shown(self, request: Request) -> ActiveCommand | None:
        """Describe a request for the public event, with any cap that is in force."""
        active, current = self._journal.active, request.current
        if active and active.request == current:
            return active
        # A plan's or the optimizer's command that never had the battery is no news.
        if request.is_automatic and not (active and active.request.key == request.key):
            return None
        return ActiveCommand(current, current.command)
