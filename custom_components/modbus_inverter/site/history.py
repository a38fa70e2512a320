"""The hourly load and sun of the past, from the recorder's statistics.

Grid power plus battery power is the house's net load, wherever the panels are. The
solar meters split it into load and sun.
"""

import asyncio
from collections.abc import Mapping
from dataclasses import dataclass
import math
from typing import NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.recorder import get_instance
import numpy as np
from sqlalchemy.exc import SQLAlchemyError

from ..const import DOMAIN, LOGGER
from ..coordinator import InverterCoordinator
from ..entry_data import stable_id
from ..planning.curtailment import curtailed_hours, uncurtailed
from ..planning.plan import HISTORY
from ..planning.series import HOUR, Floats, Series
from .dashboard import Dashboard, Meters
from .meter import EXTERNAL_PV, POWER_KEYS, has_separate_external_pv
from .statistics import HourlyStatistics, filled, zero_out_of_service

_TIMEOUT = 4
_COUNTER_KEYS = (
    "load_energy",
    "pv_energy",
    "grid_import_energy",
    "grid_export_energy",
    "battery_charge_energy",
    "battery_discharge_energy",
)
# Two records are of one device if their sums and their hours differ by less than this.
_SAME_SUM = 0.15
_SAME_HOURS = 0.5
# With a battery to charge, panels can give this many times the inverter's AC rating.
_OVERSIZED_PANELS = 1.5


class PastPowers(NamedTuple):
    """Mean kW in each hour, with NaN where it is unknown."""

    load: Floats
    pv: Floats
    other_pv: Floats
    """The part of `pv` that does not pass through this inverter."""


class CurtailmentClues(NamedTuple):
    """What tells when the sun was held back, and by how much."""

    export_limit: float
    forecasts: Series
    marked_hours: frozenset[int]
    """The starts of the hours in which we held it back ourselves."""


@dataclass(frozen=True, kw_only=True)
class _Sources:
    """The statistics that describe the house."""

    own: Mapping[str, str]
    """The ids of this inverter's sensors, by key."""
    own_ids: frozenset[str]
    """All its sensors, and those of the units that are in parallel with it."""
    grid: Meters
    home: Meters
    solar: Meters
    batteries: Meters
    excluded: str | None
    external_pv: str | None
    rating: float

    @property
    def statistic_ids(self) -> set[str]:
        """All that are read."""
        own = map(self.own.get, (*POWER_KEYS, *_COUNTER_KEYS))
        listed = (*self.grid, *self.home, *self.solar, *self.batteries)
        return set(filter(None, (*own, *listed, self.excluded, self.external_pv)))


class History:
    """Keeps the recent weeks, and reads the recorder once an hour."""

    def __init__(self, coordinator: InverterCoordinator, excluded: str | None) -> None:
        self.load = Series()
        self.pv = Series()
        self.highest_pv = 0.0
        self.highest_other_pv = 0.0
        """The most that panels on other inverters gave in an hour."""
        self._hass = coordinator.hass
        self._entry = coordinator.config_entry
        self._inverter = coordinator.inverter
        self._excluded = excluded
        self._complete: object = None

    async def async_refresh(
        self, dashboard: Dashboard, now: float, clues: CurtailmentClues
    ) -> None:
        """Read up to the last whole hour. After a failure, the last reading stays."""
        end = now - now % HOUR
        wanted = (end, self._sources(dashboard), clues.export_limit)
        if wanted == self._complete:
            return
        edges = np.arange(end - HISTORY.total_seconds(), end + 1, HOUR)
        try:
            async with asyncio.timeout(_TIMEOUT):
                past = await self.async_read(dashboard, edges, clues)
        except (SQLAlchemyError, TimeoutError) as error:
            LOGGER.debug(
                "%s: the recorder cannot be read: %r", self._entry.title, error
            )
            return
        self.load = _without_empty_ends(edges, past.load)
        self.pv = _without_empty_ends(edges, past.pv)
        self.highest_pv = float(np.nanmax(past.pv, initial=0))
        self.highest_other_pv = float(np.nanmax(past.other_pv, initial=0))
        # The recorder adds an hour some seconds after its end.
        self._complete = wanted if self.load.edges[-1] == end else None

    async def async_read(
        self, dashboard: Dashboard, edges: Floats, clues: CurtailmentClues
    ) -> PastPowers:
        """Read the whole hours between `edges`."""
        if "recorder" not in self._hass.config.components:
            return PastPowers(*np.full((3, len(edges) - 1), math.nan))
        return await get_instance(self._hass).async_add_executor_job(
            _read, self._hass, self._sources(dashboard), edges, clues
        )

    def _sources(self, dashboard: Dashboard) -> _Sources:
        entry = self._entry
        prefix = f"{stable_id(entry)}_"
        registry = er.async_get(self._hass)
        entities = er.async_entries_for_config_entry(registry, entry.entry_id)
        own = {e.unique_id.removeprefix(prefix): e.entity_id for e in entities}
        if self._inverter.setup.identity.parallel_units > 1:
            # A master has the powers of the whole system, but only its own counters.
            keys = {key: self._inverter.system_key(key) for key in POWER_KEYS}
            own = {key: own[total] for key, total in keys.items() if total in own}
            entities = [e for e in registry.entities.values() if e.platform == DOMAIN]
        is_separate = has_separate_external_pv(self._inverter)
        return _Sources(
            own=own,
            own_ids=frozenset(entity.entity_id for entity in entities),
            grid=dashboard.grid_meters,
            home=dashboard.home_meters,
            solar=dashboard.solar_meters,
            batteries=dashboard.battery_meters,
            excluded=self._excluded,
            external_pv=own.get(EXTERNAL_PV) if is_separate else None,
            rating=(self._inverter.setup.system_rating or math.inf) / 1000,
        )


