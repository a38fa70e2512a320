"""Settings that are one of some names."""

from typing import override

from homeassistant.components.select import SelectEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .battery.entities import BatteryModeSelect
from .entity import PointEntity, async_add_platform
from .inverter.model.controls import Choice
from .runtime import InverterEntry
from .strategies.optimizer.entities import OptimizerSelect

# The bus has its own queue.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: InverterEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    battery = entry.runtime_data.battery
    others: list[SelectEntity] = [BatteryModeSelect(battery)] if battery else []
    if optimizer := entry.runtime_data.optimizer:
        others.append(OptimizerSelect(optimizer))
    async_add_platform(
        entry.runtime_data.coordinator, async_add_entities, PointSelect, others
    )


class PointSelect(PointEntity, SelectEntity):
    """A choice."""

    @property
    @override
    def options(self) -> list[str]:
        """What may be chosen, and the present state even if it may not."""
        control = self.point.control
        allowed = list(control.options) if isinstance(control, Choice) else []
        current = self.current_option
        return allowed if current is None or current in allowed else [*allowed, current]

    @property
    @override
    def current_option(self) -> str | None:
        """The state."""
        return str(self.reading) if isinstance(self.reading, str) else None

    @override
    async def async_select_option(self, option: str) -> None:
        """Write the choice."""
        await self.async_set(option)
