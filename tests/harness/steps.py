"""Steps and checks that many tests share."""

from contextlib import contextmanager
from datetime import datetime
import json
from pathlib import Path
import re
from string import Formatter
from zoneinfo import ZoneInfo

from homeassistant.exceptions import HomeAssistantError
import pytest

from tooling.paths import INTEGRATION

from .makes import MODELS
from .site import DOMAIN

ZONE = ZoneInfo("Europe/Berlin")
STRINGS = json.loads(Path(INTEGRATION / "strings.json").read_text())


def at(clock, day=12):
    """Return a local time in January 2027. The tests start at noon on the 12th."""
    return datetime.fromisoformat(f"2027-01-{day} {clock}").replace(tzinfo=ZONE)


def simulated(model, sun=..., consumption=500, soc=50, **keywords):
    """Return a simulated inverter in a house where nothing changes by itself.

    Unless `sun` is given it is dark, except for an inverter that would then sleep.
    """
    device = MODELS[model](**keywords)
    if sun is ...:
        sun = 1000 if device.sleeps else 0
    house = device.house
    house.sun = sun
    house.consumption = consumption
    house.soc = soc
    house.zone = ZONE
    return device


def connections_of(device):
    """List the connections that a device can have, the usual one first."""
    has_envelope = any(device.envelope)
    return ["tcp", "rtu_over_tcp", "serial"][has_envelope:]


async def submit_address(hass, vendor, bus, **fields):
    """Go through the config flow up to the probe, and return what follows.

    The figures that the model does not report are skipped.
    """
    flows = hass.config_entries.flow
    form = await flows.async_init(DOMAIN, context={"source": "user"})
    for answer in ({"vendor": vendor}, {"connection": bus.connection}):
        await flows.async_configure(form["flow_id"], answer)
    step = await flows.async_configure(form["flow_id"], bus.address | fields)
    return await skip_ratings(hass, step)


async def skip_ratings(hass, step):
    if step.get("step_id") != "ratings":
        return step
    return await hass.config_entries.flow.async_configure(step["flow_id"], {})


def placeholders_in(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@contextmanager
def fails_with(key, mentioning=""):
    """Expect an error that has a whole, translated message."""
    with pytest.raises(HomeAssistantError) as caught:
        yield caught
    error = caught.value
    assert error.translation_key == key, str(error)
    message = STRINGS["exceptions"][key]["message"]
    assert placeholders_in(message) <= set(error.translation_placeholders or ())
    assert re.search(mentioning, message.format(**error.translation_placeholders or {}))
