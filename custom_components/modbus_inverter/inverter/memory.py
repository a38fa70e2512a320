"""What is kept about one inverter from one run to the next.

The field names are part of the stored format.
"""

from dataclasses import asdict, dataclass, field
from datetime import date
from typing import Any, Self


@dataclass(frozen=True, slots=True)
class Sample:
    """A reading and its Unix time."""

    value: float
    at: float


@dataclass
class TotalSource:
    """Where a lifetime total comes from, and what keeps it continuous."""

    source: str
    offset: float = 0
    """In kWh, added to what the source reads."""
    resume_from: float | None = None
    """The total to go on from, until a new source has given its first reading."""
    trusted_from: float = 0
    """A Unix time. A jump from a reading before it changes the offset instead."""


@dataclass(frozen=True, slots=True)
class DayCount:
    """The energy of one day, up to the reading `total` at the Unix time `at`."""

    energy: float | None
    total: float
    at: float


@dataclass
class FlashWrites:
    """Writes to registers that the device stores."""

    total: int = 0
    day: str = ""
    on_day: int = 0

    def count(self, today: date) -> None:
        """Count one write."""
        self.on_day = self.today(today) + 1
        self.day = today.isoformat()
        self.total += 1

    def today(self, today: date) -> int:
        """Return the number of writes on this day."""
        return self.on_day if self.day == today.isoformat() else 0


@dataclass
class Memory:
    """Counters, refused registers and other findings. Its stored form is `as_dict`."""

    samples: dict[str, Sample] = field(default_factory=dict)
    """The last accepted reading of each guarded point."""
    totals: dict[str, float] = field(default_factory=dict)
    """Integrated energy, in kWh."""
    holes: set[str] = field(default_factory=set)
    """The keys of the points that the device refuses."""
    cuts: set[str] = field(default_factory=set)
    """The keys of the points that must start a block."""
    learned: dict[str, Any] = field(default_factory=dict)
    flash_writes: FlashWrites = field(default_factory=FlashWrites)
    sources: dict[str, TotalSource] = field(default_factory=dict)
    """The source of each lifetime total. Added in version 1.2."""
    days: dict[str, DayCount] = field(default_factory=dict)
    """Today's energy, where it is counted from a total. Added in version 1.2."""
    sent: dict[str, float] = field(default_factory=dict)
    """The numbers last sent to settings that cannot be read. Added in version 1.3."""

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self) | {"holes": sorted(self.holes), "cuts": sorted(self.cuts)}

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        sources = stored.get("sources", {})
        days = stored.get("days", {})
        return cls(
            {key: Sample(**sample) for key, sample in stored["samples"].items()},
            dict(stored["totals"]),
            set(stored["holes"]),
            set(stored["cuts"]),
            dict(stored["learned"]),
            FlashWrites(**stored["flash_writes"]),
            {key: TotalSource(**source) for key, source in sources.items()},
            {key: DayCount(**count) for key, count in days.items()},
            dict(stored.get("sent", {})),
        )
