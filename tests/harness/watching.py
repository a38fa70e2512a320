"""See what happens over time."""

import asyncio
from datetime import datetime
from inspect import isawaitable
import time

from homeassistant.core import callback
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util import dt as dt_util

from .steps import at


async def until(awaited, day=12, *, within=None):
    """Wait for a datetime, a local time of day such as "12:30", or a condition.

    A condition is a function or a coroutine function. It must hold `within` seconds.
    """
    if not callable(awaited):
        moment = awaited if isinstance(awaited, datetime) else at(awaited, day)
        await asyncio.sleep((moment - dt_util.utcnow()).total_seconds())
        return
    deadline = time.monotonic() + within
    while not (await found if isawaitable(found := awaited()) else found):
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
