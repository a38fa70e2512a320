"""An inverter's files on disk, and what happens when one cannot be read or saved."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from copy import deepcopy
from pathlib import Path
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, UnsupportedStorageVersionError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import STORAGE_DIR, Store
from homeassistant.util import slugify
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN, LOGGER
from .entry_data import stable_id
from .issues import async_clear_issue, async_raise_issue

DAMAGE = (LookupError, TypeError, ValueError, AttributeError, ArithmeticError)
"""What reading a damaged record can raise."""
_RETRY_SECONDS = 20
_SAVE_FAILED = "save_failed"
# The stores whose last save failed, by key. They outlive a reload of their entry.
_FAILING: HassKey[dict[str, InverterStore]] = HassKey(f"{DOMAIN}_failing_stores")

type Content = dict[str, Any]
type RevocationCheck = Callable[[Content, Content], bool]
"""Tells whether the saved content would bring back what the unsaved one has ended."""


class InverterStore(Store[Content]):
    """One file of one inverter. Its name survives removing and adding the inverter.

    A save that fails is repeated until it works. A file that is newer than this
    release, or that cannot be opened, is never overwritten.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        subject: str,
        version: int,
        minor_version: int = 1,
    ) -> None:
        self._prefix = f"{DOMAIN}.{slugify(stable_id(entry))}."
        super().__init__(
            hass,
            version,
            self._prefix + subject,
            atomic_writes=True,
            minor_version=minor_version,
        )
        self.is_damaged = False
        self.is_protected = False
        """The file is newer or cannot be opened, so nothing is saved."""
        self.saved: Content | None = None
        """What the file holds, as far as that is known."""
        self.revocation_checks: list[RevocationCheck] = []
        self._entry = entry
        self._issue_key = f"file_protected_{subject}"
        self._outdated_key = f"{self.key}.outdated"
        self._was_outdated = False
        self._is_set_aside = False
        self._failing = hass.data.setdefault(_FAILING, {})
        self._latest: Callable[[], Content] = dict

    @property
    def may_resume(self) -> bool:
        """Whether what was loaded is the last word. If not, it may have been ended."""
        return not (self.is_protected or self._was_outdated)

    async def async_load_parts(
        self, parts: Iterable[Callable[[Content], object]]
    ) -> bool:
        """Pass the content to each of `parts`, and tell whether there was a file.

        If a part fails, the others still load, and the file is kept as `.damaged`.
        """
        aside = f"{self.key}.damaged"
        async_clear_issue(self.hass, self._entry, self._issue_key)
        try:
            stored = await self._async_read()
        except UnsupportedStorageVersionError:
            self._async_protect("file_newer")
        except (HomeAssistantError, OSError) as error:
            LOGGER.error("Cannot read %s: %s", self.key, error)
            self._async_protect("file_unreadable")
        except (*DAMAGE, NotImplementedError):
            # The frame around the content is broken, so only the file can be kept.
            self.is_damaged = True
            await self._async_rename(aside)
        else:
            if stored is None:
                return False
            for part in parts:
                try:
                    part(stored)
                except (*DAMAGE, OSError):
                    # The system's calendar raises `OSError` for a time out of range.
                    self.is_damaged = True
            if self.is_damaged and not self.is_protected:
                with suppress(OSError):
                    await Store[Any](self.hass, self.version, aside).async_save(stored)
        if self.is_damaged:
            LOGGER.warning("A stored file is damaged. It is kept as %s", aside)
        return True

    @override
    async def async_save(self, data: Content) -> None:
        """Save now."""
        self._latest = lambda: data
        await super().async_save(data)

    async def async_save_if_changed(self, data: Content) -> bool:
        """Save now unless the file has this content, and tell whether it then has."""
        if data != self.saved or self.key in self._failing:
            await self.async_save(data)
        return data == self.saved and not self.is_protected

    @callback
    @override
    def async_delay_save(
        self, data_func: Callable[[], Content], delay: float = 0
    ) -> None:
        """Save after a delay, or at the next retry."""
        self._latest = data_func
        if self.key not in self._failing:
            super().async_delay_save(data_func, delay)

    @override
    async def async_remove(self) -> None:
        """Delete the file, unless it is protected."""
        if failing := self._failing.get(self.key):
            failing.make_read_only()
        self._async_stop_failing()
        async_clear_issue(self.hass, self._entry, self._issue_key)
        if not self.is_protected:
            await super().async_remove()
            await self._async_remove_outdated()

    def _migrate(self, minor_version: int, stored: Content) -> Content:
        """Return the content of an earlier minor version in the present form."""
        return stored

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: Content
    ) -> Content:
        if old_major_version != self.version:
            raise NotImplementedError
        if old_minor_version > self.minor_version:
            self._async_protect("file_newer")
            return old_data
        return self._migrate(old_minor_version, old_data)

    @override
    async def _async_write_data(self, data: dict[str, Any]) -> None:
        if "data_func" in data:
            data["data"] = data.pop("data_func")()
        content = data["data"]
        try:
            await super()._async_write_data(data)
        except (HomeAssistantError, OSError) as error:
            await self._async_handle_failure(content, error)
            return
        self.saved = content
        self._async_stop_failing()
        if self._is_set_aside:
            await self._async_remove_outdated()

    async def _async_read(self) -> Content | None:
        if earlier := self._failing.get(self.key):
            # The entry has been reloaded, and the file is behind what it knew.
            earlier.make_read_only()
            self.saved = earlier.saved
            self._is_set_aside = earlier._is_set_aside
            content = deepcopy(earlier._latest())
            await self.async_save(deepcopy(content))
            return content
        if (stored := await self.async_load()) is not None:
            self.saved = stored
            return stored
        outdated = Store[Content](
            self.hass,
            self.version,
            self._outdated_key,
            minor_version=self.minor_version,
            read_only=True,
        )
        stored = await outdated.async_load()
        self._was_outdated = self._is_set_aside = stored is not None
        return stored

    async def _async_handle_failure(self, content: Content, error: Exception) -> None:
        if self.key not in self._failing:
            LOGGER.error("Cannot save %s, and will keep trying: %s", self.key, error)
        self._failing[self.key] = self
        async_raise_issue(
            self.hass, self._entry, _SAVE_FAILED, {}, severity=ir.IssueSeverity.ERROR
        )
        if not self.hass.is_stopping:
            super().async_delay_save(self._latest_content, _RETRY_SECONDS)
        if self._is_set_aside or self.saved is None:
            return
        with suppress(*DAMAGE):
            if any(check(self.saved, content) for check in self.revocation_checks):
                # A rename needs no free space, and tells the next start not to resume.
                self._is_set_aside = await self._async_rename(self._outdated_key)

    def _latest_content(self) -> Content:
        return self._latest()

    @callback
    def _async_stop_failing(self) -> None:
        if self._failing.pop(self.key, None) and not any(
            key.startswith(self._prefix) for key in self._failing
        ):
            async_clear_issue(self.hass, self._entry, _SAVE_FAILED)

    @callback
    def _async_protect(self, text_key: str) -> None:
        self.is_protected = True
        self.make_read_only()
        async_raise_issue(
            self.hass,
            self._entry,
            self._issue_key,
            {"file": self.key},
            severity=ir.IssueSeverity.ERROR,
            text_key=text_key,
        )

    async def _async_rename(self, key: str) -> bool:
        path = Path(self.path)
        try:
            await self.hass.async_add_executor_job(path.replace, path.with_name(key))
        except OSError:
            return False
        return True

    async def _async_remove_outdated(self) -> None:
        self._is_set_aside = False
        path = Path(self.hass.config.path(STORAGE_DIR, self._outdated_key))
        with suppress(OSError):
            await self.hass.async_add_executor_job(path.unlink)
