"""One device on a bus."""

import asyncio
from collections import deque
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from dataclasses import dataclass, field, replace
from itertools import batched
from typing import Self

from ..errors import (
    BadReplyError,
    BusyError,
    CannotConnectError,
    LinkError,
    NoReplyError,
    RefusedError,
)
from .bus import Bus
from .bus_lock import Priority
from .profile import LinkProfile
from .request import ModbusRequest, Table, read_request, registers_in, write_request

RECENT_REQUESTS = 200


@dataclass(slots=True)
class LinkStatistics:
    """How the requests to one unit went."""

    requests: int = 0
    timeouts: int = 0
    bad_replies: int = 0
    busy: int = 0
    refusals: int = 0
    connection_errors: int = 0
    recent: deque[bool] = field(default_factory=lambda: deque(maxlen=RECENT_REQUESTS))
    """Whether each recent request was answered. An outage counts as one failure."""

    def record(self, error: Exception | None) -> None:
        """Count one request."""
        self.requests += 1
        self.timeouts += isinstance(error, NoReplyError)
        self.bad_replies += isinstance(error, BadReplyError)
        self.busy += isinstance(error, BusyError)
        self.refusals += isinstance(error, RefusedError)
        self.connection_errors += isinstance(error, CannotConnectError)
        answered = not isinstance(error, LinkError)
        if answered or not self.recent or self.recent[-1]:
            self.recent.append(answered)


@dataclass(frozen=True, slots=True)
class Unit:
    """Reads and writes one unit's registers, by its make's link profile."""

    bus: Bus
    unit_id: int
    profile: LinkProfile
    statistics: LinkStatistics = field(default_factory=LinkStatistics)
    seen: dict[Table, dict[int, int]] = field(
        default_factory=lambda: {table: {} for table in Table}
    )
    """The last value read from each register."""
    refused: set[tuple[Table, range]] = field(default_factory=set)
    """The reads that were refused the last time."""
    holds_bus: bool = False
    priority: Priority = Priority.NORMAL

    @property
    def interruptions(self) -> int:
        """Rises whenever the device at this address could have been swapped."""
        statistics = self.statistics
        failures = statistics.timeouts + statistics.bad_replies + statistics.busy
        return self.bus.channel.disconnects + failures

    def low_priority(self) -> Self:
        """Return this unit with reads that let other units' live values go first."""
        return replace(self, priority=Priority.LOW)

    @asynccontextmanager
    async def exclusive(self) -> AsyncIterator[Self]:
        """Take the bus ahead of waiting reads, for a run of requests."""
        if self.holds_bus:
            yield self
            return
        async with self.bus.hold(Priority.URGENT):
            yield replace(self, holds_bus=True)

    async def read(
        self, table: Table, address: int, count: int = 1, *, timeless: bool = False
    ) -> list[int]:
        """Read registers, in as many requests as the make's block size needs.

        `timeless` marks registers that never change, such as a serial number. Such
        a read may be repeated at once after a timeout.
        """
        words: list[int] = []
        wanted = range(address, address + count)
        for offset in range(0, count, self.profile.max_block):
            span = wanted[offset : offset + self.profile.max_block]
            request = read_request(
                self.unit_id, self.profile.envelope, table, span, timeless=timeless
            )
            try:
                words += registers_in(await self._exchange(request))
            except RefusedError:
                self.refused.add((table, span))
                raise
            self.refused.discard((table, span))
        self.seen[table].update(zip(wanted, words, strict=True))
        return words

    async def read_optional(
        self, table: Table, address: int, count: int = 1
    ) -> list[int] | None:
        """Read registers that not every firmware has. An absent one gives None."""
        try:
            return await self.read(table, address, count)
        except RefusedError:
            return None

    def can_read_now(self, table: Table, span: range) -> bool:
        """Tell whether a read can go without waiting out an overdue reply."""
        request = read_request(self.unit_id, self.profile.envelope, table, span)
        now = asyncio.get_running_loop().time()
        return self.bus.channel.blocked_until(request) <= now

    async def write(self, address: int, words: Sequence[int]) -> None:
        """Write holding registers with the make's function. Never repeats itself."""
        profile = self.profile
        size = profile.max_block if profile.block_writes else 1
        async with self.exclusive() as unit:
            for index, part in enumerate(batched(words, size, strict=False)):
                await unit._exchange(
                    write_request(
                        self.unit_id,
                        profile.envelope,
                        address + index * size,
                        part,
                        single=profile.single_writes and len(part) == 1,
                    )
                )

    async def send_echoed(self, pdu: bytes) -> None:
        """Send a make's own write function, whose reply repeats the request."""
        envelope = self.profile.envelope
        request = ModbusRequest(
            self.unit_id, pdu, pdu, len(pdu), envelope, is_write=True
        )
        async with self.exclusive() as unit:
            await unit._exchange(request)

    async def _exchange(self, request: ModbusRequest) -> bytes:
        try:
            if self.holds_bus:
                reply = await self.bus.exchange(request, self.profile)
            else:
                # Wait out an overdue reply without keeping other units off the bus.
                await self.bus.wait_out_overdue(request)
                async with self.bus.hold(self.priority):
                    reply = await self.bus.exchange(request, self.profile)
        except (LinkError, RefusedError) as error:
            self.statistics.record(error)
            raise
        self.statistics.record(None)
        return reply
