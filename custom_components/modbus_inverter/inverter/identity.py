"""The stored identity of an inverter, and the user's options for it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import Any

# Traits that shared code reads. A unit that stands alone has neither.
PARALLEL_ROLE = "parallel_role"
PARALLEL_UNITS = "parallel_units"


class Role(StrEnum):
    """An inverter's part among several that run in parallel."""

    MASTER = "master"
    """Its commands are for the whole system."""
    SLAVE = "slave"
    """It follows the master, and ignores its own commands."""


@dataclass(frozen=True, kw_only=True)
class Identity:
    """What detection found. It is stored in the config entry, so it is plain JSON."""

    family: str
    """The make's own key for a register map."""
    model: str
    serial: str | None = None
    firmware: str | None = None
    hardware: str | None = None
    rated_power: int | None = None
    has_battery: bool = False
    writable: bool = True
    """False where the register map is not certain enough to write to."""
    traits: dict[str, Any] = field(default_factory=dict)
    """Whatever else the make needs to choose its points."""

    @property
    def parallel_role(self) -> Role | None:
        """Its role, if it is known to run in parallel with others."""
        role = self.traits.get(PARALLEL_ROLE)
        return Role(role) if role else None

    @property
    def parallel_units(self) -> int:
        """How many inverters follow its commands, where their totals can be read."""
        units: int = self.traits.get(PARALLEL_UNITS, 1)
        return units


@dataclass(frozen=True)
class Setup:
    """All that a make may use to declare an inverter's points and commands."""

    identity: Identity
    now: Callable[[], datetime]
    """The local time, with its zone."""
    options: Mapping[str, Any] = field(default_factory=dict)
    learned: dict[str, Any] = field(default_factory=dict)
    """What the make found out from readings. Plain JSON, kept over restarts."""

    @property
    def rated_power(self) -> int | None:
        """The rating in W, from the device or else from the user."""
        rating = self.identity.rated_power or self.options.get("rated_power")
        return int(rating) if rating else None

    @property
    def system_rating(self) -> int | None:
        """The rating in W of all the inverters that follow this one's commands."""
        return self.rated_power and self.rated_power * self.identity.parallel_units

    @property
    def commanded_rating(self) -> int | None:
        """The most that a command may ask for, in W.

        No owner has confirmed that a parallel system takes more than one unit's rating.
        """
        is_allowed = self.options.get("allow_unconfirmed_control")
        return self.system_rating if is_allowed else self.rated_power
