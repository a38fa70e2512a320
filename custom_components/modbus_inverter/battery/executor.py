"""Send, renew and undo one command at a time, keeping the journal ahead of the bus."""

from dataclasses import replace
import time

from ..const import LOGGER
from ..coordinator import InverterCoordinator
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Command, Mode
from ..inverter.control.journaled_session import JournaledSession
from ..inverter.control.session import Session
from ..inverter.errors import InverterError, PowerCutError, TakenOverError
from ..inverter.link import Table
from ..inverter.model.controls import Access
from ..inverter.model.points import Point
from . import limits, repairs
from .active_command import ActiveCommand
from .journal import Journal
from .monitor import CommandMonitor
from .request import Request

_RETRY_RENEWAL = 10.0


class CommandExecutor:
    """The controller's only way to the device. It is called under that one's lock."""

    def __init__(
        self, coordinator: InverterCoordinator, driver: BatteryDriver, journal: Journal
    ) -> None:
        self._hass, self._entry = coordinator.hass, coordinator.config_entry
        self._inverter = coordinator.inverter
        self._driver = driver
        self._journal = journal
        self._renew_at: float | None = 0.0 if driver.renew_every else None
        self.monitor = CommandMonitor(self._inverter, driver)
        self._inverter.after_set = self._async_keep_setting

    def is_running(self, request: Request) -> bool:
        """Tell whether the device has taken this very request."""
        active = self._journal.active
        return (
            self._journal.applied and active is not None and active.request == request
        )

    @property
    def is_renewal_due(self) -> bool:
        """Whether the active command should be renewed now."""
        due = self._renew_at
        return self._journal.applied and due is not None and time.monotonic() >= due

    async def async_apply(self, request: Request) -> None:
        """Return once the device has taken the request, or raise `InverterError`.

        After a failure the earlier command is still active if it is still whole.
        Otherwise nothing is, and the journal has what to undo.
        """
        journal = self._journal
        async with self._inverter.session(Access.STANDARD) as session:
            await self._inverter.confirm_identity(session)
            await self._async_check_grid(session, request.command.mode)
            wanted = ActiveCommand(request, await self._async_fit(session, request))
        previous, was_applied = journal.active, journal.applied
        await self._async_switch(wanted)
        journal.applied = True
        await journal.async_try_save()
        # Frequent repeats must not put off the renewal, which also adjusts the command.
        if not (was_applied and previous and wanted.repeats(previous)):
            self._renew_in(self._driver.first_renewal or self._driver.renew_every)
        repairs.async_clear_not_undone(self._hass, self._entry)
        self._monitor_anew(previous if was_applied else None, wanted)

    async def async_renew(self, command: Command) -> None:
        """Keep the active command alive, or raise `InverterError`."""
        self._renew_in(_RETRY_RENEWAL)
        async with self._inverter.session(Access.STANDARD) as session:
            journaled = self._journaled(session)
            session.flash_is_scarce = limits.is_flash_scarce(self._inverter)
            await self._driver.renew(journaled, command)
            await self._driver.adjust(journaled, command)
        self._renew_in(self._driver.renew_every)

    async def async_release(self) -> InverterError | None:
        """End the active command, and return what kept it from being undone."""
        self._journal.active = None
        return await self.async_suspend()

    async def async_suspend(self) -> InverterError | None:
        """Undo the active command, and keep it in the journal to be given again."""
        journal = self._journal
        journal.applied = False
        await journal.async_try_save()
        try:
            if journal.has_undo:
                async with self._inverter.session(Access.STANDARD) as session:
                    await self._driver.release(
                        JournaledSession(session, journal.undo, journal.async_try_save)
                    )
                journal.needs_release = False
                await journal.async_try_save()
        except InverterError as error:
            LOGGER.debug("%s: cannot undo yet: %s", self._entry.title, error)
            return error
        finally:
            if journal.has_undo:
                repairs.async_raise_not_undone(self._hass, self._entry, journal.undo)
            else:
                repairs.async_clear_not_undone(self._hass, self._entry)
        return None

    async def _async_check_grid(self, session: Session, mode: Mode) -> None:
        # The flag is polled only while a request stands, so a first one reads it.
        if mode is not Mode.BLOCK_CHARGING and await limits.async_number(
            self._inverter, session, "power_cut"
        ):
            raise PowerCutError

    async def _async_fit(self, session: Session, request: Request) -> Command:
        """Return the command within the limits, unchanged where that spares flash."""
        inverter, active, command = (
            self._inverter,
            self._journal.active,
            request.command,
        )
        costs_flash = self._driver.costs_flash(self._journal.undo)
        rating = inverter.setup.rated_power
        if active and (
            active.request.asks_same_as(request)
            or (costs_flash and limits.is_within_deadband(active, request, rating))
        ):
            mode, power = active.command.mode, active.command.power
        elif costs_flash and (refusal := limits.flash_refusal(inverter)):
            raise refusal
        elif (power := command.power) is None:
            return command
        else:
            mode = command.mode
            highest = await limits.async_highest_power(inverter, session, mode)
            power = min(power, int(highest))
        if power is not None:
            limit = await self._driver.power_limit(self._journaled(session), mode)
            power = min(power, int(limit or power))
        return replace(command, mode=mode, power=power)

    async def _async_switch(self, wanted: ActiveCommand) -> None:
        journal, session = self._journal, None
        before = journal.active, journal.applied, journal.needs_release
        running = journal.active if journal.applied else None
        repeats = running is not None and wanted.repeats(running)
        resumes = not running and journal.active and wanted.repeats(journal.active)
        # Skip the disk write: after a crash, the next renewal sends the command again.
        skip_save = (
            running is not None
            and running.command.mode is wanted.command.mode
            and self._driver.expires(journal.undo)
        )
        journal.active, journal.applied = wanted, repeats or skip_save
        journal.needs_release = True
        try:
            if not skip_save:
                await journal.async_save()
            async with self._inverter.session(Access.STANDARD) as session:
                if repeats:
                    # A repeat needs flash only if someone has changed our settings.
                    session.flash_refusal = TakenOverError()
                    await self._driver.renew(self._journaled(session), wanted.command)
                    return
                if not resumes:
                    # A driver may learn only now that it has to use flash.
                    session.flash_refusal = limits.flash_refusal(self._inverter)
                if refusal := limits.expiry_refusal(wanted.request):
                    session.flash_refusal = refusal
                await self._driver.apply(self._journaled(session), wanted.command)
        except InverterError:
            if session and session.writes and not repeats:
                journal.active, journal.applied = None, False
            else:
                journal.active, journal.applied, journal.needs_release = before
            raise

    def _monitor_anew(self, previous: ActiveCommand | None, new: ActiveCommand) -> None:
        turning = previous is None or previous.command.mode is not new.command.mode
        if previous is None or (turning and not new.follows_in_stream(previous)):
            self.monitor = CommandMonitor(self._inverter, self._driver)
        elif not new.repeats(previous):
            self.monitor.allow_ramp(turning=turning)

    async def _async_keep_setting(self, session: Session, point: Point) -> None:
        """Make a value that the user sets outlast the command, even if it is ours."""
        register, undo = point.register, self._journal.undo
        if register and register.table is Table.HOLDING and undo.touches(register.span):
            undo.adopt(
                register, await session.read(register.address, len(register.span))
            )
            await self._journal.async_try_save()

    def _journaled(self, session: Session) -> JournaledSession:
        return JournaledSession(session, self._journal.undo, self._journal.async_save)

    def _renew_in(self, delay: float | None) -> None:
        self._renew_at = None if delay is None else time.monotonic() + delay
