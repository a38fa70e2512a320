"""Find out, by reading alone, what answers at an address."""

import asyncio
from collections.abc import Mapping
from contextlib import AsyncExitStack
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.const import CONF_HOST, CONF_MODEL
from homeassistant.core import HomeAssistant

from ..connection.buses import async_join_bus
from ..const import CONF_UNIT_ID, CONF_VENDOR, DOMAIN
from ..entry_data import (
    async_entries_on_bus,
    endpoint_of,
    entry_with_unit_id,
    identity_of,
    vendor_of,
    with_options,
)
from ..inverter.errors import (
    BusyError,
    InvalidRequestError,
    NoReplyError,
    RefusedError,
    WrongDeviceError,
)
from ..inverter.identity import Identity
from ..inverter.identity_check import IdentityChangedError, identify_again
from ..inverter.link import Endpoint, Unit, canonical_address
from ..inverter.vendors import VENDORS
from .sharing import async_will_share


async def async_probe(
    hass: HomeAssistant, data: Mapping[str, Any], entry: ConfigEntry | None
) -> Identity:
    """Identify the inverter that `data` describes. `entry` is being reconfigured."""
    await async_check_room(hass, data, entry)
    if not (entry and await _async_is_in_the_way(entry, data)):
        return await _async_identify(hass, data, entry)
    await hass.config_entries.async_unload(entry.entry_id)
    try:
        return await _async_identify(hass, data, entry)
    finally:
        await hass.config_entries.async_setup(entry.entry_id)


def already_added(entry: ConfigEntry) -> InvalidRequestError:
    """Return the refusal that names the entry which has the inverter."""
    return InvalidRequestError("already_configured", name=entry.title)


def _holds_its_address(entry: ConfigEntry) -> bool:
    # A replaced inverter's entry may stay for its history. Serial numbers tell the two
    # apart.
    return not (entry.disabled_by and entry.unique_id)


async def async_with_known_host(
    hass: HomeAssistant, data: Mapping[str, Any], entry: ConfigEntry | None
) -> dict[str, Any]:
    """Spell the host as another entry at this port does, so both have one bus."""
    if CONF_HOST in data:
        for other in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
            if (
                other is not entry
                and _holds_its_address(other)
                and await async_is_same_socket(
                    endpoint_of(other.data), endpoint_of(data)
                )
            ):
                return {**data, CONF_HOST: other.data[CONF_HOST]}
    return dict(data)


async def async_check_room(
    hass: HomeAssistant, data: Mapping[str, Any], entry: ConfigEntry | None
) -> None:
    """Refuse an address that is taken, or that cannot share its bus."""
    neighbours = await async_entries_on_bus(hass, endpoint_of(data), entry)
    rivals = list(filter(_holds_its_address, neighbours))
    if rival := entry_with_unit_id(rivals, data[CONF_UNIT_ID]):
        raise already_added(rival)
    for neighbour in neighbours:
        settings = endpoint_of(neighbour.data).settings
        if settings != endpoint_of(data).settings and not neighbour.disabled_by:
            raise InvalidRequestError("line_settings_clash", settings=settings)


async def _async_is_in_the_way(entry: ConfigEntry, data: Mapping[str, Any]) -> bool:
    """Tell whether the entry holds this bus open in a way that cannot be shared."""
    if entry.state is not ConfigEntryState.LOADED:
        return False
    old = endpoint_of(entry.data)
    new = endpoint_of(data)
    if await canonical_address(old) == await canonical_address(new):
        return old.settings != new.settings
    # Many gateways take only one client.
    return await async_is_same_socket(old, new)


async def async_is_same_socket(first: Endpoint, second: Endpoint) -> bool:
    """Tell whether both lead to one TCP port, perhaps under different names."""
    if first.port != second.port:
        return False
    if first.location == second.location:
        return True
    return bool(await _async_sockets(first) & await _async_sockets(second))


async def _async_sockets(endpoint: Endpoint) -> set[object]:
    if endpoint.line:
        return set()
    loop = asyncio.get_running_loop()
    try:
        found = await loop.getaddrinfo(endpoint.location, endpoint.port)
    except OSError, UnicodeError:
        return set()
    return {address for *_, address in found}


async def _async_identify(
    hass: HomeAssistant, data: Mapping[str, Any], entry: ConfigEntry | None
) -> Identity:
    endpoint = endpoint_of(data)
    known = identity_of(entry) if entry else None
    vendor = vendor_of(entry) if entry else VENDORS[data[CONF_VENDOR]]
    profile = vendor.link_profile(endpoint.connection, known)
    profile = with_options(profile, entry.options if entry else {})
    unit_id = data[CONF_UNIT_ID]
    shared = await async_will_share(hass, data, entry)
    try:
        async with AsyncExitStack() as stack:
            bus = await async_join_bus(
                hass, stack, endpoint, unit_id, profile, shared=shared
            )
            unit = Unit(bus, unit_id, profile)
            if known and known.serial:
                return await identify_again(vendor, unit, known, data.get(CONF_MODEL))
            found = await vendor.identify(unit, known, data.get(CONF_MODEL))
    except IdentityChangedError as change:
        return change.identity
    except RefusedError as error:
        raise WrongDeviceError("wrong_make") from error
    except BusyError as error:
        if error.is_from_gateway:
            raise NoReplyError("no_reply", unit_id=unit_id) from error
        raise
    # Only a model that was guessed may give way to another.
    if known and known.writable and _kind_of(found) != _kind_of(known):
        raise WrongDeviceError("wrong_device")
    # Not by the unique ids: an entry has none if its serial number showed only later.
    for other in hass.config_entries.async_entries(DOMAIN, include_ignore=False):
        if (
            other is not entry
            and found.serial
            and identity_of(other).serial == found.serial
        ):
            raise already_added(other)
    return found


def _kind_of(identity: Identity) -> tuple[str, str]:
    return identity.family, identity.model
