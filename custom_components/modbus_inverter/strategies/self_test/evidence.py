"""What one reading says about a command.

In self-use the battery takes up every kettle and cloud, and the meter stays at zero.
Under a command the meter takes them up instead. So a reading is compared with what
self-use would have done at that same moment, and not with an earlier reading.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from statistics import median
from typing import override

from ...battery.monitor import FAR_TOO_MUCH
from ...inverter.control.command import Mode

_TOLERANCE = 0.2
_STEADY = 0.15


@dataclass(frozen=True)
class Sample:
    """One poll. Powers are in W, and `at` is monotonic time."""

    at: float
    battery: float
    """Positive when discharging."""
    grid: float
    """Positive when importing."""
    pv: float
    output: float
    """The inverter's AC power."""
    load: float | None
    bms_direction: int
    """The sign that the BMS gives the battery's power, or zero if it gives none."""
    held_back: frozenset[int]
    """The directions in which a level or a limit keeps the battery from doing more."""
    excused: bool
    """The driver knows that the inverter cannot follow the command at this moment."""
    at_export_limit: bool

    @property
    def net_load(self) -> float:
        """What the house takes beyond the sun."""
        return self.grid + self.battery

    @property
    def own_export(self) -> float:
        """The export that this inverter could cut. The rest is another one's."""
        return min(-self.grid, self.output)

    def trades(self, margin: float) -> bool:
        """Tell whether the battery charges from the grid or feeds it."""
        smaller = min(abs(self.battery), abs(self.grid))
        return self.battery * self.grid < 0 and smaller > margin


class Finding(Enum):
    """What one sample shows."""

    OBEYS = auto()
    """The battery does as told, and self-use would have done something else."""
    UNCONFIRMED = auto()
    """The battery has changed to what it was told, and the meter does not show it."""
    DEFIES = auto()
    TOO_MUCH = auto()
    WRONG_WAY = auto()
    HELD_BACK = auto()
    SUN_ON_TOP = auto()
    """The sun alone charges faster than was asked, which many inverters allow."""
    UNCLEAR = auto()


