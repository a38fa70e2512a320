"""The register that holds the power of a forced charge or discharge, and its value."""

from typing import NamedTuple

from ...control.command import Mode
from ...control.journaled_session import JournaledSession
from ...control.session import Session
from ...errors import InverterError
from ...identity import Setup
from ...model.codecs import nearest
from .families import HPS, TL, family_of
from .identity import has_pbd
from .site_limits import read_import_limit, read_number

_HPS_POWER = 35
_OUTPUT_POWER = 59
_CHARGE_CURRENT = 64
_GRID_CHARGE_POWER = 225
_MOST_KILOWATTS = 500
_MOST_DECIAMPERES = 800
_MOST_CHARGE_WORD = 0xFFFF
CHARGE_STEP = 100
DISCHARGE_STEP = 1000
_DEADBAND_OF_RATING = 0.02


class Setpoint(NamedTuple):
    """What one register should hold at this moment."""

    address: int
    step: float
    """The W that one unit of the register stands for."""
    wanted: float
    """In W."""
    highest: int
    """The largest word that the rating and the owner's limits allow."""

    @property
    def word(self) -> int:
        """The value to write. It is never zero, which could mean no limit."""
        return max(min(nearest(self.wanted, self.step), self.highest), 1)


class Setpoints:
    """Works out the setpoints of one unit from fresh readings."""

    def __init__(self, setup: Setup) -> None:
        self._family = family_of(setup.identity)
        self._rating = setup.rated_power or 0
        self.deadband = max(_DEADBAND_OF_RATING * self._rating, CHARGE_STEP)
        """In W, the smallest change that is worth a write to flash."""
        self.pv_key: str | None = None
        """The point with the PV power that is part of the AC output."""
        if has_pbd(setup):
            self.pv_key = "pbd_power"
        elif self._family in HPS | TL:
            self.pv_key = "pv_power"

    def address(self, mode: Mode) -> int:
        """Return the register for a charge or a discharge."""
        if mode is Mode.CHARGE:
            return _CHARGE_CURRENT if self._family is TL else _GRID_CHARGE_POWER
        return _HPS_POWER if self._family is HPS else _OUTPUT_POWER

    async def charge_limit(self, journaled: JournaledSession) -> float | None:
        """Read the lower of the owner's charge setting and import limit, in W."""
        session = journaled.session
        setting = await self._owners_word(journaled) * await self._charge_step(session)
        limits = setting, await read_import_limit(session)
        return min(filter(None, limits), default=None)

    async def charge(self, journaled: JournaledSession, watts: int) -> Setpoint:
        """Keep a charge within the owner's setting, and the import limit."""
        session = journaled.session
        step = await self._charge_step(session)
        most = _MOST_DECIAMPERES if self._family is TL else _MOST_CHARGE_WORD
        highest = min(await self._owners_word(journaled) or most, most)
        # A forced charge replaces the work mode, which may be what keeps this limit.
        if limit := await read_import_limit(session):
            load = max(await read_number(session, "load_power") or 0, 0)
            # The load is rounded up, so that a slow rise does not cost many writes.
            room = limit + -load // self.deadband * self.deadband
            highest = min(highest, max(int(room / step), 1))
        return Setpoint(self.address(Mode.CHARGE), step, watts, highest)

    async def discharge(self, journaled: JournaledSession, watts: int) -> Setpoint:
        """Add the PV power: the register sets the AC output, not the battery's."""
        sun = self.pv_key and await read_number(journaled.session, self.pv_key)
        # Rounding to whole kilowatts must not go past a rating such as 3.5 kW.
        highest = min(self._rating // 1000 or _MOST_KILOWATTS, _MOST_KILOWATTS)
        output = watts + max(sun or 0, 0)
        return Setpoint(self.address(Mode.DISCHARGE), DISCHARGE_STEP, output, highest)

    async def _owners_word(self, journaled: JournaledSession) -> int:
        """Read the charge setting as it would be without our command."""
        address = self.address(Mode.CHARGE)
        words = await journaled.session.read(address)
        record = journaled.undo.record_at(address)
        return (record.undone(words) if record else words)[0]

    async def _charge_step(self, session: Session) -> float:
        if self._family is not TL:
            return CHARGE_STEP
        # The HPS-TL takes a current, in steps of 0.1 A.
        volts = await read_number(session, "battery_voltage")
        if volts is None or volts < 1:
            raise InverterError("battery_not_readable")
        return volts / 10
