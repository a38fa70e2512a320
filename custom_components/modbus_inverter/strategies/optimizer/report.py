"""A plan as plain JSON."""

from dataclasses import asdict
import math
from typing import Any

from homeassistant.core import HomeAssistant

from .planner import Outlook
from .status import Explanation


def outlook_as_dict(hass: HomeAssistant, outlook: Outlook | None) -> dict[str, Any]:
    """Describe a plan, or that there is none."""
    if outlook is None:
        return dict.fromkeys(("soc", "has_history", "expected_savings")) | {
            "periods": []
        }
    reasons = [period.reason for period in outlook.plan.periods]
    sentences = {reason: Explanation(*reason).sentence(hass) for reason in set(reasons)}
    return {
        "soc": round(outlook.soc, 1),
        "has_history": outlook.plan.has_history,
        "expected_savings": round(outlook.expected_savings, 3) or 0.0,
        "periods": [
            {**period, "reason": sentences[reason]}
            for period, reason in zip(outlook.described_periods, reasons, strict=True)
        ],
    }


def battery_as_dict(outlook: Outlook) -> dict[str, Any]:
    """Describe the battery and the grid's limits that a plan was made for."""
    fields = asdict(outlook.battery) | asdict(outlook.limits)
    fields["modes"] = sorted(map(str, outlook.battery.modes))
    return {name: None if v == math.inf else v for name, v in fields.items()}
