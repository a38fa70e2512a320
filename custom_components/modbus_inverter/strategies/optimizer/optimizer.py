"""Plan again and again, follow the plan, and say how that goes."""

import asyncio
from collections.abc import Sequence
from datetime import datetime, timedelta
import time
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HassJob, callback
from homeassistant.helpers.event import async_track_time_change

from ...background import Background, async_run_whole, is_being_cancelled
from ...battery.controller import BatteryController
from ...battery.events import BatteryEvent, EndReason, RequestEnded
from ...battery.limits import READING_KEYS, SETTING_KEYS
from ...const import LOGGER
from ...inverter.errors import InvalidRequestError
from ...inverter.identity import Role
from ...planning.plan import Setting
from ...site.meter import Reading
from ...site.site import Site
from .commander import REQUEST_KEY, Commander
from .estimate import SavingsEstimator
from .export_stopper import ExportStopper
from .goal import BatteryGoal
from .goals import Goals
from .peak_limit import PeakLimit
from .plan_timer import PlanTimer
from .planner import Outlook, Planner
from .repairs import OptimizerRepairs
from .report import battery_as_dict, outlook_as_dict
from .savings_counter import SavingsCounter
from .state import OptimizerState
from .status import (
    CannotPlanError,
    Explanation,
    Obstacle,
    OptimizerMode,
    OptimizerStatus,
    left_out,
)

OPTIMIZER = "optimizer"
OPTIMIZER_STATUS = "optimizer_status"
OPTIMIZER_SAVINGS = "optimizer_savings"
# A command outlasts its plan by this much, so that the next one follows with no gap.
_COMMAND_MARGIN = timedelta(minutes=2)
_SOC_GRACE_SECONDS = 45
# A change of one of these calls for a new plan.
_PLAN_KEYS = (
    *SETTING_KEYS,
    "charge_power",
    "discharge_power",
    "export_limit_in_force",
    "import_limit_in_force",
)
# These are over only once a command has been taken.
_FAILURES = (Obstacle.ERROR, Obstacle.REFUSED)
# Each step checks for these, so a plan can be made as soon as one is over.
_INVERTER_OBSTACLES = (
    Obstacle.NOT_ALLOWED,
    Obstacle.POWER_CUT,
    Obstacle.NO_CONNECTION,
    Obstacle.SOC_UNKNOWN,
)
# These may name a price entity, whose id can hold a street address, or a goal.
_PRIVATE_ATTRIBUTES = (
    "reason",
    "reason_cause_placeholders",
    "price_entity",
    "price_warning",
    "goals",
)


