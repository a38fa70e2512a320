"""The standing requests, the active command and what it overwrote, on disk."""

import asyncio
from collections.abc import Awaitable, Callable
from copy import deepcopy
from datetime import datetime
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..inverter.control.undo import Override, Undo
from ..inverter.errors import InverterError
from ..storage import Content, InverterStore
from .active_command import ActiveCommand
from .priority import Requests
from .request import Request

_VERSION, _MINOR_VERSION = 1, 2


class _JournalStore(InverterStore):
    """The journal's file."""

    @override
    def _migrate(self, minor_version: int, stored: Content) -> Content:
        """Version 1.1 had no requests besides the active command, stored as `order`."""
        added: dict[str, Any] = {
            "requests": [],
            "waiting_since": {},
            "needs_release": False,
        }
        if minor_version == 1 and isinstance(order := stored.get("order"), dict):
            order["request"] = None
            asked = {"power": order.get("requested_power")}
            added["requests"] = [order | asked | {"then_hold": False, "held_at": None}]
        return added | stored


class Journal:
    """With no active command and something to undo, a command has yet to be undone."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self.requests = Requests()
        self.waiting_since: dict[str, datetime] = {}
        """When each named request with no duration began to wait."""
        self.active: ActiveCommand | None = None
        self.applied = False
        """The device has taken the whole active command."""
        self.needs_release = False
        """A write may have reached the device, even if the driver noted nothing."""
        self.undo = Undo()
        self.preferences: dict[str, float] = {}
        """The numbers that the select uses."""
        self.after_save: Callable[[], Awaitable[None]] | None = None
        self._store = _JournalStore(hass, entry, "journal", _VERSION, _MINOR_VERSION)
        # The store merges saves that overlap, and each must know its own outcome.
        self._saving = asyncio.Lock()

    @property
    def has_undo(self) -> bool:
        """Whether the device may hold something of ours."""
        return self.needs_release or bool(self.undo)

    @property
    def is_damaged(self) -> bool:
        """Whether a part of the file could not be read."""
        return self._store.is_damaged

    async def async_load(self) -> bool:
        """Read all that can be read of an earlier run's file. Tell if there was one."""
        parts = [self._load_undo, self._load_commands, self._load_preferences]
        found = await self._store.async_load_parts(parts)
        if self.is_damaged:
            # Resuming on a partial record would save our own values as the owner's.
            self.requests, self.active, self.applied = Requests(), None, False
            await self.async_try_save()
        return found

    async def async_save(self) -> None:
        """Put the journal on disk now, or raise."""
        if not await self.async_try_save():
            raise InverterError("journal_not_saved")

    async def async_try_save(self) -> bool:
        """Save, and tell whether it worked. A full disk must not stop an undo."""
        async with self._saving:
            content = {
                "requests": [request.as_dict() for request in self.requests],
                "waiting_since": {
                    name: since.isoformat()
                    for name, since in self.waiting_since.items()
                },
                "order": self.active.as_dict() if self.active else None,
                "applied": self.applied,
                "needs_release": self.needs_release,
                "undo": self.undo.as_dict(),
                "preferences": dict(self.preferences),
            }
            is_saved = await self._store.async_save_if_changed(content)
            if self.after_save:
                await self.after_save()
            return is_saved

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _load_undo(self, stored: dict[str, Any]) -> None:
        undo = deepcopy(stored["undo"])
        self.undo.notes = dict(undo.get("notes", {}))
        unreadable = "notes" not in undo
        for item in undo["overrides"]:
            try:
                self.undo.overrides.append(Override(**item))
            except TypeError:
                unreadable = True
        if unreadable:
            raise ValueError("incomplete undo record")

    def _load_commands(self, stored: dict[str, Any]) -> None:
        self.needs_release = stored["needs_release"]
        self.requests = Requests(map(Request.from_dict, stored["requests"]))
        self.waiting_since = {
            name: datetime.fromisoformat(since)
            for name, since in stored["waiting_since"].items()
        }
        order = stored["order"]
        self.active = ActiveCommand.from_dict(order) if order else None
        self.applied = stored["applied"]

    def _load_preferences(self, stored: dict[str, Any]) -> None:
        self.preferences = dict(stored["preferences"])
