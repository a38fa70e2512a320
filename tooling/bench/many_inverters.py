"""Many Solis units at once, and every other model at its fastest."""

import asyncio

from simulator.makes import MODELS

from .rig import SETTLING, add_inverters, plan_of, running, serving, steady, watch
from .table import milliseconds, percent, seconds, table

_UNITS_ON_BUS = 3
_BUS_COUNTS = (1, 10)


async def fleet(duration: float) -> str:
    """Add buses of three units, with the default options, to one Home Assistant."""
    lines = [
        [steady("solis-s5", unit_id + 1, number) for unit_id in range(_UNITS_ON_BUS)]
        for number in range(max(_BUS_COUNTS))
    ]
    async with serving(*lines) as buses, running() as home:
        await asyncio.sleep(SETTLING)
        idle = (await watch(home, duration / 3)).load
        rows: list[list[object]] = [[0, 0, "–", "–", "–", percent(idle), "–"]]
        entries: list[list[str]] = []
        for count in _BUS_COUNTS:
            added = buses[len(entries) : count]
            entries += await asyncio.gather(*(add_inverters(home, b) for b in added))
            live = [
                [read for e in line for read in (await plan_of(home, e)).live]
                for line in entries
            ]
            await asyncio.sleep(SETTLING)
            made = sum(bus.connections_made for bus in buses)
            open_before = sum(len(bus.clients) for bus in buses)
            window = await watch(home, duration)
            reopened = sum(bus.connections_made for bus in buses) - made
            traces = [
                (window.on(b), reads) for b, reads in zip(buses, live, strict=False)
            ]
            units = count * _UNITS_ON_BUS
            rows.append(
                [
                    units,
                    count,
                    open_before + reopened,
                    seconds(max(t.mean_interval(reads) for t, reads in traces)),
                    seconds(max(t.greatest_age(reads) for t, reads in traces)),
                    percent(window.load),
                    percent((window.load - idle) / units),
                ]
            )
    head = (
        "Units",
        "Buses",
        "Connections",
        "Mean interval",
        "Longest interval (target: 6 s)",
        "Share of a core (target: under 5 %)",
        "Above idle, per unit",
    )
    return table("Many Solis units, default options", head, rows)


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
