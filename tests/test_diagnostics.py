"""A diagnostics file keeps secrets, and becomes an inverter again."""

import asyncio
import json
import struct
import subprocess
import sys

import pytest

from simulator.replay import ReplayError, Report
from tests.harness.battery import install_battery
from tests.harness.charge_plan import install_planned, plan
from tests.harness.diagnostics import download
from tests.harness.makes import MODELS, is_running
from tests.harness.prices import PRICES, publish
from tests.harness.steps import simulated
from tooling.paths import ROOT

# They follow from how long Home Assistant has watched, not from the registers.
HISTORY = ("clock_drift", "flash_writes")


def without_serial(entry):
    return entry.data["identity"] | {"serial": None}


def shown(site):
    memory = site.entry.runtime_data.coordinator.store.memory
    return {
        key: site.value(key)
        for key, entity in site.entities.items()
        if not entity.disabled and key not in (*HISTORY, *memory.totals, *memory.days)
    }


async def replay(site, install, tmp_path, text):
    """Remove the inverter, and add the one that its diagnostics describe."""
    await site.hass.config_entries.async_remove(site.entry.entry_id)
    (path := tmp_path / "download.json").write_text(text)
    model = site.entry.data.get("model")
    return await install(Report.read(path).inverter(), model=model)


def as_bytes(words):
    """Join a table's words in address order, to find text that spans several."""
    return struct.pack(f">{len(words)}H", *words.values())


@pytest.mark.parametrize("model", MODELS)
async def test_the_file_becomes_the_same_inverter(
    install, tmp_path, monkeypatch, model
):
    monkeypatch.setattr("simulator.replay.MODELS", MODELS)
    device = simulated(model, sun=1700, consumption=900, soc=77, serial="AL7365182904")
    site = await install(device)
    before = shown(site)
    text = await download(site)

    twin = await replay(site, install, tmp_path, text)

    assert without_serial(twin.entry) == without_serial(site.entry)
    assert is_running(twin)
    assert shown(twin) == before
    if serial := site.entry.data["identity"]["serial"]:
        assert twin.entry.data["identity"]["serial"] not in (None, serial)


@pytest.mark.parametrize("model", MODELS)
async def test_holds_no_serial_number_and_no_address(install, model):
    site = await install(simulated(model, sun=1700), access="installer")
    await site.enable()
    text = await download(site)

    registers = json.loads(text)["data"]["registers"]
    raw = as_bytes(registers["input"]) + as_bytes(registers["holding"])
    assert "127.0.0.1" not in text
    if serial := site.entry.data["identity"]["serial"]:
        assert serial not in text
        assert serial[-8:].encode() not in raw


async def test_a_failure_and_its_repair_give_nothing_away(install):
    site = await install_battery(install, "solis-rhi", "serial")
    await site.call("force_charge", power=2000)
    running = json.loads(await download(site))["data"]["battery"]
    assert running["command"]["mode"] == "charge"
    assert running["undo"]["overrides"]

    await site.bus.stop()
    await asyncio.sleep(30)
    await site.reload()
    text = await download(site)

    assert "command_not_undone" in text
    assert json.loads(text)["data"]["failure"] == "cannot_connect"
    assert json.loads(text)["data"]["link"]["connection_errors"] > 0
    assert str(site.bus.path) not in text
    assert site.entry.unique_id not in text


async def test_what_a_user_read_by_hand_stays_out(install):
    site = await install("solis-s5")
    await site.call("read_registers", register_type="holding", address=43600)
    registers = json.loads(await download(site))["data"]["registers"]
    assert "43600" not in registers["holding"]
    assert registers["input"]["35000"] == 0x2030


@pytest.mark.parametrize(
    "quirk", [{"refused": {33093, 33067}}, {"max_block": 24}], ids=["holes", "short"]
)
async def test_refusals_are_replayed(install, tmp_path, quirk):
    device = simulated("solis-s5", sun=1700)
    vars(device).update(quirk)
    site = await install(device)
    before = shown(site)
    text = await download(site)
    memory = json.loads(text)["data"]["memory"]
    assert memory["holes"] or memory["cuts"]

    twin = await replay(site, install, tmp_path, text)

    again = json.loads(await download(twin))["data"]["memory"]
    assert (again["holes"], again["cuts"]) == (memory["holes"], memory["cuts"])
    assert without_serial(twin.entry) == without_serial(site.entry)
    assert shown(twin) == before


async def test_an_entry_that_is_not_running_has_diagnostics(install, tmp_path):
    site = await install("solis-s5")
    await site.hass.config_entries.async_unload(site.entry.entry_id)
    (path := tmp_path / "download.json").write_text(await download(site))

    assert json.loads(path.read_text())["data"]["entry"]["vendor"] == "solis"
    with pytest.raises(ReplayError, match="running"):
        Report.read(path)


def report(**changes):
    registers = {"input": {"35000": 0x2030}, "holding": {}, "refused": []}
    entry = {"vendor": "solis", "unit_id": 7}
    return json.dumps({"format": 1, "entry": entry, "registers": registers} | changes)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("<html>", "no diagnostics file"),
        ("[]", "no diagnostics file"),
        (report(format=2), "format 2"),
        (report(entry={"vendor": "other", "unit_id": 1}), "not simulated"),
        (report(registers={"input": {}, "holding": {}}), "had not answered"),
    ],
)
def test_a_file_that_cannot_be_replayed_says_why(tmp_path, text, reason):
    (path := tmp_path / "download.json").write_text(text)
    with pytest.raises(ReplayError, match=reason):
        Report.read(path).inverter()


def test_the_command_line_serves_a_file(tmp_path):
    (path := tmp_path / "download.json").write_text(report())
    command = [sys.executable, "-m", "simulator", path, "--connection", "serial"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as run:
        line = run.stdout.readline()
        run.terminate()
    assert line.endswith("unit 7\n")


async def test_the_plan_is_there_without_its_price_sensor(install):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1])
    await plan(site, 60, "14:00")

    text = await download(site)

    assert json.loads(text)["data"]["charge_plan"]["goal"]["target_soc"] == 60
    assert PRICES not in text


async def test_the_repair_of_a_plan_shows_no_serial_number(install):
    site = await install_planned(install)
    publish(site.hass, [0.1, 0.3])
    await plan(site, 100, "13:00")
    site.device.store(44105, (2, 0, 77))
    await asyncio.sleep(120)

    text = await download(site)

    assert "charge_plan_given_up" in text
    assert site.entry.unique_id not in text
