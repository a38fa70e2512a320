"""What the site makes of its meters. The tests start at noon in Berlin."""

import asyncio
from datetime import timedelta
import math

from homeassistant.util import dt as dt_util
import pytest

from tests.harness.steps import simulated

from .steps import (
    forecast_provider,
    grid_source,
    install_optimizer,
    period_at,
    periods,
    record_energy,
    set_dashboard,
    solar_source,
    status,
    turn,
)

NIGHT_RATE = {"import_tariff": "00:00-06:00 0.15\n0.30", "export_price": 0.03}


def sun(at):
    return 4 * max(math.sin((at.hour + 0.5 - 6) / 12 * math.pi), 0)


def evening_peak(at):
    return 3 if 18 <= at.hour < 21 else 0.6


async def record_own(site, *, grid, pv, battery=lambda _: 0):
    """Give the inverter's counters a past. Its load reading stops at 0."""
    flows = {
        "pv_energy": pv,
        "load_energy": lambda at: max(grid(at) + battery(at) + pv(at), 0),
        "grid_import_energy": lambda at: max(grid(at), 0),
        "grid_export_energy": lambda at: max(-grid(at), 0),
        "battery_discharge_energy": lambda at: max(battery(at), 0),
        "battery_charge_energy": lambda at: max(-battery(at), 0),
    }
    for key, kw_at in flows.items():
        await record_energy(site.hass, site.entity_id(key), kw_at)


async def record_grid(hass, grid):
    await record_energy(hass, "sensor.import", lambda at: max(grid(at), 0))
    await record_energy(hass, "sensor.export", lambda at: max(-grid(at), 0))


async def previewed(site):
    await turn(site, "preview")
    return await periods(site)


def powers_at(plan, time):
    period = period_at(plan, time)
    return period["load_power"], period["pv_power"]


def near(*watts):
    return pytest.approx(watts, rel=0.1, abs=50)


@pytest.mark.parametrize("meter", [None, "listed alone", "listed with ours"])
@pytest.mark.parametrize("elsewhere", [0.75, 1])
async def test_panels_on_another_inverter_count(
    recorder_mock, install, elsewhere, meter
):
    site = await install_optimizer(install, soc=90, **NIGHT_RATE)
    site.house.consumption = 500
    await record_own(
        site, grid=lambda at: 0.5 - sun(at), pv=lambda at: (1 - elsewhere) * sun(at)
    )
    if meter:
        await record_energy(site.hass, "sensor.solar", lambda at: elsewhere * sun(at))
        ours = [solar_source(meter=site.entity_id("pv_energy"))] * ("ours" in meter)
        await set_dashboard(site.hass, solar_source(), *ours)

    plan = await previewed(site)

    load, pv = powers_at(plan, "11:30")
    assert pv - load == pytest.approx(3470, abs=100)
    assert load == pytest.approx(500 if meter else 0, abs=50)
    assert "charge" not in {period["mode"] for period in plan}


async def test_the_same_panels_from_another_integration_count_once(
    recorder_mock, install
):
    site = await install_optimizer(install)
    await record_own(site, grid=lambda at: 0.5 - sun(at), pv=sun)
    await record_energy(site.hass, "sensor.solar", lambda at: 0.97 * sun(at))
    await set_dashboard(site.hass, solar_source())

    assert powers_at(await previewed(site), "11:30") == near(500, 3970)


async def test_the_present_sun_of_another_inverter_is_seen(install):
    site = await install_optimizer(install)
    site.house.consumption = 500
    site.house.sun = 4000
    site.house.other_share = 1
    await asyncio.sleep(10)

    load, pv = powers_at(await previewed(site), "12:30")

    # With no history, the present surplus of 3.5 kW fades within the hour.
    assert pv - load > 1000


async def test_the_inverters_reading_of_other_panels_splits_the_net_load(install):
    device = simulated("solis-s6", sun=4000, soc=50)
    device.house.other_share = 1
    device.input.put(34621, 0, 4000)
    site = await install(device, **NIGHT_RATE, battery_capacity=10)

    # Its entity is disabled, so the first plan is made before it has been read.
    await turn(site, "preview", wait=920)
    load, _ = powers_at(await periods(site), "12:30")

    assert load == pytest.approx(500, abs=50)


