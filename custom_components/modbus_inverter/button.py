"""Commands with no value."""

from typing import override

from homeassistant.components.button import ButtonEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import PointEntity, async_add_platform
from .runtime import InverterEntry
from .strategies.charge_plan.entities import CancelChargePlanButton
from .strategies.self_test.entities import SelfTestButton

# The bus has its own queue.
PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: InverterEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the entities."""
    runtime = entry.runtime_data
    others: list[ButtonEntity] = []
    if runtime.plan_runner:
        others.append(CancelChargePlanButton(runtime.plan_runner))
    if runtime.self_test:
        others.append(SelfTestButton(runtime.self_test))
    async_add_platform(runtime.coordinator, async_add_entities, PointButton, others)


class PointButton(PointEntity, ButtonEntity):
    """Something that happens once."""

    @override
    async def async_press(self) -> None:
        """Send the command."""
        await self.async_set(None)
