"""What is special about the two Storage 1Play drivers."""

import asyncio

import pytest

from tests.harness.battery import about, install_battery, reasons
from tests.harness.steps import fails_with

from .units import OLD, TL_M, command, sent, show

FULL_CHARGE = 0x7FFF


@pytest.fixture
async def old(install):
    return await install_battery(install, OLD)


@pytest.fixture
async def tl_m(install):
    return await install_battery(install, TL_M)


@pytest.mark.parametrize("model", [OLD, TL_M])
async def test_it_needs_the_option(install, model):
    site = await install(model)

    with fails_with("unconfirmed_control", "allow_unconfirmed_control"):
        await site.call("hold_battery")

    assert not site.device.writes


async def test_grid_support_never_runs_at_the_old_setpoint(old):
    await old.call("force_discharge", power=1200)
    await old.call("resume_normal")

    assert sent(old.device) == [[3, 0xE667], [25, 1], [25, 3], [3, FULL_CHARGE]]


async def test_the_setpoint_is_a_share_of_the_rating_that_the_user_gave(old):
    await old.set_options(rated_power=3000)
    old.device.rating = 3000

    await old.call("force_charge", power=1800)

    assert old.house.battery == about(-1800)


async def test_a_setpoint_that_its_own_strategy_overwrites_is_sent_again(old):
    device, refresh = old.device, old.device.refresh

    def follow_the_load(house):
        if device.holding[1010] == 3:
            device.holding.put(1005, -5000)
        refresh(house)

    device.refresh = follow_the_load
    await old.call("force_charge", power=3600)
    assert old.house.battery == about(-3600)
    await old.call("resume_normal")

    assert device.holding[1010] == 3
    assert old.value("battery_command") == "none"


async def test_another_controllers_setpoint_comes_back(old):
    old.device.holding.update({1010: 1, 1005: 0x1999})
    await old.call("force_discharge", power=3600)
    # The read-back is one step off, as in the document's example.
    old.device.holding[1005] += 1

    await old.call("resume_normal")

    assert sent(old.device) == [[3, 0xB334], [3, 0x1999]]


async def test_a_strategy_that_someone_chose_meanwhile_stays(old):
    await old.call("hold_battery")
    old.device.holding[1010] = 2

    await asyncio.sleep(45)

    assert reasons(old) == ["taken_over"]
    assert old.device.holding.words([1010, 1005]) == [2, FULL_CHARGE]


async def test_a_strategy_that_will_not_go_back_leaves_the_battery_at_rest(old):
    await old.call("force_charge", power=3600)
    usual, old.device.commands = old.device.commands, [3]

    with fails_with("not_undone_yet"):
        await old.call("resume_normal")
    assert old.house.battery == 0
    assert "command_not_undone" in old.repairs
    old.device.commands = usual
    await old.call("resume_normal")

    assert old.device.holding.words([1010, 1005]) == [3, FULL_CHARGE]


async def test_firmware_that_ignores_the_strategy_is_rolled_back(old):
    old.device.commands = [3]

    with fails_with("command_not_taken", "1010"):
        await old.call("force_discharge")

    assert old.device.holding[1005] == FULL_CHARGE
    assert old.value("battery_mode") == "normal"


async def test_a_stand_alone_system_is_not_put_on_the_grid(old):
    old.device.holding[1010] = 0

    with fails_with("stand_alone"):
        await old.call("force_discharge")

    assert not old.device.writes


async def test_the_tl_m_starts_each_command_before_it_ends_the_last(tl_m):
    for action in ("force_charge", "hold_battery", "block_charging", "resume_normal"):
        await tl_m.call(action)

    assert sent(tl_m.device) == [
        [24, 5],
        [26, 1, 0],
        [24, 6],
        [26, 0, 0],
        [26, 1, 40],
        [26, 0, 45],
    ]
    assert tl_m.value("flash_writes") == 0


@pytest.mark.parametrize(("configured", "restored"), [(25, 25), (0, 40)])
async def test_a_hold_ends_at_the_configured_current(tl_m, configured, restored):
    await tl_m.call("hold_battery")
    tl_m.device.holding[142] = configured

    await tl_m.call("resume_normal")

    assert sent(tl_m.device)[-1] == [26, 1, restored]


@pytest.mark.parametrize("word", [0, 0xFFFF])
async def test_a_hold_that_could_not_be_ended_is_not_started(tl_m, word):
    show(tl_m.device, {142: word}, "holding")

    with fails_with("current_limit_unreadable"):
        await tl_m.call("hold_battery")

    assert not tl_m.device.writes


async def test_the_users_own_limit_comes_back_and_a_newer_one_stays(tl_m):
    await tl_m.set("discharge_current_limit", 4)
    await tl_m.call("hold_battery")
    assert tl_m.value("discharge_current_limit") == 0
    await tl_m.call("resume_normal")
    assert tl_m.value("discharge_current_limit") == 4
    assert tl_m.house.battery == 800

    await tl_m.call("hold_battery")
    await command(tl_m, "set_discharge_current_limit", current=2)
    await asyncio.sleep(70)

    assert reasons(tl_m)[-1] == "taken_over"
    assert tl_m.house.battery == 400


async def test_what_the_tl_m_forgets_is_sent_again(tl_m):
    await tl_m.call("force_charge")
    tl_m.device.emergency_charge = False
    await asyncio.sleep(70)
    assert tl_m.house.battery < 0

    await tl_m.call("hold_battery")
    tl_m.device.values[1] = 40
    await asyncio.sleep(70)
    assert tl_m.house.battery == 0


async def test_an_emergency_charge_that_was_not_ours_runs_on(tl_m):
    tl_m.device.emergency_charge = True

    await tl_m.call("force_charge")
    await tl_m.call("resume_normal")

    assert not tl_m.device.writes


# Off-grid on the TL M, and waiting for the grid on the older model.
@pytest.mark.parametrize(("model", "words"), [(TL_M, {15: 2}), (OLD, {12: 18})])
async def test_a_power_cut_ends_a_hold(install, model, words):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("hold_battery")

    show(site.device, words)
    await asyncio.sleep(75)

    assert site.device.settings() == before
    assert reasons(site) == ["failed"]
    sent(site.device)
    with fails_with("no_public_grid"):
        await site.call("hold_battery")
    assert not site.device.writes


async def test_a_setpoint_that_the_firmware_clamps_is_put_back(old):
    device, store = old.device, old.device.store
    device.holding.update({1010: 1, 1005: 0})
    before = device.settings()

    def store_clamped(address, words):
        store(address, words)
        device.holding[1005] = min(device.holding[1005], 1000)

    device.store = store_clamped
    with fails_with("command_not_taken"):
        await old.call("force_charge", power=3000)

    assert device.settings() == before
    assert old.house.battery == 0
