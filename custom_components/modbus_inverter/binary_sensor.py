"""Points that are on or off."""

from typing import override

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .battery.export_stop_entity import ExportStoppedSensor
from .entity import PointEntity, async_add_platform
from .inverter.model.kinds import Kind
from .runtime import InverterEntry

# The bus has its own queue.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: InverterEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    battery = entry.runtime_data.battery
    can_stop = battery and battery.limits.export_stop
    others = [ExportStoppedSensor(battery)] if battery and can_stop else []
    async_add_platform(
        entry.runtime_data.coordinator, async_add_entities, PointBinarySensor, others
    )


class PointBinarySensor(PointEntity, BinarySensorEntity):
    """A flag."""

    @property
    @override
    def device_class(self) -> BinarySensorDeviceClass | None:
        """Mark the flags that mean trouble."""
        is_problem = self.point.kind is Kind.PROBLEM
        return BinarySensorDeviceClass.PROBLEM if is_problem else None

    @property
    @override
    def is_on(self) -> bool | None:
        """The state."""
        return self.reading if isinstance(self.reading, bool) else None
