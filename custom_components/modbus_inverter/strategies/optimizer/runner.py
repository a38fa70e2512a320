"""Plan again and again, follow the plan, and say how that goes."""

from datetime import timedelta
import math
import time

from homeassistant.core import CALLBACK_TYPE, callback
from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...battery.events import BatteryEvent, Reason, RequestEnded
from ...const import LOGGER
from ...inverter.errors import InvalidRequestError
from ...planning.plan import Setting
from ...planning.series import HOUR
from ...site.meter import Reading
from ...site.site import Site
from .commander import Commander
from .planning import Outlook, Planning
from .savings import Interval, Savings
from .status import CannotPlanError, Explanation, Obstacle, OptimizerMode, Status
from .store import OptimizerState

# A command outlasts its plan by this much, so that the next one follows with no gap.
_COMMAND_MARGIN = timedelta(minutes=2)
# In seconds.
_BETWEEN_PLANS = 10
_RETRY = 60
_SOC_GRACE = 45
_LONGEST_INTERVAL = 400
# These are over only once a command has been taken.
_FAILURES = (Obstacle.ERROR, Obstacle.REFUSED)


class Runner:
    """Does one step at a time. `Optimizer` decides when."""

    def __init__(
        self,
        controller: BatteryController,
        site: Site,
        state: OptimizerState,
        wake: CALLBACK_TYPE,
    ) -> None:
        self._controller = controller
        self._inverter = controller.inverter
        self._wake = wake
        self._readings = site.meter
        self._planning = Planning(controller, site)
        self.commander = Commander(controller, site, state)
        self.outlook: Outlook | None = None
        self._state = state
        self._pause: Explanation | None = None
        self._obstacle: Obstacle | None = None
        self._wants_plan = self._was_overridden = False
        self._planned_at = self._soc_seen_at = -math.inf

    @property
    def status(self) -> tuple[Status, Explanation]:
        """What it does, and why."""
        mode = self._state.mode
        if mode is OptimizerMode.OFF:
            return Status.OFF, Explanation(Obstacle.OFF)
        if rest := self.commander.rest:
            return Status.RESTING, Explanation(
                Obstacle.RESTING, rest.until, cause=rest.cause
            )
        if self._pause or self.outlook is None:
            return Status.PAUSED, self._pause or Explanation(Obstacle.STARTING)
        planned = Explanation(*self.outlook.plan.periods[0].reason)
        if mode is OptimizerMode.PREVIEW:
            return Status.PREVIEW, planned
        if other := self.commander.overridden_by:
            return Status.OVERRIDDEN, Explanation(other)
        if self._obstacle:
            return Status(self.commander.standing.mode), Explanation(self._obstacle)
        return Status(self.outlook.plan.setting.mode), planned

    @property
    def seconds_to_next_step(self) -> float:
        """The longest wait, if no poll comes first."""
        if self._wants_plan:
            return max(self._planned_at + _BETWEEN_PLANS - time.monotonic(), 1)
        if self.outlook is None:
            return _RETRY
        left = (self.outlook.expires_at - dt_util.utcnow()).total_seconds()
        return min(max(left, 1), _RETRY)

    @callback
    def async_ask_for_plan(self) -> None:
        """Plan again soon, because an input has changed."""
        self._wants_plan = True
        self._wake()

    @callback
    def async_reset(self) -> None:
        """Forget the plan and its inputs, for a change of the select or a stop."""
        self.outlook = self._pause = self._obstacle = None
        self._planned_at = -math.inf

    @callback
    def async_on_battery_event(self, event: BatteryEvent) -> None:
        """Plan again when the battery is full or empty, or is handed back."""
        self.commander.note(event)
        overridden = self.commander.overridden_by is not None
        if isinstance(event, RequestEnded) and event.reason is Reason.TARGET_REACHED:
            self._wants_plan, self._planned_at = True, -math.inf
        self._wants_plan |= self._was_overridden and not overridden
        self._was_overridden = overridden
        self._wake()

    @callback
    def async_on_poll(self, before: Reading | None, reading: Reading | None) -> None:
        """Count the time since the last reading."""
        outlook, soc = self.outlook, self._inverter.number("battery_soc")
        self._wake()
        if not (before and reading and outlook) or soc is None:
            return
        seconds, prices = reading.at - before.at, outlook.period_at(dt_util.utcnow())
        if prices and 0 < seconds <= _LONGEST_INTERVAL:
            interval = Interval(
                battery=outlook.battery,
                limits=outlook.limits,
                reading=reading,
                stored=outlook.battery.energy_at(soc),
                hours=seconds / HOUR,
                commanded=self._controller.active is not None,
            )
            preview = outlook.plan.setting if self._is_preview else None
            self._savings.count(interval, prices, preview)

    async def async_drop_old_command(self) -> None:
        """End a command from before a restart that the options no longer allow."""
        stores = self._state.stores_commands
        modes = self._planning.battery_reader.modes(stores_commands=stores)
        is_on = self._state.mode is OptimizerMode.ON
        if not is_on or self.commander.standing.mode not in modes:
            await self.commander.async_withdraw()

    async def async_step(self, on_first_plan: CALLBACK_TYPE) -> None:
        """Plan if that is due, and follow the plan. Any failure ends the command."""
        try:
            await self._async_step(on_first_plan)
        except CannotPlanError as error:
            await self._async_pause(error.explanation)
        except Exception:
            if not (self._pause and self._pause.key is Obstacle.ERROR):
                LOGGER.exception("Error in the battery optimizer")
            await self._async_pause(Explanation(Obstacle.ERROR))

    @property
    def _is_preview(self) -> bool:
        return self._state.mode is OptimizerMode.PREVIEW

    @property
    def _savings(self) -> Savings:
        return self._state.preview_savings if self._is_preview else self._state.savings

    async def _async_step(self, on_first_plan: CALLBACK_TYPE) -> None:
        if not self._check_inverter():
            return
        if self._is_plan_due():
            is_retry = self._pause is not None and self._pause.key in _FAILURES
            is_first = self.outlook is None and not is_retry
            await self._async_plan()
            if is_first:
                # A slow inverter takes many seconds to accept the command.
                self._pause = None
                on_first_plan()
        if (outlook := self.outlook) is None:
            return
        if not self._is_preview:
            self._obstacle = await self.commander.async_follow(
                outlook.plan.setting,
                outlook.battery,
                outlook.expires_at + _COMMAND_MARGIN,
            )
        self._pause = None

    def _check_inverter(self) -> bool:
        """Raise if the battery must be left alone. Return False to wait a moment."""
        obstacle = cause = None
        if self._controller.waits_for_grid:
            obstacle = Obstacle.POWER_CUT
        elif self._inverter.number("battery_soc") is not None:
            self._soc_seen_at = time.monotonic()
        elif self.outlook and time.monotonic() - self._soc_seen_at < _SOC_GRACE:
            # One lost reading is not worth undoing a command and giving it again.
            return False
        elif self._controller.coordinator.failure:
            obstacle = Obstacle.NO_CONNECTION
        else:
            obstacle = Obstacle.SOC_UNKNOWN
        if not self._is_preview:
            try:
                self.commander.check_allowed()
            except InvalidRequestError as error:
                obstacle, cause = Obstacle.NOT_ALLOWED, error
        if obstacle:
            # Plan as soon as it is over.
            self._planned_at = -math.inf
            raise CannotPlanError(obstacle, cause)
        return True

    def _is_plan_due(self) -> bool:
        age = time.monotonic() - self._planned_at
        if self._wants_plan and age >= _BETWEEN_PLANS:
            return True
        if (outlook := self.outlook) is None:
            return age >= _RETRY
        # The first test is for a clock that has been set back.
        return not outlook.made_at <= dt_util.utcnow() < outlook.expires_at

    async def _async_plan(self) -> None:
        self._planned_at = time.monotonic()
        await self._controller.async_freshen()
        if self._readings.latest is None:
            self._readings.update()
        self._wants_plan = False
        self.outlook = await self._planning.async_plan(
            self._in_force(), self._savings, stores_commands=self._state.stores_commands
        )
        self._savings.stored_value = self.outlook.plan.stored_value

    def _in_force(self) -> Setting:
        last = self.outlook.plan.setting if self.outlook else Setting()
        if self._is_preview:
            return last
        # The plan's own power counts, and not one that the import limit has lowered.
        standing = self.commander.standing
        return last if last.mode is standing.mode else standing

    async def _async_pause(self, explanation: Explanation) -> None:
        self.outlook, self._pause, self._obstacle = None, explanation, None
        await self.commander.async_withdraw()
