"""Solarman V5, the protocol in which some logger sticks wrap Modbus RTU.

No specification is published. The layout is from the protocol page of pysolarmanv5.
A frame is A5, a little-endian header, the payload, a checksum and 15.
"""

from dataclasses import dataclass
import struct

REPLY = 0x1510
WRONG_SERIAL = b"\x06\x00"
INVERTER_SILENT = b"\x05\x00"
"""What a reply holds in place of an RTU frame. They are not Modbus exceptions."""

_START = 0xA5
_END = 0x15
# Payload length, kind, our sequence number, the stick's counter, the stick's serial.
_HEADER = struct.Struct("<HHBBI")
_OVERHEAD = 1 + _HEADER.size + 2
_REQUEST = 0x4510
_UNASKED = frozenset({0x4110, 0x4210, 0x4310, 0x4710, 0x4810})
_ANSWER_OFFSET = _REQUEST - REPLY
_REQUEST_PREFIX = b"\x02" + bytes(14)
_REPLY_PREFIX_LENGTH = 14
# Far more than the longest reply. A longer frame is skipped as noise.
_LONGEST_PAYLOAD = 1024


@dataclass(frozen=True, slots=True)
class StickFrame:
    """One frame to or from a stick."""

    kind: int
    sequence: int
    counter: int
    serial: int
    payload: bytes

    @property
    def content(self) -> bytes:
        """The RTU frame of a reply, or the code in its place."""
        return self.payload[_REPLY_PREFIX_LENGTH:]

    def encode(self) -> bytes:
        """Return the bytes to send."""
        header = (self.kind, self.sequence, self.counter, self.serial)
        body = _HEADER.pack(len(self.payload), *header) + self.payload
        return bytes([_START, *body, sum(body) % 256, _END])


def request_frame(sequence: int, serial: int, rtu: bytes) -> bytes:
    """Wrap an RTU request."""
    return StickFrame(_REQUEST, sequence, 0, serial, _REQUEST_PREFIX + rtu).encode()


def acknowledgement(unasked: StickFrame, unix_time: float) -> bytes:
    """Answer a heartbeat or the like, as the established clients do.

    Nobody has shown that a stick needs it. It holds nothing for the inverter.
    """
    return StickFrame(
        unasked.kind - _ANSWER_OFFSET,
        (unasked.sequence + 1) % 256,
        unasked.counter,
        unasked.serial,
        struct.pack("<BBII", 0, 1, int(unix_time) % 2**32, 0),
    ).encode()


class FrameParser:
    """Finds a stick's frames in a stream that also holds text and broken frames."""

    def __init__(self) -> None:
        """Start with no bytes."""
        self.pending = b""
        """The bytes that may still become a frame. Never more than the longest one."""

    def feed(self, data: bytes) -> list[StickFrame]:
        """Take more bytes, and return the frames that they complete."""
        stream = self.pending + data
        frames = []
        keep_from = len(stream)
        start = stream.find(_START)
        while start >= 0:
            end = _end_of_frame(stream, start)
            if end and end > len(stream):
                # Keep looking: a frame that was cut short must not hide the next one.
                keep_from = min(keep_from, start)
            elif end and (frame := _decode(stream[start:end])):
                frames.append(frame)
                keep_from = len(stream)
                start = end - 1
            start = stream.find(_START, start + 1)
        self.pending = stream[keep_from:]
        return frames


def _end_of_frame(stream: bytes, start: int) -> int | None:
    """Return where a frame at `start` would end. The markers also occur inside one."""
    if len(stream) < start + _OVERHEAD:
        return start + _OVERHEAD
    length, kind, *_ = _HEADER.unpack_from(stream, start + 1)
    if length > _LONGEST_PAYLOAD or (kind != REPLY and kind not in _UNASKED):
        return None
    return start + _OVERHEAD + int(length)


def _decode(data: bytes) -> StickFrame | None:
    if data[-1] != _END or data[-2] != sum(data[1:-2]) % 256:
        return None
    _, kind, sequence, counter, serial = _HEADER.unpack_from(data, 1)
    return StickFrame(kind, sequence, counter, serial, data[1 + _HEADER.size : -2])
