"""The TL M's own time slots. Owners found that writing them has no effect."""

from collections.abc import Iterator
from datetime import time
from typing import NamedTuple

from ...control.schedule import Row, Schedule
from ...link import Table
from ...model.codecs import Custom, HourMinute, Named, u16
from ...model.kinds import Kind
from ...model.points import Point, Register, bit_at, holding_at, setting
from ...model.values import Value

_DAYS = {0: "never", 1: "every_day", 2: "weekdays", 3: "weekend"}
_EXPORT_BITS = 133


class _Slot(NamedTuple):
    kind: str
    number: int
    days_at: int
    days_bit: int
    times_at: int
    soc_at: int
    export_bit: int | None = None

    def key(self, field: str) -> str:
        return f"{self.kind}_slot_{self.number}_{field}"

    def fields(self) -> dict[str, tuple[Kind, Register]]:
        days = self.days_at
        mask = 0b11 << self.days_bit
        fields = {
            "start": (Kind.TIME, holding_at(self.times_at, HourMinute(1))),
            "end": (Kind.TIME, holding_at(self.times_at + 1, HourMinute(1))),
            "enabled": (Kind.FLAG, holding_at(days, Custom(1, any), mask)),
            "days": (Kind.ENUM, holding_at(days, Named(_DAYS), mask)),
            "target_soc": (Kind.PERCENT, holding_at(self.soc_at, u16())),
        }
        if self.export_bit:
            export = bit_at(Table.HOLDING, _EXPORT_BITS, self.export_bit)
            fields["export"] = Kind.FLAG, export
        return fields


_SLOTS = (
    _Slot("charge", 1, 100, 5, 117, 119),
    _Slot("charge", 2, 133, 1, 61, 63),
    _Slot("discharge", 1, 100, 10, 120, 59, 11),
    _Slot("discharge", 2, 100, 12, 64, 60, 12),
)


def slot_points() -> Iterator[Point]:
    """Declare the slots."""
    for slot in _SLOTS:
        for field, (kind, register) in slot.fields().items():
            yield setting(slot.key(field), kind, register, None)


def slot_schedule() -> Schedule:
    """Describe the slots as a schedule."""
    cleared: dict[str, Value] = {"start": time(0), "end": time(0), "enabled": False}
    rows = [
        Row(
            {"kind": slot.kind},
            slot.number,
            {field: slot.key(field) for field in slot.fields()},
            cleared,
        )
        for slot in _SLOTS
    ]
    return Schedule({"slots": rows}, writable=False)
