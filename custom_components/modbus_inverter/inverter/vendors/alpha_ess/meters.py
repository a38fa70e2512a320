"""The grid meter, and the meter of a separate, AC-coupled PV inverter."""

from collections.abc import Iterator

from ...identity import Setup
from ...model.codecs import s16, s32, u16, u32
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, holding_at, live
from ...model.values import Faults, Status, Value
from . import scales
from .fault_names import GRID_METER_LOST, PV_METER_LOST
from .maps import Feature, Model, raw
from .scales import Scale

_PV_METER_OFFSET = 0x80
_PHASES = ("l1", "l2", "l3")
# In W, the most that a PV inverter draws while it waits for the sun.
_STANDBY_DRAW = 100
# In W, a power at which no scale rounds the current to 0.
_POWER_WITH_CURRENT = 500
_METER_VOLTS = (0, 600)
# A clamp that gives no power factor leaves it at zero.
_POWER_FACTOR = s16(0.01, missing=[0])


def meter_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare both meters."""
    yield from _legacy(model) if model.legacy else _current(setup, model)
    power = Derived(["grid_power_raw"], _grid_power, ["system_faults", "status"])
    yield Point("grid_power", Kind.POWER, power, Show.MAIN)
    if model.has(Feature.PV_METER):
        power = Derived(["pv_meter_power_raw"], _production, ["system_faults"])
        show = Show.MAIN if model.has(Feature.STRINGS) else Show.EXTRA
        yield Point("pv_meter_power", Kind.POWER, power, show)


def _while_metered(reading: float, report: Faults | None) -> float | None:
    return None if report and GRID_METER_LOST in report.faults else reading


def _grid_power(watts: float, report: Faults | None, status: Value) -> float | None:
    """In a power cut, some units put the house's load in the grid register."""
    return 0 if status is Status.OFF_GRID else _while_metered(watts, report)


def _production(watts: float, report: Faults | None) -> float | None:
    """Return the PV power. A T10 was seen to give it as a negative number."""
    if report and PV_METER_LOST in report.faults:
        return None
    return 0 if -_STANDBY_DRAW <= watts < 0 else abs(watts)


def _grid_counters(export: int) -> Iterator[Point]:
    # Read with the power, so that a block of zeros is not taken for 0 W.
    yield live("grid_export_energy", Kind.ENERGY, holding_at(export, u32(0.01)))
    yield Point(
        "grid_import_energy",
        Kind.ENERGY,
        holding_at(export + 2, u32(0.01)),
        Show.MAIN,
        tier=Tier.LIVE,
        never_zero=True,
    )


def _phase_powers(key: str, kind: Kind, first: int) -> Iterator[Point]:
    for index, phase in enumerate(_PHASES):
        yield Point(f"{key}_{phase}", kind, holding_at(first + 2 * index, s32()))


def _pv_counters(*addresses: int) -> Iterator[Point]:
    """Production accrues in one counter or the other, depending on the wiring."""
    counters = [
        raw(
            f"pv_meter_counter_{number}", address, u32(0.01), Tier.LIVE, never_zero=True
        )
        for number, address in enumerate(addresses, 1)
    ]
    yield from counters
    larger = Derived([point.key for point in counters], lambda *kwh: max(kwh))
    yield Point("pv_meter_energy_raw", Kind.PLAIN, larger, Show.NEVER)
    guarded = Derived(["pv_meter_energy_raw"], float)
    yield Point("pv_meter_energy", Kind.ENERGY, guarded, decimals=2)


def _legacy(model: Model) -> Iterator[Point]:
    yield from _phase_powers("meter_power", Kind.POWER, 0x0000)
    yield raw("grid_power", 0x0006, s32(), Tier.LIVE)
    yield from _grid_counters(0x0008)
    if model.has(Feature.PV_METER):
        yield from _phase_powers("pv_meter_power", Kind.POWER, 0x000C)
        yield raw("pv_meter_power", 0x0012, s32(), Tier.LIVE)
        yield from _pv_counters(0x0014)


def _current(setup: Setup, model: Model) -> Iterator[Point]:
    yield from _grid_counters(0x0010)
    yield raw("grid_power", 0x0021, s32(), Tier.LIVE)
    yield from _details(setup, "meter", 0)
    first_phase = Derived(["meter_voltage_l1"], _while_metered, ["system_faults"])
    yield Point("grid_voltage", Kind.VOLTAGE, first_phase, Show.MAIN)
    if model.has(Feature.PHASE_ENERGY):
        for index, phase in enumerate(_PHASES):
            for way, first in (("import", 0x0037), ("export", 0x0039)):
                counter = holding_at(first + 4 * index, s32(0.01))
                yield Point(f"grid_{way}_energy_{phase}", Kind.ENERGY, counter)
    if model.has(Feature.PV_METER):
        yield from _pv_counters(0x0090, 0x0092)
        yield raw("pv_meter_power", 0x00A1, s32(), Tier.LIVE)
        yield from _details(setup, "pv_meter", _PV_METER_OFFSET)


def _meter_current(count: float, step: float, watts: float) -> float | None:
    """Return the current. Some clamps measure the power and leave the current at 0."""
    if not count and abs(watts) >= _POWER_WITH_CURRENT:
        return None
    return scales.apply_step(count, step)


def _details(setup: Setup, meter: str, offset: int) -> Iterator[Point]:
    # A single-phase inverter can have a three-phase meter.
    volts = Scale(setup, f"{meter}_voltage", 1)
    yield volts.point(
        scales.meter_voltage_step, [f"{meter}_voltage_{p}_raw" for p in _PHASES]
    )
    amperes = Scale(setup, f"{meter}_current", 0.1, scales.METER_CURRENT_OPTION)
    inputs = [
        key
        for p in _PHASES
        for key in (
            f"{meter}_power_{p}",
            f"{meter}_current_{p}_raw",
            f"{meter}_voltage_{p}",
        )
    ]
    yield amperes.point(scales.meter_current_step, inputs, inputs_lag=True)
    for index, phase in enumerate(_PHASES):
        voltage = f"{meter}_voltage_{phase}"
        current = f"{meter}_current_{phase}"
        yield raw(voltage, offset + 0x0014 + index, u16())
        yield Point(voltage, Kind.VOLTAGE, volts.scaled(voltage), valid=_METER_VOLTS)
        yield raw(current, offset + 0x0017 + index, s16())
        inputs = [f"{current}_raw", amperes.key, f"{meter}_power_{phase}"]
        yield Point(current, Kind.CURRENT, Derived(inputs, _meter_current))
        factor = holding_at(offset + 0x0033 + index, _POWER_FACTOR)
        yield Point(f"{meter}_power_factor_{phase}", Kind.POWER_FACTOR, factor)
    yield from _phase_powers(f"{meter}_power", Kind.POWER, offset + 0x001B)
    for key, kind, first in (
        (f"{meter}_reactive_power", Kind.REACTIVE_POWER, offset + 0x0023),
        (f"{meter}_apparent_power", Kind.APPARENT_POWER, offset + 0x002B),
    ):
        yield from _phase_powers(key, kind, first)
        yield Point(key, kind, holding_at(first + 6, s32()))
    frequency = holding_at(offset + 0x001A, u16(0.01))
    yield Point(f"{meter}_frequency", Kind.FREQUENCY, frequency)
    factor = holding_at(offset + 0x0036, _POWER_FACTOR)
    yield Point(f"{meter}_power_factor", Kind.POWER_FACTOR, factor)
