"""The boundaries that docs/architecture.md describes."""

import ast
from graphlib import CycleError, TopologicalSorter
import re

import pytest

from tooling.paths import INTEGRATION, ROOT

PACKAGE = "custom_components.modbus_inverter"
DEVICE_LAYER = INTEGRATION / "inverter"
# What an `Inverter` is made of. Other code uses the `Inverter` itself.
INVERTER_PARTS = ("polling", "diagnostics", "identity_check.IdentityCheck")
MOST_FLAT_MODULES = 10
BELOW_STRATEGIES = ("site", "planning", "prices", "battery")
MAY_IMPORT = {
    "strategies.optimizer": BELOW_STRATEGIES,
    "strategies.charge_plan": BELOW_STRATEGIES,
    "strategies.self_test": BELOW_STRATEGIES,
    "site": ("planning", "prices"),
    "planning": ("prices",),
    "prices": (),
    "battery": (),
}
ABOVE_ALL = ("flows", "frontend", "services", "runtime")


def nodes_of(path):
    """Yield every node, including those in functions and under TYPE_CHECKING."""
    return ast.walk(ast.parse(path.read_text()))


def imports_of(path, root=ROOT):
    """Yield the full dotted name of everything that a file imports."""
    for node in nodes_of(path):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = path.relative_to(root).parts[: -node.level] if node.level else ()
            for alias in node.names:
                yield ".".join([*package, *filter(None, [node.module]), alias.name])


def importers_of(forbidden, files):
    return [
        str(path.relative_to(ROOT))
        for path in files
        if any(f"{name}.".startswith(f"{forbidden}.") for name in imports_of(path))
    ]


def import_cycle(folder, root=ROOT):
    """Return the modules of one import cycle in `folder`, if there is any."""
    modules = {
        ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(
            ".__init__"
        ): path
        for path in folder.rglob("*.py")
    }
    graph = {
        module: {
            name if name in modules else name.rpartition(".")[0]
            for name in imports_of(path, root)
        }
        for module, path in modules.items()
    }
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def files_in(folder, besides=None):
    files = [
        path
        for path in folder.rglob("*.py")
        if not (besides and path.is_relative_to(besides))
    ]
    assert files
    return files


@pytest.mark.parametrize(
    ("folder", "forbidden", "besides"),
    [
        (DEVICE_LAYER, "homeassistant", None),
        (INTEGRATION / "planning", "homeassistant", None),
        (INTEGRATION, "pymodbus", DEVICE_LAYER / "link"),
        (INTEGRATION, "simulator", None),
        (INTEGRATION, "tooling", None),
        (INTEGRATION, "tests", None),
        (ROOT / "simulator", "custom_components", None),
        *(
            (INTEGRATION, f"{PACKAGE}.inverter.{part}", DEVICE_LAYER)
            for part in INVERTER_PARTS
        ),
    ],
)
def test_imports(folder, forbidden, besides):
    assert not importers_of(forbidden, files_in(folder, besides))


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_a_layer_imports_only_those_below_it(layer):
    files = files_in(INTEGRATION / layer.replace(".", "/"))
    others = {*MAY_IMPORT, *ABOVE_ALL} - {layer, *MAY_IMPORT[layer]}

    assert not [
        (importer, other)
        for other in others
        for importer in importers_of(f"{PACKAGE}.{other}", files)
    ]


def test_every_strategy_is_a_layer():
    found = (INTEGRATION / "strategies").glob("*/__init__.py")
    assert {f"strategies.{path.parent.name}" for path in found} < MAY_IMPORT.keys()


def test_the_battery_knows_no_strategy_by_name():
    # The migration of the journal needs the names that earlier releases stored.
    assert not [
        path.name
        for path in files_in(INTEGRATION / "battery")
        if path.name != "journal_store.py"
        and re.search(r"(?i)optimizer|self.test|charg\w+.plan", path.read_text())
    ]


@pytest.mark.parametrize(
    ("text", "owners"),
    [
        ("PriceSource(", {"site", "prices", "strategies/charge_plan"}),
        ("configured_grid_charge_limit", {"battery", "inverter"}),
        ("DAILY_FLASH_BUDGET", {"battery"}),
    ],
)
def test_a_fact_has_its_owners(text, owners):
    folders = {
        str(path.parent.relative_to(INTEGRATION))
        for path in files_in(INTEGRATION)
        if text in path.read_text()
    }
    assert folders
    assert not [f for f in folders if not any(map(f.startswith, owners))]


def test_a_make_is_imported_only_by_itself():
    makes = [path.parent for path in DEVICE_LAYER.glob("vendors/*/__init__.py")]
    assert makes
    for make in makes:
        forbidden = f"{PACKAGE}.inverter.vendors.{make.name}"
        assert not importers_of(forbidden, files_in(INTEGRATION, make))


def test_the_device_layer_imports_nothing_from_the_rest():
    assert not [
        name
        for path in files_in(DEVICE_LAYER)
        for name in imports_of(path)
        if name.startswith(PACKAGE) and not name.startswith(f"{PACKAGE}.inverter.")
    ]


def private_attributes(path):
    return (
        node
        for node in nodes_of(path)
        if isinstance(node, ast.Attribute)
        and node.attr.startswith("_")
        and not node.attr.startswith("__")
    )


def test_nothing_outside_uses_a_private_member_of_the_inverter():
    private = {node.attr for node in private_attributes(DEVICE_LAYER / "device.py")}
    assert private

    assert not [
        f"{path.name}: {ast.unparse(node)}"
        for path in files_in(INTEGRATION, DEVICE_LAYER)
        for node in private_attributes(path)
        if node.attr in private and ast.unparse(node.value) != "self"
    ]


def test_there_is_no_import_cycle():
    assert not import_cycle(INTEGRATION)


def test_a_cycle_behind_type_checking_would_be_found(tmp_path):
    (package := tmp_path / "package").mkdir()
    (package / "first.py").write_text("from . import second\n")
    (package / "second.py").write_text("if TYPE_CHECKING:\n  from .first import Name\n")

    assert set(import_cycle(package, tmp_path)) == {"package.first", "package.second"}


def test_only_the_table_tells_the_types_of_connection_apart():
    assert not [
        f"{path.name}: {ast.unparse(node)}"
        for path in files_in(INTEGRATION)
        for node in nodes_of(path)
        if isinstance(node, ast.Compare | ast.MatchValue)
        and re.search(r"\bConnection\.[A-Z]", ast.unparse(node))
    ]


def test_the_device_layer_has_few_flat_modules():
    flat = [path for path in DEVICE_LAYER.glob("*.py") if path.stem != "__init__"]
    assert len(flat) <= MOST_FLAT_MODULES
