"""All PV together, and the house, for which there is no register."""

from collections.abc import Iterator, Sequence

from ...common_points import total
from ...identity import Setup
from ...model.codecs import u32
from ...model.kinds import Kind
from ...model.points import Derived, Integrated, Point, Show
from . import scales
from .maps import Feature, Model, raw
from .scales import Scale

# In W, how far below zero the flows can add up when the house draws next to nothing.
_METERING_ERROR = 100


def total_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the sums."""
    powers = [f"pv{index + 1}_power" for index in range(model.map.strings)]
    # Unguarded parts: a guard would doubt the zero of a unit with no strings.
    energies = ["string_energy_raw"]
    if model.has(Feature.PV_METER):
        powers.append("pv_meter_power")
        energies.append("pv_meter_energy_raw")
    yield Point("pv_power", Kind.POWER, Derived(powers, total), Show.MAIN)
    yield raw("string_energy", model.map.string_energy, u32(0.1))
    produced = Derived(energies, total)
    yield Point("pv_energy", Kind.ENERGY, produced, Show.MAIN, decimals=1)
    if model.has(Feature.STRINGS):
        strings = Derived(["string_energy_raw"], float)
        yield Point("string_energy", Kind.ENERGY, strings, decimals=1)
    flows = ["pv_power", "grid_power", *(["battery_power"] * model.has_battery)]
    yield Point("load_power", Kind.POWER, Derived(flows, _load), Show.MAIN)
    yield Point("load_energy", Kind.ENERGY, Integrated("load_power"), Show.MAIN)
    if not model.legacy:
        yield from _own_total(setup, "system_pv_energy", 0x08D2, energies)
        if model.has(Feature.PV_METER):
            yield from _own_total(
                setup, "external_pv_energy", 0x08D0, ["pv_meter_energy_raw"]
            )


def _load(*flows: float) -> float | None:
    watts = total(*flows)
    return max(watts, 0) if watts >= -_METERING_ERROR else None


def _own_total(
    setup: Setup, key: str, address: int, parts: Sequence[str]
) -> Iterator[Point]:
    """Declare a sum that the unit keeps itself, scaled to match the sum of `parts`."""
    yield raw(key, address, u32())
    # No step is assumed: a wrong one would stay in the statistics as an offset.
    scale = Scale(setup, key, None)
    yield scale.point(scales.energy_step, [f"{key}_raw", *parts])
    yield Point(key, Kind.ENERGY, scale.scaled(key), decimals=1)
