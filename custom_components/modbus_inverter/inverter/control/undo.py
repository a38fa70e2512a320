"""The record that lets a battery command be undone.

The field names are part of the journal's stored format.
"""

from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass, field
from functools import reduce
from operator import and_
from typing import Any, Self

from ..model.codecs import Words
from ..model.points import ALL_BITS, Register


@dataclass
class Override:
    """Registers that a command changed."""

    address: int
    mask: int
    persistent: bool
    original: list[int]
    ours: list[list[int]]
    """What they hold if nobody else has touched them. A write may not have landed."""

    def undone(self, current: Words) -> list[int]:
        """Return `current` with our changes put back. Someone else's stay."""
        words = []
        for index, word in enumerate(current):
            own = self._own_bits(index, word)
            words.append(word & ~own | self.original[index] & own)
        return words

    def is_ours(self, current: Words) -> bool:
        """Tell whether nobody else has changed what we wrote."""
        return all(
            self._own_bits(index, word) == self.mask
            for index, word in enumerate(current)
        )

    def _own_bits(self, index: int, word: int) -> int:
        # A word is one setting. Under a mask, each bit is a setting of its own.
        if self.mask == ALL_BITS:
            return ALL_BITS * any(word == ours[index] for ours in self.ours)
        differing = reduce(and_, (word ^ ours[index] for ours in self.ours), ALL_BITS)
        return self.mask & ~differing


@dataclass
class Undo:
    """All that is needed to end a command. Its stored form is `as_dict`."""

    overrides: list[Override] = field(default_factory=list)
    notes: dict[str, Any] = field(default_factory=dict)

    def __bool__(self) -> bool:
        """Tell whether there is anything to undo."""
        return bool(self.overrides or self.notes)

    def record_at(self, address: int, mask: int = ALL_BITS) -> Override | None:
        """Return the override of these very bits, if there is one."""
        found = (o for o in self.overrides if (o.address, o.mask) == (address, mask))
        return next(found, None)

    def touches(self, addresses: Collection[int]) -> bool:
        """Tell whether the command has changed any of these registers."""
        return any(
            record.address + offset in addresses
            for record in self.overrides
            for offset in range(len(record.original))
        )

    def undone(self, words: Mapping[int, int]) -> dict[int, int]:
        """Return these words, by address, as they would be without our overrides."""
        result = dict(words)
        for record in self.overrides:
            span = range(record.address, record.address + len(record.original))
            if all(address in result for address in span):
                original = record.undone([result[address] for address in span])
                result.update(zip(span, original, strict=True))
        return result

    def adopt(self, register: Register, words: Words) -> None:
        """Make a setting's new value the one to go back to."""
        for record in self.overrides:
            for address, word in zip(register.span, words, strict=True):
                if 0 <= (index := address - record.address) < len(record.original):
                    kept = record.original[index] & ~register.mask
                    record.original[index] = kept | word & register.mask

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self)

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        return cls([Override(**item) for item in stored["overrides"]], stored["notes"])
