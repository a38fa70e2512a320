"""The plan on disk."""

from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..storage import InverterStore
from .plan import Plan

_VERSION = 1


class PlanStore:
    """One inverter's plan, or that it has none."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._store = InverterStore(hass, entry, "charge_plan", _VERSION)

    async def async_load(self) -> Plan | None:
        """Read what an earlier run left. A damaged file is kept aside."""
        plans: list[Plan] = []

        def read(stored: dict[str, Any]) -> None:
            if stored["plan"]:
                plans.append(Plan.from_dict(stored["plan"]))

        await self._store.async_load_parts([read])
        return plans[0] if plans else None

    async def async_save(self, plan: Plan | None) -> None:
        """Save now."""
        await self._store.async_save({"plan": plan.as_dict() if plan else None})

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()
