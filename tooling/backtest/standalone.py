"""Make the planner importable where Home Assistant is not installed."""

from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
import sys

from tooling.paths import INTEGRATION


def skip_integration_init() -> None:
    """Put an empty package with the same folder in the integration's place.

    Its __init__.py imports Home Assistant, and the planner needs none of it.
    """
    spec = ModuleSpec(f"custom_components.{INTEGRATION.name}", None, is_package=True)
    spec.submodule_search_locations = [str(INTEGRATION)]
    sys.modules[spec.name] = module_from_spec(spec)
