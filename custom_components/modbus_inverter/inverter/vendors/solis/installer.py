"""Settings that need installer access.

43071 and 43072 are never written: later firmware made them an export hard limit.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

from ...control.session import Session
from ...errors import InvalidRequestError
from ...model.codecs import OnOff, s16, u16, u32
from ...model.controls import Access, Ceiling, Floor, Range, Toggle
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, holding_at, setting
from .identity import Model

_range = partial(Range, access=Access.INSTALLER)
_ceiling = partial(Ceiling, access=Access.INSTALLER)
_floor = partial(Floor, access=Access.INSTALLER)
# Firmware that lacks a setting reads zero there, which none of these can be.
_u16 = partial(u16, missing=[0])
_LOWEST_POWER_FACTOR = 0.8
# Each trip level, with its range on one phase and, between lines, on three.
_VOLTAGE_TRIPS = (
    ("overvoltage_trip_1", (236, 335), (410, 580)),
    ("overvoltage_trip_2", (248, 341), (430, 590)),
    ("undervoltage_trip_1", (173, 236), (300, 410)),
    ("undervoltage_trip_2", (132, 219), (230, 380)),
)
# Each with its range on a 50 Hz grid. On a 60 Hz grid it is 10 Hz higher.
_FREQUENCY_TRIPS = (
    ("overfrequency_trip_1", 50.2, 53.0),
    ("overfrequency_trip_2", 51.0, 53.0),
    ("underfrequency_trip_1", 47.0, 49.5),
    ("underfrequency_trip_2", 47.0, 49.0),
)
# Above these, the trips are set between lines, and for a 60 Hz grid.
_BETWEEN_LINES = ("overvoltage_trip_1", 370)
_SIXTY_HERTZ = ("overfrequency_trip_1", 55)
_LOWEST_MAINS = 100


def installer_points(model: Model) -> Iterator[Point]:
    """Declare the installer's settings."""
    yield from _reactive()
    yield from _calibration()
    yield from _backup()
    for key, address in (("start_delay", 43106), ("reconnect_delay", 43107)):
        yield setting(key, Kind.SECONDS, holding_at(address, _u16()), _floor(10, 600))
    # Their steps became ten times finer, in a firmware version that nobody knows.
    if model.later_map:
        yield from _grid_protection(model)
    if model.has_battery and model.family.low_voltage:
        yield from _battery_voltages()


async def _set_power_factor(key: str, session: Session, value: float) -> None:
    if abs(value) < _LOWEST_POWER_FACTOR:
        raise InvalidRequestError(
            "outside_both_ranges",
            setting=key,
            value=value,
            first="-1 … -0.8",
            second="0.8 … 1",
        )
    await session.write_value_if_changed(key, value)


def _reactive() -> Iterator[Point]:
    register = holding_at(43051, s16(0.01))
    yield setting("reactive_power_percent", Kind.PERCENT, register, _range(-60, 60))
    for key, address in (
        ("power_factor_setpoint", 43053),
        ("fixed_power_factor", 43054),
    ):
        control = _range(-1, 1, 0.01, write=partial(_set_power_factor, key))
        factor = holding_at(address, s16(0.001, missing=[0]))
        yield setting(key, Kind.POWER_FACTOR, factor, control)


def _calibration() -> Iterator[Point]:
    for period, address, codec, highest in (
        ("total", 43056, u32(), 8_000_000),
        ("this_month", 43058, u32(), 100_000),
        ("last_month", 43060, u32(), 100_000),
        ("today", 43062, u16(0.1), 2500),
        ("yesterday", 43063, u16(0.1), 2500),
        ("this_year", 43064, u32(), 1_000_000),
        ("last_year", 43066, u32(), 1_000_000),
    ):
        register = holding_at(address, codec)
        control = _range(0, highest, codec.scale)
        yield setting(f"calibrate_pv_{period}", Kind.ENERGY_PERIOD, register, control)


def _backup() -> Iterator[Point]:
    # The document gives no ranges. These span the nominal grids.
    voltage = holding_at(43112, _u16(0.1))
    frequency = holding_at(43113, _u16(0.01))
    yield setting(
        "backup_voltage_setpoint", Kind.VOLTAGE, voltage, _range(208, 240, 0.1)
    )
    yield setting(
        "backup_frequency_setpoint", Kind.FREQUENCY, frequency, _range(50, 60, 0.1)
    )
    sag = holding_at(43123, OnOff())
    yield setting(
        "backup_overload_sag", Kind.FLAG, sag, Toggle(access=Access.INSTALLER)
    )


