"""What differs between the types of connection, in one table."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from .channel import Channel, DirectChannel
from .endpoint import Connection, Endpoint
from .framing import Framing
from .modbus_channel import ModbusChannel
from .ports import Port, SerialPort, SocketPort
from .solarman_channel import SolarmanChannel


class Form(StrEnum):
    """Which address a connection has. The value is the config flow's step id."""

    NETWORK = "network"
    SERIAL = "serial"


@dataclass(frozen=True, slots=True)
class ConnectionType:
    """How one type of connection is set up, opened and framed."""

    framing: Framing
    form: Form
    channel: type[DirectChannel]
    port: type[Port]
    default_tcp_port: int = 502
    shareable: bool = True
    """Home Assistant's `modbus` integration can carry this framing."""


CONNECTION_TYPES: Mapping[Connection, ConnectionType] = {
    Connection.TCP: ConnectionType(
        Framing.TCP, Form.NETWORK, ModbusChannel, SocketPort
    ),
    Connection.RTU_OVER_TCP: ConnectionType(
        Framing.RTU, Form.NETWORK, ModbusChannel, SocketPort
    ),
    Connection.SERIAL: ConnectionType(
        Framing.RTU, Form.SERIAL, ModbusChannel, SerialPort
    ),
    Connection.SOLARMAN: ConnectionType(
        Framing.SOLARMAN,
        Form.NETWORK,
        SolarmanChannel,
        SocketPort,
        default_tcp_port=8899,
        shareable=False,
    ),
}
STANDARD_CONNECTIONS = (Connection.TCP, Connection.RTU_OVER_TCP, Connection.SERIAL)
"""Those that any Modbus device can have."""


def direct_channel(endpoint: Endpoint) -> Channel:
    """Return a channel that opens its own connection to `endpoint`."""
    kind = CONNECTION_TYPES[endpoint.connection]
    return kind.channel(endpoint, kind.port, kind.framing)
