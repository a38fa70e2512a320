"""The 3Play 100TL."""

from typing import override

from simulator.house import House

from .unit import FULL, Ingeteam

_DC_VOLTS = 680


class ThreePlay(Ingeteam):
    """A 100 kW string inverter, whose powers count in steps of 10 W."""

    commands = (1, 3, 5, 6, 8, 9, 10, 11, 13, 14, 17, 23)
    rating = 100_000

    @override
    def _usual_house(self) -> House:
        return House(size=self.rating, capacity=0)

    @override
    def refresh(self, house: House) -> None:
        put = self.input.put
        limit = self.holding.signed(1005) / FULL
        self.input.put32(6, 100 * house.totals["pv"])
        self.input.put32(12, 100 * house.today["pv"])
        put(21, *[house.ac / 3 / 230 * 100] * 3, 2301, 2312, 2294, 5001)
        put(28, house.ac / 10, house.ac / 10, 0, 1000)
        put(32, house.pv / _DC_VOLTS * 100, _DC_VOLTS * (house.pv > 0), house.pv / 10)
        put(35, 2400)
        put(52, 100 * limit)
