"""Give the plan's present setting to the battery's controller."""

from datetime import datetime
import time

from ...battery.controller import BatteryController
from ...battery.events import BatteryEvent, EndReason, RequestEnded
from ...battery.flash import WRITES_OF_A_CHANGE, WouldNotExpireError, is_flash_scarce
from ...battery.monitor import Following
from ...battery.request import Rank, Request, RequestKey
from ...battery.waiting import Wait
from ...inverter.control.command import Command, Mode
from ...inverter.errors import InvalidRequestError, InverterError, TakenOverError
from ...planning.battery_model import BatteryModel, PlanMode
from ...planning.plan import Setting
from .planner import Outlook
from .state import OptimizerState
from .status import CannotPlanError, Obstacle

REQUEST_KEY = RequestKey(Rank.BACKGROUND, "optimizer")
_FAULTS = (
    EndReason.WRONG_DIRECTION,
    EndReason.EXCESS_POWER,
    EndReason.EXPORT_LIMIT,
    EndReason.TAKEN_OVER,
    EndReason.SOC_UNKNOWN,
    EndReason.FAILED,
)
_MOST_REFUSALS = 3
_LONGEST_NOT_FOLLOWING = 240
# A power within this share of the one in force is not worth a new command.
_DEADBAND = 0.05


