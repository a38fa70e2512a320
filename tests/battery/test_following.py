"""The battery is judged by what it does, also under a stream of setpoints."""

import asyncio
from itertools import cycle, islice
from unittest.mock import patch

from homeassistant.helpers.storage import Store
import pytest

from tests.harness.battery import about, install_battery, reasons, reverse
from tests.harness.steps import fails_with

ATESS_BMS_STATE = 176


async def stream(site, powers, seconds):
    for power in islice(cycle(powers), seconds // 10):
        await site.call("set_battery_power", power=power, duration=60)
        await asyncio.sleep(10)


@pytest.mark.parametrize("powers", [(-3000, -3500), (-3000, 0, 4000)])
@pytest.mark.parametrize("followed_at_first", [False, True])
async def test_an_ignored_stream_shows_as_not_following(
    install, powers, followed_at_first
):
    site = await install_battery(install, "solis-s5")
    if followed_at_first:
        await stream(site, powers, 60)
        assert site.value("battery_command") == "following"

    site.device.ignores_commands = True
    await stream(site, powers, 90)

    assert site.value("battery_command") == "not_following"


@pytest.mark.parametrize("powers", [(-3000, -3500), (-3000, 3000)])
async def test_a_reversed_stream_is_undone_and_stays_so(install, powers):
    site = await install_battery(install, "solis-s5")
    reverse(site.device)

    with fails_with("setpoints_paused"):
        await stream(site, powers, 140)
    assert reasons(site)[-1] == "wrong_direction"
    assert site.house.battery == site.unit

    await site.call("resume_normal")
    await stream(site, powers, 10)
    assert site.value("battery_command") == "starting"


@pytest.mark.parametrize(("model", "saves"), [("solis-s6", 1), ("alpha-smile-g3", 2)])
async def test_a_stream_spares_the_disk_and_the_recorder(install, model, saves):
    site = await install_battery(install, model)
    await stream(site, [-1000], 20)
    write, files = Store._async_write_data, []

    async def count_and_write(store, data):
        files.append(store.key.rpartition(".")[2])
        await write(store, data)

    with patch.object(Store, "_async_write_data", count_and_write):
        await stream(site, [-2000, -3000], 100)

    assert 0 < files.count("journal") <= 11 * saves
    assert not site.ended
    assert site.house.battery == about(-3000)


async def test_far_more_than_was_asked_is_not_following(install):
    site = await install_battery(install, "solis-s5")
    site.device.ignores_commands = True
    site.house.consumption = 4000

    await site.call("force_discharge", power=500)
    await asyncio.sleep(90)

    assert site.value("battery_command") == "not_following"


@pytest.mark.parametrize("inverted", [False, True])
@pytest.mark.parametrize("bms_tells", [False, True])
@pytest.mark.parametrize("wrong_way", [False, True])
async def test_a_doubtful_sign_decides_nothing(install, inverted, bms_tells, wrong_way):
    site = await install_battery(install, "atess-hps", invert_battery_power=inverted)
    if not bms_tells:
        site.device.pinned["input"][ATESS_BMS_STATE] = 0
    if wrong_way:
        reverse(site.device)

    await site.call("force_charge", power=3 * site.unit)
    await asyncio.sleep(240)

    assert reasons(site) == (["wrong_direction"] if wrong_way else [])
    assert site.value("battery_command") == ("none" if wrong_way else "following")


async def test_an_earlier_flow_is_not_taken_for_the_present_one(install):
    site = await install_battery(install, "atess-hps", scan_interval=15)
    site.device.pinned["input"][ATESS_BMS_STATE] = 0
    site.house.battery_limit = site.unit
    site.device.ignores_commands = True
    await site.call("hold_battery")
    await asyncio.sleep(600)
    assert site.value("battery_command") == "not_following"

    site.house.sun = 3 * site.unit
    await asyncio.sleep(240)

    assert site.house.battery < 0
    assert site.value("battery_command") == "following"
