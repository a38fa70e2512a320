"""Share a connection of Home Assistant's own `modbus` integration.

It keeps one connection per endpoint for all integrations that ask. A hub that is
configured in YAML has a connection of its own, which cannot be shared.
"""

from contextlib import AsyncExitStack
import os
from typing import Literal, cast

from homeassistant.components.modbus import async_get_temporary_unit, async_get_unit
from homeassistant.components.modbus.connection import async_get_connection_info
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from modbus_connection import ModbusSerialParams, ModbusTcpParams

from ..inverter.errors import InvalidRequestError
from ..inverter.link import CONNECTION_TYPES, Bus, Endpoint, Framing, LinkProfile
from ..inverter.link.shared_channel import SharedChannel

__all__ = ["SharedChannel", "async_attach_unit", "async_shared_location"]

# `modbus` addresses a transparent gateway as a serial port of this nominal speed.
_SOCKET_BAUDRATE = 115_200


def _parameters(
    endpoint: Endpoint, location: str
) -> ModbusSerialParams | ModbusTcpParams:
    if line := endpoint.line:
        return ModbusSerialParams(
            device=location,
            baudrate=line.baudrate,
            parity=cast(Literal["N", "E", "O"], line.parity),
            stopbits=cast(Literal[1, 2], line.stopbits),
        )
    if CONNECTION_TYPES[endpoint.connection].framing is Framing.TCP:
        return ModbusTcpParams(host=location, port=endpoint.port)
    return ModbusSerialParams(device=f"socket://{endpoint}", baudrate=_SOCKET_BAUDRATE)


async def async_shared_location(hass: HomeAssistant, endpoint: Endpoint) -> str | None:
    """Return the host or path under which `modbus` has this endpoint open, if any.

    `modbus` takes two paths of one serial port for two ports.
    """
    in_use = [info.endpoint for info in async_get_connection_info(hass)]
    if _parameters(endpoint, endpoint.location).endpoint in in_use:
        return endpoint.location
    if endpoint.line is None:
        return None

    def other_path() -> str | None:
        port = os.path.realpath(endpoint.location)
        paths = (location for kind, location, *_ in in_use if kind == "serial")
        return next((path for path in paths if os.path.realpath(path) == port), None)

    return await hass.async_add_executor_job(other_path)


async def async_attach_unit(
    hass: HomeAssistant,
    stack: AsyncExitStack,
    bus: Bus,
    unit_id: int,
    profile: LinkProfile,
    entry: ConfigEntry | None,
) -> None:
    """Let a shared bus reach one unit until `stack` closes."""
    channel = cast(SharedChannel, bus.channel)
    endpoint = bus.endpoint
    location = await async_shared_location(hass, endpoint) or endpoint.location
    parameters = _parameters(endpoint, location)
    try:
        if entry:
            unit = async_get_unit(hass, entry, parameters, unit_id)
        else:
            temporary = async_get_temporary_unit(hass, parameters, unit_id)
            unit = await stack.enter_async_context(temporary)
    except HomeAssistantError as error:
        raise InvalidRequestError("shared_settings_clash", endpoint=endpoint) from error
    stack.enter_context(channel.using(unit_id, unit, profile))
