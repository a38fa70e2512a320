"""A goal, the prices, and the slots chosen from them."""

from dataclasses import asdict, dataclass, field
from typing import Any, Self

from ..prices import times
from ..prices.slots import (
    Slot,
    clip,
    overlay,
    price_seconds,
    runs,
    slot_at,
    total_seconds,
)
from . import planner
from .battery_model import EFFICIENCY, JOULES_PER_KWH, Battery

SMALL_CHANGE = 2
"""In points of SOC: too little to plan again for, or to start or stop for."""
_LARGE_CHANGE = 5
_LAST_CALL_CHANGE = 0.5
_LAST_CALL_SECONDS = 600


@dataclass(frozen=True, kw_only=True)
class Goal:
    """What the user asked for."""

    target_soc: float
    ready_by: int
    power: float
    max_price: float | None
    hold: bool
    price_entities: list[str]
    price_format: dict[str, str | None] = field(default_factory=dict)
    """The fields of a `PriceFormat`. A plan stored by the first release has none."""


@dataclass
class Plan:
    """Its stored form is `as_dict`."""

    goal: Goal
    prices: list[Slot] = field(default_factory=list)
    slots: list[Slot] = field(default_factory=list)
    """Those that are over stay, for the calendar."""
    watts: float = 0
    """The power that the slots were chosen for."""
    speed: float = 1
    """How fast the battery was found to charge, as a share of what was expected."""
    shortfall: float = 0
    """The points of SOC that there is no time for."""
    reaches_target: bool = False

    @property
    def prices_complete(self) -> bool:
        """Whether the prices reach the deadline."""
        return bool(self.prices) and self.prices[-1].end >= self.goal.ready_by

    def take_prices(self, prices: list[Slot], now: int) -> bool:
        """Lay new prices over the known ones, and tell whether any differ."""
        before = clip(self.prices, now)
        self.prices = clip(overlay(before, prices), now, self.goal.ready_by)
        return self.prices != before

    def is_fulfilled(self, now: int) -> bool:
        """Tell whether all that was found lacking has been bought."""
        return not self.shortfall and not clip(self.slots, now)

    def run_at(self, now: int) -> range | None:
        """Return the stretch of charging that holds this moment."""
        return next((run for run in runs(self.slots) if now in run), None)

    def next_start(self, now: int) -> int | None:
        """Return when charging next begins."""
        return next((run.start for run in runs(self.slots) if run.start > now), None)

    def lacking(self, battery: Battery) -> float:
        """Return the points of SOC to go. It is negative above the target."""
        return min(self.goal.target_soc, battery.ceiling) - battery.soc

    def choose(self, now: int, battery: Battery) -> None:
        """Choose the cheapest slots."""
        seconds = battery.seconds_for(self.lacking(battery))
        self._adopt(planner.cheapest(self._usable(now), seconds), now, battery)

    def revise(self, now: int, battery: Battery, *, charging: bool) -> None:
        """Choose again, without starting or stopping for a trifle."""
        slots = planner.steadiest(
            self._usable(now),
            battery.seconds_for(self.lacking(battery)),
            battery.seconds_for(SMALL_CHANGE),
            now if charging else None,
        )
        self._adopt(slots, now, battery)

    def has_strayed(
        self, now: int, battery: Battery, *, charging: bool, resting: bool
    ) -> bool:
        """Tell whether the slots no longer fit the SOC. `resting` is after a stop."""
        lacking, planned = self.lacking(battery), total_seconds(clip(self.slots, now))
        if lacking <= 0:
            return not self.is_fulfilled(now)
        if charging and not planned:
            return True
        behind = lacking - self.shortfall - planned * battery.rate
        spare = total_seconds(self._usable(now)) - battery.seconds_for(lacking)
        if behind > _LAST_CALL_CHANGE and spare < _LAST_CALL_SECONDS:
            return True
        return abs(behind) >= (_LARGE_CHANGE if resting else SMALL_CHANGE)

    def can_spare(self, now: int, battery: Battery, points: float) -> bool:
        """Tell whether it pays to use this much SOC now, and buy it back in time."""
        if (lacking := self.lacking(battery) + points) <= 0:
            return True
        present = slot_at(self.prices, now)
        later = planner.marginal_price(self._usable(now), battery.seconds_for(lacking))
        if present is None or later is None:
            return False
        return present.price > max(later, later / EFFICIENCY)

    def summary(self, now: int) -> dict[str, Any]:
        """Describe what is still to come, as the action's response."""
        slots, kwh_per_second = clip(self.slots, now), self.watts / JOULES_PER_KWH
        return {
            "slots": [
                {
                    "start": times.as_local(slot.start).isoformat(),
                    "end": times.as_local(slot.end).isoformat(),
                    "price": slot.price,
                }
                for slot in slots
            ],
            "energy_kwh": round(total_seconds(slots) * kwh_per_second, 3),
            "cost": round(price_seconds(slots) * kwh_per_second, 4),
            "reaches_target": self.reaches_target,
            "prices_complete": self.prices_complete,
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
        """Read what `as_dict` returned."""
        parts: dict[str, Any] = {
            "goal": Goal(**stored["goal"]),
            "prices": [Slot(*slot) for slot in stored["prices"]],
            "slots": [Slot(*slot) for slot in stored["slots"]],
        }
        return cls(**stored | parts)

    def _usable(self, now: int) -> list[Slot]:
        limit = self.goal.max_price
        return [s for s in clip(self.prices, now) if limit is None or s.price <= limit]

    def _adopt(self, slots: list[Slot], now: int, battery: Battery) -> None:
        missing = battery.seconds_for(self.lacking(battery)) - total_seconds(slots)
        self.watts, self.shortfall = battery.watts, missing * battery.rate
        allowed = max(battery.ceiling, battery.soc) >= self.goal.target_soc
        self.reaches_target = allowed and not missing
        past, begun = clip(self.slots, end=now), slot_at(self.slots, now)
        first = slot_at(slots, now)
        if begun and first and begun.start < now and begun.price == first.price:
            # A slot that goes on stays one event in the calendar.
            slots = [first._replace(start=past.pop().start), *slots[1:]]
        self.slots = past + slots
