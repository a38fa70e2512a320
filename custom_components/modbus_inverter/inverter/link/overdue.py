"""Requests that timed out, whose replies may still arrive.

An RTU reply does not say which request it answers. Only its unit, function and
length tell two replies apart. So while a reply is overdue, no request whose
reply would look the same may be sent.
"""

from dataclasses import dataclass

from .framing import Framed
from .request import Request

_PATIENCE_IN_TIMEOUTS = 6


@dataclass(slots=True)
class _Overdue:
    sent: Framed
    until: float
    may_be_refused: bool = True


def _look_alike(first: Request, second: Request) -> bool:
    return first.unit_id == second.unit_id and first.reply_start == second.reply_start


class OverdueReplies:
    """The replies that one channel is still owed."""

    def __init__(self) -> None:
        """Start with none."""
        self._owed: list[_Overdue] = []

    def add(self, sent: Framed, now: float, timeout: float) -> None:
        """Note that `sent` got no reply in time."""
        self._owed.append(_Overdue(sent, now + _PATIENCE_IN_TIMEOUTS * timeout))

    def expire(self, now: float) -> None:
        """Give up on replies that are too late to come."""
        self._owed = [owed for owed in self._owed if owed.until > now]

    def blocked_until(self, request: Request) -> float:
        """Return when no overdue reply could pass for the reply to `request`."""
        return max(
            (
                owed.until
                for owed in self._owed
                if owed.sent.transaction_id is None
                and _look_alike(owed.sent.request, request)
                and not (request.timeless and owed.sent.request.pdu == request.pdu)
            ),
            default=0.0,
        )

    def repeats(self, sent: Framed) -> bool:
        """Tell whether the same request is overdue, so that two replies may come."""
        return any(owed.sent == sent for owed in self._owed)

    def note_accepted(self, sent: Framed) -> None:
        """Note that the device serves this request, so no refusal can be its reply."""
        for owed in self._owed:
            owed.may_be_refused &= owed.sent != sent

    def could_raise(self, request: Request) -> bool:
        """Tell whether an exception might answer an overdue request instead."""
        return any(
            owed.may_be_refused
            and owed.sent.transaction_id is None
            and owed.sent.request.unit_id == request.unit_id
            and owed.sent.request.function == request.function
            for owed in self._owed
        )

    def discard_from(self, received: bytearray, waiting: Framed | None) -> None:
        """Cut overdue replies out of `received`."""
        for owed in list(self._owed):
            if owed.sent != waiting and owed.sent.take_reply(received):
                self._owed.remove(owed)
