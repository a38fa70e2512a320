"""Two things that the optimizer's owner relies on, and that no plan shows."""

import asyncio

import pytest

from tests.harness.battery import install_battery
from tests.optimizer.live.steps import record_load

DEAR_HOUR = {
    "import_tariff": "12:00-13:00 0.90\n0.20",
    "export_tariff": "12:00-13:00 0.80\n0.02",
    "allow_battery_export": True,
    "battery_capacity": 10,
}


async def test_a_sale_stops_at_the_owners_reserve(recorder_mock, install):
    site = await install_battery(install, "solis-s6", soc=90, **DEAR_HOUR)
    await record_load(site)
    await site.set("battery_reserve", True)
    await site.set("reserve_soc", 35)

    await site.set("optimizer", "on")
    await asyncio.sleep(30)

    command = site.state("battery_command").attributes
    assert (command["mode"], command["origin"]) == ("discharge", "optimizer")
    assert command["target_soc"] == 35


async def test_what_is_sold_is_counted_at_the_export_price(recorder_mock, install):
    options = DEAR_HOUR | {"import_tariff": "12:00-13:00 3.00\n0.20", "wear_cost": 0}
    site = await install_battery(install, "solis-s6", soc=90, **options)
    await record_load(site)
    before = site.house.totals["export"]

    await site.set("optimizer", "on")
    await asyncio.sleep(600)

    # Self-use supplies the house too, so only the sale differs. Each kWh earned 0.80,
    # and would have replaced at most one at 0.20, with its losses.
    sold = site.house.totals["export"] - before
    assert sold > 0.5
    assert site.value("optimizer_savings") / sold == pytest.approx(0.68, abs=0.14)
