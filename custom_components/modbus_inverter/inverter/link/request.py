"""Requests, and the shape that the reply to each must have."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from pymodbus.pdu import ModbusPDU
from pymodbus.pdu.register_message import (
    ReadHoldingRegistersRequest,
    ReadHoldingRegistersResponse,
    ReadInputRegistersRequest,
    WriteMultipleRegistersRequest,
    WriteSingleRegisterRequest,
)

from ..errors import BadReplyError, BusyError, InverterError, RefusedError
from .profile import Envelope

EXCEPTION_BIT = 0x80
READ_HOLDING = ReadHoldingRegistersRequest.function_code
TARGET_SILENT = 11
"""The exception code of a gateway whose own request timed out."""
# Illegal function, address and value. Every other code describes a passing state.
_REFUSALS = (1, 2, 3)
_WRITE_ECHO_LENGTH = 5


class UnsureReplyError(BadReplyError):
    """The only answer may have been another request's. Asking again will tell."""


class Table(StrEnum):
    """The two register spaces."""

    INPUT = "input"
    HOLDING = "holding"


@dataclass(frozen=True, slots=True)
class Request:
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


def _encode(pdu: ModbusPDU) -> bytes:
    return bytes([pdu.function_code]) + pdu.encode()


def read_request(
    unit_id: int,
    envelope: Envelope,
    table: Table,
    span: range,
    *,
    timeless: bool = False,
) -> Request:
    """Ask for the registers in `span`."""
    kind = (
        ReadInputRegistersRequest
        if table is Table.INPUT
        else ReadHoldingRegistersRequest
    )
    size = 2 * len(span)
    return Request(
        unit_id,
        _encode(kind(address=span.start, count=len(span))),
        bytes([kind.function_code, size]),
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
) -> Request:
    """Write with function 0x06 if `single`, else with 0x10."""
    kind = WriteSingleRegisterRequest if single else WriteMultipleRegistersRequest
    pdu = _encode(kind(address=address, registers=list(words)))
    echo = pdu[:_WRITE_ECHO_LENGTH]
    return Request(
        unit_id, pdu, echo, len(echo), envelope, is_write=True, timeless=True
    )


def registers_in(reply: bytes) -> list[int]:
    """Decode the reply to a read."""
    response = ReadHoldingRegistersResponse()
    response.decode(reply[1:])
    return response.registers


def exception_error(code: int) -> InverterError:
    """Return the error that a Modbus exception code stands for."""
    if code in _REFUSALS:
        return RefusedError("refused", code=code)
    return BusyError("busy", code=code)
