"""The times at which a plan may charge, also while prices are still to be published."""

from dataclasses import dataclass

from ...planning import cheapest_slots
from ...prices.slots import Slot, clip, total_seconds

# An estimate must be dearer than the known prices of zero or less.
_LOWEST_ESTIMATE = 0.01


def estimate(median_price: float) -> float:
    """Return the price to take for a time whose own is not published."""
    return max(median_price, _LOWEST_ESTIMATE)


@dataclass(frozen=True)
class UsablePrices:
    """The prices from now to the deadline."""

    known: list[Slot]
    unpriced: range
    """The time before the deadline whose prices are still to be published."""
    median_price: float
    max_price: float | None

    @property
    def slots(self) -> list[Slot]:
        """All the time in which charging is allowed."""
        return [*filter(self.allows, self.known), *self._estimated]

    def allows(self, slot: Slot) -> bool:
        """Tell whether a slot is within the user's highest price."""
        return self.max_price is None or slot.price <= self.max_price

    def is_very_cheap(self, slot: Slot) -> bool:
        """Tell whether a known price is too low to wait for a better one."""
        low = slot.price <= 0 or slot.price < self.median_price / 2
        return low and self.allows(slot)

    def can_wait(self, seconds: int) -> bool:
        """Tell whether the unpriced and the very cheap time can deliver a charge."""
        cheap = total_seconds(filter(self.is_very_cheap, self.known))
        return bool(self.unpriced) and len(self.unpriced) + cheap >= seconds

    def for_charge(self, seconds: int, running_until: int = 0) -> list[Slot]:
        """Return the slots to choose a charge of this length from.

        While prices are missing, an ordinary known price is offered only for what the
        unpriced time cannot deliver, and for a charge that is already running.
        """
        if not self.unpriced or not (self._estimated or self.can_wait(seconds)):
            return self.slots
        cheap = [slot for slot in self.known if self.is_very_cheap(slot)]
        others = [s for s in self.known if self.allows(s) and not self.is_very_cheap(s)]
        offered = [*cheap, *clip(others, end=running_until), *self._estimated]
        others = clip(others, running_until)
        missing = seconds - total_seconds(offered)
        if self._estimated:
            return sorted(offered + cheapest_slots.cheapest(others, missing))
        # The latest known slots leave the most time for the other prices to come.
        return sorted(offered + cheapest_slots.split_off_end(others, missing)[1])

    @property
    def _estimated(self) -> list[Slot]:
        """The unpriced time, unless its real price could be above `max_price`."""
        if not self.unpriced or self.max_price is not None:
            return []
        price = estimate(self.median_price)
        return [Slot(self.unpriced.start, self.unpriced.stop, price)]
