"""Points that every make builds the same way."""

from collections.abc import Callable, Iterator, Sequence
from datetime import datetime

from .control.session import Session
from .errors import WriteDroppedError
from .model.controls import Press
from .model.kinds import Kind
from .model.points import Derived, Point, Register, Show, Tier
from .model.values import Faults, Status, Unlisted

_CLOCK_TOLERANCE = 60


def total(*parts: float) -> float:
    """Add readings without the noise of binary fractions."""
    return round(sum(parts), 4)


def health_points(
    status: Derived, fault_keys: Sequence[str], optional_keys: Sequence[str] = ()
) -> Iterator[Point]:
    """Declare `status`, `active_faults` and `problem`.

    The keys name points whose values are `Faults`.
    """

    def join(*reports: Faults | None) -> Faults:
        return sum(filter(None, reports), Faults())

    def is_problem(report: Faults, state: Status | Unlisted | None) -> bool:
        return bool(report.faults) or state is Status.FAULT

    yield Point("status", Kind.ENUM, status, Show.MAIN, options=tuple(Status))
    faults = Derived(fault_keys, join, optional_keys)
    yield Point("active_faults", Kind.FAULTS, faults, Show.DETAIL)
    problem = Derived(["active_faults"], is_problem, ["status"])
    yield Point("problem", Kind.PROBLEM, problem, Show.DETAIL)


def clock_points(
    now: Callable[[], datetime], clock: Register, set_at: Register | None = None
) -> Iterator[Point]:
    """Declare `clock`, `clock_drift` and, where it can be set, `sync_clock`."""

    def drift(reading: datetime) -> int:
        return round((reading - now().replace(tzinfo=None)).total_seconds())

    yield Point("clock", Kind.CLOCK, clock, tier=Tier.SETTING)
    yield Point("clock_drift", Kind.SECONDS, Derived(["clock"], drift), Show.DETAIL)
    if set_at is None:
        return

    async def sync(session: Session, _value: None) -> None:
        await session.write_unverified(set_at.address, set_at.encode(now()))
        # The clock runs on, so the usual exact read-back cannot check it.
        async for _ in session.read_back_attempts():
            reading = await session.get("clock")
            if isinstance(reading, datetime) and abs(drift(reading)) < _CLOCK_TOLERANCE:
                return
        raise WriteDroppedError("write_dropped", address=set_at.address)

    yield Point("sync_clock", Kind.PLAIN, None, Show.DETAIL, control=Press(write=sync))
