"""The Energy dashboard's solar forecasts, and a record of what they said."""

import asyncio
from collections.abc import Collection, Mapping
import math
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.loader import async_get_integration
from homeassistant.util import dt as dt_util
import numpy as np

from ..background import is_being_cancelled
from ..const import LOGGER
from ..planning.plan import HISTORY
from ..planning.series import DAY, HOUR, Floats, Series

_TIMEOUT = 4
_STEP = HOUR / 4
_LONGEST = 3 * DAY
# The record of an hour stops changing this long before the hour.
RECORDED_AHEAD = 12 * HOUR


class SolarForecast:
    """The sum of all providers. One that is silent counts with its last answer."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.ahead = Series()
        self.past = Series()
        """What was forecast for each hour, half a day or more before it."""
        self._hass = hass
        self._by_entry: dict[str, Series] = {}
        self._doubted: set[str] = set()

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON."""
        return {
            "past": _as_stored(self.past),
            "entries": {key: _as_stored(s) for key, s in self._by_entry.items()},
        }

    def restore(self, stored: Mapping[str, Any]) -> None:
        """Read what `as_stored` returned."""
        self.past = _from_stored(stored["past"])
        self._by_entry = {key: _from_stored(s) for key, s in stored["entries"].items()}

    async def async_refresh(
        self, entry_ids: Collection[str], now: float, believable: float
    ) -> None:
        """Ask the providers, and drop a forecast of more than `believable` kW."""
        found = map(self._hass.config_entries.async_get_entry, entry_ids)
        entries = [entry for entry in found if entry and not entry.disabled_by]
        answers = await asyncio.gather(*(self._async_ask(e, now) for e in entries))
        self._by_entry = {
            entry.entry_id: series
            for entry, answer in zip(entries, answers, strict=True)
            if (series := answer or self._by_entry.get(entry.entry_id))
            and series.edges[-1] > now
            and self._is_believed(entry, series, believable)
        }
        past = self.past.values
        self.past = Series(self.past.edges, np.where(past > believable, math.nan, past))
        self.ahead = Series()
        if self._by_entry:
            edges = _edges_from(now)
            parts = [series.means(edges) for series in self._by_entry.values()]
            self.ahead = Series(edges, np.sum(parts, axis=0))
            self._record(now)

    def _is_believed(self, entry: ConfigEntry, series: Series, most: float) -> bool:
        if (peak := np.nanmax(series.values, initial=0)) <= most:
            return True
        if entry.entry_id not in self._doubted:
            self._doubted.add(entry.entry_id)
            LOGGER.warning(
                "The solar forecast %s is not used: %.0f kW is too much for this "
                "house. Check the size of the panels in its settings",
                entry.title,
                peak,
            )
        return False

    def _record(self, now: float) -> None:
        hour = now - now % HOUR
        edges = np.arange(hour - HISTORY.total_seconds(), hour + 2 * DAY, HOUR)
        old = self.past.means(edges)
        new = self.ahead.means(edges)
        is_open = (edges[:-1] >= now + RECORDED_AHEAD) | np.isnan(old)
        self.past = Series(edges, np.where(is_open & np.isfinite(new), new, old))

    async def _async_ask(self, entry: ConfigEntry, now: float) -> Series | None:
        if entry.state is not ConfigEntryState.LOADED:
            return None
        try:
            async with asyncio.timeout(_TIMEOUT):
                integration = await async_get_integration(self._hass, entry.domain)
                platform = await integration.async_get_platform("energy")
                answer = await platform.async_get_solar_forecast(
                    self._hass, entry.entry_id
                )
            # Forecast.Solar's times marked the ends until it gained this function.
            marks_end = entry.domain == "forecast_solar" and not hasattr(
                platform, "energy_by_period_start"
            )
            if not answer:
                return None
            # Solcast's answer has two years of the past.
            return await self._hass.async_add_executor_job(
                _powers, dict(answer["wh_hours"]), now, marks_end
            )
        except Exception, asyncio.CancelledError:
            if is_being_cancelled():
                raise
            # Another integration's fault must not stop the plan.
            LOGGER.debug("No solar forecast from %s", entry.domain, exc_info=True)
            return None


def _edges_from(now: float) -> Floats:
    return now - now % HOUR + np.arange(0, _LONGEST + _STEP, _STEP)


def _powers(
    wh_hours: Mapping[str, float], now: float, marks_end: bool
) -> Series | None:
    """Turn the Wh of each period into kW, with 0 between the periods."""
    energies = {
        moment: max(float(wh), 0) / 1000
        for time, wh in wh_hours.items()
        if abs((moment := dt_util.as_timestamp(time)) - now) < _LONGEST + DAY
        and wh is not None
        and math.isfinite(float(wh))
    }
    if not energies:
        return None
    times, kwh = np.array(sorted(energies.items())).T
    gaps = np.diff(times)
    # Nights are left out, so the gap to the next time is not always the length.
    usual = min(np.sort(gaps)[len(gaps) // 2], HOUR) if len(gaps) else HOUR
    if marks_end:
        starts = times - np.minimum([usual, *gaps], usual)
        ends = times
    else:
        starts = times
        ends = times + np.minimum([*gaps, usual], usual)
    totals = kwh.cumsum()
    edges = _edges_from(now)
    until_edge = np.interp(
        edges, np.ravel([starts, ends], "F"), np.ravel([totals - kwh, totals], "F")
    )
    first = HOUR * (starts[0] // HOUR)
    last = HOUR * math.ceil(ends[-1] / HOUR)
    return Series(edges, np.diff(until_edge) * HOUR / _STEP).between(first, last)


def _as_stored(series: Series) -> dict[str, Any]:
    values = [round(v, 3) if math.isfinite(v) else None for v in series.values.tolist()]
    return {"edges": [int(edge) for edge in series.edges.tolist()], "values": values}


def _from_stored(stored: Mapping[str, Any]) -> Series:
    edges = np.array(stored["edges"], float)
    values = np.array(stored["values"], float)
    if values.ndim != 1 or edges.shape != (len(values) + 1,):
        raise ValueError("The edges do not fit the values")
    if not (np.isfinite(edges).all() and (np.diff(edges) > 0).all()):
        raise ValueError("The edges are not times in order")
    return Series(edges, values)
