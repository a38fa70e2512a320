"""A running plan goes on reading its entity in the way that the user chose."""

import asyncio

from tests.harness.charge_plan import install_planned, plan, planned
from tests.harness.prices import PRICES, price_list


def publish_two_numbers(hass, cents):
    rows = [
        {"start": item["start"], "end": item["end"], "buy": item["price"], "sell": 1}
        for item in price_list(cents)
    ]
    hass.states.async_set(PRICES, "on", {"rows": rows})


async def test_the_choices_outlast_a_restart(install):
    site = await install_planned(install)
    site.house.consumption = 0
    publish_two_numbers(site.hass, [30, 10, 20])
    await plan(site, 65, "15:00", price_key="buy", price_unit="ct/kWh", hold=False)
    assert planned(site) == ["13:00-13:20"]

    async with site.crashed():
        publish_two_numbers(site.hass, [30, 20, 10])
    await asyncio.sleep(65)

    assert planned(site) == ["14:00-14:20"]
