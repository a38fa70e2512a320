"""Tell the user that a command has ended, or could not be undone."""

from enum import StrEnum
from hashlib import sha256

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, issue_registry as ir

from ..const import DOMAIN
from ..entry_data import stable_id
from ..inverter.battery import Undo
from ..messages import as_plain_text
from .journal import Order

EVENT_COMMAND_ENDED = f"{DOMAIN}_command_ended"


class Reason(StrEnum):
    """Why a command ended."""

    TARGET_REACHED = "target_reached"
    LIMIT_REACHED = "limit_reached"
    DURATION_ELAPSED = "duration_elapsed"
    REPLACED = "replaced"
    CANCELLED = "cancelled"
    TAKEN_OVER = "taken_over"
    WRONG_DIRECTION = "wrong_direction"
    SOC_UNKNOWN = "soc_unknown"
    FAILED = "failed"
    UNLOADED = "unloaded"


@callback
def async_report_end(
    hass: HomeAssistant, entry: ConfigEntry, order: Order, reason: Reason
) -> None:
    """Fire the event."""
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    device_id = devices[0].id if devices else None
    data = {ATTR_DEVICE_ID: device_id, "reason": str(reason), **order.as_dict()}
    hass.bus.async_fire(EVENT_COMMAND_ENDED, data)


def _issue_id(entry: ConfigEntry) -> str:
    # Diagnostics list the ids of all repairs, and must not show a serial number.
    return f"command_not_undone_{sha256(stable_id(entry).encode()).hexdigest()[:8]}"


@callback
def async_report_not_undone(
    hass: HomeAssistant, entry: ConfigEntry, undo: Undo, *, removed: bool = False
) -> None:
    """Raise the repair. It outlives a restart, and the entry too."""
    originals = (
        f"{record.address} = {' '.join(map(str, record.original))}"
        for record in undo.overrides
        if record.persistent
    )
    ir.async_create_issue(
        hass,
        DOMAIN,
        _issue_id(entry),
        is_fixable=False,
        is_persistent=True,
        severity=ir.IssueSeverity.ERROR,
        translation_key="removed_with_command" if removed else "command_not_undone",
        translation_placeholders=as_plain_text(
            {"name": entry.title, "registers": "; ".join(originals) or "-"}
        ),
    )


@callback
def async_report_undone(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear the repair."""
    ir.async_delete_issue(hass, DOMAIN, _issue_id(entry))
