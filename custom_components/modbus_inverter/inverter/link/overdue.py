"""Requests that got no reply in time, whose replies may still arrive.

An RTU reply does not say which request it answers. Only its unit, function and
length tell two replies apart. A transaction id is no proof either, because a gateway
puts the current one on whatever its serial side receives. So while a reply is overdue,
no request whose reply would look the same may be sent.
"""

from dataclasses import dataclass

from ..errors import BusyError, InverterError
from .framing import Framed
from .request import AmbiguousReplyError, ModbusRequest, exception_error

_WAIT_IN_TIMEOUTS = 6


@dataclass(slots=True)
class _Overdue:
    sent: Framed
    until: float
    may_be_refused: bool = True


def _look_alike(first: ModbusRequest, second: ModbusRequest) -> bool:
    return first.unit_id == second.unit_id and first.reply_start == second.reply_start


class OverdueReplies:
    """The replies that one channel is still owed."""

    def __init__(self) -> None:
        """Start with none."""
        self._owed: list[_Overdue] = []

    def add(self, sent: Framed, now: float, timeout: float) -> None:
        """Note that `sent` got no reply in time."""
        self._owed.append(_Overdue(sent, now + _WAIT_IN_TIMEOUTS * timeout))

    def expire(self, now: float) -> None:
        """Give up on replies that are too late to come."""
        self._owed = [owed for owed in self._owed if owed.until > now]

    def blocked_until(self, request: ModbusRequest) -> float:
        """Return when no overdue reply could pass for the reply to `request`."""
        return max(
            (
                owed.until
                for owed in self._owed
                if _look_alike(owed.sent.request, request)
                and not (request.timeless and owed.sent.request.pdu == request.pdu)
            ),
            default=0.0,
        )

    def note_answered(self, sent: Framed, now: float, timeout: float) -> None:
        """Note a reply to `sent`, which may really be the one to an earlier attempt."""
        for owed in self._owed:
            if owed.sent.request == sent.request and owed.may_be_refused:
                # Then this attempt's reply is still to come, as late as that one was.
                owed.until = now + _WAIT_IN_TIMEOUTS * timeout
                owed.may_be_refused = False

    def could_raise(self, request: ModbusRequest) -> bool:
        """Tell whether an exception might answer another, overdue request."""
        return bool(self._refusable(request))

    def error_for(self, request: ModbusRequest, code: int) -> InverterError:
        """Return what an exception code means, given what else it could answer."""
        error = exception_error(code)
        if isinstance(error, BusyError) or not self.could_raise(request):
            return error
        # Count it as the answer to the overdue requests. The next one is then certain.
        for owed in self._refusable(request):
            owed.may_be_refused = False
        return AmbiguousReplyError("bad_reply")

    def discard_from(self, received: bytearray, waiting: Framed | None) -> None:
        """Cut overdue replies out of `received`."""
        for owed in list(self._owed):
            if owed.sent != waiting and owed.sent.take_reply(received):
                self._owed.remove(owed)

    def _refusable(self, request: ModbusRequest) -> list[_Overdue]:
        return [
            owed
            for owed in self._owed
            if owed.may_be_refused
            and owed.sent.request != request
            and owed.sent.request.unit_id == request.unit_id
            and owed.sent.request.function == request.function
        ]