@dataclass(frozen=True)
class Expectation:
    """A command, and what the battery did on its own just before it."""

    mode: Mode
    power: float | None
    before: Sequence[Sample]
    margin: float
    """In W, the difference below which two powers count as the same."""
    may_add_sun: bool = False
    """The make's command may set the AC side, so the sun can add to its power."""

    @cached_property
    def own_power(self) -> float:
        """The battery's power before the command."""
        return median(sample.battery for sample in self.before)

    @cached_property
    def was_forced(self) -> bool:
        """Whether something other than self-use was moving the battery before."""
        return all(sample.trades(self.margin) for sample in self.before)

    def finding(self, sample: Sample) -> Finding:
        """Judge one sample."""
        if self._is_forced_as_before(sample):
            return Finding.UNCLEAR
        if self.is_as_told(sample):
            return self._confirmation(sample)
        if self._is_far_too_much(sample):
            return Finding.TOO_MUCH
        if sample.excused:
            return Finding.HELD_BACK
        if sample.trades(self.margin) and self.mode.forbids(sample.battery):
            return Finding.WRONG_WAY
        if self.mode.direction:
            return self._deviation(sample)
        clear = abs(sample.battery) > 2 * self.margin
        return Finding.DEFIES if clear else Finding.UNCLEAR

    def is_as_told(self, sample: Sample) -> bool:
        """Tell whether the battery's power is what the command asks for or allows."""
        battery = sample.battery
        if not self.mode.direction:
            forbidden = abs(battery) > self.margin and self.mode.forbids(battery)
            return not forbidden and not sample.trades(2 * self.margin)
        achieved = self.mode.direction * battery
        if self.power is None:
            return achieved > self.margin and sample.trades(self.margin)
        return self._is_near(achieved, self.power)

    def is_own_program(self, sample: Sample) -> bool:
        """Tell whether the inverter might do this with no command.

        Self-use covers the net load up to a limit. That limit is unknown, but is at
        least what the battery was seen to do before.
        """
        powers = [0, *(earlier.battery for earlier in self.before)]
        least = max(min(powers), min(sample.net_load, max(powers)))
        low = min(least, sample.net_load) - self.margin
        high = max(least, sample.net_load) + self.margin
        return low <= sample.battery <= high or self._is_forced_as_before(sample)

    def is_steady(self, samples: Sequence[Sample]) -> bool:
        """Tell a set power from self-use that lags behind a passing cloud."""
        powers = [sample.battery for sample in samples]
        allowed = max(self.margin, _STEADY * abs(median(powers)))
        return max(powers) - min(powers) <= allowed

    def _is_near(self, watts: float, wanted: float) -> bool:
        return abs(watts - wanted) <= max(self.margin, _TOLERANCE * abs(wanted))

    def _is_forced_as_before(self, sample: Sample) -> bool:
        return self.was_forced and self._is_near(sample.battery, self.own_power)

    def _is_far_too_much(self, sample: Sample) -> bool:
        if self.mode.forbids(sample.battery) or not sample.trades(2 * self.margin):
            return False
        sun = max(s.pv for s in (*self.before, sample)) if self.may_add_sun else 0
        allowed = FAR_TOO_MUCH * (self.power or 0) + sun + self.margin
        return abs(sample.battery) > allowed

    def _confirmation(self, sample: Sample) -> Finding:
        rests = abs(sample.battery) <= self.margin
        if not (self.mode.direction or rests):
            return Finding.UNCLEAR
        if not self.is_own_program(sample):
            return Finding.OBEYS
        if abs(sample.battery - self.own_power) <= self.margin:
            return Finding.UNCLEAR
        # The meter stays still where another battery answers, or the sun is curtailed.
        same_sun = self._is_near(sample.pv, median(s.pv for s in self.before))
        curtailed = sample.at_export_limit and self.own_power < 0
        hidden = curtailed or (self.power is not None and same_sun)
        return Finding.UNCONFIRMED if hidden else Finding.UNCLEAR

    def _deviation(self, sample: Sample) -> Finding:
        direction = self.mode.direction
        achieved = direction * sample.battery
        wanted = self.power or self.margin
        balanced = abs(sample.grid) <= self.margin
        if achieved <= wanted:
            if direction in sample.held_back:
                return Finding.HELD_BACK
            defies = achieved < wanted / 2 or balanced
            return Finding.DEFIES if defies else Finding.UNCLEAR
        if direction < 0:
            return Finding.SUN_ON_TOP
        return Finding.DEFIES if balanced else Finding.UNCLEAR


@dataclass(frozen=True)
class ExportExpectation(Expectation):
    """A stop of export. A cloud can look like one, so it must be seen twice."""

    switches_panels_off: bool = False

    @override
    def finding(self, sample: Sample) -> Finding:
        if self.is_own_program(sample):
            return Finding.DEFIES
        # A kettle stops export too, but takes nothing from the panels.
        is_cut = sample.pv < median(s.pv for s in self.before) - self.margin
        if not (is_cut and self.is_as_told(sample)):
            return Finding.UNCLEAR
        if self.switches_panels_off:
            sun = sample.output - sample.battery
            fits = sun <= self.margin + _TOLERANCE * abs(sample.battery)
        else:
            # Under a cloud, the battery or the grid would have to make up for the sun.
            fits = max(sample.grid, sample.battery - self.own_power) <= self.margin
        return Finding.UNCONFIRMED if fits else Finding.UNCLEAR

    @override
    def is_as_told(self, sample: Sample) -> bool:
        return sample.own_export <= self.margin

    @override
    def is_own_program(self, sample: Sample) -> bool:
        return sample.own_export > 2 * self.margin
