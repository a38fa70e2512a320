"""The queue for one bus."""

import asyncio
from collections import deque
from enum import Enum, auto

# Two other units' live reads can go first. The limit keeps slow reads from starving.
_MOST_OVERTAKINGS = 4


class Priority(Enum):
    """Who goes first."""

    URGENT = auto()
    """A user or a battery command is waiting for it."""
    NORMAL = auto()
    LOW = auto()
    """It may be overtaken a few times."""


class BusLock:
    """A lock that is handed over by priority, after the request gap.

    The next holder is chosen at the end of the gap, not at its start, so a write
    that arrives in between still goes ahead of the waiting reads.
    """

    def __init__(self) -> None:
        """Start free."""
        self._loop = asyncio.get_running_loop()
        self._queues = {
            priority: deque[asyncio.Future[None]]() for priority in Priority
        }
        self._overtakings = 0
        self._held = False
        self._gap_ends = 0.0
        self._timer: asyncio.TimerHandle | None = None

    async def acquire(self, priority: Priority) -> None:
        """Wait for the bus."""
        waiter = self._loop.create_future()
        self._queues[priority].append(waiter)
        self._hand_over()
        try:
            await waiter
        except asyncio.CancelledError:
            if waiter.cancelled():
                self._hand_over()
            else:
                self.release(self._gap_ends)
            raise

    def release(self, gap_ends: float) -> None:
        """Free the bus from loop time `gap_ends` on."""
        self._held = False
        self._gap_ends = gap_ends
        self._hand_over()

    def _hand_over(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
        for queue in self._queues.values():
            while queue and queue[0].cancelled():
                queue.popleft()
        if self._held or not any(self._queues.values()):
            return
        if self._loop.time() < self._gap_ends:
            self._timer = self._loop.call_at(self._gap_ends, self._hand_over)
            return
        self._held = True
        self._next().set_result(None)

    def _next(self) -> asyncio.Future[None]:
        urgent, normal, low = self._queues.values()
        if urgent:
            return urgent.popleft()
        if normal and (not low or self._overtakings < _MOST_OVERTAKINGS):
            self._overtakings = self._overtakings + 1 if low else 0
            return normal.popleft()
        self._overtakings = 0
        return low.popleft()
