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
    """Reads blocks from the device, and passes their words to the readings."""

    def __init__(
        self,
        unit: Unit,
        identity_check: IdentityCheck,
        readings: Readings,
        points: Mapping[str, Point],
        memory: Memory,
        on_refusal: Callable[[], None],
    ) -> None:
        """Call `on_refusal` whenever a refusal changes how blocks must be planned."""
        self._never_zero_blocks: list[Block] = []
        self._unit = unit
        self._identity_check = identity_check
        self._readings = readings
        self._memory = memory
        self._on_refusal = on_refusal
        self._never_zero = [point for point in points.values() if point.never_zero]

    def note_plan(self, blocks: list[Block]) -> None:
        """Pick the blocks that show whether the device is answering with zeros."""
        self._never_zero_blocks = [
            b for b in blocks if any(map(b.covers, self._never_zero))
        ]

    async def read(self, block: Block) -> None:
        """Read a block. If only this block fails, only its points are lost."""
        for _ in range(1 if block.failures else 2):
            try:
                await self._read(block)
            except _OverdueError:
                break
            except LinkError:
                # This raises if the whole device is gone, and not only this block.
                self._identity_check.invalidate()
                await self._identity_check.confirm(self._unit)
            else:
                block.failures = 0
                return
        block.failures += 1
        self._readings.set_unavailable(block.keys)

    async def _read(self, block: Block, *, refused_before: bool = False) -> bool:
        """Read a block, or what there is of it. Return whether none was refused."""
        try:
            words = await self._words(block, block.span, block)
        except RefusedError:
            return await self._bisect_refused(block, confirmed=refused_before)
        except _FalseZerosError:
            block.zeroed = True
            self._readings.set_unknown(block.keys)
            return True
        same = words == block.words and not block.zeroed
        block.words = words
        block.zeroed = False
        self._readings.decode(block.points, block.span.start, words, same=same)
        return True

    async def _words(self, block: Block, span: range, whole: Block) -> list[int]:
        unit = self._unit if block.tier is Tier.LIVE else self._unit.low_priority()
        table = block.table
        if not unit.can_read_now(table, span):
            # A reply of this length is overdue. Other lengths cannot be mistaken.
            if not (halves := block.halves()):
                raise _OverdueError
            split = halves[1].span.start
            first = await self._words(halves[0], range(span.start, split), whole)
            return first + await self._words(halves[1], range(split, span.stop), whole)
        is_new = span.start not in unit.seen[table]
        words = await self._identity_check.read(unit, table, span)
        if is_new and not any(words):
            words = await self._identity_check.read(unit, table, span)
        if any(words):
            return words
        # Half a block may have no `never_zero` register, so its zeros wait one poll.
        before = whole.words[span.start - whole.span.start :][: len(span)]
        just_emptied = block is not whole and any(before) and not whole.zeroed
        if just_emptied or await self._cannot_be_zero(block):
            raise _FalseZerosError
        return words

    async def _cannot_be_zero(self, block: Block) -> bool:
        if any(map(block.covers, self._never_zero)):
            return True
        if any(block.words) and not block.zeroed and self._never_zero_blocks:
            # This block has just become zeros, so check whether all others have too.
            await self._read(self._never_zero_blocks[0])
        return any(other.zeroed for other in self._never_zero_blocks)

    async def _bisect_refused(self, block: Block, *, confirmed: bool) -> bool:
        block.words = []
        halves = block.halves()
        if not confirmed:
            if halves and not all([await self._read(half) for half in halves]):
                return False
            # Ask again: one refusal may be temporary, or a duplicate of an earlier one.
            return await self._read(block, refused_before=True)
        if halves:
            # Each half is fine: the hole lies between them, or the block is too long.
            self._memory.cuts.add(halves[1].keys[0])
        else:
            self._memory.holes.update(block.keys)
            self._readings.set_unavailable(block.keys)
        self._on_refusal()
        return False
