"""The one owner of an inverter's battery."""

import asyncio
from collections.abc import AsyncIterator, Callable, Coroutine, Mapping
from contextlib import asynccontextmanager
from enum import StrEnum
import time
from typing import Any

from homeassistant.core import CALLBACK_TYPE, callback

from ..background import async_run_whole
from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError, InverterError, PowerCutError
from ..inverter.model.controls import Access
from ..messages import user_error
from . import limits
from .active_command import ActiveCommand
from .arbiter import Arbiter
from .events import (
    BatteryEvent,
    BatteryListener,
    PlanCancelled,
    Reason,
    StateChanged,
    async_fire_ended,
)
from .journal import Journal
from .monitor import Following
from .priority import MOST_NAMED_REQUESTS
from .request import Origin, Request, RequestKey, Source
from .waiting import Wait

BATTERY_MODE = "battery_mode"
BATTERY_COMMAND = "battery_command"
_CHECK_SECONDS = 5.0
_FRESH_SECONDS = 15
_PAUSE_MINUTES = 30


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
    """Owns the journal and the lock. One change happens at a time."""

    def __init__(
        self, coordinator: InverterCoordinator, driver: BatteryDriver, journal: Journal
    ) -> None:
        self.coordinator = coordinator
        self.inverter = coordinator.inverter
        self.driver = driver
        self._hass, self._entry = coordinator.hass, coordinator.config_entry
        self._journal = journal
        self._arbiter = Arbiter(coordinator, driver, journal)
        self._lock = asyncio.Lock()
        self._listeners: list[BatteryListener] = []
        self._published: object = None
        self._setpoints_paused_until = 0.0
        self._entry.async_on_unload(
            coordinator.async_add_listener(self._arbiter.waiting.update)
        )

    @property
    def state(self) -> BatteryState:
        """What the controller is doing."""
        if self.active:
            return BatteryState.ACTIVE
        if self._journal.has_undo:
            return BatteryState.UNDOING
        return BatteryState.WAITING if self._arbiter.decide() else BatteryState.NORMAL

    @property
    def active(self) -> ActiveCommand | None:
        """The command in force."""
        return self._journal.active

    @property
    def following(self) -> Following | None:
        """How the battery responds to the active command, if that is known."""
        return self._arbiter.executor.monitor.state if self.active else None

    @property
    def requests(self) -> list[Request]:
        """The standing requests, the oldest first."""
        return list(self._journal.requests)

    def request_of(self, key: RequestKey) -> Request | None:
        """Return the standing request with this name or source."""
        return self._journal.requests.get(key)

    @property
    def has_plan(self) -> bool:
        """Whether a charging plan has its place, in a slot or between two."""
        return self._arbiter.has_plan

    @property
    def waiting_for(self) -> Wait | None:
        """What keeps the request that should have the battery from the inverter."""
        wanted = self._arbiter.decide()
        return self._arbiter.waiting.reason(wanted) if wanted else None

    @property
    def waits_for_grid(self) -> bool:
        """Whether a power cut suspends the requests."""
        return self._arbiter.waiting.waits_for_grid

    @property
    def costs_flash(self) -> bool:
        """Whether changing the command writes to flash. A command may change this."""
        return self.driver.costs_flash(self._journal.undo)

    @property
    def preferences(self) -> Mapping[str, float]:
        """The numbers for the select that the user has set."""
        return self._journal.preferences

    def diagnostics(self) -> dict[str, Any]:
        """Describe the journal. A request's name may be personal, so it is left out."""
        journal, unnamed = self._journal, {"request": None}
        return {
            "command": self.active.as_dict() | unnamed if self.active else None,
            "following": str(self.following) if self.active else None,
            "applied": journal.applied,
            "undo": journal.undo.as_dict(),
            "preferences": journal.preferences,
            "requests": [
                r.as_dict() | {"request": bool(r.name)} for r in self.requests
            ],
            "waiting_for": self.waiting_for,
        }

    @callback
    def async_subscribe(self, listener: BatteryListener) -> CALLBACK_TYPE:
        """Tell `listener` of each change. Return the way to unsubscribe."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    async def async_request(self, request: Request, *, amending: bool = False) -> None:
        """Make a request stand, in place of the one with the same name or source.

        Raise `InverterError` if it is invalid, or if the inverter refuses it now. A
        command with no name also raises where any other would wait. With `amending`,
        do nothing unless the same origin already asks for this mode.
        """
        sendable = limits.as_sendable(self.inverter, self.driver, request)

        async def add() -> None:
            old = self.request_of(request.key)
            asked = old and (old.origin, old.command.mode)
            if amending and asked != (request.origin, request.command.mode):
                return
            # A manual command that was ahead in the queue may have cancelled the plan.
            if request.origin is not Origin.PLAN or self.has_plan:
                await self._async_add(sendable)

        await self._async_run(add)

    async def async_withdraw(self, key: RequestKey) -> None:
        """End one request, if it stands. An undo that fails is retried later."""

        async def withdraw() -> None:
            if request := self.request_of(key):
                self._arbiter.end(request, Reason.CANCELLED)
                await self._arbiter.async_reconcile()

        await self._async_run(withdraw)

    async def async_resume(self) -> None:
        """End the plan and every request but the optimizer's. Raise unless undone."""
        self.inverter.require(Access.STANDARD)

        async def resume() -> None:
            self._async_take_over_manually()
            for request in self.requests:
                if request.key is not Source.OPTIMIZER:
                    self._arbiter.end(request, Reason.CANCELLED)
            await self._async_reconcile_or_raise()

        await self._async_run(resume)

    async def async_start_plan(self, *, restored: bool = False) -> bool:
        """Give a charging plan its place, and tell whether it has it.

        A new plan ends a command with no name. A restored one yields to it.
        """
        async with self._changing():
            self._require_running()
            manual = self.request_of(Source.MANUAL)
            self._arbiter.has_plan = not (manual and restored)
            if manual and not restored:
                self._arbiter.end(manual, Reason.CANCELLED)
                await self._arbiter.async_reconcile()
            return self.has_plan

    async def async_end_plan(self) -> None:
        """End a charging plan's command, and let the optimizer have the battery."""
        async with self._changing():
            self._arbiter.has_plan = False
            if request := self.request_of(Source.PLAN):
                self._arbiter.end(request, Reason.CANCELLED)
            await self._arbiter.async_reconcile()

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

    async def async_freshen(self) -> None:
        """Poll now if the scan interval is too long to catch a target in time."""
        stale = time.monotonic() - self.inverter.live_read_at > _FRESH_SECONDS
        unattended = self._entry.pref_disable_polling
        if stale and (unattended or not self.coordinator.failure):
            self.inverter.make_live_due()
            await self.coordinator.async_refresh()

    async def async_check(self) -> float | None:
        """Renew, judge and end commands. Return the seconds until the next check."""
        arbiter = self._arbiter
        if self._is_idle:
            return None
        async with self._changing():
            if self._journal.requests:
                await self.async_freshen()
            await arbiter.async_check()
        if self._is_idle:
            return None
        left = arbiter.endings.seconds_to_next_end()
        return _CHECK_SECONDS if left is None else min(max(left, 0.01), _CHECK_SECONDS)

    async def async_suspend(self, *, keep_lease: bool) -> None:
        """Undo the command for a stop or a reload. The requests stand for the start."""
        self._arbiter.stopped = True
        async with self._changing():
            journal = self._journal
            if journal.has_undo and not (
                keep_lease and self.driver.expires(journal.undo)
            ):
                await self._arbiter.executor.async_suspend()

    async def async_stop(self, reason: Reason) -> bool:
        """End the plan and every request. Once that is undone, take no more."""
        async with self._changing():
            self._async_take_over_manually()
            for request in self.requests:
                self._arbiter.end(request, reason)
            await self._arbiter.async_reconcile(undo_now=True)
            self._arbiter.stopped |= not self._journal.has_undo
            return not self._journal.has_undo

    @property
    def _is_idle(self) -> bool:
        journal, watching = self._journal, self._arbiter.export.is_watching_afterwards
        return not (journal.requests or journal.active or journal.has_undo or watching)

    def _require_running(self) -> None:
        if self._arbiter.stopped:
            raise InvalidRequestError("stopping")

    async def _async_add(self, request: Request) -> None:
        self._require_running()
        old = self.request_of(request.key)
        named = self._journal.requests.named
        if request.name and not old and len(named) >= MOST_NAMED_REQUESTS:
            raise InvalidRequestError("too_many_requests", maximum=MOST_NAMED_REQUESTS)
        paused = time.monotonic() < self._setpoints_paused_until
        if paused and request.origin is Origin.SETPOINT:
            raise InvalidRequestError("setpoints_paused", minutes=_PAUSE_MINUTES)
        await self.async_freshen()
        # In a power cut, a battery that may not follow the loads leaves the house dark.
        may_run = request.command.mode is Mode.BLOCK_CHARGING or not request.is_manual
        if self._arbiter.waiting.is_power_cut and not may_run:
            raise PowerCutError
        if starting := request.as_of(await self._async_soc(request), old):
            await self._arbiter.async_add(starting)
            if request.is_manual:
                self._async_take_over_manually()
            return
        # The target is already met, so it only ends what it replaces.
        if old:
            self._arbiter.end(old, Reason.REPLACED)
        if request.is_manual:
            self._async_take_over_manually()
            if planned := self.request_of(Source.PLAN):
                self._arbiter.end(planned, Reason.REPLACED)
            await self._async_reconcile_or_raise()
        else:
            await self._arbiter.async_reconcile()

    async def _async_soc(self, request: Request) -> float | None:
        """Return the battery level. Only a command with no name needs an answer."""
        inverter = self.inverter
        if request.is_manual or not self.coordinator.failure:
            try:
                async with inverter.session(Access.STANDARD) as session:
                    await inverter.confirm_identity(session)
                    return await limits.async_number(inverter, session, "battery_soc")
            except InverterError:
                if request.is_manual:
                    raise
        return None

    async def _async_reconcile_or_raise(self) -> None:
        if failure := await self._arbiter.async_reconcile(undo_now=True):
            cause = user_error(failure)
            raise InverterError("not_undone_yet", cause=cause) from failure

    @callback
    def _async_take_over_manually(self) -> None:
        self._setpoints_paused_until = 0.0
        self._arbiter.has_plan = False
        self._async_tell(PlanCancelled())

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
        for ended, shown in self._arbiter.pop_ended():
            if (ended.request.origin, ended.reason) == (
                Origin.SETPOINT,
                Reason.WRONG_DIRECTION,
            ):
                # Otherwise the next setpoint would start the same again within seconds.
                self._setpoints_paused_until = time.monotonic() + 60 * _PAUSE_MINUTES
            if shown:
                async_fire_ended(self._hass, self._entry, shown, ended.reason)
            self._async_tell(ended)
        standing = self.requests, self.has_plan, self.waiting_for
        status = self.state, self.active, self.following, standing
        if status != self._published:
            self._published = status
            self.coordinator.async_notify([BATTERY_MODE, BATTERY_COMMAND])
            self._async_tell(StateChanged())

    @callback
    def _async_tell(self, event: BatteryEvent) -> None:
        for listener in tuple(self._listeners):
            listener(event)
