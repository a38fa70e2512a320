"""evcc's scripts, and Predbat's calls with the settings from the manual."""

import asyncio
import re

from homeassistant.util import slugify
import pytest
import yaml

from tests.harness.battery import about, install_battery
from tests.harness.blueprints import add_evcc_scripts, run_script
from tooling.paths import ROOT

PREDBAT = yaml.safe_load(
    re.search(
        r"```yaml\n(inverter_type.*?)```",
        (ROOT / "docs/automations.md").read_text(),
        re.DOTALL,
    )[1]
)


async def test_each_evcc_script_replaces_the_last_and_nothing_else(install):
    site = await install_battery(install, "solis-s6", soc=78)
    await site.set("charge_target_soc", 80)
    await add_evcc_scripts(site)

    for mode, seconds, watts in [
        ("charge", 20, -5000),
        ("hold", 20, 0),
        ("normal", 20, site.unit),
        ("charge", 600, 0),
    ]:
        await run_script(site.hass, mode)
        await asyncio.sleep(seconds)
        assert site.house.battery == watts
    assert site.house.soc > 79.4

    await site.call("hold_battery", request="car")
    await run_script(site.hass, "normal")
    assert site.value("battery_mode") == "hold"


async def test_evcc_does_not_hold_an_atess(install):
    site = await install_battery(install, "atess-hps", soc=79)
    await site.set("charge_target_soc", 80)
    await add_evcc_scripts(site)

    for mode in ("charge", "hold"):
        await run_script(site.hass, mode)
        await asyncio.sleep(300)
        assert site.house.battery == about(site.unit)


class Predbat:
    """Calls the hooks as the field notes describe version 8.51.1."""

    def __init__(self, site):
        self._site = site
        self._last = {}

    async def cycle(self, direction, hook, **values):
        """Call the opposite stop before and after a hook, and wait five minutes."""
        other = "discharge" if direction == "charge" else "charge"
        for call in ((other, "stop"), (direction, hook), (other, "stop")):
            await self._call(*call, values)
        await asyncio.sleep(300)

    async def _call(self, direction, hook, values):
        fields = {
            key: value.format(**values) if isinstance(value, str) else value
            for key, value in PREDBAT[f"{direction}_{hook}_service"].items()
            if key != "device_id"
        }
        if fields.pop("repeat", False) or self._last.get(direction) != fields:
            self._last[direction] = dict(fields)
            await self._site.call(fields.pop("service").split(".")[1], **fields)


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi", "atess-hps"])
async def test_predbat_keeps_the_level_in_its_charge_window(install, model):
    site = await install_battery(install, model, soc=88)
    predbat = Predbat(site)
    house = site.house
    before = site.device.settings()
    power = round(2 * site.unit)

    for _ in range(3):
        await predbat.cycle("charge", "start", power=power, target_soc=90)
    writes = site.device.flash_writes
    await predbat.cycle("charge", "start", power=power, target_soc=90)
    assert (house.battery, house.soc) == (about(0), pytest.approx(90, abs=0.6))
    assert site.device.flash_writes == writes

    await predbat.cycle("discharge", "start", power=power, target_soc=20)
    assert house.battery == about(power)
    await predbat.cycle("charge", "freeze")
    assert house.battery == about(0)
    await predbat.cycle("charge", "stop")
    assert site.device.settings() == before


@pytest.mark.parametrize(
    "model",
    ["solis-s6", "solis-rhi", "alpha-smile-g3", "atess-hps", "ingeteam-1play-tl-m"],
)
async def test_every_make_has_the_sensors_for_predbat(install, model):
    site = await install_battery(install, model)
    names = {
        f"sensor.inverter_{slugify(entity.original_name)}"
        for entity in site.entities.values()
        if not entity.disabled and entity.original_name
    }
    wanted = {name for name in PREDBAT.values() if str(name).startswith("sensor.")}

    assert wanted <= names
