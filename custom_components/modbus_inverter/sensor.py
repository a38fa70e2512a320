"""Points that are measured or reported."""

from datetime import datetime, time
from typing import override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorStateClass,
)
from homeassistant.const import MAX_LENGTH_STATE_STATE, EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .battery.entities import BatteryCommandSensor
from .coordinator import FLASH_WRITES, InverterCoordinator
from .entity import InverterEntity, PointEntity, async_add_platform
from .inverter.model.kinds import Kind
from .inverter.model.points import Point, Tier
from .inverter.model.values import Faults, Unlisted
from .runtime import InverterEntry
from .site.entities import MonthlyPeakSensor
from .strategies.charge_plan.entities import NextChargeStartSensor
from .strategies.optimizer.entities import OptimizerSavingsSensor, OptimizerStatusSensor
from .strategies.self_test.entities import SelfTestResultSensor

# The bus has its own queue.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: InverterEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    runtime = entry.runtime_data
    others: list[SensorEntity] = [FlashWritesSensor(runtime.coordinator)]
    if runtime.battery:
        others.append(BatteryCommandSensor(runtime.battery))
    if runtime.plan_runner:
        others.append(NextChargeStartSensor(runtime.plan_runner))
    if optimizer := runtime.optimizer:
        others += [OptimizerStatusSensor(optimizer), OptimizerSavingsSensor(optimizer)]
    if runtime.site and runtime.site.peak:
        others.append(MonthlyPeakSensor(runtime.site.peak))
    if runtime.self_test:
        others.append(SelfTestResultSensor(runtime.self_test))
    async_add_platform(
        entry.runtime_data.coordinator, async_add_entities, PointSensor, others
    )


_MEASURED = SensorStateClass.MEASUREMENT
_COUNTED = SensorStateClass.TOTAL_INCREASING
# The device class, the state class, and the decimals where the point gives none.
_CLASSES: dict[Kind, tuple[SensorDeviceClass | None, SensorStateClass | None, int]] = {
    Kind.POWER: (SensorDeviceClass.POWER, _MEASURED, 0),
    Kind.REACTIVE_POWER: (SensorDeviceClass.REACTIVE_POWER, _MEASURED, 0),
    Kind.APPARENT_POWER: (SensorDeviceClass.APPARENT_POWER, _MEASURED, 0),
    Kind.POWER_FACTOR: (SensorDeviceClass.POWER_FACTOR, _MEASURED, 2),
    Kind.VOLTAGE: (SensorDeviceClass.VOLTAGE, _MEASURED, 1),
    Kind.CURRENT: (SensorDeviceClass.CURRENT, _MEASURED, 1),
    Kind.LEAKAGE: (SensorDeviceClass.CURRENT, _MEASURED, 0),
    Kind.FREQUENCY: (SensorDeviceClass.FREQUENCY, _MEASURED, 2),
    Kind.TEMPERATURE: (SensorDeviceClass.TEMPERATURE, _MEASURED, 1),
    Kind.SOC: (SensorDeviceClass.BATTERY, _MEASURED, 0),
    Kind.PERCENT: (None, _MEASURED, 0),
    Kind.ENERGY: (SensorDeviceClass.ENERGY, _COUNTED, 2),
    Kind.ENERGY_TODAY: (SensorDeviceClass.ENERGY, _COUNTED, 1),
    Kind.ENERGY_PERIOD: (SensorDeviceClass.ENERGY, None, 1),
    Kind.CAPACITY: (SensorDeviceClass.ENERGY_STORAGE, _MEASURED, 1),
    Kind.HOURS: (SensorDeviceClass.DURATION, None, 0),
    Kind.MINUTES: (SensorDeviceClass.DURATION, None, 0),
    Kind.SECONDS: (SensorDeviceClass.DURATION, None, 0),
    Kind.MILLISECONDS: (SensorDeviceClass.DURATION, None, 0),
    Kind.MEASUREMENT: (None, _MEASURED, 0),
}
_NO_FAULTS = "none"


class PointSensor(PointEntity, SensorEntity):
    """A reading, or a setting that this entry may not change."""

    def __init__(self, coordinator: InverterCoordinator, point: Point) -> None:
        super().__init__(coordinator, point)
        self._attr_native_unit_of_measurement = point.shown_unit
        if point.kind is Kind.ENUM:
            self._attr_device_class = SensorDeviceClass.ENUM
            self._attr_options = point.states
        elif point.kind is Kind.CLOCK:
            self._attr_device_class = SensorDeviceClass.TIMESTAMP
        elif point.kind in _CLASSES:
            self._attr_device_class, state_class, decimals = _CLASSES[point.kind]
            if point.tier is not Tier.SETTING or point.kind is Kind.CAPACITY:
                self._attr_state_class = state_class
            self._attr_suggested_display_precision = (
                decimals if point.precision is None else point.precision
            )

    @property
    @override
    def native_value(self) -> float | str | datetime | None:
        """The value."""
        match reading := self.reading:
            case Unlisted():
                return None
            case Faults():
                names = ", ".join(reading.faults + reading.warnings)
                return names[:MAX_LENGTH_STATE_STATE] or _NO_FAULTS
            case datetime():
                return reading.replace(tzinfo=dt_util.get_default_time_zone())
            case time():
                return reading.isoformat("minutes")
            case str():
                return str(reading)
        return reading

    @property
    @override
    def extra_state_attributes(self) -> dict[str, object] | None:
        """List the faults in full, since a state is cut at 255 characters."""
        if isinstance(reading := self.reading, Faults):
            return {"faults": list(reading.faults), "warnings": list(reading.warnings)}
        return super().extra_state_attributes


class FlashWritesSensor(InverterEntity, SensorEntity):
    """How many writes this integration has made to the inverter's stored settings."""

    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _attr_state_class = _COUNTED

    def __init__(self, coordinator: InverterCoordinator) -> None:
        super().__init__(coordinator, FLASH_WRITES)

    @property
    @override
    def native_value(self) -> int:
        """The count."""
        return self.coordinator.inverter.flash_writes_total
