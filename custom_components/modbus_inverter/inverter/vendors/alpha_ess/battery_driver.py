"""Battery commands through the dispatch block.

A supplier's virtual power plant and the vendor's cloud write the same block. So it is
cleared or renewed only while it holds an order that this integration gave.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
import math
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
    RefusedError,
    TakenOverError,
    WriteDroppedError,
)
from ...identity import Setup
from ...model.codecs import Named, Number, OnOff, Words, u16, u32
from ...model.kinds import Kind
from ...model.points import Point, Show, holding_at
from .maps import Feature, Model

_POWER = Number(2, signed=True, offset=-32_000, missing=[0])
_NO_POWER = _POWER.encode(0)
# Any more would not leave the register above zero.
_STRONGEST_CHARGE = 31_999
# In W, for the modes that take a ceiling, where the user has given no rating.
_CEILING = 20_000
_MODE = 5
_PV_CHARGING_ONLY, _BATTERY_POWER, _NO_CHARGING = 1, 2, 19
_MODES = {
    0: "none",
    _PV_CHARGING_ONLY: "pv_charging_only",
    _BATTERY_POWER: "battery_power",
    3: "load_following",
    4: "maximum_output",
    5: "self_use",
    6: "maximum_charging",
    7: "maximum_grid_charging",
    8: "eco",
    9: "frequency_response",
    10: "pv_power",
    _NO_CHARGING: "no_charging",
}
# One count of the SOC target is 0.4 % on a G3 and 0.392 % on a B3.
_COARSE_STEP, _FINE_STEP, _FULL = 0.4, 0.392, 255
_USUAL_FLOOR = 10
_STOPPED = [0, *_NO_POWER, *_NO_POWER, 0, 0, 0, 90]
_LEASE_MARGIN = 10
_NOTE = "dispatch"


def dispatch_points(model: Model) -> Iterator[Point]:
    """Show the block, whoever wrote it."""
    first = model.map.dispatch
    yield Point("dispatch_active", Kind.FLAG, holding_at(first, OnOff()), Show.DETAIL)
    for key, kind, offset, codec in (
        ("dispatch_power", Kind.POWER, 1, _POWER),
        ("dispatch_reactive_power", Kind.REACTIVE_POWER, 3, _POWER),
        ("dispatch_mode", Kind.ENUM, _MODE, Named(_MODES)),
        ("dispatch_target_soc", Kind.PERCENT, 6, u16(_COARSE_STEP)),
    ):
        yield Point(key, kind, holding_at(first + offset, codec))
    if not model.legacy:
        yield Point("dispatch_duration", Kind.SECONDS, holding_at(first + 7, u32()))


def _gist(block: Words) -> list[int]:
    """Return the power and the mode, by which an order is known again."""
    return [*block[1:3], block[_MODE]]


def _is_foreign(block: Words, ours: Sequence[Words]) -> bool:
    return bool(block[0] and block[_MODE]) and _gist(block) not in ours


def _has_taken(found: Words, sent: Words) -> bool:
    """Check a read-back. The duration is not compared, as it may count down."""
    return found[0] == sent[0] and (not sent[0] or _gist(found) == _gist(sent))


async def _forget_overrides(journaled: JournaledSession) -> None:
    if journaled.undo.overrides:
        journaled.undo.overrides.clear()
        await journaled.save()


class _Dispatch(BatteryDriver):
    """What both maps share: the first seven words."""

    def __init__(self, setup: Setup, model: Model) -> None:
        self._setup = setup
        self._model = model
        self._first = model.map.dispatch
        self.modes = set(Mode)
        # Nothing announces mode 19. It came after V1.23, as these readings did.
        if not model.has(Feature.INVERTER_EXTRAS):
            self.modes.remove(Mode.BLOCK_CHARGING)

    async def _order(self, session: Session, command: Command) -> list[int]:
        """Return the words. On neither SOC scale does the unit stop short of ours."""
        ceiling = self._setup.rated_power or _CEILING
        mode, power, soc = _BATTERY_POWER, command.power or 0, 0
        match command.mode:
            case Mode.CHARGE:
                target = 100 if command.target_soc is None else command.target_soc
                power, soc = -power, min(math.ceil(target / _FINE_STEP), _FULL)
            case Mode.DISCHARGE | Mode.IDLE:
                floor = await self._floor(session, command.target_soc)
                soc = math.floor(round(floor / _COARSE_STEP, 6))
            case Mode.HOLD:
                mode, power = _PV_CHARGING_ONLY, -ceiling
            case Mode.BLOCK_CHARGING:
                mode, power = _NO_CHARGING, ceiling
        words = _POWER.encode(max(power, -_STRONGEST_CHARGE))
        return [1, *words, *_NO_POWER, mode, soc]

    async def _floor(self, session: Session, target: float | None) -> float:
        """Return where a discharge stops. The owner's reserve stays in force."""
        reserve = None
        if self._model.has(Feature.SCHEDULE):
            with suppress(RefusedError):
                reserve = await session.get("min_soc")
        levels = [n for n in (target, reserve) if isinstance(n, int | float)]
        return max(levels, default=_USUAL_FLOOR)


