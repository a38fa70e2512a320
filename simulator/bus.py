"""Serve inverters on one connection: Modbus TCP, RTU over TCP, or serial."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
import time
from typing import cast, override

from .device import Device
from .framing import Frame, take_rtu, take_tcp
from .terminal import Terminal

CONNECTIONS = ("tcp", "rtu_over_tcp", "serial")
_BITS_PER_BYTE = 10
_LOG_LENGTH = 20_000

type Send = Callable[[bytes], None]
type Tamper = Callable[[Frame, Frame | None], Iterable[tuple[float, bytes]]]
"""Turns a request and its true reply into bytes to send, each after an extra delay."""


def _faithful(request: Frame, reply: Frame | None) -> Iterable[tuple[float, bytes]]:
    return [(0, reply.encode())] if reply else []


@dataclass(frozen=True, slots=True)
class Exchange:
    """What the wire saw, in monotonic time."""

    request: Frame
    asked: float
    answered: float | None


class Bus:
    """Some inverters on one line, behind a gateway or an adapter."""

    def __init__(
        self,
        devices: Iterable[Device],
        connection: str,
        *,
        host: str = "127.0.0.1",
        port: int = 0,
        path: Path | None = None,
        baudrate: int | None = None,
        turnaround: float = 0,
    ) -> None:
        """Prepare. With a baud rate, frames take as long as they would on the wire."""
        self.devices = list(devices)
        self.connection = connection
        self.host, self.port, self.path = host, port, path
        self.baudrate, self.turnaround = baudrate, turnaround
        self.tamper: Tamper = _faithful
        self.log = deque[Exchange](maxlen=_LOG_LENGTH)
        self.clients: list[asyncio.Transport] = []
        self.connections_made = 0
        self.one_client = False
        """It hangs up on a client while it has another."""
        self._server: asyncio.Server | None = None
        self._terminal: Terminal | None = None
        self._replies: set[asyncio.TimerHandle] = set()

    @property
    def address(self) -> dict[str, str | int]:
        """What a user would type to reach it."""
        if self.connection == "serial":
            return {"device": str(self.path)}
        return {"host": self.host, "port": self.port}

    async def start(self) -> None:
        """Start serving. After `stop`, it comes back at the same address."""
        if self.connection == "serial":
            if self.path is None:
                raise ValueError("a serial bus needs a path")
            received = bytearray()

            def on_data(data: bytes) -> None:
                self.receive(received, data, terminal.write)

            terminal = self._terminal = Terminal(self.path, on_data)
            return
        self._server = await asyncio.get_running_loop().create_server(
            lambda: _Client(self), self.host, self.port
        )
        self.port = self._server.sockets[0].getsockname()[1]

    async def stop(self) -> None:
        """Switch the gateway off, or unplug the adapter."""
        while self._replies:
            self._replies.pop().cancel()
        if terminal := self._terminal:
            self._terminal = None
            terminal.close()
        if server := self._server:
            self._server = None
            server.close()
            server.abort_clients()
            await server.wait_closed()

    def drop_clients(self) -> None:
        """Hang up on every client."""
        for client in self.clients:
            client.abort()

    def forget_clients(self) -> None:
        """Leave every socket half-open, as a gateway does when it restarts."""
        self.clients.clear()

    def receive(self, received: bytearray, data: bytes, send: Send) -> None:
        """Take bytes from a client, and answer each whole request."""
        received += data
        envelopes = {device.envelope for device in self.devices}
        tcp = self.connection == "tcp"
        while request := take_tcp(received) if tcp else take_rtu(received, envelopes):
            self._serve(request, send)

    def _serve(self, request: Frame, send: Send) -> None:
        asked, reply = time.monotonic(), self._reply_to(request)
        delay = self.turnaround
        if self.baudrate and reply:
            # Behind a gateway each frame is RTU: an address, the PDU and a CRC.
            overhead = 3 + len(b"".join(request.envelope))
            size = len(request.pdu) + len(reply.pdu) + 2 * overhead
            delay += size * _BITS_PER_BYTE / self.baudrate
        self.log.append(Exchange(request, asked, asked + delay if reply else None))
        for extra, data in self.tamper(request, reply):
            self._send_later(delay + extra, data, send)

    def _reply_to(self, request: Frame) -> Frame | None:
        for device in self.devices:
            if (device.unit_id, device.envelope) == (request.unit_id, request.envelope):
                pdu = device.answer(request.pdu)
                return replace(request, pdu=pdu) if pdu else None
        return None

    def _send_later(self, delay: float, data: bytes, send: Send) -> None:
        if not delay:
            send(data)
            return

        def deliver() -> None:
            self._replies.discard(handle)
            send(data)

        handle = asyncio.get_running_loop().call_later(delay, deliver)
        self._replies.add(handle)


class _Client(asyncio.Protocol):
    def __init__(self, bus: Bus) -> None:
        self._bus = bus
        self._received = bytearray()

    @override
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._bus.connections_made += 1
        if self._bus.one_client and self._bus.clients:
            self._transport.abort()
        else:
            self._bus.clients.append(self._transport)

    @override
    def connection_lost(self, exc: Exception | None) -> None:
        if self._transport in self._bus.clients:
            self._bus.clients.remove(self._transport)

    @override
    def data_received(self, data: bytes) -> None:
        if self._transport in self._bus.clients:
            self._bus.receive(self._received, data, self._send)

    def _send(self, data: bytes) -> None:
        # A gateway hands a late reply to whoever is connected by then.
        clients = self._bus.clients
        if self._transport in clients:
            self._transport.write(data)
        elif clients:
            clients[-1].write(data)
