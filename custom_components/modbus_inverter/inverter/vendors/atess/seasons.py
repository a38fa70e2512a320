"""The dates of the low and the high season."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import combinations
import re
from typing import override

from ...control.schedule import Row, Values
from ...errors import InvalidRequestError
from ...model.codecs import Codec, Words, to_bytes, to_words
from ...model.controls import Control
from ...model.kinds import Kind
from ...model.points import Point, Show, holding_at, setting

SEASONS = ("low", "high")
_FIRST = 830
_PERIODS = 4
_EDGES = ("start", "end")
_UNSET = "00-00"
_LEAP_YEAR = 2000


class _MonthDay(Codec):
    """A month and a day, a byte each, as MM-DD."""

    @override
    def decode(self, words: Words) -> str:
        return "{:02}-{:02}".format(*to_bytes(words))

    @override
    def encode(self, value: str) -> list[int]:
        return to_words(bytes(map(int, value.split("-"))))


@dataclass(frozen=True)
class _DayOfYear(Control):
    @override
    def check(self, key: str, value: object) -> str:
        parts = re.fullmatch(r"(\d\d?)-(\d\d?)", str(value))
        month, day = map(int, parts.groups()) if parts else (0, 0)
        try:
            return date(_LEAP_YEAR, month, day).strftime("%m-%d")
        except ValueError:
            raise InvalidRequestError("not_a_day", setting=key, value=value) from None


SEASON_ROWS = [
    Row(
        {"season": season},
        period,
        {edge: f"{season}_season_{period}_{edge}" for edge in _EDGES},
        dict.fromkeys(_EDGES, _UNSET),
    )
    for season in SEASONS
    for period in range(1, _PERIODS + 1)
]


def season_points() -> Iterator[Point]:
    """Declare the dates. Only the schedule actions reach them."""
    keys = (key for row in SEASON_ROWS for key in row.fields.values())
    for address, key in enumerate(keys, _FIRST):
        register = holding_at(address, _MonthDay())
        yield setting(key, Kind.PLAIN, register, _DayOfYear(), Show.NEVER)


def check_seasons(planned: Values, current: Values) -> None:
    """Refuse a changed season that ends before it starts, or overlaps another."""
    periods = []
    for row in SEASON_ROWS:
        start, end = (str(planned[key]) for key in row.fields.values())
        edited = any(planned[key] != current[key] for key in row.fields.values())
        name = f"{row.labels['season']} {row.slot}"
        if edited and end < start:
            raise InvalidRequestError("season_crosses_new_year", season=name)
        if _UNSET < start <= end:
            periods.append((start, end, name, edited))
    for earlier, later in combinations(sorted(periods), 2):
        _, end, first, first_edited = earlier
        start, _, second, second_edited = later
        if start <= end and (first_edited or second_edited):
            raise InvalidRequestError("seasons_overlap", first=first, second=second)
