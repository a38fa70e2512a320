"""Make prices of an entity's states, which may flicker or be far off for a moment."""

from collections.abc import Iterable, Sequence

from .slots import Slot, joined, total_seconds

HIGHEST_PRICE = 100_000
"""Per kWh. Some currencies have prices in the thousands."""
SHORTEST_PRICE_SECONDS = 300
SPIKE_SECONDS = 180
"""How long a spike must last to be believed."""
# As multiples of the typical price. Australia's market cap is about 200 times it.
_SPIKE = 20
_ABSURD = 300
# After a day of free power, an ordinary price is no spike.
_LOWEST_TYPICAL_PRICE = 0.1


def typical_price(slots: Iterable[Slot]) -> float | None:
    """Return the usual size of these prices, if any is not zero."""
    sizes = [slot._replace(price=abs(slot.price)) for slot in slots if slot.price]
    return max(_median(sizes), _LOWEST_TYPICAL_PRICE) if sizes else None


def is_believable(price: float, seconds: int, typical: float | None) -> bool:
    """Tell whether a state that has lasted this long can be a price."""
    factor = _ABSURD if seconds >= SPIKE_SECONDS else _SPIKE
    is_near = typical is None or abs(price) <= factor * typical
    return is_near and abs(price) < HIGHEST_PRICE


def condensed(states: Iterable[Slot]) -> tuple[list[Slot], list[Slot]]:
    """Merge short states into slots of five minutes or more, each at its median.

    Return those, and the last states, which are too few to merge yet.
    """
    slots: list[Slot] = []
    group: list[Slot] = []

    def merge() -> None:
        slots.append(Slot(group[0].start, group[-1].end, _median(group)))
        group.clear()

    for state in joined(states):
        if group and state.start != group[-1].end:
            merge()
        group.append(state)
        if state.end - group[0].start >= SHORTEST_PRICE_SECONDS:
            merge()
    return joined(slots), group


def cleaned(states: Iterable[Slot]) -> list[Slot]:
    """Condense past states, and leave out those that cannot have been prices."""
    merged, last = condensed(
        state for state in states if abs(state.price) < HIGHEST_PRICE
    )
    typical = typical_price(slots := merged + last)
    return [slot for slot in slots if is_believable(slot.price, slot.seconds, typical)]


def _median(slots: Sequence[Slot]) -> float:
    """Return the middle price by time. Of two, the one that is nearer to zero."""
    left = total_seconds(slots) / 2
    for slot in sorted(slots, key=lambda slot: abs(slot.price)):
        left -= slot.seconds
        if left <= 0:
            break
    return slot.price
