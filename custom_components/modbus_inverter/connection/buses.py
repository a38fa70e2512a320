"""The buses that all entries and config flows share."""

from contextlib import AsyncExitStack

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..inverter.errors import InvalidRequestError
from ..inverter.link import (
    CONNECTION_TYPES,
    Bus,
    BusPool,
    Connection,
    DirectChannel,
    Endpoint,
    Envelope,
    LinkProfile,
)

_POOL: HassKey[BusPool] = HassKey(f"{DOMAIN}_buses")


@singleton(_POOL)
def bus_pool(hass: HomeAssistant) -> BusPool:
    """Return the one pool."""
    return BusPool()


async def async_can_share(
    hass: HomeAssistant, connection: Connection, profile: LinkProfile
) -> bool:
    """Tell whether the `modbus` integration can carry these requests.

    If so, `shared_connection` has been imported. It is imported this late so that a
    change in that integration disables only this option.
    """
    if not CONNECTION_TYPES[connection].shareable or profile.envelope != Envelope():
        return False
    try:
        await async_import_module(hass, f"{__package__}.shared_connection")
    except ImportError as error:
        LOGGER.debug("The modbus integration shares no connections: %s", error)
        return False
    return True


async def async_join_bus(
    hass: HomeAssistant,
    stack: AsyncExitStack,
    endpoint: Endpoint,
    unit_id: int,
    profile: LinkProfile,
    *,
    shared: bool,
    entry: ConfigEntry | None = None,
) -> Bus:
    """Use a bus until `stack` closes. Its first user decides whether it is shared."""
    pool = bus_pool(hass)
    if shared and await async_can_share(hass, endpoint.connection, profile):
        from .shared_connection import SharedChannel

        bus = await pool.acquire(endpoint, SharedChannel)
    else:
        bus = await pool.acquire(endpoint)
    stack.callback(pool.release, bus)
    if not isinstance(bus.channel, DirectChannel):
        if not await async_can_share(hass, endpoint.connection, profile):
            raise InvalidRequestError("needs_own_connection")
        from .shared_connection import async_attach_unit

        await async_attach_unit(hass, stack, bus, unit_id, profile, entry)
    return bus
