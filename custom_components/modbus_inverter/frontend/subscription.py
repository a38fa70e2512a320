"""Send a card its inverter's plan, and again whenever that changes."""

from datetime import timedelta
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_time_interval
import probatio

from ..battery.controller import BATTERY_COMMAND
from ..const import DOMAIN
from ..entry_data import stable_id
from ..runtime import InverterEntry, Runtime
from ..strategies.charge_plan.runner import CHARGE_PLAN
from ..strategies.optimizer.optimizer import (
    OPTIMIZER,
    OPTIMIZER_SAVINGS,
    OPTIMIZER_STATUS,
)
from .charge_plan import describe_charge_plan

# The card reads these from the states, which Home Assistant sends to every page.
_ENTITY_KEYS = (
    BATTERY_COMMAND,
    "battery_power",
    "battery_soc",
    OPTIMIZER,
    OPTIMIZER_STATUS,
    OPTIMIZER_SAVINGS,
)
# Nothing announces a charging plan's new prices, or a change of a user's permissions.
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
    entities = er.async_entries_for_device(
        er.async_get(hass), msg[ATTR_DEVICE_ID], include_disabled_entities=True
    )
    ours = [entity for entity in entities if entity.platform == DOMAIN]
    entry_id = ours[0].config_entry_id if ours else None
    if not (entry := hass.config_entries.async_get_entry(entry_id or "")):
        connection.send_error(
            msg["id"], websocket_api.ERR_NOT_FOUND, "No inverter has this device id"
        )
        return
    permissions = connection.user.permissions
    if not any(permissions.check_entity(e.entity_id, POLICY_READ) for e in ours):
        raise Unauthorized(config_entry_id=entry.entry_id, permission=POLICY_READ)
    subscription = _Subscription(hass, connection, msg["id"], entry)
    connection.subscriptions[msg["id"]] = subscription.async_stop
    connection.send_result(msg["id"])
    subscription.async_follow_entry()


class _Subscription:
    """Outlives a reload, which replaces everything that the entry holds."""

    def __init__(
        self,
        hass: HomeAssistant,
        connection: websocket_api.ActiveConnection,
        message_id: int,
        entry: InverterEntry,
    ) -> None:
        self._hass, self._entry = hass, entry
        self._connection, self._message_id = connection, message_id
        self._sent: dict[str, Any] | None = None
        self._runtime_listeners: list[CALLBACK_TYPE] = []
        self._listeners = [
            entry.async_on_state_change(self.async_follow_entry),
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_send, _is_renaming
            ),
            async_track_time_interval(
                hass, self._async_send, _REFRESH, cancel_on_shutdown=True
            ),
        ]

    @property
    def _runtime(self) -> Runtime | None:
        loaded = self._entry.state is ConfigEntryState.LOADED
        return self._entry.runtime_data if loaded else None

    @callback
    def async_follow_entry(self) -> None:
        """Listen to the parts that the entry has now."""
        _remove_all(self._runtime_listeners)
        if runtime := self._runtime:
            self._runtime_listeners.append(
                runtime.coordinator.async_add_listener(self._async_send, CHARGE_PLAN)
            )
            if runtime.optimizer:
                self._runtime_listeners.append(
                    runtime.optimizer.async_add_listener(self._async_send)
                )
        self._async_send()

    @callback
    def async_stop(self) -> None:
        """Stop listening."""
        _remove_all(self._runtime_listeners)
        _remove_all(self._listeners)

    @callback
    def _async_send(self, _cause: object = None) -> None:
        if (message := self._message()) != self._sent:
            self._sent = message
            self._connection.send_event(self._message_id, message)

    def _message(self) -> dict[str, Any]:
        if (runtime := self._runtime) is None:
            return {"loaded": False}
        entity_ids = _entity_ids(self._hass, self._entry)
        permissions = self._connection.user.permissions

        def may(policy: str, key: str) -> bool:
            entity_id = entity_ids.get(key)
            return entity_id is not None and permissions.check_entity(entity_id, policy)

        periods, charge_plan = [], None
        if runtime.optimizer and may(POLICY_READ, OPTIMIZER_STATUS):
            periods = runtime.optimizer.plan_as_dict()["periods"]
        runner = runtime.plan_runner
        if runner and runner.plan and may(POLICY_READ, CHARGE_PLAN):
            charge_plan, periods = describe_charge_plan(
                runner.controller, runner.plan, periods
            )
        return {
            "loaded": True,
            "has_battery_control": runtime.battery is not None,
            "entities": {k: entity_ids[k] for k in _ENTITY_KEYS if may(POLICY_READ, k)},
            "may_switch_optimizer": may(POLICY_CONTROL, OPTIMIZER),
            "charge_plan": charge_plan,
            "periods": periods,
        }


@callback
def _is_renaming(change: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in change


def _entity_ids(hass: HomeAssistant, entry: ConfigEntry) -> dict[str, str]:
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    prefix = f"{stable_id(entry)}_"
    return {e.unique_id.removeprefix(prefix): e.entity_id for e in entities}


def _remove_all(listeners: list[CALLBACK_TYPE]) -> None:
    while listeners:
        listeners.pop()()
