"""Decide which block to read next, and learn what the device refuses."""

from collections.abc import Callable, Iterable, Mapping
import time

from .errors import BadReplyError, LinkError, RefusedError
from .link import Unit
from .memory import Memory
from .planning import Block, plan_blocks, register_of
from .points import Point, Tier
from .presence import Presence
from .readings import Readings

# The slow period leaves room to wait behind live reads and still be within a minute.
_PERIODS = {Tier.SLOW: 45.0, Tier.SETTING: 180.0}
_RETRY_FAILED_BLOCK = 10.0
_RETRY_HOLES = 3600.0
_SHORTEST_ZERO_BLOCK = 4
_EARLY = 0.05


class Poller:
    """Reads the live blocks on time, and fits the others in between."""

    def __init__(
        self,
        unit: Unit,
        presence: Presence,
        readings: Readings,
        points: Mapping[str, Point],
        memory: Memory,
        interval: float,
    ) -> None:
        """Prepare to read the live values every `interval` seconds."""
        self.blocks: list[Block] = []
        self.live_read_at = float("-inf")
        self._unit = unit
        self._presence = presence
        self._readings = readings
        self._points = points
        self._memory = memory
        self._interval = interval
        self._wanted: list[Point] = []
        self._live_due = 0.0
        self._holes_due = time.monotonic() + _RETRY_HOLES
        self._needs_plan = True
        self._read_all = True

    @property
    def next_due(self) -> float:
        """The monotonic time at which there is something to read."""
        return min([self._live_due, *(block.due for block in self._slower())])

    def want(self, keys: Iterable[str]) -> None:
        """Read only these points and their inputs from now on."""
        self._wanted = self._readings.want(keys)
        self._needs_plan = True

    def start_over(self) -> None:
        """Read everything in the next poll."""
        self._read_all = True

    def hurry_live(self) -> None:
        """Make the live blocks due."""
        self._live_due = time.monotonic()

    def hurry_settings(self) -> None:
        """Make the blocks that hold a setting due."""
        now = time.monotonic()
        for block in self.blocks:
            if any(point.tier is Tier.SETTING for point in block.points):
                block.due = min(block.due, now)

    async def poll(self, publish: Callable[[set[str]], None]) -> None:
        """Read what is due. A `LinkError` means that the device is gone."""
        if self._needs_plan:
            self._plan()
        await self._presence.confirm(self._unit)
        now = time.monotonic()
        if self._read_all or now >= self._live_due - _EARLY:
            await self._read_live(now)
            self.live_read_at = now
            publish(self._readings.settle(live=True))
        if self._read_all:
            await self._read_everything_slower()
        else:
            await self._read_due_slower()
        if time.monotonic() >= self._holes_due:
            await self._retry_holes()
        publish(self._readings.settle())

    async def read_now(self, points: Iterable[Point]) -> None:
        """Read points once, outside the plan. What is refused is passed over."""
        for block in self._blocks_for(points):
            await self._read_with_retry(block)

    def _slower(self) -> list[Block]:
        return [block for block in self.blocks if block.tier is not Tier.LIVE]

    def _blocks_for(self, points: Iterable[Point]) -> list[Block]:
        return plan_blocks(
            points,
            self._unit.manners,
            self._known(self._memory.holes),
            self._known(self._memory.cuts),
        )

    def _known(self, keys: Iterable[str]) -> list[Point]:
        points = (self._points.get(key) for key in keys)
        return [point for point in points if point and point.register]

    def _plan(self) -> None:
        due = {key: block.due for block in self.blocks for key in block.keys}
        self.blocks = self._blocks_for(self._wanted)
        for block in self.blocks:
            block.due = min(due.get(key, 0.0) for key in block.keys)
        self._needs_plan = False

    async def _read_live(self, now: float) -> None:
        # Keep the beat when a cycle runs a little late, but never build up a backlog.
        late = now - self._live_due
        self._live_due = (
            self._live_due if late < self._interval else now
        ) + self._interval
        live = [block for block in self.blocks if block.tier is Tier.LIVE]
        for block in live:
            await self._read_with_retry(block)
        keys = {key for block in live for key in block.keys}
        if keys and keys <= self._memory.holes:
            # No inverter lacks all of them. This one is starting up, or confused.
            self._memory.holes.clear()
            self._memory.cuts.clear()
            raise BadReplyError("bad_reply")

    async def _read_everything_slower(self) -> None:
        blocks = self._slower()
        for block in blocks:
            await self._read_slower(block)
        # Stagger the blocks, so that they do not all fall due in the same cycle.
        now = time.monotonic()
        for index, block in enumerate(blocks):
            share = 1 - index / len(blocks) / 2
            block.due = min(block.due, now + _PERIODS[block.tier] * share)
        self._read_all = False

    async def _read_due_slower(self) -> None:
        """Read one due block in any case, and more while the live ones can wait."""
        now = time.monotonic()
        due = [block for block in self._slower() if block.due <= now + _EARLY]
        for index, block in enumerate(sorted(due, key=lambda block: block.due)):
            started = time.monotonic()
            if index and started + (started - now) / index > self._live_due:
                return
            await self._read_slower(block)

    async def _read_slower(self, block: Block) -> None:
        period = _PERIODS[block.tier]
        block.due = time.monotonic() + period
        await self._read_with_retry(block)
        if block.failures:
            retry = min(_RETRY_FAILED_BLOCK * block.failures, period)
            block.due = time.monotonic() + retry

    async def _read_with_retry(self, block: Block) -> None:
        """Read a block. If only this block fails, only its points are lost."""
        for _ in range(1 if block.failures else 2):
            try:
                await self._read(block)
            except LinkError:
                # This raises in turn if the whole device is gone.
                self._presence.doubt()
                await self._presence.confirm(self._unit)
            else:
                block.failures = 0
                return
        block.failures += 1
        self._readings.forget(block.keys)

    async def _read(self, block: Block) -> bool:
        """Read a block, in parts if need be. Return whether none was refused."""
        if not self._unit.can_read_now(block.table, block.span):
            # A reply of this length is overdue. Other lengths cannot be mistaken.
            if not (halves := block.halves()):
                raise BadReplyError("bad_reply")
            block.words = []
            return all([await self._read(half) for half in halves])
        try:
            words = await self._presence.read(self._unit, block.table, block.span)
            if (
                len(words) >= _SHORTEST_ZERO_BLOCK
                and any(block.words)
                and not any(words)
            ):
                words = await self._presence.read(self._unit, block.table, block.span)
        except RefusedError:
            await self._find_hole(block)
            return False
        if not any(words) and self._cannot_be_zero(block):
            block.words = []
            self._readings.distrust(block.keys)
        else:
            same, block.words = words == block.words, words
            self._readings.absorb(block.points, block.span.start, words, same=same)
        return True

    def _cannot_be_zero(self, block: Block) -> bool:
        return any(
            point.never_zero and block.covers(point) for point in self._points.values()
        )

    async def _find_hole(self, block: Block) -> None:
        self._needs_plan = True
        block.words = []
        if not (halves := block.halves()):
            self._memory.holes.update(block.keys)
            self._readings.forget(block.keys)
        elif all([await self._read(half) for half in halves]):
            # Each half is fine: the hole lies between them, or the block is too long.
            self._memory.cuts.add(halves[1].keys[0])

    async def _retry_holes(self) -> None:
        """Try one address of each run of holes: firmware updates fill them."""
        self._holes_due = time.monotonic() + _RETRY_HOLES
        holes = [point for point in self._wanted if point.key in self._memory.holes]
        for block in plan_blocks(holes, self._unit.manners):
            register = register_of(block.points[0])
            try:
                await self._presence.read(self._unit, register.table, register.span)
            except RefusedError:
                continue
            self._memory.holes.difference_update(block.keys)
            self._needs_plan = True
