"""Battery commands as stored settings, since nothing on an ATESS expires.

No owner has reported any of these sequences. They follow the registers' names.
"""

from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.command import Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.session import Session
from ...errors import InvalidRequestError, InverterError, PowerCutError, TakenOverError
from ...model.codecs import nearest
from ...model.values import Faults
from .families import HPS, PCS, TL, Family
from .fault_tables.words import NO_GRID
from .settings import CONSTANT_DISCHARGE, FORCED_CHARGE, WORK_MODE

_PCS_DIRECTION = 30
_EMS = 32
_HPS_DIRECTION = 34
_HPS_POWER = 35
_OUTPUT_POWER = 59
_CHARGE_CURRENT = 64
_CHARGE_LIMIT = 154
_DISCHARGE_LIMIT = 155
_GRID_CHARGE_POWER = 225
_FORCED_CHARGE_ENABLE = 229
_SWITCHES = frozenset((WORK_MODE, _EMS, _FORCED_CHARGE_ENABLE))
# Whoever changes one of these has ended the command.
_DECISIVE = frozenset((WORK_MODE, _EMS, _CHARGE_LIMIT, _DISCHARGE_LIMIT))
_OUTWARDS = 0
_MOST_KILOWATTS = 500
_MOST_DECIAMPERES = 800
_CURRENT_NOTE = "charge_current"

type _Plan = dict[int, int]
"""The word for each address, in the order of writing: a power before its switch."""

_LIMITS: dict[Mode, _Plan] = {
    Mode.HOLD: {_DISCHARGE_LIMIT: 0},
    Mode.BLOCK_CHARGING: {_CHARGE_LIMIT: 0},
    Mode.IDLE: {_DISCHARGE_LIMIT: 0, _CHARGE_LIMIT: 0},
}


class StoredModes(BatteryDriver):
    """Forces the battery with a work mode, and restrains it with a limit of 0 A."""

    modes = frozenset(Mode)
    holds_by_default = False
    renew_every = 15

    def __init__(self, family: Family, rated_power: int | None) -> None:
        self._family = family
        # Rounding to whole kilowatts must not go past a rating such as 3.5 kW.
        self._most_kilowatts = min(
            (rated_power or 0) // 1000 or _MOST_KILOWATTS, _MOST_KILOWATTS
        )

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await _check_grid(journaled.session, command)
        if command.mode.direction and await _has_other_master(journaled):
            raise InvalidRequestError("ems_in_control")
        plan = await self._plan(journaled, command)
        for address, word in plan.items():
            await journaled.override(address, [word])
        # Only now, so that the battery goes straight from one command to the next.
        changed = {record.address for record in journaled.undo.overrides}
        await _restore(journaled, changed - plan.keys())

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        """Write nothing, but end a command that must no longer run."""
        session = journaled.session
        await _check_grid(session, command)
        for record in journaled.undo.overrides:
            address = record.address
            if address in _DECISIVE and await session.read(address) not in record.ours:
                raise TakenOverError
        if command.mode.direction and await _has_other_master(journaled):
            raise TakenOverError

    @override
    async def release(self, journaled: JournaledSession) -> None:
        await _restore(
            journaled, {record.address for record in journaled.undo.overrides}
        )
        await journaled.drop_note(_CURRENT_NOTE)

    async def _plan(self, journaled: JournaledSession, command: Command) -> _Plan:
        watts = command.power or 0
        if command.mode is Mode.CHARGE:
            plan = await self._charge(journaled, watts)
        elif command.mode is Mode.DISCHARGE:
            plan = self._discharge(min(nearest(watts, 1000), self._most_kilowatts))
        else:
            return _LIMITS[command.mode]
        # A power that rounds to nothing is not sent: zero could mean no limit.
        return plan if next(iter(plan.values())) else _LIMITS[Mode.IDLE]

    async def _charge(self, journaled: JournaledSession, watts: int) -> _Plan:
        if self._family is TL:
            current = await _deciamperes(journaled, watts)
            return {_CHARGE_CURRENT: current, WORK_MODE: FORCED_CHARGE}
        return {
            _GRID_CHARGE_POWER: nearest(watts, 100),
            _FORCED_CHARGE_ENABLE: 1,
            WORK_MODE: FORCED_CHARGE,
        }

    def _discharge(self, kilowatts: int) -> _Plan:
        # Only the HPS-TL lists a discharge mode as one that it can be in.
        return {
            TL: {_OUTPUT_POWER: kilowatts, WORK_MODE: CONSTANT_DISCHARGE},
            HPS: {_HPS_POWER: kilowatts, _HPS_DIRECTION: _OUTWARDS, _EMS: 1},
            PCS: {_OUTPUT_POWER: kilowatts, _PCS_DIRECTION: _OUTWARDS, _EMS: 1},
        }[self._family]


async def _check_grid(session: Session, command: Command) -> None:
    """With no grid, a held battery drops the loads and a discharge hits a generator."""
    if command.mode is Mode.BLOCK_CHARGING:
        return
    keys = ["converter_state", "active_mode", "faults_3"]
    state, mode, report = (await session.get_all(keys)).values()
    if (
        state in ("off_grid", "going_off_grid")
        or mode == "generator"
        or (isinstance(report, Faults) and NO_GRID in report.faults)
    ):
        raise PowerCutError


async def _has_other_master(journaled: JournaledSession) -> bool:
    """Tell whether the plant has its own controller, which may keep a grid limit."""
    return not journaled.undo.touches([_EMS]) and any(
        await journaled.session.read(_EMS)
    )


async def _restore(journaled: JournaledSession, addresses: set[int]) -> None:
    """Put the switches back first: a saved power must never run in a forced mode."""
    await journaled.restore(addresses & _SWITCHES)
    await journaled.restore(addresses)


async def _deciamperes(journaled: JournaledSession, watts: int) -> int:
    # The voltage moves, and the same command must still give the same word.
    note = journaled.undo.notes.get(_CURRENT_NOTE)
    if note and note["power"] == watts:
        return int(note["word"])
    volts = await journaled.session.get("battery_voltage")
    if not isinstance(volts, float) or volts < 1:
        raise InverterError("battery_not_readable")
    word = min(nearest(watts / volts, 0.1), _MOST_DECIAMPERES)
    await journaled.note(_CURRENT_NOTE, {"power": watts, "word": word})
    return word
