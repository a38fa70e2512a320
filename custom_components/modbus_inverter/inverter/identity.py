"""The stored identity of an inverter, and the user's options for it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any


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
