"""The Modbus link: the only package that imports pymodbus."""

from .bus import Bus, BusPool, Channel, place_of
from .endpoint import Connection, Endpoint, Line
from .profile import Envelope, LinkProfile
from .request import Request, Table
from .unit import LinkStatistics, Unit

__all__ = [
    "Bus",
    "BusPool",
    "Channel",
    "Connection",
    "Endpoint",
    "Envelope",
    "Line",
    "LinkProfile",
    "LinkStatistics",
    "Request",
    "Table",
    "Unit",
    "place_of",
]
