"""Battery commands by remote control, which lapses after five minutes."""

from collections.abc import Mapping
from contextlib import suppress
from typing import override

from ...control.battery_driver import LEASE_SECONDS
from ...control.command import BATTERY_MODES, Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.lease import Lease, Signature
from ...control.session import Session
from ...control.undo import Undo
from ...errors import RefusedError, WriteDroppedError
from ...identity import Setup
from ...model.codecs import u16
from ...model.values import Value
from .battery_driver import (
    SolisDriver,
    charge_within_import_limit,
    read_lowest_soc,
    refuse_in_power_cut,
)
from .identity import Model
from .owner_limits import OwnerLimits
from .settings import GRID_CHARGING, STORAGE_CONTROL
from .slot_command import SLOT_NOTE, is_in_daily_gap, run_in_slot

_BLOCK = range(43129, 43137)
_PORT_MODE = 43132
_MODE = 43135
_TIMEOUT = 43282
_CHARGE = 1
_DISCHARGE = 2
_POWERS = {_CHARGE: 43136, _DISCHARGE: 43129}
_POWER_LIMITS = {Mode.CHARGE: 43130, Mode.DISCHARGE: 43131}
_WATTS = u16(10)
_NOTE = "remote_control"


class RemoteControl(SolisDriver):
    """Tries remote control, for which no probe exists, and then a timed slot."""

    modes = BATTERY_MODES - {Mode.BLOCK_CHARGING}
    # A hold is a charge at 0 W.
    hold_takes_surplus = False
    may_fall_back_to_flash = True
    monitored_keys = (*SolisDriver.monitored_keys, "clock_drift")

    def __init__(self, setup: Setup, model: Model) -> None:
        super().__init__(model)
        self._now = setup.now

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await refuse_in_power_cut(journaled.session, command)
        if SLOT_NOTE not in journaled.undo.notes:
            if await self._send(journaled, command, renewing=False):
                await _allow_grid_charging(journaled, command)
                return
            await self.release(journaled)
        await run_in_slot(journaled, self._model, command)
        await _allow_grid_charging(journaled, command)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        await refuse_in_power_cut(journaled.session, command)
        # A slot needs no renewal, and what someone has changed since must stay.
        if SLOT_NOTE in journaled.undo.notes:
            return
        if not await self._send(journaled, command, renewing=True):
            raise WriteDroppedError("write_dropped", address=_MODE)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        lease = _lease(journaled)
        if lease.ours:
            present = await lease.read_signature()
            if present[0] and present in lease.ours:
                await journaled.session.write_verified(_MODE, [0], persistent=False)
            await lease.forget()
        await journaled.restore()
        await journaled.drop_note(SLOT_NOTE)

    @override
    async def power_limit(
        self, journaled: JournaledSession, mode: Mode
    ) -> float | None:
        if SLOT_NOTE not in journaled.undo.notes:
            with suppress(RefusedError):
                words = await journaled.session.read(_POWER_LIMITS[mode])
                # Zero means no limit.
                return _WATTS.decode(words) or None
        return None

    @override
    def is_limited(self, command: Command, values: Mapping[str, Value]) -> bool:
        # The values do not say whether a slot is in use, so the gap excuses both.
        in_gap = is_in_daily_gap(self._now(), values.get("clock_drift"))
        return in_gap or super().is_limited(command, values)

    @override
    def expires(self, undo: Undo) -> bool:
        return not any(record.persistent for record in undo.overrides)

    @override
    def costs_flash(self, undo: Undo) -> bool:
        return SLOT_NOTE in undo.notes

    async def _wanted(self, session: Session, command: Command) -> Signature:
        watts = command.power or 0
        if command.mode is Mode.CHARGE:
            watts = await charge_within_import_limit(session, self._model, watts)
        if command.mode is not Mode.DISCHARGE:
            return [_CHARGE, *_WATTS.encode(watts)]
        # Remote control has no SOC floor, and no source says that it keeps the reserve.
        if reserve := (await OwnerLimits.read(session, self._model)).reserve_soc:
            level = await read_lowest_soc(session, self._model)
            if level is not None and level <= reserve:
                return [_CHARGE, 0]
        return [_DISCHARGE, *_WATTS.encode(watts)]

    async def _send(
        self, journaled: JournaledSession, command: Command, *, renewing: bool
    ) -> bool:
        """Write the mode and then the power. Return whether the mode was taken."""
        session = journaled.session
        lease = _lease(journaled)
        mode, power = wanted = await self._wanted(session, command)
        address = _POWERS[mode]
        mode_taken = False
        try:
            block = await _read_block(session)
            present = _signature_in(block)
            # A setpoint for the AC port and our mode each switch the other off.
            foreign = present not in lease.ours if block[_MODE] else block[_PORT_MODE]
            async with lease.writing(
                wanted,
                present,
                foreign=bool(foreign),
                renewing=renewing,
                intermediate=[[mode, block[address]]],
            ):
                if block[_MODE] != mode and block[address] > power:
                    # The mode would start at the power that an earlier command left.
                    with suppress(WriteDroppedError):
                        await journaled.override(address, [power], persistent=False)
                await session.write_verified(_MODE, [mode], persistent=False)
                mode_taken = True
                await _send_power(journaled, address, power)
        except RefusedError, WriteDroppedError:
            if mode_taken:
                raise
            return False
        await _shorten_timeout(journaled, mode)
        return True


def _lease(journaled: JournaledSession) -> Lease:
    async def read_signature() -> Signature:
        return _signature_in(await _read_block(journaled.session))

    return Lease(journaled, _NOTE, read_signature)


async def _read_block(session: Session) -> dict[int, int]:
    words = await session.read(_BLOCK.start, len(_BLOCK))
    return dict(zip(_BLOCK, words, strict=True))


def _signature_in(block: Mapping[int, int]) -> Signature:
    """Return the mode and its power."""
    return [block[_MODE], block[_POWERS.get(block[_MODE], _MODE)]]


async def _send_power(journaled: JournaledSession, address: int, power: int) -> None:
    # Some firmware acts only on a power written after the mode, so it is always sent.
    if await journaled.session.read(address) == [power]:
        await journaled.session.write_unverified(address, [power], persistent=False)
    else:
        await journaled.override(address, [power], persistent=False)


async def _shorten_timeout(journaled: JournaledSession, mode: int) -> None:
    """Another controller may have left a timeout of up to half an hour."""
    session = journaled.session
    minutes = LEASE_SECONDS // 60
    with suppress(RefusedError):
        if (await session.read(_TIMEOUT))[0] > minutes:
            await journaled.override(_TIMEOUT, [minutes], persistent=False)
            await session.write_unverified(_MODE, [mode], persistent=False)


async def _allow_grid_charging(journaled: JournaledSession, command: Command) -> None:
    # One owner saw no grid charge without this bit. Most have it set anyway.
    if command.mode is Mode.CHARGE:
        await journaled.override(STORAGE_CONTROL, [GRID_CHARGING], mask=GRID_CHARGING)
