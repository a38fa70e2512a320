"""Battery commands by remote dispatch, which lives in RAM and has a fail-safe."""

import asyncio
from typing import override

from ...control.battery_driver import LEASE_SECONDS, BatteryDriver
from ...control.command import Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.session import Session
from ...control.undo import Undo
from ...errors import (
    BadReplyError,
    InverterError,
    NoReplyError,
    TakenOverError,
    WriteDroppedError,
)
from ...model.codecs import Words, s32
from .identity import Model
from .remote_control import RemoteControl
from .settings import RESERVE, STORAGE_CONTROL

_SWITCH = 44100
_ORDER = 44105
_FUNCTIONS = 44108
_STANDBY, _BATTERY_POWER, _SELF_USE = 1, 2, 5
_AFTER_SWITCHING_ON = [_STANDBY, 0, 0]
_DEFAULT_CAP = 0xFFFF
_EXPORT_CAP_ON = 1 << 1
_EXPORT_LIMIT_ON = 1 << 4
_ALLOW_GRID_CHARGING = 1 << 4
_ALLOW_DISCHARGE, _BLOCK_DISCHARGE = 1 << 10, 2 << 10
_NOTE = "dispatch"
# Switching dispatch on can wipe an order that follows closely. Ten seconds cure it.
_RETRY_DELAYS = (0, 0, 7)
_LARGEST_COARSE_LIMIT = 1000


class Dispatch(BatteryDriver):
    """For firmware that announces dispatch in 34502."""

    modes = frozenset(Mode)
    confirmed = True
    renew_every = 60
    first_renewal = 10

    def __init__(self, model: Model) -> None:
        self._model = model
        # A command may have been given before the firmware was updated.
        self._earlier = RemoteControl(model)

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await self._send(journaled, command, renewing=False)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        await self._send(journaled, command, renewing=True)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        await self._earlier.release(journaled)
        if (ours := journaled.undo.notes.get(_NOTE)) is None:
            return
        session = journaled.session
        on, *_, mode, high, low = await session.read(_SWITCH, 8)
        # Any other order is someone else's: the vendor's cloud writes here too.
        if on and [mode, high, low] in (*ours, _AFTER_SWITCHING_ON):
            if mode == _SELF_USE:
                await session.write_unverified(
                    _FUNCTIONS, [_ALLOW_DISCHARGE], persistent=False
                )
            await session.write_verified(_SWITCH, [0], persistent=False)
        await journaled.drop_note(_NOTE)

    @override
    def expires(self, undo: Undo) -> bool:
        return self._earlier.expires(undo)

    async def _send(
        self, journaled: JournaledSession, command: Command, *, renewing: bool
    ) -> None:
        session = journaled.session
        header, order = await self._header(session), await _order(session, command)
        present = await session.read(_SWITCH, 8)
        # Until the write has landed, the order that is there now is ours to end too.
        known = journaled.undo.notes.get(_NOTE, [])
        foreign = present[0] and present[5:] not in (*known, _AFTER_SWITCHING_ON)
        if foreign and (renewing or known[:1] == [order[:3]]):
            raise TakenOverError
        kept = [present[5:]] if present[5:] in known or not present[0] else []
        await journaled.note(_NOTE, [order[:3], *kept])
        if renewing or not _has_header(present, header):
            await _send_header(session, header)
        for delay in _RETRY_DELAYS:
            await asyncio.sleep(delay)
            await session.write_unverified(_ORDER, order, persistent=False)
            # The function word is not compared, as a zero in it means "keep".
            if (found := await session.read(_ORDER, 3)) == order[:3]:
                return
            # An order that the firmware altered must not pass for someone else's.
            if found != present[5:]:
                await journaled.note(_NOTE, [order[:3], *kept, found])
        raise WriteDroppedError("write_dropped", address=_ORDER)

    async def _header(self, session: Session) -> list[int]:
        """Carry the export limit over: an owner measured that dispatch ignores it."""
        flags, limit = await session.read(43073, 2)
        on = [1, LEASE_SECONDS // 60]
        if not flags & _EXPORT_LIMIT_ON:
            return [*on, 0, _DEFAULT_CAP, _DEFAULT_CAP]
        step = self._model.family.export_step
        step = step or (1 if limit > _LARGEST_COARSE_LIMIT else 100)
        cap = 0 if limit & 0x8000 else limit * step // 100
        return [*on, _EXPORT_CAP_ON, _DEFAULT_CAP, cap]


def _has_header(found: Words, header: Words) -> bool:
    """Compare a header. Asked for a default cap, firmware may show its value."""
    pairs = zip(found, header, strict=False)
    return all(sent in (word, _DEFAULT_CAP) for word, sent in pairs)


async def _send_header(session: Session, header: Words) -> None:
    failure: InverterError = WriteDroppedError("write_dropped", address=_SWITCH)
    try:
        await session.write_unverified(_SWITCH, header, persistent=False)
    except (NoReplyError, BadReplyError) as error:
        # Perhaps only the acknowledgement was lost.
        failure = error
    async for _ in session.read_back_attempts():
        if _has_header(await session.read(_SWITCH, len(header)), header):
            return
    raise failure


async def _order(session: Session, command: Command) -> list[int]:
    """Return 44105–44110. The owner's SOC limits stay in force."""
    ceiling, floor = await session.read(43010, 2)
    ceiling = ceiling or 100
    mode, power, functions = _SELF_USE, 0, _ALLOW_DISCHARGE
    match command.mode:
        case Mode.CHARGE:
            mode, power = _BATTERY_POWER, command.power or 0
            functions |= _ALLOW_GRID_CHARGING
        case Mode.DISCHARGE:
            mode, power = _BATTERY_POWER, -(command.power or 0)
        case Mode.IDLE:
            mode = _STANDBY
        case Mode.HOLD:
            functions = _BLOCK_DISCHARGE
        case Mode.BLOCK_CHARGING:
            # No flag blocks charging, so the ceiling follows the battery down.
            soc = await session.get("battery_soc")
            level = int(soc) if isinstance(soc, int | float) else 0
            ceiling = min(ceiling, max(level, floor + 1))
            # The house goes on drawing, and must not drain the backup reserve.
            if (await session.read(STORAGE_CONTROL))[0] & RESERVE:
                (reserve,) = await session.read(43024)
                floor = max(floor, min(reserve, ceiling - 1))
                functions = _ALLOW_DISCHARGE if level > reserve else _BLOCK_DISCHARGE
    return [mode, *s32(10).encode(power), functions, floor, ceiling]
