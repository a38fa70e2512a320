"""The command that the inverter has been given."""

from dataclasses import dataclass, replace
from typing import Any, Self

from ..inverter.control.command import Command
from .request import Origin, Rank, Request, command_as_dict, command_from_dict


@dataclass(frozen=True)
class ActiveCommand:
    """A request, and the command that it became after the limits."""

    request: Request
    command: Command
    power_cap: int | None = None
    """The power to which an import limit has lowered it."""

    def repeats(self, other: ActiveCommand) -> bool:
        """Tell whether the two differ in nothing that the battery does."""
        return self.command.repeats(other.command)

    def follows_in_stream(self, previous: ActiveCommand) -> bool:
        """Tell whether both come from one source that changes its power often."""
        new = self.request
        old = previous.request
        is_stream = new.origin == Origin.SETPOINT or new.rank is Rank.BACKGROUND
        return is_stream and (new.origin, new.key) == (old.origin, old.key)

    def continues(self, previous: ActiveCommand) -> bool:
        """Tell whether it takes over from `previous` without that counting as ended."""
        same_mode = self.command.mode is previous.command.mode
        return self.repeats(previous) or (
            same_mode and self.follows_in_stream(previous)
        )

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON, for the sensor and the event."""
        return command_as_dict(self.command) | {
            "requested_power": self.request.command.power,
            "origin": str(self.request.origin),
            "request": self.request.name,
        }

    def as_stored(self) -> dict[str, Any]:
        """Return plain JSON, for the journal."""
        fitted = {
            "power_cap": self.power_cap,
            "stops_export": self.command.stops_export,
        }
        return self.request.as_dict() | self.as_dict() | fitted

    @classmethod
    def from_stored(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_stored` returned."""
        request = Request.from_dict(stored | {"power": stored["requested_power"]})
        command = replace(
            command_from_dict(stored), stops_export=stored["stops_export"]
        )
        return cls(request, command, stored["power_cap"])
