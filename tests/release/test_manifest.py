"""The main rules that hassfest has for a manifest. It runs only on GitHub."""

import ast
from importlib.metadata import distributions, packages_distributions
import json
from pathlib import Path
import sys

from awesomeversion import AwesomeVersion, AwesomeVersionStrategy
import homeassistant
from homeassistant.const import Platform
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tooling.paths import DEMO_PYTHON, INTEGRATION, ROOT

MANIFEST = json.loads((INTEGRATION / "manifest.json").read_text())
REQUIREMENTS = [Requirement(text) for text in MANIFEST["requirements"]]
DEPENDENCIES = {*MANIFEST["dependencies"], *MANIFEST.get("after_dependencies", ())}
CORE = Path(homeassistant.__file__).parent


def imported_names():
    for path in INTEGRATION.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield from (f"{node.module}.{alias.name}" for alias in node.names)


def required_by_dependencies():
    for domain in DEPENDENCIES:
        manifest = json.loads((CORE / f"components/{domain}/manifest.json").read_text())
        yield from (Requirement(text).name for text in manifest.get("requirements", ()))


def test_keys_are_known_and_in_order():
    first, second, *rest = MANIFEST
    assert (first, second) == ("domain", "name")
    assert rest == sorted(rest)
    required = {"codeowners", "documentation", "iot_class", "issue_tracker", "version"}
    optional = {"after_dependencies", "config_flow", "dependencies", "loggers"}
    optional |= {"dhcp", "integration_type", "quality_scale", "requirements"}
    optional |= {"categories", "connectivity"}
    assert required <= set(rest) <= required | optional


def test_values_are_valid():
    assert MANIFEST["domain"] == INTEGRATION.name
    assert MANIFEST["iot_class"] == "local_polling"
    assert MANIFEST["config_flow"] is True
    # With these two, Add integration lists it under Solar & batteries.
    assert MANIFEST["categories"] == ["energy.solar_batteries"]
    assert MANIFEST["connectivity"] == ["modbus"]
    assert AwesomeVersion(MANIFEST["version"]).strategy is AwesomeVersionStrategy.SEMVER
    assert MANIFEST["documentation"].startswith("https://")
    assert MANIFEST["issue_tracker"].startswith("https://")
    assert all(owner.startswith("@") for owner in MANIFEST["codeowners"])


def test_no_other_file_passes_for_a_manifest():
    folders = [path for path in ROOT.iterdir() if not path.name.startswith(".")]
    found = [path for folder in folders for path in folder.rglob("manifest.json")]
    assert found == [INTEGRATION / "manifest.json"]


def test_requirements_leave_the_version_to_home_assistant():
    constraints = CORE / "package_constraints.txt"
    pins = dict(
        line.split("==") for line in constraints.read_text().split() if "==" in line
    )
    assert "pymodbus" in pins
    assert not any(" " in text for text in MANIFEST["requirements"])
    for requirement in REQUIREMENTS:
        # Home Assistant itself installs numpy, so that needs no bound.
        bounds = [] if requirement.name == "numpy" else [">="]
        assert [bound.operator for bound in requirement.specifier] == bounds
        if pinned := pins.get(requirement.name):
            assert pinned in requirement.specifier


def test_no_requirement_is_one_of_home_assistant_itself():
    """Hassfest judges by the newest release, whose environment may not exist yet."""
    newest = map(str, DEMO_PYTHON.parent.parent.glob("lib/*/site-packages"))
    releases = distributions(name="homeassistant", path=[*sys.path, *newest])
    theirs = {Requirement(text).name for each in releases for text in each.requires}
    assert "aiohttp" in theirs
    # Home Assistant 2026.12 requires it, and 2026.10 does not.
    theirs.add("pyserial")

    ours = {canonicalize_name(requirement.name) for requirement in REQUIREMENTS}
    assert not ours & set(map(canonicalize_name, theirs))
    # Home Assistant does not install an extra of a package that it already has.
    assert not any(requirement.extras for requirement in REQUIREMENTS)


def test_every_imported_library_is_required():
    libraries = {name.partition(".")[0] for name in imported_names()}
    libraries -= sys.stdlib_module_names | {"aiohttp", "homeassistant", "probatio"}
    owners = packages_distributions()
    needed = {owners.get(library, [library])[0] for library in libraries}
    own = {requirement.name for requirement in REQUIREMENTS}
    assert own <= needed <= own | set(required_by_dependencies())


def test_every_imported_integration_is_declared():
    used = {
        name.split(".")[2]
        for name in imported_names()
        if name.startswith("homeassistant.components.")
    }
    always_there = {*Platform, "diagnostics", "persistent_notification", "repairs"}
    assert used - always_there <= DEPENDENCIES
