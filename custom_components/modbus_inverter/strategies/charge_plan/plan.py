"""A goal, the prices, and the slots chosen from them."""

from dataclasses import asdict, dataclass, field
from statistics import median
from typing import Any, Literal, Self

from homeassistant.core import valid_entity_id

from ...planning import cheapest_slots
from ...prices import times
from ...prices.slots import (
    Slot,
    clip,
    overlay,
    price_seconds,
    runs,
    slot_at,
    total_seconds,
)
from .battery_model import EFFICIENCY, JOULES_PER_KWH, ChargingBattery
from .usable_prices import UsablePrices, estimate

SMALL_CHANGE = 2
"""In points of SOC: too little to plan again for, or to start or stop for."""
LARGE_CHANGE = 5
# With under ten minutes to spare, half a point of SOC is reason to plan again.
_URGENT_CHANGE = 0.5
_URGENT_SECONDS = 600
# Cheap time left unused after the charge, so that half an hour's outage costs nothing.
_MARGIN_SECONDS = 2700
# The SOC often reads a little lower once a charge stops, most of all near full.
_DROP_AFTER_CHARGE = 1.5
_DROP_AFTER_FULL_CHARGE = 3
_NEARLY_FULL = 95


def _optional_float(value: float | None) -> float | None:
    return None if value is None else float(value)


def _slots_from(stored: list[list[float]]) -> list[Slot]:
    return [Slot(int(start), int(end), float(price)) for start, end, price in stored]


