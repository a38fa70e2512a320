"""The one owner of an inverter's battery."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator, Callable, Coroutine, Mapping
from contextlib import asynccontextmanager
from enum import StrEnum
from typing import Any

from homeassistant.core import CALLBACK_TYPE, callback

from ..background import async_run_whole
from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.errors import InvalidRequestError, InverterError
from ..inverter.model.controls import Access
from .active_command import ActiveCommand
from .admission import Admission
from .bms_block import BmsBlock
from .endings import FAULTS, Endings
from .events import (
    BatteryListener,
    EndReason,
    async_fire_ended,
)
from .executor import CommandExecutor
from .export_stop import ExportStop
from .import_limit import ImportLimit
from .journal import Journal
from .limits import BatteryLimits
from .monitor import Following
from .own_schedule import OwnScheduleMonitor
from .publisher import BatteryPublisher
from .reconciler import Reconciler
from .request import Rank, Request, RequestKey
from .waiting import Wait, Waiting

_CHECK_SECONDS = 5.0


class BatteryState(StrEnum):
    """What the controller is doing."""

    NORMAL = "none"
    """No command is in force, so the inverter runs its own program."""
    WAITING = "waiting"
    """A request should have the battery, but cannot be sent yet."""
    ACTIVE = "active"
    """The inverter has a command, or is about to get it again after a restart."""
    UNDOING = "undoing"
    """A command has ended, and the inverter has yet to be told."""


class BatteryController:
    """Holds the lock, so that one change happens at a time."""

    def __init__(
        self, coordinator: InverterCoordinator, driver: BatteryDriver, journal: Journal
    ) -> None:
        self.coordinator = coordinator
        self.inverter = coordinator.inverter
        self.driver = driver
        bms_block = BmsBlock(coordinator)
        self.limits = BatteryLimits(self.inverter, driver, bms_block)
        self.import_limit = ImportLimit(coordinator, self.limits)
        self._publisher = BatteryPublisher(coordinator)
        self.own_schedule = OwnScheduleMonitor(
            coordinator,
            driver,
            lambda: journal.has_undo,
            self._publisher.async_announce,
        )
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._journal = journal
        self._waiting = Waiting(coordinator)
        self._executor = CommandExecutor(coordinator, driver, self.limits, journal)
        self._endings = Endings(
            coordinator, self.limits, journal, self._waiting, self.import_limit
        )
        self.export_stop = ExportStop(
            coordinator,
            self.limits.export_stop,
            journal=journal,
            executor=self._executor,
            waiting=self._waiting,
            endings=self._endings,
        )
        self._reconciler = Reconciler(
            coordinator,
            driver,
            journal=journal,
            executor=self._executor,
            waiting=self._waiting,
            endings=self._endings,
            import_limit=self.import_limit,
            export_stop=self.export_stop,
        )
        self._admission = Admission(
            coordinator,
            self.limits,
            journal=journal,
            waiting=self._waiting,
            endings=self._endings,
            reconciler=self._reconciler,
            publisher=self._publisher,
        )
        self.not_started = self._admission.not_started
        self._lock = asyncio.Lock()
        self._faults = Counter[RequestKey]()
        self.import_limit.update()
        for update in (
            self._waiting.update,
            self.import_limit.update,
            self.own_schedule.async_update,
            bms_block.update,
        ):
            self._entry.async_on_unload(coordinator.async_add_listener(update))
        self._entry.async_on_unload(self.not_started.async_clear)

    @property
    def state(self) -> BatteryState:
        """What the controller is doing."""
        if self.active:
            return BatteryState.ACTIVE
        if self._journal.has_undo and not self._journal.active:
            return BatteryState.UNDOING
        winner = self.winner
        # A background request that gives way to a limit is no news.
        if winner is None or (
            winner.rank is Rank.BACKGROUND
            and self.waiting_for in (Wait.IMPORT_LIMIT, Wait.EXPORT_STOP)
        ):
            return BatteryState.NORMAL
        return BatteryState.WAITING

    @property
    def active(self) -> ActiveCommand | None:
        """The command in force, unless all it does is to stop export."""
        active = self._journal.active
        return None if active is None or active.request.is_export_stop else active

    @property
    def following(self) -> Following | None:
        """How the battery responds to the active command, if that is known."""
        return self._executor.monitor.state if self.active else None

    @property
    def requests(self) -> list[Request]:
        """The standing requests for the battery, the oldest first."""
        return [r for r in self._journal.requests if not r.is_export_stop]

    def request_of(self, key: RequestKey) -> Request | None:
        """Return the standing request with this key."""
        return self._journal.requests.get(key)

    @property
    def claims(self) -> frozenset[RequestKey]:
        """The strategies that have claimed their rank."""
        return frozenset(self._journal.requests.claims)

    @property
    def winner(self) -> Request | None:
        """The request that should have the battery, whether it runs or waits."""
        return self._reconciler.winner

    @property
    def waiting_for(self) -> Wait | None:
        """What keeps the winner from the inverter."""
        return self._reconciler.waiting_for

    @property
    def waits_for_grid(self) -> bool:
        """Whether a power cut suspends the requests."""
        return self._waiting.waits_for_grid

    @property
    def preferences(self) -> Mapping[str, float]:
        """The numbers for the select that the user has set."""
        return self._journal.preferences

    def diagnostics(self) -> dict[str, Any]:
        """Describe the journal. A request's name may be personal, so it is left out."""
        journal = self._journal
        active = self.active
        return {
            "command": active.as_dict() | {"request": None} if active else None,
            "following": str(self.following) if active else None,
            "applied": journal.running is not None,
            "undo": journal.undo.as_dict(),
            "export_undo": journal.export_undo.as_dict(),
            "preferences": journal.preferences,
            "requests": [
                r.as_dict() | {"request": bool(r.name)} for r in journal.requests
            ],
            "waiting_for": self.waiting_for,
        }

    @callback
    def async_subscribe(self, listener: BatteryListener) -> CALLBACK_TYPE:
        """Tell `listener` of each change. Return the way to unsubscribe."""
        return self._publisher.async_subscribe(listener)

    async def async_request(self, request: Request, *, amending: bool = False) -> None:
        """Make a request stand, in place of the one with the same key.

        Raise `InverterError` if it is invalid, or if the inverter refuses it now. A
        command with no name also raises where any other would wait. With `amending`,
        do nothing unless the same origin already asks for this mode.
        """
        sendable = self.limits.as_sendable(request)
        faults = self._faults[request.key]

        async def add() -> None:
            # The strategy asked before it could hear why its last command had ended.
            if request.is_automatic and self._faults[request.key] != faults:
                return
            old = self.request_of(request.key)
            asked = old and (old.origin, old.command.mode)
            if amending and asked != (request.origin, request.command.mode):
                return
            # A command that was ahead in the queue may have ended the claim.
            if not self._journal.requests.lacks_claim(request.key):
                await self._admission.async_admit(sendable)

        await self._async_run(add)

    async def async_claim(self, key: RequestKey, *, restored: bool = False) -> bool:
        """Keep lower ranks from the battery, and tell whether the claim stands.

        A new claim ends what it displaces. One from before a restart yields to it. An
        exclusive one yields to everything but a background request.
        """
        async with self._changing():
            return await self._admission.async_claim(key, restored=restored)

    async def async_withdraw(self, *keys: RequestKey, claim_too: bool = False) -> None:
        """End these requests, if they stand. An undo that fails is retried later."""

        async def withdraw() -> None:
            if claim_too:
                self._journal.requests.claims.difference_update(keys)
            requests = list(filter(None, map(self.request_of, keys)))
            for request in requests:
                self._endings.end(request, EndReason.CANCELLED)
            if requests or claim_too:
                await self._reconciler.async_reconcile()

        await self._async_run(withdraw)

    async def async_resume(self) -> None:
        """End all but the background requests. Raise unless that is undone."""
        self.inverter.require(Access.STANDARD)
        await self._async_run(self._admission.async_resume)

    async def async_stop_renewing(self) -> float:
        """Leave the active command to lapse, and return when it was last sent."""
        async with self._lock:
            self._executor.stop_renewing()
            return self._executor.sent_at

    async def async_set_preference(self, key: str, value: float) -> None:
        """Store one of the select's numbers."""
        self._journal.preferences[key] = value
        await self._journal.async_try_save()
        self.coordinator.async_notify([key])

    async def async_set_schedule(self, wanted: Mapping[str, Any]) -> None:
        """Write the inverter's own time slots, unless a command is using them."""
        async with self._lock:
            # Undoing the command would mix its saved slots into the new ones.
            if self._journal.undo.touches(self.inverter.schedule_addresses()):
                raise InvalidRequestError("command_uses_schedule")
            await self.inverter.set_schedule(wanted)

    async def async_check(self) -> float | None:
        """Renew, judge and end commands. Return the seconds until the next check."""
        if self._is_idle:
            return None
        journal = self._journal
        async with self._changing():
            if journal.requests:
                await self.coordinator.async_freshen()
            self._waiting.update()
            self._endings.check(self._executor.monitor, self._executor.changed_at)
            await self._reconciler.async_reconcile()
            await self._reconciler.async_renew_if_due()
            self.export_stop.update()
        if self._is_idle:
            return None
        left = map(journal.deadlines.seconds_until, journal.requests.ends)
        return max(min([_CHECK_SECONDS, *left]), 0.01)

    async def async_suspend(self, *, keep_lease: bool) -> None:
        """Undo the command for a stop or a reload. The requests stand for the start."""
        self._reconciler.stop()
        async with self._changing():
            journal = self._journal
            lapses = self.driver.expires(journal.undo) and not self.limits.lease_failed
            if journal.has_undo and not (keep_lease and lapses):
                await self._executor.async_suspend()
            await self.export_stop.async_reconcile(may_set=False, undo_now=True)

    async def async_stop(self, reason: EndReason) -> bool:
        """End every claim and request. Once that is undone, take no more."""
        async with self._changing():
            self._admission.async_end_all(reason)
            await self._reconciler.async_reconcile(undo_now=True)
            if self._journal.is_all_undone:
                self._reconciler.stop()
            return self._journal.is_all_undone

    @property
    def _is_idle(self) -> bool:
        journal = self._journal
        is_busy = journal.requests or journal.active or not journal.is_all_undone
        return not (is_busy or self._endings.is_watching_afterwards)

    async def _async_run(self, work: Callable[[], Coroutine[Any, Any, None]]) -> None:
        """Run `work` under the lock, to its end even if the caller is cancelled."""

        async def locked() -> InverterError | None:
            try:
                async with self._changing():
                    await work()
            except InverterError as error:
                return error
            return None

        await async_run_whole(self._hass, self._entry, locked(), "battery command")

    @asynccontextmanager
    async def _changing(self) -> AsyncIterator[None]:
        """Hold the lock, and afterwards save and publish what has changed."""
        async with self._lock:
            try:
                yield
            finally:
                self._async_publish()
                await self._journal.async_try_save()

    @callback
    def _async_publish(self) -> None:
        for ended, command in self._endings.pop_unpublished():
            self._admission.learn_from(ended)
            if ended.request.is_automatic and ended.reason in FAULTS:
                self._faults[ended.request.key] += 1
            if command:
                async_fire_ended(self._hass, self._entry, command, ended.reason)
            self._publisher.async_tell(ended)
        standing = self.requests, self.claims, self.waiting_for
        status = (
            self.state,
            self.active,
            self.following,
            standing,
            self.export_stop.summary,
        )
        self._publisher.async_announce_if_changed(status)
