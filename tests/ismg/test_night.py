"""An ISMG runs on its panels, so it is silent in the dark."""

import asyncio
import logging

import pytest

LIVE = ["pv_power", "ac_power", "grid_voltage", "inverter_temperature"]


def assert_asleep(site, **totals):
    assert site.values(["status", "problem"]) == {"status": "asleep", "problem": "off"}
    assert set(site.values(LIVE).values()) == {"unavailable"}
    assert site.values(totals) == totals
    assert not site.repairs


@pytest.mark.parametrize("connection", ["serial", "rtu_over_tcp"])
async def test_asleep_with_totals_also_across_a_restart(
    install, ismg, connection, caplog
):
    ismg.house.totals["pv"], ismg.house.today["pv"] = 5200.01, 12.31
    site = await install(ismg, connection)
    totals = {"pv_energy": 5200, "pv_energy_today": 12.3}
    caplog.clear()

    site.house.sun = 0
    await asyncio.sleep(30)
    assert_asleep(site, **totals)

    await site.restart(after=600)
    assert_asleep(site, **totals)
    await asyncio.sleep(600)
    assert_asleep(site, **totals)

    site.house.sun = 800
    await asyncio.sleep(60)
    assert site.values(["status", "ac_power"]) == {"status": "running", "ac_power": 800}
    assert not [r.message for r in caplog.records if r.levelno >= logging.INFO]
    assert not ismg.writes


@pytest.mark.parametrize("start_time", ["2027-01-12 22:45:00+00:00"])
async def test_the_next_day_starts_at_zero(install, ismg):
    ismg.house.totals["pv"], ismg.house.today["pv"] = 5200.01, 12.31
    site = await install(ismg)

    site.house.sun = 0
    await asyncio.sleep(1800)
    assert_asleep(site, pv_energy=5200)
    assert site.value("pv_energy_today") != 12.3

    site.house.sun = 100
    await asyncio.sleep(60)
    assert site.value("pv_energy_today") == 0


async def test_a_lost_gateway_is_not_sleep(install, ismg):
    site = await install(ismg, "rtu_over_tcp")

    await site.bus.stop()
    await asyncio.sleep(30)

    assert site.value("status") == "unavailable"
