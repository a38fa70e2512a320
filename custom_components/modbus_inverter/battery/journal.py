"""The running command and what it overwrote, on disk."""

import asyncio
from copy import deepcopy
from dataclasses import asdict, dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any, Self, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..inverter.control.command import Command, Mode
from ..inverter.control.undo import Undo
from ..inverter.errors import InverterError
from ..storage import storage_key

_VERSION = 1


class Origin(StrEnum):
    """Who gave a command."""

    ACTION = "action"
    SETPOINT = "setpoint"
    SELECT = "select"
    PLAN = "plan"


@dataclass(frozen=True)
class Order:
    """A command as the device gets it, and how it was asked for."""

    command: Command
    requested_power: int | None
    origin: Origin

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        until = self.command.until
        return asdict(self.command) | {
            "mode": str(self.command.mode),
            "until": until.isoformat() if until else None,
            "requested_power": self.requested_power,
            "origin": str(self.origin),
        }

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        until = datetime.fromisoformat(stored["until"]) if stored["until"] else None
        command = Command(
            Mode(stored["mode"]), stored["power"], stored["target_soc"], until
        )
        return cls(command, stored["requested_power"], Origin(stored["origin"]))


class _CheckedStore(Store[dict[str, Any]]):
    """Tells whether a save reached the disk. The base class only logs a failure."""

    written: dict[str, Any] | None = None

    @override
    async def _async_write_data(self, data: dict[str, Any]) -> None:
        content = data["data"]
        await super()._async_write_data(data)
        self.written = content


class Journal:
    """With no order and something to undo, a command has yet to be undone."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self.order: Order | None = None
        self.applied = False
        """The device has taken the whole order."""
        self.undo = Undo()
        self.preferences: dict[str, float] = {}
        """The numbers that the select uses."""
        key = storage_key(entry, "journal")
        self._store = _CheckedStore(hass, _VERSION, key, atomic_writes=True)
        # The store merges saves that overlap, and each must know its own outcome.
        self._saving = asyncio.Lock()

    async def async_load(self) -> None:
        """Read what an earlier run left."""
        if stored := await self._store.async_load():
            self.order = Order.from_dict(stored["order"]) if stored["order"] else None
            self.applied = stored["applied"]
            self.undo = Undo.from_dict(deepcopy(stored["undo"]))
            self.preferences = dict(stored["preferences"])

    async def async_save(self) -> None:
        """Put the journal on disk now, or raise."""
        if not await self.async_try_save():
            raise InverterError("journal_not_saved")

    async def async_try_save(self) -> bool:
        """Save, and tell whether it worked. A full disk must not stop an undo."""
        async with self._saving:
            content = {
                "order": self.order.as_dict() if self.order else None,
                "applied": self.applied,
                "undo": self.undo.as_dict(),
                "preferences": dict(self.preferences),
            }
            if content != self._store.written:
                await self._store.async_save(content)
            return content == self._store.written

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()
