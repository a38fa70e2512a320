"""What a loaded entry holds."""

from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import callback

from .battery.controller import BatteryController
from .battery.lifecycle import async_load_controller
from .battery.supervisor import BatterySupervisor
from .coordinator import InverterCoordinator
from .inverter.control.battery_driver import BatteryDriver
from .inverter.control.command import Mode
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

    async def async_load_battery(self, driver: BatteryDriver) -> None:
        """Build the battery, its site and the strategies, with what they stored."""
        battery = self.battery = await async_load_controller(self.coordinator, driver)
        self.supervisor = BatterySupervisor(battery)
        site = self.site = Site(self.coordinator)
        if site.options.limits_all_commands:
            battery.import_limit.set_limit(None, site.options.max_import * 1000)
        _async_log_curtailment(battery, site)
        # The optimizer adds its parts to the site's file before that is read.
        self.optimizer = Optimizer(battery, site)
        await site.store.async_load()
        self.self_test = SelfTest(battery, site)
        await self.self_test.async_load()
        if Mode.CHARGE in driver.modes:
            self.plan_runner = PlanRunner(battery, site)
            await self.plan_runner.async_load()
        await self.optimizer.async_load()

    @callback
    def async_start(self) -> None:
        """Start the parts that run in the background."""
        peak = self.site.peak if self.site else None
        for part in (peak, self.supervisor, self.plan_runner, self.optimizer):
            if part:
                part.async_start()

    async def async_unload(self) -> None:
        """Stop the strategies, then undo the command, whatever else has failed."""
        try:
            for part in (self.self_test, self.optimizer, self.plan_runner, self.site):
                if part:
                    await part.async_unload()
        finally:
            await self.coordinator.async_shutdown()
            if self.supervisor:
                await self.supervisor.async_unload()
            await self.coordinator.store.async_save()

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


@callback
def _async_log_curtailment(battery: BatteryController, site: Site) -> None:
    """Tell the site of the sun that a stop of export holds back, whoever asked."""

    @callback
    def check() -> None:
        if battery.export_stop.is_curtailing:
            site.mark_curtailed()

    coordinator = battery.coordinator
    coordinator.config_entry.async_on_unload(coordinator.async_add_listener(check))


type InverterEntry = ConfigEntry[Runtime]
