"""The queue for one bus."""

import asyncio
from collections import deque
from enum import Enum, auto

# Enough for two neighbours' live values. On a full bus, slow ones still get a turn.
_MOST_OVERTAKINGS = 4


class Priority(Enum):
    """Who goes first."""

    URGENT = auto()
    """Someone is waiting for it."""
    ORDINARY = auto()
    PATIENT = auto()
    """It may be overtaken a few times."""


class BusLock:
    """A lock that is handed over by priority, once the line has rested.

    The next holder is chosen at the end of the rest, not at its start, so a write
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
        self._rest_ends = 0.0
        self._timer: asyncio.TimerHandle | None = None

    async def acquire(self, priority: Priority) -> None:
        """Wait for the bus."""
        turn = self._loop.create_future()
        self._queues[priority].append(turn)
        self._hand_over()
        try:
            await turn
        except asyncio.CancelledError:
            if turn.cancelled():
                self._hand_over()
            else:
                self.release(self._rest_ends)
            raise

    def release(self, rest_ends: float) -> None:
        """Free the bus from loop time `rest_ends` on."""
        self._held = False
        self._rest_ends = rest_ends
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
        if self._loop.time() < self._rest_ends:
            self._timer = self._loop.call_at(self._rest_ends, self._hand_over)
            return
        self._held = True
        self._next().set_result(None)

    def _next(self) -> asyncio.Future[None]:
        urgent, ordinary, patient = self._queues.values()
        if urgent:
            return urgent.popleft()
        if ordinary and (not patient or self._overtakings < _MOST_OVERTAKINGS):
            self._overtakings = self._overtakings + 1 if patient else 0
            return ordinary.popleft()
        self._overtakings = 0
        return patient.popleft()
