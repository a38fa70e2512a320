"""What the optimizer would have saved."""

import asyncio

import pytest

from tests.harness.battery import install_battery
from tests.harness.prices import hourly, publish
from tests.harness.steps import fails_with

from .steps import grid_source, install_optimizer, record_energy, set_dashboard

NIGHT_RATE = {"import_tariff": "00:00-02:00 0.10\n0.40", "wear_cost": 0}


async def install_with_past(install, days=8, **options):
    """Install a 5 kW inverter with 10 kWh in a house that has always drawn 1 kW."""
    site = await install_optimizer(install, "alpha-smile-g3", **options)
    await record_energy(site.hass, "sensor.import", lambda _: 1, days)
    await set_dashboard(site.hass, grid_source())
    return site


async def test_it_gives_both_bills_and_what_each_choice_would_add(
    recorder_mock, install
):
    site = await install_with_past(install, **NIGHT_RATE, round_trip_efficiency=90)

    estimate = await site.call("estimate_savings", days=4)

    # Two cheap hours buy 5 kWh at half the rating, and fill 9 kWh at the full one.
    half, full = (4 * kwh * (0.9 * 0.4 - 0.1) for kwh in (5, 9 / 0.9**0.5))
    assert (estimate["days"], estimate["enough_days"]) == (4, True)
    assert estimate["self_use_bill"] == pytest.approx(4 * (2 * 0.1 + 22 * 0.4))
    assert estimate["savings"] == pytest.approx(half, abs=0.1)
    extra = {each["key"]: each["extra_savings"] for each in estimate["alternatives"]}
    assert extra == {
        "battery_export": 0,
        "full_power": pytest.approx(full - half, abs=0.1),
    }
    assert estimate["solar_forecast"] == "recent_days"
    assert not site.device.writes
    assert site.value("optimizer") == "off"


async def test_only_days_with_both_meters_and_prices_count(
    recorder_mock, install, hass
):
    publish(hass, *hourly(lambda _: 0.3, 12, since=3 * 24), entity_id="sensor.price")
    site = await install_with_past(install, import_price_entity="sensor.price")

    estimate = await site.call("estimate_savings")

    assert (estimate["days"], estimate["self_use_bill"]) == (3, 21.6)
    assert estimate["message"].startswith("3 of the last 28 days")


async def test_a_stop_of_export_counts_for_the_optimizer_alone(recorder_mock, install):
    site = await install_optimizer(
        install,
        import_tariff="0.30",
        export_price=-0.1,
        stop_export_at_negative_prices=True,
    )
    await record_energy(site.hass, "sensor.import", lambda _: 0, 3)
    await record_energy(site.hass, "sensor.export", lambda _: 1, 3)
    await set_dashboard(site.hass, grid_source())

    estimate = await site.call("estimate_savings", days=1)

    # Of a day's 24 kWh, 9 kWh of room takes 9.5.
    assert estimate["self_use_bill"] == pytest.approx(1.45, abs=0.02)
    assert estimate["optimizer_bill"] == 0


async def test_with_too_few_days_it_says_so(recorder_mock, install):
    site = await install_with_past(install, days=2)

    estimate = await site.call("estimate_savings")

    assert (estimate["days"], estimate["optimizer_bill"]) == (2, None)
    assert "too few" in estimate["message"]


async def test_one_runs_at_a_time_and_a_reload_ends_it(recorder_mock, install):
    site = await install_with_past(install, days=20)
    first = asyncio.create_task(site.call("estimate_savings", days=20))
    await asyncio.sleep(0)

    with fails_with("estimate_running"):
        await site.call("estimate_savings")
    await site.reload()

    with fails_with("estimate_stopped"):
        await first
    assert (await site.call("estimate_savings", days=1))["days"] == 1


@pytest.mark.parametrize(
    ("model", "days", "error"),
    [
        ("alpha-smile-g3", 28, "estimate_no_price"),
        ("alpha-smile-g3", 366, "out_of_range"),
        ("alpha-smile-g3", 0, "out_of_range"),
        ("alpha-smile-g3", "a month", "not_a_number"),
        ("solis-rhi", 28, "capacity_unknown"),
    ],
)
async def test_what_it_lacks_is_named(install, model, days, error):
    site = await install_battery(install, model)

    with fails_with(error):
        await site.call("estimate_savings", days=days)