class LeasedDispatch(_Dispatch):
    """The current map, where the last two words say when the order lapses."""

    confirmed = True
    renew_every = 60

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await self._send(journaled, command, renewing=False)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        await self._send(journaled, command, renewing=True)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        # Left from before a firmware update, and their addresses are gone with it.
        await _forget_overrides(journaled)
        if (ours := journaled.undo.notes.get(_NOTE)) is None:
            return
        session = journaled.session
        present = await session.read(self._first, len(_STOPPED))
        if present[0] and not _is_foreign(present, ours):
            await self._write(session, _STOPPED)
        await journaled.drop_note(_NOTE)

    @override
    def expires(self, undo: Undo) -> bool:
        return True

    async def _send(
        self, journaled: JournaledSession, command: Command, *, renewing: bool
    ) -> None:
        session = journaled.session
        block = [*await self._order(session, command), 0, self._lease(command)]
        present = await session.read(self._first, len(block))
        ours = journaled.undo.notes.get(_NOTE, [])
        foreign = _is_foreign(present, ours)
        if foreign and (renewing or ours[:1] == [_gist(block)]):
            raise TakenOverError
        # Until the write has landed whole, what is there now is ours to end too.
        same = _gist(present) == _gist(block)
        kept = [] if foreign or same else [_gist(present)]
        await journaled.note(_NOTE, [_gist(block), *kept])
        if present[0] and same:
            # A read-back would look the same if this were lost, so it must be answered.
            await session.write_unverified(self._first, block, persistent=False)
        else:
            try:
                await self._write(session, block)
            except WriteDroppedError:
                # An order that the firmware altered must not pass for someone else's.
                found = _gist(await session.read(self._first, len(block)))
                if found != _gist(present):
                    await journaled.note(_NOTE, [_gist(block), *kept, found])
                raise
        await journaled.note(_NOTE, [_gist(block)])

    def _lease(self, command: Command) -> int:
        if command.until is None:
            return LEASE_SECONDS
        left = max((command.until - self._setup.now()).total_seconds(), 0)
        return min(math.ceil(left) + _LEASE_MARGIN, LEASE_SECONDS)

    async def _write(self, session: Session, block: Words) -> None:
        """Write the block, twice if need be: a stopped B3 takes only the first word."""
        failure: InverterError = WriteDroppedError("write_dropped", address=self._first)
        for last_try in (False, True):
            try:
                await session.write_unverified(self._first, block, persistent=False)
            except (NoReplyError, BadReplyError) as error:
                # Perhaps only the acknowledgement was lost.
                failure = error
            async for _ in session.read_back_attempts():
                if _has_taken(await session.read(self._first, len(block)), block):
                    return
                if not last_try:
                    # No waiting: the flag may have started a stale order.
                    break
        raise failure


class LegacyDispatch(_Dispatch):
    """The block of V1.17. It has no duration, so nothing but a write ends it."""

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        await self.apply(journaled, command)

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        block = await self._order(journaled.session, command)
        if await self._was_taken_over(journaled):
            if block in journaled.undo.overrides[0].ours:
                raise TakenOverError
            # Their order is now the one to put back.
            await _forget_overrides(journaled)
        await journaled.override(self._first, block)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        # Word by word, the start flag of someone else's order would pass for ours.
        if await self._was_taken_over(journaled):
            await _forget_overrides(journaled)
        await journaled.restore()
        await journaled.drop_note(_NOTE)

    async def _was_taken_over(self, journaled: JournaledSession) -> bool:
        if not journaled.undo.overrides:
            return False
        record = journaled.undo.overrides[0]
        present = await journaled.session.read(self._first, len(record.original))
        return _is_foreign(present, [*map(_gist, (record.original, *record.ours))])
