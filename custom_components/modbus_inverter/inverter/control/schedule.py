"""The inverter's own time slots, as one structure for every make.

A schedule is a mapping of sections. `settings` maps names to values; every other
section is a list of rows, such as `slots`. Each value is a point, so the point's
control checks it.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import time
from itertools import combinations
from typing import Any

from ..errors import InvalidRequestError, InverterError
from ..model.kinds import Kind
from ..model.points import Point
from ..model.user_input import SECONDS_A_DAY, seconds_of_day, without_percent_sign
from ..model.values import Unlisted, Value
from .session import Session

SETTINGS = "settings"
_MINUTES_A_DAY = 1440

type Values = dict[str, Value]


@dataclass(frozen=True)
class Row:
    """One slot, or one season."""

    labels: Mapping[str, str]
    """What distinguishes it from other rows, such as its `kind`."""
    slot: int
    """Its number among the rows with the same labels."""
    fields: Mapping[str, str]
    """The point behind each field."""
    cleared: Mapping[str, Value]
    """The fields of a row that is not in use."""
    defaults: Mapping[str, Value] = field(default_factory=dict)
    """For fields that a caller omits. Others keep their value."""


@dataclass(frozen=True)
class Schedule:
    """Where one model keeps its schedule."""

    sections: Mapping[str, Sequence[Row]]
    settings: Mapping[str, str] = field(default_factory=dict)
    writable: bool = True
    crosses_midnight: bool = True
    """Whether a slot may end earlier in the day than it starts."""
    rivals: Callable[[Row, Row], bool] = lambda _first, _second: True
    """Whether two slots must not overlap."""
    check: Callable[[Values, Values], None] = lambda _planned, _current: None
    """The make's own check of a whole edit. It raises `InvalidRequestError`."""
    checked_keys: Sequence[str] = ()
    """Further points that `check` needs."""

    @property
    def keys(self) -> list[str]:
        """The keys of all its points."""
        rows = (row for section in self.sections.values() for row in section)
        keys = [key for row in rows for key in row.fields.values()]
        return list(dict.fromkeys([*keys, *self.settings.values(), *self.checked_keys]))


def _plain(value: Value) -> Any:
    if isinstance(value, time):
        return value.isoformat("minutes")
    return None if isinstance(value, Unlisted) else value


def _in_use(row: Row, values: Values) -> bool:
    return any(values[row.fields[name]] != idle for name, idle in row.cleared.items())


def describe(schedule: Schedule, values: Values) -> dict[str, Any]:
    """Return the rows that are in use, and the settings."""

    def fields(keys: Mapping[str, str]) -> dict[str, Any]:
        return {name: _plain(values[key]) for name, key in keys.items()}

    described: dict[str, Any] = {
        section: [
            {**row.labels, "slot": row.slot, **fields(row.fields)}
            for row in rows
            if _in_use(row, values)
        ]
        for section, rows in schedule.sections.items()
    }
    return described | {SETTINGS: fields(schedule.settings)}


