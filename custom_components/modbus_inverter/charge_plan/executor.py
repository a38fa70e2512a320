"""Turn a plan into battery commands, one step at a time."""

from collections import Counter
from dataclasses import replace

from homeassistant.util import dt as dt_util

from ..battery.controller import BatteryController
from ..battery.events import Reason, RequestEnded
from ..battery.request import Origin, Request, Source
from ..const import LOGGER
from ..inverter.control.command import Command, Mode
from ..inverter.errors import (
    InvalidRequestError,
    InverterError,
    TakenOverError,
)
from ..messages import user_error
from ..prices import times
from .battery_model import Battery, Pace
from .hold_policy import HoldPolicy
from .plan import Plan

# A charge outlasts its slot by this much, so that a hold can take over with no gap.
_HANDOVER_SECONDS = 30
_SHORTEST_HOLD = 60
_REST_SECONDS = 900
_MOST_FAILURES = 3
_RETRY_SECONDS = 120


class PlanExecutor:
    """Runs one plan. Its state is not stored."""

    def __init__(self, controller: BatteryController, plan: Plan) -> None:
        self.plan = plan
        self.prices_changed = False
        self.fatal: InverterError | None = None
        """Why the plan cannot go on."""
        self._controller = controller
        self._pace = Pace(plan.speed)
        self._hold_policy = HoldPolicy(controller)
        self._charged_at = 0
        self._failures = Counter[Mode]()
        self._retry_at: dict[Mode, int] = {}

    def note_unreadable(self) -> None:
        """Note that the battery cannot be read."""
        self._pace.pause()

    def review(self, now: int, battery: Battery) -> tuple[Battery, bool]:
        """Return the battery at its real pace, and whether the plan has changed."""
        active, plan = self._controller.active, self.plan
        charging = active is not None and (
            (active.request.key, active.command.mode) == (Source.PLAN, Mode.CHARGE)
        )
        if charging:
            self._pace.update(now, battery)
            self._charged_at = now
        else:
            self._pace.pause()
        battery = replace(battery, watts=battery.watts * self._pace.speed)
        resting = not charging and now - self._charged_at < _REST_SECONDS
        repriced, self.prices_changed = self.prices_changed, False
        due = (repriced and not plan.is_fulfilled(now)) or plan.has_strayed(
            now, battery, charging=charging, resting=resting
        )
        if due:
            plan.speed = self._pace.speed
            plan.revise(now, battery, charging=charging)
        return battery, due or repriced

    def wanted(self, now: int, battery: Battery) -> Mode | None:
        """Return what the battery should be told. None is its own program."""
        # Asked during a slot too, so that it keeps track of the sun.
        hold = self._hold_policy.is_wanted(self.plan, now, battery)
        if self.plan.run_at(now):
            return Mode.CHARGE
        start = self.plan.next_start(now)
        own = self._controller.request_of(Source.PLAN)
        if start and start - now < _SHORTEST_HOLD and not own:
            return None
        return Mode.HOLD if hold else None

    async def async_command(self, mode: Mode | None, now: int) -> None:
        """Ask for the command unless it already stands, or raise `InverterError`."""
        controller, goal = self._controller, self.plan.goal
        own = controller.request_of(Source.PLAN)
        if mode is None:
            if own:
                await controller.async_withdraw(Source.PLAN)
            return
        end, power, target = goal.ready_by, None, None
        if run := self.plan.run_at(now):
            end = min(run.stop + _HANDOVER_SECONDS, end)
            power = round(goal.power) if controller.driver.sets_power else None
            target = goal.target_soc
        command = Command(mode, power, target, dt_util.utc_from_timestamp(end))
        if (own and own.command == command) or now < self._retry_at.get(mode, 0):
            return
        try:
            await controller.async_request(Request(command, Origin.PLAN))
        except InverterError as error:
            if error.key != "stopping":
                self._fail(mode, error, final=isinstance(error, InvalidRequestError))
            raise

    def note_end(self, ended: RequestEnded) -> None:
        """Handle the end of one of the plan's commands."""
        mode, error = ended.request.command.mode, ended.error
        if ended.reason is Reason.WRONG_DIRECTION:
            self._fail(mode, InverterError("plan_wrong_way"), final=True)
        elif ended.reason is Reason.TAKEN_OVER:
            self._fail(mode, TakenOverError(), final=True)
        elif ended.reason is Reason.EXPORT_LIMIT:
            self._fail(mode, InverterError("export_over_limit"), final=True)
        elif ended.reason is Reason.FAILED:
            error = error or InverterError("plan_command_lost")
            self._fail(mode, error, final=isinstance(error, InvalidRequestError))

    def _fail(self, mode: Mode, error: InverterError, *, final: bool) -> None:
        """Count a failure. A plan can do without holding, but not without charging."""
        self._failures[mode] += 1
        self._retry_at[mode] = times.now() + _RETRY_SECONDS * self._failures[mode]
        if not final and self._failures[mode] < _MOST_FAILURES:
            return
        if mode is Mode.CHARGE:
            self.fatal = error
        else:
            self.plan.goal = replace(self.plan.goal, hold=False)
            LOGGER.warning(
                "%s: the charging plan goes on without holding the battery: %s",
                self._controller.coordinator.name,
                user_error(error),
            )
