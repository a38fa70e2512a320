"""Points that every make builds the same way."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import datetime

from .control.session import Session
from .model.controls import Press
from .model.kinds import Kind
from .model.points import Derived, Point, Register, Show, SinceMidnight, Tier
from .model.values import Faults, Status, Unlisted

_CLOCK_TOLERANCE = 60
_COMMON_TOTALS = (
    "pv_energy",
    "load_energy",
    "grid_import_energy",
    "grid_export_energy",
    "battery_charge_energy",
    "battery_discharge_energy",
)


def total(*parts: float) -> float:
    """Add readings without the noise of binary fractions."""
    return round(sum(parts), 4)


def missing_daily_points(declared: Mapping[str, Point]) -> Iterator[Point]:
    """Declare `…_today` for each common total that has no daily counter."""
    for key in _COMMON_TOTALS:
        if key in declared and (daily := f"{key}_today") not in declared:
            show = declared[key].show
            yield Point(daily, Kind.ENERGY_TODAY, SinceMidnight(key), show)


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
        # The clock keeps running, so the usual exact read-back cannot check it.
        async def is_on_time() -> bool:
            shown = await session.get("clock")
            return isinstance(shown, datetime) and abs(drift(shown)) < _CLOCK_TOLERANCE

        words = set_at.encode(now())
        await session.write_and_confirm(set_at.address, words, is_on_time)

    yield Point("sync_clock", Kind.PLAIN, None, Show.DETAIL, control=Press(write=sync))
