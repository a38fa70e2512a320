"""One connection and one queue per endpoint, shared by everything that uses it."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
import os
from typing import Protocol

from ..errors import CannotConnectError, InvalidRequestError
from .bus_lock import BusLock, Priority
from .endpoint import Connection, Endpoint
from .profile import LinkProfile
from .request import Request, UnsureReplyError
from .wire import Wire

_FIRST_RETRY = 1.0
_LAST_RETRY = 15.0
_OVERDUE_CHECK = 0.25


class Channel(Protocol):
    """Carries one exchange at a time."""

    disconnects: int

    @property
    def connected(self) -> bool:
        """Whether an exchange can start without `connect`."""

    async def connect(self, patience: float) -> None:
        """Open the connection, or raise `CannotConnectError`."""

    def close(self) -> None:
        """Close the connection."""

    def blocked_until(self, request: Request) -> float:
        """Return the loop time before which `request` must not be sent."""

    async def exchange(self, request: Request, patience: float) -> bytes:
        """Send `request`, and return the PDU of its reply."""


class Bus:
    """Paces the requests of every unit on one channel."""

    def __init__(self, endpoint: Endpoint, channel: Channel) -> None:
        """Prepare the bus. It connects with the first request."""
        self.endpoint = endpoint
        self.channel = channel
        self.users = 0
        self._loop = asyncio.get_running_loop()
        self._lock = BusLock()
        self._closed = False
        # The bus before this one, of a config flow or a reload, may just have spoken.
        self._last_exchange = self._last_write = self._loop.time()
        self._rest_ends = 0.0
        self._failure: CannotConnectError | None = None
        self._retry_delay = 0.0
        self._retry_at = 0.0

    @asynccontextmanager
    async def turn(self, priority: Priority) -> AsyncIterator[None]:
        """Hold the bus."""
        await self._lock.acquire(priority)
        if priority is Priority.URGENT:
            # Someone is waiting for this one: it is worth an attempt to connect.
            self._retry_at = 0.0
        try:
            yield
        finally:
            self._lock.release(self._rest_ends)

    async def exchange(self, request: Request, profile: LinkProfile) -> bytes:
        """Send `request` when the line has rested. The caller holds the turn."""
        try:
            return await self._exchange(request, profile)
        except UnsureReplyError:
            if request.is_write:
                raise
            return await self._exchange(request, profile)

    async def wait_out_overdue(self, request: Request) -> None:
        """Wait until no late reply could pass for the reply to `request`."""
        while (delay := self.channel.blocked_until(request) - self._loop.time()) > 0:
            if self._closed:
                return
            # The wait is over as soon as that reply has come.
            await asyncio.sleep(min(delay, _OVERDUE_CHECK))

    def close(self) -> None:
        """Close the channel for good."""
        self._closed = True
        self.channel.close()

    async def _exchange(self, request: Request, profile: LinkProfile) -> bytes:
        await self.wait_out_overdue(request)
        rested = max(
            self._rest_ends,
            self._last_exchange + profile.request_gap,
            self._last_write + profile.write_gap if request.is_write else 0.0,
        )
        if (delay := rested - self._loop.time()) > 0:
            await asyncio.sleep(delay)
        if not self.channel.connected:
            await self._connect(profile.timeout)
        try:
            return await self.channel.exchange(request, profile.timeout)
        finally:
            self._last_exchange = self._loop.time()
            self._rest_ends = self._last_exchange + profile.request_gap
            if request.is_write:
                self._last_write = self._last_exchange

    async def _connect(self, patience: float) -> None:
        if self._failure and self._loop.time() < self._retry_at:
            raise CannotConnectError(self._failure.key, **self._failure.placeholders)
        try:
            if not self._closed:
                await self.channel.connect(patience)
        except CannotConnectError as error:
            self._failure = error
            self._retry_delay = min(2 * self._retry_delay or _FIRST_RETRY, _LAST_RETRY)
            self._retry_at = self._loop.time() + self._retry_delay
            raise
        self._failure, self._retry_delay = None, 0.0
        if self._closed:
            self.channel.close()
            raise CannotConnectError("connection_lost", endpoint=self.endpoint)


async def place_of(endpoint: Endpoint) -> str:
    """Return one name for all the spellings of an endpoint."""
    if endpoint.connection is not Connection.SERIAL:
        return str(endpoint).lower()
    return await asyncio.to_thread(os.path.realpath, endpoint.location)


class BusPool:
    """Hands out the one bus for each endpoint, and closes it behind its last user."""

    def __init__(self) -> None:
        """Start with no bus."""
        self._buses: list[Bus] = []
        self._lock = asyncio.Lock()

    async def acquire(
        self, endpoint: Endpoint, channel: Callable[[Endpoint], Channel] = Wire
    ) -> Bus:
        """Return the bus for `endpoint`. Pair each call with `release`."""
        async with self._lock:
            bus = await self._find(endpoint)
            if bus is None or not bus.users:
                bus = Bus(endpoint, channel(endpoint))
                self._buses.append(bus)
            elif bus.endpoint.settings != endpoint.settings:
                raise InvalidRequestError(
                    "line_settings_clash", settings=bus.endpoint.settings
                )
            bus.users += 1
            return bus

    def release(self, bus: Bus) -> None:
        """Give up one hold on `bus`."""
        bus.users -= 1
        if not bus.users:
            self._buses.remove(bus)
            bus.close()

    async def _find(self, endpoint: Endpoint) -> Bus | None:
        # Looked up each time: a stable serial path points elsewhere after a replug.
        place = await place_of(endpoint)
        for bus in list(self._buses):
            if await place_of(bus.endpoint) == place:
                return bus
        return None
