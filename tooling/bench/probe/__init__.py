"""An integration for the benchmark's Home Assistant. It times the event loop."""

import asyncio
import gc
import threading
import time
from typing import Any
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)

DOMAIN = "probe"


class _StepTimer:
    """Finds the longest step of the event loop, in seconds of its thread's CPU."""

    def __init__(self) -> None:
        self.longest = 0.0
        self._collecting = 0.0
        self._thread = threading.get_ident()

    def start(self) -> None:
        """Time every callback from now on."""
        run = asyncio.Handle._run

        def timed(handle: asyncio.Handle) -> None:
            self._collecting = 0
            started = time.thread_time()
            run(handle)
            seconds = time.thread_time() - started - self._collecting
            self.longest = max(self.longest, seconds)

        patch.object(asyncio.Handle, "_run", timed).start()
        gc.callbacks.append(self._on_collection)

    def _on_collection(self, phase: str, _info: dict[str, Any]) -> None:
        # A collection walks all of Home Assistant's objects, in any step.
        if threading.get_ident() == self._thread:
            self._collecting += time.thread_time() * (-1 if phase == "start" else 1)


async def async_setup_entry(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Offer `longest_step`, since its last call, and `set_options`, with no form."""
    timer = _StepTimer()
    timer.start()

    @callback
    def longest_step(_call: ServiceCall) -> ServiceResponse:
        seconds = timer.longest
        timer.longest = 0
        return {"seconds": seconds}

    hass.services.async_register(
        DOMAIN, "longest_step", longest_step, supports_response=SupportsResponse.ONLY
    )

    async def set_options(call: ServiceCall) -> None:
        other = hass.config_entries.async_get_known_entry(call.data["entry_id"])
        hass.config_entries.async_update_entry(other, options=call.data["options"])
        await hass.config_entries.async_reload(other.entry_id)

    hass.services.async_register(DOMAIN, "set_options", set_options)
    return True
