"""What a loaded entry holds."""

from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry

from .coordinator import InverterCoordinator
from .inverter.device import Inverter


@dataclass
class Runtime:
    """The running parts of one inverter."""

    coordinator: InverterCoordinator

    @property
    def inverter(self) -> Inverter:
        """The device layer."""
        return self.coordinator.inverter


type InverterEntry = ConfigEntry[Runtime]
