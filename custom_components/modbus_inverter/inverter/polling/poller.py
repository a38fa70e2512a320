"""Decide which block to read next."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
import time

from ..errors import BadReplyError, LinkError, RefusedError
from ..identity_check import IdentityCheck
from ..link import Unit
from ..memory import Memory
from ..model.points import Point, Tier
from .block_reader import BlockReader
from .read_plan import Block, plan_blocks
from .readings import Readings
from .sums import any_jumped, split_sums

# The slow period leaves room to wait behind live reads and still be within a minute.
_PERIODS = {Tier.SLOW: 45.0, Tier.SETTING: 180.0}
_RETRY_FAILED_BLOCK = 10.0
_RETRY_HOLES = 3600.0
# Firmware that is starting up may refuse what it serves a moment later.
_RETRY_NEW_HOLES = 60.0
_EARLY = 0.05


class Poller:
    """Reads the live blocks on time, and fits the others in between."""

    def __init__(
        self,
        unit: Unit,
        identity_check: IdentityCheck,
        readings: Readings,
        points: Mapping[str, Point],
        memory: Memory,
        interval: float,
    ) -> None:
        """Prepare to read the live values every `interval` seconds."""
        self.blocks: list[Block] = []
        self.live_read_at = float("-inf")
        self._unit = unit
        self._identity_check = identity_check
        self._readings = readings
        self._points = points
        self._memory = memory
        self._interval = interval
        self._reader = BlockReader(
            unit, identity_check, readings, points, memory, self._note_refusal
        )
        self._wanted: list[Point] = []
        self._sums: list[str] = []
        self._live_due = 0.0
        self._slower_took: float | None = None
        """How long the last slower block of this cycle took."""
        self._holes_due = time.monotonic() + _RETRY_HOLES
        self._needs_plan = True
        self._read_all = True

    @property
    def next_due(self) -> float:
        """The monotonic time at which there is something to read."""
        slower = self._slower() if self._has_time() else []
        return min([self._live_due, *(block.due for block in slower)])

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
        await self._identity_check.confirm(self._unit)
        now = time.monotonic()
        if self._read_all or now >= self._live_due - _EARLY:
            await self._read_live(now)
            changed = await self._confirm_sums()
            self.live_read_at = now
            publish(changed | await self._settle(live=True))
        for block in self._all_slower() if self._read_all else self._due_slower():
            await self._read_slower(block)
            publish(await self._settle())
        if time.monotonic() >= self._holes_due:
            await self._retry_holes()

    async def _settle(self, *, live: bool = False) -> set[str]:
        changed = self._readings.settle(live=live)
        if self._readings.counter_jumped:
            # It may be another inverter's.
            self._readings.counter_jumped = False
            self._identity_check.doubt()
            await self._identity_check.confirm(self._unit)
        return changed

    async def _confirm_sums(self) -> set[str]:
        """Read the live blocks again if a sum of them jumps. Return what changed."""
        if not self._sums:
            return set()
        values = self._readings.values
        before = {key: values.get(key) for key in self._sums}
        changed = self._readings.settle()
        if any_jumped(before, values):
            for block in self._live():
                await self._reader.read(block)
        return changed

    def _live(self) -> list[Block]:
        return [block for block in self.blocks if block.tier is Tier.LIVE]

    def _slower(self) -> list[Block]:
        return [block for block in self.blocks if block.tier is not Tier.LIVE]

    def _known(self, keys: Iterable[str]) -> list[Point]:
        points = (self._points.get(key) for key in keys)
        return [point for point in points if point and point.register]

    def _plan(self) -> None:
        due = {key: block.due for block in self.blocks for key in block.keys}
        kept = {tuple(block.keys): block for block in self.blocks}
        holes, cuts = self._known(self._memory.holes), self._known(self._memory.cuts)
        self.blocks = []
        for block in plan_blocks(self._wanted, self._unit.profile, holes, cuts):
            block.due = min(due.get(key, 0.0) for key in block.keys)
            self.blocks.append(kept.get(tuple(block.keys), block))
        self._reader.note_plan(self.blocks)
        self._sums = split_sums(self._wanted, self._live())
        self._needs_plan = False

    async def _read_live(self, now: float) -> None:
        # Keep the beat when a cycle runs a little late, but never build up a backlog.
        on_beat = -_EARLY <= now - self._live_due < self._interval
        self._live_due = (self._live_due if on_beat else now) + self._interval
        self._slower_took = None
        live = self._live()
        for block in live:
            await self._reader.read(block)
        keys = {key for block in live for key in block.keys}
        if keys and keys <= self._memory.holes:
            # No inverter lacks all of them. This one is starting up, or confused.
            self._memory.holes.clear()
            self._memory.cuts.clear()
            self._needs_plan = True
            raise BadReplyError("bad_reply")

    def _all_slower(self) -> Iterator[Block]:
        blocks = self._slower()
        yield from blocks
        # Stagger the blocks, so that they do not all fall due in the same cycle.
        now = time.monotonic()
        for index, block in enumerate(blocks):
            share = 1 - index / len(blocks) / 2
            block.due = min(block.due, now + _PERIODS[block.tier] * share)
        self._read_all = False

    def _due_slower(self) -> Iterator[Block]:
        now = time.monotonic()
        due = [block for block in self._slower() if block.due <= now + _EARLY]
        for block in sorted(due, key=lambda block: block.due):
            if self._has_time():
                yield block

    def _has_time(self) -> bool:
        """Allow one slower block a cycle, and more while the live ones can wait."""
        taken = self._slower_took
        return taken is None or time.monotonic() + taken <= self._live_due

    async def _read_slower(self, block: Block) -> None:
        period, started = _PERIODS[block.tier], time.monotonic()
        block.due = started + period
        await self._reader.read(block)
        self._slower_took = time.monotonic() - started
        if block.failures:
            retry = min(_RETRY_FAILED_BLOCK * block.failures, period)
            block.due = time.monotonic() + retry

    def _note_refusal(self) -> None:
        self._needs_plan = True
        self._holes_due = min(self._holes_due, time.monotonic() + _RETRY_NEW_HOLES)

    async def _retry_holes(self) -> None:
        """Try the start of each run of holes: firmware updates fill them."""
        self._holes_due = time.monotonic() + _RETRY_HOLES
        holes = [point for point in self._wanted if point.key in self._memory.holes]
        for run in plan_blocks(holes, self._unit.profile):
            first = run
            while halves := first.halves():
                first = halves[0]
            with suppress(RefusedError, LinkError):
                await self._identity_check.read(self._unit, first.table, first.span)
                self._memory.holes.difference_update(run.keys)
                self._needs_plan = True
