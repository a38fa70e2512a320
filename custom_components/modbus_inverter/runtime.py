"""What a loaded entry holds."""

from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry

from .battery.controller import BatteryController
from .battery.supervisor import BatterySupervisor
from .charge_plan.runner import PlanRunner
from .coordinator import InverterCoordinator
from .inverter.device import Inverter
from .inverter.errors import InvalidRequestError


@dataclass
class Runtime:
    """The running parts of one inverter."""

    coordinator: InverterCoordinator
    battery: BatteryController | None = None
    supervisor: BatterySupervisor | None = None
    plan_runner: PlanRunner | None = None

    @property
    def inverter(self) -> Inverter:
        """The device layer."""
        return self.coordinator.inverter

    def require_battery(self) -> BatteryController:
        """Return the battery's controller, or raise with the reason."""
        if self.battery is None:
            identity = self.inverter.setup.identity
            key = "no_battery_control" if identity.has_battery else "no_battery"
            raise InvalidRequestError(key, model=identity.model)
        return self.battery


type InverterEntry = ConfigEntry[Runtime]
