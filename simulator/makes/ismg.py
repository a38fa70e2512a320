"""An ISMG string inverter, from "ISMGxxx Protocol V2.00"."""

from collections.abc import Callable, Sequence
import struct
from typing import override
import zlib

from simulator.device import Device, Seen
from simulator.house import Demand, House

_ADDRESS = 0x13
_BAUDRATE = 0x14
_STOP = 0x89
_STATE = 0xB5
_SERIAL = 0x109
_WRITABLE = {*range(0x01, 0x12), _ADDRESS, _BAUDRATE, 0x15}
_OUTPUT_MODE = 50
_STOP_MODE = 80
_SET_ADDRESS = 8
_BAUDRATES = {0: 9600, 1: 19200}
_RATING = 4600
# The third input is not connected.
_SHARES = (0.6, 0.4, 0.0)
_ITALY = 1
_TRIPS = (30, 3, 30, 3, 2620, 5, 1880, 10, 100, 200, 30, 250, 10, 1500, 30, 2530, 600)


def _serial_words(serial: str) -> tuple[int, int, int]:
    """Split a serial number. Text that an ISMG cannot hold stands for some number."""
    if not (len(serial) == 11 and serial.isdecimal()):
        serial = f"4600711{zlib.crc32(serial.encode()) % 10_000:04}"
    return int(serial[:3]), int(serial[3:7]), int(serial[7:])


class Ismg(Device):
    """Powered by its panels alone. What it cannot serve, it does not answer."""

    vendor = "ismg"
    functions = (3, 6)
    envelope = (b"\x0a", b"\x0d")
    max_block = 15
    sleeps = True
    volatile = frozenset({*range(0x19, 0x29), _STOP, *range(_STATE, 0xDA)})

    def __init__(
        self, unit_id: int = 1, house: House | None = None, serial: str | None = None
    ) -> None:
        super().__init__(unit_id, house or House(size=_RATING, capacity=0))
        self.stopped = False
        self.line_speed: Callable[[], int] | None = None
        """Tells the speed of the line. Without it, any speed is understood."""
        self.ignored: set[int] = set()
        """Addresses whose reads get no reply."""
        self._seconds_today = 0.0
        self._seconds_before = 9000 * 3600.0
        self._counted_to = self.now
        words = _serial_words(serial or f"4600610{unit_id:04}")
        put = self.holding.put
        put_text = self.holding.put_text
        put(0x01, *_TRIPS, _ITALY, unit_id, 0, 0)
        put(_SERIAL, *words, 2, 105, 103)
        put_text(0x67, "SIMULATED", 8)
        put_text(0x6F, f"ISMG {words[0]}", 8)
        put_text(0x77, "{}{:04}{:04}".format(*words), 8)

    @property
    def baudrate(self) -> int | None:
        """The speed that it listens at."""
        return _BAUDRATES.get(self.holding[_BAUDRATE])

    @override
    def demand(self) -> Demand:
        house = self._house
        if house.pv:
            self._seconds_today += self.now - self._counted_to
        self._counted_to = self.now
        if not house.offered:
            # Without power it forgets the day, and that it was stopped.
            self._seconds_before += self._seconds_today
            self._seconds_today = 0
            self.stopped = False
        return Demand(not self.stopped, max_charge=0, max_discharge=0, ac_limit=_RATING)

    @override
    def refresh(self, house: House) -> None:
        put = self.holding.put
        put(_STATE, _STOP_MODE if self.stopped else _OUTPUT_MODE)
        put(0xBA, *(3100 if share else 0 for share in _SHARES))
        put(0xBD, *(house.pv * share for share in _SHARES))
        put(0xC0, 2310, house.ac, house.ac / 23.1, 5001)
        for index, share in enumerate((1, *_SHARES)):
            pair = divmod(int(10 * house.totals["pv"] * share), 10_000)
            put(0xC4 + 2 * index, *pair)
            put(0x1E + 3 * index, *pair)
        heatsink = 250 + house.ac / 20
        put(0xCC, self._seconds_today * 2048 / 3600, 4, heatsink, 45, 1200)
        minutes, seconds = divmod(int(self._seconds_before + self._seconds_today), 60)
        for relay_count, output_time in ((0x19, 0x1B), (0xD4, 0xD1)):
            self.holding.put32(relay_count, 1830)
            put(output_time, *divmod(minutes, 60), seconds)
        put(0xD6, 2634, 5002)
        put(0xD9, int(10 * house.today["pv"]))

    @override
    def has(self, table: str, address: int) -> bool:
        # Reads may cross the addresses that the document leaves out.
        return address < 0x400

    @override
    def answer(self, pdu: bytes) -> bytes | None:
        if not self.house.offered:
            return None
        if self.line_speed and self.line_speed() != self.baudrate:
            return None
        reply = super().answer(pdu)
        if pdu[0] == 3:
            address, count = struct.unpack_from(">HH", pdu, 1)
            span = range(address, address + count)
            if count > self.max_block or not self.ignored.isdisjoint(span):
                return None
        return reply

    @override
    def store(self, address: int, words: Sequence[int]) -> None:
        if address == _STOP and not words[0]:
            self.stopped = True
        elif address in _WRITABLE:
            super().store(address, words)
            self.unit_id = (
                self.holding[_ADDRESS] if address == _ADDRESS else self.unit_id
            )

    @override
    def other_function(self, pdu: bytes) -> bytes | None:
        if pdu[0] == 4:
            return None
        # Every other function that it could be sent changes something.
        self.writes.append(Seen(self.now, pdu[0], _ADDRESS, 1, (pdu[-1],)))
        own = struct.pack(">3H", *self.holding.words(range(_SERIAL, _SERIAL + 3)))
        if pdu[:-1] != bytes([_SET_ADDRESS]) + own:
            return None
        if _ADDRESS not in self.dropped:
            self.flash_writes += 1
            self.store(_ADDRESS, [pdu[-1]])
        return pdu


MODELS = {"ismg": Ismg}
