"""The state, and every fault by name."""

from collections.abc import Iterator
from functools import partial

from ...common_points import health_points
from ...model.codecs import FaultBits, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, input_at, live
from ...model.values import Faults, Status, Unlisted
from .identity import Model
from .settings import OFF_GRID

METER_LOST = "Meter link lost"
_GENERATING = 3
_RUNNING_OFF_GRID = 4
_NO_GRID = 0x1015
_NO_GRID_BIT = 1 << 0
_SWITCHED_OFF_BIT = 1 << 2
_STATES = {
    0x0: Status.STANDBY,
    0x1: Status.STARTING,
    0x2: Status.STARTING,
    _GENERATING: Status.RUNNING,
    _RUNNING_OFF_GRID: Status.OFF_GRID,
    0x5: Status.STARTING,
    0x6: Status.BYPASS,
    0xF: Status.RUNNING,
    0x1004: Status.STOPPED,
}
# Every code that Ver3.4 lists in these ranges is a fault, or a warning.
_FAULT_RANGE = range(0x1000, 0xF000)
WARNING_RANGE = range(0xF000, 0xF100)
# Not in Ver3.4. One project reads them as a forced charge and a forced discharge.
_DISPUTED_CODES = (0x1060, 0x1061)
# The code in 33095, its name, and the word and bit that say the same.
_FAULTS: tuple[tuple[int | None, str, tuple[int, int] | None], ...] = (
    (0x1010, "Grid overvoltage", (33116, 1)),
    (0x1011, "Grid undervoltage", (33116, 2)),
    (0x1012, "Grid overfrequency", (33116, 3)),
    (0x1013, "Grid underfrequency", (33116, 4)),
    # Three later sources; the 2018 document says grid impedance.
    (0x1014, "Grid reverse current", (33116, 7)),
    (_NO_GRID, "No grid", (33116, 0)),
    (0x1016, "Grid imbalance", (33116, 5)),
    (0x1017, "Grid frequency unstable", (33116, 6)),
    (0x1018, "Grid overcurrent", (33119, 8)),
    (0x1019, "Grid current tracking fault", (33116, 8)),
    (0x101A, "Grid phase fault", None),
    (0x101D, "G100 voltage fault", None),
    (0x1020, "DC overvoltage", (33119, 0)),
    (0x1021, "DC bus overvoltage", (33119, 1)),
    (0x1022, "DC bus imbalance", (33119, 2)),
    (0x1023, "DC bus undervoltage", (33119, 3)),
    (0x1024, "DC bus imbalance 2", (33119, 4)),
    (0x1025, "DC input A overcurrent", (33119, 5)),
    (0x1026, "DC input B overcurrent", (33119, 6)),
    (0x1027, "DC input disturbance", (33119, 7)),
    (0x1028, "DC input reversed", None),
    (0x1029, "PV midpoint earthed", None),
    (0x1030, "Grid disturbance", (33120, 0)),
    (0x1031, "DSP initialisation fault", (33120, 9)),
    (0x1032, "Overtemperature", (33120, 2)),
    (0x1033, "PV insulation fault", (33120, 5)),
    (0x1034, "Leakage current", (33120, 7)),
    (0x1035, "Relay check failed", (33120, 3)),
    (0x1036, "Second DSP fault", (33120, 10)),
    (0x1037, "DC injection too high", (33120, 1)),
    (0x1038, "12 V supply low", (33120, 6)),
    (0x1039, "Leakage self-test failed", (33120, 8)),
    (0x103A, "Undertemperature", (33120, 4)),
    (0x1040, "Arc self-test failed", (33119, 11)),
    (0x1041, "Arc fault", (33119, 12)),
    (0x1042, "DSP memory fault", None),
    (0x1043, "DSP flash fault", None),
    (0x1044, "DSP program counter fault", None),
    (0x1045, "DSP register fault", None),
    (0x1046, "Grid disturbance 2", (33119, 10)),
    (0x1047, "Grid current sampling fault", (33119, 13)),
    (0x1048, "IGBT overcurrent", (33119, 9)),
    (0x1050, "Grid transient overcurrent", (33120, 13)),
    (0x1051, "Battery hardware overvoltage", (33120, 11)),
    (0x1052, "LLC overcurrent", (33120, 12)),
    (0x1053, "Battery overvoltage", (33118, 1)),
    (0x1054, "Battery undervoltage", (33118, 2)),
    (0x1055, "Battery not connected", (33118, 0)),
    (0x1056, "Backup overvoltage", (33117, 0)),
    (0x1057, "Backup overload", (33117, 1)),
    (0x1058, "DSP self-check failed", None),
    (0x105D, "DC bus overvoltage", None),
    (0x1800, "DC overcurrent", None),
    (0x1801, "DC overvoltage", None),
    (0x2010, "Fail-safe", (33116, 10)),
    (0x2011, METER_LOST, (33116, 9)),
    (0x2012, "Battery link lost", (33120, 14)),
    (0x2014, "DSP link lost", (33120, 15)),
    (0x2015, "BMS alarm", None),
    (0x2016, "Wrong battery type", None),
    (0x2017, "BMS alarm 2", None),
    (0x2018, "DRM link lost", None),
    (0x2019, "Wrong meter type", None),
    (0x201A, "CT fault", None),
    (0x201B, "Stopped by DRM", None),
    (0x2020, "Lead-acid battery too hot", None),
    (0x2021, "Lead-acid battery too cold", None),
    (0x2048, "Battery low while off-grid", None),
    (0x204B, "G100 meter link lost", None),
    (0x2804, "Battery wiring fault", None),
    (0x2805, "Battery wiring fault", None),
    (None, "BMS overvoltage", (33145, 1)),
    (None, "BMS undervoltage", (33145, 2)),
    # The document numbers two bits 4, and none 3.
    (None, "BMS overtemperature", (33145, 3)),
    (None, "BMS undertemperature", (33145, 4)),
    (None, "BMS too hot to charge", (33145, 5)),
    (None, "BMS too cold to charge", (33145, 6)),
    (None, "BMS discharge overcurrent", (33145, 7)),
    (None, "BMS charge overcurrent", (33146, 0)),
    (None, "BMS internal protection", (33146, 3)),
    (None, "Battery modules unbalanced", (33146, 4)),
    (None, "Backup overload", (33121, 7)),
    (None, "Shut down by a fault", (33121, 15)),
)
FAULT_CODES = {
    code: f"Export limit, arc or parallel fault {code:04X}"
    for code in range(0x2040, 0x204E)
} | {code: name for code, name, _ in _FAULTS if code}
_REUSED_CODES = {
    0x1048: "Grid overvoltage, third level",
    0x1051: "DC bus hardware overvoltage",
    0x1053: "Export hard limit",
}
_WARNING_CODES = (
    {code: f"Warning {code:04X}" for code in WARNING_RANGE}
    | {code: f"BMS warning {code:04X}" for code in range(0xF020, 0xF02E)}
    | {0xF010: "Grid surge", 0xF011: "Fan"}
)
_WARNING_BITS = {
    33115: {0: "Flash access timed out"},
    33121: {12: "Grid surge", 13: "Fan", 14: "External fan"},
}
_IGNORED_BITS = {
    33115: range(1, 16),
    # States. Bits 8–10 are documented as faults, but a healthy unit sets them.
    33121: (*range(7), *range(8, 12)),
}
_LIMITS = (
    "temperature",
    "overfrequency",
    "overvoltage",
    "reactive_power",
    "underfrequency",
    "ramp",
    "overload",
    "terminal_heat",
    "drm",
    "export_limit",
)


