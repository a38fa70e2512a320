"""What the optimizer keeps over a restart."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from homeassistant.util import dt as dt_util

from ...inverter.errors import InverterError
from .savings import Savings
from .status import OptimizerMode


@dataclass(frozen=True)
class Rest:
    """The time after a fault in which no command is given."""

    until: datetime
    cause: InverterError


@dataclass
class OptimizerState:
    """The select, the totals, and what has been learned about the inverter."""

    mode: OptimizerMode = OptimizerMode.OFF
    rest: Rest | None = None
    stores_commands: bool = False
    """Its commands should expire, but it took one only as a stored setting."""
    savings: Savings = field(default_factory=Savings)
    preview_savings: Savings = field(default_factory=Savings)

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON, without the totals."""
        rest = self.rest
        return {
            "mode": str(self.mode),
            "rest": rest
            and {
                "until": rest.until.timestamp(),
                "cause": rest.cause.key,
                "placeholders": rest.cause.placeholders,
            },
            "stores_commands": self.stores_commands,
        }

    def restore(self, stored: dict[str, Any]) -> None:
        """Read what `as_stored` returned."""
        if rest := stored["rest"]:
            cause = InverterError(rest["cause"], **rest["placeholders"])
            self.rest = Rest(dt_util.utc_from_timestamp(rest["until"]), cause)
        self.stores_commands = bool(stored["stores_commands"])
        # Last, so that it stays off if the record of a rest is damaged.
        self.mode = OptimizerMode(stored["mode"])
