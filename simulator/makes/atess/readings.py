"""The input registers of an ATESS unit."""

from datetime import datetime
from typing import TYPE_CHECKING

from simulator.house import House

if TYPE_CHECKING:
    from .inverter import Atess

# The state, the state as bits, the mode, and the word and bit of a stop at the display.
_STATE_BLOCKS = {
    "hps": (180, 190, 192, (5, 2)),
    "pcs": (180, 190, 192, (5, 2)),
    "hps-tl": (193, 203, 205, (5, 2)),
    "pbd": (206, 213, 215, (4, 10)),
}
_MODE_IN_FORCE = {0: 5, 1: 4, 2: 1, 3: 6, 4: 7, 5: 10, 6: 11, 7: 12, 8: 13, 9: 14}
_MODE_IN_FORCE |= {10: 15, 11: 16, 12: 17}
_COUNTERS = {"discharge": (24, 68), "charge": (26, 72), "pv": (62, 64)}
_AC_COUNTERS = {"load": (82, 84), "import": (88, 90), "export": (94, 96)}
_WARNING_WORD = 7
_SOURCES = {"none": 0, "grid": 1, "generator": 2}
_ON_GRID = 2
_FAULT = 3
_OFF_GRID = 5
_GENERATOR_MODE = 3
_EMS_MODE = 8


def pair(high: int, low: int) -> int:
    """Return the word with two bytes."""
    return high << 8 | low


def stamp(time: datetime) -> list[int]:
    """Return the three words of a date and time."""
    return [
        pair(time.year % 100, time.month),
        pair(time.day, time.hour),
        pair(time.minute, time.second),
    ]


def show_house(unit: Atess, house: House) -> None:
    """Fill the input registers. Powers count in steps of 100 W."""
    family = unit.firmware.family
    _show_battery(unit, house)
    if family != "pcs":
        _show_pv(unit, house)
    if family != "pbd":
        _show_ac(unit, house)
    for flow, (today, total) in (_COUNTERS | _AC_COUNTERS).items():
        if (family, flow) != ("pcs", "pv") and (family != "pbd" or flow in _COUNTERS):
            unit.input.put(today, house.today[flow] * 10 // 1)
            unit.input.put32(total, house.totals[flow] * 10 // 1)
    if family == "hps" and unit.holding[249]:
        _show_meter(unit, house)
    unit.input.put(36, 240, 0, 10_000, 10_000, 10_000, 10_000)
    _show_state(unit)
    _show_fault_log(unit)


def _show_battery(unit: Atess, house: House) -> None:
    put = unit.input.put
    volts = unit.firmware.volts
    power = house.battery
    port = power + house.pv * unit.firmware.pbd
    put(1, volts * 10, port / volts * 10)
    put(17, port / 100)
    put(46, 3300, house.soc)
    put(100, *[house.battery_limit / volts * 10] * 2)
    put(164, volts * 10, power / volts * 10, 98)
    put(171, pair(26, 22), pair(6, 2), pair(13, 2), 3315, 3290)
    put(176, pair(4 if power < 0 else 5 if power else 0, 1))
    if unit.firmware.pbd:
        put(152, house.pv / 100)
        put(162, power / volts * 10)
        put(228, power / 100)


def _show_pv(unit: Atess, house: House) -> None:
    put = unit.input.put
    family = unit.firmware.family
    strings = [
        (0, 3, 51),
        (105, 106, 107),
        *((123 + n, 126 + n, 132 + n) for n in range(3)),
    ]
    strings = strings[: {"hps": 1, "hps-tl": 2, "pbd": 5}[family]]
    watts = house.pv / len(strings)
    for voltage, current, power in strings:
        put(voltage, 6000 if watts else 150)
        put(current, watts / 60)
        put(power, watts / 100)
    if family == "hps":
        # A real HPS has noise in the registers of other families.
        put(105, 140, 0, 0, 2)
        return
    put(108, house.pv / 100)
    if family == "pbd":
        volts = unit.firmware.volts
        put(109, volts * 10, house.ac / volts * 10, 0, 0, house.ac / 100, 380, 360)
        put(120, house.today["pv"] * 10 // 1)
        unit.input.put32(121, house.totals["pv"] * 10 // 1)


def _show_ac(unit: Atess, house: House) -> None:
    put = unit.input.put
    put(4, 4001, 3998, 4003, *[abs(house.grid) / 69] * 3, *[abs(house.ac) / 69] * 3)
    put(13, 4000, 3996, 4002, 5000)
    put(18, abs(house.grid) / 100, -house.grid / 100, 0, 5000, 0, 1000)
    put(30, 380, 360, 450, 420, 350, 480)
    put(48, *[house.load_reading / 100] * 2)
    put(52, 1000, *[house.load_reading / 69] * 3)
    put(102 if unit.firmware.family == "hps-tl" else 56, 2310, 2308, 2311)
    put(158, house.ac / 100, 0, abs(house.ac) / 100)
    put(250, 1, _SOURCES[unit.supply], -house.grid / 100)
    if unit.firmware.family == "pcs":
        put(78, abs(house.ac) / 100, house.ac / 100)


def _show_meter(unit: Atess, house: House) -> None:
    """Move the non-critical load out of the unit's own readings, into the meter's."""
    put = unit.input.put
    outside = unit.non_critical_load
    put(19, (outside - house.grid) / 100)
    put(49, (house.load_reading - outside) / 100)
    put(239, outside / 100)
    # No source gives this sign. It is taken to be that of register 19.
    put(249, -house.grid / 100)
    for flow, today in (("import", 243), ("export", 246)):
        put(today, house.today[flow] * 10 // 1)
        # The meter was fitted later than the unit, so it has counted less.
        total = house.totals[flow] - unit.firmware.rating / 10
        unit.input.put32(today + 1, total * 10 // 1)


def _show_state(unit: Atess) -> None:
    family = unit.firmware.family
    holding = unit.holding
    state_at, bits_at, mode_at, stop = _STATE_BLOCKS[family]
    faults = unit.faults if holding[0] else unit.faults | {stop}
    # Even a stop by hand gives the state "fault".
    state = _OFF_GRID if unit.supply == "none" else _ON_GRID
    if any(word != _WARNING_WORD for word, _ in faults):
        state = _FAULT
    words = [0] * 9
    for word, bit in faults:
        words[word - 1] |= 1 << (bit + 8) % 16
    unit.input.put(state_at, state, *words[: 6 if family == "pbd" else 8])
    unit.input.put(bits_at, 1 << state)
    mode = (
        _GENERATOR_MODE if unit.supply == "generator" else _MODE_IN_FORCE[holding[26]]
    )
    if holding[32]:
        # The register holds one mode, so EMS control hides the generator.
        mode = _EMS_MODE
    unit.input.put(mode_at, holding[32] if family == "pbd" else mode)
    if family in ("hps", "pcs"):
        unit.input.put(420, *words)


def _show_fault_log(unit: Atess) -> None:
    put = unit.input.put
    log = unit.fault_log
    if not unit.firmware.selects_faults:
        for index, (time, code, samples) in enumerate(log[:20]):
            put(660 + 18 * index, *stamp(time), code, *samples)
    elif unit.holding[343]:
        position = unit.holding[344]
        put(660, position, *[0] * 64)
        for time, code, samples in log[position - 1 : position]:
            put(661, code, 0, 0, *stamp(time), *samples)
