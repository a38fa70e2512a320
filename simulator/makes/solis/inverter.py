"""A Solis hybrid's settings, and how they steer the house."""

from collections.abc import Sequence
from typing import NamedTuple, override

from simulator.device import ILLEGAL_VALUE, Device, ModbusError
from simulator.house import Demand, House

from .readings import show_house

_REMOTE_CONTROL = (*range(43128, 43137), 43282)
_DISPATCH = range(44100, 44200)
_V2 = range(43707, 43792)
_CLOCK = range(43000, 43006)
_ONE_WATT_EXPORT = (0x2031, 0x2040, 0x2060)
_RHI_3K = 0xF4


class Firmware(NamedTuple):
    """What sets one Solis apart from another."""

    family: int = 0x2030
    product: int = 0x3104
    rating: int = 5000
    phases: int = 1
    battery_volts: float = 50
    old: bool = False
    slots_v2: bool = False
    dispatch: bool = False
    dispatch_version: int = 2
    battery_ports: int = 1
    pv_inputs: int = 2
    signed_battery: bool = False
    """It sends a discharge as a negative number, not as a magnitude."""
    meter: bool = True


def _merged_functions(before: int, written: int) -> int:
    """Each function in 44108 has two bits, and zero keeps its state."""
    masks = (3 << position for position in range(0, 16, 2))
    return sum(written & mask or before & mask for mask in masks)


