"""Detect a sum of powers whose parts may have been read under different conditions.

Its parts come from several requests. If a cloud passes between two of them, the sum
shows a power that never flowed.
"""

from collections.abc import Iterable, Mapping, Sequence

from ..model.kinds import Kind
from ..model.points import Derived, Point
from ..model.values import Value
from .read_plan import Block

_SMALLEST_JUMP = 300
_JUMP_SHARE = 0.1


def sums_across_blocks(ordered: Iterable[Point], live: Sequence[Block]) -> list[str]:
    """List the powers that several live blocks feed. `ordered` has inputs first."""
    fed_by = {key: {block} for block in live for key in block.keys}
    sums = []
    for point in ordered:
        if isinstance(point.source, Derived):
            blocks = {block for key in point.inputs for block in fed_by.get(key, ())}
            fed_by[point.key] = blocks
            if point.kind is Kind.POWER and len(blocks) > 1:
                sums.append(point.key)
    return sums


def any_jumped(before: Mapping[str, Value], values: Mapping[str, Value]) -> bool:
    """Tell whether one of the sums in `before` has changed sharply."""
    return any(
        key in values and _jumped(old, values[key]) for key, old in before.items()
    )


def _jumped(old: Value, new: Value) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return abs(new - old) > max(_SMALLEST_JUMP, _JUMP_SHARE * abs(old))
    return old != new
