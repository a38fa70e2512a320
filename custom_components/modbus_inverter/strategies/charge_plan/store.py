"""The plan on disk."""

from dataclasses import replace
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ...storage import InverterStore
from .plan import Plan

_VERSION = 1
# 1.2 added `price_format`, `median_price`, `charged_to` and `has_charged`.
_MINOR_VERSION = 2
# In 1.1, `hold` was true on every model unless the user had turned it off.
_HOLD_WAS_DEFAULT = "hold_was_default"


class PlanStore(InverterStore):
    """One inverter's plan, or that it has none."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, entry, "charge_plan", _VERSION, _MINOR_VERSION)

    async def async_load_plan(self, *, holds_by_default: bool) -> Plan | None:
        """Read what an earlier run left. A damaged file is kept aside."""
        plans: list[Plan] = []

        def read(stored: dict[str, Any]) -> None:
            if stored["plan"] is not None:
                plan = Plan.from_dict(stored["plan"])
                if stored.get(_HOLD_WAS_DEFAULT) and not holds_by_default:
                    plan.goal = replace(plan.goal, hold=False)
                plans.append(plan)

        await self.async_load_parts([read])
        if self.is_damaged:
            await self.async_save_plan(None)
        return plans[0] if plans else None

    async def async_save_plan(self, plan: Plan | None) -> None:
        """Save now."""
        await self.async_save({"plan": plan.as_dict() if plan else None})

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: dict[str, Any]
    ) -> dict[str, Any]:
        is_first = (old_major_version, old_minor_version) == (1, 1)
        return old_data | {_HOLD_WAS_DEFAULT: True} if is_first else old_data
