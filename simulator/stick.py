"""A Solarman V5 logger stick, such as Solis's DLS-W.

No specification is published. This follows the protocol page of pysolarmanv5 and the
logs in the issues of that project and of ha-solarman.
"""

from dataclasses import dataclass, replace
import struct
import time
from typing import override

from .framing import Frame, take_rtu, with_crc

REQUEST = 0x4510
REPLY = 0x1510
HEARTBEAT = 0x4710
UNASKED = (0x4110, 0x4210, 0x4310, HEARTBEAT, 0x4810)
WRONG_SERIAL = b"\x06\x00"
INVERTER_SILENT = b"\x05\x00"
INVERTER_TIMEOUT = 2.0
"""The seconds after which the stick reports that the inverter is silent."""

_START = b"\xa5"
_END = b"\x15"
_HEADER = struct.Struct("<HHBBI")
_REQUEST_PREFIX = b"\x02" + bytes(14)
# The clocks hold both marker bytes, as a real stick's sometimes do.
_REPLY_PREFIX = b"\x02\x01" + struct.pack("<III", 0x15A5A515, 1106, 1_700_000_000)


@dataclass(frozen=True, slots=True)
class StickFrame(Frame):
    """An RTU frame in a stick's wrapper. `transaction_id` is the sequence number."""

    stick_serial: int = 0
    counter: int = 0

    @property
    def rtu(self) -> bytes:
        """The RTU frame, with its CRC."""
        return with_crc(bytes([self.unit_id]) + self.pdu)

    @override
    def encode(self) -> bytes:
        """Return the bytes of a reply."""
        return self.reply_with(self.rtu)

    def reply_with(self, content: bytes) -> bytes:
        """Return a reply that has `content` in place of the RTU frame."""
        return self.wrap(REPLY, _REPLY_PREFIX + content)

    def wrap(self, kind: int, payload: bytes) -> bytes:
        """Return a frame of any kind with this one's header."""
        sequence = (self.transaction_id or 0) % 256
        header = (len(payload), kind, sequence, self.counter, self.stick_serial)
        body = _HEADER.pack(*header) + payload
        return _START + body + bytes([sum(body) % 256]) + _END


class Stick:
    """What a stick remembers between requests."""

    def __init__(self, serial: int = 4_012_345_678) -> None:
        """Start between two uploads."""
        self.serial = serial
        self.upload_every = 360.0
        self.upload_takes = 8.0
        self.drops_during_upload = False
        """No report says whether a request is then lost or answered afterwards."""
        self.acknowledged: list[int] = []
        """The kinds of the unasked frames that a client has answered."""
        self._counter = 0
        self._started = time.monotonic()

    @property
    def upload_left(self) -> float:
        """The seconds until the present upload ends, or zero."""
        left = -(time.monotonic() - self._started) % self.upload_every
        return left if 0 < left <= self.upload_takes else 0.0

    def start_upload(self) -> None:
        """Fall silent now."""
        self._started = time.monotonic() + self.upload_takes - self.upload_every

    def take_request(self, received: bytearray) -> StickFrame | None:
        """Cut the first valid request out of `received`, with all before it."""
        while (start := received.find(_START)) >= 0:
            del received[:start]
            if len(received) <= _HEADER.size:
                return None
            length, kind, sequence, _, serial = _HEADER.unpack_from(received, 1)
            if len(received) < (end := 1 + _HEADER.size + length + 2):
                return None
            frame = bytes(received[:end])
            del received[:end]
            if frame[-2:] != bytes([sum(frame[1:-2]) % 256]) + _END:
                continue
            payload = frame[1 + _HEADER.size : -2]
            if kind + 0x3000 in UNASKED and payload[:2] == b"\x00\x01" and length == 10:
                self.acknowledged.append(kind + 0x3000)
            elif kind == REQUEST and payload.startswith(_REQUEST_PREFIX):
                rtu = bytearray(payload.removeprefix(_REQUEST_PREFIX))
                if inner := take_rtu(rtu, [(b"", b"")]):
                    self._counter = (self._counter + 1) % 256
                    return StickFrame(
                        inner.unit_id,
                        inner.pdu,
                        sequence,
                        stick_serial=serial,
                        counter=self._counter,
                    )
        received.clear()
        return None

    def wrong_serial(self, request: StickFrame) -> bytes:
        """Return the refusal, whose header has the true serial number."""
        return replace(request, stick_serial=self.serial).reply_with(WRONG_SERIAL)


def plain_stick_reply(data: bytes) -> bytes | None:
    """Return what a stick that speaks Modbus TCP answers to a Solarman request."""
    if data.startswith(_START) and data[3:5] == REQUEST.to_bytes(2, "little"):
        return data[:5] + b"\x03\x00\xde\x02"
    return None
