"""Settings that are on or off."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity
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
    async_add_platform(entry.runtime_data.coordinator, async_add_entities, PointSwitch)


class PointSwitch(PointEntity, SwitchEntity):
    """A toggle."""

    @property
    @override
    def is_on(self) -> bool | None:
        """The state."""
        return self.reading if isinstance(self.reading, bool) else None

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Switch on."""
        await self.async_set(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Switch off."""
        await self.async_set(False)
