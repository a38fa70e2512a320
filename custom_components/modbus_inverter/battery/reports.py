"""Tell the user that a command has ended, or could not be undone."""

from enum import StrEnum

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, issue_registry as ir

from ..const import DOMAIN
from ..inverter.control.undo import Undo
from ..issues import async_clear_issue, async_raise_issue
from .journal import Order

EVENT_COMMAND_ENDED = f"{DOMAIN}_command_ended"
_NOT_UNDONE = "command_not_undone"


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
    async_raise_issue(
        hass,
        entry,
        _NOT_UNDONE,
        {"registers": "; ".join(originals) or "-"},
        severity=ir.IssueSeverity.ERROR,
        persistent=True,
        text_key="removed_with_command" if removed else None,
    )


@callback
def async_report_undone(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear the repair."""
    async_clear_issue(hass, entry, _NOT_UNDONE)
