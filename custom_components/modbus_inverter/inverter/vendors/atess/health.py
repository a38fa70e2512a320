"""The state, the mode in force, and the faults."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...common_points import health_points
from ...model.codecs import Custom, Named, Words, u16
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, input_at, live
from ...model.values import Faults, Status, Unlisted
from .families import HPS, PBD, PCS, TL, Family
from .fault_tables import BMS_WORDS, FAULT_WORDS
from .fault_tables.words import swapped

_NINTH_WORD = 428
_STATES = {
    0: "waiting",
    1: "checking",
    2: "on_grid",
    3: "fault",
    4: "permanent_fault",
    5: "off_grid",
    6: "pv_only",
}
_CENTRAL_STATES = _STATES | {7: "going_off_grid", 8: "going_on_grid"}
_PBD_STATES = {code: _STATES[code] for code in (0, 1, 3, 4, 6)} | {2: "converting"}
_STATUS = {
    "waiting": Status.STANDBY,
    "checking": Status.STARTING,
    "fault": Status.FAULT,
    "permanent_fault": Status.FAULT,
    "off_grid": Status.OFF_GRID,
    "going_off_grid": Status.OFF_GRID,
}
# These are not the codes of the work mode setting, and the families differ from 13.
_MODES = {
    0: "peak",
    1: "flat",
    2: "valley",
    3: "generator",
    4: "battery_first",
    5: "load_first",
    6: "peak_shaving",
    7: "time_schedule",
    8: "ems",
    9: "dc_source",
    10: "manual_dispatch",
    11: "battery_protection",
    12: "backup",
    14: "forced_charge",
}
_CENTRAL_MODES = _MODES | {
    13: "pcs_dispatch",
    15: "smart_meter",
    16: "battery_smart_meter",
    17: "grid_access_control",
}


class _Block(NamedTuple):
    """The state, then the fault words, the state as bits, and the mode."""

    state: int
    state_bits: int
    mode: int
    states: Mapping[int, str]
    modes: Mapping[int, str]


_CENTRAL = _Block(180, 190, 192, _CENTRAL_STATES, _CENTRAL_MODES)
_BLOCKS = {
    HPS: _CENTRAL,
    PCS: _CENTRAL,
    TL: _Block(193, 203, 205, _STATES, _MODES | {13: "constant_discharge"}),
    PBD: _Block(206, 213, 215, _PBD_STATES, {0: "normal", 1: "ems"}),
}


def _status(
    state: str | Unlisted, by_hand: bool, report: Faults, running: bool | None
) -> Status | Unlisted:
    if isinstance(state, Unlisted):
        return state
    # A unit that was stopped by hand gives its state as "fault".
    at_rest = state == "waiting" or (state == "fault" and not report.faults)
    if at_rest and (by_hand or running is False):
        return Status.STOPPED
    return _STATUS.get(state, Status.RUNNING)


def state_points(family: Family) -> Iterator[Point]:
    """Declare the state and the faults, in one read so that they always agree."""
    block = _BLOCKS[family]
    state = input_at(block.state, Named(block.states))
    yield live("converter_state", Kind.ENUM, state, Show.EXTRA)
    mode = input_at(block.mode, Named(block.modes))
    yield live("active_mode", Kind.ENUM, mode, Show.DETAIL)
    # A real unit's bits did not match their table, so only the number is shown.
    bits = input_at(block.state_bits, u16())
    yield Point("converter_state_bits", Kind.PLAIN, bits, never_zero=True)
    required = []
    optional = []
    for number, codec in enumerate(FAULT_WORDS[family], 1):
        key = f"faults_{number}"
        register = input_at(block.state + number, codec)
        if number > 8:
            # Only later firmware has it, in a second copy of the words.
            optional.append(key)
            yield Point(key, Kind.FAULTS, input_at(_NINTH_WORD, codec), Show.NEVER)
            continue
        required.append(key)
        yield live(key, Kind.FAULTS, register, Show.NEVER)
        if codec.ignored:
            yield _stopped_by_hand(register.address, sum(1 << b for b in codec.ignored))
    for level, (address, codec) in enumerate(BMS_WORDS.items(), 1):
        optional.append(key := f"bms_faults_{level}")
        yield live(key, Kind.FAULTS, input_at(address, codec), Show.NEVER)
    inputs = ["converter_state", "stopped_by_hand", "active_faults"]
    yield from health_points(Derived(inputs, _status, ["running"]), required, optional)


def _stopped_by_hand(address: int, mask: int) -> Point:
    def decode(words: Words) -> bool:
        return bool(swapped(words[0]) & mask)

    register = input_at(address, Custom(1, decode))
    return Point("stopped_by_hand", Kind.FLAG, register, tier=Tier.LIVE)
