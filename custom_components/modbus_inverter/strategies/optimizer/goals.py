"""The goals that stand: what they ask of a plan, and whether they are met."""

from collections.abc import Sequence
from datetime import datetime, timedelta
import math
from typing import Any

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...inverter.control.command import Mode
from ...inverter.errors import InvalidRequestError
from ...issues import async_clear_issue, async_raise_issue
from ...messages import translated_message
from ...planning.plan import LeastLevel
from ...site.site import Site
from .full_charge import FullChargeSchedule
from .goal import BatteryGoal
from .state import OptimizerState
from .status import OptimizerMode

MOST_GOALS = 16
GOAL_MISSED = "goal_missed"
_STORED_AS = "goals"
# A level that is read later than this says little about `ready_by`.
_LATE = timedelta(minutes=2)
# The next plan ends a command before its own end does.
_HANDOVER = timedelta(seconds=20)
# With fewer points than these to spare, a goal is urgent.
_MARGIN = 3
# While no command may run, the house may take more than was forecast.
_MARGIN_IF_STORED = 8


class Goals:
    """One battery's goals, by name. One of them may have none."""

    def __init__(
        self, controller: BatteryController, site: Site, state: OptimizerState
    ) -> None:
        store = site.store
        self.full_charge = FullChargeSchedule(store, site.options.full_charge_days)
        self._hass = controller.coordinator.hass
        self._entry = controller.coordinator.config_entry
        self._controller = controller
        self._state = state
        self._store = store
        self._goals: dict[str | None, BatteryGoal] = {}
        self._planned: list[BatteryGoal] = []
        self._reaches_target: dict[str | None, bool] = {}
        store.add_part(_STORED_AS, self)
        store.add_revocation_check(_was_cleared)

    @property
    def standing(self) -> list[BatteryGoal]:
        """The goals that are not over, the soonest first."""
        now = dt_util.utcnow()
        goals = (goal for goal in self._goals.values() if goal.end > now)
        return sorted(goals, key=lambda goal: goal.ready_by)

    @property
    def command_free(self) -> tuple[tuple[datetime, datetime], ...]:
        """The times in which the optimizer gives no command."""
        if not self._may_be_stored:
            return ()
        return tuple(goal.command_free for goal in self._goals.values())

    @property
    def is_command_free(self) -> bool:
        """Whether one of those times is now."""
        now = dt_util.utcnow()
        return any(start <= now < end for start, end in self.command_free)

    def latest_end(self, until: datetime) -> datetime:
        """Return an end for a command that keeps it out of those times."""
        now = dt_util.utcnow()
        starts = (start + _HANDOVER for start, end in self.command_free if end > now)
        return min([until, *starts])

    @property
    def seconds_to_next_change(self) -> float | None:
        """The time until a goal is due or over."""
        now = dt_util.utcnow()
        edges = (t for g in self.standing for t in (g.ready_by, g.end) if t > now)
        return min(((edge - now).total_seconds() for edge in edges), default=None)

    async def async_set(self, goal: BatteryGoal) -> None:
        """Make a goal stand, in place of one with its name."""
        if len({g.name for g in self.standing} | {goal.name}) > MOST_GOALS:
            raise InvalidRequestError("too_many_goals", maximum=MOST_GOALS)
        old = self._goals.get(goal.name)
        if old is None or old.as_dict() != goal.as_dict():
            self._goals[goal.name] = goal
            self._reaches_target.pop(goal.name, None)
            await self._store.async_save()

    async def async_clear(self, names: Sequence[str | None] | None) -> None:
        """Drop the goals with these names, or all of them."""
        for name in list(self._goals) if names is None else names:
            self._goals.pop(name, None)
        await self._store.async_save()

    def start_plan(self) -> tuple[LeastLevel, ...]:
        """Return what a new plan is to aim for. `finish_plan` takes its answer."""
        now = dt_util.utcnow()
        self._planned = self.standing
        return tuple(x for goal in self._planned for x in goal.least_levels(now))

    def finish_plan(self, reachable: Sequence[float], max_soc: float) -> None:
        """Take the levels that the plan can give those of `start_plan`."""
        is_excused = self._may_be_stored
        margin = _MARGIN_IF_STORED if is_excused else _MARGIN
        self._reaches_target = {}
        for goal, at_time, earlier in zip(
            self._planned, reachable[::2], reachable[1::2], strict=False
        ):
            if self._goals.get(goal.name) is goal:
                goal.update_urgency(at_time - margin, earlier, max_soc)
                self._reaches_target[goal.name] = goal.can_be_met(
                    at_time, earlier if is_excused else 0, max_soc
                )

    def forget_plan(self) -> None:
        """Promise nothing while there is no plan."""
        self._reaches_target = {}

    def reaches_target(self, name: str | None) -> bool | None:
        """Tell whether a goal was met or will be. None until it has been planned."""
        goal = self._goals.get(name)
        if goal and goal.was_met is not None:
            return goal.was_met
        if goal and self._cannot_be_charged_for(goal):
            return False
        return self._reaches_target.get(name)

    @callback
    def async_update(self, mode: OptimizerMode) -> None:
        """Judge the goals that have come due, and drop those that are over."""
        now = dt_util.utcnow()
        soc = self._controller.inverter.number("battery_soc")
        if mode is OptimizerMode.OFF:
            self.forget_plan()
        elif soc is not None:
            self.full_charge.update(soc, self._controller.limits.describe().max_soc)
        for goal in list(self._goals.values()):
            if goal.was_met is None and soc is not None:
                if now < goal.ready_by:
                    goal.watch(now, soc)
                else:
                    self._async_judge(goal, soc, is_on=mode is OptimizerMode.ON)
            is_judged = goal.was_met is not None or mode is not OptimizerMode.ON
            if is_judged and now > max(goal.end, goal.command_free[1]):
                del self._goals[goal.name]
                self._store.async_schedule_save()

    def status_attributes(self, mode: OptimizerMode) -> dict[str, Any]:
        """List the goals, with a warning if one will not be met."""
        goals = self.standing
        attributes: dict[str, Any] = {
            "goals": [
                goal.as_dict() | {"reaches_target": self.reaches_target(goal.name)}
                for goal in goals
            ]
        }
        missed = [goal for goal in goals if self.reaches_target(goal.name) is False]
        if goals and mode is not OptimizerMode.ON:
            key = f"goal_in_{mode}"
        elif missed:
            key = "goal_out_of_reach"
        else:
            return attributes
        text = translated_message(self._hass, key, _placeholders((missed or goals)[0]))
        return attributes | {"goal_warning": text, "goal_warning_key": key}

    def as_stored(self) -> list[dict[str, Any]]:
        """Return plain JSON."""
        return [goal.as_stored() for goal in self._goals.values()]

    def restore(self, stored: Any) -> None:
        """Read what `as_stored` returned."""
        if self._store.may_resume:
            self._goals = {g.name: g for g in map(BatteryGoal.from_stored, stored)}

    @property
    def _may_be_stored(self) -> bool:
        """Whether a command could outlive Home Assistant."""
        controller = self._controller
        is_unsure = controller.driver.may_fall_back_to_flash
        return is_unsure or not controller.limits.commands_expire

    def _cannot_be_charged_for(self, goal: BatteryGoal) -> bool:
        """Tell whether a backoff or a request outlasts a goal that needs a charge."""
        controller = self._controller
        ends = [self._state.backoff.until] if self._state.backoff else []
        for request in controller.requests:
            command = request.effective.command
            lets_charge = command.mode is Mode.CHARGE or (
                command.mode is Mode.HOLD and not request.is_unnamed
            )
            # One with a target, or with no duration, may end at any time.
            is_timed = command.target_soc is None and not request.is_automatic
            if command.until and is_timed and not lets_charge:
                ends.append(command.until)
        soc = controller.inverter.number("battery_soc")
        is_short = soc is not None and not goal.is_met_at(soc)
        return is_short and any(end >= goal.ready_by for end in ends)

    @callback
    def _async_judge(self, goal: BatteryGoal, soc: float, *, is_on: bool) -> None:
        controller = self._controller
        now = dt_util.utcnow()
        excused_from = math.inf
        if controller.waits_for_grid or now - goal.ready_by > _LATE:
            excused_from = 0
        elif self._may_be_stored:
            excused_from = controller.limits.describe().max_soc
        goal.judge(soc, excused_from=excused_from)
        self._store.async_schedule_save(at_once=True)
        has_just_missed = any(g.was_met is False for g in self._goals.values())
        if is_on and not (goal.was_met and has_just_missed):
            # A miss is raised anew, because the user may have ignored an earlier one.
            async_clear_issue(self._hass, self._entry, GOAL_MISSED)
        if is_on and not goal.was_met:
            found = {"soc": f"{soc:.0f}", "read_at": _local(now)}
            async_raise_issue(
                self._hass,
                self._entry,
                GOAL_MISSED,
                _placeholders(goal) | found,
                persistent=True,
            )


def _local(moment: datetime) -> str:
    return f"{dt_util.as_local(moment):%Y-%m-%d %H:%M}"


def _placeholders(goal: BatteryGoal) -> dict[str, str]:
    return {"target_soc": f"{goal.target_soc:g}", "ready_by": _local(goal.ready_by)}


def _was_cleared(saved: dict[str, Any], unsaved: dict[str, Any]) -> bool:
    def names(content: dict[str, Any]) -> set[str | None]:
        goals = map(BatteryGoal.from_stored, content.get(_STORED_AS, ()))
        return {goal.name for goal in goals if goal.end > dt_util.utcnow()}

    return not names(saved) <= names(unsaved)
