"""Set the inverter's stored export limit to zero, and put the owner's back."""

import asyncio
import time

from ..const import LOGGER
from ..coordinator import InverterCoordinator
from ..inverter.control.export_stop import StoredStop
from ..inverter.control.journaled_session import JournaledSession
from ..inverter.control.session import Session
from ..inverter.errors import InverterError, PowerCutError
from ..inverter.model.controls import Access
from ..inverter.model.points import Point
from . import repairs
from .executor import CommandExecutor
from .flash import WRITES_OF_A_CHANGE, is_flash_scarce, is_flash_spent
from .journal import Journal
from .limits import async_number
from .request import Rank, Request

MOST_BACKGROUND_STOPS = 4
"""How often in a day a background strategy may have the limit set."""
_LIMIT_KEY = "export_limit_in_force"
_OWNERS_LIMIT = "owners_limit"
_CHECK_SECONDS = 60
_PAUSE_AFTER_COMMAND = 1


class StoredExportStop:
    """Works under the controller's lock, and keeps the journal ahead of the bus."""

    def __init__(
        self,
        coordinator: InverterCoordinator,
        method: StoredStop | None,
        journal: Journal,
        executor: CommandExecutor,
    ) -> None:
        """With no method, it only undoes what was set before a firmware update."""
        self.is_set = False
        """The limit was zero when it was last read."""
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._inverter = coordinator.inverter
        self._method = method
        self._journal = journal
        self._executor = executor
        self._check_at = 0.0
        self._inverter.after_set.append(self._async_keep_setting)
        self._show_owners_limit()

    @property
    def background_stops_left(self) -> int:
        """How often a background strategy may still have the limit set today."""
        if is_flash_scarce(self._inverter):
            return 0
        today = self._inverter.setup.now().date()
        return MOST_BACKGROUND_STOPS - self._journal.background_stops.today(today)

    @property
    def is_due(self) -> bool:
        """Whether it is time to see that the limit is still zero."""
        return time.monotonic() >= self._check_at

    def may_write(self, request: Request) -> bool:
        """Tell whether today's flash budget has room to set the limit and undo that."""
        if request.rank is Rank.BACKGROUND:
            return self.background_stops_left > 0
        return not is_flash_spent(self._inverter, planned_writes=WRITES_OF_A_CHANGE)

    async def async_apply(self, request: Request) -> None:
        """Make the limit zero if the budget allows, or raise `InverterError`."""
        if (method := self._method) is None:
            return
        journal = self._journal
        async with self._inverter.session(Access.STANDARD) as session:
            await self._inverter.confirm_identity(session)
            if await async_number(self._inverter, session, "power_cut"):
                raise PowerCutError
            journaled = self._journaled(session)
            await journaled.save_note(
                _OWNERS_LIMIT, await method.owners_limit(journaled)
            )
            self._show_owners_limit()
            self.is_set = await method.is_set(journaled)
        if not self.is_set and self.may_write(request):
            if request.rank is Rank.BACKGROUND:
                journal.background_stops.count(self._inverter.setup.now().date())
            await self._async_suspend_command()
            async with self._inverter.session(Access.STANDARD) as session:
                await method.apply(self._journaled(session))
            self.is_set = True
            # A running command may have been given the limit as it was.
            self._executor.renew_now()
        self._check_at = time.monotonic() + _CHECK_SECONDS
        repairs.async_clear_limit_not_restored(self._hass, self._entry)

    async def async_release(self) -> InverterError | None:
        """Put the owner's limit back, and return what kept it from that."""
        journal = self._journal
        self.is_set = False
        self._check_at = 0.0
        await journal.async_try_save()
        try:
            if journal.export_undo.overrides:
                await self._async_restore()
        except InverterError as error:
            LOGGER.debug("%s: cannot restore export yet: %s", self._entry.title, error)
            return error
        finally:
            if journal.export_undo.overrides:
                repairs.async_raise_limit_not_restored(
                    self._hass, self._entry, journal.export_undo
                )
        journal.export_undo.notes.clear()
        self._show_owners_limit()
        await journal.async_try_save()
        repairs.async_clear_limit_not_restored(self._hass, self._entry)
        return None

    async def _async_restore(self) -> None:
        journal = self._journal
        await self._async_suspend_command()
        async with self._inverter.session(Access.STANDARD) as session:
            journaled = JournaledSession(
                session, journal.export_undo, journal.async_try_save
            )
            await (
                self._method.release(journaled) if self._method else journaled.restore()
            )
        self._executor.renew_now()

    async def _async_suspend_command(self) -> None:
        """End a command that is in the way. It stays active, and so is given again."""
        if self._method and self._method.blocked_by_command and self._journal.has_undo:
            if failure := await self._executor.async_suspend():
                raise failure
            await asyncio.sleep(_PAUSE_AFTER_COMMAND)

    async def _async_keep_setting(self, session: Session, point: Point) -> None:
        method = self._method
        undo = self._journal.export_undo
        if method and undo and point.key in method.keys:
            journaled = JournaledSession(session, undo, self._journal.async_try_save)
            await method.keep_setting(journaled, point.key)
            self._check_at = 0.0

    def _journaled(self, session: Session) -> JournaledSession:
        journal = self._journal
        return JournaledSession(session, journal.export_undo, journal.async_save)

    def _show_owners_limit(self) -> None:
        """Keep planners and the export monitor from taking our zero for the owner's."""
        notes = self._journal.export_undo.notes
        if _OWNERS_LIMIT in notes:
            limit = notes[_OWNERS_LIMIT]
            is_number = isinstance(limit, int | float)
            self._inverter.pin(_LIMIT_KEY, limit if is_number else None)
        else:
            self._inverter.unpin(_LIMIT_KEY)
