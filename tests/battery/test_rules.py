"""What the controller checks and decides, whatever the make. A Solis stands in."""

import asyncio
from unittest.mock import patch

from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
import pytest

from tests.harness.battery import about, install_battery, reasons, reverse
from tests.harness.steps import fails_with, simulated

SERIAL = "6031050229000001"
JOURNAL = f"modbus_inverter.{SERIAL}.journal"


async def test_bad_input_names_its_cause_and_writes_nothing(install):
    site = await install_battery(install, "solis-s6")

    for action, fields, error, cause in (
        ("force_charge", {"power": -1}, "too_small", "“Power”"),
        ("force_charge", {"power": "3 kW"}, "not_a_number", "3 kW"),
        ("force_charge", {"power": True}, "not_a_number", "“Power”"),
        ("force_discharge", {"target_soc": 101}, "out_of_range", "target_soc"),
        ("force_discharge", {"target_soc": "-5"}, "out_of_range", "target_soc"),
        ("set_battery_power", {"power": "nan"}, "not_a_number", "nan"),
        ("set_battery_power", {"power": "unavailable"}, "not_a_number", "unavailable"),
        ("hold_battery", {"duration": "soon"}, "bad_duration", "soon"),
        ("hold_battery", {"duration": 0}, "bad_duration", "above zero"),
        ("hold_battery", {"duration": "-00:10:00"}, "bad_duration", "above zero"),
        ("hold_battery", {"duration": {"days": 10**8}}, "bad_duration", "days"),
    ):
        with fails_with(error, cause):
            await site.call(action, **fields)
    await site.set_options(access="read_only")
    with fails_with("read_only"):
        await site.call("force_charge")
    with fails_with("read_only"):
        await site.set("battery_mode", "hold")

    assert not site.device.writes


async def test_a_unit_with_no_battery(install):
    device = simulated("solis-s5")
    device.house.capacity = 0
    for address in range(33133, 33169):
        device.input.pop(address, None)
    site = await install(device)

    with fails_with("no_battery"):
        await site.call("force_charge")
    assert not {"battery_mode", "battery_soc"} & site.entities.keys()
    assert not device.writes


@pytest.mark.parametrize(("model", "cap"), [("solis-s5", 5000), ("solis-rhi", 3000)])
async def test_power_is_capped_at_the_rating_or_else_the_bms_limit(install, model, cap):
    device = simulated(model)
    device.house.battery_limit = 3000
    site = await install(device)

    await site.call("force_charge", power=40_000)

    shown = site.state("battery_command").attributes
    assert (shown["power"], shown["requested_power"], shown["capped"]) == (
        cap,
        40_000,
        True,
    )
    assert site.house.battery == -3000


async def test_the_numbers_steer_the_select_and_survive_a_crash(install):
    site = await install_battery(install, "solis-s5")
    await site.set("charge_power", 1200)
    await site.set("charge_target_soc", 70)
    assert not site.device.writes
    await site.crash()

    await site.set("battery_mode", "charge")
    assert site.house.battery == -1200
    assert site.state("battery_command").attributes["target_soc"] == 70
    await site.set("charge_power", 1800)
    assert site.house.battery == -1800
    await site.call("force_charge", power="", target_soc=None, duration="")
    assert site.house.battery == -1800


async def test_a_target_is_caught_despite_a_long_scan_interval(install):
    site = await install_battery(install, "solis-s5", scan_interval=300)

    await site.call("force_charge", power=5000, target_soc=52)
    await asyncio.sleep(200)

    assert reasons(site) == ["target_reached"]
    assert site.house.totals["charge"] - 1300 < 0.26


@pytest.mark.parametrize(
    ("soc", "bms_limit", "shown"),
    [(50, 5000, "following"), (50, 800, "limited"), (99.9, 5000, "limited")],
)
async def test_limits_are_not_held_against_the_battery(install, soc, bms_limit, shown):
    site = await install_battery(install, "solis-s5", soc=soc)
    site.house.battery_limit = bms_limit

    await site.call("set_battery_power", power=-4000)
    await asyncio.sleep(150)

    assert site.value("battery_command") == shown


async def test_a_command_that_moves_the_battery_the_wrong_way_is_undone(install):
    site = await install_battery(install, "solis-s5")
    reverse(site.device)

    await site.call("force_charge", power=3000)
    await asyncio.sleep(130)

    assert reasons(site) == ["wrong_direction"]
    assert site.house.battery == 1000


@pytest.mark.parametrize(
    ("action", "ended"), [("force_charge", ["soc_unknown"]), ("hold_battery", [])]
)
async def test_a_target_cannot_run_blind(install, action, ended):
    site = await install_battery(install, "solis-s5")
    await site.call(action)

    site.device.pinned["input"][33139] = 0xFFFF
    await asyncio.sleep(500)
    assert not site.ended
    await asyncio.sleep(150)

    assert reasons(site) == ended


