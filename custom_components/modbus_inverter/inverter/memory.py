"""What is kept about one inverter from one run to the next."""

from dataclasses import asdict, dataclass, field
from datetime import date
from typing import Any, Self

from .polling.guards import Sample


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
    """Counters, holes and other findings. Its stored form is `as_dict`."""

    samples: dict[str, Sample] = field(default_factory=dict)
    """The last believed reading of each guarded point."""
    totals: dict[str, float] = field(default_factory=dict)
    """Integrated energy, in kWh."""
    holes: set[str] = field(default_factory=set)
    """The keys of the points that the device refuses."""
    cuts: set[str] = field(default_factory=set)
    """The keys of the points that must start a block."""
    learned: dict[str, Any] = field(default_factory=dict)
    flash_writes: FlashWrites = field(default_factory=FlashWrites)

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        return asdict(self) | {"holes": sorted(self.holes), "cuts": sorted(self.cuts)}

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        return cls(
            {key: Sample(**sample) for key, sample in stored["samples"].items()},
            dict(stored["totals"]),
            set(stored["holes"]),
            set(stored["cuts"]),
            dict(stored["learned"]),
            FlashWrites(**stored["flash_writes"]),
        )
