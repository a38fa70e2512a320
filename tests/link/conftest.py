"""The link alone, on real sockets and in virtual time, with no Home Assistant."""

from dataclasses import dataclass

import pytest

from custom_components.modbus_inverter.inverter.link import (
    BusPool,
    Connection,
    Endpoint,
    Envelope,
    Line,
    LinkProfile,
    Table,
    Unit,
)
from simulator.bus import Bus
from simulator.device import Device
from simulator.house import Demand, House


class Numbered(Device):
    """Each register below 1000 holds its address, so a reply tells its request."""

    def __init__(self, envelope):
        super().__init__(1, House(sun=0, consumption=0))
        self.envelope = envelope
        self.holding.put(0, *range(1000))

    def demand(self):
        return Demand()

    def refresh(self, house):
        pass

    def has(self, table, address):
        return address < 1000


@dataclass
class Link:
    unit: Unit
    bus: Bus
    device: Numbered

    async def read(self, address, count=4):
        return await self.unit.read(Table.HOLDING, address, count)


@pytest.fixture
async def link(clock, socket_enabled, tmp_path, framing):
    """One unit with a timeout of 1 s. The test gives `framing`."""
    connection, _, enveloped = framing.partition("+")
    envelope = (b"\x0a", b"\x0d") if enveloped else (b"", b"")
    device = Numbered(envelope)
    bus = Bus([device], connection, path=tmp_path / "tty", turnaround=0.05)
    await bus.start()
    if connection == "serial":
        endpoint = Endpoint(Connection.SERIAL, str(bus.path), line=Line())
    else:
        endpoint = Endpoint(Connection(connection), bus.host, bus.port)
    profile = LinkProfile(
        request_gap=0.01, max_block=50, timeout=1, envelope=Envelope(*envelope)
    )
    pool = BusPool()
    unit = Unit(await pool.acquire(endpoint), 1, profile)
    yield Link(unit, bus, device)
    pool.release(unit.bus)
    await bus.stop()