async def test_another_battery_does_not_hide_the_evening(recorder_mock, install):
    site = await install_optimizer(install)
    site.house.consumption = 600
    await record_own(site, grid=lambda _: 0.6, pv=lambda _: 0)
    await record_energy(site.hass, "sensor.out", lambda at: evening_peak(at) - 0.6)
    await record_energy(site.hass, "sensor.in", lambda _: 0)
    battery = {"stat_energy_from": "sensor.out", "stat_energy_to": "sensor.in"}
    await set_dashboard(site.hass, {"type": "battery", **battery})

    assert powers_at(await previewed(site), "19:30") == near(3000, 0)


@pytest.mark.parametrize("fault", ["sleeps", "never recorded", "retired"])
async def test_a_meter_with_gaps_leaves_the_others_counting(
    recorder_mock, install, fault
):
    site = await install_optimizer(install)
    site.house.consumption = 600
    hass = site.hass
    retired_at = dt_util.now() - timedelta(days=10)
    await record_grid(hass, lambda at: evening_peak(at) - sun(at))
    await record_energy(
        hass, "sensor.solar", lambda at: sun(at) or (None if fault == "sleeps" else 0)
    )
    if fault == "retired":
        await record_energy(
            hass, "sensor.old", lambda at: 0 if at < retired_at else None
        )
    sources = (grid_source(), solar_source(), solar_source(meter="sensor.old"))
    await set_dashboard(hass, *sources)

    plan = await previewed(site)

    assert powers_at(plan, "19:30") == near(3000, 0)
    assert powers_at(plan, "11:30") == near(600, 3970)


async def test_the_only_solar_meter_may_be_retired(recorder_mock, install):
    site = await install_optimizer(install)
    site.house.consumption = 600
    retired_at = dt_util.now() - timedelta(days=10)
    await record_grid(site.hass, lambda at: evening_peak(at) - sun(at))
    await record_energy(
        site.hass, "sensor.solar", lambda at: sun(at) if at < retired_at else None
    )
    await set_dashboard(site.hass, grid_source(), solar_source())

    plan = await previewed(site)

    load, pv = powers_at(plan, "11:30")
    assert pv - load == pytest.approx(3370, rel=0.1)
    assert period_at(plan, "19:30")["load_power"] == pytest.approx(3000, rel=0.15)


@pytest.mark.parametrize("limit", [0, 1.5])
async def test_curtailed_hours_do_not_lower_the_forecast(recorder_mock, install, limit):
    """The battery takes the morning's surplus, and is full at 10:00."""
    site = await install_optimizer(install, "alpha-smile-g3")
    await site.set("export_limit_percent", 100 * limit / 5)

    def battery(at):
        return 0.5 - sun(at) if at.hour < 10 or sun(at) < 0.5 else 0

    def pv(at):
        return sun(at) if battery(at) else min(sun(at), 0.5 + limit)

    await record_own(
        site, grid=lambda at: 0.5 - pv(at) - battery(at), pv=pv, battery=battery
    )

    assert powers_at(await previewed(site), "11:30") == near(500, 3970)


async def test_a_provider_that_is_cancelled_does_not_stop_the_plan(install):
    def cancelled():
        raise asyncio.CancelledError

    site = await install_optimizer(install)
    await set_dashboard(
        site.hass, solar_source(forecast_provider(site.hass, cancelled))
    )

    await turn(site, "on", wait=1000)

    assert status(site)[0] == "charge"
    assert (await periods(site))[0]["start"] > "2027-01-12T12:15"


@pytest.mark.parametrize(("wh", "believed"), [(3e3, 3000), (3e6, 0), (3e38, 0)])
async def test_a_forecast_far_too_large_for_the_house_is_not_believed(
    install, wh, believed
):
    site = await install_optimizer(install)
    midnight = dt_util.start_of_local_day() + timedelta(days=1)
    wh_hours = {(midnight + timedelta(hours=h)).isoformat(): wh for h in range(9, 15)}
    provider = forecast_provider(site.hass, lambda: wh_hours)
    await set_dashboard(site.hass, solar_source(provider))

    plan = await previewed(site)

    assert period_at(plan, "10:30")["pv_power"] == pytest.approx(believed, abs=50)
