"""The simulated models. Each module or package here lists its own in `MODELS`."""

from collections.abc import Callable
from importlib import import_module
import pkgutil

from simulator.device import Device

MODELS: dict[str, Callable[..., Device]] = {
    name: make
    for module in pkgutil.iter_modules(__path__)
    for name, make in import_module(f"{__name__}.{module.name}").MODELS.items()
}
"""Each takes `unit_id`, `house` and `serial` as optional keywords."""
