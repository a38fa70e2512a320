"""Alpha-ESS storage systems, on both of their register maps.

The legacy map is from "Inverter communication protocol" V1.6 (2020). What V1.17 added
to it, and the current map of V1.23 and later, are as owners' projects quote them.
"""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.export_stop import ExportStopMethod
from ...control.schedule import Schedule
from ...errors import RefusedError
from ...identity import Identity, Setup
from ...identity_check import IdentityChangedError
from ...link import CONNECTION_TYPES, Connection, LinkProfile, Table, Unit
from ...model.points import Point
from ...vendor import Vendor
from . import identity as detection
from .battery_driver import LeasedDispatch, LegacyDispatch
from .battery_readings import battery_points
from .dispatch import dispatch_points
from .export_stop import export_stop_method
from .faults import fault_choices, fault_points
from .maps import CURRENT, LEGACY, Feature, Model
from .meters import meter_points
from .readings import inverter_points
from .scales import scale_choices
from .settings import setting_points
from .slots import slot_points, slot_schedule
from .totals import total_points

# The vendor asks for more than 300 ms on RS485. Owners use 10 to 20 ms on the LAN port.
_RTU_GAP = 0.31
_LAN_GAP = 0.02


class AlphaEss(Vendor):
    """SMILE and Storion systems."""

    key = "alpha_ess"
    name = "Alpha-ESS"
    samples = detection.SAMPLES
    default_unit_id = 85
    search_read = (Table.HOLDING, detection.INVERTER[:4])
    models = MappingProxyType(
        {
            CURRENT.key: "Current register map (firmware from about 2021 on)",
            LEGACY.key: "Legacy register map (older firmware)",
        }
    )

    @override
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        layout = Model.of(identity).map if identity else LEGACY
        on_rs485 = CONNECTION_TYPES[connection].always_rs485
        return LinkProfile(
            request_gap=_RTU_GAP if on_rs485 else _LAN_GAP,
            max_block=layout.max_block,
            block_starts=layout.block_starts,
            # Function 0x06 is documented, but several models never answer it.
            single_writes=False,
        )

    @override
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        return await detection.identify(unit, known, model)

    @override
    async def read_serial(self, unit: Unit, identity: Identity) -> str | None:
        return await detection.read_serial(unit, identity)

    @override
    async def is_same(self, unit: Unit, identity: Identity) -> bool:
        """Also notice a firmware update that has moved the unit to the other map."""
        try:
            serial = await self.read_serial(unit, identity)
        except RefusedError:
            serial = None
        if serial == identity.serial:
            return True
        if moved := await detection.on_the_other_map(unit, identity):
            raise IdentityChangedError(moved)
        return await super().is_same(unit, identity)

    @override
    def points(self, setup: Setup) -> Iterable[Point]:
        model = Model.of(setup.identity)
        yield from meter_points(setup, model)
        yield from inverter_points(setup, model)
        yield from total_points(setup, model)
        yield from fault_points(setup, model)
        yield from setting_points(setup, model)
        if model.has_battery:
            yield from battery_points(setup, model)
        if model.has(Feature.SCHEDULE):
            yield from slot_points(setup, model)
        if model.has(Feature.DISPATCH):
            yield from dispatch_points(model)

    @override
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        # Both serial numbers: detection may have read either. Their first two letters
        # name the series, and choose the fault table.
        spans = (CURRENT.serial[1:], LEGACY.serial[1:], *detection.OTHER_PRIVATE)
        return [(Table.HOLDING, span) for span in spans]

    @override
    def battery(self, setup: Setup) -> BatteryDriver | None:
        model = Model.of(setup.identity)
        if not model.has(Feature.DISPATCH):
            return None
        return (LegacyDispatch if model.legacy else LeasedDispatch)(setup, model)

    @override
    def export_stop(self, setup: Setup) -> ExportStopMethod | None:
        return export_stop_method(setup, Model.of(setup.identity))

    @override
    def schedule(self, setup: Setup) -> Schedule | None:
        model = Model.of(setup.identity)
        return slot_schedule(setup, model) if model.has(Feature.SCHEDULE) else None

    @override
    def uncertain_signs(self, identity: Identity) -> Sequence[str]:
        return ["grid_power"] if Model.of(identity).legacy else []

    @override
    def choices(self, identity: Identity) -> Mapping[str, Sequence[str]]:
        model = Model.of(identity)
        return scale_choices(model) | fault_choices(model)


VENDOR = AlphaEss()
