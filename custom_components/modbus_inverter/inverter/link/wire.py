"""One exchange at a time on a connection of our own, believing only a true reply."""

import asyncio
from contextlib import suppress

from ..errors import (
    BadReplyError,
    BusyError,
    CannotConnectError,
    InverterError,
    NoReplyError,
)
from .endpoint import Connection, Endpoint
from .framing import Framed
from .overdue import OverdueReplies
from .port import Port
from .request import Request, exception_error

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
        self._last: tuple[Request, bytes] | None = None
        self._usual_delay = 0.0

    @property
    def connected(self) -> bool:
        """Whether the socket or port is open."""
        return self._port is not None

    async def connect(self, patience: float) -> None:
        """Open the socket or port."""
        port = Port(self._endpoint, self._on_data, self.close)
        await port.open(patience)
        self._port = port
        self._timeouts_in_a_row = 0
        self._adapter_echoes = False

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
        answer: bytes | InverterError | None = None
        try:
            answer = await self._await_answer(sent, started, started + patience)
        finally:
            self._waiting = None
            if answer is None or self._overdue.repeats(sent):
                self._overdue.add(sent, self._loop.time(), patience)
        if answer is None:
            raise self._unanswered(request)
        self._timeouts_in_a_row = 0
        if isinstance(answer, InverterError):
            raise answer
        self._overdue.note_accepted(sent)
        self._last = (request, answer)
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
        self._activity.set()

    async def _await_answer(
        self, sent: Framed, started: float, deadline: float
    ) -> bytes | InverterError | None:
        """Wait for a sure answer. At the deadline, return the best unsure one."""
        answer: bytes | InverterError | None = None
        echo_seen = False
        with suppress(TimeoutError):
            async with asyncio.timeout_at(deadline) as limit:
                while True:
                    self._activity.clear()
                    await self._activity.wait()
                    echo_seen = echo_seen or self._take_echo(sent)
                    while reply := sent.take_reply(self._received):
                        if not self._could_be_duplicate(sent, reply):
                            self._note_delay(self._loop.time() - started)
                            return reply
                        # If it is one, the true reply follows at its usual pace.
                        answer = reply
                        soon = self._loop.time() + 2 * self._usual_delay
                        if not limit.expired():
                            limit.reschedule(min(deadline, soon + _DUPLICATE_MARGIN))
                    if (code := sent.take_exception(self._received)) is not None:
                        if not self._overdue.could_raise(sent.request):
                            return exception_error(code)
                        answer = answer or BusyError("busy", code=code)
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
        self._adapter_echoes = True
        return True

    def _could_be_duplicate(self, sent: Framed, reply: bytes) -> bool:
        """Tell whether `reply` may be a second copy of another request's reply."""
        if sent.transaction_id is not None or self._last is None:
            return False
        request, last_reply = self._last
        return (
            reply == last_reply
            and request.unit_id == sent.request.unit_id
            and request.pdu != sent.request.pdu
        )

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
