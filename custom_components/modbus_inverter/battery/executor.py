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
from ..storage import DAMAGE
from . import repairs
from .active_command import ActiveCommand
from .flash import (
    WRITES_OF_A_CHANGE,
    FlashBudgetError,
    WouldNotExpireError,
    is_flash_scarce,
    is_flash_spent,
)
from .import_limit import CappedRequest
from .journal import DeviceState, Journal
from .limits import BatteryLimits, async_number
from .monitor import CommandMonitor
from .request import Origin, Request

_RETRY_RENEWAL = 10.0
_SMALLEST_DEADBAND = 100
_DEADBAND_OF_RATING = 0.01
_DEADBAND_OF_POWER = 0.05


class CommandExecutor:
    """The controller's only way to the device. It is called under that one's lock."""

    def __init__(
        self,
        coordinator: InverterCoordinator,
        driver: BatteryDriver,
        limits: BatteryLimits,
        journal: Journal,
    ) -> None:
        self.changed_at = time.monotonic()
        """When the inverter was last told to do something else."""
        self.sent_at = self.changed_at
        """When the inverter was last given a command, or a renewal."""
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._limits = limits
        self._inverter = coordinator.inverter
        self._driver = driver
        self._journal = journal
        self._renew_at: float | None = 0.0 if driver.renew_every else None
        self.monitor = CommandMonitor(self._inverter, driver)
        self._inverter.after_set.append(self._async_keep_setting)

    def is_running(self, wanted: CappedRequest) -> bool:
        """Tell whether the device has taken this very request, under this cap."""
        running = self._journal.running
        return running is not None and (
            CappedRequest(
                running.request, running.power_cap, running.command.stops_export
            )
            == wanted
        )

    @property
    def is_renewal_due(self) -> bool:
        """Whether the active command should be renewed now."""
        if self._journal.running is None or self._renew_at is None:
            return False
        return time.monotonic() >= self._renew_at

    async def async_apply(self, wanted: CappedRequest, *, is_new: bool) -> None:
        """Return once the device has taken the request, or raise `InverterError`.

        After a failure the earlier command is still active if it is still whole.
        Otherwise nothing is, and the journal has what to undo.
        """
        journal = self._journal
        async with self._inverter.session(Access.STANDARD) as session:
            await self._inverter.confirm_identity(session)
            await self._async_check_grid(session, wanted.request.command.mode)
            command = await self._async_fit(session, wanted)
        command = replace(command, stops_export=wanted.stops_export)
        new = ActiveCommand(wanted.request, command, wanted.power_cap)
        previous = journal.running
        await self._async_switch(new, is_new=is_new)
        self.sent_at = time.monotonic()
        journal.device_state = DeviceState.COMMANDED
        if not self._driver.always_costs_flash:
            # New firmware may also have brought commands that expire.
            self._limits.falls_back_to_flash = self._driver.costs_flash(journal.undo)
        await journal.async_try_save()
        # Frequent repeats must not put off the renewal, which also adjusts the command.
        if not (previous and new.repeats(previous)):
            self.changed_at = time.monotonic()
            self._renew_in(self._driver.first_renewal or self._driver.renew_every)
        repairs.async_clear_not_undone(self._hass, self._entry)
        self._monitor_anew(previous, new)

    async def async_renew(self, command: Command) -> None:
        """Keep the active command alive, or raise `InverterError`."""
        self._renew_in(_RETRY_RENEWAL)
        async with self._inverter.session(Access.STANDARD) as session:
            journaled = self._journaled(session)
            session.flash_is_scarce = is_flash_scarce(self._inverter)
            await self._driver.renew(journaled, command)
            await self._driver.adjust(journaled, command)
        self.sent_at = time.monotonic()
        self._renew_in(self._driver.renew_every)

    def renew_now(self) -> None:
        """Make the renewal due, because a setting that a command keeps has changed."""
        if self._driver.renew_every:
            self._renew_in(0)

    def stop_renewing(self) -> None:
        """Renew nothing until another command is given."""
        self._renew_in(None)

    def drop_damaged_notes(self) -> None:
        """Forget the driver's notes, so that the saved settings can be put back."""
        self._journal.undo.notes.clear()
        repairs.async_raise_journal_damaged(self._hass, self._entry)

    async def async_release(self) -> InverterError | None:
        """End the active command, and return what kept it from being undone."""
        self._journal.active = None
        return await self.async_suspend()

    async def async_suspend(self) -> InverterError | None:
        """Undo the active command, and keep it in the journal to be given again."""
        journal = self._journal
        journal.begin_undo()
        await journal.async_try_save()
        try:
            if journal.has_undo:
                await self._async_undo()
                journal.device_state = DeviceState.UNTOUCHED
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

    async def _async_undo(self) -> None:
        journal = self._journal
        async with self._inverter.session(Access.STANDARD) as session:
            journaled = JournaledSession(session, journal.undo, journal.async_try_save)
            try:
                await self._driver.release(journaled)
            except DAMAGE:
                # Only the driver can tell that its notes are damaged.
                self.drop_damaged_notes()
                await self._driver.release(journaled)

    async def _async_check_grid(self, session: Session, mode: Mode) -> None:
        # The flag is polled only while a request stands, so a first one reads it.
        if mode is not Mode.BLOCK_CHARGING and await async_number(
            self._inverter, session, "power_cut"
        ):
            raise PowerCutError

    async def _async_fit(self, session: Session, wanted: CappedRequest) -> Command:
        """Return the command within the limits, unchanged where that spares flash."""
        command = wanted.request.command
        active = self._journal.active
        costs_flash = self._driver.costs_flash(self._journal.undo)
        if active and self._serves(active, wanted, costs_flash=costs_flash):
            mode = active.command.mode
            power = active.command.power
        elif costs_flash and is_flash_spent(self._inverter):
            raise FlashBudgetError
        elif (power := command.power) is None:
            return command
        else:
            mode = command.mode
            highest = await self._limits.async_highest_command(session, mode)
            power = min(wanted.power_cap or power, int(highest))
        if power is not None:
            limit = await self._driver.power_limit(self._journaled(session), mode)
            power = min(power, int(limit or power))
        return replace(command, mode=mode, power=power)

    def _serves(
        self, active: ActiveCommand, wanted: CappedRequest, *, costs_flash: bool
    ) -> bool:
        """Tell whether the active command's mode and power will do for a request."""
        if active.power_cap != wanted.power_cap:
            return False
        rating = self._inverter.setup.rated_power
        return active.request.asks_same_as(wanted.request) or (
            costs_flash and _is_within_deadband(active, wanted.request, rating)
        )

    async def _async_switch(self, new: ActiveCommand, *, is_new: bool) -> None:
        journal = self._journal
        old = journal.active
        old_state = journal.device_state
        running = journal.running
        repeats = running is not None and new.repeats(running)
        # Skip the disk write: after a crash, the next renewal sends the command again.
        skip_save = (
            running is not None
            and running.command.mode is new.command.mode
            and self._driver.expires(journal.undo)
        )
        journal.active = new
        if not (repeats or skip_save):
            journal.device_state = DeviceState.UNCERTAIN
        session = None
        try:
            if not skip_save:
                await journal.async_save()
            async with self._inverter.session(Access.STANDARD) as session:
                if repeats:
                    # A repeat needs flash only if someone has changed our settings.
                    session.flash_refusal = TakenOverError()
                    await self._driver.renew(self._journaled(session), new.command)
                else:
                    # A driver may learn only now that it has to use flash.
                    session.flash_refusal = self._flash_refusal(new, is_new=is_new)
                    await self._driver.apply(self._journaled(session), new.command)
        except InverterError as error:
            if isinstance(error, WouldNotExpireError):
                self._limits.falls_back_to_flash = True
            if session and session.writes and not repeats:
                journal.active = None
                journal.device_state = DeviceState.UNCERTAIN
            else:
                must_wait = running is None and isinstance(error, FlashBudgetError)
                journal.active = None if must_wait else old
                journal.device_state = old_state
            raise

    def _flash_refusal(
        self, new: ActiveCommand, *, is_new: bool
    ) -> InverterError | None:
        if new.request.must_expire:
            return WouldNotExpireError()
        # A request that stood already, as over a reload, must leave room for its undo.
        planned_writes = 0 if is_new else WRITES_OF_A_CHANGE
        is_spent = is_flash_spent(self._inverter, planned_writes=planned_writes)
        return FlashBudgetError() if is_spent else None

    def _monitor_anew(self, previous: ActiveCommand | None, new: ActiveCommand) -> None:
        turning = previous is None or previous.command.mode is not new.command.mode
        if previous is None or (turning and not new.follows_in_stream(previous)):
            self.monitor = CommandMonitor(self._inverter, self._driver)
        elif not new.repeats(previous):
            self.monitor.allow_ramp(turning=turning)

    async def _async_keep_setting(self, session: Session, point: Point) -> None:
        """Make a value that the user sets outlast the command, even if it is ours."""
        register = point.register
        undo = self._journal.undo
        if register and register.table is Table.HOLDING and undo.touches(register.span):
            undo.adopt(
                register, await session.read(register.address, len(register.span))
            )
            await self._journal.async_try_save()

    def _journaled(self, session: Session) -> JournaledSession:
        return JournaledSession(session, self._journal.undo, self._journal.async_save)

    def _renew_in(self, delay: float | None) -> None:
        self._renew_at = None if delay is None else time.monotonic() + delay


def _is_within_deadband(
    active: ActiveCommand, request: Request, rating: int | None
) -> bool:
    """Tell whether a setpoint is too close to the active one to be worth flash."""
    old = active.command
    new = request.command
    # Zero is always honoured, and so is a change of direction.
    if request.origin != Origin.SETPOINT or new.power is None:
        return False
    if old.mode not in (new.mode, Mode.IDLE):
        return False
    power = old.power or 0
    band = max(
        _SMALLEST_DEADBAND,
        _DEADBAND_OF_RATING * (rating or 0),
        _DEADBAND_OF_POWER * power,
    )
    return abs(min(new.power, rating or new.power) - power) < band
