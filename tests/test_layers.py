"""The boundaries that docs/architecture.md describes."""

import ast

import pytest

from tooling.paths import INTEGRATION, ROOT


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = path.relative_to(ROOT).parts[: -node.level] if node.level else ()
            yield ".".join([*package, *filter(None, [node.module])])


@pytest.mark.parametrize(
    ("folder", "forbidden", "exempt"),
    [
        (INTEGRATION / "inverter", "homeassistant", None),
        (INTEGRATION, "pymodbus", "link"),
        (INTEGRATION, "custom_components.modbus_inverter.inverter.vendors.", "vendors"),
        (INTEGRATION, "simulator", None),
        (INTEGRATION, "tooling", None),
        (ROOT / "simulator", "custom_components", None),
    ],
)
def test_imports(folder, forbidden, exempt):
    files = [
        path
        for path in folder.rglob("*.py")
        if exempt not in path.relative_to(ROOT).parts
    ]
    assert files

    offenders = [
        path.name
        for path in files
        if any(name.startswith(forbidden) for name in imports_of(path))
    ]

    assert not offenders
