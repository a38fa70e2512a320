"""What every simulated inverter shares: Modbus functions, quirks and the clock."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
import struct
import time
from typing import Any, ClassVar

from .defects import Defects
from .house import Demand, House
from .registers import Registers

ILLEGAL_FUNCTION = 1
ILLEGAL_ADDRESS = 2
ILLEGAL_VALUE = 3
_TABLES = {3: "holding", 4: "input"}
_LONGEST_STEP = 5.0
_LOG_LENGTH = 20_000


class ModbusError(Exception):
    """Answer with this exception code."""

    def __init__(self, code: int) -> None:
        self.code = code


@dataclass(frozen=True, slots=True)
class Seen:
    """A request that a device received. Only a write has `words`."""

    at: float
    function: int
    address: int
    count: int
    words: tuple[int, ...] = ()


class Device(ABC):
    """One inverter in its house. Time passes for it whenever it is looked at."""

    vendor: ClassVar[str]
    functions: Collection[int] = (3, 4, 6, 16)
    envelope = (b"", b"")
    """Bytes before and after each RTU frame."""
    max_block = 125
    sleeps = False
    """It is silent while there is no sun."""
    volatile: Collection[int] = ()
    """The holding registers that are not kept in flash."""

    battery_modes: Collection[str] = ()
    """What its documents say it can be told: charge, discharge, hold,
    block_charging, and setpoint where the power can be chosen."""
    leased = False
    """Its battery commands lapse by themselves."""

    def __init__(self, unit_id: int, house: House) -> None:
        self.unit_id = unit_id
        self.input = Registers()
        self.holding = Registers()
        self.pinned: dict[str, dict[int, int]] = {"input": {}, "holding": {}}
        """Words that hide the simulated ones, by table."""
        self.refused: set[int] = set()
        self.lacks: dict[str, set[int]] = {"input": set(), "holding": set()}
        """Addresses that are refused in one table only."""
        self.dropped: set[int] = set()
        """Addresses whose writes are acknowledged and discarded."""
        self.silent = False
        self.ignores_commands = False
        """It stores battery commands, and does not act on them."""
        self.defects = Defects()
        self.clock_offset = 0.0
        self.flash_writes = 0
        self.reads = deque[Seen](maxlen=_LOG_LENGTH)
        self.writes = deque[Seen](maxlen=_LOG_LENGTH)
        self.now = time.time()
        self._house = house

    @property
    def house(self) -> House:
        """The house, as it is at this moment."""
        self.advance()
        return self._house

    @property
    def output(self) -> float:
        """Its AC power. Less than the house's where another inverter has some PV."""
        return self.house.ac

    @property
    def clock(self) -> datetime:
        """The inverter's own wall clock."""
        return datetime.fromtimestamp(self.now + self.clock_offset, self._house.zone)

    def set_clock(self, *fields: int) -> None:
        """Set the clock from the full year, month, day, hour, minute and second."""
        year, month, day, hour, minute, second = fields
        try:
            told = datetime(year, month, day, hour, minute, second, 0, self._house.zone)
        except ValueError:
            raise ModbusError(ILLEGAL_VALUE) from None
        self.clock_offset = told.timestamp() - self.now

    @abstractmethod
    def demand(self) -> Demand:
        """Say what the settings ask for at `self.now`. Leases run out here."""

    @abstractmethod
    def refresh(self, house: House) -> None:
        """Put the state of the house into the registers."""

    @abstractmethod
    def has(self, table: str, address: int) -> bool:
        """Tell whether an address answers without an exception."""

    def has_lapsed(self, lease_ends: float) -> bool:
        """Tell whether a lease until this Unix time has run out."""
        return self.now >= lease_ends and not self.defects.keeps_leases

    def store(self, address: int, words: Sequence[int]) -> None:
        """Act on a write."""
        self.holding.put(address, *words)

    def other_function(self, pdu: bytes) -> bytes | None:
        """Answer a function of the make's own."""
        raise ModbusError(ILLEGAL_FUNCTION)

    def settings(self) -> dict[int, int]:
        """Return all that a battery command must leave as it found it."""
        self.advance()
        return {a: w for a, w in self.holding.items() if w and a not in self.volatile}

    def lay_over(self, capture: Mapping[str, Any]) -> None:
        """Show a capture's `input` and `holding` words, not the simulated ones."""
        for table, pinned in self.pinned.items():
            pinned.update({int(a): w for a, w in capture.get(table, {}).items()})

    def advance(self) -> None:
        """Run the house up to the present."""
        present = time.time()
        house = self._house
        # The settings' demand may depend on a sun or load that a test has just set.
        house.observe(self.now)
        while self.now < present:
            day = self.clock.date()
            step = min(present - self.now, _LONGEST_STEP)
            house.balance(self._demand_with_defects(), self.now)
            house.run(step)
            self.now = min(self.now + _LONGEST_STEP, present)
            if self.clock.date() != day:
                house.start_day()
        house.balance(self._demand_with_defects(), self.now)

    def answer(self, pdu: bytes) -> bytes | None:
        """Return the reply to a request, or None for silence."""
        if self.silent:
            return None
        self.refresh(self.house)
        function = pdu[0]
        try:
            if function not in self.functions:
                return self.other_function(pdu)
            address, operand = struct.unpack_from(">HH", pdu, 1)
            if function in _TABLES:
                words = self._read(function, range(address, address + operand))
                return struct.pack(f">BB{operand}H", function, 2 * operand, *words)
            many = function == 16
            values = struct.unpack_from(f">{operand}H", pdu, 6) if many else (operand,)
            self._write(function, address, values)
        except ModbusError as error:
            return bytes([function | 0x80, error.code])
        except struct.error:
            return bytes([function | 0x80, ILLEGAL_VALUE])
        return pdu[:5]

    def _demand_with_defects(self) -> Demand:
        commanded = self.demand()
        if self.ignores_commands or not self.defects.spoil_commands:
            return commanded
        self.ignores_commands = True
        uncommanded = self.demand()
        self.ignores_commands = False
        return self.defects.spoiled(commanded, uncommanded)

    def _check(self, table: str, span: range) -> None:
        if not 1 <= len(span) <= 125:
            raise ModbusError(ILLEGAL_VALUE)
        pinned = self.pinned[table]
        refused = self.refused | self.lacks[table]
        if len(span) > self.max_block or any(
            a in refused or not (a in pinned or self.has(table, a)) for a in span
        ):
            raise ModbusError(ILLEGAL_ADDRESS)

    def _read(self, function: int, span: range) -> list[int]:
        self.reads.append(Seen(self.now, function, span.start, len(span)))
        table = _TABLES[function]
        self._check(table, span)
        registers = self.input if table == "input" else self.holding
        return [self.pinned[table].get(address, registers[address]) for address in span]

    def _write(self, function: int, address: int, words: tuple[int, ...]) -> None:
        self.writes.append(Seen(self.now, function, address, len(words), words))
        span = range(address, address + len(words))
        self._check("holding", span)
        if not self.dropped.isdisjoint(span):
            return
        self.flash_writes += any(a not in self.volatile for a in span)
        for written in span:
            self.pinned["holding"].pop(written, None)
        self.store(address, words)
