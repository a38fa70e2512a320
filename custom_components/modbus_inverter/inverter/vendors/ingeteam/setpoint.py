"""The older Storage 1Play's setpoint (command 3).

The document calls it AC power in its table, and battery power in section 2.3.2.2. In
an owner's readings, the reported share of the rating is PV plus battery. So the PV
power is added, unless the battery is measured to give the whole setpoint by itself.

A charge starts without it, because the sum may be a discharge under the other reading.
The PV power is added once the battery is measured to take the sun as well.
"""

from dataclasses import dataclass
import time
from typing import TypedDict, cast

from ...control.command import Command, Mode
from ...control.journaled_session import JournaledSession
from ...control.undo import Override
from ...errors import InvalidRequestError, PowerCutError, TakenOverError
from ...model.points import ALL_BITS
from . import protocol, site_limits
from .protocol import POWER_REFERENCE, RATIO, STRATEGY

NOISE_WATTS = 100
_COMMAND_CODES = {POWER_REFERENCE: 3, STRATEGY: 25}
_NOTE = "setpoint"
_LAPSES_NOTE = "lapses"
_MOST_LAPSES = 3
# PV power is measured before conversion. Without this, the battery covers the losses.
_EFFICIENCY = 0.96
# Each change may write flash. It is lowered with a margin, and raised rarely.
_LOWERING_MARGIN = 200
_SMALLEST_RAISE = 400
_SECONDS_BETWEEN_RAISES = 900
_READINGS = ("pv_power", "load_power", "battery_power", "battery_soc")


class Target(TypedDict):
    """A setpoint and how it was worked out. The journal stores it as a note."""

    command: list[str | int | None]
    word: int
    added_pv: float
    adds_pv: bool
    """False once this unit has been measured to take the setpoint as battery power."""
    changed_at: float


