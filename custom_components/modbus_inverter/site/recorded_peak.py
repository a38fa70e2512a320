"""Find the highest mean import that the recorder's statistics show."""

from collections import defaultdict
import math

from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.const import Platform, UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
import numpy as np

from ..const import DOMAIN
from ..coordinator import InverterCoordinator
from ..entry_data import stable_id
from ..planning.peak_tariff import PeakTariff
from ..planning.series import HOUR
from .dashboard import Dashboard, Meters
from .statistics import HourlyStatistics, filled

_ROW_MINUTES = 5


async def async_recorded_peak(
    coordinator: InverterCoordinator,
    dashboard: Dashboard,
    tariff: PeakTariff,
    start: float,
    end: float,
) -> tuple[float, float] | None:
    """Return the peak between two Unix times in kW, and when it began."""
    hass = coordinator.hass
    if "recorder" not in hass.config.components or end <= start:
        return None
    key = coordinator.inverter.system_key("grid_power")
    sensor = er.async_get(hass).async_get_entity_id(
        Platform.SENSOR, DOMAIN, f"{stable_id(coordinator.config_entry)}_{key}"
    )
    imports = {meter: 1 for meter, sign in dashboard.grid_meters.items() if sign > 0}

    def read() -> tuple[float, float] | None:
        means = _hourly_means(hass, sensor, imports, start, end)
        if sensor:
            means += _interval_means(hass, sensor, tariff, start, end)
        return max(means, default=None)

    return await get_instance(hass).async_add_executor_job(read)


def _interval_means(
    hass: HomeAssistant, sensor: str, tariff: PeakTariff, start: float, end: float
) -> list[tuple[float, float]]:
    """Add up the five-minute rows, which the recorder keeps for ten days."""
    rows = statistics_during_period(
        hass,
        dt_util.utc_from_timestamp(start),
        dt_util.utc_from_timestamp(end),
        {sensor},
        "5minute",
        {"power": UnitOfPower.KILO_WATT},
        {"mean"},
    )
    zone = dt_util.get_default_time_zone()
    means: defaultdict[float, float] = defaultdict(float)
    for row in rows.get(sensor, ()):
        if (power := row.get("mean")) is not None and math.isfinite(power):
            interval = tariff.interval_start(zone, row["start"])
            means[interval] += max(power, 0) * _ROW_MINUTES / tariff.minutes
    return [(mean, interval) for interval, mean in means.items()]


def _hourly_means(
    hass: HomeAssistant, sensor: str | None, imports: Meters, start: float, end: float
) -> list[tuple[float, float]]:
    """Read the whole hours. The peak within an hour was at least that hour's mean."""
    edges = np.arange(HOUR * math.ceil(start / HOUR), end + 1, HOUR)
    if len(edges) < 2:
        return []
    hours = HourlyStatistics(hass, edges, [*imports, *filter(None, [sensor])])
    means = np.maximum(filled(hours.of_power(sensor), hours.of_meters(imports)), 0)
    return [
        (mean, hour)
        for mean, hour in zip(means.tolist(), edges[:-1].tolist(), strict=True)
        if math.isfinite(mean)
    ]
