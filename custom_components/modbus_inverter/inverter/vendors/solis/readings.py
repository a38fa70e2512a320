"""PV, AC and meter readings."""

from collections.abc import Iterable, Iterator
from functools import partial
import math
from operator import mul

from ...common_points import clock_points, total
from ...identity import Setup
from ...model.codecs import Clock, Named, Number, OnOff, s16, s32, u16, u32
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, holding_at, input_at, live
from ...model.values import Faults
from .faults import METER_LOST
from .identity import Model

# The voltage of each PV input. Its current is the next register.
_PV_INPUTS = (*range(33049, 33057, 2), *range(33059, 33067, 2), 34498, 34500)
_INPUTS_OF_2018 = 4
_NO_EXTERNAL_PV = -0x8000_0000
_EXTERNAL_PV_SEEN = "external_pv_seen"
_OVERLOAD = 1.2
_GRID_RESPONSES = {
    0: "none",
    1: "volt_watt",
    2: "volt_var",
    3: "fixed_power_factor",
    4: "fixed_reactive_power",
    5: "power_factor_by_power",
    6: "rule_21_volt_watt",
}
_METER_PLACES = {0: "none", 1: "house", 2: "grid"}


def reading_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the measurements."""
    if not model.family.ac_coupled:
        yield from _pv(model)
    yield from _external_pv(setup, model)
    yield from _ac(model)
    yield from _load(setup, model)
    yield from _meter()
    yield from _regulation()
    yield from clock_points(
        setup.now, input_at(33022, Clock()), holding_at(43000, Clock())
    )


def _pv(model: Model) -> Iterator[Point]:
    yield live("pv_power", Kind.POWER, input_at(33057, u32()))
    shown = min(model.strings or 2, _INPUTS_OF_2018)
    yield from string_points(_PV_INPUTS[: model.strings or _INPUTS_OF_2018], shown)


def string_points(addresses: Iterable[int], shown: int) -> Iterator[Point]:
    """Declare PV inputs by the addresses of their voltages, and enable the first."""
    for index, address in enumerate(addresses):
        name = f"pv{index + 1}"
        yield Point(f"{name}_voltage", Kind.VOLTAGE, input_at(address, u16(0.1)))
        yield Point(f"{name}_current", Kind.CURRENT, input_at(address + 1, u16(0.1)))
        power = Derived(
            [f"{name}_voltage", f"{name}_current"], lambda *f: round(mul(*f))
        )
        show = Show.MAIN if index < shown else Show.EXTRA
        yield Point(f"{name}_power", Kind.POWER, power, show)


def phase_points(address: int, phases: int) -> Iterator[Point]:
    """Declare the AC voltages from `address` on, and the currents three further."""
    yield Point("grid_voltage", Kind.VOLTAGE, input_at(address, u16(0.1)), Show.MAIN)
    if phases == 1:
        yield Point("ac_current", Kind.CURRENT, input_at(address + 3, u16(0.1)))
        return
    for index in range(phases):
        voltage = input_at(address + index, u16(0.1))
        yield Point(f"grid_voltage_l{index + 1}", Kind.VOLTAGE, voltage)
        current = input_at(address + 3 + index, u16(0.1))
        yield Point(f"ac_current_l{index + 1}", Kind.CURRENT, current)


def _external_pv(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the power of a separate PV inverter."""

    def once_seen(watts: float) -> float | None:
        # Firmware without the register may read zero there, even in full sun.
        if watts > 0:
            setup.learned[_EXTERNAL_PV_SEEN] = True
        return max(watts, 0) if setup.learned.get(_EXTERNAL_PV_SEEN) else None

    if model.family.s6 or model.dispatch:
        register = input_at(34621, Number(2, signed=True, missing=[_NO_EXTERNAL_PV]))
        yield live("external_pv_power_raw", Kind.POWER, register, Show.NEVER)
        power = Derived(["external_pv_power_raw"], once_seen)
        if model.family.ac_coupled:
            yield Point("pv_power", Kind.POWER, power, Show.MAIN)
        else:
            yield Point("external_pv_power", Kind.POWER, power)
    elif model.family.ac_coupled:
        # Ver3.4 gives a step of 0.1 kW, and an owner's copy of the 2020 map 1 W.
        yield Point("external_pv_steps", Kind.PLAIN, input_at(33245, u16()))


def _ac(model: Model) -> Iterator[Point]:
    yield live("ac_power", Kind.POWER, input_at(33079, s32()))
    yield Point("grid_port_power", Kind.POWER, input_at(33151, s32()))
    yield Point("reactive_power", Kind.REACTIVE_POWER, input_at(33081, s32()))
    yield Point("apparent_power", Kind.APPARENT_POWER, input_at(33083, s32()))
    yield from phase_points(33073, model.phases)
    yield Point("grid_frequency", Kind.FREQUENCY, input_at(33094, u16(0.01)), Show.MAIN)
    bus = input_at(33071, u16(0.1))
    yield Point("dc_bus_voltage", Kind.VOLTAGE, bus, never_zero=True)
    yield Point("dc_bus_half_voltage", Kind.VOLTAGE, input_at(33072, u16(0.1)))
    # Signed, although the 2018 document says otherwise.
    heat = input_at(33093, s16(0.1))
    yield Point(
        "inverter_temperature", Kind.TEMPERATURE, heat, Show.MAIN, never_zero=True
    )


