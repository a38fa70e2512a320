"""What faulty firmware does with a battery command that it has acknowledged."""

from dataclasses import dataclass, field, replace
import math

from .house import Demand

MODES = ("charge", "discharge", "hold", "block_charging")
_FLAGS = ("reverses-sign", "takes-full-power", "keeps-leases", "keeps-exporting")
DEFECTS = (*(f"ignores-{mode}" for mode in MODES), *_FLAGS)


@dataclass
class Defects:
    """The defects of one inverter. It has none by default."""

    ignored_modes: set[str] = field(default_factory=set)
    """It stays on its own program under these modes."""
    reverses_sign: bool = False
    """It discharges when told to charge, and the reverse."""
    takes_full_power: bool = False
    """It charges or discharges as hard as it can, whatever power is asked."""
    keeps_leases: bool = False
    """A command that is no longer renewed runs on."""
    keeps_exporting: bool = False
    """It ignores an export limit of zero, and a switch for its panels."""

    def add(self, name: str) -> None:
        """Switch on one of `DEFECTS`."""
        if name in _FLAGS:
            setattr(self, name.replace("-", "_"), True)
        else:
            self.ignored_modes.add(name.removeprefix("ignores-"))

    @property
    def spoil_commands(self) -> bool:
        """Whether a running command has another effect than it should."""
        flags = (self.reverses_sign, self.takes_full_power, self.keeps_exporting)
        return bool(self.ignored_modes) or any(flags)

    def spoiled(self, commanded: Demand, uncommanded: Demand) -> Demand:
        """Return what the inverter does in place of `commanded`."""
        if self.keeps_exporting:
            limit = commanded.export_limit or math.inf
            commanded = replace(commanded, export_limit=limit, sun_share=1)
        if _mode_of(commanded, uncommanded) in self.ignored_modes:
            return uncommanded
        if not (power := commanded.forced):
            return commanded
        if self.reverses_sign:
            power = -power
        if self.takes_full_power:
            power = math.copysign(math.inf, power)
        # A make that sets its AC output must not hold the wrong power back with that.
        return replace(commanded, forced=power, ac_limit=uncommanded.ac_limit)


def _mode_of(demand: Demand, uncommanded: Demand) -> str | None:
    if demand.forced:
        return "discharge" if demand.forced > 0 else "charge"
    if demand.forced == 0 or not demand.max_discharge:
        return "hold"
    is_blocked = not demand.max_charge or demand.max_soc < uncommanded.max_soc
    return "block_charging" if is_blocked else None
