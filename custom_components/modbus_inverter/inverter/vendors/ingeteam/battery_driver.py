"""Battery commands. Neither sequence has been confirmed by an owner."""

from contextlib import suppress
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.command import Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.session import Session
from ...control.undo import Override, Undo
from ...errors import (
    InvalidRequestError,
    InverterError,
    PowerCutError,
    TakenOverError,
    WriteDroppedError,
)
from ...model.points import ALL_BITS
from . import protocol
from .command_table import (
    BATTERY_COMMANDS,
    BATTERY_VALUES,
    CURRENT_LIMITS,
    TL_M_HIGHEST_CURRENT,
)
from .protocol import POWER_REFERENCE, RATIO, STRATEGY

_CODES = {POWER_REFERENCE: 3, STRATEGY: 25}
_GRID_SUPPORT = 1
_ON_GRID_STRATEGIES = (_GRID_SUPPORT, 2, 3)
# The larger of the two models. A smaller one then gives less than asked, never more.
_LARGEST_RATING = 6000
_GRIDLESS_STATES = ("off_grid", "off_grid_on_grid_terminals", "waiting_for_grid")

_EMERGENCY_CHARGE = "emergency_charge"
_START, _STOP = 5, 6
_FORBIDDEN_WAY = {Mode.HOLD: "discharge", Mode.BLOCK_CHARGING: "charge"}


class GridSupport(BatteryDriver):
    """The older Storage 1Play: a signed setpoint under the Grid Support strategy."""

    modes = frozenset(Mode) - {Mode.BLOCK_CHARGING}
    hold_takes_surplus = False
    renew_every = 30

    def __init__(self, rated_power: int | None) -> None:
        self._rating = rated_power or _LARGEST_RATING

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        (strategy,) = await journaled.session.read(STRATEGY)
        if strategy not in _ON_GRID_STRATEGIES:
            # There the grid port may be a generator's, which must not be fed.
            raise InvalidRequestError("stand_alone")
        await _check_grid(journaled.session)
        share = min((command.power or 0) / self._rating, 1)
        # To this command, positive is charging.
        (setpoint,) = RATIO.encode(-command.mode.direction * share)
        if strategy != _GRID_SUPPORT:
            # First, or it would start at the old setpoint, which may be a full charge.
            # Its own strategy may overwrite ours, so only the second try must hold.
            with suppress(WriteDroppedError):
                await _override(journaled, POWER_REFERENCE, setpoint)
            await _override(journaled, STRATEGY, _GRID_SUPPORT)
        await _override(journaled, POWER_REFERENCE, setpoint)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        """Write nothing, but end a command that must no longer run."""
        if await journaled.session.read(STRATEGY) != [_GRID_SUPPORT]:
            raise TakenOverError
        await _check_grid(journaled.session)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        try:
            await _restore(journaled, STRATEGY)
        except WriteDroppedError:
            # It is still in Grid Support, where the old setpoint could be anything.
            await _override(journaled, POWER_REFERENCE, 0)
            raise
        await _restore(journaled, POWER_REFERENCE)


async def _check_grid(session: Session) -> None:
    """Keep the battery for the loads in a power cut."""
    if await session.get("inverter_state") in _GRIDLESS_STATES:
        raise PowerCutError


async def _override(journaled: JournaledSession, address: int, word: int) -> None:
    """Journal and change a register that only a command can change."""
    current = await journaled.session.read(address)
    ours = [[echo] for echo in protocol.echoes(address, word)]
    if current in ours:
        return
    async with journaled.recording(Override(address, ALL_BITS, True, current, ours)):
        words = [_CODES[address], word]
        await protocol.send_and_read_back(journaled.session, words, address)


