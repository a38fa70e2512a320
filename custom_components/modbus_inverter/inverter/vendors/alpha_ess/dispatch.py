"""The layout of the dispatch block, which holds one battery command."""

from collections.abc import Iterator, Sequence

from ...control.lease import Signature
from ...model.codecs import Named, Number, OnOff, Words, u16, u32
from ...model.kinds import Kind
from ...model.points import Point, Show, holding_at
from .maps import Model

# Offsets from the start flag. The legacy block ends before the duration.
_ACTIVE = 1
_REACTIVE = 3
_MODE = 5
_SOC = 6
_DURATION = 7
_PV_SWITCH = 10
SHORTEST_BLOCK = _DURATION

POWER = Number(2, signed=True, offset=-32_000, missing=[0])
NO_POWER = POWER.encode(0)
PV_CHARGING_ONLY = 1
BATTERY_POWER = 2
LOAD_FOLLOWING = 3
NO_CHARGING = 19
_MODES = {
    0: "none",
    PV_CHARGING_ONLY: "pv_charging_only",
    BATTERY_POWER: "battery_power",
    LOAD_FOLLOWING: "load_following",
    4: "maximum_output",
    5: "self_use",
    6: "maximum_charging",
    7: "maximum_grid_charging",
    8: "eco",
    9: "frequency_response",
    10: "pv_power",
    NO_CHARGING: "no_charging",
}
# One count of the SOC target is 0.4 % as documented and on a G3, and 0.392 % on a B3.
SOC_STEP = 0.4
B3_SOC_STEP = 0.392
FULL = 255
_DOCUMENTED_FULL = 250
STOPPED = [0, *NO_POWER, *NO_POWER, 0, 0, 0, 90]
# The two words after the duration: no test flow, as owners write it, and the PV switch.
PV_ON = [255, 1]
PV_OFF = [255, 2]
_COUNTDOWN_MARGIN = 2


def dispatch_points(model: Model) -> Iterator[Point]:
    """Show the block, whoever wrote it."""
    first = model.map.dispatch
    yield Point("dispatch_active", Kind.FLAG, holding_at(first, OnOff()), Show.DETAIL)
    for key, kind, offset, codec in (
        ("dispatch_power", Kind.POWER, _ACTIVE, POWER),
        ("dispatch_reactive_power", Kind.REACTIVE_POWER, _REACTIVE, POWER),
        ("dispatch_mode", Kind.ENUM, _MODE, Named(_MODES)),
        ("dispatch_target_soc", Kind.PERCENT, _SOC, u16(SOC_STEP)),
    ):
        yield Point(key, kind, holding_at(first + offset, codec))
    if not model.legacy:
        duration = holding_at(first + _DURATION, u32())
        yield Point("dispatch_duration", Kind.SECONDS, duration)


def signature(block: Words) -> Signature:
    """Return the power and the mode. The journal stores them in this form."""
    return [*block[_ACTIVE:_REACTIVE], block[_MODE]]


def is_foreign(block: Words, ours: Sequence[Signature]) -> bool:
    """Tell whether the block runs another controller's command."""
    return bool(block[0] and block[_MODE]) and signature(block) not in ours


def switches_pv_off(block: Words) -> bool:
    """Tell whether the block keeps the PV off for as long as any command runs."""
    return len(block) > _PV_SWITCH and block[_PV_SWITCH] == PV_OFF[-1]


def may_surge(present: Words, wanted: Words) -> bool:
    """Tell whether this is the change of mode at which a G3 gave 9.5 kW for seconds."""
    modes = (present[_MODE], wanted[_MODE])
    return bool(present[0]) and modes == (BATTERY_POWER, LOAD_FOLLOWING)


def has_taken(found: Words, sent: Words, elapsed: float) -> bool:
    """Compare a read-back of the current map, `elapsed` seconds after the write."""
    if not (found[0] and sent[0]):
        return found[0] == sent[0]
    # Some units count the duration down.
    counted_down = _duration(sent) - _duration(found)
    return (
        signature(found) == signature(sent)
        and not POWER.decode(found[_REACTIVE:_MODE])
        and (sent[_MODE] != BATTERY_POWER or _target(found) == _target(sent))
        and 0 <= counted_down <= elapsed + _COUNTDOWN_MARGIN
        and switches_pv_off(found) == switches_pv_off(sent)
    )


def _duration(block: Words) -> int:
    return block[_DURATION] << 16 | block[_DURATION + 1]


def _target(block: Words) -> int:
    # Firmware may cap the word at 100 %.
    return min(block[_SOC], _DOCUMENTED_FULL)
