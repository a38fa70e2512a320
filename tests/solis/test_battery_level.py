"""The battery's level and power, with two ports and with no BMS."""

import asyncio
from datetime import timedelta

from homeassistant.util import dt as dt_util
import pytest

from simulator.house import House
from simulator.makes.solis import Firmware, Solis
from tests.harness.battery import install_battery, reasons


def two_batteries(soc_spread=20):
    firmware = Firmware(
        family=0x2073,
        rating=50_000,
        phases=3,
        battery_volts=400,
        slots_v2=True,
        dispatch=True,
        battery_ports=2,
    )
    house = House(sun=0, consumption=20_000, capacity=100, battery_limit=40_000)
    device = Solis(firmware, house=house)
    device.soc_spread = soc_spread
    return device


async def test_two_ports_make_one_battery(install):
    site = await install(two_batteries())

    expected = {"battery_power": 20_000, "battery_current": 50, "battery_voltage": 400}
    expected |= {"battery_1_soc": 69, "battery_2_soc": 29, "battery_soc": 49}
    assert site.values(expected) == expected

    # Battery 2 charges from battery 1.
    site.device.lay_over({"input": {34291: 0, 34369: 4000}})
    await asyncio.sleep(15)
    assert site.value("battery_power") == 6000


async def test_the_fuller_battery_does_not_meet_a_target_alone(install):
    site = await install(two_batteries())

    await site.call("force_charge", power=30_000, target_soc=55)
    await asyncio.sleep(300)
    assert site.value("battery_command") == "following"
    site.house.consumption = 0
    await asyncio.sleep(500)

    assert site.house.battery == 0
    assert site.value("battery_soc") == 55


@pytest.mark.parametrize(
    ("words", "soc"),
    [({34278: 0}, "unknown"), ({34278: 100}, "unknown"), ({34278: 0, 34289: 12}, 69)],
    ids=["no BMS", "false reading", "disconnected"],
)
async def test_a_second_battery_without_a_level(install, words, soc):
    site = await install(two_batteries())

    site.device.lay_over({"input": words})
    await asyncio.sleep(15)

    assert site.value("battery_soc") == soc


async def test_blocking_charging_blocks_the_emptier_battery_too(install):
    site = await install(two_batteries())

    await site.call("block_charging")

    assert site.device.holding[44110] == 29


@pytest.mark.parametrize("model", ["solis-s5", "solis-rhi"])
async def test_no_bms_is_not_an_empty_battery(install, model):
    site = await install_battery(install, model)
    site.device.lay_over({"input": dict.fromkeys(range(33139, 33145), 0)})
    await asyncio.sleep(1000)
    keys = ["battery_soc", "battery_soh", "bms_charge_current_limit"]
    assert site.values(keys) == dict.fromkeys(keys, "unknown")

    await site.call("force_charge", power=1000, target_soc=80)
    await asyncio.sleep(700)

    assert reasons(site) == ["soc_unknown"]


async def test_a_plan_counts_on_both_batteries(install):
    site = await install(two_batteries(), battery_capacity=100)
    now = dt_util.now()
    end = now + timedelta(hours=2)

    # Each port takes 50 A at 400 V, so one alone would give under 40 kWh in time.
    plan = await site.call(
        "charge_cheapest",
        target_soc=99,
        power=50_000,
        ready_by=end.isoformat(),
        prices=[{"start": now.isoformat(), "end": end.isoformat(), "price": 0.1}],
        preview=True,
    )

    assert plan["reaches_target"]
    assert plan["energy_kwh"] == pytest.approx(50, rel=0.12)


async def test_a_block_of_an_empty_battery_is_not_blamed_for_its_first_point(install):
    site = await install_battery(install, "solis-s6", soc=10)
    site.house.sun = site.unit + 400

    await site.call("block_charging")
    await asyncio.sleep(300)
    assert site.value("battery_command") == "limited"

    await asyncio.sleep(900)
    assert site.house.battery == 0
    assert site.value("battery_command") == "following"
