"""Where the prices, the load and the sun come from."""

import asyncio
from datetime import timedelta

from homeassistant.util import dt as dt_util
import pytest

from tests.harness.battery import install_battery
from tests.harness.prices import hourly, publish

from .steps import (
    forecast_provider,
    grid_source,
    install_optimizer,
    period_at,
    periods,
    record_energy,
    record_load,
    set_dashboard,
    solar_source,
    status,
    turn,
)


def evening_peak(at):
    return 2 if 18 <= at.hour < 21 else 0.4


async def previewed(site):
    await turn(site, "preview")
    return await periods(site)


async def test_prices_come_from_the_energy_dashboard(install):
    site = await install_battery(install, "alpha-smile-g3")
    publish(site.hass, *hourly(lambda at: at.hour / 100, 36), entity_id="sensor.price")
    prices = {"entity_energy_price": "sensor.price", "number_energy_price_export": 0.07}
    await set_dashboard(site.hass, grid_source(**prices))

    period = period_at(await previewed(site), "18:30")

    assert (period["import_price"], period["export_price"]) == (0.18, 0.07)


async def test_spot_prices_take_a_tax_and_a_fee_on_each_side(install, hass):
    publish(hass, *hourly(lambda _: 0.1, 36), entity_id="sensor.spot")
    site = await install_optimizer(
        install,
        import_price_entity="sensor.spot",
        import_tax_factor=1.21,
        import_fee=0.15,
        export_price_entity="sensor.spot",
        export_fee=-0.01,
    )

    period = (await previewed(site))[0]

    assert (period["import_price"], period["export_price"]) == (0.271, 0.09)


async def test_prices_not_yet_published_are_estimated_from_recent_days(install, hass):
    site = await install_optimizer(install, import_price_entity="sensor.price")
    publish(
        hass,
        *hourly(lambda at: 0.5 if at.hour == 7 else 0.2, 12, 36),
        entity_id="sensor.price",
    )

    plan = await previewed(site)

    assert not period_at(plan, "23:30")["estimated"]
    assert period_at(plan, "07:30")["estimated"]
    assert period_at(plan, "07:30")["import_price"] == pytest.approx(0.5, abs=0.05)


async def test_with_no_recorder_it_starts_from_the_present_load(install):
    site = await install_optimizer(install)

    plan = await previewed(site)

    assert period_at(plan, "03:00")["load_power"] == pytest.approx(site.unit, rel=0.1)
    assert not (await site.call("get_plan"))["has_history"]


async def test_the_load_is_learned_without_the_cars_share(recorder_mock, install):
    site = await install_optimizer(install, excluded_energy_entity="sensor.car")
    site.house.consumption = 400

    def car(at):
        return 7 if at.hour == 2 else 0

    await record_load(site, lambda at: evening_peak(at) + car(at))
    await record_energy(site.hass, "sensor.car", car, unit="kWh")
    await asyncio.sleep(60)

    plan = await previewed(site)

    assert period_at(plan, "19:30")["load_power"] == pytest.approx(2000, rel=0.1)
    assert period_at(plan, "02:30")["load_power"] == pytest.approx(400, rel=0.1)


async def test_a_new_inverter_learns_from_the_dashboards_meters(recorder_mock, install):
    site = await install_optimizer(install)
    hass = site.hass
    site.house.consumption = 400

    def sun(at):
        return 3 if 9 <= at.hour < 11 else 0

    await record_energy(hass, "sensor.solar", sun)
    await record_energy(
        hass, "sensor.import", lambda at: max(evening_peak(at) - sun(at), 0)
    )
    await record_energy(
        hass, "sensor.export", lambda at: max(sun(at) - evening_peak(at), 0)
    )
    await set_dashboard(hass, grid_source(), solar_source())

    plan = await previewed(site)

    assert period_at(plan, "19:30")["load_power"] == pytest.approx(2000, rel=0.1)
    assert period_at(plan, "09:30")["load_power"] == pytest.approx(400, rel=0.1)
    assert period_at(plan, "09:30")["pv_power"] == pytest.approx(3000, rel=0.1)


@pytest.mark.parametrize(
    ("provider", "sunny", "dark"),
    [
        ({"domain": "sunshine"}, "11:30", "09:30"),
        ({"domain": "forecast_solar"}, "09:30", "11:30"),
        (
            {"domain": "forecast_solar", "energy_by_period_start": None},
            "11:30",
            "09:30",
        ),
    ],
)
async def test_the_sun_is_put_in_the_hour_that_its_provider_means(
    install, provider, sunny, dark
):
    """Older releases of Forecast.Solar mark each period by its end."""
    site = await install_optimizer(install)
    midnight = dt_util.start_of_local_day() + timedelta(days=1)
    wh_hours = {
        (midnight + timedelta(hours=hour)).isoformat(): 2000 * (hour in (10, 11))
        for hour in range(7, 16)
    }
    entry = forecast_provider(site.hass, lambda: wh_hours, **provider)
    await set_dashboard(site.hass, solar_source(entry))

    plan = await previewed(site)

    assert period_at(plan, sunny)["pv_power"] == pytest.approx(2000, rel=0.2)
    assert period_at(plan, dark)["pv_power"] < 200


async def test_a_broken_forecast_provider_does_not_stop_the_plan(install):
    site = await install_optimizer(install)
    entry = forecast_provider(site.hass, lambda: {"noon": "sunny"})
    await set_dashboard(site.hass, solar_source(entry))

    await turn(site, "on")

    assert status(site)[0] == "charge"
