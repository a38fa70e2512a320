"""What the user, another controller or new firmware does during a command."""

import asyncio
from datetime import timedelta
from unittest.mock import patch

from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
import pytest

from tests.harness.battery import about, install_battery, reasons
from tests.harness.steps import fails_with


@pytest.mark.parametrize(
    ("model", "theirs"),
    [
        ("solis-s6", {44105: [2, 0, 77]}),
        ("solis-s5", {43135: [2], 43129: [77]}),
        ("solis-s5", {43136: [77]}),
        ("atess-hps", {26: [3]}),
    ],
)
async def test_a_repeat_leaves_what_someone_else_put_in_its_place(
    install, model, theirs
):
    site = await install_battery(install, model)
    await site.call("force_charge")
    for address, words in theirs.items():
        site.device.store(address, words)
    power = site.house.battery

    with fails_with("taken_over"):
        await site.call("force_charge")

    assert site.house.battery == power
    assert reasons(site) == ["taken_over"]


async def test_a_lease_that_lapsed_long_ago_ends_nobody_elses_charge(install):
    site = await install_battery(install, "solis-s5")
    await site.call("force_charge", power=3000, duration=600)

    async with site.crashed():
        await asyncio.sleep(3600)
        site.device.advance()
        site.device.store(43135, [1, 77])
    await asyncio.sleep(30)

    assert site.house.battery == -770
    assert site.value("battery_command") == "none"


async def test_switching_one_slot_on_does_not_lose_the_others(install):
    site = await install_battery(install, "solis-s5-v2-slots")
    site.device.holding[43707] = 0b010
    await site.call("force_charge")

    site.device.holding[43707] |= 0b100
    await site.call("resume_normal")

    assert site.device.holding[43707] == 0b110


async def test_a_value_that_the_user_chose_stays_though_it_equals_ours(install):
    site = await install_battery(install, "solis-rhi")
    await site.enable("charge_slot_1_start")
    site.device.holding.put(43143, 1, 30, 5, 15)
    await site.call("force_charge")

    # The command's slot starts at 00:00, so the minutes do not change.
    await site.set("charge_slot_1_start", "02:00")
    await site.crash()
    await site.call("resume_normal")

    assert site.device.holding.words(range(43143, 43147)) == [2, 0, 5, 15]


async def test_a_number_does_not_revive_a_command_that_was_just_ended(install):
    site = await install_battery(install, "solis-s5")
    await site.set("battery_mode", "charge")

    await asyncio.gather(
        site.set("charge_target_soc", 90),
        site.call("resume_normal"),
        site.set("charge_power", 1200),
    )

    assert site.house.battery == site.unit


async def test_saves_that_overlap_refuse_no_command(install):
    site = await install_battery(install, "solis-s5")
    write = Store._async_write_data

    async def write_slowly(store, data):
        await asyncio.sleep(2)
        await write(store, data)

    async def set_later(delay, key):
        await asyncio.sleep(delay)
        await site.set(key, 50)

    with patch.object(Store, "_async_write_data", write_slowly):
        await asyncio.gather(
            set_later(0, "discharge_power"),
            site.call("force_charge", power=2000),
            set_later(1.9, "discharge_target_soc"),
        )

    assert site.house.battery == -2000


async def test_a_clock_that_is_set_back_lengthens_no_command(install):
    site = await install_battery(install, "solis-s5")
    await site.call("force_charge", duration=120)
    await asyncio.sleep(10)
    now = dt_util.utcnow

    with patch.object(dt_util, "utcnow", lambda: now() - timedelta(hours=1)):
        await asyncio.sleep(120)

    assert reasons(site) == ["duration_elapsed"]


async def test_a_slot_is_undone_by_firmware_that_has_gained_dispatch(install):
    site = await install_battery(install, "solis-rhi")
    device, before = site.device, site.device.settings()
    await site.call("force_charge")

    async with site.crashed():
        device.firmware = device.firmware._replace(dispatch=True)
        device.input.put(34502, 0xAA55)
    await site.call("resume_normal")

    assert "block_charging" in site.state("battery_mode").attributes["options"]
    assert device.settings() == before
    assert not site.repairs


@pytest.mark.parametrize(
    ("model", "lost"), [("atess-hps", "access"), ("solis-rhi", "battery")]
)
async def test_a_command_that_can_no_longer_be_undone_raises_a_repair(
    install, model, lost
):
    site = await install_battery(install, model)
    entry, update = site.entry, site.hass.config_entries.async_update_entry
    await site.call("force_charge")
    writes = len(site.device.writes)

    async with site.crashed():
        # A real crash would have raised none.
        ir.async_get(site.hass).issues.clear()
        if lost == "access":
            update(entry, options={"access": "read_only"})
        else:
            site.device.silent = True
            identity = entry.data["identity"] | {"has_battery": False}
            update(entry, data=entry.data | {"identity": identity})
    await asyncio.sleep(10)

    assert "command_not_undone" in site.repairs
    assert len(site.device.writes) == writes


async def test_short_commands_in_flash_share_the_daily_budget(install):
    site = await install_battery(install, "solis-rhi", scan_interval=300)
    before = site.device.settings()

    async def start_and_end():
        for _ in range(50):
            await site.call("set_battery_power", power=-2000)
            await site.call("resume_normal")

    with fails_with("flash_budget_spent"):
        await start_and_end()

    assert site.device.flash_writes < 160
    assert site.device.settings() == before


async def test_zero_watts_start_no_charge_at_the_inverters_own_power(install):
    site = await install_battery(install, "ingeteam-1play-tl-m")

    with fails_with("no_setpoint"):
        await site.call("force_charge", power=0)

    assert site.house.battery == about(site.unit)
