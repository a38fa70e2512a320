"""Ingeteam's Ingecon Sun inverters.

The commands are from the vendor's specification of its unit commands (AAA0030IMB03).
It has no measurements: those are from owners' projects and the units' own lists.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, override

from ...control.battery_driver import BatteryDriver
from ...control.schedule import Schedule
from ...errors import InvalidRequestError
from ...identity import Identity, Setup
from ...link import Connection, LinkProfile, Table, Unit
from ...model.points import Point
from ...vendor import NamedCommand, Vendor
from . import identity as detection
from .battery_driver import ChargeAndLimits, GridSupport
from .command_table import commands_of
from .controls import control_points
from .families import NAMES, ONE_PLAY, SAMPLES, Family, Model
from .old_1play import old_1play_points
from .slots import slot_points, slot_schedule
from .three_play import three_play_points
from .tl_m import GRID_METER, GRID_METERS, has_meter_registers, tl_m_points

# The vendor advises a second between requests, and ten registers in each. Owners find
# that the rate matters and the size does not. Code and data must share one 0x10 write.
_PROFILE = LinkProfile(request_gap=1.0, max_block=100, single_writes=False)


class Ingeteam(Vendor):
    """Three register maps, and one way to send commands."""

    key = "ingeteam"
    name = "Ingeteam"
    samples = SAMPLES
    models: Mapping[str, str] = {str(key): name for key, name in NAMES.items()}
    peak_power = 330_000
    # From address 0, a longer RTU read would pass for the start of a Modbus TCP frame.
    search_read = (Table.INPUT, range(1))

    @override
    def link_profile(
        self, connection: Connection, identity: Identity | None
    ) -> LinkProfile:
        if identity and Model.of(identity).small_blocks:
            return replace(_PROFILE, max_block=detection.ADVISED_BLOCK)
        return _PROFILE

    @override
    async def identify(
        self, unit: Unit, known: Identity | None, model: str | None
    ) -> Identity:
        return await detection.identify(unit, known, model)

    @override
    async def read_serial(self, unit: Unit, identity: Identity) -> str | None:
        return None

    @override
    async def is_same(self, unit: Unit, identity: Identity) -> bool:
        return await detection.is_same(unit, Model.of(identity))

    @override
    def points(self, setup: Setup) -> Iterable[Point]:
        model = Model.of(setup.identity)
        if model.reads_as(Family.TL_M):
            yield from tl_m_points(setup, model)
        elif model.reads_as(Family.OLD_1PLAY):
            yield from old_1play_points(model)
        elif model.reads_as(Family.THREE_PLAY):
            yield from three_play_points()
        if self.schedule(setup):
            yield from slot_points()
        yield from control_points(model)

    @override
    def private_registers(self, identity: Identity) -> Iterable[tuple[Table, range]]:
        return ()

    @override
    def battery(self, setup: Setup) -> BatteryDriver | None:
        model = Model.of(setup.identity)
        if not model.has_battery:
            return None
        if model.family is Family.TL_M:
            return ChargeAndLimits()
        return GridSupport(setup.rated_power)

    @override
    def schedule(self, setup: Setup) -> Schedule | None:
        model = Model.of(setup.identity)
        has_slots = model.has_battery and model.family is Family.TL_M
        return slot_schedule() if has_slots else None

    @override
    def uncertain_signs(self, identity: Identity) -> Sequence[str]:
        # The sign of the grid port's own meter rests on one unit of each model.
        return ["grid_power"] if Model.of(identity).reads_as(*ONE_PLAY) else []

    @override
    def choices(self, identity: Identity) -> Mapping[str, Sequence[str]]:
        return (
            {GRID_METER: GRID_METERS} if has_meter_registers(Model.of(identity)) else {}
        )

    def command(
        self, setup: Setup, name: str, values: Mapping[str, Any]
    ) -> NamedCommand:
        """Check one of the document's commands against the model."""
        model = Model.of(setup.identity)
        commands = commands_of(model)
        if (command := commands.get(name)) is None:
            raise InvalidRequestError(
                "unknown_command",
                command=name,
                model=setup.identity.model,
                known=", ".join(sorted(commands)),
            )
        checked = command.check(values)
        return NamedCommand(
            command.access, lambda session: command.send(session, model, checked)
        )


VENDOR = Ingeteam()
