"""A stored hold outlives Home Assistant, so a plan holds only when it is asked to."""

import pytest

from tests.harness.charge_plan import install_planned, plan
from tests.harness.prices import publish


@pytest.mark.parametrize("model", ["atess-hps", "ingeteam-1play-tl-m"])
@pytest.mark.parametrize(("fields", "mode"), [({}, "normal"), ({"hold": True}, "hold")])
async def test_a_plan_holds_only_with_an_explicit_hold(install, model, fields, mode):
    site = await install_planned(install, model)
    publish(site.hass, [0.2, 0.19], minutes=15)

    await plan(site, 53, "12:30", **fields)

    assert site.value("battery_mode") == mode
    assert site.house.battery == (0 if mode == "hold" else site.unit)
    assert bool(site.device.writes) == (mode == "hold")
