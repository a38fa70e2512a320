"""The buses that all entries and config flows share."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from .const import DOMAIN
from .inverter.link import BusPool

_POOL: HassKey[BusPool] = HassKey(f"{DOMAIN}_buses")


@singleton(_POOL)
def bus_pool(hass: HomeAssistant) -> BusPool:
    """Return the one pool."""
    return BusPool()
