"""Scales that differ from unit to unit, and from register to register in one unit.

Most start at their usual step. Several readings in a row that fit one step alone
confirm that step, and it is stored. A longer run of them replaces a stored step.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
import time

from ...identity import Setup
from ...model.codecs import decimals_of
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show
from .maps import Feature, Model

TEMPERATURE_OPTION = "temperature_scale"
POWER_OPTION = "inverter_power_scale"
METER_CURRENT_OPTION = "meter_current_scale"
SOC_OPTION = "soc_setting_scale"
_STEPS = {"whole": 1, "tenths": 0.1, "hundredths": 0.01, "thousandths": 0.001}

_READINGS_NEEDED = 3
_SECONDS_TO_CONFIRM = 20
_SECONDS_TO_REPLACE = 90
# A block may be read twice in one poll, which counts as one reading.
_SECONDS_BETWEEN_READINGS = 3
# Below this, in W or VA, reactive power and rounding hide a factor of ten.
_SMALLEST_POWER = 500
_SMALLEST_ENERGY = 2


def scale_choices(model: Model) -> dict[str, Sequence[str]]:
    """Return an option for each scale that the readings can leave open."""
    choices: dict[str, Sequence[str]] = {
        TEMPERATURE_OPTION: ("auto", "tenths", "hundredths"),
        POWER_OPTION: ("auto", "whole", "tenths"),
    }
    if not model.legacy:
        choices[METER_CURRENT_OPTION] = ("auto", *_STEPS)
    if model.has(Feature.SCHEDULE):
        choices[SOC_OPTION] = ("auto", "whole", "tenths")
    return choices


@dataclass
class _Run:
    """Readings in a row that fit the same step."""

    step: float | None
    first_at: float
    last_at: float
    readings: int = 1


class Scale:
    """The step of some registers."""

    def __init__(
        self, setup: Setup, name: str, usual: float | None, option: str = ""
    ) -> None:
        """Take the step to assume without evidence, if any, and the option for it."""
        self.key = f"{name}_step"
        """Names the step in the stored memory, and the point that holds it."""
        self.usual = usual
        self.chosen: float | None = _STEPS.get(setup.options.get(option, ""))
        self._learned = setup.learned
        self._run: _Run | None = None
        self._is_first_run = True

    @property
    def stored(self) -> float | None:
        """The step that readings have confirmed."""
        return self._learned.get(self.key)

    def store(self, step: float) -> None:
        """Keep a step over restarts."""
        self._learned[self.key] = step

    def observe(self, fitting: float | None) -> float | None:
        """Count a reading that fits only the step `fitting`, or None if it is unclear.

        Return its step, or None while it disagrees with the earlier readings.
        """
        if self.chosen:
            return self.chosen
        run = self._extend_run(fitting)
        needed = _SECONDS_TO_REPLACE if self.stored else _SECONDS_TO_CONFIRM
        lasted = run.last_at - run.first_at
        if fitting and run.readings >= _READINGS_NEEDED and lasted >= needed:
            self.store(fitting)
        if self._is_first_run and not self.stored:
            return fitting or self.usual
        step = self.stored or self.usual
        return step if fitting in (None, step) else None

    def point(
        self,
        fitting_step: Callable[..., float | None],
        inputs: Sequence[str],
        optional: Sequence[str] = (),
        *,
        inputs_lag: bool = False,
    ) -> Point:
        """Declare the step as a point. While it is unknown, so are its values.

        With `inputs_lag`, true readings can disagree, so a stored step stays in use.
        """

        def step(*values: float | None) -> float | None:
            observed = self.observe(fitting_step(*values))
            return observed or (self.stored if inputs_lag else None)

        source = Derived(inputs, step, optional, every_reading=True)
        return Point(self.key, Kind.PLAIN, source, Show.NEVER)

    def scaled(self, key: str) -> Derived:
        """Return the source of the point `key`, from the register `<key>_raw`."""
        return Derived([f"{key}_raw", self.key], apply_step)

    def _extend_run(self, fitting: float | None) -> _Run:
        now = time.monotonic()
        run = self._run
        if run is None or run.step != fitting:
            self._is_first_run = run is None
            run = self._run = _Run(fitting, now, now)
        elif now - run.last_at >= _SECONDS_BETWEEN_READINGS:
            run.last_at = now
            run.readings += 1
        return run


def apply_step(count: float, step: float) -> float:
    """Return a register's value."""
    return round(count * step, decimals_of(step)) or 0


def _matching_step(
    count: float, expected: float, steps: Iterable[float], margin: float
) -> float | None:
    """Return the step, if any, that brings `count` near another measurement."""
    near = (s for s in steps if 1 / margin <= abs(count * s / expected) <= margin)
    return next(near, None)


def meter_voltage_step(*counts: float) -> float | None:
    """Documented in 1 V. The B3 and the first SMILE5 count in 0.1 V."""
    highest = max(counts)
    if 100 <= highest <= 290:
        return 1
    return 0.1 if 800 <= highest <= 5000 else None


def meter_current_step(*phases: float) -> float | None:
    """Documented in 0.1 A, and off by factors of ten on some models.

    It takes the power, the current register and the voltage of each phase in turn.
    """
    watts, count, volts = max(
        zip(map(abs, phases[::3]), phases[1::3], phases[2::3], strict=True)
    )
    if not volts or watts < _SMALLEST_POWER:
        return None
    return _matching_step(count, watts / volts, _STEPS.values(), 1.5)


def cell_voltage_step(highest: float) -> float | None:
    """Documented in 1 mV; 10 mV on the B3. One dead cell must not look like that."""
    return _matching_step(highest, 3, (0.001, 0.01), 1.5)


def temperature_step(count: float, coldest_cell: float | None = None) -> float | None:
    """Documented in 0.1 °C; 0.01 °C on the B3, which shows only above 12 °C."""
    if 1200 < count <= 10_000:
        return 0.01
    if coldest_cell is None:
        return None
    # An inverter gives off heat, so it is not much colder than the battery beside it.
    too_cold_in_hundredths = count / 100 < coldest_cell - 10
    return (
        0.1 if too_cold_in_hundredths and -5 < count / 10 - coldest_cell < 50 else None
    )


def ac_power_step(count: float, *volts_and_amperes: float) -> float | None:
    """Documented in 1 W, as a captured B3 has it. Others report 0.1 W for the B3."""
    volts = volts_and_amperes[::2]
    amperes = volts_and_amperes[1::2]
    apparent = sum(abs(v * a) for v, a in zip(volts, amperes, strict=True))
    if apparent < _SMALLEST_POWER:
        return None
    return _matching_step(count, apparent, (1, 0.1), 1.25)


def energy_step(count: float, *other_counters: float) -> float | None:
    """Documented in 0.1 kWh; 0.01 kWh on the B3 and on EMS 3."""
    if (counted := sum(other_counters)) < _SMALLEST_ENERGY:
        return None
    return _matching_step(count, counted, (0.1, 0.01), 2)
