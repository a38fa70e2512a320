"""A socket or a serial port that carries raw bytes. It never reconnects or logs.

pymodbus's clients are not used, because they accept late, short and mismatched replies
and log every timeout as an error.
"""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Callable
import errno
import os
import termios
from typing import cast, override

import serialx

from ..errors import CannotConnectError
from .endpoint import Endpoint, Line

_READ_SIZE = 1024


class Port(ABC):
    """One connection, which is opened once."""

    def __init__(
        self,
        endpoint: Endpoint,
        on_data: Callable[[bytes], None],
        on_lost: Callable[[], None],
    ) -> None:
        """Call `on_lost` if the connection ends before `close` is called."""
        self.is_open = False
        self._endpoint = endpoint
        self._on_data = on_data
        self._on_lost = on_lost
        self._loop = asyncio.get_running_loop()

    async def open(self, timeout: float) -> None:
        """Connect, or raise an error that tells a busy port from a missing one."""
        try:
            async with asyncio.timeout(timeout):
                await self._open()
        except (OSError, ValueError, termios.error, serialx.SerialException) as error:
            self.close()
            busy = getattr(error, "errno", None) == errno.EBUSY
            raise CannotConnectError(
                "port_busy" if busy else "cannot_connect", endpoint=self._endpoint
            ) from error

    def close(self) -> None:
        """Close the connection, so that it can be opened again at once."""
        if self.is_open:
            self.is_open = False
            self._close()

    @abstractmethod
    def send(self, data: bytes) -> None:
        """Send bytes without waiting."""

    @abstractmethod
    async def _open(self) -> None: ...

    @abstractmethod
    def _close(self) -> None: ...

    def _lose(self) -> None:
        if self.is_open:
            self.close()
            self._on_lost()


class SocketPort(Port, asyncio.Protocol):
    """A TCP connection."""

    _transport: asyncio.Transport

    @override
    def send(self, data: bytes) -> None:
        if not self._transport.is_closing():
            self._transport.write(data)

    @override
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self.is_open = True

    @override
    def data_received(self, data: bytes) -> None:
        self._on_data(data)

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        self._lose()

    @override
    def pause_writing(self) -> None:
        """Hang up on a peer that does not read, or the send buffer would grow."""
        self._transport.abort()

    @override
    async def _open(self) -> None:
        endpoint = self._endpoint
        await self._loop.create_connection(
            lambda: self, endpoint.location, endpoint.port
        )

    @override
    def _close(self) -> None:
        # A graceful close would still send a queued request after its timeout.
        self._transport.abort()


class SerialPort(Port):
    """A serial port, opened with serialx, which Home Assistant's `usb` installs.

    serialx's own asyncio transport releases the port in the background. A reload, or a
    new entry after its config flow, could then find the port still locked.
    """

    _serial: serialx.BaseSerial

    @override
    def send(self, data: bytes) -> None:
        try:
            # The driver's buffer holds many frames, so it is full only when stuck.
            sent = os.write(self._serial.fileno(), data)
        except OSError:
            sent = 0
        if sent < len(data):
            self._lose()

    @override
    async def _open(self) -> None:
        # Opening a USB adapter blocks.
        opening = self._loop.run_in_executor(None, self._open_blocking)
        try:
            self._serial = await asyncio.shield(opening)
        except asyncio.CancelledError:
            opening.add_done_callback(_close_when_open)
            raise
        self.is_open = True
        self._loop.add_reader(self._serial.fileno(), self._read)

    def _open_blocking(self) -> serialx.BaseSerial:
        line = self._endpoint.line or Line()
        serial = serialx.serial_for_url(
            self._endpoint.location,
            baudrate=line.baudrate,
            parity=line.parity,
            stopbits=line.stopbits,
            exclusive=True,
        )
        serial.open()
        return serial

    def _read(self) -> None:
        try:
            data = os.read(self._serial.fileno(), _READ_SIZE)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        if data:
            self._on_data(data)
        else:
            # An adapter that was unplugged is readable and gives nothing.
            self._lose()

    @override
    def _close(self) -> None:
        self._loop.remove_reader(self._serial.fileno())
        self._serial.close()


def _close_when_open(opening: asyncio.Future[serialx.BaseSerial]) -> None:
    """Free a port that finished opening after its caller was cancelled."""
    if not opening.cancelled() and opening.exception() is None:
        opening.result().close()
