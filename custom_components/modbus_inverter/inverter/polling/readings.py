"""The current value of every point, worked out from the registers as they arrive."""

from collections.abc import Iterable, Mapping
from graphlib import TopologicalSorter
import time

from ..identity import Setup
from ..memory import Memory, Sample
from ..model.codecs import Words
from ..model.kinds import Kind, possible_range
from ..model.points import Derived, Integrated, Point, SinceMidnight
from ..model.values import Status, Value
from .daily_energy import DailyEnergy, start_of_day
from .guards import CounterGuard, DailyGuard, Guard, SocGuard
from .totals import Totals

_JOULES_PER_KWH = 3_600_000
_INVERTED_BY = {
    "grid_power": "invert_grid_power",
    "battery_power": "invert_battery_power",
    "battery_current": "invert_battery_power",
}
_ABSENT = object()


class Readings:
    """Values by key. A missing key is unavailable; None is unknown."""

    def __init__(
        self,
        points: Mapping[str, Point],
        setup: Setup,
        memory: Memory,
        peak_power: float,
        longest_pause: float,
    ) -> None:
        """Prepare. Power is never integrated over more than `longest_pause` seconds."""
        self.values: dict[str, Value] = {}
        self.counter_jumped = False
        """A lifetime counter has become suspect since this was last cleared."""
        self._points = points
        self._setup = setup
        self._memory = memory
        self._longest_pause = longest_pause
        self._changed: set[str] = set()
        self._touched: set[str] = set()
        self._last_power: dict[str, Sample] = {}
        self._wanted: set[str] = set()
        self._computed: list[Point] = []
        self._refreshed: set[str] = set()
        self._pinned: dict[str, Value] = {}
        self._inverted = {
            key for key, option in _INVERTED_BY.items() if setup.options.get(option)
        }
        self._ranges = {
            key: limits
            for key, point in points.items()
            if (limits := point.valid or possible_range(point.kind, peak_power))
            and (point.valid or not point.control)
        }
        # Before the guards, since it drops the samples of sources that have gone.
        self._totals = Totals(points, memory, setup.now().timestamp())
        self._daily = {
            key: DailyEnergy(key, memory, peak_power)
            for key, point in points.items()
            if isinstance(point.source, SinceMidnight)
        }
        self._guards = {
            key: guard
            for key, point in points.items()
            if (guard := self._guard_for(point, peak_power))
        }

    def select(self, keys: Iterable[str]) -> list[Point]:
        """Keep these points up to date. Return them with all their inputs."""
        graph: dict[str, tuple[str, ...]] = {}
        pending = list(keys)
        while pending:
            if (key := pending.pop()) not in graph:
                graph[key] = self._points[key].inputs
                pending += graph[key]
        ordered = [self._points[key] for key in TopologicalSorter(graph).static_order()]
        self._computed = [point for point in ordered if point.inputs]
        self._touched.update(graph.keys() - self._wanted)
        self._wanted = set(graph)
        self.set_unavailable([key for key in self.values if key not in graph])
        return ordered

    def decode(
        self, points: Iterable[Point], start: int, words: Words, *, same: bool = False
    ) -> None:
        """Decode a block. `same` says that it has not changed since the last read."""
        for point in points:
            key = point.key
            register = point.register
            if register is None:
                continue
            self._refreshed.add(key)
            if same and key in self.values and key not in self._guards:
                continue
            offset = register.address - start
            own_words = words[offset : offset + len(register.span)]
            self._publish(point, register.decode(own_words))

    def pin(self, key: str, value: Value) -> None:
        """Give a derived point this value, for as long as it is available."""
        self._pinned[key] = value
        self._touched.add(key)

    def unpin(self, key: str) -> None:
        """Derive a point again."""
        self._pinned.pop(key, None)
        self._touched.add(key)

    def set_unknown(self, keys: Iterable[str]) -> None:
        """Make points unknown."""
        for key in keys:
            self._store(key, None)

    def set_unavailable(self, keys: Iterable[str]) -> None:
        """Make points unavailable."""
        for key in keys:
            if self.values.pop(key, _ABSENT) is not _ABSENT:
                self._changed.add(key)
                self._touched.add(key)

    def clear(self, *, asleep: bool) -> None:
        """Drop every value. An inverter that is only asleep keeps its totals."""
        self._last_power.clear()
        kept = self._overnight_values() if asleep else {}
        self.set_unavailable([key for key in self.values if key not in kept])
        for key, value in kept.items():
            self._store(key, value)
        self._touched.clear()
        self._refreshed.clear()

    def recompute(self, *, live: bool = False) -> set[str]:
        """Compute what depends on new readings, and return the keys that changed.

        `live` says that the live values were just read, which advances integration.
        """
        for point in self._computed:
            source = point.source
            if isinstance(source, Integrated):
                if live:
                    self._integrate(point, source)
            elif isinstance(source, SinceMidnight):
                if live or source.total in self._touched:
                    self._count_today(point, source)
            elif isinstance(source, Derived) and (
                point.key in self._touched
                or not self._touched.isdisjoint(point.inputs)
                # A guard must also see the readings that bring no change.
                or (
                    (source.every_reading or point.key in self._guards)
                    and not self._refreshed.isdisjoint(point.inputs)
                )
            ):
                self._derive(point, source)
        self._touched.clear()
        self._refreshed.clear()
        changed = self._changed
        self._changed = set()
        return changed

    def number(self, key: str) -> float | None:
        """Return a value if it is a known number."""
        value = self.values.get(key)
        return value if isinstance(value, int | float) else None

    def _guard_for(self, point: Point, peak_power: float) -> Guard | None:
        if point.control or isinstance(point.source, Integrated | SinceMidnight):
            return None
        last = self._memory.samples.get(point.key)
        # Two steps: a sum of counters may tick in both parts at once.
        step = 2 * 10.0 ** -(point.precision or 0)
        match point.kind:
            case Kind.SOC:
                return SocGuard(last)
            case Kind.ENERGY:
                return CounterGuard(last, peak_power, step)
            case Kind.ENERGY_TODAY:
                return DailyGuard(
                    last, peak_power, step, lambda: self.number("clock_drift") or 0
                )
        return None

    def _derive(self, point: Point, source: Derived) -> None:
        if any(key not in self.values for key in source.inputs):
            self.set_unavailable([point.key])
            return
        if point.key in self._pinned:
            self._store(point.key, self._pinned[point.key])
            return
        required = [self.values[key] for key in source.inputs]
        if None in required:
            self._store(point.key, None)
            return
        optional = map(self.values.get, source.optional)
        self._publish(point, source.compute(*required, *optional))

    def _integrate(self, point: Point, source: Integrated) -> None:
        key = point.key
        previous = self._last_power.pop(key, None)
        total = self._memory.totals.get(key, 0.0)
        if (power := self.number(source.power)) is not None:
            current = Sample(max(source.sign * power, 0), time.monotonic())
            self._last_power[key] = current
            if previous and current.at - previous.at <= self._longest_pause:
                watts = (previous.value + current.value) / 2
                total += watts * (current.at - previous.at) / _JOULES_PER_KWH
                self._memory.totals[key] = total
        self._store(key, round(total, 3))

    def _count_today(self, point: Point, source: SinceMidnight) -> None:
        if source.total not in self.values:
            self.set_unavailable([point.key])
        elif (total := self.number(source.total)) is None:
            self._store(point.key, None)
        else:
            today = self._daily[point.key].update(total, self._setup.now())
            self._store(point.key, today)

    def _publish(self, point: Point, value: Value) -> None:
        key = point.key
        if isinstance(value, int | float) and not isinstance(value, bool):
            if key in self._inverted:
                value = -value or 0
            limits = self._ranges.get(key)
            if limits and not limits[0] <= value <= limits[1]:
                value = None
            elif guard := self._guards.get(key):
                value = self._filter(point, guard, value)
        self._store(key, value)

    def _filter(self, point: Point, guard: Guard, value: float) -> float | None:
        key = point.key
        previous = guard.last
        is_total = point.kind is Kind.ENERGY
        if (accepted := guard.filter(value, self._setup.now())) is None:
            self.counter_jumped |= is_total and self.values.get(key) is not None
            return None
        self._memory.samples[key] = accepted
        if not is_total:
            return value
        jumped = previous is not None and not guard.can_follow(previous, accepted)
        return self._totals.accept(key, previous, accepted, jumped=jumped)

    def _store(self, key: str, value: Value) -> None:
        if self.values.get(key, _ABSENT) != value:
            self.values[key] = value
            self._changed.add(key)
            self._touched.add(key)

    def _overnight_values(self) -> dict[str, Value]:
        now = self._setup.now()
        kept: dict[str, Value] = {"status": Status.ASLEEP, "problem": False}
        for key, guard in self._guards.items():
            kind = self._points[key].kind
            last = guard.last
            if last and kind is Kind.ENERGY:
                kept[key] = self._totals.with_offset(key, last.value)
            elif last and kind is Kind.ENERGY_TODAY and last.at >= start_of_day(now):
                kept[key] = last.value
        for key, daily in self._daily.items():
            if (today := daily.current(now)) is not None:
                kept[key] = today
        return kept
