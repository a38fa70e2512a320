"""Exchanges through a Solarman logger stick."""

import asyncio
from contextlib import suppress
import time
from typing import override

from ..errors import BadReplyError, InverterSilentError, NoReplyError
from .channel import DirectChannel
from .endpoint import Endpoint
from .framing import Framed, Framing
from .ports import Port
from .request import ModbusRequest
from .solarman_frames import (
    INVERTER_SILENT,
    REPLY,
    WRONG_SERIAL,
    FrameParser,
    StickFrame,
    acknowledgement,
    request_frame,
)

# A stick is silent for several seconds about every six minutes, while it uploads.
_LONGEST_UPLOAD = 10.0
# A stick reports a silent inverter after about 2 s.
_SILENCE_REPORTED_WITHIN = 3.0
_SILENCES_OF_AN_OUTAGE = 2
# A stick that speaks Modbus TCP answers with the request's first five bytes and four
# more.
_ECHO_LENGTH = 5
_MODBUS_TCP_ANSWER_LENGTH = 9


class SolarmanChannel(DirectChannel):
    """Learns the stick's serial number, and matches replies by sequence number.

    The serial number stays in this object: it is never stored, logged or shown.
    """

    def __init__(self, endpoint: Endpoint, port: type[Port], framing: Framing) -> None:
        """Start with serial number 0, which the stick will correct."""
        super().__init__(endpoint, port, framing)
        self._parser = FrameParser()
        self._serial = 0
        self._sequence = 0
        self._waiting = False
        self._reply: StickFrame | None = None
        self._first_bytes = b""
        """The start of what arrived during this request, outside any frame."""
        self._timed_out: set[int] = set()
        self._stick_answers = False
        self._inverter_silences = 0

    @override
    async def exchange(self, request: ModbusRequest, timeout: float) -> bytes:
        self._overdue.expire(self._loop.time())
        sent = Framed(request, None)
        content = await self._ask(sent, timeout)
        if content.startswith(WRONG_SERIAL) and not request.is_write:
            content = await self._ask(sent, timeout)
        if content.startswith(WRONG_SERIAL):
            # The stick passed nothing on, so no reply is owed.
            raise BadReplyError("bad_reply")
        # Taking the reply by its length drops the second CRC that some sticks add.
        received = bytearray(content)
        now = self._loop.time()
        if reply := sent.take_reply(received):
            self._overdue.note_answered(sent, now, timeout)
            return reply
        if (code := sent.take_exception(received)) is not None:
            raise self._overdue.error_for(request, code)
        # Like any gateway, a stick can put this sequence number on a late reply.
        self._overdue.discard_from(received, sent)
        self._overdue.add(sent, now, timeout)
        if content.startswith(INVERTER_SILENT):
            raise InverterSilentError("no_reply", unit_id=request.unit_id)
        raise BadReplyError("bad_reply")

    async def _ask(self, sent: Framed, timeout: float) -> bytes:
        """Send a request under a new sequence number, and return the stick's answer."""
        # The stick's own reads have sequence number 0.
        self._sequence = self._sequence % 255 + 1
        self._timed_out.discard(self._sequence)
        frame = request_frame(self._sequence, self._serial, sent.frame)
        self._waiting = True
        self._first_bytes = b""
        reply = None
        try:
            reply = await self._send_and_wait(frame, sent.request, timeout)
        finally:
            self._waiting = False
            self._reply = None
            if reply is None:
                self._timed_out.add(self._sequence)
                self._overdue.add(sent, self._loop.time(), timeout)
        self._stick_answers = reply is not None
        if reply is None:
            # A half-open socket looks the same, and only a new one cures it.
            self.close()
            if self._first_bytes:
                raise BadReplyError("bad_reply")
            raise NoReplyError("no_reply", unit_id=sent.request.unit_id)
        if reply.content.startswith(WRONG_SERIAL):
            self._serial = reply.serial
        silent = reply.content.startswith(INVERTER_SILENT)
        self._inverter_silences = self._inverter_silences + 1 if silent else 0
        if self._inverter_silences >= _SILENCES_OF_AN_OUTAGE:
            # Retries are now far apart, so none should be lost on a half-open socket.
            self.close()
        return reply.content

    async def _send_and_wait(
        self, frame: bytes, request: ModbusRequest, timeout: float
    ) -> StickFrame | None:
        """Wait out an upload, unless the stick or the inverter is already silent.

        A stick reports a silent inverter itself, so silence means that the stick is
        busy. It may drop a request meanwhile, so a read is sent again. It is sent only
        twice more, because many retries can hang a stick. A write is never sent again.
        """
        waits = [timeout]
        if self._stick_answers and self._inverter_silences < _SILENCES_OF_AN_OUTAGE:
            waits = [max(timeout, _SILENCE_REPORTED_WITHIN), _LONGEST_UPLOAD, timeout]
        for attempt, wait in enumerate(waits):
            if not (attempt and request.is_write):
                self._send(frame)
            with suppress(TimeoutError):
                async with asyncio.timeout(wait):
                    return await self._await_reply(frame)
        return None

    async def _await_reply(self, frame: bytes) -> StickFrame:
        while self._reply is None:
            answer = self._first_bytes
            if len(answer) == _MODBUS_TCP_ANSWER_LENGTH and answer.startswith(
                frame[:_ECHO_LENGTH]
            ):
                raise BadReplyError("stick_speaks_modbus_tcp")
            if self._port is None:
                raise self._connection_lost()
            self._activity.clear()
            await self._activity.wait()
        return self._reply

    @override
    def _on_data(self, data: bytes) -> None:
        if not (frames := self._parser.feed(data)):
            # One byte more than that answer tells it from an echo of the request.
            limit = _MODBUS_TCP_ANSWER_LENGTH + 1
            self._first_bytes = (self._first_bytes + data)[:limit]
        for frame in frames:
            if frame.kind != REPLY:
                # A heartbeat can have the waiting request's sequence number.
                if self._port:
                    self._port.send(acknowledgement(frame, time.time()))
            elif self._waiting and frame.sequence == self._sequence:
                self._reply = self._reply or frame
            elif frame.sequence in self._timed_out:
                self._timed_out.remove(frame.sequence)
                self._overdue.discard_from(bytearray(frame.content), None)
        self._activity.set()
