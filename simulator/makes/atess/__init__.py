"""ATESS inverters and solar chargers."""

from functools import partial

from .inverter import Atess, Firmware

MODELS = {
    "atess-hps": partial(Atess, Firmware("hps", 22003, 100_000)),
    "atess-hps-tl": partial(Atess, Firmware("hps-tl", 22008, 20_000, volts=400)),
    "atess-pcs": partial(
        Atess, Firmware("pcs", 21034, 250_000, pbd=True, selects_faults=True)
    ),
    "atess-pbd": partial(Atess, Firmware("pbd", 23003, 250_000)),
}

__all__ = ["MODELS", "Atess", "Firmware"]
