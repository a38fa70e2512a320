"""A made-up household with spot prices, as a file for the backtest."""

from datetime import UTC, datetime, timedelta
import math
from pathlib import Path
from random import Random

_START = datetime(2027, 1, 1, tzinfo=UTC)
_HEADER = "time,load_kw,pv_kw,import_price,export_price,pv_forecast_kw"


def write_house(path: Path, days: int, minutes: int) -> None:
    """Write the same house every time: busy evenings, seasons and changing weather."""
    random = Random(1)
    lines = [_HEADER]
    for day in range(days):
        summer = math.sin(math.pi * day / 365) ** 2
        clear, foreseen = random.uniform(0.1, 1), random.uniform(0.7, 1.3)
        level = random.uniform(0.04, 0.16)
        for minute in range(0, 24 * 60, minutes):
            hour = minute / 60
            evening = math.exp(-(((hour - 19) / 2) ** 2))
            sun = (2 + 4 * summer) * clear * max(1 - ((hour - 12) / 6) ** 2, 0)
            load = random.gammavariate(2, 0.2 + 0.4 * evening)
            spot = level * (1 + 2 * evening) - 0.02 * sun + random.gauss(0, 0.01)
            pv = sun * random.uniform(0.7, 1.3)
            values = load, pv, 1.2 * spot + 0.15, spot, sun * foreseen
            time = _START + timedelta(days=day, minutes=minute)
            lines.append(",".join([time.isoformat(), *(f"{v:.4f}" for v in values)]))
    path.write_text("\n".join(lines))
