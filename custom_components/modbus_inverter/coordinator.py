"""Poll one inverter, and tell each entity when its own value changes."""

import asyncio
from collections.abc import Iterable
from dataclasses import asdict
import logging
import time
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .background import Background
from .const import CONF_IDENTITY, LOGGER
from .entry_data import endpoint_of
from .inverter.device import Inverter
from .inverter.errors import InverterError
from .inverter.identity_check import IdentityChangedError
from .inverter.model.values import Value
from .memory_store import MemoryStore
from .messages import user_error

FLASH_WRITES = "flash_writes"
# A make may declare this flag. It is true once the stored identity is out of date.
_EQUIPMENT_CHANGED = "equipment_changed"
_FRESH_SECONDS = 15
_FIRST_RETRY = 1.0
_LAST_RETRY = 30.0


class InverterCoordinator(DataUpdateCoordinator[dict[str, Value]]):
    """Runs the poller on its own beat, which Home Assistant's whole seconds would skip.

    A listener with a key as its context hears only of changes to that key, and keeps
    that point polled. A listener with no context hears of every poll.
    """

    config_entry: ConfigEntry

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        inverter: Inverter,
        store: MemoryStore,
    ) -> None:
        super().__init__(hass, LOGGER, config_entry=entry, name=entry.title)
        self.inverter = inverter
        self.store = store
        self.data = inverter.values
        self.failure: InverterError | None = None
        """Why the last poll failed, if it did."""
        self.answered_at: float | None = None
        """The monotonic time of the last good poll, if there was one."""
        self._by_key: dict[str, list[CALLBACK_TYPE]] = {}
        self._wanted: set[str] = set()
        self._polled: set[str] = set()
        self._refused: set[str] = set()
        self._flash_writes = inverter.flash_writes_total
        self._retry_delay = 0.0
        self._retry_at = 0.0
        self._loss_logged = False
        self._background = Background(hass, entry, "polling", self._async_poll_if_due)
        inverter.on_change = self._async_on_change

    async def async_first_poll(self, keys: Iterable[str]) -> None:
        """Read these points. An inverter that is off does not hold up the start."""
        self._wanted = set(keys) | ({_EQUIPMENT_CHANGED} & self.inverter.points.keys())
        await self.async_refresh()
        inverter = self.inverter
        # These get no entity. They stay wanted, so that the poller tries them again.
        self._refused = {
            key for key, point in inverter.points.items() if inverter.is_refused(point)
        }

    @callback
    def async_start(self) -> None:
        """Poll from now on."""
        if _EQUIPMENT_CHANGED in self.inverter.points:
            self._async_watch_equipment()
        if not self.config_entry.pref_disable_polling:
            self._background.async_start()

    @override
    async def async_shutdown(self) -> None:
        """Stop polling, in the middle of a request if need be."""
        await self._background.async_stop()
        await super().async_shutdown()

    @override
    async def async_request_refresh(self) -> None:
        """Read everything, as `homeassistant.update_entity` asks."""
        self.inverter.make_all_due()
        await super().async_request_refresh()

    @override
    async def async_refresh(self) -> None:
        """Poll. A caller that is cancelled meanwhile does not count as a failure."""
        was_successful = self.last_update_success
        try:
            await super().async_refresh()
        except asyncio.CancelledError:
            # The base class would make every entity unavailable until the next poll.
            self.last_update_success = was_successful
            raise

    async def async_freshen(self) -> None:
        """Poll now if the scan interval is too long to catch a target in time."""
        stale = time.monotonic() - self.inverter.live_read_at > _FRESH_SECONDS
        unattended = self.config_entry.pref_disable_polling
        if stale and (unattended or not self.failure):
            self.inverter.make_live_due()
            await self.async_refresh()

    @callback
    @override
    def async_add_listener(
        self, update_callback: CALLBACK_TYPE, context: Any = None
    ) -> CALLBACK_TYPE:
        """Listen to one key, or to every poll."""
        if context is None:
            return super().async_add_listener(update_callback)
        listeners = self._by_key.setdefault(context, [])
        listeners.append(update_callback)
        if context in self.inverter.points:
            self._wanted.add(context)

        @callback
        def remove() -> None:
            listeners.remove(update_callback)
            if not listeners:
                self._wanted.discard(context)

        return remove

    @callback
    def async_keep_polled(self, keys: Iterable[str]) -> CALLBACK_TYPE:
        """Poll these points though their entities are disabled. Return how to stop."""
        return self.async_listen_to_keys(lambda: None, keys)

    @callback
    def async_listen_to_keys(
        self, listener: CALLBACK_TYPE, keys: Iterable[str]
    ) -> CALLBACK_TYPE:
        """Poll these points, and tell of each change. Return how to stop."""
        read = map(self.inverter.system_key, keys)
        removers = [self.async_add_listener(listener, key) for key in read]

        @callback
        def remove() -> None:
            while removers:
                removers.pop()()

        return remove

    @callback
    def async_notify(self, keys: Iterable[str]) -> None:
        """Call the listeners of these keys."""
        for key in keys:
            for listener in tuple(self._by_key.get(key, ())):
                listener()

    @override
    async def _async_update_data(self) -> dict[str, Value]:
        # A failed poll is not raised: each entity has its own availability, and the
        # base class would log an inverter's sleep as an error.
        if (wanted := self._wanted | self._refused) != self._polled:
            self._polled = wanted
            self.inverter.poll_only(wanted)
        try:
            await self.inverter.poll()
        except InverterError as error:
            self._async_lost(error)
        else:
            self._async_answered()
        return self.inverter.values

    async def _async_poll_if_due(self) -> float:
        due = self._retry_at if self.failure else self.inverter.next_poll_at
        if (delay := due - time.monotonic()) > 0:
            return delay
        await self.async_refresh()
        if not self.last_update_success:
            # A poll that crashed is due again at once, and must not spin.
            await asyncio.sleep(_LAST_RETRY)
        return 0

    @callback
    def _async_watch_equipment(self) -> None:
        """Reload, which detects the inverter again, when its equipment changes."""
        entry = self.config_entry
        matched = False

        @callback
        def check() -> None:
            nonlocal matched
            changed = self.inverter.values.get(_EQUIPMENT_CHANGED)
            if changed is False:
                matched = True
            # A flag that is true from the start would cause one reload after another.
            elif changed and matched:
                matched = False
                self.hass.config_entries.async_schedule_reload(entry.entry_id)

        check()
        entry.async_on_unload(self.async_add_listener(check, _EQUIPMENT_CHANGED))

    @callback
    def _async_on_change(self, keys: set[str]) -> None:
        self.async_notify(keys)
        if (total := self.inverter.flash_writes_total) != self._flash_writes:
            self._flash_writes = total
            self.async_notify([FLASH_WRITES])
            self.store.async_schedule_save(at_once=True)
        if not keys.isdisjoint(self.inverter.assumed):
            # A limit that cannot be read back is known nowhere else.
            self.store.async_schedule_save(at_once=True)
        # A write may have made blocks due.
        self._background.wake()

    @callback
    def _async_lost(self, error: InverterError) -> None:
        was_answering = self.failure is None
        self.failure = error
        self._retry_delay = min(2 * self._retry_delay or _FIRST_RETRY, _LAST_RETRY)
        self._retry_at = time.monotonic() + self._retry_delay
        if isinstance(error, IdentityChangedError):
            self._async_adopt(error)
        elif was_answering:
            self._log_loss(error)
            self.async_notify(list(self._by_key))

    def _log_loss(self, error: InverterError) -> None:
        self._loss_logged = not self.inverter.is_asleep(error)
        # An inverter that is missing from the start must show in the default log.
        level = logging.INFO if self.answered_at else logging.WARNING
        LOGGER.log(
            level if self._loss_logged else logging.DEBUG,
            "%s at %s is unavailable: %s",
            self.name,
            endpoint_of(self.config_entry.data),
            user_error(error),
        )

    @callback
    def _async_answered(self) -> None:
        self.answered_at = time.monotonic()
        self._retry_delay = 0.0
        if self.failure:
            self.failure = None
            level = logging.INFO if self._loss_logged else logging.DEBUG
            LOGGER.log(level, "%s is back", self.name)
            self.async_notify(list(self._by_key))
        self.store.async_schedule_save()
        if not self._refused.isdisjoint(self.inverter.values):
            self._refused.clear()
            self.hass.config_entries.async_schedule_reload(self.config_entry.entry_id)

    @callback
    def _async_adopt(self, change: IdentityChangedError) -> None:
        """Store the new capabilities. A running entry reloads to get their entities."""
        entry = self.config_entry
        self.inverter.forget_refusals()
        data = {**entry.data, CONF_IDENTITY: asdict(change.identity)}
        changed = self.hass.config_entries.async_update_entry(entry, data=data)
        if changed and not entry.setup_lock.locked():
            self.hass.config_entries.async_schedule_reload(entry.entry_id)
