"""The card's texts are in the translations. It makes many keys from a mode or state."""

import re

from custom_components.modbus_inverter.battery.request import Origin
from custom_components.modbus_inverter.inverter.control.command import Mode
from custom_components.modbus_inverter.planning.battery_model import PlanMode
from tests.harness.steps import STRINGS
from tooling.paths import INTEGRATION

SOURCE = "".join(path.read_text() for path in INTEGRATION.glob("frontend/card/*.js"))
KEYS = {k.removeprefix("card_") for k in STRINGS["common"] if k.startswith("card_")}
COMMAND = STRINGS["entity"]["sensor"]["battery_command"]["state_attributes"]
MADE = {
    *(f"{kind}_{mode}" for mode in Mode for kind in ("doing", "asked")),
    *(f"mode_{mode}" for mode in PlanMode),
    *(f"by_{origin}" for origin in (*Origin, "inverter")),
    *(f"waiting_for_{what}" for what in COMMAND["waiting_for"]["state"]),
    *(f"plan_{mode}" for mode in ("charge", "hold", "normal", "over")),
    "doing_normal",
}


def test_every_text_that_the_card_asks_for_exists():
    named = set(re.findall(r'\.text\(\s*"(\w+)"', SOURCE))
    assert named
    assert not (named | MADE) - KEYS


def test_every_text_is_used():
    assert not KEYS - MADE - set(re.findall(r'"(\w+)"', SOURCE))
