"""Made-up houses for the planner."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np

from custom_components.modbus_inverter.planning.battery_model import (
    BatteryModel,
    PlanMode,
)
from custom_components.modbus_inverter.planning.plan import Situation
from custom_components.modbus_inverter.planning.series import Series

BERLIN = ZoneInfo("Europe/Berlin")
MIDNIGHT = datetime(2027, 1, 12, tzinfo=BERLIN)
HOUR = timedelta(hours=1)
NORMAL, HOLD, BLOCK, CHARGE, DISCHARGE = PlanMode
SUN = [0] * 8 + [1, 2, 3, 4, 4, 3, 2, 1] + [0] * 8
NIGHT_RATE = [0.1] * 5 + [0.3] * 19
EVENING_PEAK = [0.3] * 17 + [0.6] * 4 + [0.3] * 3


def daily(values, start, end, minutes=60):
    """Repeat one value, or one for each hour of the local clock."""
    values = np.broadcast_to(values, 24)
    edges = np.arange(start.timestamp(), end.timestamp() + 1, 60 * minutes)
    hours = [datetime.fromtimestamp(edge, BERLIN).hour for edge in edges[:-1]]
    return Series(edges, values[hours].astype(float))


def battery(**changes):
    return BatteryModel(
        **{"capacity": 10, "max_charge": 5, "max_discharge": 5} | changes
    )


def without(*modes):
    return frozenset(PlanMode) - set(modes)


def situation(
    *, now=MIDNIGHT, buy=0.3, sell=0.05, load=0.5, pv=0, days=7, minutes=60, **changes
):
    """A house whose days are all alike, with its prices known for two days."""
    hour = now.astimezone(UTC).replace(minute=0, second=0, microsecond=0)
    start = hour - 24 * days * HOUR
    end = hour + 49 * HOUR
    defaults = {
        "now": now,
        "zone": BERLIN,
        "battery": battery(),
        "soc": 10,
        "import_prices": daily(buy, start, end, minutes),
        "export_prices": daily(sell, start, end, minutes),
        "load_history": daily(load, start, hour),
        "pv_history": daily(pv, start, hour),
    }
    return Situation(**defaults | changes)


def hour_of(time):
    return time.astimezone(BERLIN).hour


def modes_of(plan):
    return {period.mode for period in plan.periods}
