"""What the family code in 35000 says about an inverter."""

from dataclasses import dataclass
from functools import partial


@dataclass(frozen=True)
class Family:
    """One series."""

    name: str
    phases: int | None
    s6: bool = False
    low_voltage: bool = False
    ac_coupled: bool = False
    us_market: bool = False
    export_step: int | None = None
    """The W in one step of 43074. A read-back cannot reveal a wrong step."""
    export_step_inferred: bool = False
    highest_export: int = 100_000


_s6 = partial(Family, s6=True, export_step=100)
# The vendor gives the 1 W step by model name. Their family codes are inferred.
_fine = partial(Family, export_step=1, export_step_inferred=True, highest_export=30_000)

UNKNOWN = Family("Hybrid", None)
FAMILIES = {
    0x2030: Family(
        "5G/S5 1-phase", 1, low_voltage=True, export_step=100, highest_export=9900
    ),
    0x2031: _fine("5G/S5 AC-coupled", 1, low_voltage=True, ac_coupled=True),
    0x2040: _fine("1-phase HV", 1),
    0x2050: Family("3-phase LV", 3, low_voltage=True),
    0x2060: _fine("5G 3-phase HV", 3),
    **dict.fromkeys((0x2070, 0x2071, 0x2171), _s6("S6 3-phase HV", 3)),
    0x2172: _s6("S6 3-phase LV", 3, low_voltage=True),
    **dict.fromkeys((0x2073, 0x2173, 0x2273), _s6("S6 3-phase 50 kW", 3)),
    0x2074: _s6("S6 3-phase AC-coupled", 3, ac_coupled=True),
    0x2080: _s6("S6 US HV", 1, us_market=True),
    0x2181: _s6("S6 US LV", 1, low_voltage=True, us_market=True),
    0x2183: _s6("S6 split-phase", 1, low_voltage=True),
    **dict.fromkeys((0x2090, 0x2190), _s6("S6 1-phase", 1, low_voltage=True)),
    0x2091: _s6("S6 1-phase AC-coupled", 1, low_voltage=True, ac_coupled=True),
    0x3010: Family("S5 off-grid", 1),
    **dict.fromkeys((0x3020, 0x3120), _s6("S6 off-grid", 1)),
}
