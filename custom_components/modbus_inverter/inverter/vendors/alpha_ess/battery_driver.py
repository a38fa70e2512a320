"""Battery commands through the dispatch block.

A supplier's virtual power plant and the vendor's cloud write the same block. So it is
cleared or renewed only while it holds a command that this integration sent.
"""

from collections.abc import Mapping
from contextlib import suppress
import math
import time
from typing import override

from ...control.battery_driver import LEASE_SECONDS, BatteryDriver
from ...control.command import BATTERY_MODES, Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.lease import Lease, Signature
from ...control.own_program import OwnProgram, read_slots
from ...control.schedule import Schedule
from ...control.session import Session
from ...control.undo import Undo
from ...errors import (
    BadReplyError,
    NoReplyError,
    PowerCutError,
    RefusedError,
    TakenOverError,
    WriteDroppedError,
)
from ...identity import Setup
from ...model.codecs import Words
from ...model.values import Value
from . import dispatch
from .dispatch import is_foreign, signature
from .maps import Feature, Model

# Any more would not leave the register above zero.
_STRONGEST_CHARGE = 31_999
# In W, the most that surplus PV charges under a hold, where no rating is set.
_HOLD_CHARGE_LIMIT = 20_000
_USUAL_FLOOR = 10
_LEASE_MARGIN = 10
# In W, how near the export limit counts as being held back by it.
_EXPORT_MARGIN = 150
_NOTE = "dispatch"


async def _forget_overrides(journaled: JournaledSession) -> None:
    if journaled.undo.overrides:
        journaled.undo.overrides.clear()
        await journaled.save()


class _Dispatch(BatteryDriver):
    """What both maps share: the first seven words."""

    renew_every = 60
    monitored_keys = ("export_limit_in_force", "grid_power")

    def __init__(self, setup: Setup, model: Model) -> None:
        self._setup = setup
        self._model = model
        self._first = model.map.dispatch
        self.modes = set(BATTERY_MODES)
        # No register says whether mode 19 exists. It came with these later readings.
        if not model.has(Feature.INVERTER_EXTRAS):
            self.modes.remove(Mode.BLOCK_CHARGING)

    @override
    async def read_own_program(
        self, session: Session, schedule: Schedule | None
    ) -> OwnProgram:
        block = await session.read(self._first, dispatch.SHORTEST_BLOCK)
        slots = await read_slots(session, schedule)
        return OwnProgram(slots, has_command=is_foreign(block, ours=[]))

    @override
    def is_limited(self, command: Command, values: Mapping[str, Value]) -> bool:
        """Tell whether the feed-in limit holds a discharge back."""
        limit = values.get("export_limit_in_force")
        grid = values.get("grid_power")
        return (
            command.mode is Mode.DISCHARGE
            and isinstance(limit, int | float)
            and isinstance(grid, int | float)
            and -grid >= limit - _EXPORT_MARGIN
        )

    async def _refuse_in_power_cut(
        self, journaled: JournaledSession, command: Command
    ) -> None:
        """Check before the first write. While a command runs, polling does it."""
        if command.mode is not Mode.BLOCK_CHARGING and not journaled.undo:
            with suppress(RefusedError):
                if await journaled.session.get("power_cut"):
                    raise PowerCutError

    async def _words(self, session: Session, command: Command) -> list[int]:
        """Encode a command. Its target is rounded so that neither step stops short."""
        mode = dispatch.BATTERY_POWER
        power = command.power or 0
        soc = 0
        match command.mode:
            case Mode.CHARGE:
                target = 100 if command.target_soc is None else command.target_soc
                power = -power
                soc = min(math.ceil(target / dispatch.B3_SOC_STEP), dispatch.FULL)
            case Mode.DISCHARGE | Mode.IDLE:
                soc = await self._floor_word(session, command.target_soc)
            case Mode.HOLD | Mode.STOP_EXPORT:
                holds = command.mode is Mode.HOLD
                mode = dispatch.PV_CHARGING_ONLY if holds else dispatch.LOAD_FOLLOWING
                # In both modes, the power is the limit for charging from the sun.
                power = -(self._setup.rated_power or _HOLD_CHARGE_LIMIT)
            case Mode.BLOCK_CHARGING:
                # The vendor's register list gives 0 W for this mode.
                mode = dispatch.NO_CHARGING
                power = 0
        words = dispatch.POWER.encode(max(power, -_STRONGEST_CHARGE))
        return [1, *words, *dispatch.NO_POWER, mode, soc]

    async def _floor_word(self, session: Session, target: float | None) -> int:
        """Return where a discharge stops. The owner's reserve stays in force."""
        floors = [] if target is None else [target / dispatch.SOC_STEP]
        if self._model.has(Feature.SCHEDULE):
            with suppress(RefusedError):
                if isinstance(reserve := await session.get("min_soc"), int | float):
                    floors.append(reserve / self._smallest_soc_step)
        floor = max(floors, default=_USUAL_FLOOR / dispatch.SOC_STEP)
        return math.floor(round(floor, 6))

    @property
    def _smallest_soc_step(self) -> float:
        """The B3's step, on firmware that a B3 may have."""
        other = self._model.legacy or self._model.has(Feature.INVERTER_EXTRAS)
        return dispatch.SOC_STEP if other else dispatch.B3_SOC_STEP


