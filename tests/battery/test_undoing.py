"""No failed save, odd file or clock keeps a command running, or brings one back."""

import asyncio
from copy import deepcopy
from datetime import timedelta
import json
from pathlib import Path
import time
from unittest.mock import patch

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.file import WriteError
import pytest

from tests.harness.battery import install_battery, reasons
from tests.harness.charge_plan import install_planned, plan
from tests.harness.steps import fails_with

FILES = "modbus_inverter.6031050229000001"
JOURNAL = f"{FILES}.journal"
CHEAP_NOW = "12:00-14:00 0.10\n0.40"
FLAT_PRICE = [{"start": "2027-01-12T12:00", "end": "2027-01-12T14:00", "price": 0.1}]
STARTS = {
    "command": lambda site: site.call("force_discharge"),
    "plan": lambda site: plan(site, 90, "13:00", prices=FLAT_PRICE),
    "optimizer": lambda site: site.set("optimizer", "on"),
}


def full_disk():
    return patch.object(Store, "_async_write_data", side_effect=WriteError)


async def start(install, what):
    """Return a site whose battery has a command, and its settings before that."""
    site = await install_planned(install, "solis-rhi", 30, import_tariff=CHEAP_NOW)
    before = site.device.settings()
    await STARTS[what](site)
    assert site.value("battery_mode") != "normal"
    return site, before


async def end(site, what):
    if what == "optimizer":
        await site.set("optimizer", "off")
    else:
        await site.call("resume_normal")
    await asyncio.sleep(1)


async def assert_nothing_came_back(site, before):
    await asyncio.sleep(40)
    assert site.device.settings() == before
    assert site.value("battery_command") == "none"
    assert site.value("optimizer") == "off"
    assert site.value("next_charge_start") == "unknown"
    assert not site.repairs


@pytest.mark.parametrize("what", STARTS)
@pytest.mark.parametrize("reloads", [False, True])
async def test_a_failed_save_is_repeated_until_it_works(install, what, reloads):
    site, before = await start(install, what)

    with full_disk():
        await end(site, what)
        if reloads:
            await site.reload()
        await asyncio.sleep(60)
        assert site.repairs == {"save_failed"}
        assert site.device.settings() == before
    await asyncio.sleep(30)
    assert not site.repairs
    await site.crash()

    await assert_nothing_came_back(site, before)


@pytest.mark.parametrize("what", STARTS)
async def test_an_ending_that_was_never_saved_holds_too(install, what, home, tmp_path):
    home.config.config_dir = str(tmp_path)
    folder = tmp_path / ".storage"
    folder.mkdir()
    site, before = await start(install, what)
    # The test's storage is in memory, but a rename needs real files.
    for key, content in site.storage.items():
        (folder / key).write_text(json.dumps(content))

    with full_disk():
        await end(site, what)
        await home.config_entries.async_unload(site.entry.entry_id)
        # A new process knows nothing of the saves that failed.
        for store in home.data.pop("modbus_inverter_failing_stores").values():
            store.make_read_only()
    site.storage.clear()
    site.storage |= {f.name: json.loads(f.read_text()) for f in folder.iterdir()}
    await home.config_entries.async_setup(site.entry.entry_id)

    await asyncio.sleep(40)
    assert site.device.settings() == before
    assert site.value("battery_command") == "none"
    assert site.value("optimizer") == "off"


async def crashed_in_a_discharge(install):
    """Return a site with all four files, whose 60 s discharge is about to crash."""
    site = await install_planned(install, "solis-rhi", import_tariff="0.30")
    before = site.device.settings()
    await site.set("optimizer", "preview")
    await plan(site, 51, "13:00", prices=FLAT_PRICE)
    await site.call("force_discharge", duration=60)
    await asyncio.sleep(1)
    return site, before


@pytest.mark.parametrize("file", ["memory", "charge_plan", "optimizer", "journal"])
@pytest.mark.parametrize("field", ["version", "minor_version"])
async def test_a_newer_file_is_kept_and_the_command_ends(install, file, field):
    site, before = await crashed_in_a_discharge(install)
    key = f"{FILES}.{file}"

    async with site.crashed():
        site.storage[key][field] += 1
        newer = deepcopy(site.storage[key])
    await asyncio.sleep(90)
    await site.restart()

    assert site.repairs == {"file_newer"}
    assert site.storage[key] == newer
    is_readable = (file, field) != ("journal", "version")
    assert (site.device.settings() == before) == is_readable


async def test_no_command_is_sent_over_a_newer_journal(install):
    site = await install_battery(install, "solis-rhi")
    async with site.crashed():
        site.storage[JOURNAL] = {"version": 2, "data": {}}

    with fails_with("journal_protected"):
        await site.call("force_charge")
    assert not site.device.writes


