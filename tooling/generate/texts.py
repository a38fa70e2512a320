"""Build the translations and icons from the fragments in strings/.

A fragment has Home Assistant's own sections, and two that spare repeating a text
for each platform: `names` and `states`, by translation key. `states` may name a key
or, under `any`, serve every key.
"""

import json
from pathlib import Path
from typing import Any

import yaml

from custom_components.modbus_inverter.inverter.model.controls import Access
from custom_components.modbus_inverter.inverter.model.kinds import Kind
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from custom_components.modbus_inverter.presentation import name_of, platform_of
from tooling.paths import INTEGRATION, ROOT

from .samples import sample_points

type Tree = dict[str, Any]

_FRAGMENTS = ROOT / "strings"
_ICONS = "icons"


class TextError(Exception):
    """The fragments lack a text, or disagree on one."""


def _merge(into: Tree, fragment: Tree, place: str) -> None:
    for key, value in fragment.items():
        if isinstance(value, dict):
            _merge(into.setdefault(key, {}), value, f"{place}.{key}")
        elif into.setdefault(key, value) != value:
            raise TextError(f"{place}.{key} is also {into[key]!r}")


def load_fragments(folder: str) -> Tree:
    """Merge the fragments of one language, or of the icons."""
    tree: Tree = {}
    for path in sorted((_FRAGMENTS / folder).glob("*.yaml")):
        # This loader keeps words such as on and no as text. An empty file gives None.
        fragment = yaml.load(path.read_text(), yaml.BaseLoader) or {}
        _merge(tree, fragment, f"{folder}/{path.name}")
    return tree


def point_entities() -> dict[tuple[str, str], list[str]]:
    """Return the states of every platform and translation key that a point can take."""
    entities: dict[tuple[str, str], list[str]] = {}
    for vendor in VENDORS.values():
        for _, point in sample_points(vendor):
            states = ["none"] if point.kind is Kind.FAULTS else point.states
            for access in Access:
                if platform := platform_of(point, access):
                    key = str(platform), name_of(point.key)[0]
                    entities.setdefault(key, []).extend(states)
    return entities


def _translation(language: str, entities: dict[tuple[str, str], list[str]]) -> Tree:
    tree = load_fragments(language)
    names, states = tree.pop("names", {}), tree.pop("states", {})
    missing = set()
    for (platform, key), options in entities.items():
        entity = (
            tree.setdefault("entity", {}).setdefault(platform, {}).setdefault(key, {})
        )
        known = states.get("any", {}) | states.get(key, {})
        missing |= {f"names.{key}"} - {f"names.{name}" for name in names}
        missing |= {
            f"states.{key}.{option}" for option in options if option not in known
        }
        if key in names:
            entity["name"] = names[key]
        if texts := {option: known[option] for option in options if option in known}:
            entity["state"] = texts
    # Home Assistant falls back to English. A test keeps the other languages whole.
    if missing and language == "en":
        raise TextError(f"strings/en lacks {', '.join(sorted(missing))}")
    return tree


def _icons(entities: dict[tuple[str, str], list[str]]) -> Tree:
    tree = load_fragments(_ICONS)
    icons = tree.pop("names", {})
    for platform, key in entities:
        if key in icons:
            entity = tree.setdefault("entity", {}).setdefault(platform, {})
            entity[key] = {"default": icons[key]}
    return tree


def text_files() -> dict[Path, str]:
    """Return strings.json, the translations and icons.json."""
    entities = point_entities()
    trees = {
        f"translations/{folder.name}.json": _translation(folder.name, entities)
        for folder in _FRAGMENTS.iterdir()
        if folder.name != _ICONS
    }
    trees |= {
        "strings.json": trees["translations/en.json"],
        "icons.json": _icons(entities),
    }
    return {
        INTEGRATION / name: json.dumps(
            tree, ensure_ascii=False, indent=2, sort_keys=True
        )
        + "\n"
        for name, tree in trees.items()
    }
