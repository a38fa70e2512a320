"""Follow an inverter to the new IP address that Home Assistant's DHCP data shows.

No register has the MAC address of a stick or gateway. It is taken from that data while
the inverter answers, and kept in the device registry.
"""

from contextlib import AsyncExitStack
from datetime import datetime, timedelta
from ipaddress import IPv4Address

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo

from ..const import CONF_UNIT_ID, LOGGER
from ..entry_data import (
    endpoint_of,
    identity_of,
    is_shared,
    vendor_of,
    vendor_profile,
    with_options,
)
from ..inverter.errors import InverterError, RefusedError
from ..inverter.link import Unit
from ..runtime import InverterEntry
from .buses import async_join_bus

_INTERVAL = timedelta(minutes=1)


@callback
def async_track_address(hass: HomeAssistant, entry: InverterEntry) -> None:
    """Look at the DHCP data every minute, until the entry is unloaded.

    Home Assistant announces an address once, and only for a MAC address that it knows
    to be ours. The device may not answer yet at that moment.
    """
    strangers: set[str] = set()

    async def check() -> None:
        host = entry.data[CONF_HOST]
        known = _discovered(hass)
        here = [info for info in known if info.ip == host]
        # The data also keeps a device that had this address before.
        if len(here) == 1:
            _learn_mac(hass, entry, here[0])
        if entry.runtime_data.coordinator.failure is None:
            return
        for info in known:
            moved = info.ip not in {host, *strangers} and _has_mac(hass, entry, info)
            if moved and await _async_follow(hass, entry, info.ip) is False:
                strangers.add(info.ip)

    @callback
    def start_check(_now: datetime | None = None) -> None:
        entry.async_create_background_task(hass, check(), "check the address")

    if _can_follow(entry):
        start_check()
        entry.async_on_unload(
            async_track_time_interval(
                hass, start_check, _INTERVAL, cancel_on_shutdown=True
            )
        )


async def async_on_address(
    hass: HomeAssistant, entry: InverterEntry, info: DhcpServiceInfo
) -> None:
    """Act on an announced address, if it concerns this entry."""
    if not _can_follow(entry):
        return
    if info.ip == entry.data[CONF_HOST]:
        _learn_mac(hass, entry, info)
    elif _has_mac(hass, entry, info):
        await _async_follow(hass, entry, info.ip)


@callback
def async_forget_mac(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Stop following the device through which the inverter was reached so far."""
    for device in _devices(hass, entry):
        dr.async_get(hass).async_update_device(device.id, new_connections=set())


def _can_follow(entry: ConfigEntry) -> bool:
    try:
        IPv4Address(entry.data.get(CONF_HOST))
    except ValueError:
        return False
    return bool(identity_of(entry).serial)


def _discovered(hass: HomeAssistant) -> list[DhcpServiceInfo]:
    if "dhcp" not in hass.config.components:
        return []
    # Imported late, because it loads libraries that only that integration needs.
    from homeassistant.components.dhcp import async_discovered_service_info

    return async_discovered_service_info(hass)


def _devices(hass: HomeAssistant, entry: ConfigEntry) -> list[dr.DeviceEntry]:
    return dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)


def _connections(info: DhcpServiceInfo) -> set[tuple[str, str]]:
    return {(dr.CONNECTION_NETWORK_MAC, dr.format_mac(info.macaddress))}


def _has_mac(hass: HomeAssistant, entry: ConfigEntry, info: DhcpServiceInfo) -> bool:
    return any(d.connections == _connections(info) for d in _devices(hass, entry))


def _learn_mac(
    hass: HomeAssistant, entry: InverterEntry, info: DhcpServiceInfo
) -> None:
    # While the inverter is silent, its address may have gone to another device.
    if entry.runtime_data.coordinator.failure is None:
        for device in _devices(hass, entry):
            dr.async_get(hass).async_update_device(
                device.id, new_connections=_connections(info)
            )


async def _async_follow(
    hass: HomeAssistant, entry: ConfigEntry, host: str
) -> bool | None:
    """Move the entry if its serial number is at `host`. Return None for no answer."""
    old = entry.data[CONF_HOST]
    try:
        serial = await _async_read_serial(hass, entry, host)
    except RefusedError:
        return False
    except InverterError as error:
        LOGGER.debug("%s does not answer at %s: %s", entry.title, host, error.key)
        return None
    if serial != identity_of(entry).serial:
        # A gateway that is still starting may answer with zeros.
        return False if serial else None
    entries = hass.config_entries
    # The entry may have been moved or deleted during the read.
    if entries.async_get_entry(entry.entry_id) and entry.data.get(CONF_HOST) == old:
        LOGGER.info("%s has moved from %s to %s", entry.title, old, host)
        entries.async_update_entry(entry, data={**entry.data, CONF_HOST: host})
        entries.async_schedule_reload(entry.entry_id)
    return True


async def _async_read_serial(
    hass: HomeAssistant, entry: ConfigEntry, host: str
) -> str | None:
    endpoint = endpoint_of({**entry.data, CONF_HOST: host})
    unit_id = entry.data[CONF_UNIT_ID]
    profile = with_options(vendor_profile(entry), entry.options)
    async with AsyncExitStack() as stack:
        bus = await async_join_bus(
            hass, stack, endpoint, unit_id, profile, shared=is_shared(entry)
        )
        unit = Unit(bus, unit_id, profile)
        return await vendor_of(entry).read_serial(unit, identity_of(entry))
