"""Send a card its message, and again whenever that changes."""

from datetime import timedelta
from typing import Any

from homeassistant.components import websocket_api
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_time_interval
import probatio

from ..const import DOMAIN
from ..strategies.charge_plan.runner import CHARGE_PLAN
from .message import link_state, message_for
from .viewer import Viewer

# Nothing announces that a price's time has come, or a change of a user's permissions.
_REFRESH = timedelta(minutes=1)


@websocket_api.websocket_command(
    {
        probatio.Required("type"): f"{DOMAIN}/subscribe_plan",
        probatio.Required(ATTR_DEVICE_ID): str,
    }
)
@callback
def subscribe_plan(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Subscribe to one inverter, whether or not its entry is loaded."""
    if (viewer := Viewer.from_message(hass, connection, msg)) is None:
        return
    subscription = _Subscription(viewer, connection, msg["id"])
    connection.subscriptions[msg["id"]] = subscription.async_stop
    connection.send_result(msg["id"])
    subscription.async_follow_entry()


class _Subscription:
    """Outlives a reload, which replaces everything that the entry holds."""

    def __init__(
        self,
        viewer: Viewer,
        connection: websocket_api.ActiveConnection,
        message_id: int,
    ) -> None:
        hass = viewer.hass
        self._viewer = viewer
        self._connection = connection
        self._message_id = message_id
        self._sent: dict[str, Any] = {}
        self._runtime_listeners: list[CALLBACK_TYPE] = []
        self._listeners = [
            viewer.entry.async_on_state_change(self.async_follow_entry),
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_send, _is_renaming
            ),
            async_track_time_interval(
                hass, self._async_send, _REFRESH, cancel_on_shutdown=True
            ),
        ]

    @callback
    def async_follow_entry(self) -> None:
        """Listen to the parts that the entry has now."""
        listeners = self._runtime_listeners
        _remove_all(listeners)
        if runtime := self._viewer.runtime:
            listen = runtime.coordinator.async_add_listener
            listeners.append(listen(self._async_on_poll))
            listeners.append(listen(self._async_send, CHARGE_PLAN))
            if runtime.site:
                listeners.append(
                    runtime.site.prices.async_add_listener(self._async_send)
                )
            if runtime.optimizer:
                listeners.append(runtime.optimizer.async_add_listener(self._async_send))
        self._async_send()

    @callback
    def async_stop(self) -> None:
        """Stop listening."""
        _remove_all(self._runtime_listeners)
        _remove_all(self._listeners)

    @callback
    def _async_on_poll(self) -> None:
        runtime = self._viewer.runtime
        if runtime and link_state(runtime) != self._sent.get("link"):
            self._async_send()

    @callback
    def _async_send(self, _cause: object = None) -> None:
        if (message := message_for(self._viewer)) != self._sent:
            self._sent = message
            self._connection.send_event(self._message_id, message)


@callback
def _is_renaming(change: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in change


def _remove_all(listeners: list[CALLBACK_TYPE]) -> None:
    while listeners:
        listeners.pop()()
