"""Solis hybrid inverters.

From "RS485_MODBUS RTU energy storage grid-connected inverter communication protocol"
V000B000D002 (2018), corrected by owners' reports and by Ver3.4 as they quote it.
"""

from collections.abc import Iterable
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.export_stop import ExportStopMethod
from ...control.schedule import Schedule
from ...errors import WrongDeviceError
from ...identity import Identity, Setup
from ...link import Table, Unit
from ...model.points import Point
from ...vendor import Vendor
from . import identity as detection
from .battery_readings import battery_points
from .dispatch import Dispatch
from .energy import energy_points
from .export_stop import export_stop_method
from .faults import fault_points
from .installer import installer_points
from .make import SolisMake
from .owner_limits import limit_points
from .parallel import parallel_points
from .readings import reading_points
from .remote_control import RemoteControl
from .settings import setting_points
from .slots import slot_points, slot_schedule
from .string_inverter import SolisStringInverter, identity as string_detection

_STRING_INVERTER = SolisStringInverter()
_DATA_LOGGER = range(43250, 43257)


class Solis(SolisMake):
    """The hybrid map, at 33000 and 43000. It also detects string inverters."""

    samples = (*detection.SAMPLES, *_STRING_INVERTER.samples)

    @override
    def for_identity(self, identity: Identity) -> Vendor:
        return _STRING_INVERTER if identity.family == string_detection.FAMILY else self

    @override
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        if hybrid := await detection.identify(unit, known):
            return hybrid
        if known:
            raise WrongDeviceError("wrong_device")
        string_inverter = await _STRING_INVERTER.identify(unit, None, None)
        # Look again, since one reply of zeros must not turn a hybrid into this.
        return await detection.identify(unit, None) or string_inverter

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
        yield from parallel_points(setup.identity)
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
    def export_stop(self, setup: Setup) -> ExportStopMethod | None:
        return export_stop_method(detection.Model.of(setup.identity))

    @override
    def schedule(self, setup: Setup) -> Schedule | None:
        model = detection.Model.of(setup.identity)
        return slot_schedule(model) if model.has_battery else None


VENDOR = Solis()
