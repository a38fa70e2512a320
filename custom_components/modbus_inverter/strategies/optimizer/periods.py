"""A plan's periods as plain JSON, in W and Home Assistant's time zone."""

from collections.abc import Iterable
import math
from typing import Any

from ...planning.plan import Period
from .status import Explanation, local_iso


def describe_periods(periods: Iterable[Period]) -> list[dict[str, Any]]:
    """Give all but the reasons' sentences. A long plan needs an executor for this."""
    return [_describe(period) for period in periods]


def _describe(period: Period) -> dict[str, Any]:
    cap = period.import_cap
    return {
        "start": local_iso(period.start),
        "end": local_iso(period.end),
        "mode": str(period.mode),
        "power": round(1000 * period.power),
        **Explanation(*period.reason).parts(),
        "soc": round(period.soc, 1),
        "import_price": round(period.import_price, 5),
        "export_price": round(period.export_price, 5),
        "export_stopped": period.export_stopped,
        "estimated": period.estimated,
        "load_power": round(1000 * period.load),
        "pv_power": round(1000 * period.pv),
        "grid_power": round(1000 * period.grid),
        "import_cap": round(1000 * cap) if math.isfinite(cap) else None,
    }
