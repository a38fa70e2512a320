"""The file in which a site, and the strategies that work on it, keep their state."""

from collections.abc import Callable
from typing import Any, Protocol

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..storage import InverterStore, RevocationCheck

# The file keeps the name under which it was released.
_SUBJECT = "optimizer"
_VERSION = 1
# 1.2 added parts that may be missing, so 1.1 needs no migration.
_MINOR_VERSION = 2
_SAVE_DELAY = 900


class StoredPart(Protocol):
    """Something that is kept over a restart."""

    def as_stored(self) -> Any:
        """Return plain JSON."""

    def restore(self, stored: Any) -> None:
        """Read what `as_stored` returned."""


class SiteStore:
    """One inverter's file. A damaged part starts afresh, and the others are kept."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._store = InverterStore(hass, entry, _SUBJECT, _VERSION, _MINOR_VERSION)
        self._readers: list[Callable[[dict[str, Any]], None]] = []
        self._writers: list[Callable[[], dict[str, Any]]] = []
        self._is_save_pending = False

    @property
    def may_resume(self) -> bool:
        """Whether what was loaded is the last word. If not, it may have been ended."""
        return self._store.may_resume

    def add_revocation_check(self, check: RevocationCheck) -> None:
        """Keep the next start from resuming, if an ending cannot be saved."""
        self._store.revocation_checks.append(check)

    def add_part(self, key: str, part: StoredPart) -> None:
        """Keep a part under a key, which an older file may lack. Do so before load."""

        def read(stored: dict[str, Any]) -> None:
            if key in stored:
                part.restore(stored[key])

        self._readers.append(read)
        self._writers.append(lambda: {key: part.as_stored()})

    def add_top_level_part(self, part: StoredPart) -> None:
        """Keep a part whose own keys stand at the top level of the file."""
        self._readers.append(part.restore)
        self._writers.append(part.as_stored)

    async def async_load(self) -> None:
        """Read what an earlier run left."""
        await self._store.async_load_parts(self._readers)

    async def async_save(self) -> None:
        """Save now."""
        await self._store.async_save(self._snapshot())

    @callback
    def async_schedule_save(self, *, at_once: bool = False) -> None:
        """Make sure that the state will be saved, at unload at the latest."""
        if at_once or not self._is_save_pending:
            self._is_save_pending = True
            self._store.async_delay_save(self._snapshot, 0 if at_once else _SAVE_DELAY)

    async def async_flush(self) -> None:
        """Do a scheduled save now."""
        if self._is_save_pending:
            await self.async_save()

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _snapshot(self) -> dict[str, Any]:
        self._is_save_pending = False
        return {key: part for write in self._writers for key, part in write().items()}
