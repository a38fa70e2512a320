"""A house lives with the optimizer, the recorder and a solar forecast.

By default it runs for six hours. `--days 7` runs a week in which the clocks change.
The simulator meters the bill, and runs a second house on self-use.
"""

import asyncio
from collections import Counter
from dataclasses import replace
from datetime import timedelta
import math
import random

from homeassistant.util import dt as dt_util
import pytest

from simulator.house import Demand
from tests.harness.prices import hourly, publish
from tests.harness.watching import until

from .steps import (
    HOUR,
    compile_statistics,
    forecast_provider,
    install_optimizer,
    set_dashboard,
    solar_source,
    status,
)

QUARTER = timedelta(minutes=15)
NIGHT_PRICE = 0.12
SKIES = (0.15, 0.9, 0.3, 1.0, 0.1, 0.6, 0.8)


def import_price(at):
    if at.hour < 5:
        return NIGHT_PRICE
    return 0.45 if 6 <= at.hour < 9 or 17 <= at.hour < 21 else 0.28


def export_price(at):
    return 0.32 if 18 <= at.hour < 20 else 0.02 if 11 <= at.hour < 15 else 0.08


def noise(at, subject, spread):
    return random.Random(f"{subject} {at}").uniform(1 - spread, 1 + spread)


def load_at(at):
    usual = 1500 if 17 <= at.hour < 22 else 1000 if 6 <= at.hour < 9 else 450
    return round(usual * noise(at, "load", 0.4), -1)


def expected_sun_at(at):
    height = math.sin((at.hour + at.minute / 60 - 6.5) / 12 * math.pi)
    return 4000 * max(height, 0) * SKIES[at.toordinal() % len(SKIES)]


def sun_at(at):
    missed = noise(at.date(), "sky", 0.25) * noise(at, "cloud", 0.2)
    return round(expected_sun_at(at) * missed, -1)


def forecast():
    midnight = dt_util.as_utc(dt_util.start_of_local_day())
    starts = (midnight + hours * HOUR for hours in range(48))
    return {
        start.isoformat(): expected_sun_at(dt_util.as_local(start + HOUR / 2))
        for start in starts
    }


def publish_prices(hass, at):
    """Tomorrow's prices appear at 13:00."""
    hours = (48 if at.hour >= 13 else 24) - at.hour
    publish(
        hass,
        *hourly(import_price, hours, since=at.hour),
        entity_id="sensor.import_price",
    )
    publish(
        hass,
        *hourly(export_price, hours, since=at.hour),
        entity_id="sensor.export_price",
    )


class Meter:
    def __init__(self, house):
        self.bill = 0.0
        self._last = dict(house.totals)

    def read(self, house, at):
        used = {flow: house.totals[flow] - kwh for flow, kwh in self._last.items()}
        self.bill += used["import"] * import_price(at)
        self.bill -= used["export"] * export_price(at)
        self._last = dict(house.totals)


@pytest.mark.parametrize("start_time", ["2027-03-24 01:58:00+00:00"])
@pytest.mark.parametrize("model", ["alpha-smile-g3", "solis-rhi"])
async def test_the_metered_bill_beats_self_use(
    recorder_mock, install, days, model, record_property
):
    start = dt_util.parse_datetime("2027-03-24 02:00:00+00:00")
    site = await install_optimizer(
        install,
        model,
        soc=10,
        import_price_entity="sensor.import_price",
        export_price_entity="sensor.export_price",
        allow_battery_export=True,
    )
    hass = site.hass
    settings = site.device.settings()
    await set_dashboard(hass, solar_source(forecast_provider(hass, forecast)))
    await until(start)
    twin = replace(site.house, totals=dict(site.house.totals), today=Counter())
    ours = Meter(site.house)
    theirs = Meter(twin)
    seen = Counter()
    flash = Counter()

    for quarter in range(96 * days or 24):
        begins = start + quarter * QUARTER
        at = dt_util.as_local(begins)
        writes = site.device.flash_writes
        for house in (site.house, twin):
            house.consumption = load_at(at)
            house.sun = sun_at(at)
        if at.minute == 0:
            publish_prices(hass, at)
        await asyncio.sleep(10)
        if quarter == 0:
            await site.set("optimizer", "on")
        else:
            await compile_statistics(hass, begins - QUARTER)
        if quarter == 96 * (days // 2) + 3:
            await site.restart(after=120)
        await until(begins + QUARTER)
        for _ in range(90):
            twin.balance(Demand(), 0)
            twin.run(10)
        ours.read(site.house, at)
        theirs.read(twin, at)
        seen[status(site)[0]] += 1
        flash[at.date()] += site.device.flash_writes - writes
        assert site.house.soc > 9.5

    left_over = (site.house.soc - twin.soc) / 100 * twin.capacity
    saved = theirs.bill - ours.bill + left_over * NIGHT_PRICE
    shown = site.value("optimizer_savings")
    figures = (
        f"{model}: bill {ours.bill:.2f}, self-use {theirs.bill:.2f}, "
        f"{left_over:+.1f} kWh left over, sensor {shown:.2f}, "
        f"most flash writes in a day {max(flash.values())}, {dict(seen)}"
    )
    record_property("figures", figures)
    assert ours.bill < theirs.bill
    assert saved > 0.1 * abs(theirs.bill)
    assert shown == pytest.approx(saved, rel=0.15, abs=0.3)
    assert not {"paused", "resting"} & seen.keys()
    assert max(flash.values()) < 75
    assert ("discharge" in seen) == (site.device.leased and days > 1)
    assert (await site.call("get_plan"))["has_history"] == bool(days)
    assert not site.repairs
    await site.set("optimizer", "off")
    assert site.device.settings() == settings
