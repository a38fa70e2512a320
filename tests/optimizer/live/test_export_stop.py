"""The optimizer stops export while its price is below zero. It is noon in Berlin."""

import asyncio
from collections import Counter
from dataclasses import replace
import math

from homeassistant.util import dt as dt_util
import pytest

from simulator.house import Demand
from tests.export_stop.houses import G3, RHI, S6, T10, exported, install_exporting
from tests.harness.prices import hourly, publish
from tests.harness.watching import until

from .steps import (
    HOUR,
    compile_statistics,
    forecast_provider,
    period_at,
    periods,
    record_energy,
    record_load,
    set_dashboard,
    solar_source,
    status,
    turn,
)

QUARTER = HOUR / 4
SKIES = (1.0, 0.9, 0.2, 1.0, 0.6, 0.95, 0.8)


async def install_stopping(install, model, export="12:00-12:30 -0.20", **options):
    options = {
        "import_tariff": "0.30",
        "export_tariff": f"{export}\n0.05",
        "stop_export_at_negative_prices": True,
        "battery_capacity": 10,
        "scan_interval": 15,
    } | options
    return await install_exporting(install, model, **options)


async def test_a_discharge_that_waits_for_the_stop_overrides_it(install):
    site = await install_stopping(install, S6)
    await turn(site, "on", wait=60)

    await site.call("force_discharge")
    await asyncio.sleep(5)

    assert status(site) == ("overridden", "other_command")


@pytest.mark.parametrize("model", [S6, RHI, G3])
async def test_it_stops_export_while_the_price_is_negative(install, model):
    site = await install_stopping(install, model)
    before = site.device.settings()

    await turn(site, "on", wait=60)
    assert exported(site) == 0
    assert status(site) == ("normal", "export_stopped")
    plan = await periods(site)
    assert period_at(plan, "12:20")["export_stopped"]
    assert not period_at(plan, "12:40")["export_stopped"]

    exports = site.house.totals["export"]
    await site.call("resume_normal")
    await until("12:29")
    assert site.house.totals["export"] == exports
    await until("12:31")
    assert exported(site) == 4000
    assert site.device.settings() == before
    assert site.value("optimizer_savings") == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("how", ["off", "preview", "option"])
async def test_the_stop_ends_with_the_optimizer_or_the_option(install, how):
    site = await install_stopping(install, RHI)
    await turn(site, "on", wait=30)
    assert exported(site) == 0

    if how == "option":
        await site.set_options(stop_export_at_negative_prices=None)
    else:
        await site.set("optimizer", how)
    await asyncio.sleep(30)

    assert exported(site) == 4000
    assert site.device.flash_writes == 4


async def test_preview_counts_the_export_that_it_would_have_stopped(install):
    site = await install_stopping(install, S6)

    await turn(site, "preview", wait=900)

    plan = await site.call("get_plan")
    assert plan["periods"][0]["export_stopped"]
    assert plan["preview_savings"] == pytest.approx(4 * 0.25 * 0.20, abs=0.02)
    assert not site.device.writes


async def test_its_own_zero_is_not_the_owners_limit(install):
    site = await install_stopping(install, RHI)
    await site.set("export_limit", 3000)

    await turn(site, "on", wait=90)

    assert site.value("export_limit") == 0
    optimizer = site.entry.runtime_data.optimizer
    assert optimizer.diagnostics()["battery"]["export_limit"] == 3


async def test_a_stored_limit_is_set_in_the_four_worst_spells_of_a_day(
    recorder_mock, install
):
    prices = (-0.01, -0.2, -0.2, -0.01, -0.2, -0.2)
    lines = [
        f"12:{10 * n:02}-12:{10 * n + 5:02} {price}" for n, price in enumerate(prices)
    ]
    site = await install_stopping(install, RHI, "\n".join(lines))
    await record_load(site)
    await record_energy(
        site.hass, site.entity_id("pv_energy"), lambda at: 5 * (9 <= at.hour < 16)
    )
    await turn(site, "on")

    stopped = []
    for n in range(6):
        await until(f"12:{10 * n + 4:02}")
        stopped.append(exported(site) == 0)

    assert stopped == [False, True, True, False, True, True]
    await site.restart()
    await asyncio.sleep(30)
    assert site.device.flash_writes == 16


async def test_panels_are_switched_off_only_when_it_pays(install):
    site = await install_stopping(install, G3, "12:00-14:00 -0.05")
    await turn(site, "on", wait=60)
    # Stopping 4 kW at 0.05 saves less than buying the house's 1 kW at 0.30 costs.
    assert site.house.pv == 5000

    site.house.consumption = 300
    site.house.sun = 7000
    await asyncio.sleep(60)
    assert site.house.pv == 1400


async def test_its_command_gives_way_where_a_dispatch_lifts_the_limit(install):
    site = await install_stopping(
        install, T10, soc=20, import_tariff="12:00-13:00 -0.3\n0.3"
    )
    site.device.drops_export_limit = True
    await site.set("charge_power", 1000)
    await turn(site, "on", wait=5)
    await site.call("stop_export")
    assert site.value("battery_mode") == "charge"
    assert exported(site) > 0

    await asyncio.sleep(120)

    assert exported(site) == 0
    assert status(site) == ("normal", "export_stopped")


