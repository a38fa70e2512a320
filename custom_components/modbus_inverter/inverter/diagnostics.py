"""The device layer's part of the diagnostics file, as plain JSON."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import asdict, is_dataclass
from datetime import datetime, time
from typing import Any

from .link import Table, Unit
from .model.points import Point
from .model.values import Value
from .polling.read_plan import Block

type _Addresses = Collection[tuple[Table, int]]


def blocks(planned: Iterable[Block]) -> list[dict[str, Any]]:
    """Describe the reads that polling makes."""
    return [
        _span(block.table, block.span)
        | {"tier": block.tier.name.lower(), "failures": block.failures}
        for block in planned
    ]


def link(unit: Unit) -> dict[str, Any]:
    """Describe the link's settings, and count its requests and failures."""
    recent = unit.statistics.recent
    return asdict(unit.statistics) | {
        "recent": {"requests": len(recent), "failures": recent.count(False)},
        "disconnects": unit.bus.channel.disconnects,
        "inverters_on_bus": unit.bus.users,
        "request_gap": unit.profile.request_gap,
        "timeout": unit.profile.timeout,
    }


def registers(unit: Unit, private: _Addresses) -> dict[str, Any]:
    """List the words last read, and the reads that were refused."""
    words = {
        str(table): {
            str(address): word
            for address, word in sorted(seen.items())
            if (table, address) not in private
        }
        for table, seen in unit.seen.items()
    }
    refused = sorted(unit.refused, key=lambda read: (read[0], read[1].start))
    return words | {"refused": [_span(*read) for read in refused]}


def values(
    points: Mapping[str, Point],
    current: Mapping[str, Value],
    private: _Addresses,
    redacted: str,
) -> dict[str, Any]:
    """List the values, with `redacted` for those from private registers."""
    return {
        key: redacted if _is_private(points[key], points, private) else _plain(value)
        for key, value in sorted(current.items())
        if key in points
    }


def _span(table: Table, span: range) -> dict[str, Any]:
    return {"table": str(table), "address": span.start, "count": len(span)}


def _is_private(point: Point, points: Mapping[str, Point], private: _Addresses) -> bool:
    if register := point.register:
        return any((register.table, address) in private for address in register.span)
    return any(_is_private(points[key], points, private) for key in point.inputs)


def _plain(value: Value) -> object:
    if isinstance(value, datetime | time):
        return value.isoformat()
    return asdict(value) if is_dataclass(value) else value
