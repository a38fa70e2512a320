"""A peak tariff: the month's peak, and the cap against the meter.

The last test runs for one evening. `--days 7` runs a week that crosses a month's end.
"""

import asyncio
from collections import Counter
from dataclasses import replace
from datetime import timedelta

from homeassistant.util import dt as dt_util
import pytest

from simulator.house import Demand
from tests.harness.watching import until

from .steps import (
    compile_statistics,
    grid_source,
    install_optimizer,
    record_energy,
    record_load,
    set_dashboard,
    status,
    turn,
    wait_for_recorder,
)

QUARTER = timedelta(minutes=15)
FLANDERS = {"peak_price": 4.5, "peak_floor": 2.5}


def dinner(at):
    return 5 if 18 <= at.hour < 20 else 0.5


def next_quarter():
    now = dt_util.utcnow()
    return now.replace(minute=now.minute // 15 * 15, second=0, microsecond=0) + QUARTER


async def mean_import(site):
    """Return the simulator's mean import in kW, from now to the quarter-hour."""
    before = site.house.totals["import"]
    await until(next_quarter())
    return 4 * (site.house.totals["import"] - before)


async def install_empty(install, **options):
    """Install a house whose battery gives nothing, so the grid has the whole load."""
    site = await install_optimizer(install, soc=0, scan_interval=20, **options)
    site.house.consumption = 1000
    return site


async def test_without_a_peak_price_there_is_no_sensor_and_no_cap(install):
    site = await install_optimizer(install, peak_floor=2.5)
    await turn(site, "preview")
    plan = await site.call("get_plan")
    assert "monthly_peak" not in site.entities
    assert plan["monthly_peak"] is None
    assert {period["import_cap"] for period in plan["periods"]} == {None}


@pytest.mark.parametrize("start_time", ["2027-01-31 20:55:00+00:00"])
@pytest.mark.parametrize(("minutes", "peak"), [(15, 3), ("30", 2), (60, 1.5)])
async def test_the_peak_is_a_mean_that_outlives_a_restart_but_not_the_month(
    install, minutes, peak
):
    site = await install_empty(install, **FLANDERS, peak_minutes=minutes)
    await until("22:05", day=31)
    site.house.consumption = 7000
    await until("22:10", day=31)
    site.house.consumption = 1000
    await until("22:12", day=31)
    await site.restart()
    await until("23:01", day=31)
    await site.restart(after=58 * 60)

    state = site.state("monthly_peak")
    assert float(state.state) == pytest.approx(peak, abs=0.1)
    assert state.attributes["peak_start"] == "2027-01-31T22:00:00+01:00"
    assert state.attributes["billed_peak"] == max(float(state.state), 2.5)
    await asyncio.sleep(90)
    assert site.value("monthly_peak") == 0
    assert not site.device.writes


async def test_a_peak_outlives_a_crash_but_not_a_change_of_its_interval(install):
    site = await install_empty(install, **FLANDERS)
    await until(next_quarter() + QUARTER + timedelta(seconds=30))
    await site.crash()
    assert site.value("monthly_peak") == pytest.approx(1, abs=0.02)
    await site.set_options(peak_minutes=60)
    assert site.state("monthly_peak").state == "unknown"


async def test_in_mid_month_it_starts_from_the_recorder(recorder_mock, install):
    site = await install_empty(install)
    await set_dashboard(site.hass, grid_source())
    # December's peak does not count.
    hours = {(12, 30, 18): 9, (1, 2, 18): 3.5}
    await record_energy(
        site.hass, "sensor.import", lambda at: hours.get((at.month, at.day, at.hour), 1)
    )
    await site.set_options(**FLANDERS)
    await wait_for_recorder(site.hass)
    await asyncio.sleep(10)
    assert site.value("monthly_peak") == 3.5

    await site.set_options(peak_price=None)
    await until(start := next_quarter())
    site.house.consumption = 10_000
    await asyncio.sleep(300)
    site.house.consumption = 1000
    await until(start + QUARTER + timedelta(seconds=20))
    await compile_statistics(site.hass, start)
    await site.set_options(**FLANDERS)
    await wait_for_recorder(site.hass)
    await asyncio.sleep(10)
    assert site.value("monthly_peak") == pytest.approx(4, abs=0.15)


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
async def test_a_charge_is_lowered_and_gives_way_but_an_action_is_not_bound(
    install, model
):
    site = await install_optimizer(install, model, peak_price=20, peak_floor=2.5)
    site.house.consumption = 500
    await turn(site, "on")
    plan = await site.call("get_plan")
    assert {period["import_cap"] for period in plan["periods"]} == {2500}
    await until(next_quarter())

    site.house.consumption = 1500
    assert 2.2 < await mean_import(site) <= 2.5
    site.house.consumption = 2000
    await asyncio.sleep(60)
    assert status(site) == ("charge", "charge_lowered_for_peak")
    site.house.consumption = 4000
    await asyncio.sleep(60)
    assert status(site) == ("normal", "peak_cap")
    assert site.value("monthly_peak") <= 2.5

    await site.call("force_charge", power=2000)
    await asyncio.sleep(60)
    assert site.house.grid > 5800


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
async def test_a_hold_supplies_only_what_is_over_the_cap(recorder_mock, install, model):
    tariff = "12:00-17:00 0.30\n0.34"
    site = await install_optimizer(install, model, 70, import_tariff=tariff, **FLANDERS)
    await record_load(site, lambda at: 2 if at.hour >= 17 else 0.5)
    await turn(site, "on")
    await until(next_quarter())
    writes = site.device.flash_writes

    site.house.consumption = 4500
    means = [await mean_import(site) for _ in range(2)]

    assert max(means) <= 2.5
    assert sum(means) > 2 * 1.6
    assert site.device.flash_writes - writes <= 8


@pytest.mark.parametrize("start_time", ["2027-01-12 15:00:00+00:00"])
async def test_preview_counts_the_peak_that_it_would_have_avoided(
    recorder_mock, install
):
    site = await install_optimizer(
        install, soc=0, import_tariff="0.30", scan_interval=30, **FLANDERS
    )
    site.house.consumption = 500
    await record_energy(site.hass, site.entity_id("load_energy"), dinner)
    await turn(site, "preview")
    await until("18:00")
    site.house.consumption = 5000
    await until("18:32")

    plan = await site.call("get_plan")
    assert plan["monthly_peak"] == pytest.approx(5, abs=0.05)
    assert plan["periods"][0]["import_cap"] == pytest.approx(2500, abs=100)
    assert plan["preview_savings"] == pytest.approx(2.5 * 4.5, abs=1)
    assert plan["savings"] == 0


@pytest.mark.parametrize("start_time", ["2027-01-28 15:58:00+00:00"])
@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
async def test_a_daily_peak_is_kept_off_the_metered_bill(
    recorder_mock, install, days, model, record_property
):
    # A week at the default poll rate would take many minutes.
    options = FLANDERS | ({"scan_interval": 30} if days else {})
    site = await install_optimizer(install, model, 55, import_tariff="0.30", **options)
    site.house.consumption = 500
    settings = site.device.settings()
    await record_load(site, dinner)
    await until(start := next_quarter())
    twin = replace(site.house, totals=dict(site.house.totals), today=Counter())
    houses = {"ours": site.house, "twin": twin}
    imported = Counter()
    peaks = {name: Counter() for name in houses}
    trail = []
    flash = Counter()
    await site.set("optimizer", "on")

    for quarter in range(96 * days or 12):
        begins = start + quarter * QUARTER
        at = dt_util.as_local(begins)
        writes = site.device.flash_writes
        before = {name: house.totals["import"] for name, house in houses.items()}
        site.house.consumption = twin.consumption = 1000 * dinner(at)
        await asyncio.sleep(20)
        if quarter and days:
            await compile_statistics(site.hass, begins - QUARTER)
        if quarter == 96 * (days // 2) + 5:
            await site.restart(after=60)
        await until(begins + QUARTER)
        for _ in range(90):
            twin.balance(Demand(), 0)
            twin.run(10)
        for name, house in houses.items():
            energy = house.totals["import"] - before[name]
            imported[name] += energy
            peaks[name][at.month] = max(peaks[name][at.month], 4 * energy, 2.5)
        trail.append((f"{at:%d %H:%M}", round(site.house.soc), status(site)[1]))
        assert peaks["ours"][at.month] < 2.55, f"{peaks} after {trail[-12:]}"
        flash[at.date()] += site.device.flash_writes - writes
    await asyncio.sleep(70)

    bills = {n: 0.3 * imported[n] + 4.5 * peaks[n].total() for n in houses}
    left_over = 0.3 * (site.house.soc - twin.soc) / 100 * twin.capacity
    shown = site.value("optimizer_savings")
    figures = f"{model}: {bills}, {peaks}, sensor {shown}, writes {flash}"
    record_property("figures", figures)
    assert site.value("monthly_peak") == pytest.approx(2.5, abs=0.1)
    assert bills["twin"] - bills["ours"] > 6, figures
    assert shown == pytest.approx(bills["twin"] - bills["ours"] + left_over, rel=0.1)
    assert {"charge_for_peak", "hold_for_peak"} <= {key for *_, key in trail}
    assert max(flash.values()) < 75
    assert not site.repairs
    await site.set("optimizer", "off")
    assert site.device.settings() == settings
