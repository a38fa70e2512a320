"""A house with a tariff and an optimizer. The tests start at noon in Berlin."""

import asyncio
from datetime import datetime, timedelta

from homeassistant.components.energy.data import async_get_manager
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.components.recorder.statistics import async_import_statistics
from homeassistant.config_entries import ConfigEntryState
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    mock_integration,
    mock_platform,
)
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_recorder_block_till_done,
    async_trigger_db_commit,
    do_adhoc_statistics,
)

from tests.harness.battery import install_battery

HOUR = timedelta(hours=1)
CHEAP_NOW = "12:00-14:00 0.10\n0.40"
"""An empty battery is best charged at once, as fast as it may."""
CHEAP_QUARTER = "12:00-12:15 0.10\n0.40"
NOT_WORTH_CHARGING = "12:00-17:00 0.30\n0.34"
"""The gain does not pay for a charge's losses, but it does for a hold."""
SELLING = {
    "import_tariff": "12:00-13:00 0.90\n0.20",
    "export_tariff": "12:00-13:00 0.80\n0.02",
    "allow_battery_export": True,
}


async def install_optimizer(install, model="solis-s6", soc=20, **options):
    """Install a battery that serves a steady house, with the optimizer still off."""
    site = await install_battery(install, model, soc=soc)
    if "battery_capacity" not in site.entities:
        options.setdefault("battery_capacity", site.house.capacity)
    if "import_price_entity" not in options:
        options.setdefault("import_tariff", CHEAP_NOW)
    await site.set_options(**options)
    return site


async def turn(site, mode, wait=10):
    await site.set("optimizer", mode)
    await asyncio.sleep(wait)


def status(site):
    state = site.state("optimizer_status")
    return state.state, state.attributes["reason_key"]


def reason(site):
    return site.state("optimizer_status").attributes["reason"]


async def periods(site):
    return (await site.call("get_plan"))["periods"]


async def planned_modes(site):
    return {period["mode"] for period in await periods(site)}


def period_at(plan, time):
    """Return the first period that holds a local time such as "18:30"."""
    start = datetime.fromisoformat(plan[0]["start"])
    hour, minute = map(int, time.split(":"))
    moment = start.replace(hour=hour, minute=minute, second=0)
    moment += timedelta(days=moment < start)
    return next(p for p in plan if datetime.fromisoformat(p["end"]) > moment)


async def wait_for_recorder(hass):
    """Wait for its thread alone. A running command needs the clock to move."""
    async_trigger_db_commit(hass)
    await async_recorder_block_till_done(hass)


async def record_energy(hass, entity_id, kw_at, days=14, unit="kWh"):
    """Give a counter a past. An hour in which `kw_at` is None gets no row."""
    end = dt_util.utcnow().replace(minute=0, second=0, microsecond=0)
    total = 1000.0
    rows = []
    for age in range(24 * days, 0, -1):
        kw = kw_at(dt_util.as_local(end - age * HOUR))
        total += (1 if kw is None else kw) * (1000 if unit == "Wh" else 1)
        if kw is not None:
            rows.append({"start": end - age * HOUR, "sum": total})
    metadata = {
        "statistic_id": entity_id,
        "source": "recorder",
        "name": None,
        "mean_type": StatisticMeanType.NONE,
        "has_sum": True,
        "unit_class": "energy",
        "unit_of_measurement": unit,
    }
    async_import_statistics(hass, metadata, rows)
    await wait_for_recorder(hass)


async def record_load(site, kw_at=None, days=14):
    """Give the inverter's own house energy a past, by default that of the present."""
    steady = site.unit / 1000
    entity_id = site.entity_id("load_energy")
    await record_energy(site.hass, entity_id, kw_at or (lambda _: steady), days)


async def compile_statistics(hass, since):
    """Do the recorder's five-minute runs from `since` to now. Tests have no timer."""
    step = timedelta(minutes=5)
    await wait_for_recorder(hass)
    while since + step <= dt_util.utcnow():
        do_adhoc_statistics(hass, start=since)
        since += step
    await wait_for_recorder(hass)


async def set_dashboard(hass, *sources):
    await (await async_get_manager(hass)).async_update(
        {"energy_sources": list(sources)}
    )


def grid_source(**fields):
    meters = {"stat_energy_from": "sensor.import", "stat_energy_to": "sensor.export"}
    return {"type": "grid", "cost_adjustment_day": 0, **meters, **fields}


def solar_source(*entries, meter="sensor.solar"):
    return {
        "type": "solar",
        "stat_energy_from": meter,
        "config_entry_solar_forecast": [entry.entry_id for entry in entries],
    }


class _EnergyPlatform:
    def __init__(self, wh_hours):
        self._wh_hours = wh_hours

    async def async_get_solar_forecast(self, hass, entry_id):
        found = self._wh_hours()
        return found and {"wh_hours": found}


def forecast_provider(hass, wh_hours, domain="sunshine", **extras):
    """Add an integration whose solar forecast is what `wh_hours()` returns."""
    platform = _EnergyPlatform(wh_hours)
    vars(platform).update(extras)
    mock_integration(hass, MockModule(domain))
    mock_platform(hass, f"{domain}.energy", platform)
    entry = MockConfigEntry(domain=domain, state=ConfigEntryState.LOADED)
    entry.add_to_hass(hass)
    return entry
