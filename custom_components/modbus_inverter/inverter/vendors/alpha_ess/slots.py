"""The unit's own charge and discharge windows, and the two levels that go with them."""

from collections.abc import Iterator, Sequence
from datetime import time
from functools import partial

from ...control.schedule import Row, Schedule
from ...control.session import Session
from ...identity import Setup
from ...link import Table
from ...model.codecs import nearest, u16
from ...model.controls import Range, TimeOfDay, Toggle
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, bit_at, setting
from . import scales
from .maps import Feature, Model, raw
from .scales import Scale

_KINDS = ("charge", "discharge")
_SLOTS = (1, 2)
_EDGES = ("start", "end")
_ENABLES = 0x084F
# Offsets from the start of the schedule, which is laid out alike on both maps.
_LEVELS = {"min_soc": 0, "grid_charge_soc": 5}
_HOURS = {"discharge": 1, "charge": 6}
_MINUTES = {"discharge": 10, "charge": 14}


def slot_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the windows."""
    yield from _levels(setup, model)
    for bit, kind in enumerate(_KINDS):
        if not model.legacy:
            enable = bit_at(Table.HOLDING, _ENABLES, bit)
            yield setting(f"{kind}_slots_enabled", Kind.FLAG, enable, Toggle())
        keys = [f"{kind}_slot_{slot}_{edge}" for slot in _SLOTS for edge in _EDGES]
        for index, key in enumerate(keys):
            parts = {"hour": model.map.schedule + _HOURS[kind] + index}
            if model.has(Feature.MINUTES):
                parts["minute"] = model.map.schedule + _MINUTES[kind] + index
            yield from _time(key, parts)


def slot_schedule(model: Model) -> Schedule:
    """Describe the windows as a schedule."""
    rows = [
        Row(
            {"kind": kind},
            slot,
            {edge: f"{kind}_slot_{slot}_{edge}" for edge in _EDGES},
            dict.fromkeys(_EDGES, time(0)),
        )
        for kind in _KINDS
        for slot in _SLOTS
    ]
    settings = {key: key for key in _LEVELS}
    if not model.legacy:
        settings |= {f"{kind}_enabled": f"{kind}_slots_enabled" for kind in _KINDS}
    # A discharge window only permits, so a charge window may lie inside it.
    return Schedule(
        {"slots": rows}, settings, rivals=lambda one, other: one.labels == other.labels
    )


def _levels(setup: Setup, model: Model) -> Iterator[Point]:
    scale = Scale(setup, "soc_setting", 1, scales.SOC_OPTION)
    for key, other in zip(_LEVELS, reversed(_LEVELS), strict=True):
        yield raw(key, model.map.schedule + _LEVELS[key], u16(), Tier.SETTING)
        level = Derived(
            [f"{key}_raw", f"{other}_raw"], partial(scales.soc_setting, scale)
        )
        control = Range(0, 100, write=partial(_set_level, key, scale))
        yield setting(key, Kind.PERCENT, level, control, Show.DETAIL)


async def _set_level(key: str, scale: Scale, session: Session, percent: float) -> None:
    # What the registers hold now may settle the scale.
    await session.get(key)
    await session.write_value_if_changed(f"{key}_raw", nearest(percent, scale.step))


def _time(key: str, parts: dict[str, int]) -> Iterator[Point]:
    for part, address in parts.items():
        yield raw(f"{key}_{part}", address, u16(), Tier.SETTING)
    control = TimeOfDay(
        whole_hours="minute" not in parts,
        write=partial(_set_time, list(parts.values())),
    )
    source = Derived([f"{key}_{part}_raw" for part in parts], _time_of_day)
    yield setting(key, Kind.TIME, source, control)


def _time_of_day(hour: int, minute: int = 0) -> time | None:
    return time(hour, minute) if hour < 24 and minute < 60 else None


async def _set_time(addresses: Sequence[int], session: Session, value: time) -> None:
    """Write hour and minute, which lie apart, in one request if both change."""
    span = range(addresses[0], addresses[-1] + 1)
    words = dict(zip(span, await session.read(span.start, len(span)), strict=True))
    wanted = zip(addresses, (value.hour, value.minute), strict=False)
    if changes := {address: word for address, word in wanted if words[address] != word}:
        words |= changes
        span = range(min(changes), max(changes) + 1)
        await session.write_verified(span.start, [words[address] for address in span])
