"""Exchanges on a connection that another owner lends, through modbus-connection.

The lender frames the requests, and checks each reply's unit, function, length and
echo. It cannot tell a late or repeated reply from the next, so that is guarded here.
This module is imported only when needed: its library is the lender's requirement.
"""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress
import struct

from modbus_connection import (
    ModbusConnectionError,
    ModbusError,
    ModbusExceptionError,
    ModbusUnit,
)

from ..errors import (
    BadReplyError,
    CannotConnectError,
    InvalidRequestError,
    InverterError,
    NoReplyError,
)
from .duplicates import PastReplies
from .endpoint import Connection, Endpoint
from .framing import Framed
from .overdue import OverdueReplies
from .profile import LinkProfile
from .request import TARGET_SILENT, Request, UnsureReplyError

_READ_HOLDING, _READ_INPUT, _WRITE_ONE, _WRITE_MANY = 3, 4, 6, 16
# Time to queue behind another borrower's silent device. Without a limit, the lender
# would ask a busy inverter again and again for a minute.
_QUEUE_TIMEOUT = 12.0
_FAILURES_BEFORE_REOPENING = 2


class Borrowed:
    """The channel to one endpoint, made of the units that were lent for it."""

    def __init__(self, endpoint: Endpoint) -> None:
        """Start with no unit."""
        self.disconnects = 0
        self.connected = True
        """The lender connects when it has to, so this is false only after `close`."""
        self._endpoint = endpoint
        self._is_rtu = endpoint.connection is not Connection.TCP
        self._loop = asyncio.get_running_loop()
        self._loans: dict[int, list[ModbusUnit]] = {}
        self._overdue = OverdueReplies()
        self._failures_in_a_row = 0
        self._past = PastReplies()

    @contextmanager
    def using(
        self, unit_id: int, unit: ModbusUnit, profile: LinkProfile
    ) -> Iterator[None]:
        """Reach `unit_id` through `unit`. The other borrowers keep its gap too."""
        loans = self._loans.setdefault(unit_id, [])
        loans.append(unit)
        unit.set_message_spacing(profile.request_gap)
        unit.require_timeout(profile.timeout)
        unsubscribe = unit.on_connection_lost(self._count_disconnect)
        try:
            yield
        finally:
            unsubscribe()
            loans.remove(unit)
            if not loans:
                unit.set_message_spacing(0)
                unit.require_timeout(None)

    async def connect(self, patience: float) -> None:
        """Do nothing: the first request connects."""

    def close(self) -> None:
        """Send nothing more. The connection is the lender's to close."""
        self.connected = False

    def blocked_until(self, request: Request) -> float:
        """Return the loop time before which `request` must not be sent."""
        return self._overdue.blocked_until(request)

    async def exchange(self, request: Request, patience: float) -> bytes:
        """Send `request`, and return the PDU of its reply."""
        if not (loans := self._loans.get(request.unit_id)):
            raise CannotConnectError("connection_lost", endpoint=self._endpoint)
        unit, sent = loans[-1], Framed(request, None)
        if not unit.connected:
            # The lender reports no disconnect that a borrower asked for.
            self._count_disconnect()
        self._overdue.expire(self._loop.time())
        reply_is_owed = True
        try:
            async with asyncio.timeout(patience + _QUEUE_TIMEOUT):
                reply = await _send(unit, request)
            reply_is_owed = False
        except ModbusExceptionError as error:
            code = int(error.exception_code or 0)
            reply_is_owed = code == TARGET_SILENT or self._overdue.could_raise(request)
            self._failures_in_a_row = 0
            raise self._overdue.error_for(request, code) from error
        except (ModbusError, TimeoutError) as error:
            raise await self._failure(unit, request, error) from error
        finally:
            if reply_is_owed:
                self._overdue.add(sent, self._loop.time(), patience)
        self._failures_in_a_row = 0
        self._overdue.note_answered(sent, self._loop.time(), patience)
        unsure = self._is_rtu and self._past.could_be_copy(sent, reply)
        self._past.add(sent, reply)
        if unsure:
            raise UnsureReplyError("bad_reply")
        return reply

    async def _failure(
        self, unit: ModbusUnit, request: Request, error: Exception
    ) -> InverterError:
        timed_out = isinstance(error, TimeoutError)
        if isinstance(error, ModbusConnectionError) or (
            timed_out and not unit.connected
        ):
            return CannotConnectError("cannot_connect", endpoint=self._endpoint)
        self._failures_in_a_row += 1
        # Modbus TCP has no checksum, and the lender would fill up a reply that was cut
        # short with the next one. On RTU, a half-open socket looks like silence.
        if not self._is_rtu or self._failures_in_a_row >= _FAILURES_BEFORE_REOPENING:
            self._failures_in_a_row = 0
            with suppress(ModbusError):
                await unit.disconnect()
        if timed_out:
            return NoReplyError("no_reply", unit_id=request.unit_id)
        return BadReplyError("bad_reply")

    def _count_disconnect(self) -> None:
        self.disconnects += 1


async def _send(unit: ModbusUnit, request: Request) -> bytes:
    """Make the call that sends `request`, and put its result back into a PDU."""
    function, words = request.function, list[int]()
    if function not in (_READ_HOLDING, _READ_INPUT, _WRITE_ONE, _WRITE_MANY):
        raise InvalidRequestError("needs_own_connection")
    address, operand = struct.unpack_from(">HH", request.pdu, 1)
    if function == _READ_HOLDING:
        words = await unit.read_holding_registers(address, operand)
    elif function == _READ_INPUT:
        words = await unit.read_input_registers(address, operand)
    elif function == _WRITE_ONE:
        await unit.write_register(address, operand)
    else:
        values = struct.unpack_from(f">{operand}H", request.pdu, 6)
        await unit.write_registers(address, list(values))
    return request.reply_start + struct.pack(f">{len(words)}H", *words)
