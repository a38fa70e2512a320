"""Battery commands as stored settings, since nothing on an ATESS expires.

No owner has reported any of these sequences. They follow the registers' names.
"""

from collections.abc import Mapping, Sequence
import math
from typing import override

from ...control.battery_driver import BatteryDriver
from ...control.command import BATTERY_MODES, Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.own_program import OwnProgram, other_mode, read_available, read_slots
from ...control.schedule import Schedule
from ...control.session import Session
from ...errors import InvalidRequestError, TakenOverError
from ...identity import Setup
from ...model.codecs import nearest
from ...model.values import Value
from .families import HPS, PCS, TL, family_of
from .setpoints import CHARGE_STEP, DISCHARGE_STEP, Setpoint, Setpoints
from .settings import CONSTANT_DISCHARGE, FORCED_CHARGE, WORK_MODE
from .site_limits import check_site, read_number

_PCS_DIRECTION = 30
_EMS = 32
_HPS_DIRECTION = 34
_CHARGE_LIMIT = 154
_DISCHARGE_LIMIT = 155
_FORCED_CHARGE_ENABLE = 229
_SWITCHES = frozenset((WORK_MODE, _EMS, _FORCED_CHARGE_ENABLE))
# The document once called "Smart meter" mode "Grid load" mode. It serves the loads.
_SELF_USE_MODES = ("load_first", "smart_meter")
_SCHEDULED_MODES = ("economic", "time_schedule")
_OUTWARDS = 0
_DEADBAND_OF_POWER = 0.1
_RAISE_AFTER_SECONDS = 600
# The command's mode and power, and the word that was written for them.
_SETPOINT_NOTE = "setpoint"
# Since when a higher setpoint has been possible, and the lowest such word since then.
_RAISE_NOTE = "raise"
# Journals of version 1 of the integration can hold "charge_current".
_NOTES = (_SETPOINT_NOTE, _RAISE_NOTE, "charge_current")

type _Words = Mapping[int, int]
"""The word for each address, in the order of writing."""

_LIMITS: dict[Mode, _Words] = {
    Mode.HOLD: {_DISCHARGE_LIMIT: 0},
    Mode.BLOCK_CHARGING: {_CHARGE_LIMIT: 0},
    Mode.IDLE: {_DISCHARGE_LIMIT: 0, _CHARGE_LIMIT: 0},
}
# Only the HPS-TL lists a discharge mode as one that it can be in.
_DISCHARGE_SWITCHES = {
    TL: {WORK_MODE: CONSTANT_DISCHARGE},
    HPS: {_HPS_DIRECTION: _OUTWARDS, _EMS: 1},
    PCS: {_PCS_DIRECTION: _OUTWARDS, _EMS: 1},
}