async def _check_trip_steps(session: Session) -> None:
    """Refuse the older, coarser steps: in them our word would end the protection."""
    volts = await session.get(_BETWEEN_LINES[0])
    if not (isinstance(volts, float) and volts >= _LOWEST_MAINS):
        raise InvalidRequestError("trip_steps_unknown")


async def _set_trip(
    key: str,
    ranges: Mapping[bool, Range],
    selector: tuple[str, float],
    session: Session,
    value: float,
) -> None:
    """Write a trip value within the range for this grid.

    `selector` is another setting, and the value above which the higher range applies.
    """
    await _check_trip_steps(session)
    other, threshold = selector
    level = await session.get(other)
    higher = isinstance(level, float) and level > threshold
    await session.write_value_if_changed(key, ranges[higher].check(key, value))


def _trip(
    key: str, kind: Kind, address: int, lower: Range, higher: Range | None = None
) -> Point:
    higher = higher or lower
    selector = _SIXTY_HERTZ if kind is Kind.FREQUENCY else _BETWEEN_LINES
    write = partial(_set_trip, key, {False: lower, True: higher}, selector)
    control = replace(
        lower, maximum=higher.maximum, access=Access.INSTALLER, write=write
    )
    return setting(key, kind, holding_at(address, _u16(lower.step)), control)


def _frequency_delay(model: Model, key: str, address: int) -> Iterator[Point]:
    """Declare a delay that is unknown, and not written, on a 60 Hz grid.

    Two US standards count it in 20 ms, not 10 ms, and no source gives their codes.
    """
    seconds = _ceiling(0.1, 9, 0.01)
    raw = f"{key}_raw"
    trip, threshold = _SIXTY_HERTZ

    def may_be_us(hertz: object) -> bool:
        return model.family.us_market or (
            isinstance(hertz, float) and hertz > threshold
        )

    async def write(session: Session, value: float) -> None:
        if may_be_us(await session.get(trip)):
            raise InvalidRequestError("trip_delay_step_unknown")
        await _check_trip_steps(session)
        await session.write_value_if_changed(raw, value)

    register = holding_at(address, _u16(seconds.step))
    yield setting(raw, Kind.SECONDS, register, None, Show.NEVER)
    shown = Derived([raw, trip], lambda s, hertz: None if may_be_us(hertz) else s)
    control = replace(seconds, write=write)
    yield Point(
        key, Kind.SECONDS, shown, tier=Tier.SETTING, control=control, decimals=2
    )


def _grid_protection(model: Model) -> Iterator[Point]:
    for index, (key, to_neutral, between_lines) in enumerate(_VOLTAGE_TRIPS):
        address = 43090 + 2 * index
        level = Ceiling if key.startswith("over") else Floor
        higher = None if model.phases == 1 else level(*between_lines, 0.1)
        yield _trip(key, Kind.VOLTAGE, address, level(*to_neutral, 0.1), higher)
        seconds = Ceiling(0.1, 1 if index % 2 else 9, 0.01)
        yield _trip(f"{key}_delay", Kind.SECONDS, address + 1, seconds)
    for index, (key, low, high) in enumerate(_FREQUENCY_TRIPS):
        address = 43098 + 2 * index
        level = Ceiling if key.startswith("over") else Floor
        grids = (level(low + shift, high + shift, 0.01) for shift in (0, 10))
        yield _trip(key, Kind.FREQUENCY, address, *grids)
        yield from _frequency_delay(model, f"{key}_delay", address + 1)


def _battery_voltages() -> Iterator[Point]:
    floating, charge, cut_off = (
        f"battery_{name}"
        for name in ("float_voltage", "charge_voltage", "overvoltage_limit")
    )
    for key, address, control in (
        ("battery_undervoltage_limit", 43119, _floor(40, 48, 0.1)),
        (floating, 43120, _ceiling(50, 58, 0.1, below=[(charge, 0)])),
        (
            charge,
            43121,
            _ceiling(54, 60, 0.1, above=[(floating, 0)], below=[(cut_off, 0)]),
        ),
        (cut_off, 43122, _ceiling(54, 62, 0.1, above=[(charge, 0)])),
    ):
        yield setting(key, Kind.VOLTAGE, holding_at(address, _u16(0.1)), control)