async def test_it_stops_export_while_it_rests_from_a_faulty_command(install):
    site = await install_stopping(
        install, S6, "12:15-13:00 -0.20", soc=20, import_tariff="12:00-12:15 -0.3\n0.3"
    )
    site.device.defects.ignored_modes.add("charge")
    site.house.sun = 0
    await turn(site, "on")
    await until("12:15")
    site.house.sun = 7000

    await asyncio.sleep(60)

    assert status(site)[0] == "resting"
    assert exported(site) == 0


async def test_an_hour_with_the_panels_off_is_no_dull_hour(recorder_mock, install):
    site = await install_stopping(install, G3, "03:00-04:00 0.01", scan_interval=60)
    await record_load(site, days=1)
    site.house.consumption = 1500
    since = dt_util.utcnow().replace(minute=0, second=0, microsecond=0)
    await set_dashboard(
        site.hass, solar_source(forecast_provider(site.hass, steady_sun))
    )
    await site.set("optimizer", "preview")
    await site.call("stop_export", duration=3600)

    await until("13:02")
    await compile_statistics(site.hass, since)
    await site.restart()
    await asyncio.sleep(20)

    history = site.entry.runtime_data.site.history
    assert history.pv.values[-1] == pytest.approx(5, rel=0.1)


def steady_sun():
    midnight = dt_util.start_of_local_day()
    return {(midnight + hours * HOUR).isoformat(): 5000 for hours in range(48)}


def sun_at(at):
    height = math.sin((at.hour + at.minute / 60 - 6) / 14 * math.pi)
    return round(5000 * max(height, 0) * SKIES[at.toordinal() % len(SKIES)], -1)


def export_price(at):
    return -0.20 if 12 <= at.hour < 15 else 0.08


def forecast():
    midnight = dt_util.start_of_local_day()
    starts = (midnight + hours * HOUR for hours in range(48))
    return {start.isoformat(): sun_at(start + HOUR / 2) for start in starts}


@pytest.mark.parametrize("start_time", ["2027-05-09 09:28:00+00:00"])
@pytest.mark.parametrize("model", [S6, RHI, G3])
async def test_a_week_with_negative_noons(
    recorder_mock, install, days, model, record_property
):
    """By default it runs for two hours. `--days 7` runs the week."""
    start = dt_util.parse_datetime("2027-05-09 09:30:00+00:00")
    site = await install_stopping(
        install,
        model,
        scan_interval=30,
        export_tariff=None,
        export_price_entity="sensor.export_price",
    )
    hass = site.hass
    settings = site.device.settings()
    await set_dashboard(hass, solar_source(forecast_provider(hass, forecast)))
    await until(start)
    twin = replace(site.house, totals=dict(site.house.totals), today=Counter())
    bills = Counter()
    paid_for_kwh = Counter()
    flash = Counter()

    for quarter in range(96 * days or 8):
        begins = start + quarter * QUARTER
        at = dt_util.as_local(begins)
        writes = site.device.flash_writes
        houses = {"ours": site.house, "twin": twin}
        before = {name: dict(house.totals) for name, house in houses.items()}
        for house in houses.values():
            house.sun = sun_at(at)
        if quarter == 0 or at.minute == 0:
            prices = hourly(export_price, 48 - at.hour, since=at.hour)
            publish(hass, *prices, entity_id="sensor.export_price")
        await asyncio.sleep(10)
        if quarter == 0:
            await site.set("optimizer", "on")
        else:
            await compile_statistics(hass, begins - QUARTER)
        if quarter == 96 * (days // 2) + 5:
            await site.restart(after=120)
        await until(begins + QUARTER)
        for _ in range(90):
            twin.balance(Demand(), 0)
            twin.run(10)
        for name, house in (("ours", site.house), ("twin", twin)):
            used = {
                flow: house.totals[flow] - kwh for flow, kwh in before[name].items()
            }
            bills[name] += 0.30 * used["import"] - export_price(at) * used["export"]
            paid_for_kwh[name] += used["export"] * (export_price(at) < 0)
        flash[at.date()] += site.device.flash_writes - writes

    left_over = (site.house.soc - twin.soc) / 100 * twin.capacity
    saved = bills["twin"] - bills["ours"] + 0.08 * left_over
    record_property(
        "figures",
        f"{model}: {dict(bills)}, kWh at a negative price {dict(paid_for_kwh)}, "
        f"sensor {site.value('optimizer_savings')}, flash {max(flash.values())}",
    )
    assert paid_for_kwh["ours"] < 0.1 * paid_for_kwh["twin"]
    assert saved > 0.6 * 0.20 * paid_for_kwh["twin"]
    assert -0.1 < site.value("optimizer_savings") <= saved
    assert max(flash.values()) < 75
    assert not site.repairs
    await site.set("optimizer", "off")
    assert site.device.settings() == settings
