"""The self-test's steps, and what each can come to."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import Any, Self

from ...inverter.errors import InverterError


class Step(StrEnum):
    """One thing that the test proves. A mode's step has the mode's name."""

    READINGS = "readings"
    SETTINGS = "settings"
    CHARGE = "charge"
    DISCHARGE = "discharge"
    HOLD = "hold"
    BLOCK_CHARGING = "block_charging"
    STOP_EXPORT = "stop_export"
    EXPIRY = "expiry"
    RESTORE = "restore"


class StepResult(StrEnum):
    """How a step went."""

    PASSED = "passed"
    FAILED = "failed"
    NOT_TESTED = "not_tested"


@dataclass(frozen=True)
class Verdict:
    """A step's result, with the key of the sentence that explains it."""

    result: StepResult
    reason_key: str
    placeholders: Mapping[str, str] = field(default_factory=dict)
    delay_seconds: int | None = None
    power: int | None = None
    """The battery's measured power in W, without its sign."""
    tested_at: datetime | None = None

    @property
    def is_decided(self) -> bool:
        """Whether the step could tell."""
        return self.result is not StepResult.NOT_TESTED

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON."""
        tested_at = self.tested_at.isoformat() if self.tested_at else None
        return asdict(self) | {"result": str(self.result), "tested_at": tested_at}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Self:
        """Read what `as_dict` returned."""
        delay = stored["delay_seconds"]
        power = stored["power"]
        tested_at = stored["tested_at"]
        return cls(
            StepResult(stored["result"]),
            str(stored["reason_key"]),
            {name: str(value) for name, value in stored["placeholders"].items()},
            None if delay is None else int(delay),
            None if power is None else int(power),
            None if tested_at is None else datetime.fromisoformat(tested_at),
        )


class CannotTellError(Exception):
    """A command cannot be given or judged at present."""

    def __init__(self, verdict: Verdict) -> None:
        """Keep what the step will say."""
        super().__init__(verdict.reason_key)
        self.verdict = verdict


def _verdict(result: StepResult, reason: str, values: Mapping[str, object]) -> Verdict:
    placeholders = {
        name: str(round(value) if isinstance(value, float) else value)
        for name, value in values.items()
    }
    return Verdict(result, f"self_test_{reason}", placeholders)


def passed(reason: str, **values: object) -> Verdict:
    """Return a pass, whose text is `exceptions.self_test_<reason>`."""
    return _verdict(StepResult.PASSED, reason, values)


def failed(reason: str, **values: object) -> Verdict:
    """Return a failure."""
    return _verdict(StepResult.FAILED, reason, values)


def not_tested(reason: str, **values: object) -> Verdict:
    """Return that the step could not tell."""
    return _verdict(StepResult.NOT_TESTED, reason, values)


def from_error(result: StepResult, error: InverterError) -> Verdict:
    """Return a verdict that an error's own text explains."""
    return Verdict(result, error.key, error.placeholders)
