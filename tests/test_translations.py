import json
from string import Formatter

import pytest

from custom_components.modbus_inverter.inverter.model.controls import Access
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from custom_components.modbus_inverter.presentation import name_of, platform_of
from tooling.generate.samples import sample_points
from tooling.generate.texts import point_entities
from tooling.paths import INTEGRATION

FOLDER = INTEGRATION / "translations"
LANGUAGES = sorted(path.stem for path in FOLDER.glob("*.json") if path.stem != "en")


def flattened(tree, prefix=()):
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from flattened(value, (*prefix, key))
        else:
            yield (*prefix, key), value


def texts(language):
    return dict(flattened(json.loads((FOLDER / f"{language}.json").read_text())))


def placeholders(text):
    return {field for _, field, _, _ in Formatter().parse(text) if field is not None}


def entity_names(language):
    """Return the name of each platform and translation key."""
    return {
        path[1:3]: text
        for path, text in texts(language).items()
        if path[0] == "entity" and path[3:] == ("name",)
    }


@pytest.fixture(scope="module")
def entities_by_make():
    """The platforms and translation keys of each make, at every access level."""
    of_no_point = entity_names("en").keys() - point_entities().keys()
    return {
        make: of_no_point
        | {
            (platform, name_of(point.key)[0])
            for _, point in sample_points(vendor)
            for access in Access
            if (platform := platform_of(point, access))
        }
        for make, vendor in VENDORS.items()
    }


def test_dutch_german_spanish_and_italian_are_shipped():
    assert {"de", "es", "it", "nl"} <= set(LANGUAGES)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_language_has_the_english_keys(language):
    assert texts(language).keys() == texts("en").keys()


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_language_has_the_english_placeholders(language):
    english = texts("en")
    differing = [
        ".".join(path)
        for path, text in texts(language).items()
        if path in english and placeholders(text) != placeholders(english[path])
    ]
    assert not differing


@pytest.mark.parametrize("language", ["en", *LANGUAGES])
def test_no_apostrophe_touches_a_placeholder(language):
    """The frontend's message format would take it for a quote, and show the braces."""
    quoting = [
        text for text in texts(language).values() if "'{" in text or "}'" in text
    ]
    assert not quoting


@pytest.mark.parametrize("language", LANGUAGES)
def test_entities_of_one_make_keep_distinct_names(language, entities_by_make):
    english = entity_names("en")
    translated = entity_names(language)
    meanings = {}
    for make, entities in entities_by_make.items():
        for platform, key in entities:
            name = translated.get((platform, key), english[platform, key])
            meanings.setdefault((make, platform, name), set()).add(
                english[platform, key]
            )
    assert not {name: found for name, found in meanings.items() if len(found) > 1}


async def test_a_german_home_shows_german_names(home, install):
    await home.config.async_update(language="de")
    site = await install("solis-s5")

    assert site.state("grid_power").name == f"{site.entry.title} Netzleistung"
    assert site.entities["pv2_voltage"].original_name == "String 2 Spannung"


async def test_dutch_names_leave_existing_entity_ids_alone(home, install):
    site = await install("solis-s5")
    entity_id = site.entity_id("grid_power")

    await home.config.async_update(language="nl")
    await home.config_entries.async_reload(site.entry.entry_id)
    await home.async_block_till_done()

    assert site.state("grid_power").name == f"{site.entry.title} Netvermogen"
    assert site.entity_id("grid_power") == entity_id