@dataclass(frozen=True)
class Setpoint:
    """Works out, sends and checks the setpoint of one command."""

    journaled: JournaledSession
    command: Command
    rating: int

    @staticmethod
    async def forget(journaled: JournaledSession) -> None:
        """Drop the notes, once the registers are restored."""
        await journaled.drop_note(_LAPSES_NOTE)
        await journaled.drop_note(_NOTE)

    async def initial(self) -> Target:
        """Return the setpoint to start with. After a restart, that is the last one."""
        readings = await self._read()
        last = self._last
        if last and last["command"] == self._command_key:
            return last
        adds_pv = not last or last["adds_pv"]
        added = self._usable_pv(readings) if adds_pv else 0
        return await self._target(readings, added, adds_pv=adds_pv)

    async def adjusted(self) -> Target:
        """Return the setpoint for the present sun and limits."""
        if (last := self._last) is None:
            return await self.initial()
        readings = await self._read()
        sun = self._sun(readings)
        usable = self._usable_pv(readings)
        added = last["added_pv"]
        adds_pv = last["adds_pv"]
        waited = abs(time.time() - last["changed_at"]) >= _SECONDS_BETWEEN_RAISES
        if self.command.mode is Mode.CHARGE:
            excess = -readings["battery_power"] - (self.command.power or 0)
            usable = sun if excess > _SMALLEST_RAISE else added
            waited |= not added
        output = -RATIO.decode([last["word"]]) * self.rating
        battery_gives_all = abs(readings["battery_power"] - output) < sun / 4
        if min(added, sun, output) > _SMALLEST_RAISE and battery_gives_all:
            added = 0
            adds_pv = False
        elif added > sun + NOISE_WATTS or not sun:
            added = max(sun - _LOWERING_MARGIN, 0)
        elif (
            adds_pv
            and not self.journaled.session.flash_is_scarce
            and usable > added + _SMALLEST_RAISE
            and waited
        ):
            added = usable
        target = await self._target(readings, added, adds_pv=adds_pv)
        return last if target["word"] == last["word"] else target

    async def send(self, target: Target) -> None:
        """Send the setpoint unless the inverter has it, and note it."""
        await override_register(self.journaled, POWER_REFERENCE, target["word"])
        await self.journaled.save_note(_NOTE, target)

    async def resend_if_lapsed(self, present: int) -> None:
        """Send the setpoint again if the inverter has dropped it, or end the command.

        The firmware has a Grid Support timeout, whose effect no source describes.
        """
        journaled = self.journaled
        last = self._last
        record = journaled.undo.record_at(POWER_REFERENCE)
        if (
            last is None
            or present in protocol.echoes(POWER_REFERENCE, last["word"])
            or (record and [present] in record.ours)
        ):
            await journaled.drop_note(_LAPSES_NOTE)
            return
        if present not in (
            0,
            protocol.FULL_SCALE,
            *(record.original if record else ()),
        ):
            raise TakenOverError
        if (lapses := journaled.undo.notes.get(_LAPSES_NOTE, 0) + 1) >= _MOST_LAPSES:
            raise InvalidRequestError("setpoint_keeps_lapsing")
        await journaled.save_note(_LAPSES_NOTE, lapses)
        words = [_COMMAND_CODES[POWER_REFERENCE], last["word"]]
        # A value that lapses by itself is not kept in flash.
        await protocol.send_and_read_back(
            journaled.session, words, POWER_REFERENCE, stored=False
        )

    @property
    def _last(self) -> Target | None:
        return cast("Target | None", self.journaled.undo.notes.get(_NOTE))

    @property
    def _command_key(self) -> list[str | int | None]:
        return [str(self.command.mode), self.command.power]

    async def _read(self) -> dict[str, float]:
        """Read the site in one request, and raise in a power cut."""
        values = await self.journaled.session.get_all(["power_cut", *_READINGS])
        if values.pop("power_cut"):
            raise PowerCutError
        return {k: v for k, v in values.items() if isinstance(v, int | float)}

    def _sun(self, readings: dict[str, float]) -> float:
        """Return the PV power as AC. In a charge, the battery may cover the losses."""
        efficiency = 1 if self.command.mode is Mode.CHARGE else _EFFICIENCY
        return efficiency * readings["pv_power"]

    def _usable_pv(self, readings: dict[str, float]) -> float:
        """Return the PV power that should leave as AC. A hold stores the surplus."""
        sun = self._sun(readings)
        if self.command.mode is Mode.HOLD:
            return max(min(sun, readings["load_power"]), 0)
        return 0 if self.command.mode is Mode.CHARGE else sun

    async def _target(
        self, readings: dict[str, float], added_pv: float, *, adds_pv: bool
    ) -> Target:
        session = self.journaled.session
        mode = self.command.mode
        power = self.command.power or 0
        soc = readings.get("battery_soc", 100)
        # No source says that Grid Support stops at the owner's minimum level.
        if mode is Mode.DISCHARGE and soc <= await site_limits.min_soc(session):
            power = 0
        limit = await site_limits.power_limit(session, mode, self.rating)
        if mode is Mode.CHARGE:
            power = -min(power, int(limit))
            # What the sun gives beyond the charge leaves as AC, as under a hold.
            limit = await site_limits.power_limit(session, Mode.HOLD, self.rating)
        output = max(min(power + added_pv, limit, self.rating), -self.rating)
        # To this command, positive is charging.
        (word,) = RATIO.encode(-output / self.rating)
        return Target(
            command=self._command_key,
            word=word,
            added_pv=added_pv,
            adds_pv=adds_pv,
            changed_at=time.time(),
        )


async def override_register(
    journaled: JournaledSession, address: int, word: int
) -> None:
    """Journal and change a register that only a command can change."""
    current = await journaled.session.read(address)
    ours = [[echo] for echo in protocol.echoes(address, word)]
    if current in ours:
        return
    async with journaled.recording(Override(address, ALL_BITS, True, current, ours)):
        words = [_COMMAND_CODES[address], word]
        await protocol.send_and_read_back(journaled.session, words, address)


async def restore_register(journaled: JournaledSession, address: int) -> None:
    """Undo `override_register`, unless someone else has changed the register."""
    if (record := journaled.undo.record_at(address)) is None:
        return
    session = journaled.session
    (original,) = record.original

    async def is_undone() -> bool:
        current = await session.read(address)
        restored = current[0] in protocol.echoes(address, original)
        return restored or current not in record.ours

    if not await is_undone():
        words = [_COMMAND_CODES[address], original]
        await protocol.send_and_check(session, words, address, is_undone, stored=True)
    journaled.undo.overrides.remove(record)
    await journaled.save()
