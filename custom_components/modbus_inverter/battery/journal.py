"""The standing requests, the active command and what it overwrote, on disk."""

import asyncio
from collections.abc import Awaitable, Callable
from copy import deepcopy
from dataclasses import asdict
from datetime import datetime
from enum import Enum, auto

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..inverter.control.undo import Override, Undo
from ..inverter.errors import InverterError
from ..inverter.memory import FlashWrites
from ..storage import DAMAGE, Content
from ..stored_types import check_types
from .active_command import ActiveCommand
from .deadlines import Deadlines
from .journal_store import JournalStore
from .priority import Requests
from .request import Request

_REGISTER = range(0x10000)


class DeviceState(Enum):
    """How much of a command the device holds."""

    UNTOUCHED = auto()
    """Nothing. An active command is then one that a stop has suspended."""
    UNCERTAIN = auto()
    """A write may have reached it. With no active command, that is yet to be undone."""
    COMMANDED = auto()
    """The whole of the active command."""


class Journal:
    """What the battery's controller keeps over a restart."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self.requests = Requests()
        self.deadlines = Deadlines()
        self.waiting_since: dict[str, datetime] = {}
        """When each named request with no duration began to wait."""
        self.active: ActiveCommand | None = None
        self.device_state = DeviceState.UNTOUCHED
        self.undo = Undo()
        self.export_undo = Undo()
        """What a stored stop of export has overwritten. It outlasts each command."""
        self.background_stops = FlashWrites()
        """How often a background strategy has had such a stop set."""
        self.preferences: dict[str, float] = {}
        """The numbers that the select uses."""
        self.after_save: Callable[[], Awaitable[None]] | None = None
        self._store = JournalStore(hass, entry)
        # The store merges saves that overlap, and each must know its own outcome.
        self._saving = asyncio.Lock()

    @property
    def running(self) -> ActiveCommand | None:
        """The active command, if the device has taken the whole of it."""
        return self.active if self.device_state is DeviceState.COMMANDED else None

    @property
    def has_undo(self) -> bool:
        """Whether the device may hold something of ours."""
        return self.device_state is not DeviceState.UNTOUCHED or bool(self.undo)

    @property
    def is_all_undone(self) -> bool:
        """Whether the device holds neither a command of ours nor a stop of export."""
        return not (self.has_undo or self.export_undo)

    @property
    def is_damaged(self) -> bool:
        """Whether a part of the file could not be read."""
        return self._store.is_damaged

    def begin_undo(self) -> None:
        """Record that the device can no longer be relied on to hold the command."""
        if self.device_state is DeviceState.COMMANDED:
            self.device_state = DeviceState.UNCERTAIN

    async def async_load(self) -> bool:
        """Read all that can be read of an earlier run's file. Tell if there was one."""
        parts = [
            self._load_undo,
            self._load_export_stop,
            self._load_commands,
            self._load_preferences,
        ]
        found = await self._store.async_load_parts(parts)
        if self.is_damaged or not self._store.may_resume:
            # Resuming on a partial record would save our own values as the owner's.
            self.requests = Requests()
            self.active = None
            self.begin_undo()
            await self.async_try_save()
        return found

    async def async_save(self) -> None:
        """Put the journal on disk now, or raise."""
        if not await self.async_try_save():
            is_protected = self._store.is_protected
            raise InverterError(
                "journal_protected" if is_protected else "journal_not_saved"
            )

    async def async_try_save(self) -> bool:
        """Save, and tell whether it worked. A full disk must not stop an undo."""
        async with self._saving:
            self.deadlines.keep_only(self.requests.ends)
            content = self._as_stored()
            saved = self._store.saved or {}
            if (
                "saved_at" in saved
                and content | {"saved_at": saved["saved_at"]} == saved
            ):
                content = saved
            is_saved = await self._store.async_save_if_changed(content)
            if self.after_save:
                await self.after_save()
            return is_saved

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _as_stored(self) -> Content:
        return {
            "requests": [request.as_dict() for request in self.requests],
            "waiting_since": {
                name: since.isoformat() for name, since in self.waiting_since.items()
            },
            "order": self.active.as_stored() if self.active else None,
            "applied": self.device_state is DeviceState.COMMANDED,
            "needs_release": self.device_state is not DeviceState.UNTOUCHED,
            "undo": self.undo.as_dict(),
            "export_undo": self.export_undo.as_dict(),
            "background_stops": asdict(self.background_stops),
            "preferences": dict(self.preferences),
            "early_ends": self.deadlines.early_ends(),
            "saved_at": dt_util.utcnow().timestamp(),
        }

    def _load_undo(self, stored: Content) -> None:
        _read_into(self.undo, stored["undo"])

    def _load_export_stop(self, stored: Content) -> None:
        _read_into(self.export_undo, stored["export_undo"])
        stops = FlashWrites(**stored["background_stops"])
        check_types(stops)
        self.background_stops = stops

    def _load_commands(self, stored: Content) -> None:
        if stored["needs_release"] is not False:
            self.device_state = DeviceState.UNCERTAIN
        check_types([stored["applied"], stored["needs_release"]], list[bool])
        if stored["applied"]:
            self.device_state = DeviceState.COMMANDED
        requests = [Request.from_dict(item) for item in stored["requests"]]
        check_types(requests, list[Request])
        self.requests = Requests(requests)
        waiting_since = {
            name: datetime.fromisoformat(since)
            for name, since in stored["waiting_since"].items()
        }
        check_types(waiting_since, dict[str, datetime])
        self.waiting_since = waiting_since
        if (order := stored["order"]) is not None:
            self.active = ActiveCommand.from_stored(order)
            check_types(self.active)
        self.deadlines.restore(
            self.requests.ends, stored["early_ends"], float(stored["saved_at"])
        )

    def _load_preferences(self, stored: Content) -> None:
        check_types(stored["preferences"], dict[str, float])
        self.preferences = dict(stored["preferences"])


def _read_into(undo: Undo, stored: Content) -> None:
    """Take all that can be read of a record, and raise if that is not all of it."""
    stored = deepcopy(stored)
    is_whole = isinstance(stored.get("notes"), dict)
    if is_whole:
        undo.notes = stored["notes"]
    for item in stored["overrides"]:
        try:
            undo.overrides.append(_checked(Override(**item)))
        except DAMAGE:
            is_whole = False
    if not is_whole:
        raise ValueError("The undo record is incomplete")


def _checked(record: Override) -> Override:
    """Return a record that is safe to write back, or raise."""
    check_types(record)
    numbers = (record.address, record.mask, *record.original)
    lengths = {len(words) for words in record.ours}
    if lengths != {len(record.original)} or any(n not in _REGISTER for n in numbers):
        raise ValueError("An undo record does not fit its registers")
    return record
