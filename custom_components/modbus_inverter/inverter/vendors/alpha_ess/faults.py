"""The state, the faults and the warnings."""

from collections.abc import Iterator, Mapping, Sequence

from ...common_points import health_points
from ...identity import Setup
from ...model.codecs import FaultBits, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, holding_at, live
from ...model.values import Faults, Status, Unlisted, Value
from . import fault_names as names
from .maps import Feature, Model

_TABLE_OPTION = "battery_fault_table"
_BATTERY_TABLES = {
    "ems_2": names.BATTERY_FAULTS_EMS_2,
    "ems_3": names.BATTERY_FAULTS_EMS_3,
}
# "No PV input" would be a warning every night.
_NO_PV_BIT = 8
_WORK_MODES = {
    0: Status.STANDBY,
    1: Status.RUNNING,
    2: Status.OFF_GRID,
    3: Status.BYPASS,
    4: Status.FAULT,
    # Listed as "DC", with no explanation. It is not among the modes that deliver.
    5: Status.STANDBY,
    **dict.fromkeys((6, 7), Status.STARTING),
    **dict.fromkeys((8, 9, 10), Status.MAINTENANCE),
}

type _Names = Mapping[int, str]


def fault_choices(model: Model) -> dict[str, Sequence[str]]:
    """Return the option for the EMS generation, which no register tells."""
    if model.legacy or not model.has_battery:
        return {}
    return {_TABLE_OPTION: ("both", *_BATTERY_TABLES)}


def fault_points(setup: Setup, model: Model) -> Iterator[Point]:
    """Declare the state and the faults."""
    needed = [
        _faults("system_faults", model.map.system_fault, _system_names(setup, model)),
        *_inverter_words(setup, model),
    ]
    optional = list(_newer_inverter_words(model))
    if model.has_battery:
        needed += _battery_words(setup, model)
        optional += _unnamed_battery_words(model)
    yield from (*needed, *optional)
    if model.has(Feature.WORK_MODE):
        code = holding_at(model.map.work_mode, u16())
        yield live("work_mode_code", Kind.PLAIN, code, Show.EXTRA)
        status = Derived(
            ["work_mode_code"], lambda n: _WORK_MODES.get(n) or Unlisted(n)
        )
    else:
        status = Derived(
            ["inverter_faults", "grid_frequency", "backup_voltage_l1"], _apparent_status
        )
    yield from health_points(
        status, [point.key for point in needed], [point.key for point in optional]
    )
    signs = ["grid_frequency", "backup_voltage_l1"]
    if _is_ems_3(setup, model):
        signs.append("inverter_warnings_1")
    yield Point(
        "power_cut", Kind.FLAG, Derived(["status"], _is_power_cut, signs), Show.NEVER
    )


def _is_power_cut(
    status: Value,
    frequency: float | None,
    backup_volts: float | None,
    report: Faults | None = None,
) -> bool:
    """Look for any sign of a power cut. No register says that a generator runs."""
    return (
        status is Status.OFF_GRID
        or (frequency == 0 and bool(backup_volts))
        or (report is not None and names.GRID_LOST in report.warnings)
    )


def _is_ems_3(setup: Setup, model: Model) -> bool:
    """Go by the option, or else by the readings that only newer firmware has."""
    table = setup.options.get(_TABLE_OPTION)
    if model.legacy or table == "ems_2":
        return False
    return table == "ems_3" or model.has(Feature.INVERTER_EXTRAS)


def _apparent_status(report: Faults, frequency: float, backup_volts: float) -> Status:
    """Work out the state of a V1.6 unit, which has no register for it."""
    if report.faults:
        return Status.FAULT
    if frequency:
        return Status.RUNNING
    return Status.OFF_GRID if backup_volts else Status.STANDBY


def _word(key: str, address: int, codec: FaultBits) -> Point:
    return Point(key, Kind.FAULTS, holding_at(address, codec), Show.NEVER)


def _faults(key: str, address: int, bits: _Names) -> Point:
    return _word(key, address, FaultBits(key.replace("_", " "), bits, size=2))


def _warnings(key: str, address: int, bits: _Names, *ignored: int) -> Point:
    codec = FaultBits(key.replace("_", " "), None, bits, ignored, size=2)
    return _word(key, address, codec)


def _either(first: _Names, second: _Names) -> dict[int, str]:
    """Name both meanings of a bit, where it is not known which table holds."""
    return {
        bit: " or ".join(dict.fromkeys(t[bit] for t in (first, second) if bit in t))
        for bit in {*first, *second}
    }


def _system_names(setup: Setup, model: Model) -> _Names:
    prefix = (setup.identity.serial or "")[:2]
    if prefix == "AE":
        return names.SYSTEM_FAULTS_AE
    listed = names.SYSTEM_FAULTS_AL if prefix == "AL" else {}
    return _either(names.SYSTEM_FAULTS_V1_6, listed) if model.legacy else listed


def _inverter_words(setup: Setup, model: Model) -> Iterator[Point]:
    if model.legacy:
        # The document refers to tables for these, and does not have them.
        yield _warnings("inverter_warnings", 0x042A, {})
        yield _faults("inverter_faults", 0x042C, {})
        return

    def named(bits: _Names) -> _Names:
        return bits if _is_ems_3(setup, model) else {}

    yield _warnings("inverter_warnings_1", 0x0436, named(names.INVERTER_WARNINGS_1))
    yield _warnings(
        "inverter_warnings_2", 0x0438, named(names.INVERTER_WARNINGS_2), _NO_PV_BIT
    )
    yield _faults("inverter_faults_1", 0x043A, named(names.INVERTER_FAULTS_1))
    yield _faults("inverter_faults_2", 0x043C, named(names.INVERTER_FAULTS_2))


def _newer_inverter_words(model: Model) -> Iterator[Point]:
    if model.has(Feature.INVERTER_EXTRAS):
        tables: list[_Names] = [
            names.INVERTER_FAULTS_3,
            names.INVERTER_FAULTS_4,
            {},
            {},
        ]
        for index, bits in enumerate(tables):
            yield _faults(f"inverter_faults_{index + 3}", 0x044B + 2 * index, bits)


def _battery_words(setup: Setup, model: Model) -> Iterator[Point]:
    table = "ems_2" if model.legacy else setup.options.get(_TABLE_OPTION, "")
    warnings = {} if table == "ems_2" else names.BATTERY_WARNINGS
    yield _warnings("battery_warnings", 0x011C, warnings)
    faults = _BATTERY_TABLES.get(table) or _either(*_BATTERY_TABLES.values())
    yield _faults("battery_faults", 0x011E, faults)


def _unnamed_battery_words(model: Model) -> Iterator[Point]:
    for index in range(0 if model.legacy else 6):
        yield _faults(f"battery_faults_{index + 1}", 0x0131 + 2 * index, {})
        yield _warnings(f"battery_warnings_{index + 1}", 0x013D + 2 * index, {})
