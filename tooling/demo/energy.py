"""The Energy dashboard."""

from collections.abc import Mapping

from tooling.home_assistant import Api, Json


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


async def set_up(api: Api, entities: Mapping[str, str], forecast_entry_id: str) -> None:
    """Put one inverter on the dashboard."""
    sources = _sources(entities, forecast_entry_id)
    await api.command("energy/save_prefs", energy_sources=sources)