class StoredModes(BatteryDriver):
    """Forces the battery with a work mode, and restrains it with a limit of 0 A."""

    modes = BATTERY_MODES
    discharge_step = DISCHARGE_STEP
    holds_by_default = False
    renew_every = 15

    def __init__(self, setup: Setup) -> None:
        self._family = family_of(setup.identity)
        self._now = setup.now
        self._setpoints = Setpoints(setup)
        self._output_key = (
            "ems_power_setpoint" if self._family is HPS else "output_power_setpoint"
        )
        self._charge_keys = (
            ("charge_current_setpoint", "battery_voltage")
            if self._family is TL
            else ("grid_charge_power",)
        )
        self.monitored_keys = ["import_limit_in_force", *self._charge_keys]
        if pv_key := self._setpoints.pv_key:
            self.monitored_keys = [*self.monitored_keys, pv_key, self._output_key]

    @override
    async def apply(self, journaled: JournaledSession, command: Command) -> None:
        await check_site(journaled.session, self._family, command.mode, starting=True)
        if command.mode.direction and await _has_other_master(journaled):
            raise InvalidRequestError("ems_in_control")
        if command.mode is Mode.DISCHARGE and journaled.undo:
            # Each new setpoint puts off the renewal, which makes this check too.
            await self._check_reserve(journaled.session)
        words = self._mode_words(command)
        if _mode_sent(command).direction:
            # The power goes first, so that the mode never runs with an old one.
            words = {**await self._first_setpoint(journaled, command), **words}
        else:
            await _drop_notes(journaled)
        for address, word in words.items():
            await journaled.override(address, [word])
        # Restore last, so that the battery goes straight from one command to the next.
        changed = {record.address for record in journaled.undo.overrides}
        await _restore(journaled, changed - words.keys())

    @override
    async def renew(self, journaled: JournaledSession, command: Command) -> None:
        """Write nothing, but end a command that must no longer run."""
        session = journaled.session
        await check_site(session, self._family, command.mode, starting=False)
        for address, word in self._mode_words(command).items():
            # Firmware may clear this flag itself when the charge is complete.
            if address == _FORCED_CHARGE_ENABLE:
                continue
            if await session.read(address) != [word]:
                raise TakenOverError
        if command.mode.direction and await _has_other_master(journaled):
            raise TakenOverError
        if command.mode is Mode.DISCHARGE:
            await self._check_reserve(session)

    @override
    async def adjust(self, journaled: JournaledSession, command: Command) -> None:
        """Follow the sun and the load: lower the setpoint at once, raise it rarely."""
        if not _mode_sent(command).direction:
            return
        setpoint = await self._setpoint(journaled, command)
        (present,) = await journaled.session.read(setpoint.address)
        record = journaled.undo.record_at(setpoint.address)
        if present != _noted_word(journaled, command) and not (
            record and record.is_ours([present])
        ):
            # Someone has set another power, and it stays.
            return
        deadband = max(
            self._setpoints.deadband, _DEADBAND_OF_POWER * (command.power or 0)
        )
        # More than one step, so that a value between two steps does not alternate.
        steps = max(deadband / setpoint.step, 1)
        wanted = min(setpoint.wanted / setpoint.step, setpoint.highest)
        if present > setpoint.highest or present - wanted >= steps:
            await _change_setpoint(journaled, command, setpoint.address, setpoint.word)
        elif wanted - present >= steps:
            await self._raise_if_lasting(journaled, command, setpoint)
        else:
            await journaled.drop_note(_RAISE_NOTE)

    @override
    async def release(self, journaled: JournaledSession) -> None:
        await _restore(
            journaled, {record.address for record in journaled.undo.overrides}
        )
        await _drop_notes(journaled)

    @override
    async def power_limit(
        self, journaled: JournaledSession, mode: Mode
    ) -> float | None:
        if mode is Mode.CHARGE:
            return await self._setpoints.charge_limit(journaled)
        return None

    @override
    async def read_own_program(
        self, session: Session, schedule: Schedule | None
    ) -> OwnProgram:
        mode = (await read_available(session, ["work_mode"])).get("work_mode")
        return OwnProgram(
            await read_slots(session, schedule if mode in _SCHEDULED_MODES else None),
            other_mode(mode, *_SELF_USE_MODES),
            has_command=any(await session.read(_EMS)),
        )

    @override
    def is_limited(self, command: Command, values: Mapping[str, Value]) -> bool:
        """Tell whether the sun fills the AC output, or the load the import limit."""
        enough = (1 - 2 * _DEADBAND_OF_POWER) * (command.power or 0)
        if command.mode is Mode.CHARGE and values.get("import_limit_in_force"):
            # The setpoint stays low for a while after the load has fallen.
            factors = _numbers(values, self._charge_keys)
            return bool(factors) and math.prod(factors) < enough
        if command.mode is Mode.DISCHARGE and (pv_key := self._setpoints.pv_key):
            output, sun = _numbers(values, (self._output_key, pv_key)) or (0, 0)
            return sun > 0 and output - sun < enough
        return False

    def _mode_words(self, command: Command) -> _Words:
        """Return all the words of a command but its power."""
        mode = _mode_sent(command)
        if mode is Mode.DISCHARGE:
            return _DISCHARGE_SWITCHES[self._family]
        if mode is not Mode.CHARGE:
            return _LIMITS[mode]
        enable = {} if self._family is TL else {_FORCED_CHARGE_ENABLE: 1}
        return {**enable, WORK_MODE: FORCED_CHARGE}

    async def _setpoint(
        self, journaled: JournaledSession, command: Command
    ) -> Setpoint:
        if command.mode is Mode.CHARGE:
            return await self._setpoints.charge(journaled, command.power or 0)
        return await self._setpoints.discharge(journaled, command.power or 0)

    async def _first_setpoint(
        self, journaled: JournaledSession, command: Command
    ) -> _Words:
        setpoint = await self._setpoint(journaled, command)
        # The sun and the voltage move, but the same command again must write no flash.
        word = min(_noted_word(journaled, command) or setpoint.word, setpoint.highest)
        await _note_word(journaled, command, word)
        return {setpoint.address: word}

    async def _raise_if_lasting(
        self, journaled: JournaledSession, command: Command, setpoint: Setpoint
    ) -> None:
        """Wait, then raise to the lowest word seen, so that clouds cost few writes."""
        now = self._now().timestamp()
        note = journaled.undo.notes.get(_RAISE_NOTE, {})
        since = min(note.get("since", now), now)
        word = min(note.get("word", setpoint.word), setpoint.word)
        if now - since < _RAISE_AFTER_SECONDS or journaled.session.flash_is_scarce:
            await journaled.save_note(_RAISE_NOTE, {"since": since, "word": word})
        else:
            await _change_setpoint(journaled, command, setpoint.address, word)

    async def _check_reserve(self, session: Session) -> None:
        """End a discharge below `min_soc`: no source says that the unit stops it."""
        soc = await read_number(session, "battery_soc_raw")
        floor = await read_number(session, "min_soc")
        # A level of zero may be a false reading.
        if not (soc and floor and soc < floor):
            return
        power = await read_number(session, "battery_power") or 0
        # The sign of the power is uncertain, so the BMS gives the direction.
        if (
            abs(power) > self._setpoints.deadband
            and await session.get("battery_direction") == "discharging"
        ):
            raise InvalidRequestError("discharge_below_min_soc")


