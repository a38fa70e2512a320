"""Turn a plan into battery commands, one step at a time."""

from collections import Counter
from dataclasses import replace

from homeassistant.util import dt as dt_util

from ..battery.controller import BatteryController
from ..battery.journal import Order, Origin
from ..battery.reports import Reason
from ..const import LOGGER
from ..inverter.control.command import Mode
from ..inverter.errors import (
    InvalidRequestError,
    InverterError,
    LinkError,
    TakenOverError,
    WrongDeviceError,
)
from ..messages import user_error
from ..prices import times
from .battery_model import Battery, Pace
from .hold_policy import Holding
from .plan import Plan

# A charge outlasts its slot by this much, so that a hold can take over with no gap.
_HANDOVER_SECONDS = 30
_SHORTEST_HOLD = 60
_REST_SECONDS = 900
_MOST_FAILURES = 3
_RETRY_SECONDS = 120
_RETRY_LINK_SECONDS = 20
_PASSING_REFUSALS = ("flash_budget_spent", "no_public_grid", "stopping")


def own_order(controller: BatteryController) -> Order | None:
    """Return the running command, if a plan gave it."""
    order = controller.order
    return order if order and order.origin is Origin.PLAN else None


class Steering:
    """What is remembered, short of the disk, while one plan runs."""

    def __init__(self, controller: BatteryController, plan: Plan) -> None:
        self.plan = plan
        self.prices_changed = False
        self.fatal: InverterError | None = None
        """Why the plan cannot go on."""
        self._controller = controller
        self._pace = Pace(plan.speed)
        self._holding = Holding(controller)
        self._charged_at = 0
        self._commanding = False
        self._failures = Counter[Mode]()
        self._retry_at: dict[Mode, int] = {}

    def lose_sight(self) -> None:
        """Note that the battery cannot be read."""
        self._pace.pause()

    def review(self, now: int, battery: Battery) -> tuple[Battery, bool]:
        """Return the battery at its real pace, and whether the plan has changed."""
        order, plan = own_order(self._controller), self.plan
        charging = order is not None and order.command.mode is Mode.CHARGE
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
        hold = self._holding.is_wanted(self.plan, now, battery)
        if self.plan.run_at(now):
            return Mode.CHARGE
        start = self.plan.next_start(now)
        if start and start - now < _SHORTEST_HOLD and not own_order(self._controller):
            return None
        return Mode.HOLD if hold else None

    async def async_command(self, mode: Mode | None, now: int) -> None:
        """Give the command unless it is running, or raise `InverterError`."""
        controller, goal = self._controller, self.plan.goal
        order = own_order(controller)
        if mode is None:
            if order:
                await controller.async_resume(Origin.PLAN)
            return
        end, power, target = goal.ready_by, None, None
        if run := self.plan.run_at(now):
            end = min(run.stop + _HANDOVER_SECONDS, end)
            power, target = round(goal.power), goal.target_soc
        until = dt_util.utc_from_timestamp(end)
        if order and order.requested_power in (None, power):
            given = order.command
            if (given.mode, given.target_soc, given.until) == (mode, target, until):
                return
        if now < self._retry_at.get(mode, 0):
            return
        self._commanding = True
        try:
            await controller.async_start(
                mode, Origin.PLAN, power=power, target_soc=target, until=until
            )
        except InverterError as error:
            if isinstance(error, LinkError | WrongDeviceError):
                self._retry_at[mode] = now + _RETRY_LINK_SECONDS
            elif error.key in _PASSING_REFUSALS:
                self._retry_at[mode] = now + _RETRY_SECONDS
            else:
                self._fail(mode, error, final=isinstance(error, InvalidRequestError))
            raise
        finally:
            self._commanding = False

    def note_end(self, mode: Mode, reason: Reason) -> None:
        """Hear that one of the plan's commands has ended."""
        if reason is Reason.WRONG_DIRECTION:
            self._fail(mode, InverterError("plan_wrong_way"), final=True)
        elif reason is Reason.TAKEN_OVER:
            self._fail(mode, TakenOverError(), final=True)
        elif reason is Reason.FAILED and not self._commanding:
            self._fail(mode, InverterError("plan_command_lost"), final=False)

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
