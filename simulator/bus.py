"""Serve inverters on one connection: Modbus TCP, RTU over TCP, serial or a stick."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
import time
from typing import cast, override

from .device import Device
from .framing import Frame, take_rtu, take_tcp
from .stick import (
    INVERTER_SILENT,
    INVERTER_TIMEOUT,
    Stick,
    StickFrame,
    plain_stick_reply,
)
from .terminal import Terminal

CONNECTIONS = ("tcp", "rtu_over_tcp", "serial", "solarman")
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
        self.host = host
        self.port = port
        self.path = path
        self.baudrate = baudrate
        self.turnaround = turnaround
        self.tamper: Tamper = _faithful
        self.log = deque[Exchange](maxlen=_LOG_LENGTH)
        self.clients: list[asyncio.Transport] = []
        self.connections_made = 0
        self.one_client = False
        """It hangs up on a client while it has another."""
        self.stick = Stick()
        """It carries the requests of a `solarman` connection."""
        self.plain_stick = False
        """On `tcp`, it answers a Solarman request as Solis's DLS-L does."""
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
        if self.plain_stick and (reply := plain_stick_reply(data)):
            send(reply)
            return
        received += data
        if self.connection == "solarman":
            while wrapped := self.stick.take_request(received):
                self._serve_through_stick(wrapped, send)
            return
        envelopes = {device.envelope for device in self.devices}
        tcp = self.connection == "tcp"
        while request := take_tcp(received) if tcp else take_rtu(received, envelopes):
            self._serve(request, send)

    def _serve_through_stick(self, request: StickFrame, send: Send) -> None:
        stick = self.stick
        if left := stick.upload_left:
            if not stick.drops_during_upload:
                self._later(left, lambda: self._pass_on(request, send))
        else:
            self._pass_on(request, send)

    def _pass_on(self, request: StickFrame, send: Send) -> None:
        if request.stick_serial != self.stick.serial:
            send(self.stick.wrong_serial(request))
        elif not self._serve(request, send):
            silent = request.reply_with(INVERTER_SILENT)
            self._send_later(INVERTER_TIMEOUT, silent, send)

    def _serve(self, request: Frame, send: Send) -> bool:
        """Pass a request to the inverters, and return whether one answered."""
        asked = time.monotonic()
        reply = self._reply_to(request)
        delay = self.turnaround
        if self.baudrate and reply:
            # Behind a gateway each frame is RTU: an address, the PDU and a CRC.
            overhead = 3 + len(b"".join(request.envelope))
            size = len(request.pdu) + len(reply.pdu) + 2 * overhead
            delay += size * _BITS_PER_BYTE / self.baudrate
        self.log.append(Exchange(request, asked, asked + delay if reply else None))
        for extra, data in self.tamper(request, reply):
            self._send_later(delay + extra, data, send)
        return reply is not None

    def _reply_to(self, request: Frame) -> Frame | None:
        for device in self.devices:
            if (device.unit_id, device.envelope) == (request.unit_id, request.envelope):
                pdu = device.answer(request.pdu)
                return replace(request, pdu=pdu) if pdu else None
        return None

    def _send_later(self, delay: float, data: bytes, send: Send) -> None:
        if delay:
            self._later(delay, lambda: send(data))
        else:
            send(data)

    def _later(self, delay: float, action: Callable[[], None]) -> None:
        def run() -> None:
            self._replies.discard(handle)
            action()

        handle = asyncio.get_running_loop().call_later(delay, run)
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
