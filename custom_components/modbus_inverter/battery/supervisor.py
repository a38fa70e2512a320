"""Background task that renews, monitors and ends the active command."""

import asyncio
from contextlib import suppress

from homeassistant.core import CALLBACK_TYPE, HassJob, callback

from ..background import Background
from ..const import LOGGER
from .controller import BatteryController
from .events import Reason
from .export_monitor import EXPORT_KEYS
from .monitor import MONITORED_KEYS

_RETRY_AFTER_ERROR = 5.0
# Home Assistant gives its shutdown jobs 20 s.
_SHUTDOWN_TIMEOUT = 18
_UNLOAD_TIMEOUT = 45


class BatterySupervisor:
    """Calls the controller on a timer, at each new reading, and at a stop."""

    def __init__(self, controller: BatteryController) -> None:
        self._controller = controller
        self._coordinator = coordinator = controller.coordinator
        self._hass, self._entry = coordinator.hass, coordinator.config_entry
        self._background = Background(self._hass, self._entry, "battery command")
        self._polling: list[CALLBACK_TYPE] = []

    @callback
    def async_start(self) -> None:
        """Take up what the journal holds, and whatever comes later."""
        wake, on_unload = self._background.wake, self._entry.async_on_unload
        on_unload(self._controller.async_subscribe(lambda _event: wake.set()))
        on_unload(self._hass.async_add_shutdown_job(HassJob(self._async_shut_down)))
        self._background.async_start(self._async_run())

    async def async_unload(self) -> None:
        """Undo the command. What fails stays in the journal for the next start."""
        await self._async_stop_task()
        with suppress(TimeoutError):
            async with asyncio.timeout(_UNLOAD_TIMEOUT):
                if self._entry.disabled_by:
                    await self._controller.async_stop(Reason.UNLOADED)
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

    async def _async_run(self) -> None:
        while True:
            try:
                delay = await self._controller.async_check()
            except Exception:
                # The loop must survive any error, because it is what ends commands.
                LOGGER.exception("Error while checking the battery command")
                delay = _RETRY_AFTER_ERROR
            self._background.wake.clear()
            self._async_keep_polled(wanted=delay is not None)
            await self._background.async_sleep(delay)

    @callback
    def _async_keep_polled(self, *, wanted: bool) -> None:
        """Poll the readings that judge a command only while there is one."""
        if wanted and not self._polling:
            keys = {
                *MONITORED_KEYS,
                *EXPORT_KEYS,
                *self._controller.driver.monitored_keys,
            }
            listen = self._coordinator.async_add_listener
            self._polling = [listen(self._background.wake.set, key) for key in keys]
        while self._polling and not wanted:
            self._polling.pop()()
