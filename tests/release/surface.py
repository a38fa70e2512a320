"""List the names that a user's automations and programs can depend on."""

from importlib import import_module
from pathlib import Path
import re
import sys
from unittest.mock import patch

import probatio
import pytest
import yaml

from tests.harness.options import offered
from tests.harness.site import DOMAIN

RELEASED = yaml.load(
    Path(__file__).with_name("released.yaml").read_text(), yaml.CSafeLoader
)
ACCESS_LEVELS = ("standard", "installer", "read_only")
SCRIPTS = {
    "backtest": "tooling.backtest.command_line",
    "bench": "tooling.bench.__main__",
    "demo": "tooling.demo.__main__",
    "package": "tooling.package",
    "simulate": "simulator.__main__",
}


def _choices(validator):
    options = getattr(validator, "config", {}).get("options", [])
    return [o["value"] if isinstance(o, dict) else str(o) for o in options]


async def options_of(site):
    """Return each field of the options' forms, with its choices."""
    return {key: _choices(field) for key, field in (await offered(site)).items()}


async def entities_of(site):
    """Return the unit, states and access levels of each `platform.key`.

    The platform shows whether an entity is writable: a setting that needs more access
    is a sensor.
    """
    found = {}
    for access in ACCESS_LEVELS:
        if access != "standard":
            await site.set_options(access=access)
        for key, entity in site.entities.items():
            facts = found.setdefault(f"{entity.domain}.{key}", {"access": []})
            facts["access"].append(access)
            facts["unit"] = entity.unit_of_measurement and str(
                entity.unit_of_measurement
            )
            states = (entity.capabilities or {}).get("options", [])
            facts["states"] = sorted({*facts.get("states", []), *map(str, states)})
    return found


def actions_of(hass):
    """Return each action's fields, and whether it responds."""
    actions = {}
    for name, action in hass.services.async_services_for_domain(DOMAIN).items():
        fields = action.schema.schema
        actions[name] = {
            "fields": sorted(map(str, fields)),
            "required": sorted(
                str(field) for field in fields if isinstance(field, probatio.Required)
            ),
            "response": str(action.supports_response),
        }
    return actions


def words_in_help(script, capsys):
    """Return the words of a script's `--help`: its flags and their choices."""
    main = import_module(SCRIPTS[script]).main
    with (
        patch.object(sys, "argv", [script, "--help"]),
        patch.dict("os.environ", COLUMNS="10000", NO_COLOR="1"),
        pytest.raises(SystemExit),
    ):
        main()
    return set(re.findall(r"[\w-]+", capsys.readouterr().out))
