"""The guide's example, and the defaults that a new make gets."""

import asyncio
from datetime import datetime

import pytest

from custom_components.modbus_inverter.inverter.control.battery_driver import (
    BatteryDriver,
)
from custom_components.modbus_inverter.inverter.control.command import Mode
from custom_components.modbus_inverter.inverter.identity import Setup
from custom_components.modbus_inverter.inverter.model.kinds import Kind
from custom_components.modbus_inverter.inverter.model.points import Derived, Point
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from tests.example_make import SOURCE, acme
from tests.harness.battery import about, install_battery, reasons
from tests.harness.steps import fails_with
from tooling.generate import texts
from tooling.paths import ROOT

MODEL = "acme-home"
POWER, MODE = 301, 302
DISCHARGING = 2


@pytest.mark.parametrize("name", ["vendor.py", "device.py"])
def test_the_guide_shows_the_file_whole(name):
    guide = (ROOT / "docs/adding-a-make.md").read_text()
    assert f"```python\n{SOURCE.with_name(name).read_text()}```" in guide


def test_it_is_not_offered_to_users():
    assert acme.VENDOR.key not in VENDORS


def test_an_empty_strings_file_adds_nothing(tmp_path, monkeypatch):
    (folder := tmp_path / "en").mkdir()
    (folder / "acme.yaml").write_text("")
    (folder / "entities.yaml").write_text("names:\n  pv_power: Solar power\n")
    monkeypatch.setattr(texts, "_FRAGMENTS", tmp_path)

    assert texts.load_fragments("en") == {"names": {"pv_power": "Solar power"}}


def test_a_derived_point_with_no_inputs_is_an_error():
    with pytest.raises(ValueError, match="at least one input"):
        Derived([], lambda: 1)


def test_an_input_that_is_not_declared_is_an_error():
    class Mistyped(acme.Acme):
        def points(self, setup):
            yield from super().points(setup)
            yield Point("ac_power", Kind.POWER, Derived(["pv_pwer"], float))

    with pytest.raises(ValueError, match=r"ac_power .* pv_pwer"):
        Mistyped().all_points(Setup(Mistyped.samples[0], datetime.now))


async def test_a_driver_is_unconfirmed_unless_it_says_otherwise(install):
    site = await install(MODEL)

    with fails_with("unconfirmed_control"):
        await site.call("force_charge")

    assert not site.device.writes


@pytest.mark.parametrize("ending", ["resume_normal", "duration", "crash"])
async def test_release_is_called_although_nothing_was_noted(
    install, monkeypatch, ending
):
    class NotesNothing(BatteryDriver):
        modes = (Mode.CHARGE,)

        async def apply(self, journaled, command):
            await journaled.session.write_if_changed(POWER, [command.power, 1])

        async def release(self, journaled):
            await journaled.session.write_if_changed(MODE, [0])

    monkeypatch.setattr(acme, "ForcedCharge", NotesNothing)
    site = await install_battery(install, MODEL)
    await site.call("force_charge", power=2000, duration=120)
    assert site.house.battery == -2000

    if ending == "resume_normal":
        await site.call("resume_normal")
    elif ending == "crash":
        await site.crash(after=200)
    await asyncio.sleep(130 if ending == "duration" else 30)

    assert site.house.battery == about(site.unit)
    assert site.value("battery_mode") == "normal"


async def test_the_default_renewal_leaves_another_controllers_command(install):
    site = await install_battery(install, MODEL)
    await site.call("force_charge", power=2000)

    site.device.store(POWER, [777, DISCHARGING])
    site.device.writes.clear()
    await asyncio.sleep(70)

    assert reasons(site) == ["taken_over"]
    assert not site.device.writes
    assert site.house.battery == 777
