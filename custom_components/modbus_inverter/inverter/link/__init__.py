"""The Modbus link: the only package that imports pymodbus."""

from .bus import Bus, BusPool, canonical_address
from .channel import Channel, DirectChannel
from .connection_types import (
    CONNECTION_TYPES,
    STANDARD_CONNECTIONS,
    Form,
    network_connections,
    usual_ports,
)
from .endpoint import Connection, Endpoint, Line
from .framing import Framing
from .profile import Envelope, LinkProfile
from .request import ModbusRequest, Table
from .unit import LinkStatistics, Unit

__all__ = [
    "CONNECTION_TYPES",
    "STANDARD_CONNECTIONS",
    "Bus",
    "BusPool",
    "Channel",
    "Connection",
    "DirectChannel",
    "Endpoint",
    "Envelope",
    "Form",
    "Framing",
    "Line",
    "LinkProfile",
    "LinkStatistics",
    "ModbusRequest",
    "Table",
    "Unit",
    "canonical_address",
    "network_connections",
    "usual_ports",
]
