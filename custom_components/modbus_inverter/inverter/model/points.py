"""A point is the one declaration of a value. Entities and read plans derive from it."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Enum, IntEnum, auto
from functools import cached_property

from ..link import Table
from .codecs import Codec, Named, Number, OnOff, Words
from .controls import Choice, Control
from .kinds import UNITS, Kind
from .values import Value

ALL_BITS = 0xFFFF


class Tier(IntEnum):
    """How often a point is read, from most often to least."""

    LIVE = auto()
    SLOW = auto()
    SETTING = auto()


class Show(Enum):
    """Whether a point is an entity, and whether a new user sees it."""

    MAIN = auto()
    """An enabled reading. The few that all makes share head the device page."""
    DETAIL = auto()
    """Enabled, under diagnostics or configuration."""
    EXTRA = auto()
    """Disabled until the user wants it."""
    NEVER = auto()
    """Only an input to other points."""


@dataclass(frozen=True)
class Register:
    """Where a value lives. With a `mask`, the codec sees only those bits."""

    table: Table
    address: int
    codec: Codec
    mask: int = ALL_BITS

    @cached_property
    def span(self) -> range:
        """The addresses that it covers."""
        return range(self.address, self.address + self.codec.size)

    @cached_property
    def _shift(self) -> int:
        return (self.mask & -self.mask).bit_length() - 1

    def decode(self, words: Words) -> Value:
        """Decode the words of `span`."""
        if self.mask != ALL_BITS:
            words = [(words[0] & self.mask) >> self._shift]
        return self.codec.decode(words)

    def encode(self, value: Value) -> list[int]:
        """Return the words for `value`, with the bits outside the mask clear."""
        return [word << self._shift for word in self.codec.encode(value)]


def input_at(address: int, codec: Codec, mask: int = ALL_BITS) -> Register:
    """Return an input register (function 0x04)."""
    return Register(Table.INPUT, address, codec, mask)


def holding_at(address: int, codec: Codec, mask: int = ALL_BITS) -> Register:
    """Return a holding register (function 0x03)."""
    return Register(Table.HOLDING, address, codec, mask)


def bit_at(table: Table, address: int, bit: int) -> Register:
    """Return one bit of a register."""
    return Register(table, address, OnOff(), 1 << bit)


@dataclass(frozen=True)
class Derived:
    """A value computed from other points, which are passed in order.

    It is unavailable if one of `inputs` is, and unknown if one is unknown. Those in
    `optional` come last, as None where missing.
    """

    inputs: Sequence[str]
    compute: Callable[..., Value]
    optional: Sequence[str] = ()
    every_reading: bool = False
    """Compute it after each read of an input's register, even if nothing changed."""

    def __post_init__(self) -> None:
        """Reject a value that no reading would ever cause to be computed."""
        if not (self.inputs or self.optional):
            raise ValueError("A derived point needs at least one input")


@dataclass(frozen=True)
class Integrated:
    """Lifetime energy from one direction of a power point."""

    power: str
    sign: int = 1


@dataclass(frozen=True)
class SinceMidnight:
    """The rise of a lifetime energy point since local midnight."""

    total: str


@dataclass(frozen=True, eq=False)
class Point:
    """One value of an inverter. With a control and no source, its state is assumed."""

    key: str
    kind: Kind
    source: Register | Derived | Integrated | SinceMidnight | None
    show: Show = Show.EXTRA
    _: KW_ONLY
    tier: Tier = Tier.SLOW
    control: Control | None = None
    valid: tuple[float, float] | None = None
    """A reading outside this is unknown. It replaces the kind's own range."""
    never_zero: bool = False
    """A working device never has zero here, so a block of zeros around it is false."""
    options: Sequence[str] = ()
    """The states of a derived `ENUM`."""
    unit: str | None = None
    decimals: int | None = None

    @cached_property
    def register(self) -> Register | None:
        """The source, if it is a register."""
        return self.source if isinstance(self.source, Register) else None

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The keys of the points that this one is computed from."""
        if isinstance(self.source, Derived):
            return (*self.source.inputs, *self.source.optional)
        if isinstance(self.source, SinceMidnight):
            return (self.source.total,)
        return (self.source.power,) if isinstance(self.source, Integrated) else ()

    @property
    def write_span(self) -> range:
        """The registers that a write of this point covers."""
        if self.control and self.control.written_with:
            return self.control.written_with
        return self.register.span if self.register else range(0)

    @property
    def shown_unit(self) -> str | None:
        """The unit of the value."""
        return self.unit or UNITS.get(self.kind)

    @property
    def states(self) -> list[str]:
        """The names that an `ENUM` can take."""
        if self.register and isinstance(self.register.codec, Named):
            return list(dict.fromkeys(self.register.codec.names.values()))
        if not self.options and isinstance(self.control, Choice):
            return list(self.control.options)
        return [str(option) for option in self.options]

    @property
    def precision(self) -> int | None:
        """The decimal places that the device gives, where known."""
        if self.decimals is None and self.register:
            codec = self.register.codec
            return codec.decimals if isinstance(codec, Number) else None
        return self.decimals


def setting(
    key: str,
    kind: Kind,
    source: Register | Derived | None,
    control: Control | None,
    show: Show = Show.EXTRA,
) -> Point:
    """Declare a point that is read every few minutes and after a write."""
    return Point(key, kind, source, show, tier=Tier.SETTING, control=control)


def live(key: str, kind: Kind, source: Register, show: Show = Show.MAIN) -> Point:
    """Declare a point that is read at the scan interval."""
    return Point(key, kind, source, show, tier=Tier.LIVE)
