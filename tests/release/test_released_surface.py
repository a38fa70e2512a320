"""What was released keeps working: additions pass and removals fail.

`released.yaml` lists the names. Take one out only for a correction, such as a mode that
never worked or a choice that is unsafe, and say so in the release notes.
"""

import asyncio

from homeassistant.setup import async_setup_component
import pytest

from tests.harness.prices import price_list
from tests.harness.site import DOMAIN
from tests.release import surface
from tests.release.surface import RELEASED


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
    optimizer = RELEASED["optimizer_options"]
    more = optimizer["options"] if model in optimizer["models"] else []
    for name in {*released["options"], *more} - {
        *optimizer["not_asked"].get(model, ())
    }:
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


def missing(released, found):
    """List the released keys that a dictionary, or an item in it, lacks."""
    lost = [key for key in released if key not in found]
    for key, names in released.items():
        if names and key in found:
            lost += [f"{key}.{name}" for name in names if name not in found[key][0]]
    return lost


async def test_responses_and_attributes_keep_their_keys(install):
    site = await install("solis-s6", battery_capacity=10, import_tariff="0.30")
    await site.set("optimizer", "preview")
    await asyncio.sleep(10)

    responses = {
        "get_plan": await site.call("get_plan"),
        "charge_cheapest": await site.call(
            "charge_cheapest", target_soc=80, ready_by="14:00", prices=price_list([0.1])
        ),
    }
    await asyncio.sleep(5)

    for action, released in RELEASED["responses"].items():
        assert not missing(released, responses[action]), action
    for key, released in RELEASED["attributes"].items():
        assert not missing(released, site.state(key).attributes), key


async def test_a_named_charge_holds_at_its_target_and_ends_alone(install):
    site = await install("solis-s6")
    await site.call("block_charging", request="sunny")
    await site.call("force_charge", target_soc=60, request="night", then_hold=True)

    site.house.soc = 60
    await asyncio.sleep(40)
    assert site.value("battery_mode") == "hold"
    await site.call("resume_normal", request="night")

    assert site.value("battery_mode") == "block_charging"


@pytest.mark.parametrize("script", RELEASED["scripts"])
def test_a_script_keeps_its_flags(script, capsys):
    assert set(RELEASED["scripts"][script]) <= surface.words_in_help(script, capsys)
