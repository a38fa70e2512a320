"""A discharge sets the AC output, so the PV power is added to it."""

import asyncio

import pytest

from tests.atess.units import written
from tests.harness.battery import about, install_battery, reasons, reverse

MINUTE = 60


async def discharging(install, model="atess-hps", scale=1000):
    """Ask for 30 units from the battery, with 60 of load and 20 of sun."""
    site = await install_battery(install, model, soc=95)
    site.house.sun, site.house.consumption = 20 * scale, 60 * scale
    site.before = site.device.settings()
    await site.call("force_discharge", power=30 * scale)
    return site


@pytest.mark.parametrize(
    ("model", "scale", "address"),
    [("atess-hps", 1000, 35), ("atess-pcs", 1000, 59), ("atess-hps-tl", 200, 59)],
)
async def test_the_battery_gives_what_was_asked(install, model, scale, address):
    site = await discharging(install, model, scale)
    assert site.house.battery == 30 * scale
    assert 155 not in dict(written(site.device))

    site.house.sun = 0
    await asyncio.sleep(20)
    assert site.house.battery == 30 * scale
    assert written(site.device) == [(address, 30 * scale // 1000)]

    await site.call("resume_normal")
    assert site.device.settings() == site.before


async def test_sun_that_outgrows_the_output_is_limited_until_it_has_lasted(install):
    site = await discharging(install)
    written(site.device)

    site.house.sun = 65_000
    await asyncio.sleep(8 * MINUTE)
    assert site.house.battery == -15_000
    assert site.value("battery_command") == "limited"
    assert not site.device.writes

    await asyncio.sleep(4 * MINUTE)
    assert written(site.device) == [(35, 95)]
    assert site.value("battery_command") == "following"
    assert not reasons(site)


async def test_sun_above_the_rating_is_limited(install):
    site = await install_battery(install, "atess-hps-tl")
    site.house.sun = 24_000

    await site.call("force_discharge", power=2000)
    await asyncio.sleep(3 * MINUTE)

    assert site.device.holding[59] == 20
    assert site.value("battery_command") == "limited"


async def test_passing_clouds_cost_one_write(install):
    site = await discharging(install)
    written(site.device)

    for _ in range(10):
        for sun in (50_000, 10_000):
            site.house.sun = sun
            await asyncio.sleep(2 * MINUTE)
        assert site.house.battery == about(30_000)

    assert written(site.device) == [(35, 40)]


async def test_a_restart_in_more_sun_writes_nothing(install):
    site = await discharging(install)
    written(site.device)

    site.house.sun = 30_000
    await site.crash()
    await asyncio.sleep(MINUTE)
    await site.call("force_discharge", power=30_000)

    assert not site.device.writes


async def test_an_output_set_at_the_display_stays(install):
    site = await discharging(install)

    site.device.holding[35] = 55
    await asyncio.sleep(MINUTE)

    assert site.device.holding[35] == 55


async def test_a_reversed_discharge_is_still_undone_in_the_sun(install):
    site = await install_battery(install, "atess-hps")
    site.house.sun = 20_000
    reverse(site.device)

    await site.call("force_discharge", power=30_000)
    await asyncio.sleep(3 * MINUTE)

    assert reasons(site) == ["wrong_direction"]


async def test_a_repeated_setpoint_follows_the_sun_and_writes_nothing_else(install):
    site = await install_battery(install, "atess-hps", soc=95)
    site.house.sun, site.house.consumption = 20_000, 60_000

    async def repeat(times):
        for index in range(times):
            await site.call("set_battery_power", power=30_000 + 200 * (index % 3))
            await asyncio.sleep(10)

    await repeat(1)
    written(site.device)
    await repeat(18)
    site.house.sun = 0
    await repeat(3)

    assert site.house.battery == 30_000
    assert written(site.device) == [(35, 30)]


@pytest.mark.parametrize(
    ("model", "scale"), [("atess-hps", 1000), ("ingeteam-1play", 50)]
)
async def test_with_half_the_flash_budget_spent_it_is_only_lowered(
    install, model, scale
):
    site = await install_battery(install, model, soc=95)
    site.house.sun, site.house.consumption = 20 * scale, 60 * scale
    for index in range(75):
        await site.call("force_discharge", power=(20 + 5 * (index % 2)) * scale)
    await site.call("force_discharge", power=30 * scale)
    site.device.writes.clear()

    site.house.sun = 45 * scale
    await asyncio.sleep(18 * MINUTE)
    assert not site.device.writes
    assert site.value("battery_command") == "limited"

    site.house.sun = 0
    await asyncio.sleep(70)
    assert site.house.battery == about(30 * scale)
