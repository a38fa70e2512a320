"""The settings of an ATESS unit, and how they steer the site."""

from calendar import monthrange
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple, override

from simulator.device import ILLEGAL_ADDRESS, Device, ModbusError
from simulator.house import Demand, House

from .readings import pair, show_house, stamp

_CLOCK = range(130, 133)
_HIGHEST = {0: 1, 26: 12, 32: 1, 35: 500, 47: 100, 58: 120, 59: 500, 64: 800}
_HIGHEST |= {154: 10_000, 155: 10_000, 178: 100, 344: 200, 345: 500}
_ECONOMIC = 2
_TIME_SCHEDULE = 4
_CONSTANT_DISCHARGE = 8
_FORCED_CHARGE = 9


class Firmware(NamedTuple):
    """What sets one unit apart from another."""

    family: str
    code: int
    rating: int
    volts: float = 700
    pbd: bool = False
    """A PCS that shares its DC port with a PBD."""
    selects_faults: bool = False
    """Its fault log shows one record, chosen through 343 to 345."""
    seasons: bool = True


class LoggedFault(NamedTuple):
    """One record of the fault log."""

    time: datetime
    code: int
    samples: Sequence[int] = ()


def _site(rating: int) -> House:
    house = House(size=rating, capacity=rating / 500, battery_limit=rating)
    house.totals = {flow: kwh * rating / 5000 for flow, kwh in house.totals.items()}
    return house


