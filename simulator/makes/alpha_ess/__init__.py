"""Alpha-ESS storage systems."""

from functools import partial

from .firmware import Firmware
from .system import AlphaEss

_T10 = Firmware(protocol=17, phases=3, battery_volts=213)

MODELS = {
    # A hybrid, with a fifth of the PV on a second inverter behind the PV meter.
    "alpha-smile-g3": partial(
        AlphaEss, Firmware(protocol=30, phases=3, battery_volts=320, metered_share=0.2)
    ),
    "alpha-smile-b3": partial(AlphaEss, Firmware(metered_share=1, b3=True)),
    "alpha-storion-t10": partial(AlphaEss, _T10),
    "alpha-storion-2019": partial(AlphaEss, _T10._replace(protocol=6)),
}

__all__ = ["MODELS", "AlphaEss", "Firmware"]
