"""See what happens over time."""

import asyncio
import time

from homeassistant.core import callback
from homeassistant.helpers.event import async_track_state_change_event


async def until(condition, within):
    """Wait until `condition()` holds, and fail after `within` seconds."""
    deadline = time.monotonic() + within
    while not condition():
        assert time.monotonic() < deadline, f"not within {within} s"
        await asyncio.sleep(min(within / 100, 0.5))


def history(site, key):
    """Return a list that collects each state that an entity takes from now on."""
    states = []

    @callback
    def note(event):
        if state := event.data["new_state"]:
            try:
                states.append(float(state.state))
            except ValueError:
                states.append(state.state)

    async_track_state_change_event(site.hass, site.entity_id(key), note)
    return states


def numbers_in(states):
    return [state for state in states if isinstance(state, float)]