class ScheduleEdit:
    """One change to a schedule: checked whole, then written where it differs."""

    def __init__(
        self, schedule: Schedule, points: Mapping[str, Point], current: Values
    ) -> None:
        """Start from the values that the device holds now."""
        self._schedule = schedule
        self._points = points
        self._current = current
        self._planned = dict(current)

    def take(self, wanted: Mapping[str, Any]) -> None:
        """Replace each section that `wanted` has. Rows that it omits are cleared."""
        _check_names(wanted, [*self._schedule.sections, SETTINGS])
        for section, items in wanted.items():
            if section == SETTINGS:
                self._take_fields(self._schedule.settings, items)
            else:
                self._take_rows(self._schedule.sections[section], items)
        self._check_times()
        self._schedule.check(self._planned, self._current)

    async def write(self, session: Session) -> None:
        """Write what changed. If a write fails, put back the earlier ones."""
        changed = self._changed()
        for key, value in changed.items():
            if isinstance(value, int | float):
                await session.check_related(self._points[key], value, self._planned)
        try:
            await self._write(session, changed)
        except InverterError:
            known = {k: self._current[k] for k in reversed(changed)}
            with suppress(InverterError):
                await self._write(
                    session, {k: v for k, v in known.items() if _plain(v) is not None}
                )
            raise

    def _changed(self) -> Values:
        """Return the changes. What is switched off goes first, and on goes last."""
        changed = [(k, v) for k, v in self._planned.items() if v != self._current[k]]
        return dict(
            sorted(changed, key=lambda item: (item[1] is True) - (item[1] is False))
        )

    async def _write(self, session: Session, values: Values) -> None:
        pending = dict(values)
        while pending:
            point = self._points[next(iter(pending))]
            if point.control and point.control.write:
                await point.control.write(session, pending.pop(point.key))
                continue
            span = point.write_span
            keys = [
                key
                for key in pending
                if self._points[key].register and self._points[key].write_span == span
            ]
            await session.write_values_if_changed(
                {key: pending.pop(key) for key in keys}
            )

    def _take_rows(
        self, rows: Sequence[Row], items: Sequence[Mapping[str, Any]]
    ) -> None:
        free = list(rows)
        labels = {label for row in rows for label in row.labels}
        # Items that name a slot get their rows first. The others fill the free ones.
        for item in sorted(items, key=lambda item: "slot" not in item):
            row = next((row for row in free if _matches(row, item, labels)), None)
            if row is None:
                raise InvalidRequestError(
                    "no_such_slot", item=_text(item), available=_list_available(rows)
                )
            free.remove(row)
            given = {k: v for k, v in item.items() if k not in (*labels, "slot")}
            if missing := {"start", "end"} - given.keys():
                raise InvalidRequestError(
                    "slot_incomplete", item=_text(item), field=min(missing)
                )
            if self._ends_at_2359(given["start"], given["end"]):
                given["end"] = "23:59"
            self._take_fields(row.fields, {**row.defaults, **given})
        for row in free:
            self._planned |= {row.fields[name]: v for name, v in row.cleared.items()}

    def _ends_at_2359(self, start: object, end: object) -> bool:
        """Tell whether a slot ends at 24:00, and that cannot be written as 00:00."""
        if seconds_of_day(end) != SECONDS_A_DAY:
            return False
        # A slot from 00:00 to 00:00 is one that is not in use.
        whole_day = seconds_of_day(start) in (0, SECONDS_A_DAY)
        return whole_day or not self._schedule.crosses_midnight

    def _take_fields(self, keys: Mapping[str, str], given: Mapping[str, Any]) -> None:
        _check_names(given, list(keys))
        for name, value in given.items():
            key = keys[name]
            # What the device holds is accepted as it is, even outside the range.
            if value == _plain(self._current[key]):
                continue
            if (control := self._points[key].control) is None:
                raise InvalidRequestError("not_writable", setting=key)
            in_percent = self._points[key].kind in (Kind.SOC, Kind.PERCENT)
            typed = without_percent_sign(value) if in_percent else value
            self._planned[key] = control.check(key, typed)

    def _windows(self) -> Iterator[tuple[Row, set[int]]]:
        """Yield each active slot with its minutes of the day."""
        for row in self._schedule.sections.get("slots", ()):
            fields = {name: self._planned[key] for name, key in row.fields.items()}
            start = fields["start"]
            end = fields["end"]
            if not (isinstance(start, time) and isinstance(end, time)):
                continue
            if not fields.get("enabled", True):
                continue
            if end < start and not self._schedule.crosses_midnight and self._edits(row):
                raise InvalidRequestError("slot_crosses_midnight", slot=_name(row))
            first, last = (t.hour * 60 + t.minute for t in (start, end))
            length = (last - first) % _MINUTES_A_DAY
            yield row, {(first + minute) % _MINUTES_A_DAY for minute in range(length)}

    def _edits(self, row: Row) -> bool:
        return any(self._planned[k] != self._current[k] for k in row.fields.values())

    def _check_times(self) -> None:
        for (first, one), (second, other) in combinations(self._windows(), 2):
            if (
                self._schedule.rivals(first, second)
                and one & other
                and (self._edits(first) or self._edits(second))
            ):
                raise InvalidRequestError(
                    "slots_overlap", first=_name(first), second=_name(second)
                )


def _check_names(given: Mapping[str, Any], known: Sequence[str]) -> None:
    for name in given:
        if name not in known:
            raise InvalidRequestError(
                "unknown_field", field=name, known=", ".join(known) or "-"
            )


def _matches(row: Row, item: Mapping[str, Any], labels: set[str]) -> bool:
    """Tell whether an item means this row. One with a further label does not."""
    return str(item.get("slot", row.slot)) == str(row.slot) and all(
        item.get(label) == row.labels.get(label) for label in labels
    )


def _text(item: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}: {value}" for name, value in item.items())


def _name(row: Row) -> str:
    return " ".join([*row.labels.values(), str(row.slot)])


def _list_available(rows: Sequence[Row]) -> str:
    counts = Counter(_text(row.labels) for row in rows)
    return "; ".join(f"{labels} ({count})" for labels, count in counts.items())