def _read(
    hass: HomeAssistant, sources: _Sources, edges: Floats, clues: CurtailmentClues
) -> PastPowers:
    hours = HourlyStatistics(hass, edges, sources.statistic_ids)
    records = _Records(hours, sources)
    own_pv = records.own("pv_power", "pv_energy")
    own_battery = records.own(
        "battery_power", "battery_discharge_energy", "battery_charge_energy"
    )
    grid = filled(
        records.own("grid_power", "grid_import_energy", "grid_export_energy"),
        records.listed_grid(),
    )
    other_pv = np.fmax(
        hours.of_power(sources.external_pv), records.of_others(sources.solar, own_pv)
    )
    pv = hours.total([filled(own_pv, records.of_own(sources.solar)), other_pv])
    own_battery = filled(own_battery, records.of_own(sources.batteries))
    other_batteries = records.of_others(sources.batteries, own_battery)
    batteries = hours.total([own_battery, other_batteries])

    sun = zero_out_of_service(pv)
    by_balance = grid + batteries + sun
    measured = filled(
        hours.of_meters(sources.home), records.own("load_power", "load_energy")
    )
    load = filled(by_balance, measured, grid + zero_out_of_service(batteries) + sun)
    # A house that gives more than its metered sun has panels with no meter.
    unmetered = np.fmax(-load, 0)
    other_pv = np.nan_to_num(other_pv) + unmetered
    if np.isfinite(pv).any() or unmetered.any():
        # Where the load comes from the net load, the sun must be the one that split it.
        is_split = np.isfinite(by_balance) | (np.isfinite(load) & np.isnan(measured))
        pv = np.where(is_split, sun, pv) + unmetered
    load = np.maximum(load - np.nan_to_num(hours.of_counter(sources.excluded)), 0)

    curtailed = curtailed_hours(pv, grid, batteries, clues.export_limit)
    curtailed |= np.isin(edges[:-1], list(clues.marked_hours))
    highest = _OVERSIZED_PANELS * sources.rating + np.nanmax(other_pv, initial=0)
    pv = uncurtailed(pv, curtailed, clues.forecasts.means(edges), highest)
    return PastPowers(load, np.maximum(pv, 0), other_pv)


class _Records:
    """Tells this inverter's records from those of other devices."""

    def __init__(self, hours: HourlyStatistics, sources: _Sources) -> None:
        self._hours = hours
        self._sources = sources
        self._own_ids = sources.own_ids

    def own(self, power: str, counter: str, opposite: str | None = None) -> Floats:
        """Read a quantity from its power, or else from a counter less its opposite."""
        ids = self._sources.own
        counted = self._hours.of_counter(ids.get(counter))
        if opposite:
            counted = counted - self._hours.of_counter(ids.get(opposite))
        # Some inverters count whole kWh, so the mean power is the finer record.
        return filled(self._hours.of_power(ids.get(power)), counted)

    def listed_grid(self) -> Floats:
        """Read the dashboard's grid. Without a record of import, it is unknown."""
        meters = self._sources.grid
        imports = self._hours.of_meters({k: 1 for k in meters if meters[k] > 0})
        exports = self._hours.of_meters({k: 1 for k in meters if meters[k] < 0})
        return np.where(
            np.isfinite(imports), self._hours.total([imports, -exports]), math.nan
        )

    def of_own(self, meters: Meters) -> Floats:
        """Add those of the dashboard's meters that belong to this inverter."""
        return self._hours.of_meters(
            {key: sign for key, sign in meters.items() if key in self._own_ids}
        )

    def of_others(self, meters: Meters, own: Floats) -> Floats:
        """Add what the dashboard's other meters count besides this inverter's `own`."""
        others = {key: sign for key, sign in meters.items() if key not in self._own_ids}
        total = self._hours.of_meters(others)
        if len(others) == len(meters) and _are_alike(total, own):
            # The dashboard has this same inverter from another integration.
            return np.where(np.isfinite(own), 0, total)
        return total


def _are_alike(first: Floats, second: Floats) -> bool:
    both = np.isfinite(first + second)
    size = np.abs(second[both]).sum()
    return bool(
        abs(np.abs(first[both]).sum() - size) <= _SAME_SUM * size
        and np.abs(first - second)[both].sum() <= _SAME_HOURS * size
    )


def _without_empty_ends(edges: Floats, powers: Floats) -> Series:
    known = np.flatnonzero(np.isfinite(powers))
    if not len(known):
        return Series()
    return Series(edges[known[0] : known[-1] + 2], powers[known[0] : known[-1] + 1])
