"""Exchanges on a connection of the `modbus` integration, through modbus-connection.

That library frames the requests, and checks each reply's unit, function, length and
echo. It cannot tell a late or repeated reply from the next, so that is guarded here.
This module is imported only when needed, because only `modbus` installs the library.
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
from .connection_types import CONNECTION_TYPES
from .duplicates import PastReplies
from .endpoint import Endpoint
from .framing import Framed, Framing
from .overdue import OverdueReplies
from .profile import LinkProfile
from .request import (
    EMPTY_REPLY,
    READ_HOLDING,
    READ_INPUT,
    TARGET_SILENT,
    WRITE_MULTIPLE,
    WRITE_SINGLE,
    AmbiguousReplyError,
    ModbusRequest,
)

# Time to queue behind another integration's silent device. Without a limit, the library
# would retry a busy inverter for a minute.
_QUEUE_TIMEOUT = 12.0
_FAILURES_BEFORE_REOPENING = 2


class SharedChannel:
    """The channel to one endpoint, made of the units that `modbus` hands out."""

    def __init__(self, endpoint: Endpoint) -> None:
        """Start with no unit."""
        self.disconnects = 0
        self.connected = True
        """The library connects on demand, so this is false only after `close`."""
        self._endpoint = endpoint
        self._is_rtu = CONNECTION_TYPES[endpoint.connection].framing is Framing.RTU
        self._loop = asyncio.get_running_loop()
        self._units: dict[int, list[ModbusUnit]] = {}
        self._overdue = OverdueReplies()
        self._failures_in_a_row = 0
        self._past = PastReplies()

    @contextmanager
    def using(
        self, unit_id: int, unit: ModbusUnit, profile: LinkProfile
    ) -> Iterator[None]:
        """Reach `unit_id` through `unit`. Other integrations keep its gap too."""
        units = self._units.setdefault(unit_id, [])
        units.append(unit)
        unit.set_message_spacing(profile.request_gap)
        unit.require_timeout(profile.timeout)
        unsubscribe = unit.on_connection_lost(self._count_disconnect)
        try:
            yield
        finally:
            unsubscribe()
            units.remove(unit)
            if not units:
                unit.set_message_spacing(0)
                unit.require_timeout(None)

    async def connect(self, timeout: float) -> None:
        """Do nothing: the first request connects."""

    def close(self) -> None:
        """Send nothing more. The `modbus` integration closes the connection."""
        self.connected = False

    def blocked_until(self, request: ModbusRequest) -> float:
        """Return the loop time before which `request` must not be sent."""
        return self._overdue.blocked_until(request)

    async def exchange(self, request: ModbusRequest, timeout: float) -> bytes:
        """Send `request`, and return the PDU of its reply."""
        if not (units := self._units.get(request.unit_id)):
            raise CannotConnectError("connection_lost", endpoint=self._endpoint)
        unit = units[-1]
        sent = Framed(request, None)
        if not unit.connected:
            # The library does not report a disconnect that a client asked for.
            self._count_disconnect()
        self._overdue.expire(self._loop.time())
        reply_is_owed = True
        try:
            async with asyncio.timeout(timeout + _QUEUE_TIMEOUT):
                reply = await _send(unit, request)
            reply_is_owed = False
        except (ModbusError, TimeoutError) as error:
            if (code := _exception_code(request, error)) is None:
                raise await self._failure(unit, request, error) from error
            reply_is_owed = code == TARGET_SILENT or self._overdue.could_raise(request)
            self._failures_in_a_row = 0
            raise self._overdue.error_for(request, code) from error
        finally:
            if reply_is_owed:
                self._overdue.add(sent, self._loop.time(), timeout)
        self._failures_in_a_row = 0
        self._overdue.note_answered(sent, self._loop.time(), timeout)
        ambiguous = self._is_rtu and self._past.could_be_copy(sent, reply)
        self._past.add(sent, reply)
        if ambiguous:
            raise AmbiguousReplyError("bad_reply")
        return reply

    async def _failure(
        self, unit: ModbusUnit, request: ModbusRequest, error: Exception
    ) -> InverterError:
        timed_out = isinstance(error, TimeoutError)
        if isinstance(error, ModbusConnectionError) or (
            timed_out and not unit.connected
        ):
            return CannotConnectError("cannot_connect", endpoint=self._endpoint)
        self._failures_in_a_row += 1
        # Modbus TCP has no checksum, and the library would fill up a reply that was
        # cut short with the next one. On RTU, a half-open socket looks like silence.
        if not self._is_rtu or self._failures_in_a_row >= _FAILURES_BEFORE_REOPENING:
            self._failures_in_a_row = 0
            with suppress(ModbusError):
                await unit.disconnect()
        if timed_out:
            return NoReplyError("no_reply", unit_id=request.unit_id)
        return BadReplyError("bad_reply")

    def _count_disconnect(self) -> None:
        self.disconnects += 1


def _exception_code(request: ModbusRequest, error: Exception) -> int | None:
    if isinstance(error, ModbusExceptionError):
        return int(error.exception_code or 0)
    # The library rejects an empty reply. Only the error's cause has its bytes.
    received = getattr(error.__cause__, "response_bytes", None)
    return EMPTY_REPLY if received == request.empty_reply else None


async def _send(unit: ModbusUnit, request: ModbusRequest) -> bytes:
    """Make the call that sends `request`, and put its result back into a PDU."""
    function = request.function
    words = list[int]()
    if function not in (READ_HOLDING, READ_INPUT, WRITE_SINGLE, WRITE_MULTIPLE):
        raise InvalidRequestError("needs_own_connection")
    address, operand = struct.unpack_from(">HH", request.pdu, 1)
    if function == READ_HOLDING:
        words = await unit.read_holding_registers(address, operand)
    elif function == READ_INPUT:
        words = await unit.read_input_registers(address, operand)
    elif function == WRITE_SINGLE:
        await unit.write_register(address, operand)
    else:
        values = struct.unpack_from(f">{operand}H", request.pdu, 6)
        await unit.write_registers(address, list(values))
    return request.reply_start + struct.pack(f">{len(words)}H", *words)