def _backup_power(rating: float, high: int, low: int) -> float | None:
    """Join two words that come in separate requests.

    A small flow that turns between them, or a high word that the firmware lacks,
    gives about 65 kW. The low word alone is then right.
    """
    watts = s32().decode([high, low])
    if high in (0, 0xFFFF) and abs(watts or 0) > _OVERLOAD * rating:
        return s16().decode([low])
    return watts


def _load(setup: Setup, model: Model) -> Iterator[Point]:
    # 33147 leaves out the backup port, whose power is negative when it flows in.
    parts = {"grid_side_load_power": (33147, 34343), "backup_power": (33148, 34344)}
    for key, (low, high) in parts.items():
        if not model.high_words:
            codec = s16() if key == "backup_power" else u16()
            yield live(key, Kind.POWER, input_at(low, codec), Show.EXTRA)
            continue
        yield live(f"{key}_low", Kind.PLAIN, input_at(low, u16()), Show.NEVER)
        yield live(f"{key}_high", Kind.PLAIN, input_at(high, u16()), Show.NEVER)
    if model.high_words:
        grid_side = ["grid_side_load_power_high", "grid_side_load_power_low"]
        joined = Derived(grid_side, lambda *words: s32().decode(words))
        yield Point("grid_side_load_power", Kind.POWER, joined)
        join = partial(_backup_power, setup.rated_power or math.inf)
        joined = Derived(["backup_power_high", "backup_power_low"], join)
        yield Point("backup_power", Kind.POWER, joined)
    yield Point("load_power", Kind.POWER, Derived(list(parts), total), Show.MAIN)
    yield Point("backup_voltage", Kind.VOLTAGE, input_at(33137, u16(0.1)))
    yield Point("backup_current", Kind.CURRENT, input_at(33138, u16(0.1)))
    for index, address in enumerate((33137, 33153, 33155) if model.phases > 1 else ()):
        voltage, current = (input_at(address + word, u16(0.1)) for word in range(2))
        yield Point(f"backup_voltage_l{index + 1}", Kind.VOLTAGE, voltage)
        yield Point(f"backup_current_l{index + 1}", Kind.CURRENT, current)


def _while_metered(watts: float, report: Faults | None) -> float | None:
    return None if report and METER_LOST in report.faults else watts


def _meter() -> Iterator[Point]:
    # The meter counts export as positive. All ones is a true -1 W, not a marker.
    yield live("grid_power_raw", Kind.PLAIN, input_at(33130, s32(-1)), Show.NEVER)
    metered = Derived(["grid_power_raw"], _while_metered, ["faults_33116"])
    yield Point("grid_power", Kind.POWER, metered, Show.MAIN)
    yield Point("meter_voltage", Kind.VOLTAGE, input_at(33128, u16(0.1)))
    # 0.01 A in a capture, against the document's 0.1 A.
    yield Point("meter_current", Kind.CURRENT, input_at(33129, u16(0.01)))
    yield Point(
        "meter_position", Kind.ENUM, input_at(33250, Named(_METER_PLACES), 0b11)
    )
    powers = (
        ("meter_power", Kind.POWER, 33257, s32(-1)),
        ("meter_reactive_power", Kind.REACTIVE_POWER, 33265, s32()),
        ("meter_apparent_power", Kind.APPARENT_POWER, 33273, s32()),
    )
    for key, kind, address, codec in powers:
        yield Point(key, kind, input_at(address + 6, codec))
    # A single-phase inverter can have a three-phase meter.
    for index in range(3):
        phase = f"l{index + 1}"
        offset = 2 * index
        voltage = input_at(33251 + offset, u16(0.1))
        yield Point(f"meter_voltage_{phase}", Kind.VOLTAGE, voltage)
        current = input_at(33252 + offset, u16(0.01))
        yield Point(f"meter_current_{phase}", Kind.CURRENT, current)
        for key, kind, address, codec in powers:
            yield Point(f"{key}_{phase}", kind, input_at(address + offset, codec))
    yield Point("meter_power_factor", Kind.POWER_FACTOR, input_at(33281, s16(0.01)))
    yield Point("meter_frequency", Kind.FREQUENCY, input_at(33282, u16(0.01)))


def _regulation() -> Iterator[Point]:
    for key, kind, address, codec in (
        ("grid_response_mode", Kind.ENUM, 33091, Named(_GRID_RESPONSES)),
        # The codes of the national standards differ by series, so the number is shown.
        ("grid_standard_code", Kind.PLAIN, 33092, u16()),
        ("applied_power_setpoint", Kind.POWER, 33100, s32()),
        ("applied_reactive_setpoint", Kind.REACTIVE_POWER, 33102, s32()),
        ("applied_power_limit", Kind.PERCENT, 33104, u16(0.01)),
        ("applied_power_factor", Kind.POWER_FACTOR, 33105, s16(0.001)),
        ("applied_reactive_limit", Kind.PERCENT, 33106, s16(0.01)),
        ("protocol_version", Kind.PLAIN, 33003, u16()),
        ("dsp_minor_version", Kind.PLAIN, 33021, u16()),
        ("display_minor_version", Kind.PLAIN, 33069, u16()),
        ("rated_battery_current", Kind.CURRENT, 33041, u16(0.1, missing=[0])),
        ("rated_ac_current", Kind.CURRENT, 33042, u16(0.1, missing=[0])),
        ("active_mode_bits", Kind.PLAIN, 33122, u16()),
    ):
        yield Point(key, kind, input_at(address, codec), tier=Tier.SETTING)
    mirror = input_at(33132, u16())
    yield Point("storage_control_bits", Kind.PLAIN, mirror, never_zero=True)
    yield Point("energy_cleared", Kind.FLAG, input_at(33115, OnOff(), 1 << 1))
