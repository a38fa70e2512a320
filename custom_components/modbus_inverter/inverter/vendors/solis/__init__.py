"""Solis hybrid inverters.

From "RS485_MODBUS RTU energy storage grid-connected inverter communication protocol"
V000B000D002 (2018), corrected by owners' reports and by Ver3.4 as they quote it.
"""

from collections.abc import Iterable
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.schedule import Schedule
from ...identity import Identity, Setup
from ...link import STANDARD_CONNECTIONS, Connection, LinkProfile, Table, Unit
from ...model.points import Point
from ...vendor import Vendor
from . import identity as detection
from .battery_readings import battery_points
from .dispatch import Dispatch
from .energy import energy_points
from .faults import fault_points
from .installer import installer_points
from .owner_limits import limit_points
from .readings import reading_points
from .remote_control import RemoteControl
from .settings import setting_points
from .slots import slot_points, slot_schedule

# More than 300 ms between frames and 700 ms between writes, with room for jitter.
_PROFILE = LinkProfile(request_gap=0.31, write_gap=0.72, max_block=50)
_DATA_LOGGER = range(43250, 43257)


class Solis(Vendor):
    """The hybrid map, at 33000 and 43000."""

    key = "solis"
    name = "Solis"
    samples = detection.SAMPLES
    connections = (*STANDARD_CONNECTIONS, Connection.SOLARMAN)
    search_read = (Table.INPUT, detection.MODEL_CODE)
    has_cloud_only_sticks = True

    @override
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        return _PROFILE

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
        model = detection.Model.of(setup.identity)
        yield from reading_points(setup, model)
        yield from energy_points(model)
        yield from fault_points(model)
        yield from setting_points(model)
        yield from installer_points(model)
        if model.has_battery:
            yield from battery_points(model)
            yield from limit_points(model)
            yield from slot_points(model)

    @override
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        return [(Table.INPUT, detection.SERIAL), (Table.HOLDING, _DATA_LOGGER)]

    @override
    def battery(self, setup: Setup) -> BatteryDriver | None:
        model = detection.Model.of(setup.identity)
        if not model.has_battery:
            return None
        return (Dispatch if model.dispatch else RemoteControl)(setup, model)

    @override
    def schedule(self, setup: Setup) -> Schedule | None:
        model = detection.Model.of(setup.identity)
        return slot_schedule(model) if model.has_battery else None


VENDOR = Solis()
