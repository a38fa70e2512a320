"""The repairs that battery commands raise."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..inverter.control.undo import Undo
from ..issues import async_clear_issue, async_raise_issue

_NOT_UNDONE = "command_not_undone"
_JOURNAL_DAMAGED = "journal_damaged"
_LIMIT_NOT_RESTORED = "export_limit_not_restored"
EXPORT_NOT_STOPPED = "export_not_stopped"
_EXCESS_POWER = "excess_power"
EXPORT_OVER_LIMIT = "export_over_limit"


def _originals(undo: Undo) -> str:
    originals = (
        f"{record.address} = {' '.join(map(str, record.original))}"
        for record in undo.overrides
        if record.persistent
    )
    return "; ".join(originals) or "-"


@callback
def async_raise_not_undone(
    hass: HomeAssistant, entry: ConfigEntry, undo: Undo, *, removed: bool = False
) -> None:
    """Say that a command may still run. It outlives a restart, and the entry too."""
    async_raise_issue(
        hass,
        entry,
        _NOT_UNDONE,
        {"registers": _originals(undo)},
        severity=ir.IssueSeverity.ERROR,
        persistent=True,
        text_key="removed_with_command" if removed else None,
    )


@callback
def async_clear_not_undone(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear the repair for a command that was not undone."""
    async_clear_issue(hass, entry, _NOT_UNDONE)


@callback
def async_raise_limit_not_restored(
    hass: HomeAssistant, entry: ConfigEntry, undo: Undo
) -> None:
    """Say that export may still be stopped. It outlives a restart and the entry."""
    async_raise_issue(
        hass,
        entry,
        _LIMIT_NOT_RESTORED,
        {"registers": _originals(undo)},
        severity=ir.IssueSeverity.ERROR,
        persistent=True,
    )


@callback
def async_clear_limit_not_restored(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear the repair for a stop of export that was not undone."""
    async_clear_issue(hass, entry, _LIMIT_NOT_RESTORED)


@callback
def async_raise_journal_damaged(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Say that the record of a command is damaged or lost."""
    # Raised anew, because the user may have ignored an earlier one.
    async_clear_issue(hass, entry, _JOURNAL_DAMAGED)
    async_raise_issue(
        hass,
        entry,
        _JOURNAL_DAMAGED,
        {},
        severity=ir.IssueSeverity.ERROR,
        persistent=True,
    )


@callback
def async_raise_excess_power(
    hass: HomeAssistant, entry: ConfigEntry, asked: float, measured: float
) -> None:
    """Say that a command ran at far more than was asked."""
    watts = {"asked": round(asked), "measured": round(abs(measured))}
    async_raise_issue(hass, entry, _EXCESS_POWER, watts)


@callback
def async_clear_excess_power(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Clear that repair, once the inverter has been seen to keep to a power."""
    async_clear_issue(hass, entry, _EXCESS_POWER)
