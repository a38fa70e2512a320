"""Battery commands. No owner has confirmed either sequence, or that it expires."""

from collections.abc import Mapping
from contextlib import suppress
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.command import BATTERY_MODES, Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.own_program import OwnProgram, other_mode, read_available, read_slots
from ...control.schedule import Schedule
from ...control.session import Session
from ...control.undo import Undo
from ...errors import InvalidRequestError, TakenOverError, WriteDroppedError
from ...model.values import Value
from . import current_limits, protocol, site_limits
from .command_table import BATTERY_COMMANDS, CURRENT_LIMITS
from .protocol import POWER_REFERENCE, STRATEGY
from .setpoint import NOISE_WATTS, Setpoint, override_register, restore_register

_GRID_SUPPORT = 1
_ON_GRID_STRATEGIES = (_GRID_SUPPORT, 2, 3)
# The larger of the two models. A smaller one then gives less than asked, never more.
_LARGEST_RATING = 6000

_EMERGENCY_CHARGE = "emergency_charge"
_START = 5
_STOP = 6
_BLOCKED_DIRECTION = {Mode.HOLD: "discharge", Mode.BLOCK_CHARGING: "charge"}


class GridSupport(BatteryDriver):
    """The older Storage 1Play: a signed setpoint under the Grid Support strategy."""

    modes = BATTERY_MODES - {Mode.BLOCK_CHARGING}
    # The sources disagree on where the sun goes at a setpoint of zero.
    hold_takes_surplus = False
    holds_by_default = False
    renew_every = 30
    monitored_keys = ("pv_power",)

    def __init__(self, rated_power: int | None) -> None:
        self._rating = rated_power or _LARGEST_RATING

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        (strategy,) = await journaled.session.read(STRATEGY)
        if strategy not in _ON_GRID_STRATEGIES:
            # The grid port may then be a generator's, which must not be fed.
            raise InvalidRequestError("stand_alone")
        setpoint = Setpoint(journaled, command, self._rating)
        target = await setpoint.initial()
        if strategy != _GRID_SUPPORT:
            # Set it first: Grid Support starts at the old setpoint, which may be a
            # full charge. The present strategy may overwrite it, so it is sent again.
            with suppress(WriteDroppedError):
                await override_register(journaled, POWER_REFERENCE, target["word"])
            await override_register(journaled, STRATEGY, _GRID_SUPPORT)
        await setpoint.send(target)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        count = STRATEGY - POWER_REFERENCE + 1
        word, *_, strategy = await journaled.session.read(POWER_REFERENCE, count)
        if strategy != _GRID_SUPPORT:
            raise TakenOverError
        await site_limits.require_grid(journaled.session)
        await Setpoint(journaled, command, self._rating).resend_if_lapsed(word)

    @override
    async def adjust(self, journaled: JournaledSession, command: Command) -> None:
        setpoint = Setpoint(journaled, command, self._rating)
        await setpoint.send(await setpoint.adjusted())

    @override
    async def release(self, journaled: JournaledSession) -> None:
        try:
            await restore_register(journaled, STRATEGY)
        except WriteDroppedError:
            # It is still in Grid Support, where the old setpoint could be anything.
            await override_register(journaled, POWER_REFERENCE, 0)
            raise
        await restore_register(journaled, POWER_REFERENCE)
        await Setpoint.forget(journaled)

    @override
    async def power_limit(
        self, journaled: JournaledSession, mode: Mode
    ) -> float | None:
        return await site_limits.power_limit(journaled.session, mode, self._rating)

    @override
    async def read_own_program(
        self, session: Session, schedule: Schedule | None
    ) -> OwnProgram:
        # Grid Support runs on a setpoint, which some controller must have sent.
        mode = await session.get("strategy")
        return OwnProgram(
            other_mode=other_mode(mode, "self_consumption", "grid_support"),
            has_command=mode == "grid_support",
        )

    @override
    def is_limited(self, command: Command, values: Mapping[str, Value]) -> bool:
        """Tell whether sun that is not in the setpoint yet goes to the battery."""
        sun = values.get("pv_power")
        battery = values.get("battery_power")
        asked = command.mode.direction * (command.power or 0)
        return (
            command.mode is not Mode.HOLD
            and isinstance(sun, int | float)
            and isinstance(battery, int | float)
            and sun > NOISE_WATTS
            # A charge of more than the sun comes from the grid, and is not excused.
            and min(asked, 0) - sun - NOISE_WATTS <= battery < asked
        )


class ChargeAndLimits(BatteryDriver):
    """The TL M: its emergency charge, and a current limit of 0 A in one direction."""

    modes = frozenset({Mode.CHARGE, *_BLOCKED_DIRECTION})
    sets_power = False
    holds_by_default = False
    # No source says when an emergency charge ends, or what resets a limit.
    renew_every = 60

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await _check_site(journaled, command.mode)
        if direction := _BLOCKED_DIRECTION.get(command.mode):
            await current_limits.block(journaled, direction)
        else:
            await _start_charge(journaled)
        await _release(journaled, keep=direction or _EMERGENCY_CHARGE)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        session = journaled.session
        await _check_site(journaled, command.mode)
        if (direction := _BLOCKED_DIRECTION.get(command.mode)) is None:
            # Do not start a charge on an inverter that is stopped or has a fault.
            if str(await session.get("inverter_state")).startswith("on_grid"):
                await _start_charge(journaled)
        elif current_limits.set_by_user(session, direction):
            raise TakenOverError
        else:
            await current_limits.send(session, direction, 0)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        await _release(journaled)

    @override
    async def read_own_program(
        self, session: Session, schedule: Schedule | None
    ) -> OwnProgram:
        values = await read_available(session, ["operating_mode", "inverter_state"])
        return OwnProgram(
            await read_slots(session, schedule),
            other_mode(values.get("operating_mode"), "self_consumption"),
            has_command=values.get("inverter_state") == "emergency_charge_from_grid",
        )

    @override
    def costs_flash(self, undo: Undo) -> bool:
        return False


async def _check_site(journaled: JournaledSession, mode: Mode) -> None:
    if mode is Mode.BLOCK_CHARGING:
        return
    session = journaled.session
    await site_limits.require_grid(session)
    if await site_limits.read_setting(session, "operating_mode") == "stand_alone":
        raise InvalidRequestError("stand_alone")
    if mode is Mode.CHARGE:
        # The charge has no power to cap, so only a limit of zero can be enforced.
        await site_limits.power_limit(session, mode, _LARGEST_RATING)


async def _start_charge(journaled: JournaledSession) -> None:
    # A charge that was already running gets no note, so that `release` leaves it.
    if await journaled.session.get("inverter_state") != "emergency_charge_from_grid":
        await journaled.save_note(_EMERGENCY_CHARGE, True)
        await protocol.send(journaled.session, [BATTERY_COMMANDS, _START], stored=False)


async def _release(journaled: JournaledSession, keep: str | None = None) -> None:
    notes = journaled.undo.notes
    if _EMERGENCY_CHARGE in notes and keep != _EMERGENCY_CHARGE:
        await protocol.send(journaled.session, [BATTERY_COMMANDS, _STOP], stored=False)
        await journaled.drop_note(_EMERGENCY_CHARGE)
    for direction in CURRENT_LIMITS:
        if direction in notes and direction != keep:
            await current_limits.unblock(journaled, direction)
