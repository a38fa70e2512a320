"""The savings against self-use."""

import asyncio
from collections import Counter
from dataclasses import replace

from homeassistant.util import dt as dt_util
import pytest

from simulator.house import Demand
from tests.harness.prices import hourly, publish

from .steps import CHEAP_QUARTER, install_optimizer, turn

FLOWS = ("import", "export")
CHEAP_EVERY_THIRD_HOUR = "12:00-13:00 0.24\n15:00-16:00 0.24\n0.30"


async def test_self_use_saves_nothing(install):
    site = await install_optimizer(install, soc=60, import_tariff="0.30")

    await turn(site, "on", wait=1200)

    assert site.value("optimizer_savings") == 0


async def test_a_cheap_charge_saves_its_margin_and_the_total_is_kept(install):
    site = await install_optimizer(install, soc=60, import_tariff=CHEAP_QUARTER)
    before = site.house.totals["import"]

    await turn(site, "on", wait=1000)

    # Each kWh was bought at 0.10 and replaces one at 0.40, less its losses and wear.
    bought = site.house.totals["import"] - before
    saved = site.value("optimizer_savings")
    assert 0.15 * bought < saved < 0.3 * bought
    await site.restart()
    await asyncio.sleep(70)
    assert site.value("optimizer_savings") == pytest.approx(saved, abs=0.03)
    assert site.state("optimizer_savings").attributes["preview_savings"] == 0


async def test_a_charge_that_turns_out_dear_counts_as_a_loss(install, hass):
    publish(
        hass,
        *hourly(lambda at: 0.3 if at.hour == 12 else 0.6, 36),
        entity_id="sensor.price",
    )
    site = await install_optimizer(install, import_price_entity="sensor.price")
    await turn(site, "on", wait=900)

    publish(
        hass,
        *hourly(lambda at: 0.3 if at.hour == 12 else 0.05, 36),
        entity_id="sensor.price",
    )
    await asyncio.sleep(120)

    assert site.value("optimizer_savings") < 0


async def run_beside_twin(site, hours, sun):
    """Return what the meter saved against a twin on self-use, whose level is the same.

    Power costs 0.24 in every third hour and 0.30 otherwise. Export pays 0.05.
    """
    twin = replace(site.house, totals=dict(site.house.totals), today=Counter())
    saved = 0
    for hour in range(hours):
        before = {flow: twin.totals[flow] - site.house.totals[flow] for flow in FLOWS}
        site.house.sun = twin.sun = sun * (hour == 1)
        await asyncio.sleep(3600)
        for _ in range(360):
            twin.balance(Demand(), 0)
            twin.run(10)
        for flow, price in zip(FLOWS, (0.3 if hour % 3 else 0.24, -0.05), strict=True):
            saved += price * (
                twin.totals[flow] - site.house.totals[flow] - before[flow]
            )
    assert site.house.soc == pytest.approx(twin.soc, abs=1)
    return saved


@pytest.mark.parametrize(
    ("model", "round_trip", "conversion", "sun"),
    [
        ("alpha-smile-g3", 0.8, 1, 0),
        ("solis-rhi", 0.75, 0.93, 0),
        ("solis-s6", 0.95, 0.98, 0),
        ("alpha-smile-g3", 0.85, 0.95, 4500),
    ],
)
async def test_the_round_trip_is_learned_and_the_savings_are_the_meters(
    install, model, round_trip, conversion, sun, record_property
):
    site = await install_optimizer(
        install,
        model,
        soc=10,
        import_tariff=CHEAP_EVERY_THIRD_HOUR,
        export_price=0.05,
        wear_cost=0,
        scan_interval=20,
    )
    await site.set("charge_power", 4500)
    site.house.consumption = 3500
    site.house.set_round_trip(round_trip, conversion)
    await site.set("optimizer", "on")

    saved = await run_beside_twin(site, 6, sun)
    await site.restart()

    figures = await site.call("get_plan")
    record_property("figures", f"meter {saved:.3f}, sensor {figures['savings']}")
    assert figures["savings"] == pytest.approx(saved, abs=0.04)
    assert figures["round_trip_efficiency"] == pytest.approx(100 * round_trip, abs=1)
    assert figures["round_trip_source"] == "measured"


@pytest.mark.parametrize(("percent", "mode"), [(None, "charge"), (78, "normal")])
async def test_the_plan_uses_the_round_trip_of_the_options(install, percent, mode):
    site = await install_optimizer(
        install,
        soc=10,
        import_tariff=CHEAP_EVERY_THIRD_HOUR,
        wear_cost=0,
        round_trip_efficiency=percent,
    )

    await turn(site, "preview")

    plan = await site.call("get_plan")
    assert plan["periods"][0]["mode"] == mode
    assert plan["round_trip_source"] == ("option" if percent else "assumed")
    assert (plan["expected_savings"] > 0) == (mode == "charge")


@pytest.mark.parametrize("start_time", ["2027-01-30 11:00:00+00:00"])
async def test_todays_and_this_months_savings_start_again_at_midnight(install):
    site = await install_optimizer(
        install, soc=60, import_tariff=CHEAP_QUARTER, scan_interval=300
    )
    await turn(site, "on", wait=1000)
    await turn(site, "off")
    saved = site.value("optimizer_savings")
    assert saved > 0

    def shares():
        attributes = site.state("optimizer_savings").attributes
        return attributes["savings_today"], attributes["savings_this_month"]

    assert shares() == (saved, saved)
    await site.restart(after=12 * 3600 - 600)
    assert (dt_util.now().day, shares()) == (31, (0, saved))
    await site.restart(after=23 * 3600)
    await asyncio.sleep(3600)
    assert (site.value("optimizer_savings"), shares()) == (saved, (0, 0))


@pytest.mark.parametrize("money", [None, 2.7e35])
async def test_a_stored_total_that_a_false_price_ruined_starts_afresh(install, money):
    site = await install_optimizer(install)
    await turn(site, "on")

    async with site.stopped():
        (stored,) = (v for k, v in site.storage.items() if k.endswith(".optimizer"))
        stored["data"]["savings"] |= {"money": money, "stored_value": money}
    await turn(site, "off")

    assert site.value("optimizer_savings") == pytest.approx(0, abs=0.01)
    assert site.house.battery == site.unit
