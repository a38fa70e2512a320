"""The battery and its cells. Up to 0x0125 they are the same on both maps."""

from collections.abc import Iterator

from ...identity import Setup
from ...model.codecs import Custom, Named, OnOff, Words, bms_limit, s16, u16, u32
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, holding_at, live, setting
from . import scales
from .maps import Feature, Model, raw
from .scales import Scale

_CELL_VOLTS = (0.001, 6)
_PERMISSIONS = {0: "blocked", 1: "allowed"}
_RELAYS = {0: "open", 1: "discharge_only", 2: "charge_only", 3: "closed"}
_TYPES = {
    2: "m4860",
    3: "m48100",
    13: "48112_p",
    16: "smile5_bat",
    24: "m4856_p",
    27: "bat_10_3p",
    30: "bat_10_1p",
    33: "bat_5_8p",
    34: "bat5_jp",
    35: "bat_13_7p",
    77: "bat_8_2pha",
}


def battery_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the battery."""
    yield from _flow(model)
    yield from _cells(setup)
    yield from _bms()
    yield from _nameplate()
    if model.has(Feature.BATTERY_HEALTH):
        health = holding_at(0x011B, u16(0.1))
        yield Point("battery_soh", Kind.PERCENT, health, Show.DETAIL, valid=(1, 100))
    if model.has(Feature.BATTERY_EXTRAS):
        yield from _extras()


def _flow(model: Model) -> Iterator[Point]:
    volts = holding_at(0x0100, u16(0.1))
    yield Point(
        "battery_voltage",
        Kind.VOLTAGE,
        volts,
        Show.MAIN,
        tier=Tier.LIVE,
        never_zero=True,
    )
    yield live("battery_current", Kind.CURRENT, holding_at(0x0101, s16(0.1)))
    level = holding_at(0x0100, Custom(3, _soc))
    yield Point("battery_soc", Kind.SOC, level, Show.MAIN, tier=Tier.LIVE, decimals=1)
    if model.legacy:
        # V1.6 has no power register, and its zero could not be told from a real one.
        power = Derived(
            ["battery_voltage", "battery_current"], lambda v, a: round(v * a)
        )
        yield Point("battery_power", Kind.POWER, power, Show.MAIN)
    else:
        yield live("battery_power", Kind.POWER, holding_at(0x0126, s16()))
    for key, address, show in (
        ("battery_charge_energy", 0x0120, Show.MAIN),
        ("battery_discharge_energy", 0x0122, Show.MAIN),
        ("battery_grid_charge_energy", 0x0124, Show.EXTRA),
    ):
        yield Point(key, Kind.ENERGY, holding_at(address, u32(0.1)), show)


def _soc(words: Words) -> float | None:
    """Decode the SOC. With no voltage either, a zero means that the BMS is silent."""
    voltage, _current, soc = words
    return soc / 10 if voltage or soc else None


def _cells(setup: Setup) -> Iterator[Point]:
    scale = Scale(setup, "cell_voltage", 0.001)
    yield scale.point(scales.cell_voltage_step, ["max_cell_voltage_raw"])
    for index, end in enumerate(("min", "max")):
        voltage = f"{end}_cell_voltage"
        heat = f"{end}_cell_temperature"
        yield raw(voltage, 0x0107 + 3 * index, u16())
        volts = scale.scaled(voltage)
        yield Point(
            voltage, Kind.VOLTAGE, volts, Show.DETAIL, valid=_CELL_VOLTS, decimals=3
        )
        register = holding_at(0x010D + 3 * index, s16(0.1))
        yield Point(heat, Kind.TEMPERATURE, register, Show.DETAIL)
        for key, first in ((voltage, 0x0105), (heat, 0x010B)):
            for offset, part in enumerate(("pack", "cell")):
                number = holding_at(first + 3 * index + offset, u16())
                yield Point(f"{key}_{part}", Kind.PLAIN, number)


def _bms() -> Iterator[Point]:
    # What the BMS permits, not what the battery does: a discharging B3 shows both.
    charge = holding_at(0x0103, Named(_PERMISSIONS | {2: "requested"}), 0xFF00)
    yield Point("bms_charge_permission", Kind.ENUM, charge)
    discharge = holding_at(0x0103, Named(_PERMISSIONS), 0x00FF)
    yield Point("bms_discharge_permission", Kind.ENUM, discharge)
    yield Point("battery_relays", Kind.ENUM, holding_at(0x0104, Named(_RELAYS)))
    for index, way in enumerate(("charge", "discharge")):
        limit = holding_at(0x0111 + index, bms_limit(0.1))
        yield Point(f"bms_{way}_current_limit", Kind.CURRENT, limit, Show.DETAIL)
        cut_off = holding_at(0x0113 + index, u16(0.1))
        yield Point(f"bms_{way}_voltage_limit", Kind.VOLTAGE, cut_off)


def _version(words: Words) -> str | None:
    return f"{words[0] / 100:.2f}" if words[0] else None


def _nameplate() -> Iterator[Point]:
    for index, board in enumerate(("bmu", "lmu", "iso")):
        version = holding_at(0x0115 + index, Custom(1, _version))
        yield setting(f"{board}_firmware", Kind.PLAIN, version, None)
    yield setting("battery_modules", Kind.PLAIN, holding_at(0x0118, u16()), None)
    capacity = holding_at(0x0119, u16(0.1, missing=[0]))
    yield setting("battery_capacity", Kind.CAPACITY, capacity, None, Show.DETAIL)
    yield setting(
        "battery_module_type", Kind.ENUM, holding_at(0x011A, Named(_TYPES)), None
    )


def _extras() -> Iterator[Point]:
    for key, kind, address, codec in (
        # A B3 leaves these five at zero, and the ALD series the first.
        ("battery_time_remaining", Kind.MINUTES, 0x0127, u16(missing=[0])),
        ("usable_charge_soc", Kind.PERCENT, 0x0128, u16(0.1, missing=[0])),
        ("usable_discharge_soc", Kind.PERCENT, 0x0129, u16(0.1, missing=[0])),
        ("remaining_charge_soc", Kind.PERCENT, 0x012A, u16(0.1, missing=[0])),
        ("remaining_discharge_soc", Kind.PERCENT, 0x012B, u16(0.1, missing=[0])),
        ("bms_charge_power_limit", Kind.POWER, 0x012C, u16()),
        ("bms_discharge_power_limit", Kind.POWER, 0x012D, u16()),
        ("battery_switch_closed", Kind.FLAG, 0x012E, OnOff()),
        ("battery_calibrating", Kind.FLAG, 0x012F, OnOff()),
        ("battery_cutoff_code", Kind.PLAIN, 0x0130, u16()),
    ):
        yield Point(key, kind, holding_at(address, codec))
