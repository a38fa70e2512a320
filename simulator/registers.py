"""Put numbers and text into registers, and take them out."""

from collections.abc import Iterable
import struct


class Registers(dict[int, int]):
    """One register space. What was never set reads as zero."""

    def __missing__(self, address: int) -> int:
        return 0

    def put(self, address: int, *values: float) -> None:
        """Store rounded 16-bit values in a row, negative ones as two's complement."""
        for offset, value in enumerate(values):
            self[address + offset] = round(value) & 0xFFFF

    def put32(self, address: int, *values: float) -> None:
        """Store 32-bit values in a row, high word first."""
        for offset, value in enumerate(values):
            self.put(address + 2 * offset, round(value) >> 16, round(value))

    def put_text(self, address: int, text: str, size: int) -> None:
        """Store ASCII in `size` words, padded with NUL."""
        data = text.encode().ljust(2 * size, b"\0")
        self.put(address, *struct.unpack(f">{size}H", data))

    def words(self, addresses: Iterable[int]) -> list[int]:
        """Return the words at some addresses."""
        return [self[address] for address in addresses]

    def signed(self, address: int, size: int = 1) -> int:
        """Return a signed value of `size` words."""
        words = self.words(range(address, address + size))
        return int.from_bytes(struct.pack(f">{size}H", *words), signed=True)
