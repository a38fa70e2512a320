"""Battery commands by remote control, which lapses after five minutes."""

from collections.abc import Mapping
from contextlib import suppress
from typing import override

from ...control.battery_driver import LEASE_SECONDS, BatteryDriver
from ...control.command import Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.session import Session
from ...control.undo import Undo
from ...errors import RefusedError, TakenOverError, WriteDroppedError
from ...model.codecs import u16
from .identity import Model
from .settings import GRID_CHARGING, STORAGE_CONTROL
from .slot_command import SLOT_NOTE, run_in_slot

_BLOCK = range(43129, 43137)
_PORT_MODE = 43132
_MODE = 43135
_TIMEOUT = 43282
_CHARGE, _DISCHARGE = 1, 2
_POWERS = {_CHARGE: 43136, _DISCHARGE: 43129}
_NOTE = "remote_control"


class RemoteControl(BatteryDriver):
    """Tries remote control, for which no probe exists, and then a timed slot."""

    modes = frozenset(Mode) - {Mode.BLOCK_CHARGING}
    confirmed = True
    # A hold is a charge at 0 W.
    hold_takes_surplus = False
    renew_every = 60

    def __init__(self, model: Model) -> None:
        self._model = model

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        if SLOT_NOTE not in journaled.undo.notes:
            if await _send(journaled, command, renewing=False):
                await _allow_grid_charging(journaled, command)
                return
            await self.release(journaled)
        await run_in_slot(journaled, self._model, command)
        await _allow_grid_charging(journaled, command)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        # A slot needs no renewal, and what someone has changed since must stay.
        if SLOT_NOTE in journaled.undo.notes:
            return
        if not await _send(journaled, command, renewing=True):
            raise WriteDroppedError("write_dropped", address=_MODE)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        session = journaled.session
        if ours := journaled.undo.notes.get(_NOTE):
            if _order_in(await _read_block(session)) in ours:
                await session.write_verified(_MODE, [0], persistent=False)
            await journaled.drop_note(_NOTE)
        await journaled.restore()
        await journaled.drop_note(SLOT_NOTE)

    @override
    def expires(self, undo: Undo) -> bool:
        return not any(record.persistent for record in undo.overrides)

    @override
    def costs_flash(self, undo: Undo) -> bool:
        return SLOT_NOTE in undo.notes


async def _allow_grid_charging(journaled: JournaledSession, command: Command) -> None:
    # One owner saw no grid charge without this bit. Most have it set anyway.
    if command.mode is Mode.CHARGE:
        await journaled.override(STORAGE_CONTROL, [GRID_CHARGING], mask=GRID_CHARGING)


async def _read_block(session: Session) -> dict[int, int]:
    words = await session.read(_BLOCK.start, len(_BLOCK))
    return dict(zip(_BLOCK, words, strict=True))


def _order_in(block: Mapping[int, int]) -> list[int]:
    """Return the mode and its power, by which an order is known again."""
    return [block[_MODE], block[_POWERS.get(block[_MODE], _MODE)]]


async def _send(
    journaled: JournaledSession, command: Command, *, renewing: bool
) -> bool:
    """Write the mode and then the power. Return whether the firmware took the mode."""
    session = journaled.session
    mode = _DISCHARGE if command.mode is Mode.DISCHARGE else _CHARGE
    address, power = _POWERS[mode], u16(10).encode(command.power or 0)
    order, ours = [mode, *power], journaled.undo.notes.get(_NOTE, [])
    try:
        block = await _read_block(session)
        present = _order_in(block)
        # Someone's setpoint for the AC port switches our mode off, and ours theirs.
        foreign = present not in ours if block[_MODE] else block[_PORT_MODE]
        if foreign and (renewing or ours[:1] == [order]):
            raise TakenOverError
        # Until both writes have landed, the orders on the way are ours to end too.
        halfway = [[mode, block[address]], *([present] if present in ours else [])]
        await journaled.note(_NOTE, [order, *(o for o in halfway if o != order)])
        if block[_MODE] != mode and [block[address]] > power:
            # The mode would start at the power that an earlier command left.
            with suppress(WriteDroppedError):
                await journaled.override(address, power, persistent=False)
        await session.write_verified(_MODE, [mode], persistent=False)
    except RefusedError, WriteDroppedError:
        return False
    await _send_power(journaled, address, order)
    with suppress(RefusedError):
        # Another controller may have left a timeout of up to half an hour.
        if (await session.read(_TIMEOUT))[0] > (minutes := LEASE_SECONDS // 60):
            await journaled.override(_TIMEOUT, [minutes], persistent=False)
            await session.write_unverified(_MODE, [mode], persistent=False)
    return True


async def _send_power(
    journaled: JournaledSession, address: int, order: list[int]
) -> None:
    session, (mode, power) = journaled.session, order
    try:
        if await session.read(address) == [power]:
            await session.write_unverified(address, [power], persistent=False)
        else:
            await journaled.override(address, [power], persistent=False)
    except WriteDroppedError:
        # A power that the firmware altered must not pass for someone else's.
        await journaled.note(_NOTE, [order, [mode, *await session.read(address)]])
        raise
    await journaled.note(_NOTE, [order])
