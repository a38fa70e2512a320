"""Raise and clear the repairs of one inverter."""

from collections.abc import Mapping
from hashlib import sha256

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN
from .entry_data import stable_id
from .messages import as_plain_text


def _issue_id(entry: ConfigEntry, key: str) -> str:
    # Diagnostics list the ids of all repairs, and must not show a serial number.
    return f"{key}_{sha256(stable_id(entry).encode()).hexdigest()[:8]}"


@callback
def async_raise_issue(
    hass: HomeAssistant,
    entry: ConfigEntry,
    key: str,
    placeholders: Mapping[str, object],
    *,
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING,
    persistent: bool = False,
    text_key: str | None = None,
) -> None:
    """Raise the repair `key`, with its own text unless `text_key` names another."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        _issue_id(entry, key),
        is_fixable=False,
        is_persistent=persistent,
        severity=severity,
        translation_key=text_key or key,
        translation_placeholders=as_plain_text({"name": entry.title, **placeholders}),
    )


@callback
def async_clear_issue(hass: HomeAssistant, entry: ConfigEntry, key: str) -> None:
    """Clear the repair `key`."""
    ir.async_delete_issue(hass, DOMAIN, _issue_id(entry, key))
