"""Load the project's blueprints into Home Assistant."""

from pathlib import Path
import shutil

from homeassistant.setup import async_setup_component

from tooling.paths import ROOT


def offer_blueprints(hass, folder):
    """Make `folder` the config folder, with the blueprints in it."""
    hass.config.config_dir = str(folder)
    shutil.copytree(ROOT / "blueprints", Path(folder, "blueprints"), dirs_exist_ok=True)


async def automate(hass, folder, blueprint, **inputs):
    """Create an automation from a blueprint."""
    offer_blueprints(hass, folder)
    config = {"use_blueprint": {"path": f"{blueprint}.yaml", "input": inputs}}
    assert await async_setup_component(hass, "automation", {"automation": config})
    await hass.async_block_till_done()
    assert [state.state for state in hass.states.async_all("automation")] == ["on"]


async def stop_automations(hass):
    await hass.services.async_call(
        "automation", "turn_off", {"entity_id": "all"}, blocking=True
    )
