"""The plan on disk."""

from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..const import LOGGER
from ..storage import storage_key
from .plan import Plan

_VERSION = 1


class PlanStore:
    """One inverter's plan, or that it has none."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        key = storage_key(entry, "charge_plan")
        self._store = Store[dict[str, Any]](hass, _VERSION, key, atomic_writes=True)

    async def async_load(self) -> Plan | None:
        """Read what an earlier run left."""
        stored = await self._store.async_load()
        try:
            return Plan.from_dict(stored["plan"]) if stored and stored["plan"] else None
        except KeyError, TypeError:
            LOGGER.warning("The charging plan in %s cannot be read", self._store.key)
            return None

    async def async_save(self, plan: Plan | None) -> None:
        """Save now."""
        await self._store.async_save({"plan": plan.as_dict() if plan else None})

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()
