"""Read a config entry in the device layer's terms."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_PORT, CONF_TIMEOUT
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .const import (
    CONF_ACCESS,
    CONF_BAUDRATE,
    CONF_CONNECTION,
    CONF_IDENTITY,
    CONF_PARITY,
    CONF_REQUEST_GAP,
    CONF_SHARE_CONNECTION,
    CONF_STOPBITS,
    CONF_UNIT_ID,
    CONF_VENDOR,
    DOMAIN,
)
from .inverter.identity import Identity, Setup
from .inverter.link import (
    CONNECTION_TYPES,
    Connection,
    Endpoint,
    Form,
    Line,
    LinkProfile,
    canonical_address,
)
from .inverter.model.controls import Access
from .inverter.vendor import Vendor
from .inverter.vendors import VENDORS


def vendor_of(entry: ConfigEntry) -> Vendor:
    """Return the entry's make, with the register map of its model."""
    return VENDORS[entry.data[CONF_VENDOR]].for_identity(identity_of(entry))


def identity_of(entry: ConfigEntry) -> Identity:
    """Return what detection found."""
    return Identity(**entry.data[CONF_IDENTITY])


def setup_of(entry: ConfigEntry, learned: dict[str, Any]) -> Setup:
    """Return what the make needs to declare this inverter's points."""
    return Setup(identity_of(entry), dt_util.now, entry.options, learned)


def stable_id(entry: ConfigEntry) -> str:
    """Return the serial number, or the entry id where there was none."""
    return entry.unique_id or entry.entry_id


def access_of(entry: ConfigEntry) -> Access:
    """Return how much the entry may write."""
    return Access(entry.options.get(CONF_ACCESS, Access.STANDARD))


def is_shared(entry: ConfigEntry) -> bool:
    """Tell whether the entry uses a connection of the `modbus` integration."""
    return bool(entry.options.get(CONF_SHARE_CONNECTION))


def endpoint_of(data: Mapping[str, Any]) -> Endpoint:
    """Return the address in an entry's data."""
    connection = Connection(data[CONF_CONNECTION])
    if CONNECTION_TYPES[connection].form is Form.NETWORK:
        return Endpoint(connection, data[CONF_HOST], data[CONF_PORT])
    line = Line(data[CONF_BAUDRATE], data[CONF_PARITY], data[CONF_STOPBITS])
    return Endpoint(connection, data[CONF_DEVICE], line=line)


def vendor_profile(entry: ConfigEntry) -> LinkProfile:
    """Return the make's own rules for this entry's bus."""
    connection = Connection(entry.data[CONF_CONNECTION])
    return vendor_of(entry).link_profile(connection, identity_of(entry))


def with_options(profile: LinkProfile, options: Mapping[str, Any]) -> LinkProfile:
    """Return `profile` with the user's timing."""
    gap = options.get(CONF_REQUEST_GAP)
    return replace(
        profile,
        timeout=options.get(CONF_TIMEOUT, profile.timeout),
        request_gap=profile.request_gap if gap is None else gap / 1000,
    )


async def async_entries_on_bus(
    hass: HomeAssistant, endpoint: Endpoint, besides: ConfigEntry | None
) -> list[ConfigEntry]:
    """Return the other entries whose inverters are at this endpoint."""
    address = await canonical_address(endpoint)
    return [
        entry
        for entry in hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        if entry is not besides
        and await canonical_address(endpoint_of(entry.data)) == address
    ]


def entry_with_unit_id(entries: list[ConfigEntry], unit_id: int) -> ConfigEntry | None:
    """Return the one of `entries` that has this address."""
    return next((e for e in entries if e.data[CONF_UNIT_ID] == unit_id), None)