class Atess(Device):
    """Reserved addresses read zero, and a value out of range is silently discarded.

    No real unit is known to have taken a battery command. This one does what the
    registers' names say.
    """

    vendor = "atess"
    volatile = frozenset(_CLOCK)

    def __init__(
        self,
        firmware: Firmware,
        unit_id: int = 1,
        house: House | None = None,
        serial: str | None = None,
    ) -> None:
        super().__init__(unit_id, house or _site(firmware.rating))
        self.firmware = firmware
        if firmware.family != "pbd":
            modes = ("charge", "discharge", "hold", "block_charging", "setpoint")
            self.battery_modes = set(modes)
        self.faults: set[tuple[int, int]] = set()
        """The active faults, as the document's word and bit numbers."""
        self.fault_log: list[LoggedFault] = []
        self.supply = "grid"
        """What feeds the AC input: "grid", "generator" or "none"."""
        self.non_critical_load = 0.0
        """The W of the house's load that lie between an HPS and its external meter."""
        self._identify(serial or f"{firmware.code}A{unit_id:04}")
        self._set_defaults()

    def _identify(self, serial: str) -> None:
        firmware = self.firmware
        self.holding.put(43, firmware.code)
        self.holding.put_text(180, serial, 6)
        software = f"{firmware.family[:3].upper()}{firmware.rating // 1000}_SV1.1.01"
        for first in (270, 630):
            self.input.put_text(first, "SIM_HW_V1.0".ljust(20), 10)
            self.input.put_text(first + 10, software.ljust(40), 20)

    def _set_defaults(self) -> None:
        firmware = self.firmware
        put = self.holding.put
        kilowatts = firmware.rating / 1000
        amperes = firmware.rating / firmware.volts
        put(0, 1, 1, 1, 1, 1, 1)
        put(14, 1, 1)
        put(20, 330)
        put(23, self.unit_id)
        put(45, firmware.pbd, kilowatts, 10, 400, 50, 10_000, 4400, 3600, 5150, 4750)
        put(55, kilowatts * 17, 60, 20, 100, kilowatts, 3500, 8200, 4800, 10)
        put(64, amperes * (10 if firmware.family == "hps-tl" else 1), kilowatts, 80, 20)
        put(68, 9000, 6000, 400, 100, 250, 450)
        put(75, 100, 10)
        put(150, 5, 1, firmware.volts / 3.3, 280, amperes * 11, amperes * 11)
        put(156, 3450, 2900, 2700, 3650, 3000, 3100, 2950)
        put(177, 20, 100)
        put(225, kilowatts * 10)
        put(250, 1, 0, 1000)
        put(314, 20, 80)
        put(340, 100, 3450)
        put(344, *[firmware.selects_faults] * 2)
        put(501, 5020, 5010)
        put(766, *[kilowatts / 2] * 15)

    @override
    def has(self, table: str, address: int) -> bool:
        firmware = self.firmware
        if table == "input":
            return address < (725 if firmware.selects_faults else 1020)
        if 343 <= address <= 345:
            return firmware.selects_faults
        seasonal = firmware.family in ("hps", "pcs") and firmware.seasons
        return address < (1026 if seasonal else 830)

    @override
    def refresh(self, house: House) -> None:
        self.holding.put(_CLOCK.start, *stamp(self.clock))
        show_house(self, house)

    @override
    def store(self, address: int, words: Sequence[int]) -> None:
        for at, word in enumerate(words, address):
            if at == 33 and self.firmware.family in ("hps", "pcs"):
                raise ModbusError(ILLEGAL_ADDRESS)
            if word <= _HIGHEST.get(at, word):
                self.holding[at] = word
        if address in _CLOCK:
            fields = (b for w in self.holding.words(_CLOCK) for b in divmod(w, 256))
            year, month, day, *rest = fields
            if 1 <= month <= 12:
                # The date comes a register at a time, so it may be half set.
                day = min(day, monthrange(2000 + year, month)[1])
            self.set_clock(2000 + year, month, day, *rest)

    @override
    def demand(self) -> Demand:
        holding = self.holding
        firmware = self.firmware
        watts_a_step = firmware.volts / 10
        small = firmware.family == "hps-tl"
        demand = Demand(
            running=holding[0] == 1,
            min_soc=holding[76 if small else 47],
            max_soc=holding[75 if small else 178] or 100,
            ac_limit=holding[58] / 100 * firmware.rating,
        )
        # No source says that a stored output setpoint obeys these two switches.
        output_is_set = holding[32] or holding[26] == _CONSTANT_DISCHARGE
        if (holding[16] or holding[337]) and not output_is_set:
            demand.export_limit = 0
        if not self.ignores_commands:
            demand.max_charge = holding[154] * watts_a_step
            demand.max_discharge = holding[155] * watts_a_step
            demand.forced = self._forced_power()
        return demand

    def _forced_power(self) -> float | None:
        holding = self.holding
        family = self.firmware.family
        mode = self.holding[26]
        # These set the AC side, so the battery makes up what the PV does not give.
        if holding[32] and family == "hps":
            return (-1000 if holding[34] else 1000) * holding[35] - self._house.offered
        if holding[32] and family == "pcs":
            return (
                1000 * (-holding[78] if holding[30] else holding[59])
                - self._house.offered
            )
        if mode == _CONSTANT_DISCHARGE and family == "hps-tl":
            return 1000 * holding[59] - self._house.offered
        if mode == _FORCED_CHARGE and family == "hps-tl":
            return -holding[64] / 10 * self.firmware.volts
        if mode == _FORCED_CHARGE and holding[229]:
            return -100 * holding[225]
        return self._scheduled_power() if mode in (_ECONOMIC, _TIME_SCHEDULE) else None

    def _periods_of_today(self) -> int:
        """Return where today's table of periods starts."""
        clock = self.clock
        for period in range(8):
            start, end = self.holding.words((830 + 2 * period, 831 + 2 * period))
            if start <= pair(clock.month, clock.day) <= end:
                return 846 + 90 * (period // 4) + 30 * max(clock.weekday() - 4, 0)
        return 800

    def _scheduled_power(self) -> float | None:
        first = self._periods_of_today()
        now = pair(self.clock.hour, self.clock.minute)
        # Five peak periods, then five valley ones.
        for period in range(10):
            start, end = self.holding.words(first + 2 * period + i for i in (0, 1))
            if start <= now < end:
                return (1000 if period < 5 else -1000) * self.holding[766 + period]
        return None