def _numbers(values: Mapping[str, Value], keys: Sequence[str]) -> list[float]:
    """Return all these values, or none if one is unknown."""
    found = [v for key in keys if isinstance(v := values.get(key), int | float)]
    return found if len(found) == len(keys) else []


def _mode_sent(command: Command) -> Mode:
    """Rest the battery if the power rounds to zero, which could mean no limit."""
    step = CHARGE_STEP if command.mode is Mode.CHARGE else DISCHARGE_STEP
    too_small = command.mode.direction and not nearest(command.power or 0, step)
    return Mode.IDLE if too_small else command.mode


def _noted_word(journaled: JournaledSession, command: Command) -> int | None:
    note = journaled.undo.notes.get(_SETPOINT_NOTE, {})
    same = (note.get("mode"), note.get("power")) == (command.mode, command.power)
    return int(note["word"]) if same else None


async def _note_word(journaled: JournaledSession, command: Command, word: int) -> None:
    note = {"mode": str(command.mode), "power": command.power, "word": word}
    await journaled.save_note(_SETPOINT_NOTE, note)
    await journaled.drop_note(_RAISE_NOTE)


async def _change_setpoint(
    journaled: JournaledSession, command: Command, address: int, word: int
) -> None:
    await journaled.override(address, [word])
    await _note_word(journaled, command, word)


async def _drop_notes(journaled: JournaledSession) -> None:
    for name in _NOTES:
        await journaled.drop_note(name)


async def _has_other_master(journaled: JournaledSession) -> bool:
    """Tell whether the plant has its own controller, which may keep a grid limit."""
    return not journaled.undo.touches([_EMS]) and any(
        await journaled.session.read(_EMS)
    )


async def _restore(journaled: JournaledSession, addresses: set[int]) -> None:
    """Put the switches back first: a saved power must never run in a forced mode."""
    await journaled.restore(addresses & _SWITCHES)
    await journaled.restore(addresses)
