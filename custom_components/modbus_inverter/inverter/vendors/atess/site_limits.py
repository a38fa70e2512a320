"""What the site allows a battery command: the grid's state and the owner's limits.

The document gives only the names of these registers, so each is read in the way that
restricts a command most.
"""

from collections.abc import Iterator

from ...control.command import Mode
from ...control.session import Session
from ...errors import InvalidRequestError, PowerCutError, RefusedError
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show
from ...model.values import Faults, Value
from .families import TL, Family
from .fault_tables.words import NO_GRID

# "PV only" counts: the document has a unit go from that state to off-grid (HR 161).
_WITHOUT_GRID = ("off_grid", "going_off_grid", "going_on_grid", "pv_only")
_GRID_STATE = ("converter_state", "active_mode", "faults_3")
_IMPORT_LIMITS = ("grid_power_limit", "grid_draw_limit")


def _export_switches(family: Family) -> tuple[str, str]:
    second = "logger_anti_backflow" if family is TL else "full_anti_backflow"
    return "anti_backflow", second


def _is_power_cut(
    state: Value, mode: Value, report: Value, source: Value = None
) -> bool:
    # A real HPS gives its source as "none" on a healthy grid, so that is no sign.
    return (
        state in _WITHOUT_GRID
        or "generator" in (mode, source)
        or (isinstance(report, Faults) and NO_GRID in report.faults)
    )


def _export_limit(*switches: Value) -> int | None:
    return 0 if any(switches) else None


def _import_limit(*limits: Value) -> float | None:
    """Return the lowest limit. Zero is taken to mean that none is set."""
    return min((w for w in limits if isinstance(w, int | float) and w), default=None)


def limit_points(family: Family) -> Iterator[Point]:
    """Declare the points that the battery control and the optimizer read."""
    cut = Derived(_GRID_STATE, _is_power_cut, [] if family is TL else ["ac_source"])
    yield Point("power_cut", Kind.FLAG, cut, Show.NEVER)
    for key, (first, second), compute in (
        ("export_limit_in_force", _export_switches(family), _export_limit),
        ("import_limit_in_force", _IMPORT_LIMITS, _import_limit),
    ):
        yield Point(key, Kind.POWER, Derived([first], compute, [second]), Show.NEVER)


async def read_if_present(session: Session, key: str) -> Value:
    """Read a point that older firmware may refuse."""
    try:
        return await session.get(key)
    except RefusedError:
        return None


async def read_number(session: Session, key: str) -> float | None:
    """Read a number that older firmware may refuse."""
    value = await read_if_present(session, key)
    return value if isinstance(value, int | float) else None


async def read_import_limit(session: Session) -> float | None:
    """Read the most that the site may draw from the grid, in W."""
    return _import_limit(*[await read_number(session, key) for key in _IMPORT_LIMITS])


async def check_site(
    session: Session, family: Family, mode: Mode, *, starting: bool
) -> None:
    """Raise unless a command in this mode may start, or go on."""
    if mode is Mode.BLOCK_CHARGING:
        return
    state, active_mode, report = (await session.get_all([*_GRID_STATE])).values()
    source = None if family is TL else await read_if_present(session, "ac_source")
    # With no grid, a held battery drops the loads and a discharge feeds a generator.
    if _is_power_cut(state, active_mode, report, source):
        raise PowerCutError
    if starting and state != "on_grid":
        raise InvalidRequestError("not_on_grid")
    if mode is Mode.DISCHARGE:
        # The AC output is a stored setpoint, so it would export when the load falls.
        for key in _export_switches(family):
            if await read_if_present(session, key):
                raise InvalidRequestError("discharge_would_export", setting=key)
