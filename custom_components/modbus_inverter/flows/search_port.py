"""One TCP port of the host that is searched, and what is known about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum, auto
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_HOST, CONF_PORT
from homeassistant.core import HomeAssistant

from ..const import CONF_CONNECTION, CONF_UNIT_ID, DOMAIN
from ..entry_data import endpoint_of
from ..inverter.errors import (
    BadReplyError,
    CannotConnectError,
    InverterSilentError,
    LinkError,
    NoReplyError,
)
from ..inverter.link import (
    CONNECTION_TYPES,
    Connection,
    Endpoint,
    network_connections,
    usual_ports,
)
from .probe import async_is_same_socket
from .sharing import async_will_share


class Response(IntEnum):
    """How far a port has responded. Each says more than the one before."""

    UNTRIED = auto()
    CLOSED = auto()
    HANGS_UP = auto()
    SILENT = auto()
    GARBLED = auto()
    FRAMED = auto()
    """A valid frame came back, if only from the gateway or the stick."""


@dataclass
class SearchedPort:
    """A port, and the connections that it may still turn out to have."""

    host: str
    """As an entry that uses the port spells it. Only that name leads to its bus."""
    number: int
    connections: list[Connection]
    entries: list[ConfigEntry] = field(default_factory=list)
    """Those that use the port, with the one that is being reconfigured."""
    taken: dict[int, ConfigEntry] = field(default_factory=dict)
    """The entries of inverters that have been added already, by their unit IDs."""
    response: Response = Response.UNTRIED

    @property
    def listens(self) -> bool:
        """Whether it has accepted a connection and kept it."""
        return self.response >= Response.SILENT

    def endpoint(self, connection: Connection) -> Endpoint:
        """Return its address for one connection."""
        return Endpoint(connection, self.host, self.number)

    def note_frame(self, connection: Connection) -> None:
        """Note a valid reply, which rules out every other framing."""
        self.connections = [connection]
        self.response = Response.FRAMED

    def note_failure(self, connection: Connection, error: LinkError) -> None:
        """Learn from a request that no inverter answered."""
        response = Response.HANGS_UP
        match error:
            case InverterSilentError():
                self.note_frame(connection)
            case BadReplyError(key="stick_speaks_modbus_tcp") if not self.entries:
                self.note_frame(Connection.TCP)
            case BadReplyError():
                response = Response.GARBLED
            case NoReplyError():
                response = Response.SILENT
            case CannotConnectError(key="cannot_connect"):
                response = Response.CLOSED
        self.response = max(self.response, response)


async def async_ports_to_search(
    hass: HomeAssistant, typed: Mapping[str, Any], entry: ConfigEntry | None
) -> list[SearchedPort]:
    """Return the typed port, or the usual ones. `entry` is being reconfigured."""
    numbers = [typed[CONF_PORT]] if CONF_PORT in typed else usual_ports()
    ports = [await _async_port(hass, typed, number, entry) for number in numbers]
    # A device may serve one inverter on both ports.
    taken = {
        other.data[CONF_UNIT_ID]: other
        for port in ports
        for other in port.entries
        if other is not entry
    }
    for port in ports:
        port.taken = taken
    return ports


async def _async_port(
    hass: HomeAssistant, typed: Mapping[str, Any], number: int, own: ConfigEntry | None
) -> SearchedPort:
    connections = network_connections(CONNECTION_TYPES, number)
    port = SearchedPort(typed[CONF_HOST], number, connections)
    endpoint = port.endpoint(connections[0])
    entries = hass.config_entries.async_entries(
        DOMAIN, include_ignore=False, include_disabled=False
    )
    for entry in sorted(entries, key=lambda entry: entry is own):
        if await async_is_same_socket(endpoint_of(entry.data), endpoint):
            port.entries.append(entry)
    if port.entries:
        used = endpoint_of(port.entries[0].data)
        port.host = used.location
        port.connections = [used.connection]
        return port
    for connection in connections:
        data = {**typed, CONF_CONNECTION: connection, CONF_PORT: number}
        if await async_will_share(hass, data, None):
            # The `modbus` integration has the port open for another device.
            port.connections = [connection]
    return port
