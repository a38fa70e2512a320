"""The make of docs/adding-a-make.md. The shared tests run on it; users never see it."""

from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

from custom_components.modbus_inverter.inverter import vendors

from .device import MODELS

SOURCE = Path(__file__).with_name("vendor.py")

# It is loaded as `vendors/acme/__init__.py` would be, so its relative imports are real.
_spec = spec_from_file_location(
    f"{vendors.__name__}.acme", SOURCE, submodule_search_locations=[]
)
acme = module_from_spec(_spec)
_spec.loader.exec_module(acme)

__all__ = ["MODELS", "SOURCE", "acme"]
