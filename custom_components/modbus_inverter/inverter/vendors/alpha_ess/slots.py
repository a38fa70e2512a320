"""The unit's own charge and discharge windows, and the two levels that go with them."""

from collections.abc import Iterator, Sequence
from datetime import time
from functools import partial

from ...control.schedule import Row, Schedule
from ...control.session import Session
from ...identity import Setup
from ...link import Table
from ...model.codecs import u16
from ...model.controls import TimeOfDay, Toggle
from ...model.kinds import Kind
from ...model.points import Derived, Point, Tier, bit_at, setting
from . import soc_settings
from .maps import Feature, Model, raw
from .soc_settings import SocSettings

_KINDS = ("charge", "discharge")
_SLOTS = (1, 2)
_EDGES = ("start", "end")
_ENABLES = 0x084F
# Offsets from the start of the schedule, which is laid out alike on both maps.
_HOURS = {"discharge": 1, "charge": 6}
_MINUTES = {"discharge": 10, "charge": 14}


def slot_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the windows."""
    yield from SocSettings(setup, model).points()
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


def slot_schedule(setup: Setup, model: Model) -> Schedule:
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
    settings = {key: key for key in soc_settings.KEYS}
    if not model.legacy:
        settings |= {f"{kind}_enabled": f"{kind}_slots_enabled" for kind in _KINDS}
    # A discharge window only permits, so a charge window may lie inside it.
    return Schedule(
        {"slots": rows},
        settings,
        rivals=lambda one, other: one.labels == other.labels,
        check=SocSettings(setup, model).check_schedule,
        checked_keys=soc_settings.RAW_KEYS,
    )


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
