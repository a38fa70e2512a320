"""The tasks of an entry: loops that can be woken, and work that must not be cut."""

import asyncio
from collections.abc import Awaitable, Callable, Coroutine
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from .const import LOGGER
from .inverter.errors import InverterError

_RETRY_AFTER_ERROR = 5.0


class Background:
    """Repeats a step, and survives any error in it.

    The step returns the seconds until the next one, or None to wait for `wake`.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        name: str,
        step: Callable[[], Awaitable[float | None]],
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._name = f"{entry.title} {name}"
        self._step = step
        self._woken = asyncio.Event()
        self._task: asyncio.Task[None] | None = None

    @callback
    def wake(self) -> None:
        """Run the next step now, or as soon as the present one is over."""
        self._woken.set()

    @callback
    def async_start(self) -> None:
        """Run the loop."""
        self._task = self._entry.async_create_background_task(
            self._hass, self._async_run(), self._name
        )

    async def async_stop(self) -> None:
        """Cancel the loop, and wait until it has ended."""
        if task := self._task:
            self._task = None
            task.cancel()
            await asyncio.wait([task])

    async def _async_run(self) -> None:
        is_failing = False
        while True:
            self._woken.clear()
            try:
                seconds = await self._step()
            except Exception, asyncio.CancelledError:
                if is_being_cancelled():
                    raise
                if not is_failing:
                    LOGGER.exception("Error in the task %s. It goes on", self._name)
                is_failing = True
                await asyncio.sleep(_RETRY_AFTER_ERROR)
            else:
                is_failing = False
                await self._async_sleep(seconds)

    async def _async_sleep(self, seconds: float | None) -> None:
        if self._woken.is_set() or (seconds is not None and seconds <= 0):
            # The step may never have waited, and must not block the event loop.
            await asyncio.sleep(0)
        elif seconds is None:
            await self._woken.wait()
        else:
            timer = self._hass.loop.call_later(seconds, self.wake)
            try:
                await self._woken.wait()
            finally:
                timer.cancel()


def is_being_cancelled() -> bool:
    """Tell a cancellation of this task from a `CancelledError` that a callee raised."""
    task = asyncio.current_task()
    return task is not None and task.cancelling() > 0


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
