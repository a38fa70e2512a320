"""Keep the device in line with the standing requests."""

from dataclasses import replace

from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.errors import InvalidRequestError, InverterError, TakenOverError
from ..storage import DAMAGE
from .active_command import ActiveCommand
from .endings import Endings
from .events import EndReason
from .executor import CommandExecutor
from .export_stop import ExportStop
from .import_limit import CappedRequest, ImportLimit
from .journal import Journal
from .request import Request
from .waiting import MOST_REFUSALS, Wait, Waiting, wait_for


class Reconciler:
    """Sends, renews and undoes commands, and retries. The controller locks it."""

    def __init__(
        self,
        coordinator: InverterCoordinator,
        driver: BatteryDriver,
        *,
        journal: Journal,
        executor: CommandExecutor,
        waiting: Waiting,
        endings: Endings,
        import_limit: ImportLimit,
        export_stop: ExportStop,
    ) -> None:
        self._coordinator = coordinator
        self._driver = driver
        self._journal = journal
        self._executor = executor
        self._waiting = waiting
        self._endings = endings
        self._import_limit = import_limit
        self._export_stop = export_stop
        self._is_stopped = False
        self._gave_way: Request | None = None

    @property
    def winner(self) -> Request | None:
        """The request that should have the battery, whatever it waits for."""
        return self._journal.requests.decide(self._driver.modes)

    @property
    def waiting_for(self) -> Wait | None:
        """What keeps the winner from the inverter."""
        if (winner := self.winner) is None:
            return None
        if self._export_stop.holds_back(winner):
            return Wait.EXPORT_STOP
        over_limit = Wait.IMPORT_LIMIT if winner == self._gave_way else None
        return self._waiting.reason(winner) or over_limit

    def stop(self) -> None:
        """Start no more commands, because the entry is being unloaded."""
        self._is_stopped = True

    def require_running(self) -> None:
        """Raise once it is stopped."""
        if self._is_stopped:
            raise InvalidRequestError("stopping")

    async def async_start(self, request: Request) -> None:
        """Send what a new request changes, or raise if the inverter refuses it.

        Only a command with no name cannot wait for the link or the flash budget.
        """
        if request.is_export_stop and not self._export_stop.is_leased:
            await self._journal.async_save()
            await self._export_stop.async_start(request)
            return
        wanted = self._fitted() if request.is_unnamed else self._wanted()
        if wanted and request.is_unnamed and wanted.request.is_unnamed:
            await self._async_apply(wanted, is_new=True)
            return
        if (
            wanted
            and (
                request.is_export_stop
                or request in self._journal.requests.served_by(wanted.request)
            )
            and not self._executor.is_running(wanted)
            and self._waiting.may_try(wanted.request)
        ):
            try:
                await self._async_apply(wanted, is_new=True)
            except InverterError as error:
                if wait_for(error) is None:
                    raise
                self._waiting.record_failure(wanted.request, error)
            else:
                return
        await self._journal.async_save()

    async def async_recover(
        self, refused: Request, was_active: ActiveCommand | None, error: InverterError
    ) -> None:
        """End the command that a refused one has found replaced, or has broken."""
        if was_active and isinstance(error, TakenOverError):
            self._end_taken_over(was_active.request)
        elif (
            was_active
            and was_active.request.is_unnamed
            and not (self._journal.active or refused.is_export_stop)
        ):
            self._endings.end_served_by(was_active.request, EndReason.FAILED, error)
        await self.async_reconcile(undo_now=True)

    async def async_renew_if_due(self) -> None:
        """Keep the active command alive."""
        active = self._journal.active
        if active is None or not self._executor.is_renewal_due:
            return
        # Without readings nothing would see the target, so the lease is left to lapse.
        if self._coordinator.failure and not active.request.is_unnamed:
            return
        try:
            await self._executor.async_renew(active.command)
        except InverterError as error:
            if self._gives_up(active.request, error):
                await self.async_reconcile()
        except DAMAGE:
            self._executor.drop_damaged_notes()
            self._endings.end_served_by(active.request, EndReason.FAILED)
            await self.async_reconcile(undo_now=True)
        else:
            if (wanted := self._wanted()) and self._executor.is_running(wanted):
                self._waiting.reset()

    async def async_reconcile(self, *, undo_now: bool = False) -> InverterError | None:
        """Bring the command and export limit in line. Return why an undo failed."""
        failure = await self._export_stop.async_reconcile(
            may_set=not self._is_stopped, undo_now=undo_now
        )
        return await self._async_hand_over(undo_now=undo_now) or failure

    async def _async_hand_over(self, *, undo_now: bool) -> InverterError | None:
        """Give the battery to whoever should have it. Return why an undo failed."""
        journal = self._journal
        while (wanted := self._wanted()) and not self._executor.is_running(wanted):
            if not self._waiting.may_try(wanted.request):
                break
            was_active = journal.active
            try:
                await self._async_apply(wanted, is_new=False)
            except InverterError as error:
                undo_now |= was_active is not None
                if not self._gives_up(wanted.request, error):
                    break
        may_undo = journal.has_undo and (undo_now or self._waiting.may_undo)
        if self._may_stay(wanted) or not (journal.active or may_undo):
            return None
        failure = await self._executor.async_release()
        self._waiting.record_undo(failure)
        return failure

    def _wanted(self) -> CappedRequest | None:
        """Return what the inverter should be doing now."""
        wanted = None if self._is_stopped else self._fitted()
        if wanted and not wanted.request.is_unnamed and self._waiting.waits_for_grid:
            return None
        return wanted

    def _fitted(self) -> CappedRequest | None:
        """Return the battery's request with a leased stop of export, or that alone."""
        fitted = self._fitted_to_limits()
        if (stop := self._export_stop.leased_request) is None:
            return fitted
        return replace(fitted or CappedRequest(stop), stops_export=True)

    def _fitted_to_limits(self) -> CappedRequest | None:
        """Return the winner within the import limit, or else a hold or a block."""
        self._gave_way = None
        if (winner := self.winner) is None:
            return None
        restrictions = self._journal.requests.restrictions(self._driver.modes)
        for request in (winner, *restrictions):
            if not self._export_stop.holds_back(request) and (
                fitted := self._import_limit.fit(
                    request, self._journal.running, self._executor.changed_at
                )
            ):
                return fitted
            self._gave_way = winner
        return None

    def _may_stay(self, wanted: CappedRequest | None) -> bool:
        """Tell whether the active command may stay while `wanted` has to wait."""
        if (active := self._journal.active) is None or wanted is None:
            return False
        if wanted.power_cap and wanted.power_cap < (active.command.power or 0):
            return False
        owner = self._journal.requests.get(active.request.key)
        return active.request.asks_same_as(wanted.request) or (
            owner is not None
            and active.request.asks_same_as(owner.effective)
            and not (self._gave_way and self._gave_way.key == owner.key)
        )

    async def _async_apply(self, wanted: CappedRequest, *, is_new: bool) -> None:
        await self._executor.async_apply(wanted, is_new=is_new)
        self._waiting.reset()
        self._waiting.record_undo(None)

    def _end_taken_over(self, request: Request) -> None:
        self._endings.end_served_by(request, EndReason.TAKEN_OVER)
        # Sending a leased stop alone would replace the other controller's command.
        if stop := self._export_stop.leased_request:
            self._endings.end_served_by(stop, EndReason.TAKEN_OVER)

    def _gives_up(self, request: Request, error: InverterError) -> bool:
        """Handle a failure to send or renew. Tell whether the battery is to move on."""
        wait = self._waiting.record_failure(request, error)
        if wait is Wait.GRID and not request.is_unnamed:
            return True
        refused = (
            isinstance(error, InvalidRequestError) and wait is not Wait.FLASH_BUDGET
        )
        if isinstance(error, TakenOverError):
            self._end_taken_over(request)
        elif refused or self._waiting.refusals >= MOST_REFUSALS:
            self._endings.end_served_by(request, EndReason.FAILED, error)
        else:
            return False
        self._waiting.reset()
        return True
