"""Outside the self-test too, a status says what the meter saw."""

import asyncio

import pytest

from tests.harness.battery import about, install_battery, reasons
from tests.harness.self_test import run_self_test
from tests.harness.watching import until
from tests.optimizer.live.steps import install_optimizer, reason, status, turn

CHEAPEST = {"target_soc": 90, "ready_by": "13:00"}


async def install_full_power(install, **options):
    """Install a Solis whose time slot ignores its current."""
    site = await install_optimizer(install, "solis-rhi", **options)
    site.house.consumption = 500
    site.device.defects.takes_full_power = True
    await site.set("charge_power", 2400)
    return site


@pytest.mark.parametrize("model", ["solis-s6", "atess-hps"])
async def test_the_optimizer_rests_on_an_inverter_that_ignores_it(install, model):
    site = await install_optimizer(install, model)
    site.device.ignores_commands = True

    await turn(site, "on")
    await until(lambda: site.value("battery_command") == "not_following", within=120)
    await asyncio.sleep(6)
    assert status(site) == ("charge", "not_following")

    await asyncio.sleep(400)
    assert (status(site)[0], site.repairs) == ("resting", {"optimizer_resting"})
    assert "Self-test" in reason(site)
    assert site.value("battery_command") == "none"


async def test_a_command_that_takes_far_too_much_raises_a_repair(install):
    site = await install_full_power(install)

    await site.call("force_charge")
    await asyncio.sleep(90)
    assert site.repairs == {"excess_power"}
    assert site.value("battery_command") == "not_following"

    await site.call("resume_normal")
    site.device.defects.takes_full_power = False
    await run_self_test(site)
    assert not site.repairs


async def test_a_lowered_setpoint_may_take_its_time(install):
    site = await install_battery(install, "solis-s5", max_import_power=4000)
    await site.call("force_charge", power=5000)
    await asyncio.sleep(20)

    site.device.defects.takes_full_power = True
    await site.call("force_charge", power=1000)
    await asyncio.sleep(40)
    site.device.defects.takes_full_power = False
    await asyncio.sleep(60)

    assert not site.repairs
    assert site.value("battery_command") == "following"


async def test_over_an_import_limit_the_optimizer_rests_after_one_try(install):
    site = await install_full_power(install, max_import_power=4000)

    await turn(site, "on", wait=40)
    assert site.house.grid == about(0)
    writes = site.device.flash_writes
    await asyncio.sleep(1800)

    assert reasons(site) == ["excess_power"]
    assert site.device.flash_writes == writes
    assert site.repairs == {"excess_power", "optimizer_resting"}
    assert "far more power than was asked" in reason(site)


@pytest.mark.parametrize(
    ("action", "fields"), [("force_charge", {}), ("charge_cheapest", CHEAPEST)]
)
async def test_over_an_import_limit_any_command_is_ended(install, action, fields):
    site = await install_full_power(
        install, max_import_power=4000, limit_all_commands=True
    )

    await site.call(action, **fields)
    await asyncio.sleep(1200)

    assert reasons(site) == ["excess_power"]
    assert "excess_power" in site.repairs
    assert site.house.grid == about(0)


@pytest.mark.parametrize(
    ("mode", "state"), [("preview", "preview"), ("on", "overridden")]
)
async def test_the_installers_slot_is_not_called_self_use(install, mode, state):
    site = await install_optimizer(install, "solis-rhi", import_tariff="0.30")
    await turn(site, mode)
    savings = site.state("optimizer_savings")
    assert savings.attributes["compared_with"] == "self_use"

    site.device.holding.update({43110: 35, 43143: 11, 43145: 12, 43146: 10})
    await asyncio.sleep(120)

    assert site.house.battery == -2500
    assert status(site) == (state, "own_schedule")
    assert "compared with plain self-use" in reason(site)
    assert site.state("battery_command").attributes["own_schedule"] == "charge"

    await asyncio.sleep(600)
    assert status(site)[1] == "self_use"
    savings = site.state("optimizer_savings")
    assert savings.attributes["compared_with"] == "self_use_without_own_schedule"


@pytest.mark.parametrize(
    ("action", "soc", "target", "why"),
    [
        ("force_charge", 100, 100, "battery_full"),
        ("force_charge", 70, 60, "target_reached"),
        ("force_discharge", 10, 10, "battery_empty"),
    ],
)
async def test_a_command_with_nothing_to_do_says_why(install, action, soc, target, why):
    site = await install_battery(install, "solis-s5", soc=soc)
    site.house.consumption = 0
    site.house.soc = soc
    await asyncio.sleep(30)

    await site.call(action, target_soc=target)

    state = site.state("battery_command")
    notice = state.attributes["not_started"]
    assert (state.state, notice["reason"], notice["soc"]) == ("none", why, soc)
    await asyncio.sleep(15 * 60 + 1)
    assert "not_started" not in site.state("battery_command").attributes

    await site.call(action, target_soc=target)
    await site.call("hold_battery")
    assert "not_started" not in site.state("battery_command").attributes
