"""Load the project's blueprints into Home Assistant."""

import asyncio
from pathlib import Path
import shutil

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.setup import async_setup_component

from tooling.paths import ROOT

CURRENT = ROOT / "blueprints"
RELEASED = ROOT / "tests/blueprints/released"
"""The copies that users imported from version 1.0."""


def offer_blueprints(hass, folder, source=CURRENT):
    """Make `folder` the config folder, with the blueprints in it."""
    hass.config.config_dir = str(folder)
    shutil.copytree(source, Path(folder, "blueprints"), dirs_exist_ok=True)


def from_blueprint(site, blueprint, alias=None, **inputs):
    """Return the configuration of an automation or a script."""
    inputs["inverter"] = site.device_id
    use = {"path": f"{blueprint}.yaml", "input": inputs}
    return {"alias": alias or blueprint, "use_blueprint": use}


async def automate(hass, *automations, at_start=False):
    """Create automations. With `at_start`, Home Assistant has just started."""
    assert await async_setup_component(
        hass, "automation", {"automation": [*automations]}
    )
    if at_start:
        hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await asyncio.sleep(0)
    states = [state.state for state in hass.states.async_all("automation")]
    assert states == ["on"] * len(automations)


async def add_evcc_scripts(site, **inputs):
    """Create script.normal, script.hold and script.charge."""
    scripts = {
        mode: from_blueprint(site, "evcc_battery_mode", battery_mode=mode, **inputs)
        for mode in ("normal", "hold", "charge")
    }
    assert await async_setup_component(site.hass, "script", {"script": scripts})


async def run_script(hass, name):
    await hass.services.async_call("script", name, blocking=True)


async def stop_automations(hass):
    if "automation" in hass.config.components:
        await hass.services.async_call(
            "automation", "turn_off", {"entity_id": "all"}, blocking=True
        )
