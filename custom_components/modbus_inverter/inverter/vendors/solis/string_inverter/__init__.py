"""Solis string inverters, whose register map is not the hybrids'.

From what owners' programs read and write. Addresses are wire addresses, which are the
vendor's numbers less one. An input and a holding register with one number differ in
meaning: input 3051 is a power factor, and holding 3051 the power limit.
"""

from collections.abc import Iterable, Sequence
from typing import override

from ....errors import CannotConnectError, InverterError, WrongDeviceError
from ....identity import Identity, Setup
from ....link import Table, Unit
from ....model.points import Point
from ..make import SolisMake
from . import identity as detection
from .faults import fault_points
from .readings import is_dusk, reading_points
from .settings import setting_points


class SolisStringInverter(SolisMake):
    """The map at 2999."""

    samples = detection.SAMPLES
    sleeps = True
    needs_rating = False
    peak_power = 300_000

    @override
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        if found := await detection.identify(unit, known):
            return found
        raise WrongDeviceError("wrong_make")

    @override
    async def read_serial(self, unit: Unit, identity: Identity) -> str | None:
        return await detection.read_serial(unit)

    @override
    def is_asleep(self, error: InverterError, setup: Setup) -> bool:
        # The inverter powers its logger stick, so the connection may go with the sun.
        lost_stick = isinstance(error, CannotConnectError) and is_dusk(setup)
        return lost_stick or super().is_asleep(error, setup)

    @override
    def points(self, setup: Setup) -> Iterable[Point]:
        yield from reading_points(setup)
        yield from fault_points()
        yield from setting_points(setup)

    @override
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        return [(Table.INPUT, detection.SERIAL)]

    @override
    def uncertain_signs(self, identity: Identity) -> Sequence[str]:
        return ["grid_power"] if identity.traits["meter"] else []
