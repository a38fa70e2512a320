"""The charging plan as a calendar."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .runtime import InverterEntry
from .strategies.charge_plan.entities import ChargePlanCalendar

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: InverterEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entity."""
    if runner := entry.runtime_data.plan_runner:
        async_add_entities([ChargePlanCalendar(runner)])
