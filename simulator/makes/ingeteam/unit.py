"""What every Ingeteam has: the command registers, from holding register 1000 on."""

from collections.abc import Collection, Sequence
from typing import override

from simulator.device import Device
from simulator.house import Demand, House

_CODE = 1000
_READ_BACKS = {1: 1006, 3: 1005, 9: 1007, 10: 1008, 12: 1009, 25: 1010}
_BATTERY_READ_BACKS = {9: 1020, 16: 1021}
# Nobody knows which commands reach flash. Here, all that set a lasting value do.
_STORED = (*_READ_BACKS, 8, 11, 13, 14, 15, 17, 23, 28, 29)
FULL = 32767


class Ingeteam(Device):
    """A unit with no known measurements. It acknowledges commands that it lacks."""

    vendor = "ingeteam"
    volatile = frozenset((1000, 1001, 1002, 1017, 1018, 1019))
    commands: Collection[int] = (1, 3, 5, 6, 8, 9, 10, 11, 12, 23)
    last_input = 75
    last_read_back = 1021
    rating = 6000

    def __init__(
        self, unit_id: int = 1, house: House | None = None, serial: str | None = None
    ) -> None:
        """Ignore `serial`: no model is known to tell it."""
        super().__init__(unit_id, house or self._usual_house())
        self.running = True
        self.executed: list[tuple[int, int, int]] = []
        """Each command that it knew, as the code and the two data registers."""
        self.holding.put(1005, FULL)
        self.holding.put(1008, FULL)
        self.holding.put32(1012, self.rating)
        self.holding.put(1015, 5000, 230)
        self._configure()

    def _usual_house(self) -> House:
        return House(capacity=0)

    def _configure(self) -> None:
        """Set what an installer would have."""

    @override
    def has(self, table: str, address: int) -> bool:
        if table == "input":
            return address <= self.last_input
        return _CODE <= address <= self.last_read_back

    @override
    def refresh(self, house: House) -> None:
        """Show nothing."""

    @override
    def demand(self) -> Demand:
        limit = self.holding.signed(1005) / FULL * self.rating
        return Demand(running=self.running, ac_limit=limit)

    @override
    def store(self, address: int, words: Sequence[int]) -> None:
        for at, word in enumerate(words, address):
            if at <= 1002:
                self.holding[at] = word
        # Any write of the code runs the command, with whatever data is there.
        code, first, second = self.holding.words(range(_CODE, 1003))
        if address == _CODE and code in self.commands:
            self.executed.append((code, first, second))
            self.flash_writes += code in _STORED or (code == 26 and first > 1)
            self._execute(code, first, second)

    def _execute(self, code: int, first: int, second: int) -> None:
        if code in (5, 6):
            self.running = code == 6
        elif code in _READ_BACKS:
            self.holding[_READ_BACKS[code]] = first
        elif code == 11:
            self.holding.put(1006, 0, 0, FULL)
        elif code == 17:
            self.holding.update({1005: first, 1007: second})
        elif code == 26 and first in _BATTERY_READ_BACKS:
            self.holding[_BATTERY_READ_BACKS[first]] = second

    def _show_clock(self) -> None:
        self.input.put(0, *self.clock.timetuple()[:6])
