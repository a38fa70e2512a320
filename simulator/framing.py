"""Cut requests out of a byte stream, and wrap replies."""

from collections.abc import Collection
from dataclasses import dataclass
import struct

type Envelope = tuple[bytes, bytes]

_MBAP = struct.Struct(">HHHB")
_LONGEST_FRAME = 256


def _crc_step(crc: int) -> int:
    for _ in range(8):
        crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    return crc


_CRC_TABLE = [_crc_step(byte) for byte in range(256)]


def with_crc(data: bytes) -> bytes:
    """Append the Modbus CRC."""
    crc = 0xFFFF
    for byte in data:
        crc = crc >> 8 ^ _CRC_TABLE[(crc ^ byte) & 0xFF]
    return data + crc.to_bytes(2, "little")


@dataclass(frozen=True, slots=True)
class Frame:
    """A request or a reply. Only Modbus TCP has a transaction id."""

    unit_id: int
    pdu: bytes
    transaction_id: int | None = None
    envelope: Envelope = (b"", b"")

    def encode(self) -> bytes:
        """Return the bytes on the wire."""
        if self.transaction_id is not None:
            header = (self.transaction_id, 0, len(self.pdu) + 1, self.unit_id)
            return _MBAP.pack(*header) + self.pdu
        start, end = self.envelope
        return start + with_crc(bytes([self.unit_id]) + self.pdu) + end


def take_tcp(received: bytearray) -> Frame | None:
    """Cut the first whole Modbus TCP request out of `received`."""
    if len(received) <= _MBAP.size:
        return None
    transaction_id, protocol, length, unit_id = _MBAP.unpack_from(received)
    if protocol or not 2 <= length <= _LONGEST_FRAME:
        received.clear()
        return None
    if len(received) < (end := _MBAP.size - 1 + length):
        return None
    pdu = bytes(received[_MBAP.size : end])
    del received[:end]
    return Frame(unit_id, pdu, transaction_id)


def _pdu_lengths(pdu: bytes) -> Collection[int]:
    if pdu[0] <= 6:
        return (5,)
    if pdu[0] == 16:
        return (6 + pdu[5],) if len(pdu) > 5 else ()
    # A make's own function: its CRC tells where it ends.
    return range(1, min(len(pdu), 32))


def take_rtu(received: bytearray, envelopes: Collection[Envelope]) -> Frame | None:
    """Cut the first valid RTU request out of `received`, with any noise before it."""
    del received[: -2 * _LONGEST_FRAME]
    for position in range(len(received)):
        for envelope in envelopes:
            body = bytes(received[position + len(envelope[0]) :])
            for length in _pdu_lengths(body[1:]) if len(body) > 1 else ():
                frame = Frame(body[0], body[1 : 1 + length], None, envelope)
                if received.startswith(data := frame.encode(), position):
                    del received[: position + len(data)]
                    return frame
    return None
