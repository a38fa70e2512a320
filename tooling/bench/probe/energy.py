"""A solar forecast as Solcast gives it, with two years of the past."""

from datetime import UTC, datetime, timedelta

from homeassistant.core import HomeAssistant

_MIDNIGHT = datetime.now(UTC).replace(hour=0, minute=0, second=0, microsecond=0)
_WH_HOURS = {
    (_MIDNIGHT + timedelta(days=day, minutes=30 * half_hour)).isoformat(): 500
    for day in range(-730, 7)
    for half_hour in range(48)
}


async def async_get_solar_forecast(
    hass: HomeAssistant, entry_id: str
) -> dict[str, dict[str, int]]:
    """Return the energy of each half-hour."""
    return {"wh_hours": _WH_HOURS}
