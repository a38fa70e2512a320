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


def split_off_end(slots: Sequence[Slot], seconds: int) -> tuple[list[Slot], list[Slot]]:
    """Return the slots without their last `seconds`, and those last seconds."""
    for slot in reversed(slots):
        if seconds <= slot.seconds:
            edge = slot.end - max(seconds, 0)
            return clip(slots, end=edge), clip(slots, edge)
        seconds -= slot.seconds
    return [], list(slots)


def cheapest(
    prices: Sequence[Slot], seconds: int, running_at: int | None = None, margin: int = 0
) -> list[Slot]:
    """Return the cheapest `seconds`, or all there are.

    At equal cost it leaves up to `margin` seconds unused at the end, then has the
    fewest starts, and then lies late. To go on from `running_at` is not a start.
    """
    if seconds <= 0:
        return []
    if (dearest := marginal_price(prices, seconds)) is None:
        return list(prices)
    # Whatever is cheaper is used whole, so only the dearest price leaves a choice.
    cheaper = [slot for slot in prices if slot.price < dearest]
    tied = [slot for slot in prices if slot.price == dearest]
    seconds -= total_seconds(cheaper)
    # A margin helps only if it comes after all the charging.
    at_end = total_seconds(clip(tied, cheaper[-1].end) if cheaper else tied)
    tied, _ = split_off_end(tied, min(margin, at_end, total_seconds(tied) - seconds))
    ends = {slot.end for slot in cheaper} | {running_at}
    starts = {slot.start for slot in cheaper}
    stretches = runs(tied)
    shares = _distribute(
        [len(stretch) for stretch in stretches],
        [(stretch.start in ends) + (stretch.stop in starts) for stretch in stretches],
        seconds,
    )
    chosen = cheaper
    for stretch, share in zip(stretches, shares, strict=True):
        follows_charge = stretch.start in ends and stretch.stop not in starts
        start = stretch.start if follows_charge else stretch.stop - share
        first, last = (
            bisect_left(tied, edge, key=lambda slot: slot.start)
            for edge in (stretch.start, stretch.stop)
        )
        chosen += clip(tied[first:last], start, start + share)
    return sorted(chosen)


def cheapest_revised(
    prices: Sequence[Slot],
    seconds: int,
    negligible: int,
    running_at: int | None,
    margin: int = 0,
) -> list[Slot]:
    """Return `cheapest`, without the stops and short runs that save almost nothing.

    A saving is ignored if it is under the cost of charging for `negligible` seconds.
    """
    best = cheapest(prices, seconds, running_at, margin)
    if not best:
        return best
    allowance = negligible * max(abs(slot.price) for slot in best)

    def is_as_good(other: Sequence[Slot]) -> bool:
        return (
            total_seconds(other) == total_seconds(best)
            and price_seconds(other) - price_seconds(best) <= allowance
        )

    chosen = best
    if running_at is not None and (present := slot_at(prices, running_at)):
        head = clip([present], running_at, running_at + seconds)
        rest = clip(prices, present.end)
        left = seconds - total_seconds(head)
        continued = head + cheapest(rest, left, present.end, margin)
        if best[0].start != running_at and is_as_good(continued):
            chosen = continued
    kept = [r for r in runs(chosen) if len(r) > negligible or r.start == running_at]
    if len(kept) < len(runs(chosen)):
        adjoining = [
            slot
            for slot in prices
            if any(slot.start <= run.stop and run.start <= slot.end for run in kept)
        ]
        longer = cheapest(adjoining, seconds, running_at, margin)
        if is_as_good(longer) and len(runs(longer)) < len(runs(chosen)):
            chosen = longer
    return chosen


def _distribute(lengths: list[int], neighbours: list[int], seconds: int) -> list[int]:
    """Spread `seconds` over stretches of one price.

    Filling one that has charging on both sides saves a start. Using one that has
    it on neither side costs a start.
    """
    between = {i: lengths[i] for i, count in enumerate(neighbours) if count == 2}
    isolated = {i: lengths[i] for i, count in enumerate(neighbours) if count == 0}
    shares = [0] * len(lengths)
    fitting = sum(total <= seconds for total in accumulate(sorted(between.values())))
    for index in _latest(between, fitting, seconds):
        shares[index] = lengths[index]

    missing = seconds - (sum(lengths) - sum(isolated.values()))
    longest_first = accumulate(sorted(isolated.values(), reverse=True), initial=0)
    needed = sum(total < missing for total in longest_first)
    # Negating the lengths turns "at least `missing`" into an upper limit.
    opened = _latest({i: -length for i, length in isolated.items()}, needed, -missing)

    left = seconds - sum(shares)
    for index in reversed(range(len(lengths))):
        if not shares[index] and (index not in isolated or index in opened):
            shares[index] = min(lengths[index], left)
            left -= shares[index]
    return shares


def _latest(weights: dict[int, int], count: int, budget: int) -> set[int]:
    """Pick the latest `count` keys whose weights add up to at most `budget`."""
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
