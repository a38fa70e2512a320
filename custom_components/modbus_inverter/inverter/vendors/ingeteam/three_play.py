"""The 3Play 100TL and 160TL. No list of their states or alarms is known."""

from collections.abc import Iterator

from ...model.codecs import s16, u16, u32
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, input_at, live
from ...model.values import Status

_PERCENT_OR_NONE = u16(missing=[0xFFFF])


def three_play_points() -> Iterator[Point]:
    """Declare the measurements."""
    yield live("pv_power", Kind.POWER, input_at(34, s16(10)))
    yield live("ac_power", Kind.POWER, input_at(29, s16(10)))
    feeding = Derived(
        ["ac_power"], lambda watts: Status.RUNNING if watts > 0 else Status.STANDBY
    )
    yield Point("status", Kind.ENUM, feeding, Show.MAIN, options=tuple(Status))
    # Read with the live values, so that a zero here exposes a reply of all zeros.
    lifetime = input_at(6, u32(0.01))
    yield Point(
        "pv_energy", Kind.ENERGY, lifetime, Show.MAIN, tier=Tier.LIVE, never_zero=True
    )
    for key, kind, address, codec, show in (
        ("pv_energy_today", Kind.ENERGY_TODAY, 12, u32(0.01), Show.MAIN),
        ("state_code", Kind.PLAIN, 20, u16(), Show.DETAIL),
        ("grid_voltage", Kind.VOLTAGE, 24, u16(0.1), Show.MAIN),
        ("grid_frequency", Kind.FREQUENCY, 27, u16(0.01), Show.MAIN),
        ("apparent_power", Kind.APPARENT_POWER, 28, s16(10), Show.EXTRA),
        ("reactive_power", Kind.REACTIVE_POWER, 30, s16(10), Show.MAIN),
        ("power_factor", Kind.POWER_FACTOR, 31, s16(0.001), Show.MAIN),
        ("pv1_current", Kind.CURRENT, 32, s16(0.01), Show.MAIN),
        ("pv1_voltage", Kind.VOLTAGE, 33, u16(), Show.MAIN),
        ("applied_power_limit", Kind.PERCENT, 52, _PERCENT_OR_NONE, Show.DETAIL),
        ("power_reduction_code", Kind.PLAIN, 53, u16(), Show.DETAIL),
        ("reactive_control_code", Kind.PLAIN, 54, u16(), Show.EXTRA),
    ):
        yield Point(key, kind, input_at(address, codec), show)
    for index in range(3):
        current = input_at(21 + index, u16(0.01))
        voltage = input_at(24 + index, u16(0.1))
        yield Point(f"ac_current_l{index + 1}", Kind.CURRENT, current)
        yield Point(f"grid_voltage_l{index + 1}", Kind.VOLTAGE, voltage)
    ohms = input_at(35, u16())
    yield Point("insulation_resistance", Kind.MEASUREMENT, ohms, Show.DETAIL, unit="kΩ")
