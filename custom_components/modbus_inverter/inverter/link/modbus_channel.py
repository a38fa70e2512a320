"""Exchanges in Modbus RTU or Modbus TCP frames, with every reply checked."""

import asyncio
from contextlib import suppress
from typing import override

from ..errors import BadReplyError, InverterError, NoReplyError
from .channel import DirectChannel
from .duplicates import PastReplies
from .endpoint import Endpoint
from .framing import Framed, Framing, next_transaction_id
from .ports import Port
from .request import TARGET_SILENT, AmbiguousReplyError, ModbusRequest

_BUFFER_LIMIT = 2048
# A half-open socket looks like silence from every unit. Only a new one cures it.
_TIMEOUTS_BEFORE_REOPENING = 2
_DUPLICATE_MARGIN = 0.1


class ModbusChannel(DirectChannel):
    """Picks each request's reply out of noise, echoes, copies and late replies."""

    def __init__(self, endpoint: Endpoint, port: type[Port], framing: Framing) -> None:
        """Prepare the channel without connecting."""
        super().__init__(endpoint, port, framing)
        self._received = bytearray()
        self._waiting: Framed | None = None
        self._transaction_id = 0
        self._timeouts_in_a_row = 0
        self._adapter_echoes = False
        self._past = PastReplies()
        self._usual_delay = 0.0

    @override
    async def exchange(self, request: ModbusRequest, timeout: float) -> bytes:
        started = self._loop.time()
        self._overdue.expire(started)
        sent = self._frame(request)
        self._received.clear()
        self._send(sent.frame)
        self._waiting = sent
        answer: bytes | int | None = None
        try:
            answer = await self._await_answer(sent, started, started + timeout)
        finally:
            self._waiting = None
            if answer in (None, TARGET_SILENT):
                self._overdue.add(sent, self._loop.time(), timeout)
        if answer is None:
            raise self._unanswered(request)
        self._timeouts_in_a_row = 0
        if isinstance(answer, int):
            raise self._overdue.error_for(request, answer)
        self._overdue.note_answered(sent, self._loop.time(), timeout)
        ambiguous = self._past.could_be_copy(sent, answer) and self._past.knows(request)
        self._past.add(sent, answer)
        if ambiguous:
            raise AmbiguousReplyError("bad_reply")
        return answer

    def _frame(self, request: ModbusRequest) -> Framed:
        if self._framing is Framing.RTU:
            return Framed(request, None)
        self._transaction_id = next_transaction_id(self._transaction_id)
        return Framed(request, self._transaction_id)

    @override
    def _on_data(self, data: bytes) -> None:
        self._received += data
        del self._received[:-_BUFFER_LIMIT]
        self._overdue.discard_from(self._received, self._waiting)
        if self._waiting:
            self._past.discard_from(self._received, self._waiting)
        self._activity.set()

    async def _await_answer(
        self, sent: Framed, started: float, deadline: float
    ) -> bytes | int | None:
        """Wait for a reply or an exception code. Prefer one that is unambiguous."""
        answer: bytes | int | None = None
        echo_seen = False
        with suppress(TimeoutError):
            async with asyncio.timeout_at(deadline) as limit:
                while True:
                    self._activity.clear()
                    await self._activity.wait()
                    echo_seen = echo_seen or self._take_echo(sent)
                    while reply := sent.take_reply(self._received):
                        if not sent.request.is_write:
                            self._adapter_echoes = echo_seen
                        if not self._past.could_be_copy(sent, reply):
                            self._note_delay(self._loop.time() - started)
                            return reply
                        # If this is a copy, the true reply follows at its usual pace.
                        answer = reply
                        soon = self._loop.time() + 2 * self._usual_delay
                        if not limit.expired():
                            limit.reschedule(min(deadline, soon + _DUPLICATE_MARGIN))
                    if (code := sent.take_exception(self._received)) is not None:
                        # On RTU it may answer an overdue request, so keep waiting.
                        if sent.transaction_id or not self._overdue.could_raise(
                            sent.request
                        ):
                            return code
                        answer = answer or code
                    if self._port is None:
                        raise self._connection_lost()
        return answer

    def _take_echo(self, sent: Framed) -> bool:
        """Drop our own request where the adapter sends it back."""
        request = sent.request
        # The reply to a single write equals its request, so only a read proves an echo.
        if request.reply_start == request.pdu and not self._adapter_echoes:
            return False
        frame = sent.frame
        if (position := self._received.find(frame)) < 0:
            return False
        del self._received[position : position + len(frame)]
        return True

    def _note_delay(self, delay: float) -> None:
        self._usual_delay = max(delay, 0.9 * self._usual_delay)

    def _unanswered(self, request: ModbusRequest) -> InverterError:
        garbled = bool(self._received)
        self._timeouts_in_a_row += 1
        if self._timeouts_in_a_row >= _TIMEOUTS_BEFORE_REOPENING:
            self.close()
        if garbled:
            return BadReplyError("bad_reply")
        return NoReplyError("no_reply", unit_id=request.unit_id)
