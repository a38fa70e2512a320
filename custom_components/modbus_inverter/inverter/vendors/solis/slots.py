"""The inverter's own timed slots, in both formats."""

from collections.abc import Iterator
from datetime import time

from ...control.schedule import Row, Schedule
from ...link import Table
from ...model.codecs import HourMinute, OnOff, u16
from ...model.controls import Range, TimeOfDay, Toggle
from ...model.kinds import Kind
from ...model.points import Point, bit_at, holding_at, setting
from ...model.values import Value
from .identity import Model
from .settings import STORAGE_CONTROL, TIMED_SLOTS, highest_current

KINDS = ("charge", "discharge")
V2_ENABLES = 43707
V2_FIRST_SLOT = {"charge": 43708, "discharge": 43750}
V2_SLOTS = 6
V2_SLOT_SIZE = 7
_V1_STARTS = (43143, 43153, 43163, 43173, 43183, 43493)
_V1_CURRENTS = 43141
_V1_SLOT_SIZE = 8
_OLDER_SLOTS = 3


def v1_spans(model: Model) -> list[range]:
    """Return each slot's registers. The first has the two shared currents before it.

    Part of a slot, written alone, has read back changed without taking effect.
    """
    starts = _V1_STARTS if model.family.s6 else _V1_STARTS[:_OLDER_SLOTS]
    spans = [range(start, start + _V1_SLOT_SIZE) for start in starts]
    return [range(_V1_CURRENTS, spans[0].stop), *spans[1:]]


def slot_points(model: Model) -> Iterator[Point]:
    """Declare the slots."""
    return _v2_points(model) if model.slots_v2 else _v1_points(model)


def slot_schedule(model: Model) -> Schedule:
    """Describe the slots as a schedule."""
    cleared: dict[str, Value] = {"start": time(0), "end": time(0)}
    if model.slots_v2:
        names = ["start", "end", "enabled", "current", "target_soc"]
        count = V2_SLOTS
        cleared["enabled"] = False
        defaults = {"enabled": True}
        settings = {}
    else:
        names = ["start", "end"]
        count = len(v1_spans(model))
        defaults = {}
        settings = {"enabled": "timed_slots"}
        settings |= {f"{kind}_current": f"slot_{kind}_current" for kind in KINDS}
    rows = [
        Row(
            {"kind": kind},
            slot,
            {name: f"{kind}_slot_{slot}_{name}" for name in names},
            cleared,
            defaults,
        )
        for kind in KINDS
        for slot in range(1, count + 1)
    ]
    return Schedule({"slots": rows}, settings)


def _times(name: str, address: int, written_with: range) -> Iterator[Point]:
    for edge, offset in (("start", 0), ("end", 2)):
        register = holding_at(address + offset, HourMinute())
        control = TimeOfDay(written_with=written_with)
        yield setting(f"{name}_{edge}", Kind.TIME, register, control)


def _v1_points(model: Model) -> Iterator[Point]:
    switch = holding_at(STORAGE_CONTROL, OnOff(), TIMED_SLOTS)
    yield setting("timed_slots", Kind.FLAG, switch, Toggle())
    spans = v1_spans(model)
    for index, kind in enumerate(KINDS):
        current = holding_at(_V1_CURRENTS + index, u16(0.1))
        control = Range(0, highest_current(model), 0.1, written_with=spans[0])
        yield setting(f"slot_{kind}_current", Kind.CURRENT, current, control)
        for slot, span in enumerate(spans, 1):
            address = span.stop - _V1_SLOT_SIZE + 4 * index
            yield from _times(f"{kind}_slot_{slot}", address, span)


def _v2_points(model: Model) -> Iterator[Point]:
    soc = Range(6, 100, above=[("min_soc", 1)])
    current = Range(0, highest_current(model), 0.1)
    for index, kind in enumerate(KINDS):
        for slot in range(V2_SLOTS):
            name = f"{kind}_slot_{slot + 1}"
            first = V2_FIRST_SLOT[kind] + V2_SLOT_SIZE * slot
            enable = bit_at(Table.HOLDING, V2_ENABLES, V2_SLOTS * index + slot)
            yield setting(f"{name}_enabled", Kind.FLAG, enable, Toggle())
            yield setting(
                f"{name}_target_soc",
                Kind.PERCENT,
                holding_at(first, u16(missing=[0])),
                soc,
            )
            amperes = holding_at(first + 1, u16(0.1))
            yield setting(f"{name}_current", Kind.CURRENT, amperes, current)
            yield from _times(name, first + 3, range(first + 3, first + V2_SLOT_SIZE))
