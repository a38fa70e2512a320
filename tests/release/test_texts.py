"""The main rules that hassfest has for actions, translations and icons."""

import json
import re

from homeassistant.helpers.selector import validate_selector
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml_dict
import pytest

from tests.harness.site import DOMAIN
from tests.harness.steps import STRINGS, placeholders_in
from tooling.paths import INTEGRATION

ACTIONS = load_yaml_dict(INTEGRATION / "services.yaml")
ICONS = json.loads((INTEGRATION / "icons.json").read_text())
TRANSLATIONS = sorted((INTEGRATION / "translations").glob("*.json"))
KEY = re.compile(r"[a-z0-9]+([_-][a-z0-9]+)*")
FORBIDDEN = {
    "space at an end": r"^\s|\s$",
    "HTML": r"<[a-zA-Z/][^>]*>",
    "a URL": r"\w://|www\.",
    "a placeholder in single quotes": r"'\{\w+\}'",
    "a reference, which only built-in integrations may use": r"\[%key:",
}


def leaves(tree, path=()):
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from leaves(value, (*path, key))
        else:
            yield (*path, key), value


def fields_of(action):
    """Return an action's fields, with those inside its sections."""
    fields = {}
    for name, field in action["fields"].items():
        fields |= field.get("fields", {name: field})
    return fields


async def test_the_same_actions_are_registered_described_and_pictured(home):
    assert await async_setup_component(home, DOMAIN, {})
    registered = set(home.services.async_services_for_domain(DOMAIN))
    assert set(ACTIONS) == set(STRINGS["services"]) == registered
    assert set(ICONS["services"]) == registered
    assert all("service" in icons for icons in ICONS["services"].values())


@pytest.mark.parametrize("name", ACTIONS)
def test_an_action_and_its_fields_have_texts_and_selectors(name):
    texts, fields = STRINGS["services"][name], fields_of(ACTIONS[name])
    assert set(texts["fields"]) == set(fields)
    assert set(texts.get("sections", ())) == set(ACTIONS[name]["fields"]) - set(fields)
    for described in (texts, *texts["fields"].values()):
        assert {"name", "description"} <= set(described)
    for field in fields.values():
        choice = validate_selector(field["selector"]).get("select", {})
        if key := choice.get("translation_key"):
            assert set(choice["options"]) <= set(STRINGS["selector"][key]["options"])


@pytest.mark.parametrize("path", TRANSLATIONS, ids=lambda path: path.stem)
def test_keys_and_texts_are_well_formed(path):
    faults = []
    for keys, text in leaves(json.loads(path.read_text())):
        found = [why for why, pattern in FORBIDDEN.items() if re.search(pattern, text)]
        found += [f"the key {key}" for key in keys if not KEY.fullmatch(key)]
        found += [f"{{{n}}}" for n in placeholders_in(text) if not n.isidentifier()]
        faults += [f"{'.'.join(keys)} has {fault}" for fault in found]
    assert not faults


def test_sections_have_their_shapes():
    sections = {"config", "options", "selector", "services", "entity", "exceptions"}
    assert set(STRINGS) <= sections | {"issues", "device", "title", "common"}
    assert all(set(error) == {"message"} for error in STRINGS["exceptions"].values())
    for issue in STRINGS.get("issues", {}).values():
        assert set(issue) in ({"title", "description"}, {"title", "fix_flow"})
    for keys, _ in leaves(STRINGS["entity"]):
        assert keys[2] in {"name", "state", "state_attributes", "unit_of_measurement"}


@pytest.mark.parametrize("flow", ["config", "options"])
def test_every_field_of_a_form_has_help(flow):
    for step in STRINGS[flow]["step"].values():
        assert set(step.get("data", ())) == set(step.get("data_description", ()))


def test_icons_are_well_formed_and_belong_to_named_entities():
    assert set(ICONS) == {"entity", "services"}
    for keys, icon in leaves(ICONS):
        assert re.fullmatch(r"mdi:[a-z0-9-]+", icon), keys
    for platform, entities in ICONS["entity"].items():
        for key, icons in entities.items():
            texts = STRINGS["entity"][platform][key]
            by_state = icons.get("state", {})
            assert set(by_state) <= {"on", "off", *texts.get("state", ())}, key
            assert icons.get("default") not in by_state.values(), key
