"""ATESS hybrid inverters, battery inverters and solar chargers.

From "ATESS-Modbus RTU Communication protocol" V3.22 (2023), corrected by owners'
reports.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, override

from ...control.battery_driver import BatteryDriver
from ...control.schedule import Schedule
from ...control.session import Session
from ...identity import Identity, Setup
from ...link import Connection, Line, LinkProfile, Table, Unit
from ...model.points import Point
from ...vendor import Vendor
from . import fault_log, identity as detection
from .battery_driver import StoredModes
from .bms import bms_points
from .cell_voltages import cell_voltage_points
from .energy import energy_points
from .families import HPS, INVERTERS, NAMES, PCS, family_of
from .health import state_points
from .installer import installer_points
from .ratings import fitted_to_rating
from .readings import reading_points
from .settings import setting_points
from .site_limits import limit_points
from .slots import slot_points, slot_schedule

# The write table is for function 0x06, and nobody has reported a longer 0x10.
_PROFILE = LinkProfile(request_gap=0.05, max_block=125, max_skip=64, block_writes=False)
_BYPASS_SERIAL = range(388, 394)


def _points(setup: Setup) -> Iterator[Point]:
    identity = setup.identity
    family = family_of(identity)
    with_pbd = detection.has_pbd(setup)
    with_meter = detection.has_meter(identity)
    yield from reading_points(
        family, identity.model, with_pbd=with_pbd, with_meter=with_meter
    )
    yield from energy_points(family, with_pbd=with_pbd, with_meter=with_meter)
    yield from bms_points(setup)
    yield from state_points(family)
    yield from setting_points(family, setup)
    yield from installer_points(family)
    yield from cell_voltage_points(family)
    if family is HPS:
        yield detection.meter_switched_point(identity)
    if family in INVERTERS:
        yield from slot_points(identity)
        yield from limit_points(family)


class Atess(Vendor):
    """One map, of which each family has its own part."""

    key = "atess"
    name = "ATESS"
    samples = detection.SAMPLES
    default_line = Line(stopbits=2)
    search_read = (Table.HOLDING, range(detection.TYPE_CODE, detection.TYPE_CODE + 1))
    models = NAMES
    peak_power = 3_000_000

    @override
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        return _PROFILE

    @override
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        return await detection.identify(unit, known, model)

    @override
    async def read_serial(self, unit: Unit, identity: Identity) -> str | None:
        return await detection.read_serial(unit)

    @override
    async def is_same(self, unit: Unit, identity: Identity) -> bool:
        if identity.serial:
            return await super().is_same(unit, identity)
        return bool(await detection.read_type_code(unit) == identity.traits["code"])

    @override
    def points(self, setup: Setup) -> Iterable[Point]:
        family = family_of(setup.identity)
        return fitted_to_rating(_points(setup), family, setup.rated_power)

    @override
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        return [(Table.HOLDING, detection.SERIAL), (Table.HOLDING, _BYPASS_SERIAL)]

    @override
    def battery(self, setup: Setup) -> BatteryDriver | None:
        family = family_of(setup.identity)
        return StoredModes(setup) if family in INVERTERS else None

    @override
    def schedule(self, setup: Setup) -> Schedule | None:
        identity = setup.identity
        return slot_schedule(identity) if family_of(identity) in INVERTERS else None

    @override
    def uncertain_signs(self, identity: Identity) -> Sequence[str]:
        if family_of(identity) in INVERTERS:
            return ("grid_power", "battery_power")
        return ("battery_power",)

    @override
    def grid_source_changes(self, identity: Identity) -> int:
        return detection.meter_changes(identity)

    @override
    def choices(self, identity: Identity) -> Mapping[str, Sequence[str]]:
        if family_of(identity) is PCS:
            return {detection.PBD_OPTION: detection.PBD_CHOICES}
        return {}

    async def read_fault_log(
        self, session: Session, setup: Setup, limit: int
    ) -> list[dict[str, Any]]:
        """Return up to `limit` stored faults, newest first."""
        return await fault_log.read(session, setup, limit)


VENDOR = Atess()
