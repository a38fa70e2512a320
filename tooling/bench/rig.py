"""A fresh Home Assistant, and simulated inverters on slow lines."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
import tempfile
import time

from simulator.bus import Bus
from simulator.device import Device
from simulator.makes import MODELS
from tooling.home_assistant import HomeAssistant, prepare

from .wire import Read, Trace

BAUDRATE = 9600
TURNAROUND = 0.02
_CONNECTION = "rtu_over_tcp"
# Home Assistant saves its registries ten seconds after they change.
SETTLING = 12.0


def steady(model: str, unit_id: int = 1, number: int = 0) -> Device:
    """Return an inverter in a house where no power changes."""
    device = MODELS[model](unit_id=unit_id, serial=f"ALB{number:04}{unit_id:03}")
    house = device.house
    house.sun, house.consumption = house.size / 2, house.size / 5
    return device


@asynccontextmanager
async def serving(*lines: Sequence[Device]) -> AsyncIterator[list[Bus]]:
    """Put each group of inverters behind a transparent gateway of its own."""
    buses = [
        Bus(devices, _CONNECTION, baudrate=BAUDRATE, turnaround=TURNAROUND)
        for devices in lines
    ]
    async with AsyncExitStack() as stack:
        for bus in buses:
            await bus.start()
            stack.push_async_callback(bus.stop)
        yield buses


@asynccontextmanager
async def running(yaml: str = "") -> AsyncIterator[HomeAssistant]:
    """Run a Home Assistant that has nothing but its own defaults and `yaml`."""
    with tempfile.TemporaryDirectory() as folder:
        prepare(Path(folder), f"diagnostics:\n{yaml}")
        async with HomeAssistant(Path(folder)) as home:
            yield home


async def add_inverters(home: HomeAssistant, bus: Bus, **options: object) -> list[str]:
    """Add every inverter on a bus, and return the entries' ids."""
    entries = []
    for device in bus.devices:
        address = bus.address | {"unit_id": device.unit_id}
        entry_id = await home.api.add_inverter(
            device.vendor, bus.connection, model=None, **address
        )
        if options:
            await home.api.set_options(entry_id, **options)
        entries.append(entry_id)
    return entries


@dataclass(frozen=True)
class Plan:
    """Which requests an entry means to send. When it does is seen on the wire."""

    live: list[Read]
    slow: list[Read]
    settings: list[Read]
    gap: float


async def plan_of(home: HomeAssistant, entry_id: str) -> Plan:
    """Take an entry's plan from its diagnostics."""
    data = (await home.api.get(f"diagnostics/config_entry/{entry_id}"))["data"]
    unit_id = data["entry"]["unit_id"]
    live, slow, settings = (
        [
            Read(unit_id, block["table"], block["address"], block["count"])
            for block in data["blocks"]
            if block["tier"] == tier
        ]
        for tier in ("live", "slow", "setting")
    )
    return Plan(live, slow, settings, data["link"]["request_gap"])


@dataclass(frozen=True)
class Window:
    """A stretch of time, and the CPU time that Home Assistant used in it."""

    start: float
    end: float
    cpu: float

    @property
    def load(self) -> float:
        """The share of one core."""
        return self.cpu / (self.end - self.start)

    def on(self, bus: Bus) -> Trace:
        """Return what a bus saw."""
        return Trace(list(bus.log), self.start, self.end)


async def watch(home: HomeAssistant, seconds: float) -> Window:
    """Leave Home Assistant alone for a while."""
    # Linux's id for the CPU clock of another process, with all its threads.
    clock = ~home.pid << 3 | 2
    start, used = time.monotonic(), time.clock_gettime(clock)
    await asyncio.sleep(seconds)
    return Window(start, time.monotonic(), time.clock_gettime(clock) - used)
