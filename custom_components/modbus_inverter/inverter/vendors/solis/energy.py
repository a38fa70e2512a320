"""Energy counters."""

from collections.abc import Iterator

from ...model.codecs import u16, u32
from ...model.kinds import Kind
from ...model.points import Integrated, Point, Show, input_at
from .identity import Model

_PV_PERIODS = {
    "this_month": 33031,
    "last_month": 33033,
    "this_year": 33037,
    "last_year": 33039,
}


def energy_points(model: Model) -> Iterator[Point]:
    """Declare the counters."""
    # An AC-coupled S6 counts the separate PV inverter here.
    if model.family.s6 or not model.family.ac_coupled:
        yield _lifetime("pv_energy", 33029)
        yield from _days("pv_energy", 33035)
        for period, address in _PV_PERIODS.items():
            register = input_at(address, u32())
            yield Point(f"pv_energy_{period}", Kind.ENERGY_PERIOD, register)
    # A site may have no PV or no battery, but it has always used something.
    used = input_at(33177, u32())
    yield Point("load_energy", Kind.ENERGY, used, Show.MAIN, never_zero=True)
    yield from _days("load_energy", 33179)
    yield from _grid(model)
    if model.has_battery:
        yield from _battery(model)


def _lifetime(key: str, address: int, step: float = 1, show: Show = Show.MAIN) -> Point:
    return Point(key, Kind.ENERGY, input_at(address, u32(step)), show)


def _days(key: str, address: int) -> Iterator[Point]:
    today, yesterday = (input_at(address + day, u16(0.1)) for day in range(2))
    yield Point(f"{key}_today", Kind.ENERGY_TODAY, today, Show.MAIN)
    yield Point(f"{key}_yesterday", Kind.ENERGY_PERIOD, yesterday)


def _grid(model: Model) -> Iterator[Point]:
    # The document calls 33175 and 33176 import a second time. They are export.
    for way, own, meter in (("import", 33169, 33283), ("export", 33173, 33285)):
        key = f"grid_{way}_energy"
        if model.meter_counters:
            yield _lifetime(key, meter, 0.01)
            yield _lifetime(f"inverter_{key}", own, show=Show.EXTRA)
        else:
            yield _lifetime(key, own)
        yield from _days(key, own + 2)
    # Import plus export in a capture, though documented as generation.
    yield _lifetime("meter_throughput_energy", 33126, 0.001, Show.EXTRA)


def _battery(model: Model) -> Iterator[Point]:
    for way, address, sign in (("charge", 33161, -1), ("discharge", 33165, 1)):
        key = f"battery_{way}_energy"
        if model.battery_scales_known:
            yield _lifetime(key, address)
            yield from _days(key, address + 2)
        else:
            yield Point(key, Kind.ENERGY, Integrated("battery_power", sign), Show.MAIN)
