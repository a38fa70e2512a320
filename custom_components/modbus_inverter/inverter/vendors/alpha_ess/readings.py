"""The inverter's own measurements. Up to 0x0428 they are the same on both maps."""

from collections.abc import Iterator

from ...identity import Setup
from ...model.codecs import Number, Text, s16, s32, u16, u32
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, holding_at, live, setting
from . import scales
from .maps import Feature, Model, raw
from .scales import Scale

_USUAL_STRINGS = 2


def inverter_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the inverter's measurements."""
    yield from _port(setup, model, "ac", 0x0400, s16(0.1), Show.MAIN)
    yield from _port(setup, model, "backup", 0x040E, u16(0.1), Show.EXTRA)
    frequency = holding_at(0x041C, u16(0.01))
    yield Point("grid_frequency", Kind.FREQUENCY, frequency, Show.MAIN)
    if model.legacy:
        # Its meter gives no voltage.
        first_phase = Derived(["ac_voltage_l1"], float)
        yield Point("grid_voltage", Kind.VOLTAGE, first_phase, Show.MAIN)
    yield from _strings(model)
    # Documented as unsigned, which a frost would turn into 6500 °C.
    yield raw("inverter_temperature", model.map.temperature, s16(), never_zero=True)
    scale = Scale(setup, "temperature", 0.1, scales.TEMPERATURE_OPTION)
    cells = ["min_cell_temperature"] if model.has_battery else []
    yield scale.point(scales.temperature_step, ["inverter_temperature_raw"], cells)
    heat = scale.scaled("inverter_temperature")
    yield Point("inverter_temperature", Kind.TEMPERATURE, heat, Show.MAIN)
    yield from _newer(model)


def _port(
    setup: Setup, model: Model, port: str, first: int, amperes: Number, show: Show
) -> Iterator[Point]:
    """Declare the grid or the backup side: three voltages, currents and powers."""
    scale = Scale(setup, f"{port}_power", 1, scales.POWER_OPTION)
    # Voltage and current decide the scale, so they come from the same request.
    tier = Tier.LIVE if show is Show.MAIN else Tier.SLOW
    three_phases = model.has(Feature.THREE_PHASES)
    inputs = [f"{port}_power_raw"]
    for index in range(3 if three_phases else 1):
        voltage, current, power = (
            f"{port}_{name}_l{index + 1}" for name in ("voltage", "current", "power")
        )
        inputs += [voltage, current]
        yield Point(
            voltage,
            Kind.VOLTAGE,
            holding_at(first + index, u16(0.1)),
            tier=tier,
            never_zero=port == "ac",
        )
        register = holding_at(first + 3 + index, amperes)
        yield Point(current, Kind.CURRENT, register, tier=tier)
        if three_phases:
            yield raw(power, first + 6 + 2 * index, s32())
            yield Point(power, Kind.POWER, scale.scaled(power))
    # The backup power is documented as unsigned. Two projects read it as signed.
    yield raw(f"{port}_power", first + 12, s32(), tier)
    yield scale.point(scales.ac_power_step, inputs, inputs_lag=True)
    yield Point(f"{port}_power", Kind.POWER, scale.scaled(f"{port}_power"), show)


def _strings(model: Model) -> Iterator[Point]:
    for index in range(model.map.strings):
        address = 0x041D + 4 * index
        name = f"pv{index + 1}"
        power = holding_at(address + 2, u32())
        if not model.has(Feature.STRINGS):
            yield live(f"{name}_power", Kind.POWER, power, Show.NEVER)
            continue
        show = Show.MAIN if index < _USUAL_STRINGS else Show.EXTRA
        yield live(f"{name}_power", Kind.POWER, power, show)
        volts, amperes = (holding_at(address + offset, u16(0.1)) for offset in (0, 1))
        yield Point(f"{name}_voltage", Kind.VOLTAGE, volts, show)
        yield Point(f"{name}_current", Kind.CURRENT, amperes)


def _newer(model: Model) -> Iterator[Point]:
    if model.has(Feature.INVERTER_EXTRAS):
        for key, kind, address, codec in (
            ("battery_terminal_voltage", Kind.VOLTAGE, 0x0441, u16()),
            # Listed as unsigned. Signed reads the same, and also takes a charge.
            ("inverter_battery_current", Kind.CURRENT, 0x0442, s16(0.1)),
            ("inverter_battery_power", Kind.POWER, 0x0443, s16()),
            ("reactive_power", Kind.REACTIVE_POWER, 0x0444, s32()),
            ("apparent_power", Kind.APPARENT_POWER, 0x0446, s32()),
            ("ac_frequency", Kind.FREQUENCY, 0x0448, u16(0.01)),
            ("backup_frequency", Kind.FREQUENCY, 0x0449, u16(0.01)),
            ("power_factor", Kind.POWER_FACTOR, 0x044A, s16(0.01)),
        ):
            yield Point(key, kind, holding_at(address, codec))
    for key, address, feature in (
        ("master_firmware", 0x0640, Feature.INVERTER_FIRMWARE),
        ("slave_firmware", 0x0645, Feature.INVERTER_FIRMWARE),
        ("arm_firmware", 0x0654, Feature.ARM_FIRMWARE),
    ):
        if model.has(feature):
            yield setting(key, Kind.PLAIN, holding_at(address, Text(5)), None)
