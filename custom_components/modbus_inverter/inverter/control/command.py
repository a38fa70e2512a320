"""What a battery can be told to do."""

from dataclasses import dataclass, replace
from datetime import datetime
from enum import StrEnum


class Mode(StrEnum):
    """What the battery is told to do."""

    CHARGE = "charge"
    DISCHARGE = "discharge"
    HOLD = "hold"
    """No discharging. Surplus PV should still charge it, where the device can."""
    BLOCK_CHARGING = "block_charging"
    IDLE = "idle"
    """Neither: a setpoint of 0 W."""
    STOP_EXPORT = "stop_export"
    """It follows the house, while nothing is exported. It is no mode of the select."""

    @property
    def direction(self) -> int:
        """The sign of the battery power that it asks for, or 0 if it only forbids."""
        return {Mode.CHARGE: -1, Mode.DISCHARGE: 1}.get(self, 0)

    def forbids(self, power: float) -> bool:
        """Tell whether a battery power goes against the mode."""
        if self is Mode.STOP_EXPORT:
            return False
        if self is Mode.IDLE:
            return power != 0
        return power > 0 if self in (Mode.CHARGE, Mode.HOLD) else power < 0


BATTERY_MODES = frozenset(Mode) - {Mode.STOP_EXPORT}


@dataclass(frozen=True)
class Command:
    """One instruction to the battery."""

    mode: Mode
    power: int | None = None
    """In W and never negative. Set for charging and discharging at a chosen power."""
    target_soc: float | None = None
    until: datetime | None = None
    stops_export: bool = False
    """Nothing is to be exported meanwhile. Set only where the stop is leased."""

    def repeats(self, other: Command) -> bool:
        """Tell whether the two differ in their end at most."""
        return replace(self, until=None) == replace(other, until=None)