@pytest.mark.parametrize("file", ["memory", "charge_plan", "optimizer"])
async def test_a_file_that_cannot_be_opened_does_not_keep_a_command(install, file):
    site, before = await crashed_in_a_discharge(install)
    load = Store.async_load

    async def refuse(store):
        if Path(store.path).suffix == f".{file}":
            raise HomeAssistantError from PermissionError()
        return await load(store)

    with patch.object(Store, "async_load", refuse):
        await site.crash()
    await asyncio.sleep(90)

    assert site.repairs == {"file_unreadable"}
    assert site.device.settings() == before


@pytest.mark.parametrize(
    ("file", "path", "value"),
    [
        ("journal", "requests.0.until", "2027-01-12T12:01:00"),
        ("journal", "order.until", "2027-01-12T12:01:00"),
        ("journal", "requests.0.held_at", "full"),
        ("journal", "requests.0.request", ["car"]),
        ("journal", "waiting_since", {"car": "2027-01-12T12:01:00"}),
        ("journal", "preferences", {"charge_power": None}),
        ("journal", "applied", None),
        ("memory", "flash_writes.on_day", None),
        ("memory", "flash_writes.total", "7"),
        ("memory", "totals", {"pv_energy": None}),
    ],
)
async def test_a_value_of_the_wrong_type_is_damage(install, file, path, value):
    site, before = await crashed_in_a_discharge(install)

    async with site.crashed():
        part = site.storage[f"{FILES}.{file}"]["data"]
        *parents, last = (int(n) if n.isdigit() else n for n in path.split("."))
        for parent in parents:
            part = part[parent]
        assert last in part
        part[last] = value
    await asyncio.sleep(90)

    assert site.repairs == {f"{file}_damaged"}
    assert site.device.settings() == before


async def test_a_time_out_of_range_does_not_keep_a_command(install):
    site, before = await crashed_in_a_discharge(install)
    await site.set_options(peak_price=4)
    await site.restart()

    async with site.crashed():
        stored = site.storage[f"{FILES}.optimizer"]["data"]
        stored["full_charge"] = 1e18
        stored["monthly_peak"] = stored["monthly_peak"] | {"peak_start": 1e18}
    await asyncio.sleep(90)

    assert site.device.settings() == before


@pytest.mark.parametrize(
    ("field", "value"), [("price_entities", [None]), ("hold", "yes"), ("power", None)]
)
async def test_a_plan_with_a_wrong_type_is_dropped(install, field, value):
    site, before = await start(install, "plan")

    async with site.crashed():
        site.storage[f"{FILES}.charge_plan"]["data"]["plan"]["goal"][field] = value
    await asyncio.sleep(30)

    assert site.repairs == {"charge_plan_damaged"}
    assert site.device.settings() == before


@pytest.mark.parametrize("field", ["address", "mask", "original", "ours"])
async def test_a_damaged_undo_record_leaves_the_others_to_be_undone(install, field):
    site, _ = await crashed_in_a_discharge(install)

    async with site.crashed():
        site.storage[JOURNAL]["data"]["undo"]["overrides"][0][field] = None
    await asyncio.sleep(90)

    assert site.repairs == {"journal_damaged"}
    assert site.house.grid == 0


@pytest.mark.parametrize("model", ["solis-s6", "alpha-smile-g3"])
async def test_damaged_notes_of_a_driver_end_the_command(install, model):
    site = await install_battery(install, model)
    await site.call("force_charge", power=3000)

    async with site.crashed():
        (journal,) = (v for k, v in site.storage.items() if k.endswith(".journal"))
        notes = journal["data"]["undo"]["notes"]
        notes |= dict.fromkeys(notes, 7)
    await asyncio.sleep(330)

    assert site.repairs == {"journal_damaged"}
    assert site.value("battery_command") == "none"
    assert site.house.grid == 0


async def test_reloads_keep_within_the_flash_budget(install):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    while site.value("flash_writes") < 120:
        await site.call("hold_battery")
        await site.call("resume_normal")
    await site.call("hold_battery", request="car")

    for _ in range(12):
        await site.reload()
        await asyncio.sleep(10)

    assert site.value("flash_writes") <= 150
    assert site.value("battery_command") == "waiting"
    assert site.state("battery_command").attributes["waiting_for"] == "flash_budget"
    assert site.device.settings() == before


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
@pytest.mark.parametrize("interruption", ["reload", "restart", "crash"])
async def test_a_clock_that_goes_back_adds_no_time(install, model, interruption):
    site = await install_battery(install, model, soc=90)
    await site.call("force_discharge", duration=600)
    started = time.monotonic()
    await asyncio.sleep(100)
    now = dt_util.utcnow

    with patch.object(dt_util, "utcnow", lambda: now() - timedelta(hours=1)):
        await asyncio.sleep(100)
        await getattr(site, interruption)()
        await asyncio.sleep(started + 590 - time.monotonic())
        assert site.value("battery_mode") == "discharge"
        await asyncio.sleep(20)

        assert site.value("battery_mode") == "normal"
        assert reasons(site) == ["duration_elapsed"]
