"""A string inverter's measurements and counters, and those of its meter."""

from collections.abc import Iterator
from functools import partial

from ....identity import Setup
from ....model.codecs import Custom, Words, s16, s32, u16, u32
from ....model.kinds import Kind
from ....model.points import Derived, Point, Show, SinceMidnight, Tier, input_at, live
from ..readings import phase_points, string_points
from .identity import METER, METER_TOTALS, MOST_STRINGS

_IS_DUSK = "is_dusk"
_LAST_DAILY_READING = "last_daily_reading"
# An owner's unit gave about 20 W before it switched off.
_MOST_POWER_AT_DUSK = 200
_PERIODS = {
    "this_month": 3010,
    "last_month": 3012,
    "this_year": 3016,
    "last_year": 3018,
}


def reading_points(setup: Setup) -> Iterator[Point]:
    """Declare the measurements."""
    traits = setup.identity.traits
    yield from _pv(setup)
    yield from _ac(traits["phases"])
    yield from _energies(setup)
    if traits["meter"]:
        yield from _meter()


def is_dusk(setup: Setup) -> bool:
    """Tell whether the panels gave next to nothing when they were last read."""
    return bool(setup.learned.get(_IS_DUSK))


def _pv(setup: Setup) -> Iterator[Point]:
    def remember_dusk(watts: float) -> float:
        setup.learned[_IS_DUSK] = watts <= _MOST_POWER_AT_DUSK
        return watts

    yield live("pv_power_raw", Kind.POWER, input_at(3006, u32()), Show.NEVER)
    power = Derived(["pv_power_raw"], remember_dusk)
    yield Point("pv_power", Kind.POWER, power, Show.MAIN)
    inputs = range(3021, 3021 + 2 * MOST_STRINGS, 2)
    yield from string_points(inputs, setup.identity.traits["strings"])


def _ac(phases: int) -> Iterator[Point]:
    yield live("ac_power", Kind.POWER, input_at(3004, s32()))
    # A unit with one phase uses the registers of the third.
    first_phase = 3033 if phases > 1 else 3035
    yield from phase_points(first_phase, phases)
    heat = input_at(3041, s16(0.1))
    yield Point("inverter_temperature", Kind.TEMPERATURE, heat, Show.MAIN)
    yield Point("grid_frequency", Kind.FREQUENCY, input_at(3042, u16(0.01)), Show.MAIN)
    yield Point("reactive_power", Kind.REACTIVE_POWER, input_at(3055, s32()))
    yield Point("apparent_power", Kind.APPARENT_POWER, input_at(3057, s32()))
    for key, kind, register in (
        ("applied_power_limit", Kind.PERCENT, input_at(3049, u16(0.01))),
        ("grid_standard_code", Kind.PLAIN, input_at(3053, u16())),
    ):
        yield Point(key, kind, register, tier=Tier.SETTING)


def _energies(setup: Setup) -> Iterator[Point]:
    lifetime = input_at(3008, u32())
    yield Point("pv_energy", Kind.ENERGY, lifetime, Show.MAIN, never_zero=True)
    yield Point("daily_counter", Kind.PLAIN, input_at(3014, u16(0.1)), Show.NEVER)
    today = Derived(["daily_counter"], partial(_energy_today, setup))
    yield Point("pv_energy_today", Kind.ENERGY_TODAY, today, Show.MAIN, decimals=1)
    yield Point("pv_energy_yesterday", Kind.ENERGY_PERIOD, input_at(3015, u16(0.1)))
    for period, address in _PERIODS.items():
        yield Point(f"pv_energy_{period}", Kind.ENERGY_PERIOD, input_at(address, u32()))


def _energy_today(setup: Setup, reading: float) -> float | None:
    """Withhold yesterday's energy: the counter resets on waking, not at midnight."""
    today = setup.now().date().isoformat()
    last = setup.learned.get(_LAST_DAILY_READING)
    if last and last["day"] != today and reading and reading == last["energy"]:
        return None
    setup.learned[_LAST_DAILY_READING] = {"day": today, "energy": reading}
    return reading


def _grid_power(words: Words) -> float | None:
    """Decode the meter's total. With no voltage either, the meter is not answering."""
    # No source gives the sign. The hybrids count export as positive.
    return s32(-1).decode(words[-2:]) if any(words) else None


def _meter() -> Iterator[Point]:
    block = input_at(METER.start, Custom(len(METER), _grid_power))
    yield live("grid_power", Kind.POWER, block)
    for index in range(3):
        address = METER.start + 2 * index
        for quantity, kind, register in (
            ("voltage", Kind.VOLTAGE, input_at(address, u16(0.1))),
            ("current", Kind.CURRENT, input_at(address + 1, u16(0.01))),
            ("power", Kind.POWER, input_at(address + 6, s32(-1))),
        ):
            yield Point(f"meter_{quantity}_l{index + 1}", kind, register)
    for way, address in zip(("import", "export"), METER_TOTALS[::2], strict=True):
        key = f"grid_{way}_energy"
        yield Point(key, Kind.ENERGY, input_at(address, u32(0.01)), Show.MAIN)
        # Nobody reads the meter at midnight, so the night cannot be split between days.
        yield Point(f"{key}_today", Kind.ENERGY_TODAY, SinceMidnight(key), Show.NEVER)
