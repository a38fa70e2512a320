"""What someone has asked of the battery."""

from dataclasses import asdict, dataclass, replace
from datetime import datetime
from enum import Enum, StrEnum, auto
from typing import Any, Self

from ..inverter.control.command import Command, Mode

# A repeated charge starts again once the level is this far under its hold.
_RECHARGE_MARGIN = 3


class Origin(StrEnum):
    """Who gave a command."""

    ACTION = "action"
    SETPOINT = "setpoint"
    SELECT = "select"
    PLAN = "plan"
    OPTIMIZER = "optimizer"


class Source(Enum):
    """The sources that have one request each, and so need no name."""

    MANUAL = auto()
    PLAN = auto()
    OPTIMIZER = auto()


type RequestKey = str | Source
"""A new request replaces the one with the same key."""

_AUTOMATIC = {Origin.PLAN: Source.PLAN, Origin.OPTIMIZER: Source.OPTIMIZER}


@dataclass(frozen=True)
class Request:
    """A command as it was asked for, before any limit."""

    command: Command
    origin: Origin
    name: str | None = None
    then_hold: bool = False
    held_at: float | None = None
    """The level at which `then_hold` turned the charge into a hold."""

    @property
    def key(self) -> RequestKey:
        """The name, or else the source."""
        return self.name or _AUTOMATIC.get(self.origin, Source.MANUAL)

    @property
    def is_manual(self) -> bool:
        """Whether it is an action with no name, or comes from the select."""
        return self.key is Source.MANUAL

    @property
    def is_automatic(self) -> bool:
        """Whether a plan or the optimizer gave it."""
        return self.origin in _AUTOMATIC

    @property
    def is_restriction(self) -> bool:
        """Whether it was asked for as a hold or a block."""
        return self.command.mode in (Mode.HOLD, Mode.BLOCK_CHARGING)

    @property
    def current(self) -> Request:
        """What it asks for at present. A charge that is over asks for its hold."""
        if self.held_at is None:
            return Request(self.command, self.origin, self.name)
        return self.with_mode(Mode.HOLD)

    def with_mode(self, mode: Mode) -> Request:
        """Return a request for a mode with no power, with the same source and end."""
        return Request(Command(mode, until=self.command.until), self.origin, self.name)

    def asks_same_as(self, other: Request) -> bool:
        """Tell whether both ask for the same mode and power."""
        ours, theirs = self.command, other.command
        return (ours.mode, ours.power) == (theirs.mode, theirs.power)

    def has_reached_target(self, soc: float | None) -> bool:
        """Tell whether the battery is at the target that is still to be reached."""
        command = self.current.command
        if soc is None or command.target_soc is None:
            return False
        return command.mode.direction * (soc - command.target_soc) <= 0

    def holding(self, soc: float | None) -> Request:
        """Return the charge with its hold begun at this level."""
        target = self.command.target_soc or 0
        return replace(self, held_at=target if soc is None else min(soc, target))

    def as_of(self, soc: float | None, previous: Request | None) -> Request | None:
        """Return the request as it starts at this level, or None if it is done."""
        if self.has_reached_target(soc):
            return self.holding(soc) if self.then_hold else None
        if not self.then_hold or previous is None or previous.held_at is None:
            return self
        # The battery may have stopped short of the target, and would only stop again.
        same_target = previous.command.target_soc == self.command.target_soc
        held = self.holding(previous.held_at if same_target else None)
        fallen = soc is not None and (held.held_at or 0) - soc >= _RECHARGE_MARGIN
        return self if fallen else held

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        return command_as_dict(self.command) | {
            "origin": str(self.origin),
            "request": self.name,
            "then_hold": self.then_hold,
            "held_at": self.held_at,
        }

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        return cls(
            command_from_dict(stored),
            Origin(stored["origin"]),
            stored["request"],
            stored["then_hold"],
            stored["held_at"],
        )


def command_as_dict(command: Command) -> dict[str, Any]:
    """Return a command as plain JSON."""
    until = command.until.isoformat() if command.until else None
    return asdict(command) | {"mode": str(command.mode), "until": until}


def command_from_dict(stored: dict[str, Any]) -> Command:
    """Read what `command_as_dict` returned."""
    power, target, until = stored["power"], stored["target_soc"], stored["until"]
    return Command(
        Mode(stored["mode"]),
        None if power is None else int(power),
        None if target is None else float(target),
        datetime.fromisoformat(until) if until else None,
    )
