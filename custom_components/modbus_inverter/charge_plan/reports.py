"""Tell the user that a plan was given up, since nobody watches it at night."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN, LOGGER
from ..entry_data import stable_id
from ..inverter.errors import InverterError
from ..messages import as_plain_text, user_error

_KEY = "charge_plan_given_up"


@callback
def async_report_given_up(
    hass: HomeAssistant, entry: ConfigEntry, error: InverterError
) -> None:
    """Raise the repair."""
    cause = user_error(error)
    LOGGER.warning("%s: giving up the charging plan: %s", entry.title, cause)
    ir.async_create_issue(
        hass,
        DOMAIN,
        f"{_KEY}_{stable_id(entry)}",
        is_fixable=False,
        is_persistent=True,
        severity=ir.IssueSeverity.WARNING,
        translation_key=_KEY,
        translation_placeholders=as_plain_text({"name": entry.title, "cause": cause}),
    )


@callback
def async_clear_report(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear the repair."""
    ir.async_delete_issue(hass, DOMAIN, f"{_KEY}_{stable_id(entry)}")