class Optimizer:
    """Owns the select's state and the loop. While it is off, it reads nothing."""

    def __init__(self, controller: BatteryController, site: Site) -> None:
        self.coordinator = controller.coordinator
        self.status = OptimizerStatus.OFF
        self.status_attributes: dict[str, Any] = {}
        self.outlook: Outlook | None = None
        """The present plan."""
        self._hass = self.coordinator.hass
        self._entry = self.coordinator.config_entry
        self._controller = controller
        self._site = site
        self._state = OptimizerState(site.store, controller.limits)
        self._stopper = ExportStopper(controller, site, REQUEST_KEY)
        self._goals = Goals(controller, site, self._state)
        self._planner = Planner(controller, site, self._stopper, self._goals)
        self._commander = Commander(controller, self._state)
        self._savings = SavingsCounter(controller, site, self._state)
        self._repairs = OptimizerRepairs(self._hass, self._entry)
        self.estimator = SavingsEstimator(controller, site, self._planner)
        self._peak_limit = PeakLimit(controller, site, self._goals)
        self._timer = PlanTimer()
        self._background = Background(
            self._hass, self._entry, "optimizer", self._async_tick
        )
        self._lock = asyncio.Lock()
        self._pause: Explanation | None = None
        """Why there is no plan."""
        self._obstacle: Obstacle | None = None
        """Why the battery is given less than the plan asks for."""
        self._listeners: list[CALLBACK_TYPE] = []
        self._input_listeners: list[CALLBACK_TYPE] = []
        self._published: object = None
        self._soc_seen_at = 0.0
        self._was_overridden = False
        self._is_stopped = False

    @property
    def mode(self) -> OptimizerMode:
        """The state of the select."""
        return self._state.mode

    @property
    def savings(self) -> dict[str, Any]:
        """The money saved, by the names that `get_plan` gives the figures."""
        return self._savings.figures

    @property
    def savings_compared_with(self) -> str:
        """What the savings are measured against."""
        has_schedule = self._controller.own_schedule.has_run
        return "self_use_without_own_schedule" if has_schedule else "self_use"

    async def async_load(self) -> None:
        """Take up the stored state, before the controller repeats its command."""
        self._state.async_expire_backoff()
        await self._async_drop_forbidden_command()
        self._async_publish()

    @callback
    def async_start(self) -> None:
        """Run from now on."""
        hass = self._hass
        on_unload = self._entry.async_on_unload
        on_unload(self._controller.async_subscribe(self._async_on_battery_event))
        on_unload(hass.async_add_shutdown_job(HassJob(self._async_stop)))
        on_unload(async_track_time_change(hass, self._async_on_midnight, 0, 0, 0))
        self._repairs.async_set_turned_on(on=self.mode is OptimizerMode.ON)
        self._background.async_start()

    async def async_unload(self) -> None:
        """Stop. The controller undoes the command, and keeps it for the next start."""
        await self._async_stop()
        self._repairs.async_update(OptimizerStatus.OFF, "")
        self._repairs.async_set_turned_on(on=False)

    async def async_set_mode(self, mode: OptimizerMode) -> None:
        """Change the select, and return once there is a plan or a reason for none."""
        if mode is OptimizerMode.ON:
            self._controller.limits.check_allowed()
        work = self._async_set_mode(mode)
        await async_run_whole(self._hass, self._entry, work, "optimizer mode")

    @callback
    def async_plan_soon(self) -> None:
        """Plan again within seconds, because an input has changed."""
        self._timer.plan_soon()
        self._background.wake()

    async def async_set_goal(self, goal: BatteryGoal) -> bool:
        """Make a goal part of the plan, and tell whether the plan meets it."""
        if self.mode is OptimizerMode.OFF:
            raise InvalidRequestError("goal_needs_optimizer")
        await self._goals.async_set(goal)
        await self._async_plan_now()
        return bool(self._goals.reaches_target(goal.name))

    async def async_clear_goals(self, names: Sequence[str | None] | None) -> None:
        """Drop the goals with these names, or all of them."""
        await self._goals.async_clear(names)
        await self._async_plan_now()

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `listener` when the mode, status, plan or savings change."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def plan_as_dict(self) -> dict[str, Any]:
        """Return the response of `get_plan`."""
        return {
            "optimizer": str(self.mode),
            "status": str(self.status),
            **self.status_attributes,
            "currency": self._hass.config.currency,
            **self.savings,
            "monthly_peak": self._site.peak and self._site.peak.peak,
            **outlook_as_dict(self._hass, self.outlook),
        }

    def diagnostics(self) -> dict[str, Any]:
        """Describe the plan and the battery. The household's history is left out."""
        report = self.plan_as_dict()
        return {
            **{k: v for k, v in report.items() if k not in _PRIVATE_ATTRIBUTES},
            "cause": report.get("reason_cause_key"),
            "battery": battery_as_dict(self.outlook) if self.outlook else None,
        }

    async def _async_set_mode(self, mode: OptimizerMode) -> None:
        async with self._lock:
            if mode is self.mode or self._is_stopped:
                return
            self._state.mode = mode
            self._state.backoff = None
            try:
                self._async_forget_plan()
                self._savings.settle()
                await self._site.store.async_save()
                self._repairs.async_set_turned_on(on=mode is OptimizerMode.ON)
                self._async_publish()
            finally:
                # No failure above may leave a command running.
                await self._async_drop_forbidden_command()
            await self._async_step()
        self._background.wake()

    async def _async_plan_now(self) -> None:
        """Return once there is a new plan, or a reason for none."""

        async def step() -> None:
            async with self._lock:
                self._timer.plan_now()
                await self._async_step()

        await async_run_whole(self._hass, self._entry, step(), "optimizer plan")
        self._background.wake()

    async def _async_tick(self) -> float | None:
        async with self._lock:
            await self._async_step()
        if self.mode is OptimizerMode.OFF:
            return self._goals.seconds_to_next_change
        return self._timer.seconds_to_wait(self.outlook)

    async def _async_stop(self) -> None:
        self._is_stopped = True
        self.estimator.async_stop()
        await self._background.async_stop()
        async with self._lock:
            self._async_forget_plan()
            if self.mode is not OptimizerMode.OFF:
                await self._site.store.async_save()

    async def _async_step(self) -> None:
        """Plan if that is due, and follow the plan. Any failure ends the command."""
        self._goals.async_update(self.mode)
        if self.mode is not OptimizerMode.OFF and not self._is_stopped:
            self._state.async_expire_backoff()
            try:
                await self._async_listen_to_inputs()
                await self._async_plan_and_follow()
            except CannotPlanError as error:
                await self._async_pause(error.explanation)
            except Exception, asyncio.CancelledError:
                if is_being_cancelled():
                    raise
                if not (self._pause and self._pause.key is Obstacle.ERROR):
                    LOGGER.exception("Error in the battery optimizer")
                await self._async_pause(Explanation(Obstacle.ERROR))
            self._site.store.async_schedule_save()
        self._async_publish()

    async def _async_plan_and_follow(self) -> None:
        if not self._check_inverter():
            return
        if self._timer.is_due(self.outlook):
            is_retry = self._pause is not None and self._pause.key in _FAILURES
            is_first = self.outlook is None and not is_retry
            self._timer.restart()
            savings = self._savings.running
            self.outlook = await self._planner.async_plan(self._in_force(), savings)
            savings.stored_value = self.outlook.plan.stored_value
            if is_first:
                # A slow inverter takes many seconds to accept the command.
                self._pause = None
                self._async_publish()
        if (outlook := self.outlook) is None:
            return
        if self.mode is OptimizerMode.ON:
            await self._stopper.async_follow(outlook.plan, self._state.backoff)
            until = self._goals.latest_end(outlook.expires_at + _COMMAND_MARGIN)
            self._peak_limit.update(outlook)
            obstacle = await self._commander.async_follow(outlook, until)
            self._obstacle = self._peak_limit.explain(obstacle)
        self._pause = None

    def _check_inverter(self) -> bool:
        """Raise if the battery must be left alone. Return False to wait a moment."""
        if self._controller.inverter.setup.identity.parallel_role is Role.SLAVE:
            raise CannotPlanError(Obstacle.PARALLEL_SLAVE)
        if self.mode is OptimizerMode.ON:
            try:
                self._controller.limits.check_allowed()
            except InvalidRequestError as error:
                raise CannotPlanError(Obstacle.NOT_ALLOWED, error) from error
        if self._controller.waits_for_grid:
            raise CannotPlanError(Obstacle.POWER_CUT)
        if self._controller.inverter.number("battery_soc") is not None:
            self._soc_seen_at = time.monotonic()
            return True
        if self.outlook and time.monotonic() - self._soc_seen_at < _SOC_GRACE_SECONDS:
            # One lost reading is not worth undoing a command and giving it again.
            return False
        if self.coordinator.failure:
            raise CannotPlanError(Obstacle.NO_CONNECTION)
        raise CannotPlanError(Obstacle.SOC_UNKNOWN)

    def _in_force(self) -> Setting:
        last = self.outlook.plan.setting if self.outlook else Setting()
        if self.mode is OptimizerMode.PREVIEW:
            return last
        standing = self._commander.standing
        return last if last.mode is standing.mode else standing

    async def _async_pause(self, explanation: Explanation) -> None:
        self.outlook = None
        self._goals.forget_plan()
        self._pause = explanation
        self._obstacle = None
        if explanation.key in _INVERTER_OBSTACLES:
            self._timer.skip_wait()
        await self._commander.async_withdraw()
        await self._stopper.async_pause()

    async def _async_drop_forbidden_command(self) -> None:
        """End a command that the select or the options no longer allow."""
        is_on = self.mode is OptimizerMode.ON
        if not is_on or self._commander.standing.mode not in self._planner.modes:
            await self._commander.async_withdraw()
        if not is_on or self._stopper.terms is None:
            await self._stopper.async_withdraw()

    async def _async_listen_to_inputs(self) -> None:
        """Keep what a plan needs polled, whether or not its entities are enabled."""
        if self._input_listeners:
            return
        self._input_listeners = [
            self._site.meter.async_add_listener(self._async_on_reading),
            self._site.prices.async_add_listener(self.async_plan_soon),
            self.coordinator.async_listen_to_keys(self.async_plan_soon, _PLAN_KEYS),
            self.coordinator.async_keep_polled((*READING_KEYS, "status", "power_cut")),
        ]
        if not self.coordinator.failure:
            await self.coordinator.async_refresh()

    @callback
    def _async_forget_plan(self) -> None:
        """Drop the plan, and stop listening to its inputs."""
        while self._input_listeners:
            self._input_listeners.pop()()
        self.outlook = None
        self._pause = None
        self._obstacle = None
        self._timer.skip_wait()

    @callback
    def _async_on_reading(
        self, before: Reading | None, reading: Reading | None
    ) -> None:
        # The loop may be waiting for prices, and the cap must be kept meanwhile.
        self._peak_limit.update(self.outlook)
        self._background.wake()
        if before and reading and self.outlook:
            self._savings.count(before, reading, self.outlook)
            has_strayed = self._has_strayed(self.outlook)
            if has_strayed or self._stopper.calls_for_plan(reading, self.outlook.plan):
                self._timer.plan_soon()

    def _has_strayed(self, outlook: Outlook) -> bool:
        """Tell whether the level is one at which the plan may no longer meet a goal."""
        soc = self._controller.inverter.number("battery_soc")
        if soc is None or self.mode is not OptimizerMode.ON:
            return False
        low, high = outlook.plan.soc_range
        return not low < soc < high or bool(self._goals.standing and outlook.lags(soc))

    @callback
    def _async_on_midnight(self, _now: datetime) -> None:
        """Start the day's savings from zero, also while the optimizer is off."""
        self._background.wake()

    @callback
    def _async_on_battery_event(self, event: BatteryEvent) -> None:
        """Plan again when the battery is full or empty, or is handed back."""
        self._commander.learn_from(event)
        self._stopper.learn_from(event)
        is_overridden = self._commander.overridden_by is not None
        if isinstance(event, RequestEnded) and event.reason is EndReason.TARGET_REACHED:
            self._timer.plan_now()
        elif self._was_overridden and not is_overridden:
            self._timer.plan_soon()
        self._was_overridden = is_overridden
        self._background.wake()

    def _explain(self) -> tuple[OptimizerStatus, Explanation]:
        """Return what it does, and why."""
        if self.mode is OptimizerMode.OFF:
            return OptimizerStatus.OFF, Explanation(Obstacle.OFF)
        if backoff := self._state.backoff:
            why = Explanation(Obstacle.RESTING, backoff.until, cause=backoff.cause)
            return OptimizerStatus.RESTING, why
        if self._pause or self.outlook is None:
            return OptimizerStatus.PAUSED, self._pause or Explanation(Obstacle.STARTING)
        planned = Explanation(*self.outlook.plan.periods[0].reason)
        own = Obstacle.OWN_SCHEDULE if self._controller.own_schedule.running else None
        if self.mode is OptimizerMode.PREVIEW:
            return OptimizerStatus.PREVIEW, Explanation(own) if own else planned
        if other := self._commander.overridden_by or own:
            return OptimizerStatus.OVERRIDDEN, Explanation(other)
        mode = self._commander.running_mode
        near_goal = Obstacle.NEAR_GOAL if self._goals.is_command_free else None
        if obstacle := self._obstacle or self._stopper.obstacle(mode) or near_goal:
            return OptimizerStatus(mode), Explanation(obstacle)
        return OptimizerStatus(self.outlook.plan.setting.mode), planned

    def _attributes(self, explanation: Explanation) -> dict[str, Any]:
        """Return the status sensor's attributes, which `get_plan` has too."""
        attributes = explanation.as_attributes(self._hass)
        if self.mode is not OptimizerMode.OFF:
            attributes |= left_out(self._hass, explanation, self._controller.limits)
            attributes |= self._site.prices.status_attributes()
        attributes |= self._goals.status_attributes(self.mode)
        if warning := attributes.get("goal_warning"):
            attributes["reason"] = f"{attributes['reason'].rstrip('.')}. {warning}"
        return attributes

    @callback
    def _async_publish(self) -> None:
        self.status, explanation = self._explain()
        self.status_attributes = attributes = self._attributes(explanation)
        self._repairs.async_update(self.status, attributes["reason"])
        self._savings.update_figures()
        published = (self.mode, self.status, attributes, self.savings, self.outlook)
        if published != self._published:
            self._published = published
            self.coordinator.async_notify(
                [OPTIMIZER, OPTIMIZER_STATUS, OPTIMIZER_SAVINGS]
            )
            for listener in tuple(self._listeners):
                listener()
