"""What differs between the types of connection, in one table."""

from collections.abc import Iterable, Mapping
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
    behind_gateway: bool = True
    """A gateway or a logger may relay each frame, which takes time."""
    always_rs485: bool = True
    """Every frame crosses an RS485 line. Modbus TCP may end at a LAN port instead."""
    reports_silence: bool = False
    """It answers even where no inverter does, so one request shows if it is there."""


CONNECTION_TYPES: Mapping[Connection, ConnectionType] = {
    Connection.TCP: ConnectionType(
        Framing.TCP, Form.NETWORK, ModbusChannel, SocketPort, always_rs485=False
    ),
    Connection.RTU_OVER_TCP: ConnectionType(
        Framing.RTU, Form.NETWORK, ModbusChannel, SocketPort
    ),
    Connection.SERIAL: ConnectionType(
        Framing.RTU, Form.SERIAL, ModbusChannel, SerialPort, behind_gateway=False
    ),
    Connection.SOLARMAN: ConnectionType(
        Framing.SOLARMAN,
        Form.NETWORK,
        SolarmanChannel,
        SocketPort,
        default_tcp_port=8899,
        shareable=False,
        reports_silence=True,
    ),
}
STANDARD_CONNECTIONS = (Connection.TCP, Connection.RTU_OVER_TCP, Connection.SERIAL)
"""Those that any Modbus device can have."""


def usual_ports() -> list[int]:
    """List the TCP ports to search, in order."""
    kinds = (CONNECTION_TYPES[c] for c in network_connections(CONNECTION_TYPES))
    return list(dict.fromkeys(kind.default_tcp_port for kind in kinds))


def network_connections(
    connections: Iterable[Connection], port: int | None = None
) -> list[Connection]:
    """Pick those that have a host. The ones that usually have `port` come first."""
    picked = (c for c in connections if CONNECTION_TYPES[c].form is Form.NETWORK)
    return sorted(picked, key=lambda c: CONNECTION_TYPES[c].default_tcp_port != port)


def direct_channel(endpoint: Endpoint) -> Channel:
    """Return a channel that opens its own connection to `endpoint`."""
    kind = CONNECTION_TYPES[endpoint.connection]
    return kind.channel(endpoint, kind.port, kind.framing)
