"""What an inverter is set to do by itself, beside self-use."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta

from ..errors import RefusedError
from ..model.values import Unlisted, Value
from .schedule import Schedule
from .session import Session

_MINUTES_A_DAY = 1440


@dataclass(frozen=True)
class TimeSlot:
    """One of the inverter's own slots that is switched on."""

    kind: str
    start: time
    end: time

    def overlaps(self, first: datetime, length: timedelta) -> bool:
        """Tell whether it runs at some moment of a span of the inverter's clock."""
        start = _minute_of(self.start)
        since_start = (_minute_of(first.time()) - start) % _MINUTES_A_DAY
        minutes = (_minute_of(self.end) - start) % _MINUTES_A_DAY
        next_start = timedelta(minutes=_MINUTES_A_DAY - since_start)
        return since_start < minutes or next_start <= length


@dataclass(frozen=True)
class OwnProgram:
    """The settings that can work against a plan."""

    slots: Sequence[TimeSlot] = ()
    other_mode: str | None = None
    """The make's name for its operating mode, unless that is self-use."""
    has_command: bool = False
    """A remote command is running, whoever gave it."""


def _minute_of(moment: time) -> int:
    return 60 * moment.hour + moment.minute


async def read_available(session: Session, keys: Sequence[str]) -> dict[str, Value]:
    """Read points afresh, and leave out those that the firmware refuses."""
    try:
        return await session.get_all(list(keys))
    except RefusedError:
        if len(keys) == 1:
            return {}
    middle = len(keys) // 2
    first_half = await read_available(session, keys[:middle])
    return first_half | await read_available(session, keys[middle:])


async def read_slots(session: Session, schedule: Schedule | None) -> list[TimeSlot]:
    """Read the slots that have a length and that no switch has turned off."""
    if schedule is None:
        return []
    values = await read_available(session, schedule.keys)
    slots = []
    for row in schedule.sections["slots"]:
        kind = row.labels["kind"]
        start = values.get(row.fields["start"])
        end = values.get(row.fields["end"])
        switches = (
            row.fields.get("enabled"),
            schedule.settings.get("enabled"),
            schedule.settings.get(f"{kind}_enabled"),
        )
        is_on = all(values.get(key) for key in switches if key)
        if is_on and isinstance(start, time) and isinstance(end, time) and start != end:
            slots.append(TimeSlot(kind, start, end))
    return list(dict.fromkeys(slots))


def other_mode(mode: Value, *self_use: str) -> str | None:
    """Return a mode's name, unless it is unknown or one of the names of self-use."""
    if mode is None or mode in self_use:
        return None
    return str(mode.code if isinstance(mode, Unlisted) else mode).replace("_", " ")
