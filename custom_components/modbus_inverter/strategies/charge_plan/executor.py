"""Turn a plan into battery commands, one step at a time."""

from collections import Counter
from dataclasses import replace

from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...battery.events import EndReason, RequestEnded
from ...battery.monitor import noise_of
from ...battery.request import Request
from ...const import LOGGER
from ...inverter.control.command import Command, Mode
from ...inverter.errors import (
    InvalidRequestError,
    InverterError,
    TakenOverError,
)
from ...messages import user_error
from ...prices import times
from .battery_model import ChargingBattery, SpeedEstimator
from .const import PLAN
from .hold_policy import HoldPolicy
from .missed_target import MissedTarget
from .plan import LARGE_CHANGE, ChargePlan

# A charge outlasts its slot by this much, so that a hold can take over with no gap.
_HANDOVER_SECONDS = 30
_SHORTEST_HOLD = 60
_JUST_CHARGED_SECONDS = 900
_LONGEST_IDLE_CHARGE = 600
_MOST_FAILURES = 3
_RETRY_SECONDS = 120


class PlanExecutor:
    """Runs one plan. Its state is not stored."""

    def __init__(
        self, controller: BatteryController, plan: ChargePlan, *, restored: bool
    ) -> None:
        self.plan = plan
        self.missed_target = MissedTarget(controller, plan, restored=restored)
        self.prices_changed = False
        self.fatal_error: InverterError | None = None
        """Why the plan cannot go on."""
        self._controller = controller
        self._speed = SpeedEstimator(plan.speed)
        self._hold_policy = HoldPolicy(controller)
        self._charged_at = 0
        self._idle_seconds = 0
        self._reviewed_at: int | None = None
        self._failures = Counter[Mode]()
        self._retry_at: dict[Mode, int] = {}

    def skip_reading(self, now: int) -> None:
        """Let time pass in which the battery cannot be read."""
        self._speed.pause()
        self._reviewed_at = None
        self.missed_target.update(now, None)

    def review(
        self, now: int, battery: ChargingBattery
    ) -> tuple[ChargingBattery, bool]:
        """Return the battery at its measured speed, and whether the plan changed."""
        active = self._controller.active
        plan = self.plan
        charging = active is not None and (
            (active.request.key, active.command.mode) == (PLAN, Mode.CHARGE)
        )
        charged_to = plan.charged_to
        plan.reopen_if_fallen(battery.soc)
        self._check_charged(now, battery, charging=charging)
        if charging:
            self._speed.update(now, battery)
            self._charged_at = now
        else:
            self._speed.pause()
        battery = replace(battery, watts=battery.watts * self._speed.speed)
        self.missed_target.update(now, battery)
        just_charged = not charging and now - self._charged_at < _JUST_CHARGED_SECONDS
        repriced = self.prices_changed
        self.prices_changed = False
        due = (repriced and not plan.is_finished(now)) or plan.needs_revision(
            now, battery, charging=charging, just_charged=just_charged
        )
        if due:
            plan.speed = self._speed.speed
            plan.revise(now, battery, charging=charging)
        return battery, due or repriced or plan.charged_to != charged_to

    def _check_charged(
        self, now: int, battery: ChargingBattery, *, charging: bool
    ) -> None:
        """Mark a charge as complete, also if the BMS stops short of the target."""
        inverter = self._controller.inverter
        plan = self.plan
        previous = self._reviewed_at
        self._reviewed_at = now if charging else None
        needed = plan.soc_needed(battery)
        power = inverter.number("battery_power")
        if not charging:
            return
        idle = min(noise_of(inverter), battery.watts / 2)
        if power is None or abs(power) > idle or needed > LARGE_CHANGE:
            self._idle_seconds = 0
        elif previous is not None:
            self._idle_seconds += now - previous
        is_done = needed <= 0 or self._idle_seconds >= _LONGEST_IDLE_CHARGE
        if is_done and plan.charged_to is None:
            plan.mark_charged(battery.soc)
            self._idle_seconds = 0

    def wanted(self, now: int, battery: ChargingBattery) -> Mode | None:
        """Return what the battery should be told. None is its own program."""
        # Asked during a slot too, so that it keeps track of the PV surplus.
        hold = self._hold_policy.is_wanted(self.plan, now, battery)
        if self.plan.run_at(now):
            return Mode.CHARGE
        start = self.plan.next_start(now)
        own = self._controller.request_of(PLAN)
        if start and start - now < _SHORTEST_HOLD and not own:
            return None
        return Mode.HOLD if hold else None

    async def async_command(self, mode: Mode | None, now: int) -> None:
        """Ask for the command unless it already stands, or raise `InverterError`."""
        controller = self._controller
        goal = self.plan.goal
        own = controller.request_of(PLAN)
        if mode is None:
            if own:
                await controller.async_withdraw(PLAN)
            return
        end = goal.ready_by
        power = None
        target = None
        if run := self.plan.run_at(now):
            end = min(run.stop + _HANDOVER_SECONDS, end)
            power = round(goal.power) if controller.driver.sets_power else None
            target = goal.target_soc
        command = Command(mode, power, target, dt_util.utc_from_timestamp(end))
        if (own and own.command == command) or now < self._retry_at.get(mode, 0):
            return
        try:
            await controller.async_request(Request.of(PLAN, command))
        except InverterError as error:
            if error.key != "stopping":
                self._fail(mode, error, final=isinstance(error, InvalidRequestError))
            raise

    def handle_command_end(self, ended: RequestEnded) -> None:
        """Handle the end of one of the plan's commands."""
        mode = ended.request.command.mode
        error = ended.error
        if ended.reason is EndReason.TARGET_REACHED:
            self.plan.mark_charged(self.plan.goal.target_soc)
        elif ended.reason is EndReason.WRONG_DIRECTION:
            self._fail(mode, InverterError("plan_wrong_way"), final=True)
        elif ended.reason is EndReason.EXCESS_POWER:
            self._fail(mode, InverterError("plan_excess_power"), final=True)
        elif ended.reason is EndReason.TAKEN_OVER:
            self._fail(mode, TakenOverError(), final=True)
        elif ended.reason is EndReason.EXPORT_LIMIT:
            self._fail(mode, InverterError("export_over_limit"), final=True)
        elif ended.reason is EndReason.FAILED:
            error = error or InverterError("plan_command_lost")
            self._fail(mode, error, final=isinstance(error, InvalidRequestError))

    def _fail(self, mode: Mode, error: InverterError, *, final: bool) -> None:
        """Count a failure. A plan can do without holding, but not without charging."""
        self._failures[mode] += 1
        self._retry_at[mode] = times.now() + _RETRY_SECONDS * self._failures[mode]
        if not final and self._failures[mode] < _MOST_FAILURES:
            return
        if mode is Mode.CHARGE:
            self.fatal_error = error
        else:
            self.plan.goal = replace(self.plan.goal, hold=False)
            LOGGER.warning(
                "%s: the charging plan goes on without holding the battery: %s",
                self._controller.coordinator.name,
                user_error(error),
            )
