"""Off, preview and on."""

import asyncio

import pytest

from tests.harness.battery import models_with

from .steps import install_optimizer, periods, reason, status, turn


@models_with("charge")
async def test_on_charges_before_a_dear_time_and_off_ends_that(install, model):
    site = await install_optimizer(install, model)
    assert (site.value("optimizer"), status(site)) == ("off", ("off", "off"))
    assert await periods(site) == []

    choosing = asyncio.create_task(site.set("optimizer", "on"))
    await asyncio.sleep(10)
    if "grid_power" not in site.entities:
        assert status(site) == ("paused", "no_load")
        return
    assert (await periods(site))[0]["mode"] == "charge"
    await choosing
    await asyncio.sleep(30)

    assert status(site)[0] == "charge"
    assert reason(site) == "Charging: power costs more from 14:00"
    assert site.house.battery < -site.unit
    command = site.state("battery_command").attributes
    assert command["origin"] == "optimizer"
    assert command["until"]

    await turn(site, "off")
    assert site.house.battery == pytest.approx(site.unit)
    assert await periods(site) == []