class LeasedDispatch(_Dispatch):
    """The current map, where two more words say when the command expires."""

    confirmed = True

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await self._refuse_in_power_cut(journaled, command)
        await self._send(journaled, command, renewing=False)

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        await self._send(journaled, command, renewing=True)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        # Overrides date from before a firmware update, and their addresses are gone.
        await _forget_overrides(journaled)
        lease = self._lease(journaled)
        if lease.ours:
            present = await self._read_block(journaled.session)
            if present[0] and not is_foreign(present, lease.ours):
                # The next controller's command must not find the panels switched off.
                pv_on = dispatch.PV_ON * dispatch.switches_pv_off(present)
                await self._write(journaled.session, dispatch.STOPPED + pv_on)
        await lease.forget()

    @override
    def expires(self, undo: Undo) -> bool:
        return True

    def _lease(self, journaled: JournaledSession) -> Lease:
        async def read_signature() -> Signature:
            size = len(dispatch.STOPPED)
            return signature(await journaled.session.read(self._first, size))

        return Lease(journaled, _NOTE, read_signature)

    async def _send(
        self, journaled: JournaledSession, command: Command, *, renewing: bool
    ) -> None:
        lease = self._lease(journaled)
        session = journaled.session
        block = [*await self._words(session, command), 0, self._duration(command)]
        present = await self._read_block(session)
        if command.stops_export and not await session.get("power_cut"):
            block += dispatch.PV_OFF
        elif dispatch.switches_pv_off(present):
            block += dispatch.PV_ON
        async with lease.writing(
            signature(block),
            signature(present),
            foreign=is_foreign(present, lease.ours),
            renewing=renewing,
        ):
            if dispatch.may_surge(present, block):
                await self._write(session, dispatch.STOPPED)
                present = dispatch.STOPPED
            if dispatch.has_taken(present, block, elapsed=0):
                # A read-back cannot show that this write was lost, so it needs a reply.
                await session.write_unverified(self._first, block, persistent=False)
            else:
                await self._write(session, block)
        if dispatch.switches_pv_off(block) and not present[0]:
            # The owner who measured the switch writes it again after the start flag.
            address = self._first + len(block) - 1
            await session.write_unverified(address, block[-1:], persistent=False)

    async def _read_block(self, session: Session) -> list[int]:
        extra = len(dispatch.PV_ON) if self._model.has(Feature.PV_SWITCH) else 0
        return await session.read(self._first, len(dispatch.STOPPED) + extra)

    def _duration(self, command: Command) -> int:
        if command.until is None:
            return LEASE_SECONDS
        left = max((command.until - self._setup.now()).total_seconds(), 0)
        return min(math.ceil(left) + _LEASE_MARGIN, LEASE_SECONDS)

    async def _write(self, session: Session, block: Words) -> None:
        """Write the block, twice if need be: a stopped B3 takes only the first word."""
        started = time.monotonic()

        async def took_effect() -> bool:
            found = await session.read(self._first, len(block))
            return dispatch.has_taken(found, block, time.monotonic() - started)

        try:
            # Do not wait for slow firmware: the flag may have started a stale command.
            await session.write_and_confirm(
                self._first, block, took_effect, persistent=False, wait=False
            )
        except WriteDroppedError, NoReplyError, BadReplyError:
            await session.write_and_confirm(
                self._first, block, took_effect, persistent=False
            )


class LegacyDispatch(_Dispatch):
    """The block of V1.17. It has no duration, so nothing but a write ends it.

    A renewal writes nothing. It only checks that the block still holds our command.
    """

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await self._refuse_in_power_cut(journaled, command)
        block = await self._words(journaled.session, command)
        if await self._was_taken_over(journaled):
            if block in journaled.undo.overrides[0].ours:
                raise TakenOverError
            # Their command is now the one to put back.
            await _forget_overrides(journaled)
        await journaled.override(self._first, block)

    @override
    async def adjust(self, journaled: JournaledSession, command: Command) -> None:
        """Follow a reserve that the owner changes during a discharge."""
        if command.mode is Mode.DISCHARGE:
            block = await self._words(journaled.session, command)
            await journaled.override(self._first, block)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        # Restoring compares word by word, and would clear another controller's flag.
        if await self._was_taken_over(journaled):
            await _forget_overrides(journaled)
        await journaled.restore()
        await journaled.drop_note(_NOTE)

    async def _was_taken_over(self, journaled: JournaledSession) -> bool:
        if not journaled.undo.overrides:
            return False
        record = journaled.undo.overrides[0]
        present = await journaled.session.read(self._first, len(record.original))
        return is_foreign(present, [*map(signature, (record.original, *record.ours))])
