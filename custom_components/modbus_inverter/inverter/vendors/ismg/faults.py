"""The state and the four error words."""

from collections.abc import Iterator

from ...common_points import health_points
from ...model.codecs import FaultBits, Named
from ...model.kinds import Kind
from ...model.points import Derived, Point, Show, Tier, holding_at, live
from ...model.values import Status, Unlisted

STATE = 0xB5
FEEDING_IN = 50
STOPPED = 80
_STATES = {
    10: ("initializing", Status.STARTING),
    11: ("detecting_frequency", Status.STARTING),
    20: ("restarting", Status.STARTING),
    30: ("waiting", Status.STANDBY),
    40: ("checking_grid", Status.STARTING),
    FEEDING_IN: ("feeding_in", Status.RUNNING),
    60: ("fault", Status.FAULT),
    61: ("idle", Status.STANDBY),
    70: ("default", Status.MAINTENANCE),
    STOPPED: ("stopped", Status.STOPPED),
    90: ("calibrating", Status.MAINTENANCE),
}
_STATUSES = dict(_STATES.values())

_GRID_AND_ARRAY = {
    0: "No grid",
    1: "Grid overvoltage",
    2: "Grid undervoltage",
    3: "Grid overfrequency",
    4: "Grid underfrequency",
    5: "Grid impedance out of range",
    6: "Grid impedance jump",
    7: "Islanding",
    8: "Leakage current jump",
    9: "Leakage current too high",
    10: "DC injection too high",
    11: "AC overcurrent",
    12: "Overtemperature",
    13: "PV overvoltage",
    15: "Insulation resistance too low",
}
_INTERNAL = {
    0: "DC bus overvoltage",
    **{2 + n: f"Grid relay {n} failed" for n in (1, 2, 3, 4)},
    7: "Internal communication failed",
}
_WARNINGS = {14: "External communication failed", 15: "EEPROM write failed"}
_SELF_TESTS = {
    0: "Line and neutral swapped",
    1: "DC injection measurement failed",
    2: "Leakage current measurement failed",
    3: "Leakage current above the standard",
    4: "Insulation measurement failed",
    5: "Grid monitoring offset check failed",
    6: "Temperature sensor failed",
    7: "Autotest failed",
    8: "Processors disagree",
}
_LASTING = {
    **{
        bit: f"{_GRID_AND_ARRAY[passing]} (persistent)"
        for bit, passing in enumerate((5, 6, 8, 9, 10, 11))
    },
    6: "Relay test failed (persistent)",
    7: "Memory test failed",
    8: "Calibration data out of range",
    9: "EEPROM test failed",
    10: "Wrong firmware version",
    11: "Processors disagree (persistent)",
    12: "Watchdog triggered",
    13: "System failure",
    14: "Internal communication test failed",
    15: "Calibration data lost",
}
_ERROR_WORDS = (
    FaultBits("error word 1", _GRID_AND_ARRAY),
    FaultBits("error word 2", _INTERNAL, _WARNINGS),
    FaultBits("error word 3", _SELF_TESTS),
    FaultBits("error word 4", _LASTING),
)


def fault_points() -> Iterator[Point]:
    """Declare the state and the faults. They share the block of the live values."""
    names = Named({code: name for code, (name, _) in _STATES.items()})
    state = holding_at(STATE, names)
    yield Point(
        "operating_stage",
        Kind.ENUM,
        state,
        Show.DETAIL,
        tier=Tier.LIVE,
        never_zero=True,
    )
    keys = []
    for n, codec in enumerate(_ERROR_WORDS, 1):
        keys.append(f"error_word_{n}")
        yield live(keys[-1], Kind.FAULTS, holding_at(STATE + n, codec), Show.NEVER)
    yield from health_points(Derived(["operating_stage"], _status), keys)


def _status(stage: str | Unlisted) -> Status | Unlisted:
    return stage if isinstance(stage, Unlisted) else _STATUSES[stage]
