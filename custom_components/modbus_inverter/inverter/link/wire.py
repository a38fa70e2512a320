"""One exchange at a time on a connection of our own, believing only a true reply."""

import asyncio
from contextlib import suppress

from ..errors import (
    BadReplyError,
    CannotConnectError,
    InverterError,
    NoReplyError,
)
from .duplicates import PastReplies
from .endpoint import Connection, Endpoint
from .framing import Framed
from .overdue import OverdueReplies
from .port import Port
from .request import TARGET_SILENT, Request, UnsureReplyError

_BUFFER_LIMIT = 2048
# A half-open socket looks like silence from every unit. Only a new one cures it.
_TIMEOUTS_BEFORE_REOPENING = 2
_DUPLICATE_MARGIN = 0.1


class Wire:
    """The channel to one endpoint."""

    def __init__(self, endpoint: Endpoint) -> None:
        """Prepare the channel without connecting."""
        self.disconnects = 0
        self._endpoint = endpoint
        self._loop = asyncio.get_running_loop()
        self._port: Port | None = None
        self._received = bytearray()
        self._activity = asyncio.Event()
        self._overdue = OverdueReplies()
        self._waiting: Framed | None = None
        self._transaction_id = 0
        self._timeouts_in_a_row = 0
        self._adapter_echoes = False
        self._past = PastReplies()
        self._usual_delay = 0.0

    @property
    def connected(self) -> bool:
        """Whether the socket or port is open."""
        return self._port is not None

    async def connect(self, patience: float) -> None:
        """Open the socket or port."""
        port = Port(self._endpoint, self._on_data, self.close)
        await port.open(patience)
        if not port.is_active():
            # A gateway that has its one client hangs up at once.
            raise self._connection_lost()
        self._port = port

    def close(self) -> None:
        """Close the connection, and wake the exchange that is waiting on it."""
        if port := self._port:
            self._port = None
            self.disconnects += 1
            port.close()
            self._activity.set()

    def blocked_until(self, request: Request) -> float:
        """Return the loop time before which `request` must not be sent."""
        return self._overdue.blocked_until(request)

    async def exchange(self, request: Request, patience: float) -> bytes:
        """Send `request`, and return the PDU of its reply."""
        if self._port is None:
            raise self._connection_lost()
        started = self._loop.time()
        self._overdue.expire(started)
        sent = self._waiting = self._frame(request)
        self._received.clear()
        self._port.send(sent.frame)
        answer: bytes | int | None = None
        try:
            answer = await self._await_answer(sent, started, started + patience)
        finally:
            self._waiting = None
            if answer in (None, TARGET_SILENT):
                self._overdue.add(sent, self._loop.time(), patience)
        if answer is None:
            raise self._unanswered(request)
        self._timeouts_in_a_row = 0
        if isinstance(answer, int):
            raise self._overdue.error_for(request, answer)
        self._overdue.note_answered(sent, self._loop.time(), patience)
        unsure = self._past.could_be_copy(sent, answer) and self._past.knows(request)
        self._past.add(sent, answer)
        if unsure:
            raise UnsureReplyError("bad_reply")
        return answer

    def _frame(self, request: Request) -> Framed:
        if self._endpoint.connection is not Connection.TCP:
            return Framed(request, None)
        self._transaction_id = self._transaction_id % 0xFFFF + 1
        return Framed(request, self._transaction_id)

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
        """Wait for a sure reply or exception code, or at last give an unsure one."""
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
                        # If it is one, the true reply follows at its usual pace.
                        answer = reply
                        soon = self._loop.time() + 2 * self._usual_delay
                        if not limit.expired():
                            limit.reschedule(min(deadline, soon + _DUPLICATE_MARGIN))
                    if (code := sent.take_exception(self._received)) is not None:
                        # Only on a line may the true answer still follow.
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

    def _unanswered(self, request: Request) -> InverterError:
        garbled = bool(self._received)
        self._timeouts_in_a_row += 1
        if self._timeouts_in_a_row >= _TIMEOUTS_BEFORE_REOPENING:
            self.close()
        if garbled:
            return BadReplyError("bad_reply")
        return NoReplyError("no_reply", unit_id=request.unit_id)

    def _connection_lost(self) -> CannotConnectError:
        return CannotConnectError("connection_lost", endpoint=self._endpoint)
