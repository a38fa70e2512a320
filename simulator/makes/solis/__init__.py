"""Solis hybrids and string inverters."""

from functools import partial

from .inverter import Firmware, Solis
from .parallel import ParallelSolis
from .string_inverter import SolisStringInverter

_S6 = Firmware(
    family=0x2070, product=0x3306, rating=10_000, phases=3, battery_volts=400
)

MODELS = {
    "solis-string-3p": partial(SolisStringInverter, phases=3, meter=True),
    # Old firmware: it tells no rating, and discards remote control.
    "solis-rhi": partial(Solis, Firmware(product=0x3105, rating=6000, old=True)),
    "solis-s5": partial(Solis, Firmware()),
    "solis-s6": partial(
        Solis, _S6._replace(slots_v2=True, dispatch=True, signed_battery=True)
    ),
    "solis-s5-v2-slots": partial(Solis, Firmware(slots_v2=True, old=True)),
}

__all__ = ["MODELS", "Firmware", "ParallelSolis", "Solis", "SolisStringInverter"]
