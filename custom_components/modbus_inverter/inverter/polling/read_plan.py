"""Merge the wanted points into as few reads as a make allows."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..link import LinkProfile, Table
from ..model.points import Point, Register, Tier


def register_of(point: Point) -> Register:
    """Return the register of a point that is known to have one."""
    if point.register is None:
        raise TypeError(f"{point.key} is not read from a register")
    return point.register


@dataclass(eq=False)
class Block:
    """Points that one request reads, in address order."""

    points: list[Point]
    tier: Tier
    due: float = 0.0
    failures: int = 0
    words: list[int] = field(default_factory=list)
    """The last words that were accepted."""
    zeroed: bool = False
    """The last read gave zeros that cannot be true."""

    @cached_property
    def table(self) -> Table:
        """The register space."""
        return register_of(self.points[0]).table

    @cached_property
    def span(self) -> range:
        """The addresses to read."""
        spans = [register_of(point).span for point in self.points]
        return range(min(s.start for s in spans), max(s.stop for s in spans))

    @property
    def keys(self) -> list[str]:
        """The keys of its points."""
        return [point.key for point in self.points]

    def covers(self, point: Point) -> bool:
        """Tell whether reading this block also reads `point`."""
        register = register_of(point)
        return (
            register.table is self.table
            and register.span.start in self.span
            and register.span.stop <= self.span.stop
        )

    def halves(self) -> tuple[Block, Block] | None:
        """Split between two points, near the middle. Overlapping ones stay together."""
        splits = []
        end = 0
        for index, point in enumerate(self.points):
            span = register_of(point).span
            if index and span.start >= end:
                splits.append(index)
            end = max(end, span.stop)
        if not splits:
            return None
        split = splits[len(splits) // 2]
        return Block(self.points[:split], self.tier), Block(
            self.points[split:], self.tier
        )


def _position(point: Point) -> tuple[Table, int]:
    register = register_of(point)
    return register.table, register.address


def plan_blocks(
    points: Iterable[Point],
    profile: LinkProfile,
    holes: Sequence[Point] = (),
    cuts: Collection[Point] = (),
) -> list[Block]:
    """Plan the reads. A point inside a block that is read more often joins that block.

    `holes` are points that the device refuses, and no block includes one. `cuts` are
    points that must start a block.
    """
    boundaries = {_position(point) for point in (*holes, *cuts)}
    boundaries.update(
        (table, start) for table in Table for start in profile.block_starts
    )
    wanted = sorted((p for p in points if p.register and p not in holes), key=_position)
    blocks: list[Block] = []
    for tier in Tier:
        groups: list[list[Point]] = []
        for point in (point for point in wanted if point.tier is tier):
            if faster_block := next((b for b in blocks if b.covers(point)), None):
                faster_block.points.append(point)
                faster_block.points.sort(key=_position)
            elif groups and _joins(Block(groups[-1], tier), point, profile, boundaries):
                groups[-1].append(point)
            else:
                groups.append([point])
        blocks += [Block(group, tier) for group in groups]
    return blocks


def _joins(
    block: Block, point: Point, profile: LinkProfile, boundaries: set[tuple[Table, int]]
) -> bool:
    register = register_of(point)
    span = block.span
    return (
        register.table is block.table
        and register.span.stop - span.start <= profile.max_block
        and register.address - span.stop <= profile.max_skip
        and not any(
            table is block.table and span.start < address <= register.address
            for table, address in boundaries
        )
    )
