"""What was released keeps working: additions pass and removals fail.

`released.yaml` lists the names. Take one out only for a correction, such as a mode that
never worked or a choice that is unsafe, and say so in the release notes.
"""

import asyncio
from pathlib import Path

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events
import yaml

from tests.harness.site import DOMAIN
from tests.release import surface
from tooling.paths import INTEGRATION

RELEASED = yaml.load(
    Path(__file__).with_name("released.yaml").read_text(), yaml.CSafeLoader
)


def released_entities(model):
    for group in RELEASED["entities"]:
        if model in group["models"]:
            yield from group["entities"].items()


def lost_from(released, found):
    """Describe what one entity has lost, if anything."""
    if found is None:
        return "the entity"
    if found["unit"] != released.get("unit"):
        return f"the unit {released.get('unit')}"
    access = set(released.get("access", surface.ACCESS_LEVELS)) - set(found["access"])
    return access | set(released.get("states", ())) - set(found["states"])


@pytest.mark.parametrize("model", RELEASED["models"])
async def test_a_model_keeps_its_entities_and_options(install, model):
    released = RELEASED["models"][model]
    site = await install(model)

    # `site.entities` takes this prefix off each unique id, and leaves the key.
    assert site.entry.unique_id == released["unique_id"]
    options = await surface.options_of(site)
    for name in released["options"]:
        assert set(RELEASED["option_choices"].get(name, ())) <= set(options[name])
    found = await surface.entities_of(site)
    assert not {
        name: lost
        for name, facts in released_entities(model)
        if (lost := lost_from(facts, found.get(name)))
    }


async def test_the_actions_keep_their_fields(home):
    assert await async_setup_component(home, DOMAIN, {})
    found = surface.actions_of(home)

    for name, released in RELEASED["actions"].items():
        assert set(released["fields"]) <= set(found[name]["fields"]), name
        assert set(found[name]["required"]) <= set(released["required"]), name
        assert found[name]["response"] in (released["response"], "optional"), name


async def test_the_event_keeps_its_fields_and_reasons(install):
    released = RELEASED["event"]
    site = await install(released["model"])
    events = async_capture_events(site.hass, released["type"])

    await site.call("force_charge", power=1000)
    await site.call("force_discharge", power=1000)
    await site.call("resume_normal")
    await site.call("force_charge", power=1000, duration=20)
    await asyncio.sleep(30)
    await site.call("force_charge", power=1000, target_soc=60)
    site.house.soc = 60
    await asyncio.sleep(40)
    await site.call("force_charge", power=1000)
    await site.hass.config_entries.async_set_disabled_by(
        site.entry.entry_id, ConfigEntryDisabler.USER
    )

    assert [event.data["reason"] for event in events] == [
        "replaced",
        "cancelled",
        "duration_elapsed",
        "target_reached",
        "unloaded",
    ]
    for event in events:
        assert set(released["fields"]) <= set(event.data)


def test_the_code_still_names_every_reason():
    """The tests in tests/battery bring about those that need a fault."""
    source = "".join(path.read_text() for path in INTEGRATION.rglob("*.py"))

    assert not [r for r in RELEASED["event"]["reasons"] if f'"{r}"' not in source]


@pytest.mark.parametrize("script", RELEASED["scripts"])
def test_a_script_keeps_its_flags(script, capsys):
    assert set(RELEASED["scripts"][script]) <= surface.words_in_help(script, capsys)
