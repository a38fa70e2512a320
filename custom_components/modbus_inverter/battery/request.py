"""What someone has asked of the battery."""

from dataclasses import dataclass, replace
from datetime import datetime
from enum import IntEnum, StrEnum
from typing import Any, Self

from ..inverter.control.command import Command, Mode

# A repeated charge starts again once the level is this far under its hold.
_RECHARGE_MARGIN = 3


class Origin(StrEnum):
    """How a person or an automation gave a command. A strategy has its own name."""

    ACTION = "action"
    SETPOINT = "setpoint"
    SELECT = "select"


class Rank(IntEnum):
    """Who goes first. The lowest number has the battery. The numbers are stored."""

    DIRECT = 1
    """From a person or an automation. One with no name goes before the named ones."""
    SCHEDULED = 2
    """Needs a claim. The claim and a command with no name end each other."""
    EXCLUSIVE = 3
    """Needs a claim, which is refused or ended by anything of a higher rank."""
    BACKGROUND = 4
    """Has the battery when nobody else wants it. The stop button leaves it."""


@dataclass(frozen=True)
class RequestKey:
    """Whose a request is. A new request replaces the one with the same key."""

    rank: Rank
    name: str | None
    """The name of a direct request, or of a strategy."""
    is_export_stop: bool = False
    """A stop of export stands beside its owner's request for the battery."""

    @property
    def for_export_stop(self) -> RequestKey:
        """The key of the same owner's stop of export."""
        return RequestKey(self.rank, self.name, is_export_stop=True)

    @property
    def owner(self) -> RequestKey:
        """The key under which the same owner claims the battery."""
        return RequestKey(self.rank, self.name)

    @property
    def needs_claim(self) -> bool:
        """Whether its requests count only while it has claimed its rank."""
        return self.rank in (Rank.SCHEDULED, Rank.EXCLUSIVE)

    def displaces(self, other: RequestKey) -> bool:
        """Tell whether a new request or claim with this key ends another's."""
        if other.owner == self.owner or self.rank is Rank.BACKGROUND:
            return False
        if other.rank is Rank.SCHEDULED:
            return self == UNNAMED or self.rank is Rank.SCHEDULED
        if other == UNNAMED:
            return self.rank is Rank.SCHEDULED
        return other.rank is Rank.EXCLUSIVE


UNNAMED = RequestKey(Rank.DIRECT, None)


@dataclass(frozen=True)
class Request:
    """A command as it was asked for, before any limit."""

    command: Command
    origin: str
    name: str | None = None
    then_hold: bool = False
    held_at: float | None = None
    """The level at which `then_hold` turned the charge into a hold."""
    rank: Rank = Rank.DIRECT
    must_expire: bool = False
    """It is refused if the inverter would take it only as a stored setting."""

    @classmethod
    def of(
        cls, strategy: RequestKey, command: Command, *, must_expire: bool = False
    ) -> Self:
        """Return a strategy's request."""
        origin = str(strategy.name)
        return cls(command, origin, rank=strategy.rank, must_expire=must_expire)

    @property
    def key(self) -> RequestKey:
        """Whose it is."""
        name = self.origin if self.is_automatic else self.name
        return RequestKey(self.rank, name, self.is_export_stop)

    @property
    def is_export_stop(self) -> bool:
        """Whether it asks for a stop of export, and nothing of the battery."""
        return self.command.mode is Mode.STOP_EXPORT

    @property
    def is_unnamed(self) -> bool:
        """Whether it is an action with no name, or comes from the select."""
        return self.key == UNNAMED

    @property
    def is_automatic(self) -> bool:
        """Whether a strategy gave it."""
        return self.rank is not Rank.DIRECT

    @property
    def is_restriction(self) -> bool:
        """Whether it was asked for as a hold or a block."""
        return self.command.mode in (Mode.HOLD, Mode.BLOCK_CHARGING)

    @property
    def effective(self) -> Request:
        """What it asks for at present. A charge that is over asks for its hold."""
        if self.held_at is None:
            return replace(self, then_hold=False) if self.then_hold else self
        return self.with_mode(Mode.HOLD)

    def with_mode(self, mode: Mode) -> Request:
        """Return a request for a mode with no power, with the same key and end."""
        command = Command(mode, until=self.command.until)
        return replace(self, command=command, then_hold=False, held_at=None)

    def asks_same_as(self, other: Request) -> bool:
        """Tell whether both ask for the same mode and power."""
        ours = self.command
        return (ours.mode, ours.power) == (other.command.mode, other.command.power)

    def has_reached_target(self, soc: float | None) -> bool:
        """Tell whether the battery is at the target that is still to be reached."""
        command = self.effective.command
        if soc is None or command.target_soc is None:
            return False
        return command.mode.direction * (soc - command.target_soc) <= 0

    def holding(self, soc: float | None) -> Request:
        """Return the charge with its hold begun at this level."""
        target = self.command.target_soc or 0
        return replace(self, held_at=target if soc is None else min(soc, target))

    def starting_at(
        self, soc: float | None, previous: Request | None
    ) -> Request | None:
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
            "rank": int(self.rank),
            "must_expire": self.must_expire,
        }

    @classmethod
    def from_dict(cls, stored: dict[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        return cls(
            command_from_dict(stored),
            stored["origin"],
            stored["request"],
            stored["then_hold"],
            stored["held_at"],
            Rank(stored["rank"]),
            stored["must_expire"],
        )


def command_as_dict(command: Command) -> dict[str, Any]:
    """Return a command as plain JSON."""
    return {
        "mode": str(command.mode),
        "power": command.power,
        "target_soc": command.target_soc,
        "until": command.until.isoformat() if command.until else None,
    }


def command_from_dict(stored: dict[str, Any]) -> Command:
    """Read what `command_as_dict` returned."""
    power = stored["power"]
    target = stored["target_soc"]
    until = stored["until"]
    if (power is not None and power < 0) or (target and not 0 <= target <= 100):
        raise ValueError("A stored command is out of range")
    return Command(
        Mode(stored["mode"]),
        None if power is None else int(power),
        None if target is None else float(target),
        None if until is None else datetime.fromisoformat(until),
    )
