"""The plan on disk."""

from dataclasses import replace
from typing import override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ...storage import Content, InverterStore
from ...stored_types import check_types
from .plan import ChargePlan

_VERSION = 1
# 1.2 added `price_format`, `median_price`, `charged_to` and `has_charged`.
# 1.3 added `uses_site_prices` and `last_planned`.
_MINOR_VERSION = 3
_LATEST_TIME = 2**32
# In 1.1, `hold` was true on every model unless the user had turned it off.
_HOLD_WAS_DEFAULT = "hold_was_default"


class PlanStore(InverterStore):
    """One inverter's plan, or that it has none."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, entry, "charge_plan", _VERSION, _MINOR_VERSION)
        self.revocation_checks.append(_is_plan_revoked)
        self.last_planned: int | None = None
        """When the last plan was made. It stays when that plan has ended."""

    async def async_load_plan(self, *, holds_by_default: bool) -> ChargePlan | None:
        """Read what an earlier run left. A damaged file is kept aside."""
        plans: list[ChargePlan] = []

        def read(stored: Content) -> None:
            if stored["plan"] is not None and self.may_resume:
                plan = ChargePlan.from_dict(stored["plan"])
                check_types(plan)
                if stored.get(_HOLD_WAS_DEFAULT) and not holds_by_default:
                    plan.goal = replace(plan.goal, hold=False)
                plans.append(plan)

        def read_time(stored: Content) -> None:
            if (moment := stored.get("last_planned")) is not None:
                if not 0 < moment < _LATEST_TIME:
                    raise ValueError("not a time")
                self.last_planned = int(moment)

        await self.async_load_parts([read, read_time])
        if self.is_damaged:
            await self.async_save_plan(None)
        return plans[0] if plans else None

    async def async_save_plan(self, plan: ChargePlan | None) -> None:
        """Save now."""
        await self.async_save(
            {
                "plan": plan.as_dict() if plan else None,
                "last_planned": self.last_planned,
            }
        )

    @override
    def _migrate(self, minor_version: int, stored: Content) -> Content:
        return stored | {_HOLD_WAS_DEFAULT: True} if minor_version == 1 else stored


def _is_plan_revoked(saved: Content, unsaved: Content) -> bool:
    old = saved["plan"]
    new = unsaved["plan"]
    if old is None or new is None:
        return old is not None
    # A goal of an older version has fewer fields.
    return not old["goal"].items() <= new["goal"].items()