class Solis(Device):
    """Unimplemented addresses inside the map read zero, and their writes vanish."""

    vendor = "solis"
    max_block = 100
    volatile = frozenset((*_REMOTE_CONTROL, *_DISPATCH, *_CLOCK))

    def __init__(
        self,
        firmware: Firmware,
        unit_id: int = 1,
        house: House | None = None,
        serial: str | None = None,
    ) -> None:
        super().__init__(unit_id, house or House())
        self.firmware = firmware
        self.leased = not firmware.old
        self.battery_modes = {"charge", "discharge", "hold", "setpoint"}
        if firmware.dispatch and firmware.dispatch_version > 1:
            self.battery_modes |= {"block_charging"}
        self.loses_early_commands = False
        """Switching dispatch on wipes the command again a few seconds later."""
        self.soc_spread = 0
        """How far battery 1 is above the house's level, and battery 2 below it."""
        self._remote_ends = self._dispatch_ends = self._wipe_at = 0.0
        self._identify(serial or f"60{firmware.product:04X}0229{unit_id:06}")
        self._set_defaults()
        self.dropped.update(_REMOTE_CONTROL if firmware.old else ())
        self.dropped.update(() if firmware.slots_v2 else _V2)

    def _identify(self, serial: str) -> None:
        firmware = self.firmware
        put = self.input.put
        put(33000, firmware.product, 0x50, 0x4C, 1)
        self.input.put_text(33004, serial, 16)
        put(35000, firmware.family)
        put(33289, 0xAA55 * firmware.slots_v2)
        put(34502, 0xAA55 * firmware.dispatch)
        put(34503, firmware.dispatch_version * firmware.dispatch)
        if not firmware.old:
            put(33067, firmware.rating / 10)
            put(33041, self._amperes * 10, firmware.rating / 23 / firmware.phases)
            put(33048, firmware.pv_inputs - 1)

    @property
    def _amperes(self) -> float:
        return 100 if self.firmware.battery_volts < 100 else 50

    @property
    def _export_step(self) -> int:
        # The RHI-3K gives the AC-coupled code, but counts like the other RHIs.
        fine = self.firmware.family in _ONE_WATT_EXPORT
        return 1 if fine and self.firmware.product != _RHI_3K else 100

    def _set_defaults(self) -> None:
        put = self.holding.put
        put(43006, self.unit_id, 0xBE, 0, 1, 100, 10)
        put(43018, 5)
        put(43024, 80)
        put(43052, 11000, 1000, 1000)
        put(43070, 0x55)
        put(43074, 5000 / self._export_step)
        if self.firmware.slots_v2:
            put(43090, 2540, 100, 2650, 20, 1900, 100, 1730, 20)
            put(43098, 5100, 100, 5100, 20, 4800, 100, 4700, 20)
            for slot in range(12):
                put(43708 + 7 * slot, 50, 200, 490)
        else:
            put(
                43090,
                254,
                10,
                265,
                2,
                190,
                10,
                173,
                2,
                510,
                10,
                510,
                2,
                480,
                10,
                470,
                2,
            )
        put(43106, 60, 60, 0, 0, 33, 1, 2300, 5000)
        put(43117, self._amperes * 10, self._amperes * 10, 460, 535, 564, 595)
        put(43141, 500, 500)
        put(43282, 0 if self.firmware.old else 5)

    @override
    def has(self, table: str, address: int) -> bool:
        if table == "holding":
            return 43000 <= address < 43800 or (
                self.firmware.dispatch and address in _DISPATCH
            )
        later = self.firmware.dispatch and 34000 <= address < 34700
        return 33000 <= address < 33300 or address == 35000 or later

    @override
    def refresh(self, house: House) -> None:
        self.holding.put(43000, self.clock.year % 100, *self.clock.timetuple()[1:6])
        show_house(self, house)

    @override
    def store(self, address: int, words: Sequence[int]) -> None:
        holding = self.holding
        span = range(address, address + len(words))
        before = holding.copy()
        holding.put(address, *words)
        if holding[43007] not in (0xBE, 0xDE):
            holding.update(before)
            raise ModbusError(ILLEGAL_VALUE)
        if address in _CLOCK:
            year, *rest = holding.words(_CLOCK)
            self.set_clock(2000 + year, *rest)
        for enabled, cancelled in ((43135, 43132), (43132, 43135)):
            if enabled in span and holding[enabled]:
                holding[cancelled] = 0
        if 43135 in span:
            self._remote_ends = self.now + 60 * (holding[43282] or 5)
        if address in _DISPATCH:
            self._dispatch_ends = self.now + 60 * (holding[44101] or 5)
            holding[44108] = _merged_functions(before.get(44108, 0), holding[44108])
            if holding[44100] and not before.get(44100):
                holding.put(44105, 1, 0, 0)
                self._wipe_at = self.now + 5 if self.loses_early_commands else 0
        if self.firmware.slots_v2:
            holding[43110] &= ~2
        if self._is_refused(span):
            holding.put(address, *(before.get(a, 0) for a in span))

    def _is_refused(self, span: range) -> bool:
        """Tell whether the firmware silently discards what was just written."""
        holding = self.holding
        if 44105 in span:
            # Modes 5 and 6 came with the second version of dispatch.
            return holding[44105] > 4 and self.firmware.dispatch_version < 2
        if 43024 in span:
            return not holding[43110] & 16
        if 43117 in span or 43118 in span:
            s6 = self.firmware.family >= 0x2070
            return not s6 and min(holding.words((43117, 43118))) < 10
        return any(
            holding[first] <= holding[43011] or holding[first + 1] > self._amperes * 10
            for first in range(43708, 43792, 7)
            if first in span or first + 1 in span
        )

    @override
    def demand(self) -> Demand:
        holding = self.holding
        volts = self.firmware.battery_volts * self.firmware.battery_ports
        self._expire()
        demand = Demand(
            running=holding[43007] == 0xBE,
            max_charge=holding[43117] / 10 * volts,
            max_discharge=holding[43118] / 10 * volts,
            min_soc=holding[43024] if holding[43110] & 16 else holding[43011],
            max_soc=holding[43010],
        )
        if holding[43070] == 0xAA:
            demand.ac_limit = holding[43052] / 10_000 * self.firmware.rating
        if holding[43073] & 16:
            demand.export_limit = holding[43074] * self._export_step
        if holding[43483] & 8:
            demand.export_limit = 0
        if self.ignores_commands:
            return demand
        if holding[44100]:
            self._follow_dispatch(demand)
        elif holding[43135] == 1:
            demand.forced = -10 * holding[43136]
        elif holding[43135] == 2:
            # No source says that remote control keeps the reserve.
            demand.forced = 10 * holding[43129]
            demand.min_soc = holding[43011]
        else:
            self._follow_slots(demand)
        return demand

    def _expire(self) -> None:
        if self.has_lapsed(self._remote_ends) and self.holding[43135]:
            self.holding[43135] = 0
        if self.has_lapsed(self._dispatch_ends) and self.holding[44100]:
            self.holding[44100] = 0
        if self._wipe_at and self.now >= self._wipe_at:
            self._wipe_at = 0
            self.holding.put(44105, 1, 0, 0)

    def _follow_dispatch(self, demand: Demand) -> None:
        holding = self.holding
        # Dispatch ignores the owner's grid limits, and knows only its own caps.
        capped = holding[44102] & 2 and holding[44104] != 0xFFFF
        demand.export_limit = 100 * holding[44104] if capped else float("inf")
        demand.min_soc = holding[44109]
        demand.max_soc = holding[44110] or 100
        if holding[44105] == 1:
            demand.forced = 0
        elif holding[44105] == 2:
            demand.forced = -10 * holding.signed(44106, 2)
        if holding[44108] >> 10 & 3 == 2:
            demand.max_discharge = 0
        if holding[44102] & 1 and demand.forced and demand.forced < 0:
            shortfall = self._house.remaining_load - self._house.offered
            demand.forced = max(demand.forced, shortfall - 100 * holding[44103])

    def _is_now(self, address: int) -> bool:
        hour, minute, end_hour, end_minute = self.holding.words(
            range(address, address + 4)
        )
        start = 60 * hour + minute
        end = 60 * end_hour + end_minute
        return (60 * self.clock.hour + self.clock.minute - start) % 1440 < (
            end - start
        ) % 1440

    def _follow_slots(self, demand: Demand) -> None:
        holding = self.holding
        watts = self.firmware.battery_volts / 10
        if self.firmware.slots_v2:
            for index, first in enumerate(range(43708, 43792, 7)):
                if holding[43707] >> index & 1 and self._is_now(first + 3):
                    if index < 6:
                        demand.forced = -holding[first + 1] * watts
                        demand.max_soc = holding[first]
                    else:
                        demand.forced = holding[first + 1] * watts
                        demand.min_soc = holding[first]
        elif holding[43110] & 2:
            for first in (43143, 43153, 43163):
                if self._is_now(first):
                    demand.forced = -holding[43141] * watts
                elif self._is_now(first + 4):
                    demand.forced = holding[43142] * watts
        if demand.forced and demand.forced < 0 and not holding[43110] & 32:
            demand.forced = None
