"""A plan as plain JSON, in W and Home Assistant's time zone."""

from dataclasses import asdict
import math
from typing import Any

from homeassistant.core import HomeAssistant

from ...planning.plan import Period
from .planner import Outlook
from .status import Explanation, local_iso


def outlook_as_dict(hass: HomeAssistant, outlook: Outlook | None) -> dict[str, Any]:
    """Describe a plan, or that there is none."""
    if outlook is None:
        return {"soc": None, "has_history": None, "periods": []}
    return {
        "soc": round(outlook.soc, 1),
        "has_history": outlook.plan.has_history,
        "periods": [_period(hass, period) for period in outlook.plan.periods],
    }


def battery_as_dict(outlook: Outlook) -> dict[str, Any]:
    """Describe the battery and the grid's limits that a plan was made for."""
    fields = asdict(outlook.battery) | asdict(outlook.limits)
    fields["modes"] = sorted(map(str, outlook.battery.modes))
    return {name: None if v == math.inf else v for name, v in fields.items()}


def _period(hass: HomeAssistant, period: Period) -> dict[str, Any]:
    return {
        "start": local_iso(period.start),
        "end": local_iso(period.end),
        "mode": str(period.mode),
        "power": round(1000 * period.power),
        **Explanation(*period.reason).as_attributes(hass),
        "soc": round(period.soc, 1),
        "import_price": round(period.import_price, 5),
        "export_price": round(period.export_price, 5),
        "estimated": period.estimated,
        "load_power": round(1000 * period.load),
        "pv_power": round(1000 * period.pv),
        "grid_power": round(1000 * period.grid),
    }
