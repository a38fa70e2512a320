"""Keep an inverter's memory on disk."""

from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store
from homeassistant.util import slugify

from .const import DOMAIN
from .entry_data import stable_id
from .inverter.memory import Memory

_VERSION = 1
_SAVE_DELAY = 300
# Integrated energy exists nowhere else, so a crash may lose only a little of it.
_SAVE_DELAY_WITH_TOTALS = 60
# After a crash a total falls back to what was saved. The recorder would take a fall
# of a tenth for a reset, and count the whole total again.
_LARGEST_UNSAVED_SHARE = 0.05


def storage_key(entry: ConfigEntry, subject: str) -> str:
    """Name a file of this inverter. The name survives removing and adding it."""
    return f"{DOMAIN}.{slugify(stable_id(entry))}.{subject}"


class MemoryStore:
    """One inverter's memory, saved now and then and at shutdown."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self.memory = Memory()
        self._store = Store[dict[str, Any]](
            hass, _VERSION, storage_key(entry, "memory"), atomic_writes=True
        )
        self._pending = False
        self._saved_totals: dict[str, float] = {}
        self._saved_samples = 0

    async def async_load(self) -> None:
        """Read what an earlier run left."""
        if stored := await self._store.async_load():
            self.memory = Memory.from_dict(stored)
            self._note_saved()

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

    def _snapshot(self) -> dict[str, Any]:
        self._note_saved()
        return self.memory.as_dict()

    def _note_saved(self) -> None:
        self._pending = False
        self._saved_totals = dict(self.memory.totals)
        self._saved_samples = len(self.memory.samples)
