"""A plan as plain JSON, in W and Home Assistant's time zone."""

from typing import Any

from homeassistant.core import HomeAssistant

from ...planning.plan import Period
from .planning import Outlook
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
