"""The makes. A new one is a folder here and a line in `_FOLDERS`."""

from importlib import import_module

from ..vendor import Vendor

_FOLDERS = [
    "alpha_ess",
    "atess",
    "solis",
    "ingeteam",
    "ismg",
]

VENDORS: dict[str, Vendor] = {
    folder: import_module(f"{__name__}.{folder}").VENDOR for folder in sorted(_FOLDERS)
}
