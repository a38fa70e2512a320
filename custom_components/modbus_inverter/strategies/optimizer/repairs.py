"""The repairs that the optimizer raises."""

import time

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ...const import DOMAIN
from ...issues import async_clear_issue, async_raise_issue
from .status import OptimizerStatus

_PAUSED = "optimizer_paused"
_RESTING = "optimizer_resting"
_SECOND_BATTERY = "optimizer_second_battery"
_LASTING_SECONDS = 1800
_TURNED_ON: HassKey[dict[str, ConfigEntry]] = HassKey(f"{DOMAIN}_optimizers_on")


class OptimizerRepairs:
    """Keeps one optimizer's repairs in step with its status."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        self._paused_since: float | None = None
        self._raised: dict[str, str | None] = {}

    @callback
    def async_update(self, status: OptimizerStatus, reason: str) -> None:
        """Raise a repair for a rest, and for a pause that lasts."""
        now = time.monotonic()
        is_paused = status is OptimizerStatus.PAUSED
        self._paused_since = (self._paused_since or now) if is_paused else None
        lasts = now - (self._paused_since or now) >= _LASTING_SECONDS
        self._async_set(_PAUSED, reason if lasts else None)
        self._async_set(_RESTING, reason if status is OptimizerStatus.RESTING else None)

    @callback
    def async_set_turned_on(self, *, on: bool) -> None:
        """Warn while more than one is on. They may be behind different meters."""
        hass = self._hass
        entry = self._entry
        entries = hass.data.setdefault(_TURNED_ON, {})
        if on:
            entries[entry.entry_id] = entry
        else:
            entries.pop(entry.entry_id, None)
            async_clear_issue(hass, entry, _SECOND_BATTERY)
        if not entries:
            return
        first, *others = entries.values()
        async_clear_issue(hass, first, _SECOND_BATTERY)
        for other in others:
            async_raise_issue(hass, other, _SECOND_BATTERY, {"other": first.title})

    @callback
    def _async_set(self, key: str, reason: str | None) -> None:
        if key in self._raised and self._raised[key] == reason:
            return
        self._raised[key] = reason
        if reason:
            async_raise_issue(self._hass, self._entry, key, {"reason": reason})
        else:
            async_clear_issue(self._hass, self._entry, key)
