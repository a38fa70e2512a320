"""Read the recorder's statistics as a mean power for each hour."""

from collections.abc import Collection, Iterable
import math
from typing import Literal

from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.const import UnitOfEnergy, UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util
import numpy as np

from ..planning.series import HOUR, Floats
from .dashboard import Meters

_UNITS: dict[str, str] = {
    "energy": UnitOfEnergy.KILO_WATT_HOUR,
    "power": UnitOfPower.KILO_WATT,
}
# A meter with no row for this many hours has been taken out of service.
_RETIRED_AFTER_HOURS = 48
_HOURS_A_DAY = 24


class HourlyStatistics:
    """Gives kW for the hours between `edges`, with NaN where that is unknown.

    It queries the database, so it belongs in the recorder's executor.
    """

    def __init__(
        self, hass: HomeAssistant, edges: Floats, statistic_ids: Collection[str]
    ) -> None:
        # A counter's change in the first hour needs the row before it.
        self._first = edges[0] - HOUR
        self._count = len(edges)
        self._rows = statistics_during_period(
            hass,
            dt_util.utc_from_timestamp(self._first),
            dt_util.utc_from_timestamp(edges[-1]),
            set(statistic_ids),
            "hour",
            _UNITS,
            {"mean", "sum"},
        )

    def of_power(self, statistic_id: str | None) -> Floats:
        """Return the means of a power sensor."""
        return self._column(statistic_id, "mean")[1:]

    def of_counter(self, statistic_id: str | None) -> Floats:
        """Return the changes of an energy sensor."""
        # The recorder's own `change` would put all of a gap into the hour after it.
        change = np.diff(self._column(statistic_id, "sum"))
        return np.where(change >= 0, change, math.nan)

    def of_meters(self, meters: Meters) -> Floats:
        """Add energy sensors, of which some may sleep, be new or be retired."""
        return self.total(sign * self._of_meter(key) for key, sign in meters.items())

    def total(self, parts: Iterable[Floats]) -> Floats:
        """Add records. One that is not yet, or no longer, in service counts as 0."""
        total = np.zeros(self._count - 1)
        has_record = np.zeros(self._count - 1, bool)
        for part in parts:
            in_service = _in_service(part)
            total[in_service] += part[in_service]
            has_record[in_service] = True
        return np.where(has_record, total, math.nan)

    def _of_meter(self, statistic_id: str) -> Floats:
        """Read a counter, and fill those of its gaps in which nothing flowed."""
        sums = self._column(statistic_id, "sum")
        powers = self.of_counter(statistic_id)
        if not np.isfinite(powers).any():
            return powers
        most = np.nanmax(powers)
        hours = np.arange(len(powers))
        hour_of_day = hours % _HOURS_A_DAY
        recorded = np.flatnonzero(np.isfinite(sums))
        across_gap = np.diff(np.interp(np.arange(len(sums)), recorded, sums[recorded]))
        is_idle = (across_gap == 0) & (hours < recorded[-1])
        if recorded[-1] - recorded[0] > _HOURS_A_DAY:
            # A solar inverter that sleeps has its gaps at the same hours every night.
            sleeps = ~np.isin(hour_of_day, hour_of_day[powers > 0])
            is_idle |= sleeps & (hours < recorded[-1] + _HOURS_A_DAY)
            # Its first row of the morning has all that flowed since the evening.
            wakes = recorded[1:] - 1
            change = np.diff(sums[recorded])
            is_one_hour = sleeps[wakes - 1] & (change >= 0) & (change <= most)
            powers[wakes[is_one_hour]] = change[is_one_hour]
        is_idle &= hours >= recorded[0]
        return filled(powers, np.where(is_idle, 0, math.nan))

    def _column(self, statistic_id: str | None, kind: Literal["mean", "sum"]) -> Floats:
        """Return the value of the hour that ends at each edge."""
        values = np.full(self._count, math.nan)
        for row in self._rows.get(statistic_id or "", ()):
            if (value := row.get(kind)) is not None and math.isfinite(value):
                values[int((row["start"] - self._first) // HOUR)] = value
        return values


def zero_out_of_service(powers: Floats) -> Floats:
    """Count a device as absent before its record begins, and once it is retired."""
    result = np.zeros(len(powers))
    in_service = _in_service(powers)
    result[in_service] = powers[in_service]
    return result


def _in_service(powers: Floats) -> slice:
    if not len(known := np.flatnonzero(np.isfinite(powers))):
        return slice(0)
    is_retired = len(powers) - known[-1] > _RETIRED_AFTER_HOURS
    return slice(known[0], known[-1] + 1 if is_retired else None)


def filled(values: Floats, *fallbacks: Floats) -> Floats:
    """Fill each gap from the first of `fallbacks` that has a value there."""
    for fallback in fallbacks:
        values = np.where(np.isfinite(values), values, fallback)
    return values
