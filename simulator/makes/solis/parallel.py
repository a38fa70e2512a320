"""One of several Solis hybrids in parallel, from the vendor's Ver3.4.

No capture of such a system is known.
"""

from typing import override

from simulator.house import Demand, House

from .inverter import Firmware, Solis

S6_6K = Firmware(family=0x2090, rating=6000, slots_v2=True, dispatch=True)
# The unit's own PV, output and battery power, each in two words.
_OWN_POWERS = (33057, 33079, 33149)
_OWN_LOAD = 33147


class ParallelSolis(Solis):
    """The house is the whole system's, and every unit does an equal share."""

    def __init__(
        self, firmware: Firmware = S6_6K, *, units: int = 2, master: bool = True
    ) -> None:
        rating = units * firmware.rating
        house = House(size=rating, capacity=10 * units, battery_limit=rating)
        super().__init__(firmware, house=house)
        self.units = units
        self.ignores_commands = not master
        self.holding.put(43391, 1)
        self.holding.put(43382, master)
        if master:
            self.input.put(33097, 0b110)
            self.input.put(33338, sum(1 << unit for unit in range(1, units + 1)))
            self.input.put(34427, 0xAA55)

    @override
    def has(self, table: str, address: int) -> bool:
        is_later_input = table == "input" and 33300 <= address < 34700
        return is_later_input or super().has(table, address)

    @override
    def demand(self) -> Demand:
        demand = super().demand()
        # The master's currents appear on every unit. Dispatch is for the system.
        demand.max_charge *= self.units
        demand.max_discharge *= self.units
        if demand.forced and not (self.holding[44100] or self.holding[43135]):
            demand.forced *= self.units
        return demand

    @override
    def refresh(self, house: House) -> None:
        super().refresh(house)
        registers = self.input
        for address in _OWN_POWERS:
            registers.put32(address, registers.signed(address, 2) / self.units)
        for address in (_OWN_LOAD, 33134, 33143, 33144):
            registers.put(address, registers.signed(address) / self.units)
        if registers[34427]:
            # In steps of 100 W. Charging and export are positive.
            registers.put(34428, house.pv / 100, 0, -house.battery / 100)
            registers.put(34432, house.ac / 100)
            registers.put(34490, house.load_reading / 100, -house.grid / 100)
