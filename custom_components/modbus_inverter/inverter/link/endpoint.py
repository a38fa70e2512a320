"""Where a bus is, and how its line is set."""

from dataclasses import dataclass
from enum import StrEnum


class Connection(StrEnum):
    """How frames reach the bus. `CONNECTION_TYPES` describes each."""

    TCP = "tcp"
    RTU_OVER_TCP = "rtu_over_tcp"
    SERIAL = "serial"
    SOLARMAN = "solarman"


@dataclass(frozen=True, slots=True)
class Line:
    """Serial line settings. Modbus RTU always has eight data bits."""

    baudrate: int = 9600
    parity: str = "N"
    stopbits: int = 1

    def __str__(self) -> str:
        """Return the usual short form, such as 9600 8N1."""
        return f"{self.baudrate} 8{self.parity}{self.stopbits}"


@dataclass(frozen=True, slots=True)
class Endpoint:
    """A network address or a serial port."""

    connection: Connection
    location: str
    """The host, or the path of the serial port."""
    port: int = 0
    line: Line | None = None
    """Only a serial port has line settings."""

    def __str__(self) -> str:
        """Return the address as a user would write it."""
        if self.line:
            return self.location
        host = f"[{self.location}]" if ":" in self.location else self.location
        return f"{host}:{self.port}"

    @property
    def settings(self) -> str:
        """What every user of the bus must agree on."""
        return str(self.line or self.connection)
