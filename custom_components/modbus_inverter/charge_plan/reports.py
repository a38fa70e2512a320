"""Tell the user that a plan was given up, since nobody watches it at night."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..inverter.errors import InverterError
from ..issues import async_clear_issue, async_raise_issue
from ..messages import user_error

_KEY = "charge_plan_given_up"


@callback
def async_report_given_up(
    hass: HomeAssistant, entry: ConfigEntry, error: InverterError
) -> None:
    """Raise the repair."""
    cause = user_error(error)
    LOGGER.warning("%s: giving up the charging plan: %s", entry.title, cause)
    async_raise_issue(hass, entry, _KEY, {"cause": cause}, persistent=True)


@callback
def async_clear_report(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear the repair."""
    async_clear_issue(hass, entry, _KEY)
