"""The tasks of an entry: loops that can be woken, and work that must not be cut."""

import asyncio
from collections.abc import Coroutine
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from .inverter.errors import InverterError


class Background:
    """One loop, which sleeps until a time or until it is woken."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, name: str) -> None:
        self.wake = asyncio.Event()
        self._hass, self._entry, self._name = hass, entry, name
        self._task: asyncio.Task[None] | None = None

    @callback
    def async_start(self, loop: Coroutine[Any, Any, None]) -> None:
        """Run the loop."""
        self._task = self._entry.async_create_background_task(
            self._hass, loop, f"{self._entry.title} {self._name}"
        )

    async def async_stop(self) -> None:
        """Cancel the loop, and wait until it has ended."""
        if task := self._task:
            self._task = None
            task.cancel()
            await asyncio.wait([task])

    async def async_sleep(self, seconds: float | None) -> None:
        """Wait until `wake` is set, for this long at most. The loop clears it."""
        if seconds is None:
            await self.wake.wait()
            return
        timer = self._hass.loop.call_later(seconds, self.wake.set)
        try:
            await self.wake.wait()
        finally:
            timer.cancel()


async def async_run_whole(
    hass: HomeAssistant,
    entry: ConfigEntry,
    work: Coroutine[Any, Any, InverterError | None],
    name: str,
) -> None:
    """Run `work` to its end, and raise the error that it returns.

    An automation that restarts cancels its running action, but must not cancel this.
    """
    if error := await asyncio.shield(entry.async_create_task(hass, work, name)):
        raise error
