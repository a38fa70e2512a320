"""Describe the real battery, its inverter and their limits to the planner."""

import math

from ...battery.controller import BatteryController
from ...battery.preferences import preference
from ...const import CONF_BATTERY_CAPACITY
from ...inverter.control.command import Mode
from ...inverter.control.undo import Undo
from ...inverter.errors import InvalidRequestError
from ...planning.battery_model import BatteryModel, PlanMode
from ...site.options import SiteOptions
from .status import CannotPlanError, Obstacle

_GRID_CHARGE_LIMITS = ("grid_charge_limit", "configured_grid_charge_limit")
SETTING_KEYS = (
    "charge_power",
    "discharge_power",
    "battery_capacity",
    "min_soc",
    "max_soc",
    "soc_floor",
    "max_charge_current",
    "max_discharge_current",
    "power_limit",
    "power_limit_enabled",
    "export_limit_in_force",
    "import_limit_in_force",
    *_GRID_CHARGE_LIMITS,
)
"""A change of one of these calls for a new plan."""
READING_KEYS = (
    "battery_soc",
    "battery_voltage",
    "battery_count",
    "bms_charge_current_limit",
    "bms_discharge_current_limit",
    "status",
    "power_cut",
)
_USUAL_RESERVE = 10
# Within so many points of full or empty, a BMS lowers its limit for the moment only.
_TAPER = 10


class BatteryReader:
    """Reads what the inverter last reported. It sends nothing."""

    def __init__(self, controller: BatteryController, options: SiteOptions) -> None:
        self._controller, self._options = controller, options
        self._inverter = controller.inverter
        self._bms_amperes: dict[Mode, float] = {}

    def read(self, soc: float, *, stores_commands: bool) -> BatteryModel:
        """Return the battery. `stores_commands` means that commands fall to flash."""
        inverter, driver = self._inverter, self._controller.driver
        number = inverter.number
        capacity = inverter.setup.options.get(CONF_BATTERY_CAPACITY) or number(
            "battery_capacity"
        )
        if not capacity:
            model = inverter.setup.identity.model
            cause = InvalidRequestError("capacity_unknown", model=model)
            raise CannotPlanError(Obstacle.NO_CAPACITY, cause)
        floors = [v for v in map(number, ("min_soc", "soc_floor")) if v is not None]
        reserve = max(floors, default=_USUAL_RESERVE)
        charge_power = min(map(self._limit, _GRID_CHARGE_LIMITS))
        if driver.sets_power:
            charge_power = min(charge_power, self._preferred(Mode.CHARGE))
        return BatteryModel(
            capacity=capacity,
            max_charge=self._highest(Mode.CHARGE, tapers=soc >= 100 - _TAPER),
            max_discharge=self._highest(Mode.DISCHARGE, tapers=soc <= reserve + _TAPER),
            charge_power=charge_power,
            discharge_power=self._preferred(Mode.DISCHARGE),
            reserve=reserve,
            max_soc=max(number("max_soc") or 100, reserve),
            wear_cost=self._options.wear_cost,
            ac_limit=self._ac_limit(),
            modes=self.modes(stores_commands=stores_commands),
            hold_takes_surplus=driver.hold_takes_surplus,
            sets_power=driver.sets_power,
            writes_flash=stores_commands or driver.costs_flash(Undo()),
        )

    def modes(self, *, stores_commands: bool) -> frozenset[PlanMode]:
        """Return the modes that the model has and the optimizer may use."""
        driver = self._controller.driver
        modes = set(driver.modes) - {Mode.IDLE}
        if not driver.holds_by_default:
            modes.discard(Mode.HOLD)
        expires = driver.expires(Undo()) and not stores_commands
        if not (self._options.may_export and expires):
            modes.discard(Mode.DISCHARGE)
        return frozenset({PlanMode.NORMAL, *map(PlanMode, modes)})

    def _limit(self, key: str) -> float:
        watts = self._inverter.number(key)
        return math.inf if watts is None else max(watts, 0) / 1000

    def _preferred(self, mode: Mode) -> float:
        return preference(self._controller, f"{mode}_power") / 1000

    def _ac_limit(self) -> float:
        inverter = self._inverter
        if not (rating := inverter.setup.rated_power):
            return math.inf
        percent = inverter.number("power_limit")
        if percent is None or inverter.values.get("power_limit_enabled") is False:
            percent = 100
        return rating / 1000 * min(percent, 100) / 100

    def _highest(self, mode: Mode, *, tapers: bool) -> float:
        """Return what the rating, the owner's current limit and the BMS allow."""
        number = self._inverter.number
        bms = number(f"bms_{mode}_current_limit")
        if bms and not tapers:
            self._bms_amperes[mode] = bms
        # A BMS says 0 A for a moment, or when full. That is no lasting limit.
        lasting = max(bms or 0, self._bms_amperes.get(mode, 0)) or None
        limits = [self._inverter.setup.rated_power or math.inf]
        # The current limits apply to each battery port.
        if volts := (number("battery_voltage") or 0) * (number("battery_count") or 1):
            currents = (lasting, number(f"max_{mode}_current"))
            limits += [volts * amperes for amperes in currents if amperes is not None]
        lowest = min(limits) / 1000
        return lowest if math.isfinite(lowest) else self._preferred(mode)
