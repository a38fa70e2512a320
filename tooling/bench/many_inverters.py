"""Many Solis units at once, and every other model at its fastest."""

import asyncio

from simulator.makes import MODELS

from .rig import SETTLING, add_inverters, plan_of, running, serving, steady, watch
from .table import milliseconds, percent, seconds, table

_UNITS_ON_BUS = 3
_BUS_COUNTS = (1, 10)
# By default, long enough for every slow block to come round.
_FLEET_DURATIONS = 1.5


async def fleet(duration: float) -> str:
    """Run one Home Assistant for each number of buses, all at the same time."""
    rows = await asyncio.gather(*(_fleet_row(n, duration) for n in _BUS_COUNTS))
    head = (
        "Units",
        "Buses",
        "Connections",
        "Mean interval",
        "Longest interval",
        "Share of a core",
        "Per unit",
    )
    return table("Many Solis units, default options", head, rows)


async def _fleet_row(bus_count: int, duration: float) -> list[object]:
    lines = [
        [steady("solis-s5", unit_id + 1, number) for unit_id in range(_UNITS_ON_BUS)]
        for number in range(bus_count)
    ]
    async with serving(*lines) as buses, running() as home:
        entries = await asyncio.gather(*(add_inverters(home, bus) for bus in buses))
        live = [
            [read for entry_id in line for read in (await plan_of(home, entry_id)).live]
            for line in entries
        ]
        await asyncio.sleep(SETTLING)
        closed = sum(bus.connections_made - len(bus.clients) for bus in buses)
        window = await watch(home, _FLEET_DURATIONS * duration)
    traces = [(window.on(bus), reads) for bus, reads in zip(buses, live, strict=True)]
    units = bus_count * _UNITS_ON_BUS
    return [
        units,
        bus_count,
        sum(bus.connections_made for bus in buses) - closed,
        seconds(max(trace.mean_interval(reads) for trace, reads in traces)),
        seconds(max(trace.greatest_age(reads) for trace, reads in traces)),
        percent(window.load),
        percent(window.load / units, 3),
    ]


async def models(duration: float) -> str:
    """Poll every simulated model at `scan_interval` 1, each on a bus of its own."""
    lines = [[steady(name, number=number)] for number, name in enumerate(MODELS)]
    async with serving(*lines) as buses, running() as home:
        entries = await asyncio.gather(
            *(add_inverters(home, bus, scan_interval=1) for bus in buses)
        )
        plans = [await plan_of(home, entry_id) for (entry_id,) in entries]
        window = await watch(home, duration)
    rows = [
        (
            f"`{name}`",
            len(plan.live),
            milliseconds(plan.gap),
            seconds(window.on(bus).wire_limit(plan.live, plan.gap)),
            seconds(window.on(bus).mean_interval(plan.live)),
        )
        for name, bus, plan in zip(MODELS, buses, plans, strict=True)
    ]
    head = ("Model", "Live requests", "Gap", "Wire limit", "Mean interval")
    return table("Every model, `scan_interval` 1", head, rows)
