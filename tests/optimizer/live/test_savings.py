"""The savings against self-use."""

import asyncio

import pytest

from tests.harness.prices import hourly, publish

from .steps import CHEAP_QUARTER, install_optimizer, turn


async def test_self_use_saves_nothing(install):
    site = await install_optimizer(install, soc=60, import_tariff="0.30")

    await turn(site, "on", wait=1200)

    assert site.value("optimizer_savings") == 0


async def test_a_cheap_charge_saves_its_margin_and_the_total_is_kept(install):
    site = await install_optimizer(install, soc=60, import_tariff=CHEAP_QUARTER)
    before = site.house.totals["import"]

    await turn(site, "on", wait=1000)

    # Each kWh was bought at 0.10 and replaces one at 0.40, less its losses and wear.
    bought, saved = (
        site.house.totals["import"] - before,
        site.value("optimizer_savings"),
    )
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
