"""The site's prices, as the optimizer plans with them and reports on them."""

import asyncio
from datetime import date, timedelta

from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.components.recorder.statistics import async_import_statistics
import numpy as np
import pytest

from tests.harness.prices import PRICES, add_holidays, hourly, price_list, publish
from tests.harness.steps import at, fails_with
from tests.harness.watching import until
from tests.optimizer.live.steps import (
    grid_source,
    install_optimizer,
    period_at,
    periods,
    reason,
    set_dashboard,
    status,
    turn,
    wait_for_recorder,
)

EUR = {"unit_of_measurement": "EUR/kWh"}
CALENDAR = "calendar.holidays"


async def prices_at(site, *clocks, side="import"):
    plan = await periods(site)
    return [period_at(plan, clock)[f"{side}_price"] for clock in clocks]


def problem(site):
    attributes = site.state("optimizer_status").attributes
    return attributes["price_problem"], attributes["prices_known_until"]


@pytest.mark.parametrize(("state", "seconds"), [("999", 5), ("3.4e38", 70)])
async def test_a_false_state_starts_no_charge(install, hass, state, seconds):
    hass.states.async_set(PRICES, "0.30", EUR)
    site = await install_optimizer(
        install, import_price_entity=PRICES, scan_interval=30
    )
    await turn(site, "on", wait=60)
    hass.states.async_set(PRICES, state, EUR)
    await asyncio.sleep(seconds)
    hass.states.async_set(PRICES, "0.30", EUR)
    await site.restart()
    await asyncio.sleep(1800)

    assert {period["import_price"] for period in await periods(site)} == {0.3}
    assert (status(site)[0], site.value("optimizer_savings")) == ("normal", 0)
    assert not site.device.writes


async def test_the_status_says_what_is_wrong_and_until_when_prices_last(install, hass):
    publish(hass, [0.3, 0.2, 0.1], minutes=5)
    site = await install_optimizer(install, import_price_entity=PRICES)
    await turn(site, "preview")
    end = "2027-01-12T12:15:00+01:00"
    assert problem(site) == (None, end)

    hass.states.async_set(PRICES, "unavailable")
    await asyncio.sleep(15)
    assert (status(site)[0], problem(site)) == ("preview", ("unavailable", end))
    assert (await site.call("get_plan"))["price_warning"] == (
        f"{PRICES} is unavailable or cannot be read. "
        "Prices are known until 2027-01-12 12:15."
    )

    publish(hass, [0.3, 0.2, 0.1], minutes=5)
    await until("12:11")
    assert problem(site) == ("no_future_prices", end)


@pytest.mark.parametrize("other", [0.4, 0.1, None])
async def test_two_grid_prices_are_used_only_if_they_are_one(install, hass, other):
    await set_dashboard(
        hass,
        grid_source(number_energy_price=0.1),
        grid_source(number_energy_price=other, stat_energy_from="sensor.day"),
    )
    site = await install_optimizer(install, import_tariff=None)
    await turn(site, "preview")

    if other == 0.4:
        assert status(site) == ("paused", "no_price_source")
        assert "Enter your tariff" in reason(site)
        assert problem(site) == ("several_grid_prices", None)
    else:
        assert await prices_at(site, "13:00") == [0.1]


async def test_a_fee_is_known_also_where_the_price_is_estimated(install, hass):
    publish(hass, [0.1] * 6)
    site = await install_optimizer(
        install,
        import_price_entity=PRICES,
        import_fee_tariff="17:00-21:00 0.5\n0.05",
    )
    await turn(site, "preview")

    assert await prices_at(site, "16:30", "17:30", "20:30", "21:30") == [
        *(0.15, 0.6, 0.6, 0.15)
    ]


async def test_a_holiday_is_priced_as_a_sunday(install, hass):
    site = await install_optimizer(
        install,
        import_tariff="lun-vie 10:00-14:00 0,3\n0,1",
        holiday_calendar=CALENDAR,
    )
    await turn(site, "preview")
    assert problem(site) == ("unavailable", None)

    await add_holidays(hass, date(2027, 1, 13))
    await asyncio.sleep(15)

    assert await prices_at(site, "13:00", "11:00") == [0.3, 0.1]
    assert problem(site) == (None, None)


async def test_export_is_not_paid_while_the_spot_price_is_negative(install, hass):
    publish(hass, [0.05, -0.01, 0, -0.2])
    site = await install_optimizer(
        install, export_price=0.08, export_spot_entity=PRICES
    )
    await turn(site, "preview")

    clocks = ("12:30", "13:30", "14:30", "15:30", "16:30")
    assert await prices_at(site, *clocks, side="export") == [0.08, 0, 0.08, 0, 0.08]


def publish_octopus(hass, provisional):
    """Intelligent Octopus Go, with smart charging in the half-hours that are named."""
    rates = []
    for item in price_list([0.07] * 11 + [0.28] * 36 + [0.07], at("00:00"), 30):
        adjusted = any(item["start"].startswith(each) for each in provisional)
        price = 0.07 if adjusted else item["price"]
        rates.append(
            {"start": item["start"], "end": item["end"], "value_inc_vat": price}
            | {"is_intelligent_adjusted": adjusted}
        )
    hass.states.async_set("event.current_day_rates", "unknown", {"rates": rates})


