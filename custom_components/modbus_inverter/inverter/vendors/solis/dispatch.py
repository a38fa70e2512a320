"""Battery commands by remote dispatch, which lives in RAM and has a fail-safe."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import override

from ...control.battery_driver import LEASE_SECONDS
from ...control.command import BATTERY_MODES, Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.lease import Lease
from ...control.session import Session
from ...control.undo import Undo
from ...errors import WriteDroppedError
from ...identity import Setup
from ...model.codecs import Words, s32
from ...model.values import Value
from .battery_driver import SolisDriver, read_lowest_soc, refuse_in_power_cut
from .identity import Model
from .owner_limits import OwnerLimits
from .remote_control import RemoteControl

_SWITCH = 44100
_COMMAND = 44105
_FUNCTIONS = 44108
_STANDBY = 1
_BATTERY_POWER = 2
_SELF_USE = 5
_AFTER_SWITCHING_ON = [_STANDBY, 0, 0]
_DEFAULT_CAP = 0xFFFF
_CAP_STEP = 100
# 44108 has two bits for each function, at these positions. Zero keeps its state.
_PV_SHUTDOWN = 0
_OFF_GRID_STANDBY = 6
_RESERVE = 8
_PV_LIMIT = 14
_FORBID_GRID_CHARGING = 4
_BLOCK_DISCHARGE = 10
_OFF = 1
_ON = 2
_NOTE = "dispatch"
# Switching dispatch on can wipe a command that follows within ten seconds.
_DELAY_BEFORE_LAST_TRY = 7


class Dispatch(SolisDriver):
    """For firmware that announces dispatch in 34502."""

    first_renewal = 10

    def __init__(self, setup: Setup, model: Model) -> None:
        super().__init__(model)
        self.modes = BATTERY_MODES
        if model.dispatch_v1:
            # It lacks the self-use mode, so a hold is standby and nothing blocks.
            self.modes -= {Mode.BLOCK_CHARGING}
            self.hold_takes_surplus = False
        # A command may have been given before the firmware was updated.
        self._earlier = RemoteControl(setup, model)

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await self._send(journaled, command, renewing=False)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        await self._send(journaled, command, renewing=True)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        await self._earlier.release(journaled)
        session = journaled.session
        lease = _lease(journaled)
        if not lease.ours:
            return
        on, *_, mode, high, low = await session.read(_SWITCH, 8)
        # Any other command is someone else's: the vendor's cloud writes here too.
        if on and [mode, high, low] in (*lease.ours, _AFTER_SWITCHING_ON):
            if mode == _SELF_USE:
                await session.write_unverified(
                    _FUNCTIONS, [_OFF << _BLOCK_DISCHARGE], persistent=False
                )
            await session.write_verified(_SWITCH, [0], persistent=False)
        await lease.forget()

    @override
    def is_limited(self, command: Command, values: Mapping[str, Value]) -> bool:
        # A block's ceiling must lie above the floor, so an empty battery takes a point.
        soc = values.get("battery_soc")
        floor = values.get("min_soc")
        return super().is_limited(command, values) or (
            command.mode is Mode.BLOCK_CHARGING
            and isinstance(soc, int | float)
            and isinstance(floor, int | float)
            and soc <= floor
        )

    @override
    def expires(self, undo: Undo) -> bool:
        return self._earlier.expires(undo)

    async def _send(
        self, journaled: JournaledSession, command: Command, *, renewing: bool
    ) -> None:
        session = journaled.session
        lease = _lease(journaled)
        await refuse_in_power_cut(session, command)
        limits = await OwnerLimits.read(session, self._model)
        header = _header(limits, stops_export=command.stops_export)
        words = await self._words(session, command, limits)
        found = await session.read(_SWITCH, 9)
        present = found[5:8]
        words[3] |= _switching_off_leftovers(found[8])
        foreign = bool(found[0]) and present not in (*lease.ours, _AFTER_SWITCHING_ON)
        async with lease.writing(
            words[:3], present, foreign=foreign, renewing=renewing, keep_previous=True
        ):
            if renewing or not _has_header(found, header):
                await _send_header(session, header)
            await _send_command(session, words)

    async def _words(
        self, session: Session, command: Command, limits: OwnerLimits
    ) -> list[int]:
        """Return 44105–44110: mode, power, functions, SOC floor and SOC ceiling."""
        floor = limits.min_soc
        ceiling = limits.max_soc
        reserve = limits.reserve_soc
        mode = _SELF_USE
        power = 0
        functions = {_PV_SHUTDOWN: _OFF, _BLOCK_DISCHARGE: _OFF}
        match command.mode:
            case Mode.CHARGE:
                mode = _BATTERY_POWER
                power = command.power or 0
                functions[_FORBID_GRID_CHARGING] = _OFF
            case Mode.DISCHARGE:
                mode = _BATTERY_POWER
                power = -(command.power or 0)
                floor = max(floor, min(reserve or 0, ceiling - 1))
            case Mode.HOLD if not self._model.dispatch_v1:
                functions[_BLOCK_DISCHARGE] = _ON
            case Mode.HOLD | Mode.IDLE:
                mode = _STANDBY
            case Mode.BLOCK_CHARGING | Mode.STOP_EXPORT:
                level = await read_lowest_soc(session, self._model) or 0
                if command.mode is Mode.BLOCK_CHARGING:
                    # No flag blocks charging, so the ceiling follows the battery down.
                    ceiling = min(ceiling, max(level, floor + 1))
                # The house goes on drawing and must not drain the reserve, except in
                # the power cut that the reserve is kept for.
                if reserve and not await session.get("power_cut"):
                    floor = max(floor, min(reserve, ceiling - 1))
                    functions[_BLOCK_DISCHARGE] = _OFF if level > reserve else _ON
        bits = sum(state << position for position, state in functions.items())
        return [mode, *s32(10).encode(power), bits, floor, ceiling]


def _lease(journaled: JournaledSession) -> Lease:
    return Lease(journaled, _NOTE, partial(journaled.session.read, _COMMAND, 3))


def _header(limits: OwnerLimits, *, stops_export: bool) -> list[int]:
    """Return 44100–44104. Dispatch ignores the grid limits unless they are in here."""
    # No known register gives a limit by current, so only zero is sure to be within it.
    export = (
        0 if stops_export or limits.export_limited_by_current else limits.export_power
    )
    watts = (limits.import_power, export)
    enabled = sum(1 << bit for bit, cap in enumerate(watts) if cap is not None)
    caps = (_DEFAULT_CAP if cap is None else cap // _CAP_STEP for cap in watts)
    return [1, LEASE_SECONDS // 60, enabled, *caps]


def _state_of(functions: int, position: int) -> int:
    return functions >> position & 0b11


def _switching_off_leftovers(functions: int) -> int:
    """Return the bits that end what another controller has left switched on."""
    return sum(
        _OFF << position
        for position in (_OFF_GRID_STANDBY, _RESERVE, _PV_LIMIT)
        if _state_of(functions, position) == _ON
    )


def _has_header(found: Words, header: Words) -> bool:
    """Compare a header. Asked for a default cap, firmware may show its value."""
    pairs = zip(found, header, strict=False)
    return all(sent in (word, _DEFAULT_CAP) for word, sent in pairs)


def _has_command(found: Words, words: Words) -> bool:
    """Compare 44105–44110. A function or SOC limit that firmware lacks reads zero."""
    states = (
        (_state_of(found[3], position), _state_of(words[3], position))
        for position in range(0, 16, 2)
    )
    pairs = (*states, *zip(found[4:], words[4:], strict=True))
    return found[:3] == words[:3] and all(
        shown == sent for shown, sent in pairs if shown and sent
    )


async def _send_header(session: Session, header: Words) -> None:
    async def took_effect() -> bool:
        return _has_header(await session.read(_SWITCH, len(header)), header)

    await session.write_and_confirm(_SWITCH, header, took_effect, persistent=False)


async def _send_command(session: Session, words: Words) -> None:
    async def took_effect() -> bool:
        return _has_command(await session.read(_COMMAND, len(words)), words)

    async def send() -> None:
        await session.write_and_confirm(
            _COMMAND, words, took_effect, persistent=False, wait=False
        )

    for _ in range(2):
        with suppress(WriteDroppedError):
            await send()
            return
    await asyncio.sleep(_DELAY_BEFORE_LAST_TRY)
    await send()
