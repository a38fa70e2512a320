"""Scales that differ from unit to unit, and from register to register in one unit.

Each starts at its usual step. A reading settles it only if it makes sense with another
step and none with the usual one, so that a garbled word settles nothing.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from ...identity import Setup
from ...model.codecs import decimals_of
from .maps import Feature, Model

TEMPERATURE_OPTION = "temperature_scale"
POWER_OPTION = "inverter_power_scale"
METER_CURRENT_OPTION = "meter_current_scale"
SOC_OPTION = "soc_setting_scale"
_STEPS = {"whole": 1, "tenths": 0.1, "hundredths": 0.01, "thousandths": 0.001}

# Below this, in W or VA, reactive power and rounding hide a factor of ten.
_TELLING_POWER = 500
_TELLING_ENERGY = 2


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


@dataclass(frozen=True)
class Scale:
    """The step of some registers. Once settled, it stays."""

    setup: Setup
    name: str
    usual: float
    option: str = ""

    @property
    def step(self) -> float:
        """The user's choice, or else what was learned, or else the usual step."""
        chosen = _STEPS.get(self.setup.options.get(self.option, ""))
        return chosen or self.setup.learned.get(f"{self.name}_step", self.usual)

    def of(self, count: float) -> float:
        """Return a register's value."""
        return round(count * self.step, decimals_of(self.step)) or 0

    def settle(self, step: float) -> None:
        """Remember the step, unless there is one already."""
        self.setup.learned.setdefault(f"{self.name}_step", step)

    def settle_near(
        self, count: float, expected: float, steps: Sequence[float], margin: float
    ) -> None:
        """Settle on the step, if any, that brings `count` near another measurement."""
        for step in steps:
            if 1 / margin <= abs(count * step / expected) <= margin:
                self.settle(step)


def meter_voltage(scale: Scale, count: float) -> float | None:
    """Documented in 1 V. The B3 and the first SMILE5 count in 0.1 V."""
    if 800 <= count <= 5000:
        scale.settle(0.1)
    volts = scale.of(count)
    return volts if volts <= 600 else None


def meter_current(
    scale: Scale, count: float, watts: float, volts: float
) -> float | None:
    """Documented in 0.1 A, and off by factors of ten on some models."""
    if volts and abs(watts) >= _TELLING_POWER:
        if not count:
            # A clamp that measures this power, and gives no current.
            return None
        scale.settle_near(count, watts / volts, tuple(_STEPS.values()), 1.5)
    return scale.of(count)


def cell_voltage(scale: Scale, count: float, highest: float) -> float | None:
    """Documented in 1 mV; 10 mV on the B3. One dead cell must not look like that."""
    if 200 <= highest <= 450:
        scale.settle(0.01)
    volts = scale.of(count)
    return volts if 0 < volts < 6 else None


def temperature(scale: Scale, count: float) -> float:
    """Documented in 0.1 °C; 0.01 °C on the B3, which shows only above 12 °C."""
    if 1200 < count <= 10_000:
        scale.settle(0.01)
    return scale.of(count)


def ac_power(scale: Scale, count: float, *volts_and_amperes: float) -> float:
    """Documented in 1 W, as a captured B3 has it. Others report 0.1 W for the B3."""
    volts, amperes = volts_and_amperes[::2], volts_and_amperes[1::2]
    apparent = sum(abs(v * a) for v, a in zip(volts, amperes, strict=True))
    if apparent >= _TELLING_POWER:
        scale.settle_near(count, apparent, (1, 0.1), 1.25)
    return scale.of(count)


def energy(scale: Scale, count: float, counted: float) -> float:
    """Documented in 0.1 kWh; 0.01 kWh on the B3 and on EMS 3."""
    if counted >= _TELLING_ENERGY:
        scale.settle_near(count, counted, (0.1, 0.01), 2)
    return scale.of(count)


def soc_setting(scale: Scale, count: float, other: float) -> float | None:
    """Documented in 0.1 %, but 1 % on a captured B3 and by five projects."""
    if 100 < max(count, other) <= 1000:
        scale.settle(0.1)
    percent = scale.of(count)
    return percent if percent <= 100 else None
