"""A night, cut short to spare the processor, on one model of each make."""

from datetime import timedelta

import pytest

from tests.harness.battery import models_with
from tests.harness.charge_plan import install_planned, plan, record_modes
from tests.harness.makes import MODELS
from tests.harness.prices import publish
from tests.harness.steps import at
from tests.harness.watching import until

# Quarters from 23:00. The cheapest are not next to each other.
NIGHT = [0.34, 0.30, 0.21, 0.10, 0.19, 0.11, 0.20, 0.28, 0.36]
ONE_OF_EACH_MAKE = {
    MODELS[name]().vendor: name for name in reversed(models_with("charge").args[1])
}


@pytest.mark.parametrize("start_time", ["2027-01-12 22:00:00+00:00"])
@pytest.mark.parametrize("model", ONE_OF_EACH_MAKE.values())
async def test_a_night_with_a_restart_ends_on_target_for_less(install, model):
    site = await install_planned(install, model, soc=60)
    house = site.house
    settings = site.device.settings()
    load = house.consumption = house.capacity * 40
    publish(site.hass, NIGHT, at("23:00"), minutes=15)
    modes = record_modes(site)

    assert (await plan(site, 80, "01:15"))["reaches_target"]
    paid = 0
    meter = site.house.totals["import"]
    for quarter, price in enumerate(NIGHT, 1):
        if quarter == 6:
            await until("00:20", 13)
            await site.restart(after=60)
        end = at("23:00") + timedelta(minutes=15 * quarter)
        await until(end.time(), end.day)
        paid += price * (site.house.totals["import"] - meter)
        meter = site.house.totals["import"]

    # A battery that is not held is topped up once it has lost two points.
    assert (79 if "hold" in modes else 78) <= site.house.soc <= 82
    # Charging at once takes most of the first two slots, and then needs a hold.
    needed = 0.2 * house.capacity / house.efficiency
    at_once = needed * min(NIGHT[:2]) + sum(NIGHT) / 4 * load / 1000
    assert paid < 0.75 * at_once
    assert modes.count("charge") <= 4
    await until("01:16", 13)
    assert site.value("battery_mode") == "normal"
    assert site.value("next_charge_start") == "unknown"
    assert site.device.settings() == settings
    assert not site.repairs
