"""Offer the forecast to the Energy dashboard."""

from datetime import timedelta

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util


async def async_get_solar_forecast(
    hass: HomeAssistant, config_entry_id: str
) -> dict[str, dict[str, float]]:
    """Return today and the next two days."""
    hours = hass.config_entries.async_get_known_entry(config_entry_id).data
    today = dt_util.now().date()
    days = tuple(str(today + timedelta(days=ahead)) for ahead in range(3))
    return {
        "wh_hours": {time: wh for time, wh in hours.items() if time.startswith(days)}
    }
