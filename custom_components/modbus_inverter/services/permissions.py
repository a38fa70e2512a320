"""Give an action the permission check that Home Assistant gives an entity."""

from collections.abc import Iterable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import ServiceCall
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import entity_registry as er

from ..entry_data import stable_id


async def async_require_permission(
    call: ServiceCall, entry: ConfigEntry, policy: str, entity_key: str | None
) -> None:
    """Refuse a user who lacks `policy` on this entity, or with none on any of them."""
    registry = er.async_get(call.hass)
    entities = er.async_entries_for_config_entry(registry, entry.entry_id)
    unique_id = f"{stable_id(entry)}_{entity_key}"
    chosen = [e for e in entities if e.unique_id == unique_id] or entities
    await async_require_access(call, [entity.entity_id for entity in chosen], policy)


async def async_require_access(
    call: ServiceCall, entity_ids: Iterable[str], policy: str
) -> None:
    """Refuse a user who lacks `policy` on any of these entities.

    Automations have no user, and pass.
    """
    if not (user_id := call.context.user_id):
        return
    if (user := await call.hass.auth.async_get_user(user_id)) is None:
        raise UnknownUser(context=call.context, permission=policy, user_id=user_id)
    for entity_id in entity_ids:
        if not user.permissions.check_entity(entity_id, policy):
            raise Unauthorized(
                context=call.context, entity_id=entity_id, permission=policy
            )
