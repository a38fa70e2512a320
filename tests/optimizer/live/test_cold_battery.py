"""A BMS that allows no charge for a long time, and limits that cannot be read back."""

import asyncio

import pytest

from tests.harness.battery import about
from tests.harness.steps import simulated

from .steps import install_optimizer, planned_modes, turn

CHARGE_LIMITS = {
    "solis-s6": ("input", 33143),
    "alpha-smile-g3": ("holding", 0x0111),
    "atess-hps": ("input", 100),
    "ingeteam-1play-tl-m": ("input", 24),
}
CHEAP_AT_ONE = "13:00-15:00 0.10\n0.40"


def chill(site, model):
    table, address = CHARGE_LIMITS[model]
    site.device.pinned[table][address] = 0


@pytest.mark.parametrize("model", CHARGE_LIMITS)
async def test_the_plan_counts_on_no_charge_until_the_limit_rises(install, model):
    site = await install_optimizer(
        install, model, soc=21, import_tariff=CHEAP_AT_ONE, scan_interval=30
    )
    await turn(site, "preview")

    chill(site, model)
    await asyncio.sleep(300)
    assert "charge" in await planned_modes(site)
    await asyncio.sleep(480)
    assert "charge" not in await planned_modes(site)

    site.device.pinned[CHARGE_LIMITS[model][0]].clear()
    await asyncio.sleep(90)
    assert "charge" in await planned_modes(site)


@pytest.mark.parametrize(("soc", "reaches_target"), [(21, False), (95, True)])
async def test_a_charging_plan_knows_it_and_sends_its_own_power(
    install, soc, reaches_target
):
    site = await install_optimizer(install, soc=soc, scan_interval=30)
    site.house.consumption = 0
    chill(site, "solis-s6")
    await asyncio.sleep(17 * 60)

    plan = await site.call(
        "charge_cheapest", target_soc=99, ready_by="18:00", power=3000
    )
    await asyncio.sleep(20)

    assert plan["reaches_target"] is reaches_target
    if not reaches_target:
        assert site.house.battery == about(-3000)
    usual = await site.entry.runtime_data.battery.limits.async_describe(as_usual=True)
    assert usual.max_charge > 3000


async def test_a_bms_that_sends_no_limits_is_not_cold(install):
    device = simulated("atess-hps")
    device.pinned["input"] |= {100: 0, 101: 0}

    site = await install(device)

    assert site.value("bms_charge_current_limit") == "unknown"


async def test_a_plan_keeps_to_the_limits_that_were_sent(install):
    site = await install_optimizer(install, "ingeteam-1play-tl-m")
    await site.set("max_soc_setpoint", 60)
    await site.restart()

    await turn(site, "preview")

    plan = await site.call("get_plan")
    assert max(period["soc"] for period in plan["periods"]) == pytest.approx(60, abs=1)
