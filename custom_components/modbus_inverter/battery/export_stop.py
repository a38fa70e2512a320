"""The stop of export, which stands beside whoever has the battery."""

from ..coordinator import InverterCoordinator
from ..inverter.control.command import Mode
from ..inverter.control.export_stop import ExportStopMethod, LeasedStop, StoredStop
from ..inverter.errors import InverterError
from .endings import Endings
from .events import EndReason
from .executor import CommandExecutor
from .export_stop_monitor import ExportStopMonitor
from .journal import Journal
from .monitor import Following, noise_of
from .request import Rank, Request
from .stored_export_stop import StoredExportStop
from .waiting import MOST_REFUSALS, Wait, Waiting, wait_for


class ExportStop:
    """Follows the requests for `Mode.STOP_EXPORT`. The controller locks it.

    A leased stop is a part of the battery's command, which the reconciler sends. A
    stored one is set and undone here.
    """

    def __init__(
        self,
        coordinator: InverterCoordinator,
        method: ExportStopMethod | None,
        *,
        journal: Journal,
        executor: CommandExecutor,
        waiting: Waiting,
        endings: Endings,
    ) -> None:
        self.is_leased = isinstance(method, LeasedStop)
        self.switches_panels_off = (
            isinstance(method, LeasedStop) and method.switches_panels_off
        )
        self._inverter = coordinator.inverter
        self._journal = journal
        self._waiting = waiting
        self._endings = endings
        stored = method if isinstance(method, StoredStop) else None
        self._stored = StoredExportStop(coordinator, stored, journal, executor)
        self._retries = Waiting(coordinator)
        self._monitor = ExportStopMonitor(coordinator)
        self._is_ignored_under_commands = False

    @property
    def requests(self) -> list[Request]:
        """The standing requests, the highest rank first."""
        return self._journal.requests.export_stops

    @property
    def leased_request(self) -> Request | None:
        """The request that the battery's command should carry now."""
        return self._wanted if self.is_leased else None

    @property
    def is_in_force(self) -> bool:
        """Whether the inverter has taken the stop."""
        running = self._journal.running
        return self._stored.is_set or bool(running and running.command.stops_export)

    @property
    def is_undoing(self) -> bool:
        """Whether the stop has ended, and the owner's limit is not back yet."""
        return bool(self._journal.export_undo.overrides) and not self._wanted

    @property
    def following(self) -> Following | None:
        """What the meter says of a stop that is in force, if that is known."""
        return self._monitor.state if self.is_in_force else None

    @property
    def waiting_for(self) -> Wait | None:
        """What keeps a standing stop from the inverter."""
        if not self.requests or self.is_in_force:
            return None
        request = self.requests[0]
        if not (self.is_leased or self._stored.may_write(request)):
            return Wait.FLASH_BUDGET
        return self._waiting.reason(request) or self._retries.reason(request)

    @property
    def background_stops_left(self) -> int | None:
        """How many more stops a background strategy may begin today. None is any."""
        return None if self.is_leased else self._stored.background_stops_left

    @property
    def is_curtailing(self) -> bool:
        """Whether a stop may be keeping sun from being measured at this moment."""
        if not self.is_in_force:
            return False
        inverter = self._inverter
        supplies = (
            inverter.number(key) or 0 for key in ("grid_power", "battery_power")
        )
        return self.switches_panels_off or max(supplies) <= noise_of(inverter)

    @property
    def summary(self) -> object:
        """Differs from an earlier one if anything has changed that is shown."""
        state = self.is_in_force, self.is_undoing, self.following, self.waiting_for
        return self.requests, state

    @property
    def _wanted(self) -> Request | None:
        # In a power cut, the house needs the sun and there is no export to stop.
        return None if self._waiting.waits_for_grid else next(iter(self.requests), None)

    def holds_back(self, request: Request) -> bool:
        """Tell whether a request must leave the battery to self-use for now."""
        if not self.requests:
            return False
        return request.command.mode is Mode.DISCHARGE or (
            self._is_ignored_under_commands and request.rank is Rank.BACKGROUND
        )

    def update(self) -> None:
        """Look at the latest readings."""
        if not self.is_in_force:
            self._monitor.reset()
            self._is_ignored_under_commands = False
            return
        self._monitor.update()
        # Some firmware drops its export limit for as long as a command runs.
        if self._stored.is_set and self.following is Following.NOT_FOLLOWING:
            self._is_ignored_under_commands |= self._journal.running is not None

    async def async_start(self, request: Request) -> None:
        """Set a stored stop for a new request, or raise if the inverter refuses it."""
        if self.is_leased or not (self._wanted and self._retries.may_try(request)):
            return
        try:
            await self._stored.async_apply(request)
        except InverterError as error:
            if wait_for(error) is None:
                raise
            self._retries.record_failure(request, error)

    async def async_reconcile(
        self, *, may_set: bool, undo_now: bool
    ) -> InverterError | None:
        """Bring the stored limit in line. Return why it could not be put back."""
        if may_set and not self.is_leased and (request := self._wanted):
            if self._stored.is_due and self._retries.may_try(request):
                await self._async_apply(request)
            if self._wanted:
                return None
        if not (self._journal.export_undo and (undo_now or self._retries.may_undo)):
            return None
        failure = await self._stored.async_release()
        self._retries.record_undo(failure)
        return failure

    async def _async_apply(self, request: Request) -> None:
        try:
            await self._stored.async_apply(request)
        except InverterError as error:
            self._retries.record_failure(request, error)
            if self._retries.refusals < MOST_REFUSALS:
                return
            self._endings.end_served_by(request, EndReason.FAILED, error)
        self._retries.reset()
