"""Choose when to charge. Plain functions of prices and lengths of time."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

from ..prices.slots import Slot, clip, price_seconds, runs, slot_at, total_seconds


def marginal_price(prices: Sequence[Slot], seconds: int) -> float | None:
    """Return the dearest price among the cheapest `seconds`, if there are as many."""
    for slot in sorted(prices, key=lambda slot: slot.price):
        seconds -= slot.seconds
        if seconds <= 0:
            return slot.price
    return None


def cheapest(
    prices: Sequence[Slot], seconds: int, running_at: int | None = None
) -> list[Slot]:
    """Return the cheapest `seconds`, or all there are.

    At equal cost it has the fewest starts, and then lies late. To go on from
    `running_at` is not a start.
    """
    if seconds <= 0:
        return []
    if (margin := marginal_price(prices, seconds)) is None:
        return list(prices)
    # Whatever is cheaper is used whole, so only time at the margin leaves a choice.
    certain = [slot for slot in prices if slot.price < margin]
    tied = [slot for slot in prices if slot.price == margin]
    ends = {slot.end for slot in certain} | {running_at}
    starts = {slot.start for slot in certain}
    stretches = runs(tied)
    shares = _share_out(
        [len(stretch) for stretch in stretches],
        [(stretch.start in ends) + (stretch.stop in starts) for stretch in stretches],
        seconds - total_seconds(certain),
    )
    chosen = certain
    for stretch, share in zip(stretches, shares, strict=True):
        leans_back = stretch.start in ends and stretch.stop not in starts
        start = stretch.start if leans_back else stretch.stop - share
        first, last = (
            bisect_left(tied, edge, key=lambda slot: slot.start)
            for edge in (stretch.start, stretch.stop)
        )
        chosen += clip(tied[first:last], start, start + share)
    return sorted(chosen)


def steadiest(
    prices: Sequence[Slot], seconds: int, trifle: int, running_at: int | None
) -> list[Slot]:
    """Return `cheapest`, less the stops and short runs that would save next to nothing.

    That is less than `trifle` seconds of charging cost.
    """
    best = cheapest(prices, seconds, running_at)
    if not best:
        return best
    allowance = trifle * max(abs(slot.price) for slot in best)

    def is_as_good(other: Sequence[Slot]) -> bool:
        return (
            total_seconds(other) == total_seconds(best)
            and price_seconds(other) - price_seconds(best) <= allowance
        )

    chosen = best
    if running_at is not None and (present := slot_at(prices, running_at)):
        head = clip([present], running_at, running_at + seconds)
        rest = clip(prices, present.end)
        onward = head + cheapest(rest, seconds - total_seconds(head), present.end)
        if best[0].start != running_at and is_as_good(onward):
            chosen = onward
    kept = [r for r in runs(chosen) if len(r) > trifle or r.start == running_at]
    if len(kept) < len(runs(chosen)):
        near = [
            slot
            for slot in prices
            if any(slot.start <= run.stop and run.start <= slot.end for run in kept)
        ]
        longer = cheapest(near, seconds, running_at)
        if is_as_good(longer) and len(runs(longer)) < len(runs(chosen)):
            chosen = longer
    return chosen


def _share_out(lengths: list[int], neighbours: list[int], seconds: int) -> list[int]:
    """Spread `seconds` over stretches of one price.

    Filling one that has charging on both sides saves a start. Using one that has
    it on neither side costs a start.
    """
    bridges = {i: lengths[i] for i, count in enumerate(neighbours) if count == 2}
    islands = {i: lengths[i] for i, count in enumerate(neighbours) if count == 0}
    shares = [0] * len(lengths)
    fitting = sum(total <= seconds for total in accumulate(sorted(bridges.values())))
    for index in _latest(bridges, fitting, seconds):
        shares[index] = lengths[index]

    lacking = seconds - (sum(lengths) - sum(islands.values()))
    longest_first = accumulate(sorted(islands.values(), reverse=True), initial=0)
    needed = sum(total < lacking for total in longest_first)
    # With the signs turned, "at least what is lacking" is a budget too.
    opened = _latest({i: -length for i, length in islands.items()}, needed, -lacking)

    left = seconds - sum(shares)
    for index in reversed(range(len(lengths))):
        if not shares[index] and (index not in islands or index in opened):
            shares[index] = min(lengths[index], left)
            left -= shares[index]
    return shares


def _latest(weights: dict[int, int], count: int, budget: int) -> set[int]:
    """Pick `count` keys whose weights fit the budget, passing over the early ones."""
    picked: set[int] = set()
    later = sorted(weights.values())
    for key, weight in weights.items():
        if not count:
            break
        del later[bisect_left(later, weight)]
        if len(later) < count or sum(later[:count]) > budget:
            picked.add(key)
            count -= 1
            budget -= weight
    return picked