async def test_setpoints_in_flash_get_a_deadband_and_a_daily_budget(install):
    site = await install_battery(install, "solis-rhi", scan_interval=300)
    site.house.capacity = 1000
    before = site.device.settings()
    await site.call("set_battery_power", power=-2000)
    flash = site.device.flash_writes
    for watts in (-2030, -1950, -2090):
        await site.call("set_battery_power", power=watts)
    assert site.device.flash_writes == flash

    async def stream():
        for step in range(200):
            await site.call("set_battery_power", power=-1000 - step % 2 * 2000)

    with fails_with("flash_budget_spent", "150"):
        await stream()
    assert site.device.flash_writes == site.value("flash_writes") == 150
    assert site.house.battery < 0
    await site.call("resume_normal")
    assert site.device.settings() == before

    await asyncio.sleep(12 * 3600)
    await site.call("set_battery_power", power=-2000)
    assert site.house.battery == about(-2000)


async def test_the_journal_is_on_disk_before_the_first_write(install):
    site = await install_battery(install, "solis-rhi")
    store = site.device.store
    saved_at_write = []

    def note_and_store(address, words):
        overrides = site.storage[JOURNAL]["data"]["undo"]["overrides"]
        saved_at_write.append(address in [record["address"] for record in overrides])
        store(address, words)

    site.device.store = note_and_store
    await site.call("force_charge")

    assert saved_at_write == [True, True]


async def test_nothing_is_sent_when_the_disk_is_full_but_ending_works(install):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    full_disk = patch.object(Store, "_async_write_data", side_effect=WriteError)

    with full_disk, fails_with("journal_not_saved"):
        await site.call("force_charge")
    assert not site.device.writes

    await site.call("force_charge")
    with full_disk:
        await site.call("resume_normal")
    assert site.device.settings() == before


async def test_a_sequence_that_fails_halfway_is_rolled_back(install):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    site.device.dropped.add(43110)

    with fails_with("write_dropped", "43110"):
        await site.call("force_charge")

    assert site.device.settings() == before
    assert site.value("battery_mode") == "normal"


async def test_a_setting_that_someone_else_changed_meanwhile_stays(install):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    await site.call("force_charge", power=2000)

    site.device.holding[43141] = 123
    site.device.holding[43110] |= 16
    await site.crash()
    await asyncio.sleep(200)
    await site.call("resume_normal")

    assert site.device.settings() == before | {43141: 123, 43110: 33 | 16}


async def test_a_cancelled_action_still_finishes_its_sequence(install):
    site = await install_battery(install, "solis-rhi")

    call = asyncio.create_task(site.call("force_charge", power=2000))
    while not site.device.flash_writes:
        await asyncio.sleep(0.1)
    call.cancel()
    await asyncio.sleep(20)

    assert site.house.battery == -2000
    assert site.value("battery_mode") == "charge"


async def test_a_command_left_by_a_removed_entry_is_undone_when_it_returns(install):
    site = await install_battery(install, "solis-rhi")
    before = site.device.settings()
    await site.call("force_charge")
    site.device.silent = True

    await site.hass.config_entries.async_remove(site.entry.entry_id)
    assert site.repairs == {"removed_with_command"}
    site.device.silent = False
    site = await install(site.device, bus=site.bus)
    await asyncio.sleep(30)

    assert site.device.settings() == before
    assert not site.repairs


async def test_a_journal_of_version_1_opens(install, hass_storage):
    device = simulated("solis-rhi")
    device.holding.put(43110, 35)
    override = {"address": 43110, "mask": 2, "persistent": True}
    hass_storage[JOURNAL] = {
        "version": 1,
        "minor_version": 1,
        "key": JOURNAL,
        "data": {
            "order": {
                "mode": "charge",
                "power": 2000,
                "target_soc": 80.0,
                "until": "2027-01-12T11:05:00+00:00",
                "requested_power": 2000,
                "origin": "action",
            },
            "applied": True,
            "undo": {
                "overrides": [override | {"original": [33], "ours": [[35]]}],
                "notes": {
                    "slot": {"asked": ["charge", 2000], "current": 400, "soc": 50}
                },
            },
            "preferences": {"charge_power": 1234},
        },
    }
    site = await install(device)
    assert site.values(["battery_mode", "charge_power"]) == {
        "battery_mode": "charge",
        "charge_power": 1234,
    }

    await asyncio.sleep(300)

    assert device.holding[43110] == 33


@pytest.mark.parametrize(
    "settings", [{"min_soc": 20}, {"battery_reserve": True, "reserve_soc": 20}]
)
async def test_a_discharge_ends_where_the_inverter_stops_it(install, settings):
    site = await install_battery(install, "solis-s5", soc=22)
    for key, value in settings.items():
        await site.set(key, value)

    await site.call("force_discharge", power=3000, target_soc=10)
    await asyncio.sleep(400)
    site.house.sun = 3000

    assert reasons(site) == ["limit_reached"]
    assert site.house.battery == -2000


async def test_a_power_cut_ends_a_hold(install):
    site = await install_battery(install, "solis-s6")
    await site.call("hold_battery")

    site.device.pinned["input"][33095] = 4
    await asyncio.sleep(60)

    assert reasons(site) == ["failed"]
    assert site.house.battery == 1000
    with fails_with("no_public_grid"):
        await site.call("force_charge")
