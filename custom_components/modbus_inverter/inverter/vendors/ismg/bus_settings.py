"""The bus address and the baud rate.

The document does not say whether a change applies before the acknowledgement, after
it, or at the next start. So the outcome is read from the bus, not from the reply.
"""

from collections.abc import Awaitable, Sequence
from contextlib import suppress
import re
import unicodedata

from ...control.session import Session
from ...errors import (
    BadReplyError,
    InvalidRequestError,
    LinkError,
    NoReplyError,
    RefusedError,
    WriteDroppedError,
)
from ...link import Table, Unit
from ...model.codecs import to_bytes
from .identity import read_serial, serial_words

BAUDRATES: Sequence[int] = (9600, 19200)
_ADDRESS = 0x13
_BAUDRATE = 0x14
_SET_ADDRESS = 8
_FACTORY_ADDRESSES = 250
_LABEL = re.compile(r"(?:sn)?([0-9]{11})")


def factory_unit_id(typed: str) -> int:
    """Return the serial number modulo 250, where 0 stands for 250."""
    bare = "".join(filter(str.isalnum, unicodedata.normalize("NFKC", typed)))
    if not (match := _LABEL.fullmatch(bare.lower())):
        raise InvalidRequestError("invalid_serial_number", serial=typed)
    return int(match[1]) % _FACTORY_ADDRESSES or _FACTORY_ADDRESSES


async def set_unit_id(session: Session, serial: str, unit_id: int) -> None:
    """Send command 8, which only the inverter with this serial number obeys."""
    old = session.unit
    new = Unit(old.bus, unit_id, old.profile, holds_bus=True)
    if await _answers(new):
        raise InvalidRequestError("address_in_use", unit_id=unit_id)
    command = bytes([_SET_ADDRESS, *to_bytes(serial_words(serial)), unit_id])
    await _send(session, session.write_pdu_unverified(command))
    async for _ in session.read_back_attempts():
        with suppress(LinkError):
            if await read_serial(new) == serial:
                return
    try:
        stored = await old.read(Table.HOLDING, _ADDRESS)
    except LinkError as error:
        raise WriteDroppedError(
            "address_change_unconfirmed", old=old.unit_id, new=unit_id
        ) from error
    if stored != [unit_id]:
        raise WriteDroppedError("write_dropped", address=_ADDRESS)


async def set_baudrate(session: Session, baudrate: int) -> None:
    """Write the speed. An inverter that then falls silent has taken it."""
    wanted = [BAUDRATES.index(baudrate)]
    if await session.read(_BAUDRATE) == wanted:
        return
    await _send(session, session.write_unverified(_BAUDRATE, wanted))
    stored = wanted
    async for _ in session.read_back_attempts():
        try:
            # Not through the session, which would take silence for a lost inverter.
            stored = await session.unit.read(Table.HOLDING, _BAUDRATE)
        except NoReplyError, BadReplyError:
            stored = wanted
    if stored != wanted:
        raise WriteDroppedError("write_dropped", address=_BAUDRATE)


async def _send(session: Session, write: Awaitable[None]) -> None:
    """Await a write whose acknowledgement may come from the new address or speed."""
    before = session.writes
    try:
        await write
    except NoReplyError, BadReplyError:
        if session.writes == before:
            # The inverter was gone before anything was sent.
            raise


async def _answers(unit: Unit) -> bool:
    try:
        with suppress(RefusedError):
            await read_serial(unit)
    except NoReplyError:
        return False
    return True
