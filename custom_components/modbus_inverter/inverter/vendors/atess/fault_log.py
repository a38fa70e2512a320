"""The stored faults. Firmware has one of two layouts, both from input register 660.

The older is a table of 20 records. The newer shows one record, chosen by writing.
"""

from contextlib import suppress
from datetime import datetime
from itertools import batched
from operator import attrgetter
from typing import Any, NamedTuple

from ...control.session import Session
from ...errors import (
    InvalidRequestError,
    InverterError,
    RefusedError,
    WriteDroppedError,
)
from ...identity import Setup
from ...link import Table
from ...model.codecs import Clock, Words, s16
from ...model.controls import Access
from .families import CENTRAL, Family, family_of
from .fault_tables import FAULT_WORDS
from .fault_tables.words import STOPS

_FIRST = 660
_TABLE_RECORDS = 20
_TABLE_RECORD_SIZE = 18
_RECORDS_A_READ = 5
_SELECTED_SIZE = 63
_ENABLE = 343
_START = 344
_END = 345
_LAST_POSITION = 200
_CODES = {
    1: "Grid overvoltage",
    2: "Grid undervoltage",
    3: "Grid overfrequency",
    4: "Grid underfrequency",
    5: "DC overvoltage",
    # The document's two languages disagree.
    6: "AC overvoltage or DC overcurrent",
    7: "AC current unbalanced",
    8: "AC voltage unbalanced",
    9: "Ground fault",
    10: "AC overcurrent",
    11: "Low-voltage ride-through",
    12: "Internal fault",
    13: "DSP fault",
    14: "DC breaker open",
    15: "Inverter temperature warning",
    16: "Inverter too hot",
    17: "Surge protector fault",
    18: "Overheating",
    19: "Reverse discharge",
    20: "DC polarity reversed",
    21: "Normal stop",
    22: "Stopped by a fault",
    23: "Running with a warning",
}


class _Record(NamedTuple):
    time: datetime
    fault: str
    code: int
    samples: Words


def _time_at(words: Words, offset: int) -> datetime | None:
    return Clock(size=3).decode(words[offset : offset + 3])


async def read(session: Session, setup: Setup, limit: int) -> list[dict[str, Any]]:
    """Return up to `limit` records whose date is valid, newest first."""
    family = family_of(setup.identity)
    records = await _read_table(session, family)
    if not records and family in CENTRAL:
        selected = await _read_by_selecting(session, limit)
        records = records if selected is None else selected
    if records is None:
        raise InverterError("no_fault_log")
    zone = setup.now().tzinfo
    return [
        {
            "time": record.time.replace(tzinfo=zone).isoformat(),
            "fault": record.fault,
            "code": record.code,
            "samples": [s16().decode([word]) for word in record.samples],
        }
        for record in sorted(records, key=attrgetter("time"), reverse=True)[:limit]
    ]


async def _read_table(session: Session, family: Family) -> list[_Record] | None:
    """Return the records of the older layout, or None if this is not it."""
    words: list[int] = []
    size = _RECORDS_A_READ * _TABLE_RECORD_SIZE
    with suppress(RefusedError):
        while len(words) < _TABLE_RECORDS * _TABLE_RECORD_SIZE:
            words += await session.read(_FIRST + len(words), size, Table.INPUT)
    # In the newer layout, measurements further on could pass for a date.
    if not words or (_time_at(words, 4) and not _time_at(words, 0)):
        return None
    return [
        _Record(time, _bit_name(family, *divmod(record[3], 256)), record[3], record[4:])
        for record in batched(words, _TABLE_RECORD_SIZE, strict=True)
        if (time := _time_at(record, 0))
    ]


def _bit_name(family: Family, index: int, bit: int) -> str:
    """Name a bit. The nine words are counted from 0 to 8 here."""
    names: dict[int, str] = {}
    for word in FAULT_WORDS[family][index : index + 1]:
        names |= {**(word.faults or {}), **(word.warnings or {})}
        names |= zip(word.ignored, STOPS, strict=False)
    return names.get(bit, f"Unknown (word {index + 1} bit {bit})")


async def _read_by_selecting(session: Session, limit: int) -> list[_Record] | None:
    """Return the records of the newer layout, or None if this is not it."""
    try:
        enabled, start, end = await session.read(_ENABLE, 3)
    except RefusedError:
        return None
    try:
        session.require(Access.INSTALLER)
    except InvalidRequestError:
        raise InvalidRequestError("fault_log_needs_installer") from None
    records: list[_Record] = []
    try:
        for position in range(1, min(limit, _LAST_POSITION) + 1):
            if (words := await _select(session, position)) is None:
                return records or None
            if (time := _time_at(words, 4)) is None:
                break
            name = _CODES.get(words[1], f"Unknown (code {words[1]})")
            records.append(_Record(time, name, words[1], [*words[2:4], *words[7:]]))
    except RefusedError, WriteDroppedError:
        if records:
            raise
        return None
    finally:
        # Return the records even if restoring fails. A position cannot be set to 0.
        with suppress(InverterError):
            await session.write_if_changed(_ENABLE, [enabled])
            for address, word in ((_START, start), (_END, end)):
                if word:
                    await session.write_if_changed(address, [word])
    return records


async def _select(session: Session, position: int) -> Words | None:
    """Return the words of one record, or None if the unit does not show it."""
    await session.write_if_changed(_END, [position])
    await session.write_if_changed(_START, [position])
    # The flag may clear itself, so the record's own position is the read-back.
    if not any(await session.read(_ENABLE)):
        await session.write_unverified(_ENABLE, [1])
    async for _ in session.read_back_attempts():
        words = await session.read(_FIRST, _SELECTED_SIZE, Table.INPUT)
        if words[0] == position:
            return words
    return None
