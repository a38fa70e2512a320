"""Keep the option to share a connection the same for all inverters on one bus."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from ..connection.buses import async_can_share
from ..const import CONF_SHARE_CONNECTION, CONF_VENDOR
from ..entry_data import (
    async_entries_on_bus,
    endpoint_of,
    is_shared,
    vendor_profile,
)
from ..inverter.link import CONNECTION_TYPES
from ..inverter.vendors import VENDORS


async def async_will_share(
    hass: HomeAssistant, data: Mapping[str, Any], entry: ConfigEntry | None
) -> bool:
    """Tell whether an inverter at this address must use the shared connection."""
    endpoint = endpoint_of(data)
    if not CONNECTION_TYPES[endpoint.connection].shareable:
        return False
    if neighbours := await async_entries_on_bus(hass, endpoint, entry):
        return any(map(is_shared, neighbours))
    return bool((entry and is_shared(entry)) or await _async_shared_at(hass, data))


async def async_data_and_options(
    hass: HomeAssistant, data: Mapping[str, Any], entry: ConfigEntry | None
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return what to store for an inverter that has answered at this address."""
    data = dict(data)
    shared = await async_will_share(hass, data, entry)
    if shared and CONF_DEVICE in data:
        # Whichever integration starts first must open the port under the same path.
        data[CONF_DEVICE] = await _async_shared_at(hass, data) or data[CONF_DEVICE]
    return data, with_sharing(entry.options if entry else {}, shared=shared)


async def async_is_offered(hass: HomeAssistant, entry: ConfigEntry) -> bool:
    """Tell whether every inverter on the entry's bus could share the connection."""
    endpoint = endpoint_of(entry.data)
    on_bus = await async_entries_on_bus(hass, endpoint, besides=None)
    return all(
        [
            await async_can_share(hass, endpoint.connection, vendor_profile(e))
            for e in on_bus
        ]
    )


async def async_switch_bus(
    hass: HomeAssistant, entry: ConfigEntry, *, shared: bool
) -> None:
    """Switch the other entries on the bus. The entry stays unloaded for its flow."""
    entries = hass.config_entries
    neighbours = await async_entries_on_bus(hass, endpoint_of(entry.data), entry)
    # The old connection closes only after its last user.
    for each in (entry, *neighbours):
        await entries.async_unload(each.entry_id)
    for neighbour in neighbours:
        options = with_sharing(neighbour.options, shared=shared)
        entries.async_update_entry(neighbour, options=options)
        entries.async_schedule_reload(neighbour.entry_id)


def with_sharing(options: Mapping[str, Any], *, shared: bool) -> dict[str, Any]:
    """Return `options` with this choice, which is stored only when it is on."""
    others = {k: v for k, v in options.items() if k != CONF_SHARE_CONNECTION}
    return others | ({CONF_SHARE_CONNECTION: True} if shared else {})


async def _async_shared_at(hass: HomeAssistant, data: Mapping[str, Any]) -> str | None:
    endpoint = endpoint_of(data)
    profile = VENDORS[data[CONF_VENDOR]].link_profile(endpoint.connection, None)
    if not await async_can_share(hass, endpoint.connection, profile):
        return None
    from ..connection.shared_connection import async_shared_location

    return await async_shared_location(hass, endpoint)
