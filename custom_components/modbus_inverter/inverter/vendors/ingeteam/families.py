"""The five model columns of the command table.

The table's headings are lost from our copy. The 100TL/160TL and both Storage 1Play
columns are known by their notes and firmware letters; the other two by their commands.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from ...identity import Identity

LAST_COMMON_INPUT = 67
LAST_INPUT = 80


class Family(StrEnum):
    """Units that share their commands."""

    TL_M = "storage_1play_tl_m"
    OLD_1PLAY = "storage_1play"
    THREE_PLAY = "3play"
    OTHER_PV = "other_pv"
    OTHER_STORAGE = "other_storage"


NAMES = {
    Family.TL_M: "Storage 1Play TL M",
    Family.OLD_1PLAY: "Storage 1Play",
    Family.THREE_PLAY: "3Play 100TL/160TL",
    Family.OTHER_PV: "Other solar-only unit",
    Family.OTHER_STORAGE: "Other battery unit",
}
ALL = frozenset(Family)
SOLAR_ONLY = frozenset({Family.THREE_PLAY, Family.OTHER_PV})
STORAGE = ALL - SOLAR_ONLY
ONE_PLAY = frozenset({Family.TL_M, Family.OLD_1PLAY})


@dataclass(frozen=True)
class Model:
    """An identity, in the terms that choose points and commands."""

    family: Family
    measured: bool
    """Its input registers fit the family's map. If not, it only takes commands."""
    has_battery: bool = False
    last_input: int = LAST_COMMON_INPUT
    """A TL M's map grows with its firmware."""
    small_blocks: bool = False
    """It refuses reads of more than the ten registers that the vendor advises."""

    @classmethod
    def of(cls, identity: Identity) -> Self:
        """Read a stored identity."""
        family = Family(identity.family)
        return cls(family, has_battery=identity.has_battery, **identity.traits)

    def identity(self, rated_power: int | None = None) -> Identity:
        """Return the form that is stored."""
        return Identity(
            family=str(self.family),
            model=NAMES[self.family],
            rated_power=rated_power,
            has_battery=self.has_battery,
            traits={
                "measured": self.measured,
                "last_input": self.last_input,
                "small_blocks": self.small_blocks,
            },
        )

    def reads_as(self, *families: Family) -> bool:
        """Tell whether it has the measurements and settings of one of these."""
        return self.measured and self.family in families


def _sample(model: Model, remark: str = "") -> Identity:
    return replace(model.identity(), model=NAMES[model.family] + remark)


SAMPLES = (
    _sample(Model(Family.TL_M, True, True, LAST_INPUT)),
    _sample(Model(Family.TL_M, True, True), " (early firmware)"),
    _sample(Model(Family.OLD_1PLAY, True, True)),
    _sample(Model(Family.THREE_PLAY, True)),
    _sample(Model(Family.OTHER_PV, False)),
    _sample(Model(Family.OTHER_STORAGE, False)),
)
