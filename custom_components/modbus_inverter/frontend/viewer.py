"""Which inverter a card asks about, and what its user may see and do there."""

from typing import Any, Self

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..entry_data import stable_id
from ..runtime import InverterEntry, Runtime


class Viewer:
    """One user before one inverter. An entity's permission covers what it shows."""

    def __init__(self, hass: HomeAssistant, user: User, entry: InverterEntry) -> None:
        self.hass = hass
        self.entry = entry
        self._user = user

    @classmethod
    def from_message(
        cls,
        hass: HomeAssistant,
        connection: websocket_api.ActiveConnection,
        msg: dict[str, Any],
    ) -> Self | None:
        """Find the message's inverter, or else answer that there is none."""
        entities = er.async_entries_for_device(
            er.async_get(hass), msg[ATTR_DEVICE_ID], include_disabled_entities=True
        )
        ours = [entity for entity in entities if entity.platform == DOMAIN]
        entry_id = ours[0].config_entry_id if ours else None
        if not (entry := hass.config_entries.async_get_entry(entry_id or "")):
            connection.send_error(
                msg["id"], websocket_api.ERR_NOT_FOUND, "No inverter has this device id"
            )
            return None
        permissions = connection.user.permissions
        if not any(permissions.check_entity(e.entity_id, POLICY_READ) for e in ours):
            raise Unauthorized(config_entry_id=entry.entry_id, permission=POLICY_READ)
        return cls(hass, connection.user, entry)

    @property
    def runtime(self) -> Runtime | None:
        """The entry's parts, while it is loaded."""
        loaded = self.entry.state is ConfigEntryState.LOADED
        return self.entry.runtime_data if loaded else None

    def readable(self) -> dict[str, str]:
        """Return the ids of the entities that the user may read, by key."""
        return self._permitted(POLICY_READ)

    def controllable(self) -> dict[str, str]:
        """Return the ids of the entities that the user may control, by key."""
        return self._permitted(POLICY_CONTROL)

    def _permitted(self, policy: str) -> dict[str, str]:
        registry = er.async_get(self.hass)
        prefix = f"{stable_id(self.entry)}_"
        return {
            entity.unique_id.removeprefix(prefix): entity.entity_id
            for entity in er.async_entries_for_config_entry(
                registry, self.entry.entry_id
            )
            if self._user.permissions.check_entity(entity.entity_id, policy)
        }
