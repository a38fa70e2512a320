"""Background task that renews, monitors and ends the active command."""

import asyncio
from contextlib import suppress

from homeassistant.core import CALLBACK_TYPE, HassJob, callback

from ..background import Background
from .controller import BatteryController
from .events import EndReason
from .export_monitor import EXPORT_KEYS
from .import_limit import IMPORT_KEYS
from .monitor import MONITORED_KEYS

# Home Assistant gives its shutdown jobs 20 s.
_SHUTDOWN_TIMEOUT = 18
_UNLOAD_TIMEOUT = 45


class BatterySupervisor:
    """Calls the controller on a timer, at each new reading, and at a stop."""

    def __init__(self, controller: BatteryController) -> None:
        self._controller = controller
        self._coordinator = coordinator = controller.coordinator
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._background = Background(
            self._hass, self._entry, "battery command", self._async_check
        )
        self._stop_polling: CALLBACK_TYPE | None = None

    @callback
    def async_start(self) -> None:
        """Take up what the journal holds, and whatever comes later."""
        on_unload = self._entry.async_on_unload
        on_unload(
            self._controller.async_subscribe(lambda _event: self._background.wake())
        )
        on_unload(self._hass.async_add_shutdown_job(HassJob(self._async_shut_down)))
        self._background.async_start()

    async def async_unload(self) -> None:
        """Undo the command. What fails stays in the journal for the next start."""
        await self._async_stop_task()
        with suppress(TimeoutError):
            async with asyncio.timeout(_UNLOAD_TIMEOUT):
                if self._entry.disabled_by:
                    await self._controller.async_stop(EndReason.UNLOADED)
                # A lease goes too: this unload may be the first step of a removal.
                await self._controller.async_suspend(keep_lease=False)

    async def _async_shut_down(self) -> None:
        """Undo a command that would not expire, because this stop may be for good."""
        await self._async_stop_task()
        with suppress(TimeoutError):
            async with asyncio.timeout(_SHUTDOWN_TIMEOUT):
                await self._controller.async_suspend(keep_lease=True)

    async def _async_stop_task(self) -> None:
        await self._background.async_stop()
        self._async_keep_polled(wanted=False)

    async def _async_check(self) -> float | None:
        seconds = await self._controller.async_check()
        self._async_keep_polled(wanted=seconds is not None)
        return seconds

    @callback
    def _async_keep_polled(self, *, wanted: bool) -> None:
        """Poll the readings that judge a command only while there is one."""
        if wanted and not self._stop_polling:
            keys = {
                *MONITORED_KEYS,
                *EXPORT_KEYS,
                *IMPORT_KEYS,
                *self._controller.driver.monitored_keys,
            }
            self._stop_polling = self._coordinator.async_listen_to_keys(
                self._background.wake, keys
            )
        elif self._stop_polling and not wanted:
            self._stop_polling()
            self._stop_polling = None
