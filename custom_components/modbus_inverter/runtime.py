"""What a loaded entry holds."""

from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry

from .battery.controller import BatteryController
from .battery.supervisor import BatterySupervisor
from .coordinator import InverterCoordinator
from .inverter.device import Inverter
from .inverter.errors import InvalidRequestError
from .site.site import Site
from .strategies.charge_plan.runner import PlanRunner
from .strategies.optimizer.optimizer import Optimizer
from .strategies.self_test.self_test import SelfTest


@dataclass
class Runtime:
    """The running parts of one inverter."""

    coordinator: InverterCoordinator
    battery: BatteryController | None = None
    supervisor: BatterySupervisor | None = None
    site: Site | None = None
    plan_runner: PlanRunner | None = None
    optimizer: Optimizer | None = None
    self_test: SelfTest | None = None

    @property
    def inverter(self) -> Inverter:
        """The device layer."""
        return self.coordinator.inverter

    def require_battery(self) -> BatteryController:
        """Return the battery's controller, or raise with the reason."""
        if self.battery is None:
            raise self._no_battery()
        return self.battery

    def require_site(self) -> Site:
        """Return the site, or raise with the reason."""
        if self.site is None:
            raise self._no_battery()
        return self.site

    def require_optimizer(self) -> Optimizer:
        """Return the optimizer, or raise with the reason."""
        if self.optimizer is None:
            raise self._no_battery()
        return self.optimizer

    def _no_battery(self) -> InvalidRequestError:
        identity = self.inverter.setup.identity
        key = "no_battery_control" if identity.has_battery else "no_battery"
        return InvalidRequestError(key, model=identity.model)


type InverterEntry = ConfigEntry[Runtime]
