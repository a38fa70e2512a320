"""Requests, and the shape that the reply to each must have.

The PDUs are packed here, because pymodbus renames its message methods between releases.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
import struct

from ..errors import (
    BadReplyError,
    BusyError,
    EmptyReplyError,
    InverterError,
    RefusedError,
)
from .profile import Envelope

EXCEPTION_BIT = 0x80
READ_HOLDING = 3
READ_INPUT = 4
WRITE_SINGLE = 6
WRITE_MULTIPLE = 16
TARGET_SILENT = 11
"""The exception code of a gateway whose own request timed out."""
EMPTY_REPLY = 0x100
"""Stands for a reply with no registers, which is handled like an exception code."""
# Illegal function, address and value. Every other code describes a temporary state.
_REFUSALS = (1, 2, 3)
_WRITE_ECHO_LENGTH = 5


class AmbiguousReplyError(BadReplyError):
    """The reply may belong to another request. Repeating the read settles it."""


class Table(StrEnum):
    """The two register spaces."""

    INPUT = "input"
    HOLDING = "holding"


@dataclass(frozen=True, slots=True)
class ModbusRequest:
    """One request. A reply must start with `reply_start` and be `reply_length` long."""

    unit_id: int
    pdu: bytes
    reply_start: bytes
    reply_length: int
    envelope: Envelope
    is_write: bool = False
    timeless: bool = field(default=False, compare=False)
    """The answer never changes, so a late reply to this very request will do."""

    @property
    def function(self) -> int:
        """The Modbus function code."""
        return self.pdu[0]

    @property
    def empty_reply(self) -> bytes:
        """What some firmware answers to a read of a register that it lacks."""
        return bytes([self.function, 0])


def read_request(
    unit_id: int,
    envelope: Envelope,
    table: Table,
    span: range,
    *,
    timeless: bool = False,
) -> ModbusRequest:
    """Ask for the registers in `span`."""
    function = READ_INPUT if table is Table.INPUT else READ_HOLDING
    size = 2 * len(span)
    return ModbusRequest(
        unit_id,
        struct.pack(">BHH", function, span.start, len(span)),
        bytes([function, size]),
        2 + size,
        envelope,
        timeless=timeless,
    )


def write_request(
    unit_id: int,
    envelope: Envelope,
    address: int,
    words: Sequence[int],
    *,
    single: bool,
) -> ModbusRequest:
    """Write with function 0x06 if `single`, else with 0x10."""
    if single:
        pdu = struct.pack(">BHH", WRITE_SINGLE, address, *words)
    else:
        count = len(words)
        header = (WRITE_MULTIPLE, address, count, 2 * count)
        pdu = struct.pack(f">BHHB{count}H", *header, *words)
    echo = pdu[:_WRITE_ECHO_LENGTH]
    return ModbusRequest(
        unit_id, pdu, echo, len(echo), envelope, is_write=True, timeless=True
    )


def registers_in(reply: bytes) -> list[int]:
    """Decode the reply to a read."""
    return list(struct.unpack_from(f">{reply[1] // 2}H", reply, 2))


def exception_error(code: int) -> InverterError:
    """Return the error that a Modbus exception code stands for."""
    if code == EMPTY_REPLY:
        return EmptyReplyError("empty_reply")
    if code in _REFUSALS:
        return RefusedError("refused", code=code)
    return BusyError("busy", code=code)
