"""A make's timing, block size and write functions."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Envelope:
    """Bytes around an RTU frame. The CRC does not cover them."""

    start: bytes = b""
    end: bytes = b""


@dataclass(frozen=True, slots=True, kw_only=True)
class LinkProfile:
    """A make's rules for the bus. Times are in seconds."""

    request_gap: float
    """From the end of one exchange to the next request."""
    max_block: int
    """Most registers in one request."""
    write_gap: float = 0.0
    """From one write to the next."""
    timeout: float = 3.0
    max_skip: int = 125
    """Most unwanted registers that a read may cross to join two wanted ones."""
    block_starts: frozenset[int] = frozenset()
    """Addresses that no read may run into from below."""
    single_writes: bool = True
    """One register is written with function 0x06, not 0x10."""
    block_writes: bool = True
    """Several registers may be written in one 0x10 request."""
    envelope: Envelope = field(default_factory=Envelope)
