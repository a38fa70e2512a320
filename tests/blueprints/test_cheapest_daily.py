"""The blueprint that plans each day."""

import asyncio

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
import pytest

from tests.harness.blueprints import automate, from_blueprint, stop_automations
from tests.harness.charge_plan import install_planned, plan, planned
from tests.harness.prices import PRICES, publish
from tests.harness.watching import until


def daily(site, plan_at, **inputs):
    return from_blueprint(
        site,
        "charge_cheapest_daily",
        price_entity=PRICES,
        target_soc=65,
        ready_by="15:00:00",
        plan_at=plan_at,
        **inputs,
    )


async def start_automations(hass):
    """Turn them on, as a start of Home Assistant does."""
    every = {"entity_id": "all"}
    await hass.services.async_call("automation", "turn_on", every, blocking=True)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)


def target(site):
    return site.state("next_charge_start").attributes.get("target_soc")


async def test_it_plans_each_day_and_waits_for_prices(install, caplog):
    site = await install_planned(install)
    site.house.consumption = 0
    await automate(site.hass, daily(site, "12:01:00"))
    await until("12:03")
    assert f"“{PRICES}” does not exist" in caplog.text
    caplog.clear()

    publish(site.hass, [0.3, 0.1, 0.2])
    await until("12:08")

    assert planned(site) == ["13:00-13:20"]
    assert site.hass.states.async_all("automation")[0].attributes["current"] == 0


@pytest.mark.parametrize(
    ("plan_at", "expected"), [("11:00:00", 65), ("13:00:00", None)]
)
async def test_a_plan_that_was_missed_is_made_at_the_start(install, plan_at, expected):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1, 0.2])

    await automate(site.hass, daily(site, plan_at), at_start=True)
    await asyncio.sleep(10)

    assert target(site) == expected


async def test_a_start_leaves_a_running_plan_alone(install):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1, 0.2])
    await plan(site, 90, "15:00")

    await automate(site.hass, daily(site, "11:00:00"), at_start=True)
    await asyncio.sleep(10)

    assert target(site) == 90


@pytest.mark.parametrize(("name", "expected"), [(None, None), ("car", 65)])
async def test_a_start_ends_no_command_of_the_owner(install, name, expected):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1, 0.2])
    await site.call("hold_battery", request=name)

    await automate(site.hass, daily(site, "11:00:00"), at_start=True)
    await asyncio.sleep(10)

    assert (target(site), site.value("battery_mode")) == (expected, "hold")


@pytest.mark.parametrize(
    ("inputs", "mode"), [({}, "normal"), ({"hold_on_atess": True}, "hold")]
)
async def test_an_atess_is_held_only_if_that_is_turned_on(install, inputs, mode):
    site = await install_planned(install, "atess-hps")
    publish(site.hass, [0.2, 0.19, 0.2])

    await automate(site.hass, daily(site, "12:01:00", **inputs))
    await until("12:03")

    assert (target(site), site.value("battery_mode")) == (65, mode)


@pytest.mark.parametrize("restarts", [False, True])
async def test_a_cancelled_plan_stays_cancelled(install, restarts):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1, 0.2])
    await automate(site.hass, daily(site, "12:01:00"))
    await until("12:03" if restarts else "12:01:20")
    assert target(site) == 65

    await site.call("resume_normal")
    if restarts:
        await site.restart()
        await stop_automations(site.hass)
        await start_automations(site.hass)
    await until("12:05")

    assert target(site) is None


async def test_a_restart_while_it_waits_for_prices_loses_no_plan(install):
    site = await install_planned(install)
    await automate(site.hass, daily(site, "12:01:00"))
    await until("12:03")

    await stop_automations(site.hass)
    publish(site.hass, [0.3, 0.1, 0.2])
    await start_automations(site.hass)
    await asyncio.sleep(10)

    assert target(site) == 65
