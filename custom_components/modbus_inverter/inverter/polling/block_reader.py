"""Read one block.

Split it if a late reply is pending, reject all-zero replies, and bisect to find
unsupported registers.
"""

from collections.abc import Callable, Mapping

from ..errors import LinkError, RefusedError
from ..identity_check import IdentityCheck
from ..link import Unit
from ..memory import Memory
from ..model.points import Point, Tier
from .read_plan import Block
from .readings import Readings


class _OverdueError(Exception):
    """The block cannot be read while a reply of its length is overdue."""


class _FalseZerosError(Exception):
    """The device gave zeros that cannot be true."""


class BlockReader:
    """Brings blocks from the device to the readings."""

    def __init__(
        self,
        unit: Unit,
        identity_check: IdentityCheck,
        readings: Readings,
        points: Mapping[str, Point],
        memory: Memory,
        on_refusal: Callable[[], None],
    ) -> None:
        """Call `on_refusal` whenever a hole or a cut is learned."""
        self._witnesses: list[Block] = []
        self._unit = unit
        self._identity_check = identity_check
        self._readings = readings
        self._memory = memory
        self._on_refusal = on_refusal
        self._never_zero = [point for point in points.values() if point.never_zero]

    def note_plan(self, blocks: list[Block]) -> None:
        """Pick the blocks that give away a device which answers with zeros."""
        self._witnesses = [b for b in blocks if any(map(b.covers, self._never_zero))]

    async def read(self, block: Block) -> None:
        """Read a block. If only this block fails, only its points are lost."""
        for _ in range(1 if block.failures else 2):
            try:
                await self._read(block)
            except _OverdueError:
                break
            except LinkError:
                # This raises in turn if the whole device is gone.
                self._identity_check.doubt()
                await self._identity_check.confirm(self._unit)
            else:
                block.failures = 0
                return
        block.failures += 1
        self._readings.forget(block.keys)

    async def _read(self, block: Block, *, refused_before: bool = False) -> bool:
        """Read a block, or what there is of it. Return whether none was refused."""
        try:
            words = await self._words(block, block.span, block)
        except RefusedError:
            return await self._find_hole(block, confirmed=refused_before)
        except _FalseZerosError:
            block.zeroed = True
            self._readings.distrust(block.keys)
            return True
        same = words == block.words and not block.zeroed
        block.words, block.zeroed = words, False
        self._readings.absorb(block.points, block.span.start, words, same=same)
        return True

    async def _words(self, block: Block, span: range, whole: Block) -> list[int]:
        unit = self._unit if block.tier is Tier.LIVE else self._unit.low_priority()
        table = block.table
        if not unit.can_read_now(table, span):
            # A reply of this length is overdue. Other lengths cannot be mistaken.
            if not (halves := block.halves()):
                raise _OverdueError
            seam = halves[1].span.start
            first = await self._words(halves[0], range(span.start, seam), whole)
            return first + await self._words(halves[1], range(seam, span.stop), whole)
        is_new = span.start not in unit.seen[table]
        words = await self._identity_check.read(unit, table, span)
        if is_new and not any(words):
            words = await self._identity_check.read(unit, table, span)
        if any(words):
            return words
        # A part may lack the register that vouches for it, so it waits for one poll.
        before = whole.words[span.start - whole.span.start :][: len(span)]
        just_emptied = block is not whole and any(before) and not whole.zeroed
        if just_emptied or await self._cannot_be_zero(block):
            raise _FalseZerosError
        return words

    async def _cannot_be_zero(self, block: Block) -> bool:
        if any(map(block.covers, self._never_zero)):
            return True
        if any(block.words) and not block.zeroed and self._witnesses:
            # It has only just turned to zeros. Perhaps everything has.
            await self._read(self._witnesses[0])
        return any(witness.zeroed for witness in self._witnesses)

    async def _find_hole(self, block: Block, *, confirmed: bool) -> bool:
        block.words = []
        halves = block.halves()
        if not confirmed:
            if halves and not all([await self._read(half) for half in halves]):
                return False
            # One refusal may be a passing state, or a copy of the one before.
            return await self._read(block, refused_before=True)
        if halves:
            # Each half is fine: the hole lies between them, or the block is too long.
            self._memory.cuts.add(halves[1].keys[0])
        else:
            self._memory.holes.update(block.keys)
            self._readings.forget(block.keys)
        self._on_refusal()
        return False
