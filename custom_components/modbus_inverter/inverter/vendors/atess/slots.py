"""The tariff periods: one table for every day, and six more by season and weekday."""

from collections.abc import Iterator
from datetime import time
from itertools import product

from ...control.schedule import Row, Schedule
from ...identity import Identity
from ...model.codecs import HourMinute
from ...model.controls import TimeOfDay
from ...model.kinds import Kind
from ...model.points import Point, holding_at, setting
from .cell_voltages import stage_voltage
from .families import INVERTERS, TL, family_of
from .rows import PERCENTAGE, holding_points, ranged
from .seasons import SEASON_ROWS, SEASONS, check_seasons, season_points

# The document's peak, valley and normal periods, in its order.
_KINDS = ("discharge", "charge", "flat")
_DAYS = ("weekdays", "saturday", "sunday")
_NUMBERS = range(1, 6)
_EDGES = ("start", "end")
_FIRST_POWER = 766
_FIRST_PLAIN = 800
_FIRST_SEASONAL = 846
_POWER = ranged(Kind.POWER, 1000, 1000, 500_000)
_STAGE_POWER = ranged(Kind.POWER, 1000, 0, 100_000)


def _table(prefix: str, fields: tuple[str, ...], **labels: str) -> list[Row]:
    return [
        Row(
            {"kind": kind, **labels},
            number,
            {name: f"{prefix}{kind}_slot_{number}_{name}" for name in fields},
            dict.fromkeys(_EDGES, time(0)),
        )
        for kind, number in product(_KINDS, _NUMBERS)
    ]


_PLAIN_ROWS = _table("", (*_EDGES, "power"))
_SEASONAL_ROWS = [
    row
    for season, days in product(SEASONS, _DAYS)
    for row in _table(f"{season}_season_{days}_", _EDGES, season=season, days=days)
]


def _times(first: int, rows: list[Row]) -> Iterator[Point]:
    keys = (row.fields[edge] for row in rows for edge in _EDGES)
    for address, key in enumerate(keys, first):
        yield setting(key, Kind.TIME, holding_at(address, HourMinute(1)), TimeOfDay())


def slot_points(identity: Identity) -> Iterator[Point]:
    """Declare the slots."""
    powers = (
        (address, INVERTERS, row.fields["power"], _POWER)
        for address, row in enumerate(_PLAIN_ROWS, _FIRST_POWER)
    )
    yield from holding_points(family_of(identity), powers)
    # The document does not say which period a stage belongs to.
    for number in _NUMBERS:
        voltage = f"stage_{number}_cell_voltage"
        stage = (
            (319 + number, TL, f"stage_{number}_discharge_power", _STAGE_POWER),
            (324 + number, TL, voltage, stage_voltage(voltage)),
            (329 + number, TL, f"stage_{number}_target_soc", PERCENTAGE),
        )
        yield from holding_points(family_of(identity), stage)
    yield from _times(_FIRST_PLAIN, _PLAIN_ROWS)
    if identity.traits["seasons"]:
        yield from season_points()
        yield from _times(_FIRST_SEASONAL, _SEASONAL_ROWS)


def _same_table(first: Row, second: Row) -> bool:
    return all(first.labels.get(k) == second.labels.get(k) for k in ("season", "days"))


def slot_schedule(identity: Identity) -> Schedule:
    """Describe the slots. The document does not say that one may cross midnight."""
    if not identity.traits["seasons"]:
        return Schedule({"slots": _PLAIN_ROWS}, crosses_midnight=False)
    return Schedule(
        {"slots": [*_PLAIN_ROWS, *_SEASONAL_ROWS], "seasons": SEASON_ROWS},
        crosses_midnight=False,
        rivals=_same_table,
        check=check_seasons,
    )
