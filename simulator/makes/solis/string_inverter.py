"""A Solis string inverter, from what owners' programs read and write.

Addresses are wire addresses, which are the vendor's numbers less one.
"""

from collections.abc import Sequence
from typing import override

from simulator.device import ILLEGAL_VALUE, Device, ModbusError
from simulator.house import Demand, House

_SWITCH = 3006
_LIMIT = 3051
_SAVE_BITS = 3068
_LIMIT_SWITCH = 3069
_FULL_POWER = 11_000
_MAINS = 230


def _serial_words(serial: str) -> list[int]:
    """Give each digit a nibble, the first in the lowest one of its word."""
    digits = "".join(f"{int(character, 36) % 16:X}" for character in serial)
    digits = digits[-16:].ljust(16, "0")
    return [int(digits[start : start + 4][::-1], 16) for start in range(0, 16, 4)]


class SolisStringInverter(Device):
    """Powered by its panels alone. Input and holding registers share their numbers."""

    vendor = "solis"
    max_block = 100
    sleeps = True

    def __init__(
        self,
        unit_id: int = 1,
        house: House | None = None,
        serial: str | None = None,
        *,
        phases: int = 1,
        meter: bool = False,
    ) -> None:
        super().__init__(unit_id, house or House(capacity=0))
        self.phases = phases
        self.meter = meter
        self.rating = 5000 if phases == 1 else 20_000
        self.hybrid_map_reads_zero = phases == 1
        """An S6-GR1P gives zeros there. Other models refuse it."""
        self._saved_limit = _FULL_POWER
        product = 0x0205 if phases == 1 else 0x050B
        self.input.put(2999, product, 0xF4, 0x24, phases > 1, 1)
        self.input.put(
            3060, *_serial_words(serial or f"18{product:04X}0229{unit_id:06}")
        )
        self.input.put(35000, 0 if phases == 1 else 1010)
        self.holding.put(_SWITCH, 0xBE)
        self.holding.put(_LIMIT, _FULL_POWER)
        self.holding.put(_LIMIT_SWITCH, 0xAA)
        self.save_settings(False)

    def save_settings(self, saved: bool) -> None:
        """Choose whether a power limit goes to flash. Its own bit is not known."""
        self.holding[_SAVE_BITS] = int(saved)
        self.volatile = () if saved else (_LIMIT,)

    @override
    def has(self, table: str, address: int) -> bool:
        if table == "holding":
            return 2999 <= address < 3100
        if 33000 <= address < 35000:
            return self.hybrid_map_reads_zero
        return 2999 <= address < 3300 or address == 35000

    @override
    def answer(self, pdu: bytes) -> bytes | None:
        return super().answer(pdu) if self.house.offered else None

    @override
    def store(self, address: int, words: Sequence[int]) -> None:
        if address == _LIMIT and words[0] > _FULL_POWER:
            raise ModbusError(ILLEGAL_VALUE)
        super().store(address, words)
        if self.holding[_SAVE_BITS]:
            self._saved_limit = self.holding[_LIMIT]

    @property
    def _limit_in_force(self) -> int:
        is_on = self.holding[_LIMIT_SWITCH] == 0xAA
        return self.holding[_LIMIT] if is_on else _FULL_POWER

    @override
    def demand(self) -> Demand:
        if not self._house.offered:
            self.holding[_LIMIT] = self._saved_limit
        return Demand(
            running=self.holding[_SWITCH] != 0xDE,
            max_charge=0,
            max_discharge=0,
            ac_limit=self._limit_in_force / 10_000 * self.rating,
        )

    @override
    def refresh(self, house: House) -> None:
        put = self.input.put
        running = self.holding[_SWITCH] != 0xDE
        self.input.put32(3004, house.ac, house.pv, int(house.totals["pv"]))
        put(3014, int(10 * house.today["pv"]), int(10 * house.yesterday["pv"]))
        for address, share, volts in ((3021, 0.6, 320), (3023, 0.4, 280)):
            put(address, 10 * volts, 10 * share * house.pv / volts)
        # A unit with one phase uses the registers of the third.
        for phase in range(3 - self.phases, 3):
            put(3033 + phase, 10 * _MAINS)
            put(3036 + phase, 10 * house.ac / _MAINS / self.phases)
        put(3041, 300 + house.ac / 40, 5000, 3 if running else 0)
        put(3049, self._limit_in_force)
        put(3071, 0b001 if running else 0b100)
        put(3089, self.holding[_LIMIT_SWITCH])
        if self.meter:
            self._show_meter(house)

    def _show_meter(self, house: House) -> None:
        """Count export as positive, as the hybrids do. No source gives the sign."""
        share = house.grid / self.phases
        self.input.put(3250, *[10 * _MAINS, 100 * abs(share) / _MAINS] * self.phases)
        self.input.put32(3256, *[-share] * self.phases)
        self.input.put32(3262, -house.grid)
        for address, flow in ((3282, "import"), (3284, "export")):
            self.input.put32(address, int(100 * house.totals[flow]))
