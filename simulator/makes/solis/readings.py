"""A Solis hybrid's input registers."""

from typing import TYPE_CHECKING

from simulator.house import House

if TYPE_CHECKING:
    from .inverter import Solis

_MAINS = 230
_COUNTERS = {
    "charge": 33161,
    "discharge": 33165,
    "import": 33169,
    "export": 33173,
    "load": 33177,
}


def show_house(device: Solis, house: House) -> None:
    """Fill the input registers."""
    put = device.input.put
    put32 = device.input.put32
    phases = device.firmware.phases
    holding = device.holding
    put(33022, *holding.words(range(43000, 43006)))
    for address, share, volts in ((33049, 0.6, 320), (33051, 0.4, 280)):
        put(address, 10 * volts if house.pv else 14, 10 * share * house.pv / volts)
    put32(33057, house.pv)
    put(33071, 3900)
    put(33073, *[10 * _MAINS] * phases)
    put(33076, *[10 * abs(house.ac) / _MAINS / phases] * phases)
    put32(33079, house.ac, 0, abs(house.ac))
    running = holding[43007] == 0xBE
    put(33093, 300 + abs(house.ac) / 40, 5000, 3 if running else 0, 2002)
    put(33104, holding[43052], 1000)
    # A healthy unit sets bits 8 to 10.
    put(33121, 0x0701 if running else 0x0704)
    put(33128, 10 * _MAINS, 100 * abs(house.grid) / _MAINS)
    put32(33130, -house.grid)
    put(33132, holding[43110])
    for address in (33137, 33153, 33155)[:phases]:
        put(address, 10 * _MAINS)
    put(33147, house.load_reading)
    put32(33151, house.ac)
    _show_counters(device, house)
    if house.capacity:
        _show_battery(device, house)
    if device.firmware.meter:
        _show_meter(device, house)


def _show_counters(device: Solis, house: House) -> None:
    put = device.input.put
    put32 = device.input.put32
    put32(33029, int(house.totals["pv"]))
    put(33035, int(10 * house.today["pv"]), int(10 * house.yesterday["pv"]))
    for flow, address in _COUNTERS.items():
        if house.capacity or not flow.endswith("charge"):
            put32(address, int(house.totals[flow]))
            put(
                address + 2,
                int(10 * house.today[flow]),
                int(10 * house.yesterday[flow]),
            )


def _show_battery(device: Solis, house: House) -> None:
    put = device.input.put
    volts = device.firmware.battery_volts
    share = house.battery / device.firmware.battery_ports
    power = -share if device.firmware.signed_battery else abs(share)
    limit = 10 * house.battery_limit / volts / device.firmware.battery_ports
    soc = int(house.soc)
    put(33043, 215)
    put(33133, 10 * volts, 10 * power / volts, share > 0)
    put(33139, soc + device.soc_spread, 99, 100 * volts, 10 * abs(power) / volts)
    put(33143, limit if house.soc < 100 else 0, limit)
    device.input.put32(33149, power)
    if device.firmware.battery_ports == 2:
        put(34278, soc - device.soc_spread)
        put(34289, 10 * volts, 10 * power / volts, share > 0)
        device.input.put32(34368, power)


def _show_meter(device: Solis, house: House) -> None:
    put = device.input.put
    put32 = device.input.put32
    phases = device.firmware.phases
    put(33250, 2, *[10 * _MAINS, 100 * abs(house.grid) / _MAINS / phases] * phases)
    put32(33257, *[-house.grid / phases] * phases)
    put32(33263, -house.grid)
    put(33281, 100, 5000)
    put32(33283, int(100 * house.totals["import"]), int(100 * house.totals["export"]))
