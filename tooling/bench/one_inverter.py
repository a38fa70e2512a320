"""One Solis at its fastest, beside the YAML baseline, and a write while it polls."""

import asyncio
from dataclasses import replace
from statistics import mean
import time

from simulator.bus import Bus
from tooling.home_assistant import HomeAssistant

from . import baseline
from .rig import (
    SETTLING,
    add_inverters,
    plan_of,
    running,
    serving,
    steady,
    watch,
)
from .table import milliseconds, seconds, table
from .wire import Read, Trace, read_of

_MODEL = "solis-s5"
_NONE = "–"
_WRITES = 10
# By default, long enough for every setting to be read again.
_STEADY_DURATIONS = 3.5
_PACE_ROWS = (
    "Live values, mean interval",
    "Live values, longest interval",
    "Shortest pause after a reply",
    "Largest request",
    "CPU per refresh, steady values",
    "CPU per refresh, changing values",
    "Slow values, greatest age",
    "Settings, greatest age",
)


async def pace(duration: float) -> str:
    """Poll at `scan_interval` 1. The baseline runs meanwhile, on a bus of its own."""
    async with (
        serving([steady(_MODEL)], [steady(_MODEL)]) as (bus, their_bus),
        running() as home,
        running(baseline.configuration(their_bus)) as their_home,
    ):
        (entry_id,) = await add_inverters(home, bus, scan_interval=1)
        plan = await plan_of(home, entry_id)
        (ours, trace), (theirs, _) = await asyncio.gather(
            _measure(home, bus, plan.live, duration),
            _measure(their_home, their_bus, baseline.READS, duration),
        )
    ours += [seconds(trace.greatest_age(reads)) for reads in (plan.slow, plan.settings)]
    theirs += [_NONE, _NONE]
    return table(
        "One Solis, `scan_interval` 1",
        ("Measure", "Modbus Inverter", "YAML `modbus`"),
        zip(_PACE_ROWS, ours, theirs, strict=True),
    )


async def _measure(
    home: HomeAssistant, bus: Bus, live: list[Read], duration: float
) -> tuple[list[str], Trace]:
    """Watch a steady house, and then one whose powers wander."""
    await asyncio.sleep(SETTLING)
    first = await watch(home, _STEADY_DURATIONS * duration)
    house = bus.devices[0].house
    house.sun, house.consumption, house.always_day = None, None, True
    second = await watch(home, duration)
    trace = replace(first.on(bus), end=second.end)
    interval = trace.mean_interval(live)
    figures = [
        seconds(interval),
        seconds(trace.greatest_age(live)),
        milliseconds(trace.shortest_pause()),
        f"{trace.largest_read()} registers",
        *(milliseconds(part.load * interval, 1) for part in (first, second)),
    ]
    return figures, trace


async def write(_duration: float) -> str:
    """Change a setting again and again, each time at another point of the cycle."""
    async with serving([steady(_MODEL)]) as (bus,), running() as home:
        (entry_id,) = await add_inverters(home, bus, scan_interval=1)
        plan = await plan_of(home, entry_id)
        polls = {*plan.live, *plan.slow, *plan.settings}
        entity_id = (await home.api.entity_ids(entry_id))["max_charge_current"]
        ahead, turns, delays = [], [], []
        for number in range(_WRITES):
            await asyncio.sleep(1 + number / _WRITES)
            body = {"entity_id": entity_id, "value": 40 + number}
            called = time.monotonic()
            await home.api.post("services/number/set_value", body)
            since = [e for e in bus.log if (e.answered or e.asked) > called]
            own = next(e for e in since if read_of(e) not in polls)
            ahead.append(since.index(own))
            turns.append(own.asked - called)
            delays.append(next(e for e in since if not read_of(e)).asked - called)
    return table(
        f"A setting written during that polling, {_WRITES} times",
        ("Measure", "Mean", "Worst"),
        [
            ("Polling reads that go first", f"{mean(ahead):.1f}", max(ahead)),
            ("From the call to its own read of the setting", *_spread(turns)),
            ("From the call to the write", *_spread(delays)),
        ],
    )


def _spread(times: list[float]) -> tuple[str, str]:
    return seconds(mean(times)), seconds(max(times))
