"""Start, replace and end the battery command of one inverter."""

import asyncio
from collections.abc import Callable, Coroutine
from datetime import datetime
import time
from typing import Any

from homeassistant.core import CALLBACK_TYPE, callback

from ..background import async_run_whole
from ..const import LOGGER
from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Command, Mode
from ..inverter.control.journaled_session import JournaledSession
from ..inverter.control.session import Session
from ..inverter.errors import InvalidRequestError, InverterError, TakenOverError
from ..inverter.link import Table
from ..inverter.model.controls import Access
from ..inverter.model.points import Point
from ..messages import user_error
from . import orders, reports
from .journal import Journal, Order, Origin
from .monitor import CommandMonitor
from .reports import Reason

BATTERY_MODE = "battery_mode"
BATTERY_COMMAND = "battery_command"
_FRESH_SECONDS = 15
_PAUSE_MINUTES = 30


class BatteryController:
    """Owns the journal. One thing happens at a time, under `lock`."""

    def __init__(
        self, coordinator: InverterCoordinator, driver: BatteryDriver, journal: Journal
    ) -> None:
        self.coordinator = coordinator
        self.inverter = coordinator.inverter
        self.driver = driver
        self.journal = journal
        self.lock = asyncio.Lock()
        self.watch = CommandMonitor(self.inverter, self.driver)
        self.renew_at: float | None = 0.0 if driver.renew_every else None
        """The monotonic time at which the lease is next renewed."""
        self.closed = False
        self._hass, self._entry = coordinator.hass, coordinator.config_entry
        self._manual_listeners: list[CALLBACK_TYPE] = []
        self._manual_count = 0
        self._setpoints_paused_until = 0.0
        self.inverter.after_set = self._async_keep_setting

    @property
    def order(self) -> Order | None:
        """The running command."""
        return self.journal.order

    def runs(self, mode: Mode, origin: Origin) -> bool:
        """Tell whether such a command is the running one."""
        order = self.order
        return order is not None and (order.command.mode, order.origin) == (
            mode,
            origin,
        )

    @callback
    def async_on_manual(self, listener: CALLBACK_TYPE) -> None:
        """Call `listener` for each command, or resume, that no plan gave."""
        self._manual_listeners.append(listener)

    @callback
    def async_notify(self) -> None:
        """Update whatever shows or tends the command."""
        self.coordinator.async_notify([BATTERY_MODE, BATTERY_COMMAND])

    async def async_start(
        self,
        mode: Mode,
        origin: Origin,
        *,
        power: float | None = None,
        target_soc: float | None = None,
        until: datetime | None = None,
        amending: bool = False,
    ) -> None:
        """Return once the device has taken the command, or raise `InverterError`.

        With `amending`, do nothing unless this mode from this origin still runs.
        """
        watts = round(power) if mode.direction and power is not None else None
        running = mode, origin
        if not self.driver.sets_power:
            if watts == 0:
                model = self.inverter.setup.identity.model
                raise InvalidRequestError("no_setpoint", model=model)
            watts = None
        elif watts == 0:
            # To some firmware a power of zero means no limit.
            mode, watts, target_soc = Mode.IDLE, None, None
        orders.check_allowed(self.inverter, self.driver, mode)
        order = Order(Command(mode, watts, target_soc, until), watts, origin)
        manual_count = self._manual_count

        async def start() -> None:
            if amending and not self.runs(*running):
                return
            # A manual command that was ahead in the queue has cancelled the plan.
            if origin is not Origin.PLAN or manual_count == self._manual_count:
                await self._async_start(order)

        await self._async_to_the_end(start)

    async def async_resume(self, origin: Origin = Origin.ACTION) -> None:
        """End our command. A plan ends only its own."""
        self.inverter.require(Access.STANDARD)

        async def resume() -> None:
            self._async_announce(origin)
            if origin is Origin.PLAN and self.order and self.order.origin is not origin:
                return
            await self._async_end_or_raise(Reason.CANCELLED)

        await self._async_to_the_end(resume)

    async def async_freshen(self) -> None:
        """Poll now if the scan interval is too long to catch a target in time."""
        stale = time.monotonic() - self.inverter.live_read_at > _FRESH_SECONDS
        unattended = self._entry.pref_disable_polling
        if stale and (unattended or not self.coordinator.failure):
            self.inverter.make_live_due()
            await self.coordinator.async_refresh()

    async def async_end(self, reason: Reason) -> InverterError | None:
        """End the command, and return what kept it from being undone. Needs `lock`."""
        journal = self.journal
        order, journal.order, journal.applied = journal.order, None, False
        if order and (order.origin, reason) == (
            Origin.SETPOINT,
            Reason.WRONG_DIRECTION,
        ):
            # Otherwise the next setpoint would start the same again within seconds.
            self._setpoints_paused_until = time.monotonic() + 60 * _PAUSE_MINUTES
        try:
            if order:
                await journal.async_try_save()
            return await self.async_release()
        finally:
            if order:
                reports.async_report_end(self._hass, self._entry, order, reason)
            self.async_notify()

    async def async_release(self) -> InverterError | None:
        """Undo what the journal records, and return any failure. Needs `lock`."""
        journal, failure = self.journal, None
        try:
            if journal.undo:
                async with self.inverter.session(Access.STANDARD) as session:
                    journaled = JournaledSession(
                        session, journal.undo, journal.async_try_save
                    )
                    await self.driver.release(journaled)
        except InverterError as error:
            LOGGER.debug("%s: cannot undo yet: %s", self._entry.title, error)
            failure = error
        finally:
            if journal.undo:
                reports.async_report_not_undone(self._hass, self._entry, journal.undo)
            else:
                reports.async_report_undone(self._hass, self._entry)
        return failure

    async def async_keep_alive(self, order: Order) -> None:
        """Renew the order, or give it again if it was cut short. Needs `lock`."""
        async with self.inverter.session(Access.STANDARD) as session:
            if not self.journal.applied:
                await self.driver.apply(self._journaled(session), order.command)
                await self._async_note_applied()
                return
            await self.driver.renew(self._journaled(session), order.command)
            await self.driver.adjust(self._journaled(session), order.command)
        self._schedule_renewal(self.driver.renew_every)

    async def _async_keep_setting(self, session: Session, point: Point) -> None:
        """Let what the user has set outlast the command, even if it equals ours."""
        register, undo = point.register, self.journal.undo
        if register and register.table is Table.HOLDING and undo.touches(register.span):
            undo.adopt(
                register, await session.read(register.address, len(register.span))
            )
            await self.journal.async_try_save()

    async def _async_to_the_end(
        self, work: Callable[[], Coroutine[Any, Any, None]]
    ) -> None:
        """Run `work` whole, under the lock."""

        async def locked() -> InverterError | None:
            async with self.lock:
                try:
                    await work()
                except InverterError as error:
                    return error
                finally:
                    self.async_notify()
            return None

        await async_run_whole(self._hass, self._entry, locked(), "battery command")

    @callback
    def _async_announce(self, origin: Origin) -> None:
        if origin is not Origin.PLAN:
            self._manual_count += 1
            self._setpoints_paused_until = 0.0
            for listener in self._manual_listeners:
                listener()

    async def _async_end_or_raise(self, reason: Reason) -> None:
        if failure := await self.async_end(reason):
            raise InverterError(
                "not_undone_yet", cause=user_error(failure)
            ) from failure

    async def _async_start(self, wanted: Order) -> None:
        if self.closed:
            raise InvalidRequestError("stopping")
        paused = time.monotonic() < self._setpoints_paused_until
        if paused and wanted.origin is Origin.SETPOINT:
            raise InvalidRequestError("setpoints_paused", minutes=_PAUSE_MINUTES)
        await self.async_freshen()
        inverter = self.inverter
        async with inverter.session(Access.STANDARD) as session:
            await inverter.confirm_identity(session)
            soc = await orders.async_number(inverter, session, "battery_soc")
            order = await self._async_fit(session, wanted, soc)
        if order is None:
            self._async_announce(wanted.origin)
            await self._async_end_or_raise(Reason.REPLACED)
            return
        await self._async_replace(order)
        self._async_announce(wanted.origin)

    async def _async_fit(
        self, session: Session, wanted: Order, soc: float | None
    ) -> Order | None:
        """Return the order to give, or None if its target is met."""
        if orders.has_reached(wanted.command, soc):
            return None
        costs_flash = self.driver.costs_flash(self.journal.undo)
        rating = self.inverter.setup.rated_power
        if self.order and (
            repeat := orders.as_repeat_of(
                self.order, wanted, rating, costs_flash=costs_flash
            )
        ):
            return repeat
        if costs_flash and (refusal := orders.flash_refusal(self.inverter)):
            raise refusal
        limit = None
        if wanted.command.power is not None:
            mode = wanted.command.mode
            limit = await self.driver.power_limit(self._journaled(session), mode)
        return await orders.async_capped(self.inverter, session, wanted, limit)

    async def _async_replace(self, order: Order) -> None:
        journal, session = self.journal, None
        previous, was_applied = journal.order, journal.applied
        running = previous if was_applied else None
        repeats = running is not None and orders.is_repeat(running, order)
        # Whatever a crash leaves of a lease, its next renewal mends. That spares the
        # disk under a stream of setpoints.
        mends_itself = (
            running is not None
            and running.command.mode is order.command.mode
            and self.driver.expires(journal.undo)
        )
        journal.order, journal.applied = order, repeats or mends_itself
        try:
            if not mends_itself:
                await journal.async_save()
            async with self.inverter.session(Access.STANDARD) as session:
                await self._async_send(session, order.command, repeats=repeats)
        except InverterError as error:
            journal.order, journal.applied = previous, was_applied
            await journal.async_try_save()
            if isinstance(error, TakenOverError):
                await self.async_end(Reason.TAKEN_OVER)
            # If nothing new was written, the command before is still whole.
            elif previous is None or (session and session.writes and not repeats):
                await self.async_end(Reason.FAILED)
            raise
        await self._async_note_applied()
        if previous is None:
            self.watch = CommandMonitor(self.inverter, self.driver)
        elif not orders.is_repeat(previous, order):
            self._async_hand_over(previous, order)

    async def _async_send(
        self, session: Session, command: Command, *, repeats: bool
    ) -> None:
        if repeats:
            # It would have to write flash only where someone has changed our settings.
            session.flash_refusal = TakenOverError()
            await self.driver.renew(self._journaled(session), command)
        else:
            # A driver may learn only now that it has to use flash.
            session.flash_refusal = orders.flash_refusal(self.inverter)
            await self.driver.apply(self._journaled(session), command)

    @callback
    def _async_hand_over(self, previous: Order, order: Order) -> None:
        turning = previous.command.mode is not order.command.mode
        in_stream = previous.origin is order.origin is Origin.SETPOINT
        if turning and not in_stream:
            self.watch = CommandMonitor(self.inverter, self.driver)
        else:
            self.watch.allow_ramp(turning=turning)
        if turning or not in_stream:
            reports.async_report_end(self._hass, self._entry, previous, Reason.REPLACED)

    async def _async_note_applied(self) -> None:
        self.journal.applied = True
        await self.journal.async_try_save()
        self._schedule_renewal(self.driver.first_renewal or self.driver.renew_every)
        reports.async_report_undone(self._hass, self._entry)

    def _journaled(self, session: Session) -> JournaledSession:
        return JournaledSession(session, self.journal.undo, self.journal.async_save)

    def _schedule_renewal(self, delay: float | None) -> None:
        self.renew_at = None if delay is None else time.monotonic() + delay
