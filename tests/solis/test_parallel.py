"""Hybrids in parallel: two or three 6 kW units behind one meter."""

import asyncio

from homeassistant.helpers import entity_registry as er
import pytest

from simulator.faults import Faults
from simulator.makes.solis import Firmware, ParallelSolis
from tests.harness.self_test import failures, results, run_self_test
from tests.harness.steps import ZONE
from tests.harness.watching import until

NIGHT_RATE = {"import_tariff": "12:00-13:00 0.01\n0.60", "battery_capacity": 40}


def system(sun=0, consumption=1200, **keywords):
    device = ParallelSolis(**keywords)
    device.house.sun = sun
    device.house.consumption = consumption
    device.house.zone = ZONE
    return device


def role_of(site):
    """Tell the role from what a user sees."""
    if "parallel_slave" in site.repairs:
        return "slave"
    return "master" if "system_battery_power" in site.entities else None


@pytest.mark.parametrize(
    ("in_parallel", "manual_role", "role_bits", "totals", "role"),
    [
        (1, 1, 0, 0xAA55, "master"),
        (1, 0, 0b110, 0xAA55, "master"),
        (1, 0, 0, 0, "slave"),
        (1, 0, 0b110, 0, None),
        (1, 0, 0, 0xAA55, None),
        (1, 0, None, 0, None),
        (0, 0, 0, 0, None),
        (None, 0, 0, 0, None),
    ],
)
async def test_the_role(install, in_parallel, manual_role, role_bits, totals, role):
    device = system()
    words = {43391: in_parallel, 43382: manual_role, 33097: role_bits, 34427: totals}
    for address, word in words.items():
        if word is None:
            device.refused.add(address)
        else:
            (device.holding if address > 40_000 else device.input)[address] = word

    site = await install(device)

    assert role_of(site) == role
    assert not device.writes


async def test_totals_are_added_and_the_units_own_sensors_stay(install):
    site = await install(system(sun=16_000, consumption=1000))

    expected = {
        "system_pv_power": 16_000,
        "system_battery_power": -10_000,
        "system_load_power": 1000,
        "system_grid_power": -5000,
        "system_ac_power": 6000,
        "pv_power": 8000,
        "battery_power": -5000,
    }
    assert site.values(expected) == expected

    site.device.input[34427] = 0
    await site.restart()
    assert site.value("system_battery_power") == "unknown"


@pytest.mark.parametrize("fault", ["zeros", "lost"])
async def test_one_bad_reply_does_not_end_the_system(install, fault):
    site = await install(system())
    address = (43391).to_bytes(2)

    faults = Faults(site.bus, [fault], times=1, only=lambda r: r.pdu[1:3] == address)
    await site.restart()

    assert faults.counts[fault] == 1
    assert role_of(site) == "master"


async def test_a_slave_pauses_the_optimizer_until_it_becomes_the_master(install):
    site = await install(system(master=False), **NIGHT_RATE)

    await site.set("optimizer", "on")
    await asyncio.sleep(60)

    status = site.state("optimizer_status")
    assert status.state == "paused"
    assert "slave" in status.attributes["reason"]
    assert not site.device.writes

    site.device.holding[43382] = 1
    await until(lambda: "parallel_slave" not in site.repairs, within=240)


@pytest.mark.parametrize("units", [2, 3])
async def test_a_command_is_judged_by_the_totals(install, units):
    site = await install(system(units=units))

    await site.call("force_charge", power=4800)
    await asyncio.sleep(150)

    assert site.value("battery_power") == -4800 / units
    assert site.value("battery_command") == "following"


async def test_the_totals_judge_a_command_though_their_sensors_are_disabled(install):
    site = await install(system(units=3))
    er.async_get(site.hass).async_update_entity(
        site.entity_id("system_battery_power"),
        disabled_by=er.RegistryEntryDisabler.USER,
    )
    await site.reload()

    await site.call("force_charge", power=4800)
    await asyncio.sleep(150)

    assert site.value("battery_command") == "following"


@pytest.mark.parametrize(("allowed", "watts"), [(False, 6000), (True, 10_000)])
async def test_more_than_one_rating_needs_the_option(install, allowed, watts):
    site = await install(system(), allow_unconfirmed_control=allowed, **NIGHT_RATE)

    await site.call("force_charge", power=10_000)
    await asyncio.sleep(90)

    assert site.house.battery == -watts
    command = site.state("battery_command")
    assert command.state == "following"
    assert command.attributes["capped"] is not allowed
    plan = await site.call(
        "charge_cheapest",
        target_soc=100,
        ready_by="13:00",
        power=10_000,
        prices=[{"price": 0.2}],
        preview=True,
    )
    assert plan["energy_kwh"] == pytest.approx(watts / 1000, rel=0.05)


@pytest.mark.parametrize(("allowed", "watts"), [(False, 6000), (True, 10_000)])
async def test_the_optimizer_plans_for_the_system(install, allowed, watts):
    site = await install(
        system(consumption=3000), allow_unconfirmed_control=allowed, **NIGHT_RATE
    )
    await site.set("charge_power", watts)

    await site.set("optimizer", "on")
    await asyncio.sleep(90)

    first, *_ = (await site.call("get_plan"))["periods"]
    assert first["load_power"] == pytest.approx(3000, abs=100)
    assert site.house.battery == pytest.approx(-watts, abs=100)


async def test_a_time_slot_is_shared_between_the_units(install):
    firmware = Firmware(rating=6000, old=True)
    site = await install(system(firmware=firmware), rated_power=6000)

    await site.call("force_charge", power=4800)
    await asyncio.sleep(90)

    assert site.house.battery == -4800
    assert site.value("battery_command") == "following"


async def test_a_sound_system_fails_no_step_of_the_self_test(install):
    site = await install(system(units=3, consumption=2530))

    await run_self_test(site)

    assert not failures(site)
    assert results(site)["readings"] == results(site)["charge"] == "passed"


async def test_a_stop_of_export_is_judged_by_the_totals(install):
    device = system(sun=8000)
    device.house.soc = 100
    site = await install(device)

    await site.call("stop_export")
    await asyncio.sleep(90)

    assert site.state("export_stopped").attributes["status"] == "following"
    assert site.value("system_grid_power") == 0
