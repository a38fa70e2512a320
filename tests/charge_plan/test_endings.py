"""What a plan survives, and what ends it."""

import asyncio

import pytest

from tests.harness.battery import about, reasons
from tests.harness.charge_plan import install_planned, plan, planned
from tests.harness.prices import PRICES, publish
from tests.harness.steps import fails_with
from tests.harness.watching import until


async def charging_site(install, model="solis-s6"):
    site = await install_planned(install, model)
    publish(site.hass, [0.1, 0.3, 0.2], minutes=20)
    await plan(site, 77, "13:00")
    assert site.house.battery == about(-site.power)
    return site


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
async def test_a_plan_survives_a_crash_a_restart_and_a_reload(install, model):
    site = await charging_site(install, model)
    # The price integration may well start later than this one.
    site.hass.states.async_remove(PRICES)

    for interrupt in (site.crash, site.restart, site.reload):
        await interrupt()
        await asyncio.sleep(20)

        assert site.house.battery == about(-site.power)
        assert planned(site)[-1].startswith("12:40-")


async def test_a_plan_whose_deadline_passed_meanwhile_is_dropped(install):
    site = await charging_site(install, "solis-rhi")

    await site.crash(after=3700)
    await asyncio.sleep(20)

    assert site.house.battery == site.unit
    assert not site.state("next_charge_start").attributes.get("slots")


@pytest.mark.parametrize(
    ("action", "mode"), [("resume_normal", "normal"), ("block_charging",) * 2]
)
async def test_a_manual_command_cancels_the_plan_for_good(install, action, mode):
    site = await charging_site(install)

    await site.call(action)
    assert site.value("next_charge_start") == "unknown"
    await site.crash()
    await asyncio.sleep(70)

    assert site.value("battery_mode") == mode
    assert site.value("charge_plan") == "off"


async def test_a_manual_command_just_before_a_slot_is_not_overrun(install):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1], minutes=4)
    await plan(site, 53, "12:08")
    await until("12:03:59.9")

    await site.call("force_discharge", power=2000)
    await asyncio.sleep(10)

    assert site.house.battery == about(2000)


async def test_a_new_plan_replaces_a_manual_command(install):
    site = await install_planned(install)
    publish(site.hass, [0.4, 0.1])
    await site.call("force_discharge", power=3000)

    await plan(site, 65, "14:00")

    assert site.house.battery == site.unit
    assert planned(site) == ["13:00-13:20"]


async def test_a_charge_that_goes_the_wrong_way_is_not_tried_again(install):
    site = await charging_site(install, "solis-s5")
    demand = site.device.demand

    def reversed_demand():
        asked = demand()
        asked.forced = asked.forced and -asked.forced
        return asked

    site.device.demand = reversed_demand
    await until("12:04")
    await site.restart()
    await until("12:10")

    assert reasons(site) == ["wrong_direction"]
    assert site.house.battery == site.unit
    assert site.repairs == {"charge_plan_given_up"}

    await plan(site, 10, "13:00")
    assert not site.repairs


async def test_nothing_starts_while_the_soc_is_unknown(install):
    site = await charging_site(install)

    site.device.pinned["input"][33139] = 0xFFFF
    await until("12:15")
    assert reasons(site) == ["soc_unknown"]
    assert site.value("battery_mode") == "normal"
    with fails_with("soc_unknown"):
        await plan(site, 80, "13:00")

    del site.device.pinned["input"][33139]
    await until("12:18")
    assert site.house.battery == about(-site.power)


async def test_a_slot_begins_when_the_inverter_is_back(install):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1, 0.1], minutes=4)
    await plan(site, 56, "12:12")

    site.device.silent = True
    await until("12:06")
    site.device.silent = False
    await until("12:07")

    assert site.house.battery == about(-site.power)
    assert not site.state("next_charge_start").attributes["reaches_target"]


async def test_an_inverter_that_drops_the_command_is_tried_three_times(install):
    site = await install_planned(install, "solis-rhi")
    publish(site.hass, [0.3, 0.1, 0.1, 0.1, 0.1], minutes=4)
    site.device.dropped.update(range(43000, 44000))

    with fails_with("write_dropped"):
        await plan(site, 100, "12:20")
    assert not site.state("next_charge_start").attributes.get("slots")

    await plan(site, 62, "12:20", hold=False, max_price=0.1)
    await until("12:09")
    assert not site.repairs
    await until("12:12")
    assert site.repairs == {"charge_plan_given_up"}
    site.device.writes.clear()
    await until("12:19")
    assert not site.device.writes


async def test_the_plan_is_deleted_with_the_entry(install):
    site = await charging_site(install)
    assert [key for key in site.storage if key.endswith(".charge_plan")]

    await site.hass.config_entries.async_remove(site.entry.entry_id)

    assert not [key for key in site.storage if key.endswith(".charge_plan")]
    assert site.house.battery == site.unit


async def test_a_plan_yields_to_another_controller(install):
    site = await charging_site(install)

    site.device.store(44105, (2, 0xFFFF, 0x10000 - 77))
    await asyncio.sleep(200)

    assert site.house.battery == 770
    assert site.repairs == {"charge_plan_given_up"}


async def test_a_plan_outlasts_a_short_power_cut(install):
    site = await charging_site(install)

    site.device.pinned["input"][33095] = 4
    await asyncio.sleep(200)
    assert site.house.battery == site.unit
    site.device.pinned["input"].clear()
    await asyncio.sleep(400)

    assert site.house.battery == about(-site.power)
    assert not site.repairs
