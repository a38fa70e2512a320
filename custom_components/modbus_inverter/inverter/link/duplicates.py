"""Recognise a reply that a gateway sends a second time."""

from collections import deque

from .framing import Framed
from .request import READ_HOLDING, ModbusRequest

_RECENT = 16
# A LAN port answers dozens of requests in the second that a copy may lag.
_RECENT_TRANSACTIONS = 256
_MOST_REQUESTS = 1000


class PastReplies:
    """What one channel has answered lately."""

    def __init__(self) -> None:
        """Start with nothing."""
        self._recent = deque[tuple[Framed, bytes]](maxlen=_RECENT)
        self._transactions = deque[Framed](maxlen=_RECENT_TRANSACTIONS)
        self._last: dict[ModbusRequest, bytes] = {}

    def add(self, sent: Framed, reply: bytes) -> None:
        """Note a reply."""
        if len(self._last) >= _MOST_REQUESTS:
            self._last.clear()
        if sent.request.is_write:
            # After a write, a copy of a recent reply would show the old value.
            for other, _ in self._recent:
                if other.request.function == READ_HOLDING:
                    self._last.pop(other.request, None)
        self._recent.append((sent, reply))
        self._transactions.append(sent)
        self._last[sent.request] = reply

    def knows(self, request: ModbusRequest) -> bool:
        """Tell whether `request` has been answered before."""
        return request in self._last

    def could_be_copy(self, sent: Framed, reply: bytes) -> bool:
        """Tell whether `reply` has changed, and equals a recent reply."""
        request = sent.request
        return (
            sent.transaction_id is None
            and not request.is_write
            and self._last.get(request) != reply
            and any(
                reply == earlier and other.request.unit_id == request.unit_id
                for other, earlier in self._recent
            )
        )

    def discard_from(self, received: bytearray, waiting: Framed) -> None:
        """Cut out replies that have the transaction id of an earlier request.

        Modbus TCP has no checksum, so a copy could fill up a reply that was cut short.
        """
        if waiting.transaction_id is not None and waiting.is_exceeded_by(received):
            for sent in self._transactions:
                sent.take_reply(received)
