"""The Energy dashboard, with a simulated past for it and for the optimizer."""

import asyncio
from collections import defaultdict
from collections.abc import Mapping
from copy import deepcopy
from datetime import UTC, datetime
from statistics import fmean
import time

from simulator.house import Demand, House
from tooling.home_assistant import Api, Json

_DAYS = 14
_LONG_AGO = "2000-01-01T00:00:00+00:00"
_HOUR, _STEP = 3600, 60
_COUNTERS = {
    "pv_energy": "pv",
    "load_energy": "load",
    "grid_import_energy": "import",
    "grid_export_energy": "export",
    "battery_charge_energy": "charge",
    "battery_discharge_energy": "discharge",
}
_MEASUREMENTS = {
    "pv_power": "pv",
    "load_power": "load",
    "grid_power": "grid",
    "battery_power": "battery",
    "battery_soc": "soc",
}
_UNIT_CLASSES = {"kWh": "energy", "W": "power", "%": "unitless"}


def _sources(entities: Mapping[str, str], forecast_entry_id: str) -> list[Json]:
    return [
        {
            "type": "grid",
            "name": "Grid",
            "stat_energy_from": entities["grid_import_energy"],
            "stat_energy_to": entities["grid_export_energy"],
            "power_config": {"stat_rate": entities["grid_power"]},
        },
        {
            "type": "solar",
            "name": "Solar",
            "stat_energy_from": entities["pv_energy"],
            "stat_rate": entities["pv_power"],
            "config_entry_solar_forecast": [forecast_entry_id],
        },
        {
            "type": "battery",
            "name": "Battery",
            "stat_energy_from": entities["battery_discharge_energy"],
            "stat_energy_to": entities["battery_charge_energy"],
            "power_config": {"stat_rate": entities["battery_power"]},
            "stat_soc": entities["battery_soc"],
        },
    ]


def _past(present: House) -> dict[str, list[Json]]:
    """Run a copy of the house through the last days, and return hourly statistics."""
    house = deepcopy(present)
    rows = defaultdict[str, list[Json]](list)
    # An hour's energy is its sum less the one before, so the first needs one too.
    for key, flow in _COUNTERS.items():
        rows[key].append({"start": _LONG_AGO, "sum": house.totals[flow]})
    end = int(time.time()) // _HOUR * _HOUR
    for hour in range(end - _DAYS * 24 * _HOUR, end, _HOUR):
        samples = defaultdict[str, list[float]](list)
        for moment in range(hour, hour + _HOUR, _STEP):
            house.balance(Demand(), moment)
            house.run(_STEP)
            for key, quantity in _MEASUREMENTS.items():
                samples[key].append(getattr(house, quantity))
        row: Json = {"start": datetime.fromtimestamp(hour, UTC).isoformat()}
        for key, seen in samples.items():
            spread = {"mean": fmean(seen), "min": min(seen), "max": max(seen)}
            rows[key].append(row | spread)
        for key, flow in _COUNTERS.items():
            rows[key].append(row | {"sum": house.totals[flow]})
    # The recorder starts its own sums at zero, so the past must end there.
    for key, flow in _COUNTERS.items():
        for row in rows[key]:
            row["sum"] -= house.totals[flow]
    return rows


async def set_up(
    api: Api, entities: Mapping[str, str], house: House, forecast_entry_id: str
) -> None:
    """Put one inverter on the dashboard, and wait until its past can be read."""
    past = _past(house)
    for key, rows in past.items():
        counter = key in _COUNTERS
        unit = "kWh" if counter else "%" if key == "battery_soc" else "W"
        metadata = {
            "statistic_id": entities[key],
            "source": "recorder",
            "name": None,
            "has_sum": counter,
            "mean_type": int(not counter),
            "unit_class": _UNIT_CLASSES[unit],
            "unit_of_measurement": unit,
        }
        await api.command("recorder/import_statistics", metadata=metadata, stats=rows)
    sources = _sources(entities, forecast_entry_id)
    await api.command("energy/save_prefs", energy_sources=sources)
    # The recorder imports in the background, in order.
    last = [entities[list(past)[-1]]]
    while not await api.command(  # noqa: ASYNC110
        "recorder/statistics_during_period",
        statistic_ids=last,
        start_time=_LONG_AGO,
        period="month",
    ):
        await asyncio.sleep(0.5)
