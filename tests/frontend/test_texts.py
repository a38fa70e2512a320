"""The card's texts are in the translations. It makes many keys from a mode or state."""

import re

from custom_components.modbus_inverter.battery.waiting import Wait
from custom_components.modbus_inverter.inverter.control.command import BATTERY_MODES
from custom_components.modbus_inverter.planning.battery_model import PlanMode
from tests.harness.steps import STRINGS
from tooling.paths import INTEGRATION

SOURCE = "".join(path.read_text() for path in INTEGRATION.glob("frontend/card/*.js"))
KEYS = {k.removeprefix("card_") for k in STRINGS["common"] if k.startswith("card_")}
COMMAND = STRINGS["entity"]["sensor"]["battery_command"]["state_attributes"]
STEPS = ("price", "self_test", "preview", "on")
ENDINGS = {
    "doing": BATTERY_MODES,
    "asked": BATTERY_MODES,
    "mode": (*BATTERY_MODES, *PlanMode),
    "by": (*COMMAND["origin"]["state"], "self_test"),
    "waiting_for": Wait,
    "link": ("up", "down", "asleep"),
    "verdict": ("starting", "following", "limited"),
    "not_started": ("battery_full", "battery_empty", "target_reached"),
    "test": ("passed", "failed", "not_tested", "running", "advice"),
    "estimate": ("battery_export", "full_power"),
    "plan": ("charge", "hold", "normal"),
    "step": [f"{step}{part}" for step in STEPS for part in ("", "_note", "_button")],
    "charge_now": ("hint",),
    "hold": ("hint",),
}
MADE = {f"{stem}_{ending}" for stem, endings in ENDINGS.items() for ending in endings}
# The card may put any of the optimizer's reasons in words of its own.
REASONS = {key.replace("optimizer_", "reason_", 1) for key in STRINGS["exceptions"]}


def test_every_text_that_the_card_asks_for_exists():
    named = set(re.findall(r'\.text\(\s*"(\w+)"', SOURCE))
    assert named
    assert not (named | MADE) - KEYS


def test_every_text_is_used():
    quoted_or_a_property = re.findall(r'"(\w+)"|(\w+):', SOURCE)
    assert not KEYS - MADE - REASONS - set(map("".join, quoted_or_a_property))
