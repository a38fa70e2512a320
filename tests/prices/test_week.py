"""A spot price, a grid fee, a holiday and a free hour, against the meter."""

import asyncio
from collections import Counter
from dataclasses import replace
from datetime import date, timedelta

from homeassistant.util import dt as dt_util
import pytest

from simulator.house import Demand
from tests.harness.prices import PRICES, add_holidays, hourly, publish
from tests.harness.steps import at
from tests.harness.watching import until
from tests.optimizer.live.steps import install_optimizer, status, turn

HOUR = timedelta(hours=1)
HOLIDAY = date(2027, 1, 13)
OPTIONS = {
    "import_price_entity": PRICES,
    "import_tax_factor": 1.25,
    "import_fee_tariff": "Nov-Mär Mo-Fr 17:00-21:00 0,40\nApr-Okt 0,9\n0,05",
    "holiday_calendar": "calendar.holidays",
    "export_price": 0.08,
    "export_spot_entity": PRICES,
    "scan_interval": 120,
}


def spot(moment):
    return -0.02 if moment.hour == 14 else 0.1 if moment.hour < 5 else 0.16


def is_free(moment):
    return moment.hour == 15 and moment.day % 4 == 0


def has_high_fee(moment):
    is_workday = moment.weekday() < 5 and moment.date() != HOLIDAY
    return is_workday and 17 <= moment.hour < 21


def import_price(moment):
    fee = 0.4 if has_high_fee(moment) else 0.05
    return 0 if is_free(moment) else 1.25 * spot(moment) + fee


def export_price(moment):
    return 0 if spot(moment) < 0 else 0.08


def cost(house, before, moment):
    used = {flow: house.totals[flow] - before[flow] for flow in ("import", "export")}
    return used["import"] * import_price(moment) - used["export"] * export_price(moment)


@pytest.mark.parametrize("start_time", ["2027-01-12 13:58:00+01:00"])
@pytest.mark.parametrize("model", ["alpha-smile-g3", "solis-rhi"])
async def test_the_plan_follows_the_whole_bill(
    install, hass, days, model, record_property
):
    site = await install_optimizer(install, model, soc=10, **OPTIONS)
    settings = site.device.settings()
    await add_holidays(hass, HOLIDAY)
    for day in (12, 16):
        start = at("15:00", day)
        await site.call("set_price", start=start, end=start + HOUR, import_price=0)
    await until("14:00")
    twin = replace(site.house, totals=dict(site.house.totals), today=Counter())
    bills = Counter()

    for hour in range(24 * days or 4):
        now = at("14:00") + hour * HOUR
        before = [dict(house.totals) for house in (site.house, twin)]
        for house in (site.house, twin):
            house.consumption = 1000
            house.sun = 1500 if 12 <= now.hour < 15 else 0
        publish(hass, *hourly(spot, (48 if now.hour >= 13 else 24) - now.hour))
        await asyncio.sleep(10)
        if hour == 0:
            await turn(site, "on")
        if hour in (1, 80):
            await site.restart(after=120)
            await asyncio.sleep(30)
        period = (await site.call("get_plan"))["periods"][0]
        assert period["import_price"] == pytest.approx(import_price(now))
        assert period["export_price"] == export_price(now)
        assert status(site)[0] == "charge" or not is_free(now)
        await until(now + HOUR)
        for _ in range(60):
            twin.balance(Demand(), 0)
            twin.run(60)
        bills["optimizer"] += cost(site.house, before[0], now)
        bills["self-use"] += cost(twin, before[1], now)
        if has_high_fee(now):
            assert site.house.totals["import"] - before[0]["import"] < 0.1, now

    record_property("figures", f"{model} until {dt_util.now()}: {dict(bills)}")
    assert bills["optimizer"] < 0.8 * bills["self-use"]
    assert not site.repairs
    await turn(site, "off")
    assert site.device.settings() == settings
