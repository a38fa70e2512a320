"""The two register maps, and the parts that not every unit has."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Self

from ...identity import Identity
from ...model.codecs import Codec
from ...model.kinds import Kind
from ...model.points import Point, Show, Tier, holding_at


@dataclass(frozen=True, kw_only=True)
class Map:
    """The addresses and limits that differ between the two maps."""

    key: str
    strings: int
    temperature: int
    string_energy: int
    work_mode: int
    feed_in: int
    system_fault: int
    clock: int
    outputs: int
    inputs: int
    schedule: int
    dispatch: int
    version: int
    max_block: int
    """The longest read that an owner is known to make. The vendor names no limit."""
    block_starts: frozenset[int]
    """Reads start anew here: the undefined addresses just below may be refused."""

    @property
    def serial(self) -> range:
        """The registers of the serial number."""
        return range(self.clock + 3, self.clock + 11)


CURRENT = Map(
    key="current",
    strings=6,
    temperature=0x0435,
    string_energy=0x043E,
    work_mode=0x0440,
    feed_in=0x0800,
    system_fault=0x08D4,
    clock=0x0740,
    outputs=0x08B0,
    inputs=0x08C0,
    schedule=0x0850,
    dispatch=0x0880,
    version=0x074B,
    max_block=85,
    block_starts=frozenset(
        (0x0010, 0x0080, 0x0090, 0x0100, 0x0654, 0x084F, 0x0880, 0x08C0, 0x08D0)
    ),
)
LEGACY = Map(
    key="legacy",
    strings=3,
    temperature=0x0429,
    string_energy=0x042E,
    work_mode=0x0430,
    feed_in=0x0700,
    system_fault=0x0701,
    clock=0x0703,
    outputs=0x070E,
    inputs=0x0710,
    schedule=0x0712,
    dispatch=0x0722,
    version=0x0729,
    max_block=48,
    block_starts=frozenset((0x0710, 0x0722)),
)
MAPS = {layout.key: layout for layout in (CURRENT, LEGACY)}


class Feature(StrEnum):
    """What a unit has shown that it has. The names are stored with the identity."""

    THREE_PHASES = auto()
    STRINGS = auto()
    PV_METER = auto()
    PHASE_ENERGY = auto()
    BATTERY_HEALTH = auto()
    BATTERY_EXTRAS = auto()
    INVERTER_EXTRAS = auto()
    WORK_MODE = auto()
    INVERTER_FIRMWARE = auto()
    ARM_FIRMWARE = auto()
    UNBALANCE = auto()
    SCHEDULE = auto()
    MINUTES = auto()
    DISPATCH = auto()
    PV_SWITCH = auto()


@dataclass(frozen=True)
class Model:
    """The map and the features of one unit, which decide its points and commands."""

    map: Map
    has_battery: bool
    features: frozenset[str]

    @classmethod
    def of(cls, identity: Identity) -> Self:
        """Read a stored identity."""
        features = frozenset(identity.traits["features"])
        return cls(MAPS[identity.family], identity.has_battery, features)

    @property
    def legacy(self) -> bool:
        """Whether it has the map of V1.6 to V1.17."""
        return self.map is LEGACY

    def has(self, *features: Feature) -> bool:
        """Tell whether the unit has any of these."""
        return not self.features.isdisjoint(features)


def raw(
    key: str,
    address: int,
    codec: Codec,
    tier: Tier = Tier.SLOW,
    *,
    never_zero: bool = False,
) -> Point:
    """Declare `<key>_raw`, the register that the point `key` is worked out from."""
    register = holding_at(address, codec)
    return Point(
        f"{key}_raw", Kind.PLAIN, register, Show.NEVER, tier=tier, never_zero=never_zero
    )
