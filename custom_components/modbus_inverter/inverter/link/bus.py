"""One connection and one queue per endpoint, shared by everything that uses it."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
import os

from ..errors import CannotConnectError, EmptyReplyError, InvalidRequestError
from .bus_lock import BusLock, Priority
from .channel import Channel
from .connection_types import direct_channel
from .endpoint import Endpoint
from .profile import LinkProfile
from .request import AmbiguousReplyError, ModbusRequest

_FIRST_RETRY = 1.0
_LAST_RETRY = 15.0
_OVERDUE_CHECK = 0.25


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
        # Keep the gap after the last request of a config flow, or before a reload.
        self._last_exchange = self._last_write = self._loop.time()
        self._gap_ends = 0.0
        self._failure: CannotConnectError | None = None
        self._retry_delay = 0.0
        self._retry_at = 0.0

    @asynccontextmanager
    async def hold(self, priority: Priority) -> AsyncIterator[None]:
        """Hold the bus."""
        await self._lock.acquire(priority)
        if priority is Priority.URGENT:
            # A user is waiting, so try to connect now and skip the back-off.
            self._retry_at = 0.0
        try:
            yield
        finally:
            self._lock.release(self._gap_ends)

    async def exchange(self, request: ModbusRequest, profile: LinkProfile) -> bytes:
        """Send `request` after the request gap. The caller holds the bus."""
        try:
            return await self._exchange(request, profile)
        except AmbiguousReplyError, EmptyReplyError:
            # A faulty gateway can empty one reply, so only a second one counts.
            if request.is_write:
                raise
            return await self._exchange(request, profile)

    async def wait_out_overdue(self, request: ModbusRequest) -> None:
        """Wait until no late reply could pass for the reply to `request`."""
        while (delay := self.channel.blocked_until(request) - self._loop.time()) > 0:
            if self._closed:
                return
            # The wait is over as soon as that reply has come.
            await asyncio.sleep(min(delay, _OVERDUE_CHECK))

    def close(self) -> None:
        """Close the channel, and never reconnect."""
        self._closed = True
        self.channel.close()

    async def _exchange(self, request: ModbusRequest, profile: LinkProfile) -> bytes:
        await self.wait_out_overdue(request)
        ready_at = max(
            self._gap_ends,
            self._last_exchange + profile.request_gap,
            self._last_write + profile.write_gap if request.is_write else 0.0,
        )
        if (delay := ready_at - self._loop.time()) > 0:
            await asyncio.sleep(delay)
        if not self.channel.connected:
            await self._connect(profile.timeout)
        try:
            return await self.channel.exchange(request, profile.timeout)
        finally:
            self._last_exchange = self._loop.time()
            self._gap_ends = self._last_exchange + profile.request_gap
            if request.is_write:
                self._last_write = self._last_exchange

    async def _connect(self, timeout: float) -> None:
        if self._failure and self._loop.time() < self._retry_at:
            raise CannotConnectError(self._failure.key, **self._failure.placeholders)
        try:
            if not self._closed:
                await self.channel.connect(timeout)
        except CannotConnectError as error:
            self._failure = error
            self._retry_delay = min(2 * self._retry_delay or _FIRST_RETRY, _LAST_RETRY)
            self._retry_at = self._loop.time() + self._retry_delay
            raise
        self._failure = None
        self._retry_delay = 0.0
        if self._closed:
            self.channel.close()
            raise CannotConnectError("connection_lost", endpoint=self.endpoint)


async def canonical_address(endpoint: Endpoint) -> str:
    """Return one name for all the spellings of an endpoint."""
    if endpoint.line is None:
        return str(endpoint).lower()
    return await asyncio.to_thread(os.path.realpath, endpoint.location)


class BusPool:
    """Hands out the one bus for each endpoint, and closes it after its last user."""

    def __init__(self) -> None:
        """Start with no bus."""
        self._buses: list[Bus] = []
        self._lock = asyncio.Lock()

    async def acquire(
        self,
        endpoint: Endpoint,
        channel: Callable[[Endpoint], Channel] = direct_channel,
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
        address = await canonical_address(endpoint)
        for bus in list(self._buses):
            if await canonical_address(bus.endpoint) == address:
                return bus
        return None
