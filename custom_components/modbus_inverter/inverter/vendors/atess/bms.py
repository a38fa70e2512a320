"""What the battery's own management system tells the inverter."""

from collections.abc import Iterator

from ...identity import Setup
from ...link import Table
from ...model.codecs import Custom, Named, Words, bms_limit, s16, to_bytes, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Register, Show, bit_at, input_at, live

_HIGH = 0xFF00
_LOW = 0x00FF
_SENDS_LIMITS = "bms_sends_limits"
_STATE = 176
_STATES = {
    0: "idle",
    1: "blocked",
    2: "charging_blocked",
    3: "discharging_blocked",
    4: "charging",
    5: "discharging",
}
_PLACES = (
    ("max_cell_temperature_group", 167, _HIGH),
    ("min_cell_temperature_group", 167, _LOW),
    ("max_cell_voltage_group", 168, _HIGH),
    ("min_cell_voltage_group", 168, _LOW),
    ("max_cell_temperature_pack", 170, _HIGH),
    ("min_cell_temperature_pack", 170, _LOW),
    ("min_cell_voltage_cell", 172, _HIGH),
    ("min_cell_voltage_pack", 172, _LOW),
    ("max_cell_voltage_cell", 173, _HIGH),
    ("max_cell_voltage_pack", 173, _LOW),
)


def _signed_byte(words: Words) -> int:
    return int.from_bytes(to_bytes(words)[1:], signed=True)


def _if_reported(
    key: str, kind: Kind, register: Register, witness: str, show: Show = Show.EXTRA
) -> Iterator[Point]:
    """Declare a value whose zero is true only while `witness` has a value."""
    raw = Point(f"{key}_raw", Kind.PLAIN, register, Show.NEVER)
    yield raw
    reported = Derived([f"{key}_raw", witness], lambda value, _witness: value)
    yield Point(key, kind, reported, show, decimals=raw.precision)


def _level(soc: int, *bms_voltages: float | None) -> int | None:
    """Return the SOC. Zero is unknown unless the BMS sends a voltage too."""
    return soc if soc or any(bms_voltages) else None


def _current_limits(setup: Setup) -> Iterator[Point]:
    """Declare the limits. They are unknown until this BMS has once sent one."""

    def is_sent(*amperes: float | None) -> bool | None:
        if any(amperes):
            setup.learned[_SENDS_LIMITS] = True
        return _SENDS_LIMITS in setup.learned or None

    addresses = {"bms_charge_current_limit": 100, "bms_discharge_current_limit": 101}
    sent = Derived([], is_sent, [f"{key}_raw" for key in addresses])
    yield Point(_SENDS_LIMITS, Kind.FLAG, sent, Show.NEVER)
    for key, address in addresses.items():
        limit = input_at(address, bms_limit(0.1))
        yield from _if_reported(key, Kind.CURRENT, limit, _SENDS_LIMITS, Show.DETAIL)


def bms_points(setup: Setup) -> Iterator[Point]:
    """Declare the BMS data. Whatever a BMS does not send reads as zero."""
    yield live("battery_soc_raw", Kind.PLAIN, input_at(47, u16()), Show.NEVER)
    level = Derived(["battery_soc_raw"], _level, ["bms_voltage", "max_cell_voltage"])
    yield Point("battery_soc", Kind.SOC, level, Show.MAIN, decimals=0)
    yield from _current_limits(setup)
    yield Point("bms_voltage", Kind.VOLTAGE, input_at(164, s16(0.1, missing=[0])))
    current = input_at(165, s16(0.1))
    yield from _if_reported("bms_current", Kind.CURRENT, current, "bms_voltage")
    health = input_at(166, u16())
    yield Point("battery_soh", Kind.PERCENT, health, Show.DETAIL, valid=(1, 100))
    yield Point("bms_relay_code", Kind.PLAIN, input_at(169, u16()))
    yield from _cells()
    state = input_at(_STATE, Named(_STATES), _HIGH)
    yield Point("bms_state", Kind.ENUM, state, Show.DETAIL)
    yield live("battery_direction", Kind.ENUM, state, Show.NEVER)
    for bit, key in enumerate(("bms_ready", "bms_full", "bms_empty")):
        yield Point(key, Kind.FLAG, bit_at(Table.INPUT, _STATE, bit))


def _cells() -> Iterator[Point]:
    for key, address in (("max_cell_voltage", 174), ("min_cell_voltage", 175)):
        volts = input_at(address, u16(0.001, missing=[0]))
        yield Point(key, Kind.VOLTAGE, volts, Show.DETAIL)
    for key, mask in (("max_cell_temperature", _HIGH), ("min_cell_temperature", _LOW)):
        heat = input_at(171, Custom(1, _signed_byte), mask)
        yield from _if_reported(
            key, Kind.TEMPERATURE, heat, "max_cell_voltage", Show.DETAIL
        )
    for key, address, mask in _PLACES:
        yield Point(key, Kind.PLAIN, input_at(address, u16(), mask))
