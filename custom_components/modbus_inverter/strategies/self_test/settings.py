"""Judge the inverter's settings before the test, and compare them after it."""

from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from itertools import batched
from typing import Self

from ...inverter.control.battery_driver import BatteryDriver
from ...inverter.control.own_program import OwnProgram, read_available
from ...inverter.control.session import Session
from ...inverter.device import Inverter
from ...inverter.errors import InverterError
from ...inverter.link import Table
from ...inverter.model.controls import Access
from ...inverter.model.kinds import Kind
from ...inverter.model.points import Point, Show, Tier
from ...inverter.model.values import Value
from .verdict import Verdict, failed, not_tested, passed

_MOST_NAMED = 6
_KEYS_IN_A_SESSION = 50


@dataclass(frozen=True)
class SettingsSnapshot:
    """The inverter's stored settings at one moment."""

    program: OwnProgram
    values: Mapping[str, Value]
    clock_drift: timedelta
    user_writes: int

    @classmethod
    async def async_read(cls, inverter: Inverter, driver: BatteryDriver) -> Self:
        """Read them afresh, or raise `InverterError`."""
        points = [
            point
            for point in inverter.points.values()
            if _is_stored_setting(point) and not inverter.is_refused(point)
        ]
        points.sort(key=lambda point: point.write_span.start)
        keys = [point.key for point in points]
        keys += {"clock_drift"} & inverter.points.keys()
        schedule = inverter.vendor.schedule(inverter.setup)
        program = await _async_read(
            inverter, partial(driver.read_own_program, schedule=schedule)
        )
        values: dict[str, Value] = {}
        for batch in batched(keys, _KEYS_IN_A_SESSION, strict=False):
            values |= await _async_read(inverter, partial(read_available, keys=batch))
        drift = values.pop("clock_drift", None)
        seconds = drift if isinstance(drift, int | float) else 0
        return cls(program, values, timedelta(seconds=seconds), inverter.user_writes)

    def verdict(self) -> Verdict:
        """Say what could work against a plan."""
        program = self.program
        mode = program.other_mode
        spans = (f"{slot.start:%H:%M}-{slot.end:%H:%M}" for slot in program.slots)
        slots = _listed(list(dict.fromkeys(spans)))
        if program.has_command:
            return failed("settings_command")
        if mode and slots:
            return failed("settings_mode_and_slots", mode=mode, slots=slots)
        if mode:
            return failed("settings_mode", mode=mode)
        return (
            failed("settings_slots", slots=slots) if slots else passed("settings_clear")
        )

    def compared_with(self, before: Self) -> Verdict:
        """Say whether the test has left everything as it found it."""
        if self.program.has_command and not before.program.has_command:
            return failed("not_undone")
        changed = [
            key.replace("_", " ")
            for key, value in before.values.items()
            if self.values.get(key, value) != value
        ]
        if not changed:
            return passed("restored")
        if self.user_writes != before.user_writes:
            return not_tested("settings_changed")
        return failed("not_restored", settings=_listed(changed))


async def _async_read[T](
    inverter: Inverter, read: Callable[[Session], Awaitable[T]]
) -> T:
    """Read in a session of its own, so that polls come between. Try thrice."""
    for _ in range(2):
        with suppress(InverterError):
            async with inverter.session(Access.READ_ONLY) as session:
                return await read(session)
    async with inverter.session(Access.READ_ONLY) as session:
        return await read(session)


def _is_stored_setting(point: Point) -> bool:
    register = point.register
    # A shown point that nobody can set is a state, which may change by itself.
    is_set = point.control is not None or point.show is Show.NEVER
    return (
        register is not None
        and register.table is Table.HOLDING
        and point.tier is Tier.SETTING
        and point.kind is not Kind.CLOCK
        and is_set
    )


def _listed(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + ", …" * (len(names) > _MOST_NAMED)
