"""Carlo Gavazzi ISMG string inverters, which Motech built and also sold as PVMate.

From "ISMGxxx Protocol V2.00", and from what public readers of these units do.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import override

from ...control.session import Session
from ...identity import Identity, Setup
from ...link import CONNECTION_TYPES, Connection, Envelope, LinkProfile, Table, Unit
from ...model.points import Point
from ...vendor import Vendor
from . import bus_settings, identity as detection
from .faults import fault_points
from .readings import reading_points
from .settings import setting_points

_SERIAL_PROFILE = LinkProfile(
    # The document names no pause. This one lets an RS485 adapter turn around.
    request_gap=0.05,
    max_block=15,
    timeout=1.0,
    # Readers in the field start their blocks here. The last is undocumented.
    block_starts=frozenset({0xB5, 0xC4, 0xD3, detection.ENERGY_TODAY}),
    block_writes=False,
    envelope=Envelope(b"\x0a", b"\x0d"),
)
_GATEWAY_PROFILE = replace(_SERIAL_PROFILE, timeout=2.0)
_SERIAL_NUMBERS = (range(0x77, 0x7F), range(0x10A, 0x10C), range(0x316, 0x31E))


class Ismg(Vendor):
    """One map for all models, in an envelope that no Modbus TCP gateway converts."""

    key = "ismg"
    name = "ISMG"
    samples = detection.SAMPLES
    connections = (Connection.SERIAL, Connection.RTU_OVER_TCP)
    highest_unit_id = 255
    search_read = (Table.HOLDING, range(detection.SERIAL, detection.SERIAL + 3))
    sleeps = True
    needs_rating = False
    peak_power = 15_000
    baudrates = bus_settings.BAUDRATES

    @override
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        relayed = CONNECTION_TYPES[connection].behind_gateway
        return _GATEWAY_PROFILE if relayed else _SERIAL_PROFILE

    @override
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        return await detection.identify(unit, known)

    @override
    async def read_serial(self, unit: Unit, identity: Identity) -> str | None:
        return await detection.read_serial(unit)

    @override
    def points(self, setup: Setup) -> Iterable[Point]:
        yield from reading_points(setup)
        yield from fault_points()
        yield from setting_points(setup.identity.traits["country"])

    @override
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        return [(Table.HOLDING, span) for span in _SERIAL_NUMBERS]

    def factory_unit_id(self, serial: str) -> int:
        """Work out the factory address from the serial number on the label."""
        return bus_settings.factory_unit_id(serial)

    async def set_unit_id(self, session: Session, setup: Setup, unit_id: int) -> None:
        """Move the inverter to an address at which nothing answers."""
        await bus_settings.set_unit_id(session, str(setup.identity.serial), unit_id)

    async def set_baudrate(self, session: Session, baudrate: int) -> None:
        """Change the line speed."""
        await bus_settings.set_baudrate(session, baudrate)


VENDOR = Ismg()
