"""The file that holds an inverter's memory."""

from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from .inverter.memory import Memory
from .issues import async_clear_issue, async_raise_issue
from .storage import InverterStore
from .stored_types import check_types

_VERSION = 1
# 1.2 and 1.3 added keys that may be missing, so 1.1 needs no migration.
_MINOR_VERSION = 3
_MEMORY_DAMAGED = "memory_damaged"
_STORED_COMMAND = "has_stored_command"
_RELEASED_PARTS = ("samples", "totals", "holes", "cuts", "learned", "flash_writes")
_SAVE_DELAY = 300
# Integrated energy exists nowhere else, so a crash may lose only a little of it.
_SAVE_DELAY_WITH_TOTALS = 60
# After a crash a total falls back to what was saved. The recorder would take a fall
# of a tenth for a reset, and count the whole total again.
_LARGEST_UNSAVED_SHARE = 0.05


class MemoryStore:
    """One inverter's memory, saved now and then and at shutdown."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self.memory = Memory()
        self.has_stored_command = False
        """The journal records a command that does not expire."""
        self._hass = hass
        self._entry = entry
        self._store = InverterStore(hass, entry, "memory", _VERSION, _MINOR_VERSION)
        self._pending = False
        self._saved_totals: dict[str, float] = {}
        self._saved_samples = 0

    async def async_load(self) -> None:
        """Read all that can be read of an earlier run's file."""
        parts = (partial(self._load_part, name) for name in self.memory.as_dict())
        await self._store.async_load_parts([self._load_mark, *parts])
        self._mark_as_saved()
        if self._store.is_damaged:
            await self.async_save()
            async_raise_issue(
                self._hass, self._entry, _MEMORY_DAMAGED, {}, persistent=True
            )

    async def async_mark_stored_command(self, *, stored: bool) -> None:
        """Save whether the journal records a command that does not expire."""
        if stored != self.has_stored_command:
            self.has_stored_command = stored
            await self.async_save()

    @callback
    def async_schedule_save(self, *, at_once: bool = False) -> None:
        """Make sure that the memory as it is now will be saved."""
        totals = self.memory.totals
        # Without a sample on disk, any first reading after a crash would be believed.
        at_once |= len(self.memory.samples) > self._saved_samples
        if at_once or any(
            total - self._saved_totals.get(key, 0) > _LARGEST_UNSAVED_SHARE * total
            for key, total in totals.items()
        ):
            self._store.async_delay_save(self._snapshot)
        elif not self._pending:
            delay = _SAVE_DELAY_WITH_TOTALS if totals else _SAVE_DELAY
            self._store.async_delay_save(self._snapshot, delay)
        self._pending = True

    async def async_save(self) -> None:
        """Save now."""
        await self._store.async_save(self._snapshot())

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()
        async_clear_issue(self._hass, self._entry, _MEMORY_DAMAGED)

    def _load_mark(self, stored: dict[str, Any]) -> None:
        self.has_stored_command = bool(stored.get(_STORED_COMMAND))

    def _load_part(self, name: str, stored: dict[str, Any]) -> None:
        # A file of the first release lacks the parts that were added since.
        if name in stored or name in _RELEASED_PARTS:
            memory = Memory.from_dict(self.memory.as_dict() | {name: stored[name]})
            check_types(memory)
            self.memory = memory

    def _snapshot(self) -> dict[str, Any]:
        self._mark_as_saved()
        mark = {_STORED_COMMAND: True} if self.has_stored_command else {}
        return self.memory.as_dict() | mark

    def _mark_as_saved(self) -> None:
        self._pending = False
        self._saved_totals = dict(self.memory.totals)
        self._saved_samples = len(self.memory.samples)
