"""Rows, numbers and times, in the forms in which spreadsheets save them."""

import codecs
from collections.abc import Iterator
from contextlib import suppress
import csv
from datetime import UTC, datetime, timedelta
import io
import math
import re
import unicodedata

_MARKED_ENCODINGS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
DELIMITERS = ",;\t|"
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_DATE = re.compile(r"(\d{1,4})([-./])(\d{1,2})\2(\d{1,4})(?:[T,]|\s|$)\s*(.*)")
_CLOCK = re.compile(r"(\d{1,2})(:\d\d(?::\d\d(?:\.\d+)?)?)\s*([AP]M)?\s*(.*)")
_SERIAL_DAY_ZERO = datetime(1899, 12, 30)
# The years 1954 to 2118. Any other bare number is a mistake.
_SERIAL_DAYS = 20_000, 80_000


class FileError(ValueError):
    """The file cannot be used. The message says where and why."""


def decode(data: bytes) -> str:
    """Decode a file. Only ASCII and minus signs matter, so any code page will do."""
    for mark, encoding in _MARKED_ENCODINGS.items():
        if data.startswith(mark):
            return data.decode(encoding, errors="replace")
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise FileError("This is a workbook. Save it as CSV.")
    if 0 in data[:2]:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def rows_of(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Yield the rows that have anything in them, numbered as a spreadsheet does."""
    lines = io.StringIO(text.rstrip("\x1a"), newline=None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for number, row in enumerate(reader, 1):
            cells = [_plain(cell) for cell in row]
            if any(cells):
                yield number, cells
    except csv.Error as error:
        raise FileError(f"Row {reader.line_num}: {error}.") from None


def _plain(cell: str) -> str:
    """Drop padding, invisible characters and the marks that keep a cell as text."""
    if not cell.isascii():
        cell = unicodedata.normalize("NFKC", cell).replace("\N{MINUS SIGN}", "-")
        cell = "".join(c for c in cell if unicodedata.category(c) != "Cf")
    return cell.strip().removeprefix("=").strip("'\"")


def parse_number(cell: str) -> float | None:
    """Read a number with a decimal point or comma, and perhaps a currency sign."""
    if not _NUMBER.fullmatch(cell):
        kept = (c for c in cell.replace(",", ".") if unicodedata.category(c) != "Sc")
        cell = "".join(kept).strip()
        if not _NUMBER.fullmatch(cell):
            return None
    return value if math.isfinite(value := float(cell)) else None


def parse_time(cell: str, *, day_first: bool) -> datetime | None:
    """Read a time in ISO form, in a local spelling, or as a spreadsheet's day count."""
    if (days := parse_number(cell)) is not None:
        if not _SERIAL_DAYS[0] < days < _SERIAL_DAYS[1]:
            return None
        return _SERIAL_DAY_ZERO + timedelta(minutes=round(days * 24 * 60))
    with suppress(ValueError):
        return datetime.fromisoformat(cell)
    if not (date := _DATE.fullmatch(cell.upper())):
        return None
    first, separator, second, third, rest = date.groups()
    if len(first) == 4:
        year, month, day = first, second, third
    elif day_first or separator == ".":
        day, month, year = first, second, third
    else:
        month, day, year = first, second, third
    if not (clock := _CLOCK.fullmatch(rest or "0:00")):
        return None
    hour = int(clock[1])
    if clock[3]:
        hour = hour % 12 + 12 * (clock[3] == "PM")
    year = f"20{year}" if len(year) == 2 else year
    offset = "Z" if clock[4] in ("UTC", "GMT") else clock[4]
    with suppress(ValueError):
        iso = f"{year}-{month:0>2}-{day:0>2}T{hour:02}{clock[2]}{offset}"
        return datetime.fromisoformat(iso)
    return None


def timestamp(time: datetime) -> float:
    """Return a time in whole seconds since 1970. Without an offset it is in UTC."""
    return round((time if time.tzinfo else time.replace(tzinfo=UTC)).timestamp())
