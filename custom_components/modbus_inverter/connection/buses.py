"""The buses that all entries and config flows share."""

from contextlib import AsyncExitStack

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..inverter.errors import InvalidRequestError
from ..inverter.link import Bus, BusPool, Endpoint, Envelope, LinkProfile
from ..inverter.link.wire import Wire

_POOL: HassKey[BusPool] = HassKey(f"{DOMAIN}_buses")


@singleton(_POOL)
def bus_pool(hass: HomeAssistant) -> BusPool:
    """Return the one pool."""
    return BusPool()


async def async_can_share(hass: HomeAssistant, profile: LinkProfile) -> bool:
    """Tell whether the `modbus` integration can carry this make's requests.

    If so, `lender` has been imported. It is imported this late so that a release
    which lends nothing costs only the option.
    """
    if profile.envelope != Envelope():
        return False
    try:
        await async_import_module(hass, f"{__package__}.lender")
    except ImportError as error:
        LOGGER.debug("The modbus integration lends no connections: %s", error)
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
    """Use a bus until `stack` closes. Its first user decides whether it is borrowed."""
    pool = bus_pool(hass)
    if shared and await async_can_share(hass, profile):
        from .shared_connection import Borrowed

        bus = await pool.acquire(endpoint, Borrowed)
    else:
        bus = await pool.acquire(endpoint)
    stack.callback(pool.release, bus)
    if not isinstance(bus.channel, Wire):
        if not await async_can_share(hass, profile):
            raise InvalidRequestError("needs_own_connection")
        from .shared_connection import async_borrow

        await async_borrow(hass, stack, bus, unit_id, profile, entry)
    return bus