@dataclass(frozen=True, kw_only=True)
class ChargeGoal:
    """What the user asked for."""

    target_soc: float
    ready_by: int
    power: float
    max_price: float | None
    hold: bool
    price_entities: list[str]
    price_format: dict[str, str | None] = field(default_factory=dict)
    """The fields of a `PriceFormat`."""
    uses_site_prices: bool = False
    """The call gave no price."""

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read the stored form. Older versions lack the last two fields."""
        entity_ids = stored["price_entities"]
        if not all(map(valid_entity_id, entity_ids)):
            raise ValueError("A stored entity id is not valid")
        return cls(
            target_soc=float(stored["target_soc"]),
            ready_by=int(stored["ready_by"]),
            power=float(stored["power"]),
            max_price=_optional_float(stored["max_price"]),
            hold=stored["hold"],
            price_entities=entity_ids,
            price_format=dict(stored.get("price_format", {})),
            uses_site_prices=stored.get("uses_site_prices", False),
        )


@dataclass
class ChargePlan:
    """One charging plan. Its field names are the stored format."""

    goal: ChargeGoal
    prices: list[Slot] = field(default_factory=list)
    slots: list[Slot] = field(default_factory=list)
    """Past slots stay, for the calendar."""
    watts: float = 0
    """The power that the slots were chosen for."""
    speed: float = 1
    """How fast the battery was found to charge, as a share of what was expected."""
    shortfall: float = 0
    """The points of SOC that there is no usable time for."""
    reaches_target: bool = False
    median_price: float = 0
    """The median of the known prices, when they last changed."""
    charged_to: float | None = None
    """The SOC at which a charge was complete, until the battery falls from there."""
    has_charged: bool = False
    """Whether a charge has reached the target, or the battery has taken no more."""

    @property
    def prices_complete(self) -> bool:
        """Whether the prices reach the deadline."""
        return self._priced_until >= self.goal.ready_by

    @property
    def price_source(self) -> Literal["own", "site", "none"]:
        """Whose prices it goes by. It is `none` until the site has any."""
        if not self.goal.uses_site_prices:
            return "own"
        return "site" if self.prices or self.median_price else "none"

    @property
    def estimated_price(self) -> float | None:
        """What is taken for a price that is not published, if any price is known."""
        return None if self.price_source == "none" else estimate(self.median_price)

    def is_estimated(self, slot: Slot) -> bool:
        """Tell whether a slot lies after the last known price."""
        return slot.end > self._priced_until

    def update_prices(self, prices: list[Slot], now: int) -> bool:
        """Lay new prices over the known ones, and tell whether any differ."""
        before = clip(self.prices, now)
        self.prices = clip(overlay(before, prices), now, self.goal.ready_by)
        changed = self.prices != before
        if (known := self.prices or prices) and (changed or not self.median_price):
            self.median_price = median(slot.price for slot in known)
        return changed

    def is_finished(self, now: int) -> bool:
        """Tell whether no slot is left and none is missing."""
        return not self.shortfall and not clip(self.slots, now)

    def run_at(self, now: int) -> range | None:
        """Return the adjoining slots that include this moment."""
        return next((run for run in runs(self.slots) if now in run), None)

    def next_start(self, now: int) -> int | None:
        """Return when charging next begins."""
        return next((run.start for run in runs(self.slots) if run.start > now), None)

    def soc_needed(self, battery: ChargingBattery) -> float:
        """Return the points of SOC still to charge. It is negative above the target."""
        needed = min(self.goal.target_soc, battery.max_soc) - battery.soc
        return needed if self.charged_to is None else min(needed, 0)

    def mark_charged(self, soc: float) -> None:
        """Take a charge as complete at this level."""
        self.charged_to = min(soc, self.goal.target_soc)
        self.has_charged = True

    def reopen_if_fallen(self, soc: float) -> None:
        """Ask for the whole target again once the battery has clearly fallen."""
        if (level := self.charged_to) is not None:
            full = level >= _NEARLY_FULL
            if level - soc >= (_DROP_AFTER_FULL_CHARGE if full else _DROP_AFTER_CHARGE):
                self.charged_to = None

    def soc_unplanned(self, now: int, battery: ChargingBattery) -> float:
        """Return how many more points are needed than the plan expected by now."""
        planned = total_seconds(clip(self.slots, now)) * battery.rate
        return self.soc_needed(battery) - self.shortfall - planned

    def choose(self, now: int, battery: ChargingBattery) -> None:
        """Choose the cheapest slots."""
        seconds = battery.seconds_for(self.soc_needed(battery))
        prices = self._usable(now).for_charge(seconds)
        slots = cheapest_slots.cheapest(prices, seconds, margin=_MARGIN_SECONDS)
        self._set_slots(slots, now, battery)

    def revise(self, now: int, battery: ChargingBattery, *, charging: bool) -> None:
        """Choose again, without starting or stopping for a negligible saving."""
        seconds = battery.seconds_for(self.soc_needed(battery))
        run = self.run_at(now) if charging else None
        slots = cheapest_slots.cheapest_revised(
            self._usable(now).for_charge(seconds, run.stop if run else 0),
            seconds,
            battery.seconds_for(SMALL_CHANGE),
            now if charging else None,
            # With a margin, a battery that is not held is topped up again and again.
            margin=0 if self.has_charged else _MARGIN_SECONDS,
        )
        self._set_slots(slots, now, battery)

    def needs_revision(
        self, now: int, battery: ChargingBattery, *, charging: bool, just_charged: bool
    ) -> bool:
        """Tell whether the slots no longer fit the SOC."""
        if (needed := self.soc_needed(battery)) <= 0:
            return not self.is_finished(now)
        if charging and not clip(self.slots, now):
            return True
        unplanned = self.soc_unplanned(now, battery)
        spare = total_seconds(self._usable(now).slots) - battery.seconds_for(needed)
        if unplanned > _URGENT_CHANGE and spare < _URGENT_SECONDS:
            return True
        return abs(unplanned) >= (LARGE_CHANGE if just_charged else SMALL_CHANGE)

    def pays_to_hold(
        self, now: int, battery: ChargingBattery, *, is_held: bool
    ) -> bool:
        """Tell whether the grid should supply the house. A hold is slow to end."""
        points = 2 * SMALL_CHANGE if is_held else SMALL_CHANGE
        return not self._pays_to_discharge(now, battery, points)

    def _pays_to_discharge(
        self, now: int, battery: ChargingBattery, points: float
    ) -> bool:
        """Tell whether the house should use this much SOC now, and not the grid."""
        if (needed := self.soc_needed(battery) + points) <= 0:
            return True
        if (present := slot_at(self.prices, now)) is None:
            return False
        usable = self._usable(now)
        seconds = battery.seconds_for(needed)
        # A hold buys the house's energy now, so it follows the rules for a charge.
        if usable.can_wait(seconds) and not usable.is_very_cheap(present):
            return True
        if (later := cheapest_slots.marginal_price(usable.slots, seconds)) is not None:
            return present.price > max(later, later / EFFICIENCY)
        return not usable.allows(present) and self._is_out_of_reach(now)

    def summary(self, now: int) -> dict[str, Any]:
        """Describe what is still to come, as the action's response."""
        has_price = self.price_source != "none"
        return {
            "slots": [
                {
                    "start": times.as_local(slot.start).isoformat(),
                    "end": times.as_local(slot.end).isoformat(),
                    "price": slot.price if has_price else None,
                    **({"estimated": True} if self.is_estimated(slot) else {}),
                }
                for slot in clip(self.slots, now)
            ],
            **self.totals(now),
        }

    def totals(self, now: int) -> dict[str, Any]:
        """Return the response without its slots."""
        slots = clip(self.slots, now)
        kwh_per_second = self.watts / JOULES_PER_KWH
        cost = round(price_seconds(slots) * kwh_per_second, 4)
        return {
            "energy_kwh": round(total_seconds(slots) * kwh_per_second, 3),
            "cost": None if self.price_source == "none" else cost,
            "reaches_target": self.reaches_target,
            "prices_complete": self.prices_complete,
            "price_source": self.price_source,
            "ready_by": times.as_local(self.goal.ready_by).isoformat(),
        }

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self) | {
            "prices": [list(slot) for slot in self.prices],
            "slots": [list(slot) for slot in self.slots],
        }

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned. Version 1.1 lacks the last three fields."""
        return cls(
            goal=ChargeGoal.from_dict(stored["goal"]),
            prices=_slots_from(stored["prices"]),
            slots=_slots_from(stored["slots"]),
            watts=float(stored["watts"]),
            speed=float(stored["speed"]),
            shortfall=float(stored["shortfall"]),
            reaches_target=stored["reaches_target"],
            median_price=float(stored.get("median_price", 0)),
            charged_to=_optional_float(stored.get("charged_to")),
            has_charged=stored.get("has_charged", False),
        )

    @property
    def _priced_until(self) -> int:
        return self.prices[-1].end if self.prices else 0

    def _usable(self, now: int) -> UsablePrices:
        goal = self.goal
        # A list of prices will not get any more.
        gets_more = goal.price_entities or goal.uses_site_prices
        start = max(self._priced_until, now) if gets_more else goal.ready_by
        return UsablePrices(
            clip(self.prices, now),
            range(start, goal.ready_by),
            self.median_price,
            goal.max_price,
        )

    def _is_out_of_reach(self, now: int) -> bool:
        """Tell whether the target will be clearly missed, and nothing is bought yet."""
        if clip(self.slots, end=now):
            return False
        return self.shortfall > (LARGE_CHANGE if self.slots else 0)

    def _set_slots(self, slots: list[Slot], now: int, battery: ChargingBattery) -> None:
        missing = battery.seconds_for(self.soc_needed(battery)) - total_seconds(slots)
        self.watts = battery.watts
        self.shortfall = missing * battery.rate
        allowed = max(battery.max_soc, battery.soc) >= self.goal.target_soc
        self.reaches_target = allowed and not missing
        past = clip(self.slots, end=now)
        begun = slot_at(self.slots, now)
        first = slot_at(slots, now)
        if begun and first and begun.start < now and begun.price == first.price:
            # A slot that goes on stays one event in the calendar.
            slots = [first._replace(start=past.pop().start), *slots[1:]]
        self.slots = past + slots
