"""Settings that are a time of day."""

from datetime import time
from typing import override

from homeassistant.components.time import TimeEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import PointEntity, async_add_platform
from .runtime import InverterEntry

# The bus has its own queue.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: InverterEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    async_add_platform(entry.runtime_data.coordinator, async_add_entities, PointTime)


class PointTime(PointEntity, TimeEntity):
    """A time on the inverter's clock."""

    @property
    @override
    def native_value(self) -> time | None:
        """The time."""
        return self.reading if isinstance(self.reading, time) else None

    @override
    async def async_set_value(self, value: time) -> None:
        """Write the time."""
        await self.async_set(value)
