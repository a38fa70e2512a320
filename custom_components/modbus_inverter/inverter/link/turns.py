"""The queue for one bus."""

import asyncio
from collections import deque


class Turns:
    """A lock that is handed over once the line has rested, urgent callers first.

    The next holder is chosen at the end of the rest, not at its start, so a write
    that arrives in between still goes ahead of the waiting reads.
    """

    def __init__(self) -> None:
        """Start free."""
        self._loop = asyncio.get_running_loop()
        self._urgent: deque[asyncio.Future[None]] = deque()
        self._ordinary: deque[asyncio.Future[None]] = deque()
        self._held = False
        self._rest_ends = 0.0
        self._timer: asyncio.TimerHandle | None = None

    async def acquire(self, *, urgent: bool) -> None:
        """Wait for the bus."""
        turn = self._loop.create_future()
        (self._urgent if urgent else self._ordinary).append(turn)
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
        for queue in (self._urgent, self._ordinary):
            while queue and queue[0].cancelled():
                queue.popleft()
        queue = self._urgent or self._ordinary
        if self._held or not queue:
            return
        if self._loop.time() < self._rest_ends:
            self._timer = self._loop.call_at(self._rest_ends, self._hand_over)
            return
        self._held = True
        queue.popleft().set_result(None)
