"""A battery level that is asked for by a time."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, Self

from ...planning.plan import LeastLevel
from ...stored_types import check_types
from .status import local_iso

# An outage may stop Home Assistant too, and a stored command would then outlive it.
_COMMAND_FREE = timedelta(minutes=15)
# The last command is undone this much earlier, so that it is gone in time.
_UNDO_TIME = timedelta(minutes=1)
# A BMS slows the charge above this level, so the plan aims to be there earlier.
_TAPER_SOC = 90
_TAPER_TIME = timedelta(minutes=20)
# In points of SOC.
_PROMISED_WITHIN = 1
_MET_WITHIN = 2
_URGENCY_HYSTERESIS = 3


@dataclass
class BatteryGoal:
    """At least `target_soc` at `ready_by`, and until `until` if that is given."""

    name: str | None
    target_soc: float
    ready_by: datetime
    until: datetime | None = None
    highest_soc: float = 0
    """The highest level of the last minutes before `ready_by`."""
    was_met: bool | None = None
    """None until `ready_by` has been judged."""
    is_urgent: bool = False
    """It has no time in hand for a lowered charge. This is not stored."""

    @property
    def end(self) -> datetime:
        """The time at which it asks for nothing more."""
        return self.until or self.ready_by

    @property
    def command_free(self) -> tuple[datetime, datetime]:
        """The time in which a model whose commands do not expire is given none."""
        return (
            self.ready_by - _COMMAND_FREE - _UNDO_TIME,
            self.ready_by + _COMMAND_FREE,
        )

    def least_levels(self, now: datetime) -> tuple[LeastLevel, LeastLevel]:
        """Return the level asked for, and one that leads up to it."""
        lead = max(self.ready_by - _TAPER_TIME, now)
        early_soc = self.target_soc if self.target_soc > _TAPER_SOC else 0
        return (
            LeastLevel(self.target_soc, self.ready_by, self.end),
            LeastLevel(early_soc, lead, lead),
        )

    def can_be_met(self, reachable: float, earlier: float, max_soc: float) -> bool:
        """Judge by the highest levels that a plan can give `least_levels`."""
        if self.target_soc > max_soc:
            return False
        # What the house takes from a full battery while no command may run is no miss.
        return reachable >= self.target_soc - _PROMISED_WITHIN or (
            earlier >= max_soc - _PROMISED_WITHIN
        )

    def update_urgency(self, assured: float, earlier: float, max_soc: float) -> None:
        """Judge by the levels of `can_be_met`, with a margin taken off the first."""
        if self.is_urgent:
            self.is_urgent = assured < self.target_soc + _URGENCY_HYSTERESIS
        elif earlier < max_soc - _PROMISED_WITHIN:
            self.is_urgent = assured < self.target_soc

    def is_met_at(self, soc: float) -> bool:
        """Tell whether a level is close enough to the target."""
        return soc >= self.target_soc - _MET_WITHIN

    def watch(self, now: datetime, soc: float) -> None:
        """Look at the level before `ready_by`."""
        if now >= self.ready_by - _TAPER_TIME:
            self.highest_soc = max(self.highest_soc, soc)

    def judge(self, soc: float, *, excused_from: float) -> None:
        """Decide whether it was met. Having just had `excused_from` counts too."""
        is_excused = self.highest_soc >= excused_from - _MET_WITHIN
        self.was_met = self.is_met_at(max(soc, self.highest_soc) if is_excused else soc)

    def as_dict(self) -> dict[str, Any]:
        """Return what was asked, as plain JSON."""
        return {
            "request": self.name,
            "target_soc": self.target_soc,
            "ready_by": local_iso(self.ready_by),
            "until": local_iso(self.until) if self.until else None,
        }

    def as_stored(self) -> dict[str, Any]:
        """Return all of it, as plain JSON."""
        return self.as_dict() | {
            "highest_soc": self.highest_soc,
            "was_met": self.was_met,
        }

    @classmethod
    def from_stored(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_stored` returned."""
        until = stored["until"]
        goal = cls(
            stored["request"],
            stored["target_soc"],
            datetime.fromisoformat(stored["ready_by"]),
            None if until is None else datetime.fromisoformat(until),
            stored["highest_soc"],
            stored["was_met"],
        )
        check_types(goal)
        return goal
