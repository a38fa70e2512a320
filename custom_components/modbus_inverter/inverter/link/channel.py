"""A channel sends one request at a time and returns its reply."""

from abc import ABC, abstractmethod
import asyncio
from typing import Protocol

from ..errors import CannotConnectError
from .endpoint import Endpoint
from .framing import Framing
from .overdue import OverdueReplies
from .ports import Port
from .request import ModbusRequest


class Channel(Protocol):
    """What a bus needs from its connection."""

    disconnects: int

    @property
    def connected(self) -> bool:
        """Whether an exchange can start without `connect`."""

    async def connect(self, timeout: float) -> None:
        """Open the connection, or raise `CannotConnectError`."""

    def close(self) -> None:
        """Close the connection."""

    def blocked_until(self, request: ModbusRequest) -> float:
        """Return the loop time before which `request` must not be sent."""

    async def exchange(self, request: ModbusRequest, timeout: float) -> bytes:
        """Send `request`, and return the PDU of its reply."""


class DirectChannel(ABC):
    """A channel on a socket or serial port that this integration opens itself."""

    def __init__(self, endpoint: Endpoint, port: type[Port], framing: Framing) -> None:
        """Prepare the channel without connecting."""
        self.disconnects = 0
        self._endpoint = endpoint
        self._port_type = port
        self._framing = framing
        self._loop = asyncio.get_running_loop()
        self._port: Port | None = None
        self._activity = asyncio.Event()
        """Set when bytes arrive or the connection closes."""
        self._overdue = OverdueReplies()

    @property
    def connected(self) -> bool:
        """Whether the socket or port is open."""
        return self._port is not None

    async def connect(self, timeout: float) -> None:
        """Open the socket or port."""
        port = self._port_type(self._endpoint, self._on_data, self.close)
        await port.open(timeout)
        if not port.is_open:
            # A gateway that already has its one client hangs up at once.
            raise self._connection_lost()
        self._port = port

    def close(self) -> None:
        """Close the connection, and wake the exchange that is waiting on it."""
        if port := self._port:
            self._port = None
            self.disconnects += 1
            port.close()
            self._activity.set()

    def blocked_until(self, request: ModbusRequest) -> float:
        """Return the loop time before which `request` must not be sent."""
        return self._overdue.blocked_until(request)

    @abstractmethod
    async def exchange(self, request: ModbusRequest, timeout: float) -> bytes:
        """Send `request`, and return the PDU of its reply."""

    @abstractmethod
    def _on_data(self, data: bytes) -> None:
        """Take bytes that arrived, whether or not a request is waiting."""

    def _send(self, frame: bytes) -> None:
        if self._port:
            self._port.send(frame)
        # Sending may have closed the port.
        if self._port is None:
            raise self._connection_lost()

    def _connection_lost(self) -> CannotConnectError:
        return CannotConnectError("connection_lost", endpoint=self._endpoint)
