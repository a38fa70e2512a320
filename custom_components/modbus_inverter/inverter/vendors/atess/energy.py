"""Energy counters, and the time for which each has counted."""

from collections.abc import Iterator
from typing import NamedTuple

from ...model.codecs import u16, u32
from ...model.kinds import Kind
from ...model.points import Integrated, Point, Show, input_at
from .families import ALL, CENTRAL, HPS, INVERTERS, PBD, PCS, SOLAR, Family


class _Flow(NamedTuple):
    name: str
    families: Family
    today: int
    total: int
    timed: bool = True
    """Each counter is followed by its running time."""
    show: Show = Show.EXTRA


_FLOWS = (
    _Flow("pv", SOLAR, 62, 64, show=Show.MAIN),
    _Flow("load", INVERTERS, 82, 84, show=Show.MAIN),
    _Flow("grid_import", INVERTERS, 88, 90, show=Show.MAIN),
    _Flow("grid_export", INVERTERS, 94, 96, show=Show.MAIN),
    _Flow("dc_output", PBD, 120, 121, timed=False, show=Show.MAIN),
    _Flow("generator", CENTRAL, 222, 224),
    _Flow("grid_tied_inverter", PCS, 240, 241, timed=False),
    _Flow("external_meter_import", HPS, 243, 244, timed=False),
    _Flow("external_meter_export", HPS, 246, 247, timed=False),
)
_DISCHARGE = _Flow("battery_discharge", ALL, 24, 68, show=Show.MAIN)
_CHARGE = _Flow("battery_charge", ALL, 26, 72, show=Show.MAIN)
_METER_TOTALS = {"grid_import": 244, "grid_export": 247}


def energy_points(
    family: Family, *, with_pbd: bool, with_meter: bool
) -> Iterator[Point]:
    """Declare the counters."""
    battery = [_DISCHARGE, _CHARGE]
    if with_pbd:
        # Nothing says that these counters leave out the PV on the same port.
        battery = [
            _DISCHARGE._replace(name="dc_port_input", show=Show.EXTRA),
            _CHARGE._replace(name="dc_port_output", show=Show.EXTRA),
        ]
        for flow, sign in ((_DISCHARGE, 1), (_CHARGE, -1)):
            integral = Integrated("battery_power", sign)
            yield Point(f"{flow.name}_energy", Kind.ENERGY, integral, Show.MAIN)
    for flow in (*_FLOWS, *battery):
        if family not in flow.families:
            continue
        key = f"{flow.name}_energy"
        if with_meter and (address := _METER_TOTALS.get(flow.name)):
            # The daily counter is left out, so that today's energy does not jump on
            # the day that the meter is found. It is counted from the total instead.
            yield Point(key, Kind.ENERGY, input_at(address, u32(0.1)), Show.MAIN)
        elif with_meter and flow.name == "load":
            # No counter includes the non-critical loads.
            yield Point(key, Kind.ENERGY, Integrated("load_power"), Show.MAIN)
        else:
            yield from _counters(flow)
        if flow.timed:
            yield from _running_times(flow)


def _counters(flow: _Flow) -> Iterator[Point]:
    name, _, today, total, _, show = flow
    yield Point(f"{name}_energy", Kind.ENERGY, input_at(total, u32(0.1)), show)
    daily = input_at(today, u16(0.1))
    yield Point(f"{name}_energy_today", Kind.ENERGY_TODAY, daily, show)


def _running_times(flow: _Flow) -> Iterator[Point]:
    key = f"{flow.name}_time"
    yield Point(key, Kind.HOURS, input_at(flow.total + 2, u32(0.1)))
    yield Point(f"{key}_today", Kind.MINUTES, input_at(flow.today + 1, u16(0.1)))
