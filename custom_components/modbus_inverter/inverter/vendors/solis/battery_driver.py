"""What the Solis battery drivers share. See `dispatch` and `remote_control`."""

from collections.abc import Mapping
from contextlib import suppress
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.command import Command, Mode
from ...control.own_program import OwnProgram, other_mode, read_available, read_slots
from ...control.schedule import Schedule
from ...control.session import Session
from ...errors import PowerCutError, RefusedError
from ...model.values import Value
from .identity import Model
from .owner_limits import OwnerLimits

# How near the meter must be to a limit, in W, for the limit to count as reached.
_AT_LIMIT = 200
# Each is zero while no command of its kind runs.
_REMOTE_SWITCHES = (43132, 43135)
_DISPATCH_SWITCH = 44100


class SolisDriver(BatteryDriver):
    """Refuses commands in a power cut, and knows when a grid limit is in the way."""

    confirmed = True
    renew_every = 60
    monitored_keys: tuple[str, ...] = ("export_limit_in_force", "import_limit_in_force")

    def __init__(self, model: Model) -> None:
        self._model = model

    @override
    async def read_own_program(
        self, session: Session, schedule: Schedule | None
    ) -> OwnProgram:
        mode = (await read_available(session, ["storage_mode"])).get("storage_mode")
        has_command = False
        for address in (*_REMOTE_SWITCHES, *[_DISPATCH_SWITCH] * self._model.dispatch):
            with suppress(RefusedError):
                has_command |= any(await session.read(address))
        slots = await read_slots(session, schedule)
        return OwnProgram(slots, other_mode(mode, "self_use"), has_command)

    @override
    def is_limited(self, command: Command, values: Mapping[str, Value]) -> bool:
        if command.mode in (Mode.DISCHARGE, Mode.BLOCK_CHARGING):
            sign = -1
            limit = values.get("export_limit_in_force")
        else:
            sign = 1
            limit = values.get("import_limit_in_force")
        grid = values.get("grid_power")
        return (
            isinstance(limit, int | float)
            and isinstance(grid, int | float)
            and sign * grid >= limit - _AT_LIMIT
        )


async def refuse_in_power_cut(session: Session, command: Command) -> None:
    """Read the grid's state, and raise if the house may need the battery."""
    if command.mode is not Mode.BLOCK_CHARGING:
        with suppress(RefusedError):
            if await session.get("power_cut"):
                raise PowerCutError


async def charge_within_import_limit(session: Session, model: Model, watts: int) -> int:
    """Cut a charge to what the house leaves of the import limit.

    Only dispatch takes that limit. No source says that the other methods keep it.
    """
    if not model.later_map:
        return watts
    if (limit := (await OwnerLimits.read(session, model)).import_power) is None:
        return watts
    # Their sum is what the house draws beyond the sun.
    battery = "system_battery_power" if model.parallel_units > 1 else "battery_power"
    flows = (await session.get_all(["grid_power", battery])).values()
    known = [flow for flow in flows if isinstance(flow, int | float)]
    house = sum(known) if len(known) == len(flows) else 0
    return int(min(watts, max(limit - house, 0)))


async def read_lowest_soc(session: Session, model: Model) -> int | None:
    """Read the level of the emptier battery, to which SOC limits must be fitted."""
    keys = ["battery_1_soc", "battery_2_soc"]
    levels = await session.get_all(keys if model.second_battery else ["battery_soc"])
    return min((soc for soc in levels.values() if isinstance(soc, int)), default=None)
