"""A string inverter's state and faults."""

from collections.abc import Iterator

from ....common_points import health_points
from ....model.codecs import FaultBits, u16
from ....model.kinds import Kind
from ....model.points import Derived, Point, Show, input_at, live
from ....model.values import Faults, Status, Unlisted
from ..faults import FAULT_CODES, WARNING_RANGE

_STATES = {0: Status.STANDBY, 1: Status.STARTING, 2: Status.STARTING, 3: Status.RUNNING}
# Owners' tables disagree on this code. On a hybrid it means switched off.
_STOPPED_OR_FAULT = 0x1004
_FAULT_RANGE = range(_STOPPED_OR_FAULT, 0xF000)
# The grid and DC faults have the hybrids' codes, but for three that a table disputes.
_NAMED_CODES = set(range(0x1010, 0x1048)) - {0x1014, 0x1039, 0x103A}
_FAULT_WORDS = range(3066, 3071)
_WORKING_BITS = 3071
_SWITCHED_OFF_BIT = 1 << 2
_STOPPED_BY_FAULT_BIT = 1 << 3


def fault_points() -> Iterator[Point]:
    """Declare the state and the faults."""
    # Live, so that one request covers the powers, the counters and the state.
    yield live("state_code", Kind.PLAIN, input_at(3043, u16()), Show.EXTRA)
    yield Point("working_bits", Kind.PLAIN, input_at(_WORKING_BITS, u16()))
    named = Derived(["state_code"], _state_faults, ["working_bits"])
    yield Point("state_faults", Kind.FAULTS, named, Show.NEVER)
    # No table of the fault words' bits is known, and the hybrids' order is another.
    codecs = {address: FaultBits(str(address), {}) for address in _FAULT_WORDS}
    codecs[_WORKING_BITS] = FaultBits(
        str(_WORKING_BITS),
        {3: "Shut down by a fault"},
        {8: "Grid surge", 9: "Fan"},
        ignored=(0, 1, 2, 4, 5, 6),
    )
    words = {f"faults_{a}": input_at(a, codec) for a, codec in codecs.items()}
    for key, register in words.items():
        yield Point(key, Kind.FAULTS, register, Show.NEVER)
    status = Derived(["state_code"], _status, ["working_bits"])
    yield from health_points(status, ["state_faults"], list(words))


def _is_fault(code: int, working_bits: int) -> bool:
    switched_off = code == _STOPPED_OR_FAULT and working_bits & _SWITCHED_OFF_BIT
    return code in _FAULT_RANGE and not switched_off


def _status(code: int, working_bits: int | None) -> Status | Unlisted:
    bits = working_bits or 0
    if _is_fault(code, bits) or bits & _STOPPED_BY_FAULT_BIT:
        return Status.FAULT
    if bits & _SWITCHED_OFF_BIT:
        return Status.STOPPED
    if code in WARNING_RANGE:
        return Status.RUNNING
    return _STATES.get(code) or Unlisted(code)


def _state_faults(code: int, working_bits: int | None) -> Faults:
    """Name the state's fault. The names are borrowed, so the number shows too."""
    name = FAULT_CODES.get(code) if code in _NAMED_CODES else None
    text = f"{name or 'Unknown'} (state 0x{code:04X})"
    if code in WARNING_RANGE:
        return Faults(warnings=(text,))
    return Faults((text,)) if _is_fault(code, working_bits or 0) else Faults()
