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
from .power_sums import any_jumped, sums_across_blocks
from .read_plan import Block, plan_blocks
from .readings import Readings

# A slow block may have to wait for live reads, and must still be read every minute.
_PERIODS = {Tier.SLOW: 45.0, Tier.SETTING: 180.0}
_RETRY_FAILED_BLOCK = 10.0
_RETRY_HOLES = 3600.0
# Firmware that is starting up may refuse what it serves a moment later.
_RETRY_NEW_HOLES = 60.0
# The sun may change during a second read too. A restless load must not hold the poll.
_MOST_SUM_REREADS = 2
# A timer may fire this many seconds early.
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
        self._rereads: list[tuple[float, frozenset[str]]] = []
        """Points to read ahead of their period, each set with its monotonic time."""
        self._needs_plan = True
        self._read_all = True

    @property
    def next_due(self) -> float:
        """The monotonic time at which there is something to read."""
        slower = self._slower() if self._has_time() else []
        rereads = (due for due, _ in self._rereads)
        return min([self._live_due, *rereads, *(block.due for block in slower)])

    def poll_only(self, keys: Iterable[str]) -> None:
        """Read only these points and their inputs from now on."""
        self._wanted = self._readings.select(keys)
        self._needs_plan = True

    def make_all_due(self) -> None:
        """Read everything in the next poll."""
        self._read_all = True

    def make_live_due(self) -> None:
        """Make the live blocks due."""
        self._live_due = time.monotonic()

    def make_settings_due(self) -> None:
        """Make the blocks that hold a setting due."""
        now = time.monotonic()
        for block in self.blocks:
            if any(point.tier is Tier.SETTING for point in block.points):
                block.due = min(block.due, now)

    def reread(self, keys: Iterable[str], delay: float) -> None:
        """Read these points and their inputs once more, after `delay` seconds."""
        needed = set[str]()
        pending = list(keys)
        while pending:
            needed.add(key := pending.pop())
            pending += self._points[key].inputs
        self._rereads.append((time.monotonic() + delay, frozenset(needed)))

    async def poll(self, publish: Callable[[set[str]], None]) -> None:
        """Read what is due. A `LinkError` means that the device is gone."""
        if self._needs_plan:
            self._plan()
        await self._identity_check.confirm(self._unit)
        now = time.monotonic()
        self._start_rereads(now)
        if self._read_all or now >= self._live_due - _EARLY:
            await self._read_live(now)
            changed = await self._confirm_sums()
            self.live_read_at = now
            publish(changed | await self._recompute(live=True))
        for block in self._all_slower() if self._read_all else self._due_slower():
            await self._read_slower(block)
            publish(await self._recompute())
        if time.monotonic() >= self._holes_due:
            await self._retry_holes()

    def _start_rereads(self, now: float) -> None:
        keys = {key for due, keys in self._rereads if due <= now for key in keys}
        if not keys:
            return
        self._rereads = [(due, keys) for due, keys in self._rereads if due > now]
        for block in self.blocks:
            if keys.isdisjoint(block.keys):
                continue
            if block.tier is Tier.LIVE:
                self._live_due = min(self._live_due, now)
            else:
                # This puts it ahead of every other block that is waiting.
                block.due = 0.0

    async def _recompute(self, *, live: bool = False) -> set[str]:
        changed = self._readings.recompute(live=live)
        if self._readings.counter_jumped:
            # A counter also jumps when another inverter has taken this address.
            self._readings.counter_jumped = False
            self._identity_check.invalidate()
            await self._identity_check.confirm(self._unit)
        return changed

    async def _confirm_sums(self) -> set[str]:
        """Read the live blocks again if a sum of them jumps. Return what changed."""
        values = self._readings.values
        changed = set[str]()
        for _ in range(_MOST_SUM_REREADS if self._sums else 0):
            before = {key: values.get(key) for key in self._sums}
            changed |= self._readings.recompute()
            if not any_jumped(before, values):
                break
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
        holes = self._known(self._memory.holes)
        cuts = self._known(self._memory.cuts)
        self.blocks = []
        for block in plan_blocks(self._wanted, self._unit.profile, holes, cuts):
            block.due = min(due.get(key, 0.0) for key in block.keys)
            self.blocks.append(kept.get(tuple(block.keys), block))
        self._reader.note_plan(self.blocks)
        self._sums = sums_across_blocks(self._wanted, self._live())
        self._needs_plan = False

    async def _read_live(self, now: float) -> None:
        # Stay on schedule when a cycle is a little late, but never build up a backlog.
        on_schedule = -_EARLY <= now - self._live_due < self._interval
        self._live_due = (self._live_due if on_schedule else now) + self._interval
        self._slower_took = None
        live = self._live()
        for block in live:
            await self._reader.read(block)
        keys = {key for block in live for key in block.keys}
        if keys and keys <= self._memory.holes:
            # No inverter lacks every live register, so these refusals are temporary.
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
        """Allow one slower block a cycle, and more if they fit before the live ones."""
        taken = self._slower_took
        return taken is None or time.monotonic() + taken <= self._live_due

    async def _read_slower(self, block: Block) -> None:
        period = _PERIODS[block.tier]
        started = time.monotonic()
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
        """Try refused registers again, since a firmware update may have added them."""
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
