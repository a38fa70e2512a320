"""What all entities share."""

from collections.abc import Callable, Iterable
from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
)
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import DOMAIN
from .coordinator import InverterCoordinator
from .entry_data import stable_id
from .inverter.device import Inverter
from .inverter.model.controls import Access
from .inverter.model.points import Point, Show
from .inverter.model.values import Unlisted, Value
from .messages import async_require_admin, translated_errors
from .presentation import RELEASED_NAMES, category_of, name_of, platform_of


class InverterEntity(CoordinatorEntity[InverterCoordinator]):
    """An entity of one inverter, updated when the coordinator notifies its key."""

    _attr_has_entity_name = True

    def __init__(self, coordinator: InverterCoordinator, key: str) -> None:
        super().__init__(coordinator, key)
        entry = coordinator.config_entry
        inverter = coordinator.inverter
        identity = inverter.setup.identity
        self._attr_unique_id = f"{stable_id(entry)}_{key}"
        self._attr_translation_key, self._attr_translation_placeholders = name_of(key)
        self._attr_device_info = DeviceInfo(
            identifiers={(DOMAIN, stable_id(entry))},
            name=entry.title,
            manufacturer=inverter.vendor.name,
            model=identity.model,
            serial_number=identity.serial,
            sw_version=identity.firmware,
            hw_version=identity.hardware,
        )

    @property
    @override
    def suggested_object_id(self) -> str | None:
        """The base of a new entity's id, which a change of its name must not move."""
        return RELEASED_NAMES.get(self.coordinator_context, super().suggested_object_id)


class PointEntity(InverterEntity):
    """The entity of one point."""

    def __init__(self, coordinator: InverterCoordinator, point: Point) -> None:
        super().__init__(coordinator, point.key)
        self.point = point
        platform = platform_of(point, coordinator.inverter.access)
        self._attr_entity_category = category_of(
            point, platform, has_battery=coordinator.inverter.setup.identity.has_battery
        )
        self._attr_entity_registry_enabled_default = point.show is not Show.EXTRA
        self._attr_assumed_state = point.source is None and platform != Platform.BUTTON

    @property
    def reading(self) -> Value:
        """The point's value. One that cannot be read has the value last set."""
        if self.point.source is None:
            inverter = self.coordinator.inverter
            key = self.point.key
            return inverter.assumed.get(key, inverter.remembered(key))
        return self.coordinator.data.get(self.point.key)

    @property
    @override
    def available(self) -> bool:
        """Follow the block that feeds the point."""
        if self.point.source is None:
            return self.coordinator.failure is None
        return super().available and self.point.key in self.coordinator.data

    @property
    @override
    def extra_state_attributes(self) -> dict[str, object] | None:
        """Show the number of a code that no table names."""
        reading = self.reading
        return {"code": reading.code} if isinstance(reading, Unlisted) else None

    async def async_set(self, value: Value) -> None:
        """Write the point."""
        control = self.point.control
        if control and control.access is Access.INSTALLER:
            await async_require_admin(self.hass, self._context)
        with translated_errors():
            await self.coordinator.inverter.set(self.point.key, value)
        self.async_write_ha_state()


@callback
def async_add_platform(
    coordinator: InverterCoordinator,
    async_add_entities: AddConfigEntryEntitiesCallback,
    make: Callable[[InverterCoordinator, Point], Entity],
    others: Iterable[Entity] = (),
) -> None:
    """Add the calling platform's points and `others`, and drop what is gone."""
    domain = async_get_current_platform().domain
    entry = coordinator.config_entry
    inverter = coordinator.inverter
    entities = [
        make(coordinator, point)
        for point in inverter.points.values()
        if platform_of(point, inverter.access) == domain
        and not inverter.is_refused(point)
    ]
    entities += others
    registry = er.async_get(coordinator.hass)
    current = {entity.unique_id for entity in entities}
    for known in er.async_entries_for_config_entry(registry, entry.entry_id):
        if known.domain == domain and known.unique_id not in current:
            registry.async_remove(known.entity_id)
    async_add_entities(entities)


@callback
def async_enabled_keys(
    hass: HomeAssistant, entry: ConfigEntry, inverter: Inverter
) -> list[str]:
    """Return the points whose entities will be enabled, before any is added."""
    registered = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    enabled = {(e.domain, e.unique_id): not e.disabled for e in registered}
    return [
        key
        for key, point in inverter.points.items()
        if (platform := platform_of(point, inverter.access))
        and enabled.get(
            (platform, f"{stable_id(entry)}_{key}"), point.show is not Show.EXTRA
        )
    ]
