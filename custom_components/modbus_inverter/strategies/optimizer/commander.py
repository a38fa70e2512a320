"""Give the plan's present setting to the battery's controller."""

from datetime import datetime

from ...battery import limits
from ...battery.controller import BatteryController
from ...battery.events import BatteryEvent, Reason, RequestEnded
from ...battery.request import Origin, Request, Source
from ...inverter.control.command import Command, Mode
from ...inverter.control.undo import Undo
from ...inverter.errors import InvalidRequestError, InverterError, TakenOverError
from ...planning.battery_model import BatteryModel, PlanMode
from ...planning.plan import Setting
from ...site.site import Site
from .import_limit import ImportLimit
from .planner import Outlook
from .state import OptimizerState
from .status import CannotPlanError, Obstacle

_FAULTS = (
    Reason.WRONG_DIRECTION,
    Reason.EXPORT_LIMIT,
    Reason.TAKEN_OVER,
    Reason.SOC_UNKNOWN,
    Reason.FAILED,
)
_MOST_REFUSALS = 3
# No model needs more writes to flash than this to give a command, or to undo one.
_WRITES_OF_A_CHANGE = 10
_FLASH_SHARE = limits.DAILY_FLASH_BUDGET // 2
# A power within this share of the one in force is not worth a new command.
_DEADBAND = 0.05


class Commander:
    """The optimizer's only way to the battery."""

    def __init__(
        self, controller: BatteryController, site: Site, state: OptimizerState
    ) -> None:
        self._controller = controller
        self._inverter = controller.inverter
        self._meter = site.meter
        self._state = state
        self._import_limit = ImportLimit(site.meter, site.options.max_import)
        self._max_import = site.options.max_import
        self._refusals = 0
        self._wrote_flash = False
        self._asked: Setting | None = None

    @property
    def standing(self) -> Setting:
        """What the optimizer's request asks for. It may date from before a restart."""
        if (request := self._controller.request_of(Source.OPTIMIZER)) is None:
            return Setting()
        mode = PlanMode(request.command.mode)
        if self._asked and self._asked.mode is mode:
            return self._asked
        return Setting(mode, (request.command.power or 0) / 1000)

    @property
    def overridden_by(self) -> Obstacle | None:
        """What has the battery in place of the optimizer."""
        controller = self._controller
        if (active := controller.active) and not active.request.is_automatic:
            return Obstacle.OTHER_COMMAND
        return Obstacle.CHARGING_PLAN if controller.has_plan else None

    def check_allowed(self) -> None:
        """Raise `InvalidRequestError` if the options forbid battery commands."""
        driver = self._controller.driver
        limits.check_allowed(self._inverter, driver, next(iter(driver.modes)))

    def learn_from(self, event: BatteryEvent) -> None:
        """Learn from what has happened to any command."""
        controller = self._controller
        if controller.costs_flash and not controller.driver.costs_flash(Undo()):
            self._state.async_set_flash_fallback(falls_back=True)
        if not (
            isinstance(event, RequestEnded) and event.request.origin is Origin.OPTIMIZER
        ):
            return
        if isinstance(event.error, limits.WouldNotExpireError):
            self._state.async_set_flash_fallback(falls_back=True)
        elif event.reason in _FAULTS and self._is_allowed():
            self._back_off(
                event.error or InverterError(f"optimizer_fault_{event.reason}")
            )

    async def async_follow(self, outlook: Outlook, until: datetime) -> Obstacle | None:
        """Command as much of a plan as is safe. Return what keeps it from more."""
        battery = outlook.battery
        wanted, obstacle = self._fit(outlook.plan.setting, battery)
        if wanted.mode is PlanMode.NORMAL:
            await self.async_withdraw()
            return obstacle
        command = self._command(wanted, battery, until)
        request = self._controller.request_of(Source.OPTIMIZER)
        if request is None or request.command != command:
            await self._async_request(command, wanted)
        return obstacle

    async def async_withdraw(self) -> None:
        """Leave the inverter on its own program."""
        if self._controller.request_of(Source.OPTIMIZER):
            await self._controller.async_withdraw(Source.OPTIMIZER)

    def _fit(
        self, planned: Setting, battery: BatteryModel
    ) -> tuple[Setting, Obstacle | None]:
        if self._state.backoff:
            return Setting(), Obstacle.RESTING
        running = Setting() if self.overridden_by else self.standing
        wanted = self._import_limit.fit(planned, running, battery)
        obstacle = None
        if wanted.mode is not planned.mode:
            known = self._meter.latest is not None
            obstacle = Obstacle.IMPORT_LIMIT if known else Obstacle.GRID_POWER_UNKNOWN
        elif wanted.power < (1 - _DEADBAND) * planned.power:
            obstacle = Obstacle.CHARGE_LOWERED
        if self._is_close_to_standing(wanted, battery):
            wanted = self.standing
        if wanted.mode is not PlanMode.NORMAL and not self._has_flash(wanted, battery):
            return Setting(), Obstacle.FLASH_BUDGET
        return wanted, obstacle

    def _is_close_to_standing(self, wanted: Setting, battery: BatteryModel) -> bool:
        mode, power = self.standing
        if mode is not wanted.mode or abs(wanted.power - power) > _DEADBAND * power:
            return False
        if mode is not PlanMode.CHARGE:
            return power <= battery.discharge_power
        reading = self._meter.latest
        is_over = reading is not None and reading.grid > self._max_import
        return power <= battery.charge_power and not is_over

    def _has_flash(self, wanted: Setting, battery: BatteryModel) -> bool:
        """Tell whether the day's share has room for the setting and for its undoing."""
        if not (battery.writes_flash or self._wrote_flash):
            return True
        changes = 1 if wanted == self.standing else 2
        needed = changes * _WRITES_OF_A_CHANGE
        return self._inverter.flash_writes_today + needed < _FLASH_SHARE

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
        try:
            await controller.async_request(Request(command, Origin.OPTIMIZER))
        except InverterError as error:
            self._count_refusal(error)
            raise CannotPlanError(Obstacle.REFUSED, error) from error
        finally:
            self._wrote_flash |= self._inverter.flash_writes_total > writes
        self._refusals = 0
        self._asked = setting
        if controller.following and not controller.costs_flash:
            # New firmware may have brought commands that expire.
            self._state.async_set_flash_fallback(falls_back=False)

    def _count_refusal(self, error: InverterError) -> None:
        if isinstance(error, limits.WouldNotExpireError):
            self._state.async_set_flash_fallback(falls_back=True)
            return
        self._refusals += 1
        if isinstance(error, TakenOverError) or self._refusals >= _MOST_REFUSALS:
            self._back_off(error)

    def _is_allowed(self) -> bool:
        try:
            self.check_allowed()
        except InvalidRequestError:
            return False
        return True

    def _back_off(self, cause: InverterError) -> None:
        self._refusals = 0
        self._state.async_start_backoff(cause)
