"""Put the state of a house into an Alpha-ESS's registers."""

from simulator.house import House
from simulator.registers import Registers

from .firmware import Firmware

_GRID_VOLTS = 231
_STRING_VOLTS = 360
_HERTZ = 50.01


def show_house(registers: Registers, firmware: Firmware, house: House) -> None:
    """Write every measurement."""
    _battery(registers, firmware, house)
    _inverter(registers, firmware, house)
    totals = house.totals
    share = firmware.metered_share
    grid = (100 * totals["export"], 100 * totals["import"])
    watts = metered_power(firmware, house)
    produced = 100 * share * totals["pv"]
    if firmware.legacy:
        registers.put32(0x0000, *_by_phase(firmware, house.grid), house.grid, *grid)
        registers.put32(0x000C, *_by_phase(firmware, watts), watts, produced)
        return
    _meter(registers, firmware, 0x0010, house.grid, grid)
    registers.put32(0x0037, *[grid[1] / 3, grid[0] / 3] * 3)
    counters = (5, produced) if firmware.b3 else (produced, 0)
    _meter(registers, firmware, 0x0090, watts, counters)
    per_kwh = 100 if firmware.b3 else 10
    registers.put32(0x08D0, per_kwh * share * totals["pv"], per_kwh * totals["pv"])


def metered_power(firmware: Firmware, house: House) -> float:
    """Return the PV of the other inverter, which a feed-in limit does not curtail."""
    return min(firmware.metered_share * house.offered, house.pv)


def _by_phase(firmware: Firmware, whole: float) -> list[float]:
    return _on_each_phase(firmware, whole / firmware.phases)


def _on_each_phase(firmware: Firmware, value: float) -> list[float]:
    return [value if phase < firmware.phases else 0 for phase in range(3)]


def _meter(
    registers: Registers,
    firmware: Firmware,
    first: int,
    watts: float,
    counters: tuple[float, float],
) -> None:
    volts = _on_each_phase(firmware, _GRID_VOLTS * (10 if firmware.b3 else 1))
    registers.put32(first, *counters)
    registers.put(first + 0x04, *volts)
    registers.put(first + 0x0A, 100 * _HERTZ)
    registers.put32(first + 0x0B, *_by_phase(firmware, watts), watts)
    if not firmware.b3:
        registers.put(first + 0x07, *_by_phase(firmware, 10 * watts / _GRID_VOLTS))
        registers.put32(first + 0x1B, *_by_phase(firmware, abs(watts)), abs(watts))
        registers.put(first + 0x23, *_on_each_phase(firmware, 100), 100)


def _battery(registers: Registers, firmware: Firmware, house: House) -> None:
    if not house.capacity:
        return
    volts = firmware.battery_volts
    put = registers.put
    may_charge = house.soc < 100
    put(0x0100, 10 * volts, 10 * house.battery / volts, 10 * house.soc)
    put(0x0103, 256 * may_charge + 1, 3 if may_charge else 1)
    cell = (3.2 + house.soc / 700) * (100 if firmware.b3 else 1000)
    put(0x0105, 1, 3, cell, 2, 11, cell * 1.003, 3, 2, 205, 1, 4, 238)
    amperes = house.battery_limit / volts
    put(0x0111, 10 * amperes * may_charge, 10 * amperes, 10.9 * volts, 9.1 * volts)
    put(0x0115, 151, 164, 152, 4, 10 * house.capacity, 24, 0 if firmware.b3 else 985)
    charged = house.totals["charge"]
    discharged = house.totals["discharge"]
    registers.put32(0x0120, 10 * charged, 10 * discharged, 312)
    put(0x0126, house.battery)
    put(0x012C, house.battery_limit * may_charge, house.battery_limit, 1)


def _inverter(registers: Registers, firmware: Firmware, house: House) -> None:
    put = registers.put
    put32 = registers.put32
    own_share = 1 - firmware.metered_share
    strings = house.pv - metered_power(firmware, house)
    output = house.ac - metered_power(firmware, house)
    volts = _on_each_phase(firmware, 10 * _GRID_VOLTS)
    put(0x0400, *volts, *_by_phase(firmware, 10 * abs(output) / _GRID_VOLTS))
    put32(0x0406, *_by_phase(firmware, output), output)
    put(0x040E, *volts)
    put(0x041C, 100 * _HERTZ)
    for first, watts in ((0x041D, 0.6 * strings), (0x0421, 0.4 * strings)):
        put(first, 10 * _STRING_VOLTS * (watts > 0), 10 * watts / _STRING_VOLTS)
        put32(first + 2, watts)
    celsius = 29 + abs(output) / 400
    produced = 10 * own_share * house.totals["pv"]
    if firmware.legacy:
        put(0x0429, 10 * celsius)
        put32(0x042E, produced)
        return
    put(0x0435, celsius * (100 if firmware.b3 else 10))
    put32(0x043E, produced)
    if firmware.protocol > 23:
        no_pv = 1 << 8
        put(0x0439, registers[0x0439] & ~no_pv | no_pv * (not strings))
        amperes = abs(house.battery) / firmware.battery_volts
        put(0x0441, firmware.battery_volts, 10 * amperes, house.battery)
        put32(0x0444, 0, abs(output))
        put(0x0448, 100 * _HERTZ, 100 * _HERTZ, 100)
        put32(0x0453, strings)
