"""Wrap a request for the wire, and pick its reply out of whatever comes back."""

from dataclasses import dataclass
from enum import Enum, auto

from pymodbus.framer import FramerRTU, FramerSocket
from pymodbus.pdu import DecodePDU

from .request import EMPTY_REPLY, EXCEPTION_BIT, ModbusRequest

_RTU = FramerRTU(DecodePDU(is_server=False))
_MBAP = FramerSocket(DecodePDU(is_server=False))
_MBAP_LENGTH = 7
_CRC_LENGTH = 2
# The standard's functions that change a device. Function 8 can restart or mute one.
_WRITE_FUNCTIONS = frozenset({5, 6, 8, 15, 16, 21, 22, 23})


class Framing(Enum):
    """How a PDU is wrapped for the connection."""

    RTU = auto()
    TCP = auto()
    SOLARMAN = auto()
    """An RTU frame inside a frame of `solarman_frames`."""


def next_transaction_id(last: int) -> int:
    """Return the next id of which neither byte is the code of a write function.

    A transparent gateway passes a Modbus TCP frame to the RS485 line. There the id
    is taken for an address and a function, and for some ids the CRC would match.
    """
    while True:
        last = last % 0xFFFF + 1
        if _WRITE_FUNCTIONS.isdisjoint(last.to_bytes(2)):
            return last


@dataclass(frozen=True, slots=True)
class Framed:
    """A request as it is sent. Only Modbus TCP has a transaction id."""

    request: ModbusRequest
    transaction_id: int | None

    @property
    def frame(self) -> bytes:
        """The bytes to send."""
        return self._wrap(self.request.pdu)

    def take_reply(self, received: bytearray) -> bytes | None:
        """Cut the first valid reply out of `received`, and return its PDU."""
        request = self.request
        return self._take(received, request.reply_start, request.reply_length)

    def take_exception(self, received: bytearray) -> int | None:
        """Cut the first valid exception out of `received`, and return its code."""
        request = self.request
        if pdu := self._take(received, bytes([request.function | EXCEPTION_BIT]), 2):
            return pdu[1]
        if not request.is_write and self._take(received, request.empty_reply, 2):
            return EMPTY_REPLY
        return None

    def is_exceeded_by(self, received: bytearray) -> bool:
        """Tell whether `received` is longer than a Modbus TCP reply to this."""
        return len(received) > _MBAP_LENGTH + self.request.reply_length

    def _wrap(self, pdu: bytes) -> bytes:
        unit_id = self.request.unit_id
        envelope = self.request.envelope
        if self.transaction_id is not None:
            return _MBAP.encode(pdu, unit_id, self.transaction_id)
        return envelope.start + _RTU.encode(pdu, unit_id, 0) + envelope.end

    def _take(self, received: bytearray, start: bytes, length: int) -> bytes | None:
        """Frame by length: marker bytes may also occur inside a frame."""
        if self.transaction_id is None:
            envelope = self.request.envelope
            before = len(envelope.start) + 1
            after = _CRC_LENGTH + len(envelope.end)
        else:
            before = _MBAP_LENGTH
            after = 0
        position = received.find(start, before)
        while position >= 0:
            pdu = bytes(received[position : position + length])
            frame = slice(position - before, position + length + after)
            # Wrapping the PDU again checks the unit, ids, length and CRC at once.
            if len(pdu) == length and received[frame] == self._wrap(pdu):
                del received[frame]
                return pdu
            position = received.find(start, position + 1)
        return None
