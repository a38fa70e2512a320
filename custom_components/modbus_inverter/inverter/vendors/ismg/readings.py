"""Measurements and counters."""

from collections.abc import Iterator
from functools import partial
from itertools import batched
from typing import Any

from ...common_points import total
from ...identity import Setup
from ...model.codecs import Custom, Text, Words, s16, u16, u32
from ...model.kinds import Kind
from ...model.points import Derived, Point, Register, Show, holding_at, live, setting
from .identity import ENERGY_TODAY

_STRINGS = (1, 2, 3)
_COUNTS_TODAY = "counts_today"


def reading_points(setup: Setup) -> Iterator[Point]:
    """Declare what the inverter measures and counts."""
    yield from _powers()
    yield from _energies()
    yield from _conditions()
    if setup.identity.traits["energy_today"]:
        raw = holding_at(ENERGY_TODAY, u16(0.1))
        yield Point("daily_counter", Kind.PLAIN, raw, Show.NEVER)
        today = Derived(["daily_counter"], partial(_energy_today, setup.learned))
        yield Point("pv_energy_today", Kind.ENERGY_TODAY, today, Show.MAIN, decimals=1)


def _powers() -> Iterator[Point]:
    for n in _STRINGS:
        yield live(f"pv{n}_voltage", Kind.VOLTAGE, holding_at(0xB9 + n, u16(0.1)))
        yield live(f"pv{n}_power", Kind.POWER, holding_at(0xBC + n, u16()))
    strings = Derived([f"pv{n}_power" for n in _STRINGS], total)
    yield Point("pv_power", Kind.POWER, strings, Show.MAIN)
    yield live("grid_voltage", Kind.VOLTAGE, holding_at(0xC0, u16(0.1)))
    yield live("ac_power", Kind.POWER, holding_at(0xC1, u16()))
    yield live("ac_current", Kind.CURRENT, holding_at(0xC2, u16(0.1)))
    yield live("grid_frequency", Kind.FREQUENCY, holding_at(0xC3, u16(0.01)))


def _kilowatt_hours(words: Words) -> float | None:
    """Add up counters that each have a word of MWh and a word of 0.1 kWh."""
    pairs = list(batched(words, 2, strict=True))
    if any(low > 9999 for _, low in pairs):
        return None
    return sum(10_000 * high + low for high, low in pairs) / 10


def _counters(address: int, count: int = 1) -> Register:
    return holding_at(address, Custom(2 * count, _kilowatt_hours))


def _energies() -> Iterator[Point]:
    energy = partial(Point, kind=Kind.ENERGY, decimals=1)
    # The AC side is what reaches the house, and so what the Energy dashboard needs.
    yield energy("pv_energy", source=_counters(0xC4), show=Show.MAIN, never_zero=True)
    yield energy("pv_dc_energy", source=_counters(0xC6, len(_STRINGS)))
    for n in _STRINGS:
        yield energy(f"pv{n}_energy", source=_counters(0xC4 + 2 * n))


def _energy_today(learned: dict[str, Any], reading: float) -> float | None:
    """Believe a zero only once the register has counted: unused ones read zero too."""
    if reading:
        learned[_COUNTS_TODAY] = True
    return reading if learned.get(_COUNTS_TODAY) else None


def _hours(words: Words) -> float | None:
    hours, minutes = words
    return round(hours + minutes / 60, 2) if minutes < 60 else None


def _conditions() -> Iterator[Point]:
    today = holding_at(0xCC, u16(1 / 2048))
    ever = holding_at(0xD1, Custom(2, _hours))
    yield Point("output_time_today", Kind.HOURS, today, Show.DETAIL, decimals=1)
    yield Point("output_time", Kind.HOURS, ever, Show.DETAIL, decimals=0)
    yield Point("residual_current", Kind.LEAKAGE, holding_at(0xCD, u16()), Show.DETAIL)
    heatsink = holding_at(0xCE, s16(0.1))
    yield Point("inverter_temperature", Kind.TEMPERATURE, heatsink, Show.MAIN)
    for key, address, unit in (
        ("grid_impedance", 0xCF, "Ω"),
        ("insulation_resistance", 0xD0, "MΩ"),
    ):
        register = holding_at(address, u16(0.01))
        yield Point(key, Kind.MEASUREMENT, register, Show.DETAIL, unit=unit)
    for key, kind, register in (
        ("relay_count", Kind.PLAIN, holding_at(0xD4, u32())),
        ("last_trip_voltage", Kind.VOLTAGE, holding_at(0xD6, u16(0.1))),
        ("last_trip_frequency", Kind.FREQUENCY, holding_at(0xD7, u16(0.01))),
    ):
        yield Point(key, kind, register, Show.DETAIL)
    for key, address in (("display_brand", 0x67), ("display_type", 0x6F)):
        yield setting(key, Kind.PLAIN, holding_at(address, Text(8)), None)
