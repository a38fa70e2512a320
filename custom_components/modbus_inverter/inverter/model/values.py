"""The values that points take."""

from dataclasses import dataclass
from datetime import datetime, time
from enum import StrEnum


class Status(StrEnum):
    """What an inverter is doing, in the same words for every make."""

    RUNNING = "running"
    STARTING = "starting"
    STANDBY = "standby"
    OFF_GRID = "off_grid"
    BYPASS = "bypass"
    STOPPED = "stopped"
    FAULT = "fault"
    MAINTENANCE = "maintenance"
    ASLEEP = "asleep"


@dataclass(frozen=True, slots=True)
class Unlisted:
    """A code that no table names. It shows as unknown, with its number."""

    code: int


@dataclass(frozen=True, slots=True)
class Faults:
    """What the inverter reports, by name. Only `faults` make a problem."""

    faults: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    def __add__(self, other: Faults) -> Faults:
        """Join two reports, naming each thing once."""
        return Faults(
            tuple(dict.fromkeys(self.faults + other.faults)),
            tuple(dict.fromkeys(self.warnings + other.warnings)),
        )


# None is "unknown". A datetime is the inverter's own wall clock, with no zone.
type Value = float | bool | str | datetime | time | Unlisted | Faults | None