def fault_points(model: Model) -> Iterator[Point]:
    """Declare the state and the faults."""
    yield Point("state_code", Kind.PLAIN, input_at(33095, u16()))
    yield Point("state_subcode", Kind.PLAIN, input_at(33070, u16()))
    yield Point("working_bits", Kind.PLAIN, input_at(33121, u16()))
    limit = Derived(["state_code", "state_subcode"], _limited_by)
    yield Point("limited_by", Kind.ENUM, limit, Show.DETAIL, options=("none", *_LIMITS))
    named = Derived(["state_code"], partial(_state_faults, model.later_map))
    yield Point("state_faults", Kind.FAULTS, named, Show.NEVER)
    words = [*range(33115, 33122), *((33145, 33146) if model.has_battery else ())]
    for address in words:
        bits = {at[1]: name for _, name, at in _FAULTS if at and at[0] == address}
        codec = FaultBits(
            str(address),
            bits,
            _WARNING_BITS.get(address),
            _IGNORED_BITS.get(address, ()),
        )
        yield Point(
            f"faults_{address}", Kind.FAULTS, input_at(address, codec), Show.NEVER
        )
    yield from _power_cut()
    yield from health_points(
        Derived(["state_code"], _status, ["working_bits"]),
        ["state_faults", *(f"faults_{address}" for address in range(33116, 33121))],
        [f"faults_{address}" for address in words if not 33116 <= address <= 33120],
    )


def _power_cut() -> Iterator[Point]:
    def is_cut(code: int, grid_faults: int | None, storage: int | None) -> bool:
        return bool(
            code in (_RUNNING_OFF_GRID, _NO_GRID)
            or (grid_faults or 0) & _NO_GRID_BIT
            or (storage or 0) & OFF_GRID
        )

    # Live, so that a command ends within one poll. They fit in the two live requests.
    words = {f"live_{address}": address for address in (33095, 33116, 33132)}
    for key, address in words.items():
        yield live(key, Kind.PLAIN, input_at(address, u16()), Show.NEVER)
    state, *others = words
    yield Point("power_cut", Kind.FLAG, Derived([state], is_cut, others), Show.NEVER)


def _is_fault(code: int) -> bool:
    return code in _FAULT_RANGE and code not in (*_STATES, *_DISPUTED_CODES)


def _status(code: int, working_bits: int | None) -> Status | Unlisted:
    if _is_fault(code):
        return Status.FAULT
    if (working_bits or 0) & _SWITCHED_OFF_BIT:
        return Status.STOPPED
    if code in _WARNING_CODES:
        return Status.RUNNING
    return _STATES.get(code) or Unlisted(code)


def _state_faults(later_map: bool, code: int) -> Faults:
    if name := FAULT_CODES.get(code):
        if later := _REUSED_CODES.get(code):
            name = later if later_map else f"{name} or {later}"
        return Faults((name,))
    if warning := _WARNING_CODES.get(code):
        return Faults(warnings=(warning,))
    return Faults((f"Unknown (state 0x{code:04X})",)) if _is_fault(code) else Faults()


def _limited_by(code: int, bits: int) -> str | Unlisted:
    if code != _GENERATING or not bits:
        return "none"
    names = (name for bit, name in enumerate(_LIMITS) if bits >> bit & 1)
    return next(names, None) or Unlisted(bits)
