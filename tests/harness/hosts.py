"""A loopback address of a test's own, on which it holds every port that is searched."""

from contextlib import ExitStack
from itertools import count
import os
import socket
import time

import pytest_socket

from simulator.bus import Bus

PORTS = (502, 8899)
_addresses = count(1)
_allowed = ["127.0.0.1"]


def own_address():
    """Return a loopback address that no other test process uses."""
    pid, number = os.getpid(), next(_addresses)
    address = f"127.{1 + pid // 256 % 254}.{pid % 256}.{1 + number % 254}"
    _allowed.append(address)
    pytest_socket.socket_allow_hosts(_allowed, allow_unix_socket=True)
    return address


class RecordingBus(Bus):
    """A bus that notes what arrives, in any framing, in its host's `received`."""

    def __init__(self, owner, *arguments, **keywords):
        super().__init__(*arguments, host=owner.address, **keywords)
        self._owner = owner

    def receive(self, received, data, send):
        self._owner.received.append((time.monotonic(), self.port, data))
        self._owner.most_clients = max(self._owner.most_clients, self._owner.clients)
        super().receive(received, data, send)


class Host:
    """Its ports refuse connections until something is served on them.

    `ports` maps 502 and 8899 to themselves. Where the system denies one, as it denies
    502 to a user who is not root, a free port stands in for it.
    """

    def __init__(self, ports=PORTS):
        self.address = own_address()
        self.received, self.buses, self.most_clients = [], [], 0
        self._held, self._stack = {}, ExitStack()
        self.ports = {port: self._hold(port) for port in ports}

    @property
    def clients(self):
        return sum(len(bus.clients) for bus in self.buses)

    def _hold(self, port):
        # A socket that is bound and does not listen keeps others off the port.
        held = self._held[port] = self._stack.enter_context(socket.socket())
        held.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            held.bind((self.address, port))
        except OSError:
            held.bind((self.address, 0))
        return held.getsockname()[1]

    async def serve(self, port, connection, *devices, **timing):
        bus = RecordingBus(self, devices, connection, port=self.ports[port], **timing)
        self.buses.append(bus)
        await bus.start()
        return bus

    def drop_packets(self, port):
        """Leave new connections unanswered, as a firewall does, by a full backlog."""
        self._held[port].listen(0)
        self._stack.enter_context(
            socket.create_connection(self._held[port].getsockname())
        )

    async def close(self):
        for bus in self.buses:
            await bus.stop()
        self._stack.close()
