"""The command that the inverter has been given."""

from dataclasses import dataclass
from typing import Any, Self

from ..inverter.control.command import Command
from .request import Origin, Request, command_as_dict, command_from_dict

_STREAMS = (Origin.SETPOINT, Origin.OPTIMIZER)


@dataclass(frozen=True)
class ActiveCommand:
    """A request, and the command that it became after the limits."""

    request: Request
    command: Command

    def repeats(self, other: ActiveCommand) -> bool:
        """Tell whether the two differ in nothing that the battery does."""
        return self.command.repeats(other.command)

    def follows_in_stream(self, previous: ActiveCommand) -> bool:
        """Tell whether both come from one source that changes its power often."""
        new, old = self.request, previous.request
        return new.origin in _STREAMS and (new.origin, new.key) == (old.origin, old.key)

    def continues(self, previous: ActiveCommand) -> bool:
        """Tell whether it takes over from `previous` without that counting as ended."""
        same_mode = self.command.mode is previous.command.mode
        return self.repeats(previous) or (
            same_mode and self.follows_in_stream(previous)
        )

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON, for the journal, the sensor and the event."""
        return command_as_dict(self.command) | {
            "requested_power": self.request.command.power,
            "origin": str(self.request.origin),
            "request": self.request.name,
        }

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        asked = command_from_dict(stored | {"power": stored["requested_power"]})
        request = Request(asked, Origin(stored["origin"]), stored["request"])
        return cls(request, command_from_dict(stored))