class Commander:
    """The optimizer's only way to the battery."""

    def __init__(self, controller: BatteryController, state: OptimizerState) -> None:
        self._controller = controller
        self._inverter = controller.inverter
        self._state = state
        self._refusals = 0
        self._wrote_flash = False
        self._asked: Setting | None = None
        self._not_following_since: float | None = None

    @property
    def standing(self) -> Setting:
        """What the optimizer's request asks for. It may date from before a restart."""
        if (request := self._controller.request_of(REQUEST_KEY)) is None:
            return Setting()
        mode = PlanMode(request.command.mode)
        if self._asked and self._asked.mode is mode:
            return self._asked
        return Setting(mode, (request.command.power or 0) / 1000)

    @property
    def overridden_by(self) -> Obstacle | None:
        """What has the battery in place of the optimizer."""
        controller = self._controller
        running = controller.active.request if controller.active else None
        if any(r and not r.is_automatic for r in (running, controller.winner)):
            return Obstacle.OTHER_COMMAND
        if any(key.rank is Rank.EXCLUSIVE for key in controller.claims):
            return Obstacle.SELF_TEST
        return Obstacle.CHARGING_PLAN if controller.claims else None

    @property
    def running_mode(self) -> PlanMode:
        """The mode of the optimizer's request, unless that has given way."""
        has_given_way = self._controller.waiting_for in (
            Wait.IMPORT_LIMIT,
            Wait.EXPORT_STOP,
        )
        return PlanMode.NORMAL if has_given_way else self.standing.mode

    def learn_from(self, event: BatteryEvent) -> None:
        """Learn from what has happened to any command."""
        self._state.async_save_flash_fallback()
        if (
            isinstance(event, RequestEnded)
            and event.request.key == REQUEST_KEY
            and event.reason in _FAULTS
            and not isinstance(event.error, WouldNotExpireError)
            and self._is_allowed()
        ):
            self._back_off(
                event.error or InverterError(f"optimizer_fault_{event.reason}")
            )

    async def async_follow(self, outlook: Outlook, until: datetime) -> Obstacle | None:
        """Command as much of a plan as is safe. Return what keeps it from more."""
        battery = outlook.battery
        not_following = self._check_following()
        wanted, obstacle = self._fit(outlook.plan.setting, battery)
        if wanted.mode is PlanMode.NORMAL:
            await self.async_withdraw()
            return obstacle
        command = self._command(wanted, battery, until)
        request = self._controller.request_of(REQUEST_KEY)
        if request is None or request.command != command:
            await self._async_request(command, wanted)
        return obstacle or not_following or self._import_obstacle()

    async def async_withdraw(self) -> None:
        """Leave the inverter on its own program."""
        if self._controller.request_of(REQUEST_KEY):
            await self._controller.async_withdraw(REQUEST_KEY)

    def _fit(
        self, planned: Setting, battery: BatteryModel
    ) -> tuple[Setting, Obstacle | None]:
        if self._state.backoff:
            return Setting(), Obstacle.RESTING
        is_close = self._is_close_to_standing(planned, battery)
        wanted = self.standing if is_close else planned
        if wanted.mode is not PlanMode.NORMAL and not self._has_flash(wanted):
            return Setting(), Obstacle.FLASH_BUDGET
        return wanted, None

    def _check_following(self) -> Obstacle | None:
        """Back off once the battery has ignored the commands for some minutes."""
        active = self._controller.active
        following = self._controller.following
        is_ours = active is not None and active.request.key == REQUEST_KEY
        # A change of the command does not start the count again, unless it is followed.
        if not is_ours or following in (Following.FOLLOWING, Following.LIMITED):
            self._not_following_since = None
        if not is_ours or following is not Following.NOT_FOLLOWING:
            return None
        now = time.monotonic()
        self._not_following_since = self._not_following_since or now
        if now - self._not_following_since >= _LONGEST_NOT_FOLLOWING:
            self._back_off(InverterError("optimizer_fault_not_following"))
        return Obstacle.NOT_FOLLOWING

    def _import_obstacle(self) -> Obstacle | None:
        """Tell what the import limit has made of the request."""
        controller = self._controller
        if controller.waiting_for is Wait.IMPORT_LIMIT:
            is_known = controller.import_limit.knows_grid_power
            return Obstacle.IMPORT_LIMIT if is_known else Obstacle.GRID_POWER_UNKNOWN
        active = controller.active
        if active and active.power_cap and active.request.key == REQUEST_KEY:
            asked = active.request.command.power or 0
            if active.power_cap < (1 - _DEADBAND) * asked:
                return Obstacle.CHARGE_LOWERED
        return None

    def _is_close_to_standing(self, wanted: Setting, battery: BatteryModel) -> bool:
        mode, power = self.standing
        if mode is not wanted.mode or abs(wanted.power - power) > _DEADBAND * power:
            return False
        is_charge = mode is PlanMode.CHARGE
        return power <= (battery.charge_power if is_charge else battery.discharge_power)

    def _has_flash(self, wanted: Setting) -> bool:
        """Tell whether the day's share has room for the setting and for its undoing."""
        if not (self._controller.limits.writes_flash or self._wrote_flash):
            return True
        is_running = wanted == self.standing and wanted.mode is self.running_mode
        writes = (1 if is_running else 2) * WRITES_OF_A_CHANGE
        return not is_flash_scarce(self._inverter, planned_writes=writes)

    def _command(
        self, setting: Setting, battery: BatteryModel, until: datetime
    ) -> Command:
        mode = Mode(setting.mode)
        if not mode.direction:
            return Command(mode, until=until)
        target = battery.max_soc if mode is Mode.CHARGE else battery.reserve
        # A power of 0 would become a hold.
        power = max(round(setting.power * 1000), 1) if battery.sets_power else None
        return Command(mode, power, target, until)

    async def _async_request(self, command: Command, setting: Setting) -> None:
        controller = self._controller
        writes = self._inverter.flash_writes_total
        # A discharge that outlived Home Assistant would sell the whole battery.
        sells = command.mode is Mode.DISCHARGE
        request = Request.of(REQUEST_KEY, command, must_expire=sells)
        try:
            await controller.async_request(request)
        except InverterError as error:
            self._count_refusal(error)
            raise CannotPlanError(Obstacle.REFUSED, error) from error
        finally:
            self._wrote_flash |= self._inverter.flash_writes_total > writes
        self._refusals = 0
        self._asked = setting

    def _count_refusal(self, error: InverterError) -> None:
        if isinstance(error, WouldNotExpireError):
            self._state.async_save_flash_fallback()
            return
        self._refusals += 1
        if isinstance(error, TakenOverError) or self._refusals >= _MOST_REFUSALS:
            self._back_off(error)

    def _is_allowed(self) -> bool:
        try:
            self._controller.limits.check_allowed()
        except InvalidRequestError:
            return False
        return True

    def _back_off(self, cause: InverterError) -> None:
        self._refusals = 0
        self._state.async_start_backoff(cause)
