"""Settings that are a number."""

from typing import override

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberMode
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .battery.entities import preference_numbers
from .coordinator import InverterCoordinator
from .entity import PointEntity, async_add_platform
from .inverter.model.controls import Range
from .inverter.model.kinds import Kind
from .inverter.model.points import Point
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
    others = preference_numbers(battery) if battery else []
    async_add_platform(
        entry.runtime_data.coordinator, async_add_entities, PointNumber, others
    )


_DEVICE_CLASSES = {
    Kind.POWER: NumberDeviceClass.POWER,
    Kind.REACTIVE_POWER: NumberDeviceClass.REACTIVE_POWER,
    Kind.APPARENT_POWER: NumberDeviceClass.APPARENT_POWER,
    Kind.POWER_FACTOR: NumberDeviceClass.POWER_FACTOR,
    Kind.VOLTAGE: NumberDeviceClass.VOLTAGE,
    Kind.CURRENT: NumberDeviceClass.CURRENT,
    Kind.LEAKAGE: NumberDeviceClass.CURRENT,
    Kind.FREQUENCY: NumberDeviceClass.FREQUENCY,
    Kind.TEMPERATURE: NumberDeviceClass.TEMPERATURE,
    Kind.CAPACITY: NumberDeviceClass.ENERGY_STORAGE,
    Kind.HOURS: NumberDeviceClass.DURATION,
    Kind.MINUTES: NumberDeviceClass.DURATION,
    Kind.SECONDS: NumberDeviceClass.DURATION,
    Kind.MILLISECONDS: NumberDeviceClass.DURATION,
}


class PointNumber(PointEntity, NumberEntity):
    """A number within a range."""

    # A slider would write to flash at every slip of a finger.
    _attr_mode = NumberMode.BOX

    def __init__(self, coordinator: InverterCoordinator, point: Point) -> None:
        super().__init__(coordinator, point)
        self._attr_device_class = _DEVICE_CLASSES.get(point.kind)
        self._attr_native_unit_of_measurement = point.shown_unit
        if isinstance(control := point.control, Range):
            self._attr_native_min_value = control.minimum
            self._attr_native_max_value = control.maximum
            self._attr_native_step = control.step

    @property
    @override
    def native_value(self) -> float | None:
        """The value."""
        return self.reading if isinstance(self.reading, int | float) else None

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Write the value."""
        await self.async_set(value)