@pytest.mark.parametrize("start_time", ["2027-01-12 01:00:00+01:00"])
async def test_a_provisional_slot_is_used_only_once_it_runs(install, hass):
    # The list is in UTC, so this is 08:00 to 11:00.
    publish_octopus(hass, [f"2027-01-12T{hour:02}" for hour in (7, 8, 9)])
    site = await install_optimizer(
        install, import_price_entity="event.current_day_rates", scan_interval=300
    )
    await turn(site, "preview")
    assert await prices_at(site, "08:15") == [0.28]
    assert period_at(await periods(site), "05:15")["soc"] > 95

    await turn(site, "off")
    await until("07:59")
    await turn(site, "on", wait=90)
    assert await prices_at(site, "08:15", "08:45") == [0.07, 0.28]
    assert status(site)[0] == "charge"
    # Tomorrow's prices are estimated from today's.
    tomorrow = {p["start"][8:13]: p["import_price"] for p in await periods(site)}
    assert tomorrow["13T08"] == pytest.approx(tomorrow["13T07"], abs=0.02)


async def test_thousands_of_prices_make_no_more_periods_than_five_minutes(
    install, hass
):
    publish(hass, [0.1, 0.3] * 1500, minutes=0.5)
    site = await install_optimizer(install, import_price_entity=PRICES)
    await turn(site, "preview", wait=0)

    plan = await periods(site)
    assert len(plan) <= 36 * 12 + 1
    assert period_at(plan, "18:02")["import_price"] == 0.2


async def test_a_one_off_price_is_final_stored_and_never_learned(install, hass):
    publish(hass, *hourly(lambda _: 0.2, 3, since=24))
    site = await install_optimizer(
        install, import_price_entity=PRICES, import_fee=0.1, soc=90
    )
    await turn(site, "preview")

    await site.call("set_price", start="14:00", end="4 pm", import_price="0")
    await site.call("set_price", start=at("18:00"), end="19:00", export_price="2,5")
    await site.call("set_price", start="14:00", end="2027-01-12T14:30:00")
    await site.crash()
    await asyncio.sleep(15)

    plan = await periods(site)
    assert await prices_at(site, "14:15", "14:45", "15:45") == [0.3, 0, 0]
    assert await prices_at(site, "17:30", "18:30", side="export") == [0, 2.5]
    assert {p["import_price"] for p in plan if p["start"] >= "2027-01-12T16"} == {0.3}
    assert period_at(plan, "15:00")["mode"] == "charge"

    await turn(site, "off")
    await site.restart(after=8 * 3600)
    await site.call("set_price", end="23:00", import_price=1)
    (stored,) = (v["data"] for k, v in site.storage.items() if k.endswith("optimizer"))
    assert [len(slots) for slots in stored["one_off_prices"].values()] == [1, 0]


async def test_a_bad_one_off_price_changes_nothing(install):
    site = await install_optimizer(install, import_tariff="0.3")
    for fields, key in [
        ({"start": "soon"}, "bad_date_or_time"),
        ({"end": 900}, "bad_date_or_time"),
        ({"start": "15:00"}, "bad_price_period"),
        ({"start": at("16:00"), "end": at("15:00")}, "bad_price_period"),
        ({"start": at("09:00"), "end": at("10:00")}, "bad_price_period"),
        ({"end": "2029-01-01 00:00"}, "price_period_too_far"),
        ({"export_price": "nan"}, "not_a_number"),
        ({"export_price": 3.4e38}, "out_of_range"),
    ]:
        with fails_with(key):
            await site.call("set_price", **{"end": "15:00", "import_price": 0} | fields)
    for item in price_list(range(100), at("00:00", 20)):
        item["import_price"] = item.pop("price")
        await site.call("set_price", **item)
    with fails_with("too_many_one_off_prices", "100"):
        await site.call("set_price", end="15:00", import_price=0, export_price=1)

    await turn(site, "preview")
    assert await prices_at(site, "13:00") == [0.3]
    assert await prices_at(site, "13:00", side="export") == [0]


async def test_long_past_prices_come_from_statistics(
    recorder_mock, install, hass, clock
):
    hass.states.async_set(PRICES, "30", {"unit_of_measurement": "ct/kWh"})
    site = await install_optimizer(
        install,
        import_price_entity=PRICES,
        import_fee_tariff="holiday 0; 0.05",
        holiday_calendar=CALENDAR,
        export_price=0.08,
    )
    await add_holidays(hass, date(2026, 12, 25))
    moments = [at("12:00") - timedelta(days) for days in (19, 18, 17)]
    metadata = {
        "statistic_id": PRICES,
        "source": "recorder",
        "name": None,
        "mean_type": StatisticMeanType.ARITHMETIC,
        "has_sum": False,
        "unit_class": None,
        "unit_of_measurement": "ct/kWh",
    }
    rows = [{"start": moment, "mean": 20} for moment in moments[:2]]
    async_import_statistics(hass, metadata, rows)
    times = np.array([moment.timestamp() for moment in moments])

    with clock.held():
        await wait_for_recorder(hass)
        prices = site.entry.runtime_data.site.prices
        imports, exports = await prices.async_history(times[0], times[-1] + 1)

    assert imports.at(times) == pytest.approx([0.25, 0.2, np.nan], nan_ok=True)
    assert exports.at(times) == pytest.approx([0.08] * 3)