async def _restore(journaled: JournaledSession, address: int) -> None:
    if (record := journaled.undo.record_at(address)) is None:
        return
    session, (original,) = journaled.session, record.original

    async def is_undone() -> bool:
        current = await session.read(address)
        restored = current[0] in protocol.echoes(address, original)
        return restored or current not in record.ours

    if not await is_undone():
        words = [_CODES[address], original]
        await protocol.send_and_check(session, words, address, is_undone, stored=True)
    journaled.undo.overrides.remove(record)
    await journaled.save()


class ChargeAndLimits(BatteryDriver):
    """The TL M: its emergency charge, and a limit of 0 A one way or the other."""

    modes = frozenset({Mode.CHARGE, *_FORBIDDEN_WAY})
    sets_power = False
    # Nobody knows when an emergency charge ends, or what else resets a limit.
    renew_every = 60

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        if command.mode is Mode.HOLD:
            await _check_grid(journaled.session)
        if way := _FORBIDDEN_WAY.get(command.mode):
            await _forbid(journaled, way)
        else:
            await _charge(journaled)
        await _release(journaled, besides=way or _EMERGENCY_CHARGE)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        session = journaled.session
        if command.mode is Mode.HOLD:
            await _check_grid(session)
        if (way := _FORBIDDEN_WAY.get(command.mode)) is None:
            # One that is stopped or off the grid is left alone.
            if str(await session.get("inverter_state")).startswith("on_grid"):
                await _charge(journaled)
        elif _set_by_user(session, way):
            raise TakenOverError
        else:
            await _send_limit(session, way, 0)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        await _release(journaled)

    @override
    def costs_flash(self, undo: Undo) -> bool:
        return False


async def _charge(journaled: JournaledSession) -> None:
    # A charge that the inverter or someone else has started is not ours to stop.
    if await journaled.session.get("inverter_state") != "emergency_charge_from_grid":
        await journaled.note(_EMERGENCY_CHARGE, True)
        await protocol.send(journaled.session, [BATTERY_COMMANDS, _START], stored=False)


async def _configured_current(session: Session, way: str) -> int | None:
    amperes = await session.get(f"max_{way}_current")
    # Firmware that lacks the register may answer zero, which would end nothing.
    if isinstance(amperes, int) and 0 < amperes <= TL_M_HIGHEST_CURRENT:
        return amperes
    return None


def _set_by_user(session: Session, way: str) -> bool:
    return bool(session.assumed(f"{way}_current_limit"))


async def _send_limit(session: Session, way: str, amperes: int) -> None:
    words = [BATTERY_VALUES, CURRENT_LIMITS[way], amperes]
    await protocol.send(session, words, stored=False)


async def _forbid(journaled: JournaledSession, way: str) -> None:
    session, key = journaled.session, f"{way}_current_limit"
    if way not in journaled.undo.notes or _set_by_user(session, way):
        if (configured := await _configured_current(session, way)) is None:
            raise InverterError("current_limit_unreadable")
        note = {"configured": configured, "commanded": session.assumed(key)}
        await journaled.note(way, note)
    # Before the write: if only its reply is lost, the limit must still be lifted.
    session.assume(key, 0)
    await _send_limit(session, way, 0)


async def _lift(journaled: JournaledSession, way: str) -> None:
    session, note = journaled.session, journaled.undo.notes[way]
    if _set_by_user(session, way):
        return
    amperes = note["commanded"]
    if amperes is None:
        # It may have been configured anew. A zero may only be ours, showing through.
        amperes = await _configured_current(session, way) or note["configured"]
    await _send_limit(session, way, round(amperes))
    session.assume(f"{way}_current_limit", note["commanded"])


async def _release(journaled: JournaledSession, besides: str | None = None) -> None:
    notes = journaled.undo.notes
    if _EMERGENCY_CHARGE in notes and besides != _EMERGENCY_CHARGE:
        await protocol.send(journaled.session, [BATTERY_COMMANDS, _STOP], stored=False)
        await journaled.drop_note(_EMERGENCY_CHARGE)
    for way in CURRENT_LIMITS:
        if way in notes and way != besides:
            await _lift(journaled, way)
            await journaled.drop_note(way)
