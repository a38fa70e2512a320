"""Tell the battery's entities and subscribers of a change."""

from homeassistant.core import CALLBACK_TYPE, callback

from ..coordinator import InverterCoordinator
from .events import BatteryEvent, BatteryListener, StateChanged

BATTERY_MODE = "battery_mode"
BATTERY_COMMAND = "battery_command"
EXPORT_STOPPED = "export_stopped"


class BatteryPublisher:
    """Keeps the subscribers, and what they last heard."""

    def __init__(self, coordinator: InverterCoordinator) -> None:
        self._coordinator = coordinator
        self._listeners: list[BatteryListener] = []
        self._published: object = None

    @callback
    def async_subscribe(self, listener: BatteryListener) -> CALLBACK_TYPE:
        """Tell `listener` of each change. Return the way to unsubscribe."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    @callback
    def async_announce_if_changed(self, status: object) -> None:
        """Announce a change, if the status is not the last one."""
        if status != self._published:
            self._published = status
            self.async_announce()

    @callback
    def async_announce(self) -> None:
        """Have the entities and the subscribers look again."""
        self._coordinator.async_notify([BATTERY_MODE, BATTERY_COMMAND, EXPORT_STOPPED])
        self.async_tell(StateChanged())

    @callback
    def async_tell(self, event: BatteryEvent) -> None:
        """Pass an event to every subscriber."""
        for listener in tuple(self._listeners):
            listener(event)
