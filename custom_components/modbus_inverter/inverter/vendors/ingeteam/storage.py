"""What both Storage 1Play maps have in common, at their different addresses."""

from collections.abc import Iterable, Iterator, Mapping

from ...common_points import health_points
from ...model.codecs import Codec, FaultBits, Named, s16, u16, u32
from ...model.kinds import Kind
from ...model.points import (
    Derived,
    Integrated,
    Point,
    Show,
    holding_at,
    input_at,
    live,
    setting,
)
from ...model.values import Status, Unlisted
from .codes import BATTERY_STATES, BMS_ALARMS, STATUS_OF
from .families import Model

type Row = tuple[str, Kind, int, Codec]

_MAIN_KEYS = ("grid_voltage", "grid_frequency", "battery_temperature")
_DETAIL_KEYS = (
    "bms_charge_current_limit",
    "bms_discharge_current_limit",
    "power_reduction_reason",
    "charge_limited_by",
    "discharge_limited_by",
    "stop_reason",
    "min_soc",
    "max_soc",
    "battery_capacity",
    "operating_mode",
)
# In these states the battery's registers hold zeros or old values.
_NO_BATTERY_DATA = ("not_configured", "bms_link_error")
_OFF_GRID_STATES = ("off_grid", "off_grid_on_grid_terminals", "waiting_for_grid")
_LOWEST_GRID_VOLTAGE = 90
OLD_HIGHEST_POWER = 6000


def _show(key: str) -> Show:
    if key in _MAIN_KEYS:
        return Show.MAIN
    return Show.DETAIL if key in _DETAIL_KEYS else Show.EXTRA


def readings(rows: Iterable[Row]) -> Iterator[Point]:
    """Declare input registers. They are read in the same request as the live values."""
    for key, kind, address, codec in rows:
        yield Point(key, kind, input_at(address, codec), _show(key))


def configured(rows: Iterable[Row]) -> Iterator[Point]:
    """Declare holding registers. A write may have no effect, so none is made."""
    for key, kind, address, codec in rows:
        yield setting(key, kind, holding_at(address, codec), None, _show(key))


def energy_points(model: Model) -> Iterator[Point]:
    """Declare the totals. These models have no counters, so power is integrated."""
    flows = {
        "pv": Integrated("pv_power"),
        "load": Integrated("load_power"),
        "grid_import": Integrated("grid_power"),
        "grid_export": Integrated("grid_power", -1),
    }
    if model.has_battery:
        flows["battery_discharge"] = Integrated("battery_power")
        flows["battery_charge"] = Integrated("battery_power", -1)
    for name, source in flows.items():
        yield Point(f"{name}_energy", Kind.ENERGY, source, Show.MAIN)
    yield Point("operating_hours", Kind.HOURS, input_at(6, u32()))


def _status(state: str | Unlisted) -> Status | Unlisted:
    return state if isinstance(state, Unlisted) else STATUS_OF[state]


def state_points(
    address: int, states: Mapping[int, str], faults: Mapping[int, FaultBits]
) -> Iterator[Point]:
    """Declare the state, and the fault words by their addresses."""
    state = input_at(address, Named(states))
    yield live("inverter_state", Kind.ENUM, state, Show.DETAIL)
    keys = {f"faults_{first}": input_at(first, bits) for first, bits in faults.items()}
    for key, register in keys.items():
        yield live(key, Kind.FAULTS, register, Show.NEVER)
    yield from health_points(Derived(["inverter_state"], _status), list(keys))


def bms_faults(model: Model, address: int) -> dict[int, FaultBits]:
    """Return the battery's alarm word, if there is a battery."""
    return {address: BMS_ALARMS} if model.has_battery else {}


def _if_known(value: float, status: object, volts: float) -> float | None:
    # A level of 0 % at 0 V comes from a battery that is not answering.
    return None if status in _NO_BATTERY_DATA or not (value or volts) else value


def _is_power_cut(state: object, volts: float, generator: bool | None = None) -> bool:
    # A reply of all zeros reads as "stopped" at 0 V, and must not end a command.
    no_voltage = volts < _LOWEST_GRID_VOLTAGE and state != "stopped"
    return state in _OFF_GRID_STATES or no_voltage or bool(generator)


def site_points(highest_export: int, *generator_keys: str) -> Iterator[Point]:
    """Declare what battery commands must respect. `highest_export` means no limit."""
    cut = Derived(["inverter_state", "grid_voltage"], _is_power_cut, generator_keys)
    yield Point("power_cut", Kind.FLAG, cut, Show.NEVER)
    limit = Derived(
        ["configured_export_limit"],
        lambda watts: max(watts, 0) if watts < highest_export else None,
    )
    yield Point("export_limit_in_force", Kind.POWER, limit, Show.NEVER)


def battery_points(first: int, status: int) -> Iterator[Point]:
    """Declare voltage, current, power, charge and health, which lie in a row."""
    state = input_at(status, Named(BATTERY_STATES))
    yield live("battery_status", Kind.ENUM, state, Show.DETAIL)
    yield live("battery_current", Kind.CURRENT, input_at(first + 1, s16(0.01)))
    yield live("battery_power", Kind.POWER, input_at(first + 2, s16()))
    for key, kind, register in (
        ("battery_voltage", Kind.VOLTAGE, input_at(first, s16(0.1))),
        ("battery_soc", Kind.SOC, input_at(first + 3, u16())),
    ):
        yield live(f"{key}_raw", Kind.PLAIN, register, Show.NEVER)
        known = Derived(
            [f"{key}_raw", "battery_status", "battery_voltage_raw"], _if_known
        )
        yield Point(key, kind, known, Show.MAIN)
    health = input_at(first + 4, u16())
    yield Point("battery_soh", Kind.PERCENT, health, Show.DETAIL, valid=(1, 100))


def temperature_point(address: int) -> Point:
    """Declare the temperature inside. A zero here exposes a reply of all zeros."""
    heat = input_at(address, s16(0.1))
    return Point(
        "inverter_temperature", Kind.TEMPERATURE, heat, Show.MAIN, never_zero=True
    )


def insulation_points(first: int) -> Iterator[Point]:
    """Declare the resistance from each pole to earth."""
    for address, pole in enumerate(("positive", "negative"), first):
        ohms = input_at(address, u16())
        yield Point(f"{pole}_insulation", Kind.MEASUREMENT, ohms, unit="kΩ")
