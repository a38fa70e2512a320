"""What a release stored opens whole.

Each file in `stored/` was recorded by running that release on a simulated inverter:

- `entry` and `files` are what it had on disk at `stopped_at`. Never edit them.
- `house` and `overwritten` are the state in which it left the inverter.
- `shown` is what that release showed 30 s after it was started again.
"""

import asyncio
from copy import deepcopy
import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.harness.site import DOMAIN, Site
from tests.harness.steps import simulated

RECORDS = {
    f"{path.parent.name}-{path.stem}": json.loads(path.read_text())
    for path in sorted(Path(__file__).with_name("stored").glob("*/*.json"))
}
# The simulated counters are coarse, and the savings go on while the test waits.
COUNTER_STEP = 0.15
MONEY_STEP = 0.03


def is_within(released, found):
    """Tell whether `found` has all of `released`. Its dictionaries may have more."""
    if isinstance(released, dict):
        return all(k in found and is_within(v, found[k]) for k, v in released.items())
    if isinstance(released, list):
        pairs = map(is_within, released, found, strict=True)
        return len(released) == len(found) and all(pairs)
    return released == found


def as_left(record):
    """Return the inverter as the release left it, and the owner's own settings."""
    device = simulated(record["model"])
    overwritten = {int(key): words for key, words in record["overwritten"].items()}
    device.holding.update({key: words["own"] for key, words in overwritten.items()})
    own_settings = device.settings()
    device.holding.update({key: words["left"] for key, words in overwritten.items()})
    for name, value in deepcopy(record["house"]).items():
        old = getattr(device.house, name)
        setattr(device.house, name, old | value if isinstance(old, dict) else value)
    return device, own_settings


async def start(hass, storage, bus, record):
    stored = record["entry"]
    entry = MockConfigEntry(
        domain=DOMAIN, **stored | {"data": stored["data"] | bus.address}
    )
    entry.add_to_hass(hass)
    storage.update(deepcopy(record["files"]))
    assert await hass.config_entries.async_setup(entry.entry_id)
    await asyncio.sleep(30)
    return Site(hass, storage, entry, bus.devices[0], bus)


async def assert_shows(site, shown):
    for key, state in shown["states"].items():
        expected = pytest.approx(state, abs=MONEY_STEP) if "savings" in key else state
        assert site.value(key) == expected, key
    for key, attributes in shown["attributes"].items():
        assert is_within(attributes, site.state(key).attributes), site.state(key)
    for key, count in shown["counters"].items():
        if key == "flash_writes":
            assert site.value(key) >= count
        else:
            assert site.value(key) == pytest.approx(count, abs=COUNTER_STEP), key
    if "prices" in shown:
        # No price entity exists here, so these can only come from the file or options.
        periods = (await site.call("get_plan"))["periods"]
        prices = {p["start"]: p["import_price"] for p in periods if not p["estimated"]}
        assert is_within(shown["prices"], prices), prices


def test_every_released_format_is_recorded():
    formats = {
        (key.rpartition(".")[2], file["version"], file["minor_version"])
        for record in RECORDS.values()
        for key, file in record["files"].items()
    }
    assert formats == {("optimizer", 1, 1)} | {
        (subject, 1, minor)
        for subject in ("memory", "journal", "charge_plan")
        for minor in (1, 2)
    }


@pytest.mark.parametrize(
    ("record", "start_time"),
    [pytest.param(r, r["stopped_at"], id=name) for name, r in RECORDS.items()],
)
async def test_it_goes_on_where_the_release_stopped(home, hass_storage, serve, record):
    device, own_settings = as_left(record)
    bus = await serve(device, connection=record["entry"]["data"]["connection"])

    site = await start(home, hass_storage, bus, record)

    await assert_shows(site, record["shown"])
    assert is_within(record["entry"]["options"], site.entry.options)
    assert not [key for key in hass_storage if key.endswith("damaged")]
    assert not [repair for repair in site.repairs if "damaged" in repair]
    if "battery_mode" in record["shown"]["states"]:
        await site.set("optimizer", "off")
        await site.call("resume_normal")
    assert device.settings() == own_settings
