"""The storage models have no counters, so their totals are integrated from power."""

import asyncio

import pytest

from tests.harness.steps import simulated

from .units import OLD, TL_M, show

FLOWS = {
    "pv_energy": "pv",
    "load_energy": "load",
    "grid_import_energy": "import",
    "grid_export_energy": "export",
    "battery_charge_energy": "charge",
    "battery_discharge_energy": "discharge",
}
# The house draws 3600 W, which is 1 Wh a second.
KWH_A_SECOND = 0.001


@pytest.fixture
async def site(install):
    site = await install(simulated(OLD, consumption=3600))
    await asyncio.sleep(300)
    return site


@pytest.mark.parametrize("model", [TL_M, OLD])
async def test_the_totals_match_the_house(install, model):
    site = await install(simulated(model, consumption=0))
    site.house.battery_limit = 2000
    before = dict(site.house.totals)

    for sun, consumption in ((5000, 1000), (0, 4500), (0, 0)):
        site.house.sun, site.house.consumption = sun, consumption
        await asyncio.sleep(600 if consumption else 10)

    flowed = {key: site.house.totals[f] - before[f] for key, f in FLOWS.items()}
    assert min(flowed.values()) > 0.3
    # Each step in power falls somewhere between two readings.
    assert site.values(FLOWS) == pytest.approx(flowed, abs=0.008)


@pytest.mark.parametrize("outage", ["restart", "crash"])
async def test_a_total_outlives_home_assistant_and_skips_its_absence(site, outage):
    before = site.value("load_energy")

    await getattr(site, outage)(after=3600)

    after = site.value("load_energy")
    # A crash loses what was not saved. A fall of a tenth would count as a reset.
    assert before * (0.93 if outage == "crash" else 1) <= after
    assert after <= before + 10 * KWH_A_SECOND
    await asyncio.sleep(100)
    assert site.value("load_energy") == pytest.approx(after + 0.1, abs=0.006)


@pytest.mark.parametrize("seconds", [20, 900])
async def test_nothing_is_integrated_across_a_dead_link(site, seconds):
    before = site.value("load_energy")

    site.device.silent = True
    await asyncio.sleep(seconds)
    assert site.value("load_energy") == "unavailable"
    site.device.silent = False
    while site.value("load_energy") == "unavailable":
        await asyncio.sleep(1)

    assert site.value("load_energy") == pytest.approx(before, abs=0.001)


async def test_a_start_on_a_dead_link_does_not_begin_at_zero(site):
    before = site.value("load_energy")
    site.device.silent = True

    await site.restart()
    assert site.value("load_energy") == "unavailable"
    site.device.silent = False
    await asyncio.sleep(45)

    assert before < site.value("load_energy") < before + 45 * KWH_A_SECOND


async def test_only_the_unknown_power_stops_counting(install):
    device = simulated(TL_M, sun=1800, consumption=3600, soc=10)
    site = await install(device)
    await asyncio.sleep(60)
    show(device, {12: 1 << 15})
    await asyncio.sleep(6)
    before = site.values(["grid_import_energy", "pv_energy"])

    await asyncio.sleep(200)

    assert site.value("grid_import_energy") == before["grid_import_energy"] > 0
    assert site.value("pv_energy") == pytest.approx(
        before["pv_energy"] + 0.1, abs=0.004
    )
