"""Read a household's measured past from a CSV file."""

import math
from pathlib import Path
import re

import numpy as np

from custom_components.modbus_inverter.planning.replay import Household
from custom_components.modbus_inverter.planning.series import Floats

from .spreadsheet import (
    DELIMITERS,
    FileError,
    decode,
    parse_number,
    parse_time,
    rows_of,
    timestamp,
)

_REQUIRED = ("time", "load_kw", "pv_kw", "import_price", "export_price")
_FORECAST = "pv_forecast_kw"
_STEP_MINUTES = 15, 60
# A power above both of these is in W: no such house would have so small a battery.
_MOST_KW = 300
_MOST_KW_BY_BATTERY = 50
_NO_OFFSET = (
    "Times without an offset are read as UTC, also with --time-zone, so local times "
    "skip or repeat an hour when the clock changes. Add each time's offset, like "
    "2024-03-31T03:00+02:00, or convert the times to UTC."
)

type _Rows = list[tuple[int, dict[str, str]]]


def read_household(path: Path, battery_power: float = 0) -> Household:
    """Read a file, or raise a `FileError` that names the first bad row."""
    try:
        rows = _named_rows(decode(path.read_bytes()))
    except OSError as error:
        raise FileError(f"{error.strerror}.") from None
    if len(rows) < 2:
        raise FileError("It needs at least two rows below the header.")
    _check_decimal_marks(rows)
    names = (*_REQUIRED[1:], _FORECAST)
    values = [[_value(number, row, name) for name in names] for number, row in rows]
    _check_kilowatts(rows, max(_MOST_KW, _MOST_KW_BY_BATTERY * battery_power))
    return Household(_edges(rows), *np.array(values).T.copy())


def _named_rows(text: str) -> _Rows:
    """Find the header, and return the cells below it by their column's name."""
    closest: list[str] = []
    for delimiter in DELIMITERS:
        rows = rows_of(text, delimiter)
        for number, cells in rows:
            header = [re.sub(r"\W+", "_", cell.lower()).strip("_") for cell in cells]
            if header[0] == "entity_id":
                raise FileError(
                    "This is a download from Home Assistant, in another form. "
                    "Run the action Estimate savings (modbus_inverter.estimate_savings)"
                    " there: it reads your history itself, and needs no file."
                )
            found = [name for name in _REQUIRED if name in header]
            if len(found) == len(_REQUIRED):
                for name in (*_REQUIRED, _FORECAST):
                    if header.count(name) > 1:
                        raise FileError(f"Row {number}: two columns are named {name}.")
                return [(n, _named(n, header, row)) for n, row in rows]
            closest = max(closest, found, key=len)
    missing = ", ".join(name for name in _REQUIRED if name not in closest)
    raise FileError(f"The header row lacks {missing}.")


def _named(number: int, header: list[str], cells: list[str]) -> dict[str, str]:
    if any(cells[len(header) :]):
        raise FileError(
            f"Row {number}: it has more cells than the header. "
            "With commas between cells, a decimal comma needs quotes."
        )
    return dict(zip(header, cells, strict=False))


def _check_decimal_marks(rows: _Rows) -> None:
    """Refuse a mix of points and commas, because one of them may mark thousands."""
    first = None
    for number, row in rows:
        for name in (*_REQUIRED[1:], _FORECAST):
            cell = row.get(name, "")
            if (mark := re.search(r"[.,]", cell)) and parse_number(cell) is not None:
                first = first or (mark[0], cell, number)
                if mark[0] != first[0]:
                    raise FileError(
                        f"Row {number}: {name} is {cell!r}, but row {first[2]} has "
                        f"{first[1]!r}. Use one decimal mark, and none for thousands."
                    )


def _check_kilowatts(rows: _Rows, highest: float) -> None:
    for number, row in rows:
        for name in ("load_kw", "pv_kw", _FORECAST):
            if _value(number, row, name) > highest:
                raise FileError(
                    f"Row {number}: {name} is {row[name]}, which looks like watts. "
                    "The file must be in kW: divide by 1000. If the site is that "
                    "large, give its battery's --power and --capacity."
                )


def _value(number: int, row: dict[str, str], name: str) -> float:
    if not (cell := row.get(name, "")):
        if name == _FORECAST:
            return math.nan
        raise FileError(f"Row {number}: {name} is empty.")
    if (value := parse_number(cell)) is None:
        raise FileError(f"Row {number}: {name} is {cell!r}, which is not a number.")
    if value < 0 and name.endswith("_kw"):
        raise FileError(f"Row {number}: {name} is {cell}, but cannot be negative.")
    return value


def _edges(rows: _Rows) -> Floats:
    """Read the times. Of day first and month first, only one gives equal steps."""
    attempts = [_starts(rows, day_first=order) for order in (True, False)]
    starts, problem = max(attempts, key=lambda attempt: len(attempt[0]))
    if problem:
        raise FileError(problem)
    if any(other != starts for other, problem in attempts if not problem):
        number, row = rows[0]
        raise FileError(
            f"Row {number}: in {row['time']!r}, the day or the month may come first. "
            "Write times like 2024-01-31T23:00Z."
        )
    return np.array([*starts, 2 * starts[-1] - starts[-2]], float)


def _starts(rows: _Rows, *, day_first: bool) -> tuple[list[float], str | None]:
    """Return the times up to the first bad one, and what is wrong with that."""
    starts: list[float] = []
    for number, row in rows:
        cell = row.get("time", "")
        if (time := parse_time(cell, day_first=day_first)) is None:
            return (
                starts,
                f"Row {number}: time is {cell!r}, not like 2024-01-31T23:00Z.",
            )
        if starts and (problem := _bad_step(starts, timestamp(time))):
            hint = "" if time.tzinfo else f" {_NO_OFFSET}"
            return starts, f"Row {number}: {cell} is {problem}.{hint}"
        starts.append(timestamp(time))
    return starts, None


def _bad_step(starts: list[float], start: float) -> str | None:
    minutes = (start - starts[-1]) / 60
    if minutes <= 0:
        return "not later than the row before"
    found = f"{minutes:g} minutes after the row before"
    if len(starts) == 1:
        shortest, longest = _STEP_MINUTES
        if not shortest <= minutes <= longest:
            return f"{found}, and the step must be from {shortest} to {longest}"
    elif minutes != (step := (starts[1] - starts[0]) / 60):
        return f"{found}, and the file's step is {step:g}"
    return None
