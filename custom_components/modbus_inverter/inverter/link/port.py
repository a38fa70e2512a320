"""A socket or serial port, on pymodbus's transport layer."""

import asyncio
from collections.abc import Callable
import errno
from functools import partial
import termios

from pymodbus.transport import CommParams, CommType, ModbusProtocol
from pymodbus.transport.serialtransport import SerialTransport

from ..errors import CannotConnectError
from .endpoint import Endpoint, Line

_BUSY = (errno.EAGAIN, errno.EBUSY)


class Port(ModbusProtocol):
    """One open connection. It hands over raw bytes and never reconnects or logs.

    pymodbus's clients are not used above it, because they accept late, short and
    mismatched replies and log every timeout as an error.
    """

    def __init__(
        self,
        endpoint: Endpoint,
        on_data: Callable[[bytes], None],
        on_lost: Callable[[], None],
    ) -> None:
        """Prepare the connection without opening it."""
        super().__init__(
            CommParams(
                comm_name=str(endpoint),
                comm_type=CommType.SERIAL if endpoint.line else CommType.TCP,
                host=endpoint.location,
                port=endpoint.port,
            ),
            is_server=False,
        )
        self._endpoint = endpoint
        self._on_data = on_data
        self._on_lost = on_lost

    async def open(self, patience: float) -> None:
        """Connect, or raise an error that tells a busy port from a missing one."""
        try:
            async with asyncio.timeout(patience):
                if line := self._endpoint.line:
                    await self._open_serial(line)
                else:
                    await self.call_create()
        except (OSError, ValueError, termios.error) as error:
            busy = self._endpoint.line and getattr(error, "errno", None) in _BUSY
            raise CannotConnectError(
                "port_busy" if busy else "cannot_connect", endpoint=self._endpoint
            ) from error

    async def _open_serial(self, line: Line) -> None:
        # Opening a USB adapter blocks, and pymodbus would do it on the event loop.
        opening = self.loop.run_in_executor(
            None,
            partial(
                SerialTransport,
                self.loop,
                self,
                self._endpoint.location,
                baudrate=line.baudrate,
                bytesize=8,
                parity=line.parity,
                stopbits=line.stopbits,
                timeout=0,
            ),
        )
        try:
            transport = await asyncio.shield(opening)
        except asyncio.CancelledError:
            opening.add_done_callback(_close_when_open)
            raise
        self.transport = transport
        transport.setup()

    def callback_data(self, data: bytes, addr: object = None) -> int:
        """Hand over everything that arrived."""
        self._on_data(data)
        return len(data)

    def callback_disconnected(self, exc: Exception | None) -> None:
        """Report that the other side went away."""
        self._on_lost()

    def callback_connected(self) -> None:
        """Do nothing: `open` returning says so."""

    def callback_new_connection(self) -> ModbusProtocol:
        """Serve the one connection that a client has."""
        return self


def _close_when_open(opening: asyncio.Future[SerialTransport]) -> None:
    """Free a port that finished opening after its caller had gone."""
    if not opening.cancelled() and opening.exception() is None:
        opening.result().close()
