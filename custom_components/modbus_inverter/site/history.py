"""The hourly load and sun of recent weeks, from the recorder's statistics."""

import asyncio
from collections.abc import Mapping
from dataclasses import dataclass
import math
from typing import Literal

from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import Platform, UnitOfEnergy, UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
import numpy as np
from sqlalchemy.exc import SQLAlchemyError

from ..const import DOMAIN, LOGGER
from ..entry_data import stable_id
from ..planning.plan import HISTORY
from ..planning.series import HOUR, Floats, Series
from .dashboard import Dashboard, Meters

_HOURS = HISTORY.days * 24
# With fewer hours than this of the inverter's own, the dashboard's meters fill in.
_ENOUGH_HOURS = 7 * 24
_TIMEOUT = 4
_UNITS: dict[str, str] = {
    "energy": UnitOfEnergy.KILO_WATT_HOUR,
    "power": UnitOfPower.KILO_WATT,
}


@dataclass(frozen=True)
class _Source:
    """Where one quantity is recorded."""

    power: str | None
    energy: str | None
    meters: Meters


class History:
    """Reads the recorder once an hour."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, excluded: str | None
    ) -> None:
        self.load = self.pv = Series()
        self._hass, self._entry, self._excluded = hass, entry, excluded
        self._complete: object = None

    async def async_refresh(self, dashboard: Dashboard, now: float) -> None:
        """Read up to the last whole hour. After a failure, the last reading stays."""
        if "recorder" not in self._hass.config.components:
            return
        load = self._source("load", dashboard.load_meters)
        pv = self._source("pv", dashboard.solar_meters)
        end = now - now % HOUR
        if self._complete == (end, load, pv):
            return
        try:
            async with asyncio.timeout(_TIMEOUT):
                self.load, self.pv = await get_instance(
                    self._hass
                ).async_add_executor_job(self._read, load, pv, end)
        except (SQLAlchemyError, TimeoutError) as error:
            LOGGER.debug(
                "%s: the recorder cannot be read: %r", self._entry.title, error
            )
            return
        # The recorder adds an hour some seconds after its end.
        self._complete = (end, load, pv) if self.load.edges[-1] == end else None

    def _source(self, name: str, meters: Meters) -> _Source:
        registry, prefix = er.async_get(self._hass), f"{stable_id(self._entry)}_{name}"
        power, energy = (
            registry.async_get_entity_id(Platform.SENSOR, DOMAIN, f"{prefix}_{kind}")
            for kind in ("power", "energy")
        )
        return _Source(power, energy, meters)

    def _read(self, load: _Source, pv: _Source, end: float) -> tuple[Series, Series]:
        hours = _Hours(self._hass, end)
        house = hours.of_source(load)
        if self._excluded:
            house = house - np.nan_to_num(hours.of_counter(self._excluded))
        return hours.series(house), hours.series(hours.of_source(pv))


class _Hours:
    """Statistics as mean kW in each hour up to `end`, with NaN where unknown."""

    def __init__(self, hass: HomeAssistant, end: float) -> None:
        self._hass = hass
        self._edges = end + HOUR * np.arange(-_HOURS, 1)

    def of_source(self, source: _Source) -> Floats:
        # Some inverters count whole kWh, so the mean power is the finer record.
        own = _filled(
            self._rows(source.power, "mean")[1:], self.of_counter(source.energy)
        )
        if np.isfinite(own).sum() >= _ENOUGH_HOURS or not source.meters:
            return own
        return _filled(own, self._of_meters(source.meters))

    def of_counter(self, statistic_id: str | None) -> Floats:
        # The recorder's own `change` would put all of a gap into the hour after it.
        change = np.diff(self._rows(statistic_id, "sum"))
        return np.where(change >= 0, change, math.nan)

    def series(self, powers: Floats) -> Series:
        known = np.flatnonzero(np.isfinite(powers))
        if not len(known):
            return Series()
        first, stop = known[0], known[-1] + 1
        return Series(self._edges[first : stop + 1], np.maximum(powers[first:stop], 0))

    def _of_meters(self, meters: Mapping[str, int]) -> Floats:
        parts = [sign * self.of_counter(meter) for meter, sign in meters.items()]
        total: Floats = np.sum(parts, axis=0)
        return total

    def _rows(self, statistic_id: str | None, kind: Literal["mean", "sum"]) -> Floats:
        """Return the value of the hour that ends at each edge."""
        values = np.full(len(self._edges), math.nan)
        if statistic_id is None:
            return values
        first, last = self._edges[0] - HOUR, self._edges[-1]
        start, end = map(dt_util.utc_from_timestamp, (first, last))
        found = statistics_during_period(
            self._hass, start, end, {statistic_id}, "hour", _UNITS, {kind}
        )
        for row in found.get(statistic_id, ()):
            if (value := row.get(kind)) is not None:
                values[int((row["start"] - first) // HOUR)] = value
        return values


def _filled(values: Floats, others: Floats) -> Floats:
    return np.where(np.isfinite(values), values, others)
