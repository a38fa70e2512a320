"""Say for a while why a charge or a discharge had nothing to do."""

from datetime import datetime, timedelta
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.util import dt as dt_util

from ..inverter.control.command import Command, Mode
from .limits import BatteryDescription

_SHOWN_FOR = timedelta(minutes=15)


class NotStartedNotice:
    """The last command whose target was already met."""

    def __init__(self, hass: HomeAssistant, on_change: CALLBACK_TYPE) -> None:
        self.attribute: dict[str, Any] | None = None
        self._hass = hass
        self._on_change = on_change
        self._cancel_timer: CALLBACK_TYPE | None = None

    @callback
    def async_show(
        self, command: Command, soc: float, battery: BatteryDescription
    ) -> None:
        """Show that `command` found the battery at this level."""
        self.async_clear()
        reason = "target_reached"
        if command.mode is Mode.CHARGE and soc >= battery.max_soc:
            reason = "battery_full"
        elif command.mode is Mode.DISCHARGE and soc <= battery.reserve:
            reason = "battery_empty"
        self.attribute = {
            "reason": reason,
            "mode": str(command.mode),
            "target_soc": command.target_soc,
            "soc": soc,
            "at": dt_util.utcnow().isoformat(timespec="seconds"),
        }
        job = HassJob(self.async_clear, cancel_on_shutdown=True)
        self._cancel_timer = async_call_later(self._hass, _SHOWN_FOR, job)
        self._on_change()

    @callback
    def async_clear(self, _now: datetime | None = None) -> None:
        """Show nothing."""
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None
            self.attribute = None
            self._on_change()
