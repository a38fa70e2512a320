"""A stored file that cannot be read stops nothing, and hides nothing."""

import asyncio
from copy import deepcopy

import pytest

from tests.harness.battery import install_battery

FILES = "modbus_inverter.6031050229000001"
JOURNAL, MEMORY = f"{FILES}.journal", f"{FILES}.memory"


@pytest.mark.parametrize(
    "missing", ["order", "applied", "requests", "preferences", "undo.notes"]
)
async def test_what_is_left_of_a_journal_is_undone(install, missing):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    await site.call("force_charge")

    async with site.crashed():
        part = site.storage[JOURNAL]["data"]
        *path, key = missing.split(".")
        del (part[path[0]] if path else part)[key]
        damaged = deepcopy(site.storage[JOURNAL]["data"])
    await asyncio.sleep(30)

    assert site.device.settings() == before
    assert site.repairs == {"journal_damaged"}
    assert site.storage[f"{JOURNAL}.damaged"]["data"] == damaged


@pytest.mark.parametrize("damage", ["lost", "no undo", "no data"])
async def test_a_stored_command_with_no_record_raises_a_repair(install, damage):
    site = await install_battery(install, "solis-rhi")
    await site.call("force_charge")
    writes = len(site.device.writes)

    async with site.crashed():
        if damage == "lost":
            del site.storage[JOURNAL]
        else:
            site.storage[JOURNAL]["data"].pop("undo")
        if damage == "no data":
            site.storage[JOURNAL]["data"] = "text"
    await asyncio.sleep(30)

    assert "journal_damaged" in site.repairs
    assert len(site.device.writes) == writes


async def test_a_lost_journal_with_no_command_in_it_is_no_news(install):
    site = await install_battery(install, "solis-rhi")
    await site.call("force_charge")
    await site.call("resume_normal")

    async with site.crashed():
        del site.storage[JOURNAL]

    assert not site.repairs


async def test_a_damaged_memory_keeps_its_other_parts_and_the_command_ends(install):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    await site.call("force_charge", duration=60)
    flash = site.value("flash_writes")

    async with site.stopped():
        del site.storage[MEMORY]["data"]["holes"]
        await asyncio.sleep(100)

    assert site.repairs == {"memory_damaged"}
    assert f"{MEMORY}.damaged" in site.storage
    assert site.value("flash_writes") >= flash > 0
    assert site.device.settings() == before
