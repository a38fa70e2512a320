"""A command gives way to a power cut, and to the limits set in the inverter."""

import asyncio
from datetime import timedelta

import pytest

from simulator.makes.solis import Firmware, Solis
from tests.harness.battery import install_battery, reasons
from tests.harness.steps import fails_with, simulated
from tests.harness.watching import history

NO_CAP = 0xFFFF


@pytest.mark.parametrize("model", ["solis-s6", "solis-s5", "solis-rhi"])
@pytest.mark.parametrize("sign", [{33095: 0x1015}, {33116: 1}, {33132: 37}])
async def test_a_power_cut_ends_and_refuses_commands(install, model, sign):
    site = await install_battery(install, model)
    await site.call("hold_battery")
    await asyncio.sleep(15)

    site.device.lay_over({"input": sign})
    await asyncio.sleep(25)

    assert site.house.battery == site.unit
    assert len(site.ended) == 1
    site.device.writes.clear()
    with fails_with("no_public_grid"):
        await site.call("force_charge")
    assert not site.device.writes


async def test_a_power_cut_that_no_poll_has_seen_yet(install):
    site = await install_battery(install, "solis-s6")
    site.device.lay_over({"input": {33116: 1}})

    with fails_with("no_public_grid"):
        await site.call("force_charge")

    assert not site.device.writes


async def test_blocking_charging_frees_the_reserve_in_a_power_cut(install):
    site = await install_battery(install, "solis-s6")
    await site.set("battery_reserve", True)
    site.device.lay_over({"input": {33116: 1}})

    await site.call("block_charging")

    assert site.house.battery == site.unit


@pytest.mark.parametrize(
    ("settings", "caps"),
    [
        ({43488: 30}, [0, NO_CAP, NO_CAP]),
        ({43483: 8}, [2, NO_CAP, 0]),
        ({43483: 8, 43073: 16, 43074: 40}, [2, NO_CAP, 0]),
        ({43073: 1 << 7}, [2, NO_CAP, 0]),
        ({43071: 1, 43072: 25, 43073: 16, 43074: 40}, [2, NO_CAP, 25]),
        ({43483: 1 << 7, 43488: 30}, [1, 30, NO_CAP]),
        ({43110: 2080, 43488: 30, 43073: 16, 43074: 40}, [3, 30, 40]),
    ],
)
async def test_dispatch_carries_the_grid_limits(install, settings, caps):
    site = await install_battery(install, "solis-s6")
    site.device.holding.update(settings)

    await site.call("force_charge", power=1000)

    assert site.device.holding.words(range(44102, 44105)) == caps


@pytest.mark.parametrize(
    ("action", "load", "grid"),
    [
        ("force_charge", 2500, 3000),
        ("force_charge", 4000, 3000),
        ("force_discharge", 1000, 0),
    ],
)
async def test_a_command_at_a_grid_limit_shows_as_limited(install, action, load, grid):
    site = await install_battery(install, "solis-s6")
    site.device.holding.update({43483: 0x88, 43488: 30})
    site.house.consumption = load

    await site.call(action, power=5000)
    await asyncio.sleep(200)

    assert site.house.grid == grid
    assert site.value("battery_command") == "limited"


async def test_dispatch_works_on_firmware_without_an_import_limit(install):
    site = await install_battery(install, "solis-s6")
    site.device.refused = set(range(43483, 43489))

    await site.call("force_charge", power=3000)

    assert site.house.battery == -3000


@pytest.mark.parametrize(
    ("model", "settings"),
    [
        ("solis-s6", {43110: 49, 43024: 45}),
        ("solis-s6", {43110: 2080, 43487: 45, 43488: 100}),
        ("solis-s5", {43110: 49, 43024: 45}),
        ("solis-s5-v2-slots", {43110: 49, 43024: 45}),
    ],
)
async def test_a_discharge_stops_at_the_reserve(install, model, settings):
    site = await install_battery(install, model)
    site.device.holding.update(settings)

    await site.call("force_discharge", power=4000, target_soc=20)
    await asyncio.sleep(700)

    assert site.house.soc == pytest.approx(45, abs=1.2)
    assert reasons(site) == ["limit_reached"]


async def test_a_remote_control_power_limit_caps_the_command(install):
    site = await install_battery(install, "solis-s5")
    site.device.holding[43130] = 150

    await site.call("force_charge", power=4000)

    assert site.house.battery == -1500
    assert site.state("battery_command").attributes["capped"]


async def test_dispatch_does_not_inherit_another_controllers_functions(install):
    site = await install_battery(install, "solis-s6")
    # PV shutdown, the relay, off-grid standby, reserve and PV limit are all on.
    site.device.holding[44108] = 0b10_00_00_10_10_00_10_10

    await site.call("force_discharge", power=1000)

    assert site.device.holding[44108] == 0b01_00_01_01_01_00_10_01


@pytest.mark.parametrize(("address", "stale"), [(44109, 4), (44108, 2)])
async def test_a_dispatch_word_that_stays_stale_fails_the_command(
    install, address, stale
):
    site = await install_battery(install, "solis-s6")
    site.device.lay_over({"holding": {address: stale}})
    store = site.device.store

    def keep_stale(first, words):
        store(first, words)
        site.device.holding[address] = stale

    site.device.store = keep_stale

    with fails_with("write_dropped"):
        await site.call("force_discharge", power=3000)

    assert site.house.battery == site.unit


async def test_the_first_dispatch_version_holds_by_standby(install):
    device = Solis(Firmware(family=0x2070, dispatch=True, dispatch_version=1))
    device.house.sun, device.house.consumption = 0, 1000
    site = await install(device)

    await site.call("hold_battery")
    await asyncio.sleep(100)

    assert (device.holding[44105], site.house.battery) == (1, 0)
    assert "block_charging" not in site.state("battery_mode").attributes["options"]
    with fails_with("mode_not_supported"):
        await site.call("block_charging")
    await site.call("resume_normal")
    assert site.house.battery == 1000


@pytest.mark.parametrize("model", ["solis-rhi", "solis-s5-v2-slots"])
async def test_a_slot_charge_goes_on_across_the_inverters_midnight(install, model):
    device = simulated(model, consumption=7500)
    midnight = device.clock.replace(hour=0, minute=0, second=0) + timedelta(days=1)
    device.clock_offset = (midnight - device.clock).total_seconds() - 400
    site = await install(device)
    powers = history(site, "battery_power")

    await site.call("force_charge", power=3000)
    await asyncio.sleep(200)
    powers.clear()
    await asyncio.sleep(400)

    assert 5000 in powers
    assert site.house.battery == -3000
    assert site.value("battery_command") == "following"


async def test_remote_control_leaves_the_house_room_under_the_import_limit(install):
    device = Solis(Firmware(slots_v2=True))
    device.house.sun, device.house.consumption = 0, 1000
    device.holding.update({43483: 1 << 7, 43488: 30})
    site = await install(device)

    await site.call("force_charge", power=4000)
    assert site.house.grid == 3000

    for load, battery in ((2500, -500), (3500, 0), (500, -2500)):
        site.house.consumption = load
        await asyncio.sleep(100)
        assert site.house.battery == battery
        assert site.value("battery_command") == "limited"


async def test_an_import_limit_caps_a_charge_in_a_slot(install):
    site = await install_battery(install, "solis-s5-v2-slots")
    site.device.holding.update({43483: 1 << 7, 43488: 30})

    await site.call("force_charge", power=4000)

    assert site.house.grid == pytest.approx(3000, abs=10)
