"""Start the backtest without importing Home Assistant."""

from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
import sys

from tooling.paths import INTEGRATION

if __name__ == "__main__":
    # The integration's __init__.py imports Home Assistant, and the planner needs none
    # of it. An empty package with the same folder takes its place.
    spec = ModuleSpec(f"custom_components.{INTEGRATION.name}", None, is_package=True)
    spec.submodule_search_locations = [str(INTEGRATION)]
    sys.modules[spec.name] = module_from_spec(spec)

    from .command_line import main

    main()
