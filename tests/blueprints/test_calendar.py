"""The blueprint that sets a goal before each event of a calendar."""

import asyncio

from homeassistant.core import SupportsResponse
from homeassistant.setup import async_setup_component
import pytest

from tests.harness.battery import install_battery
from tests.harness.blueprints import automate, from_blueprint

CALENDAR = "calendar.outages"
MORNING = {"start": "2027-01-14T08:00:00+01:00", "end": "2027-01-14T12:00:00+01:00"}
ALL_DAY = {"start": "2027-01-16", "end": "2027-01-17"}
RUNNING = {"start": "2027-01-12T11:00:00+01:00", "end": "2027-01-12T15:00:00+01:00"}


def goals(site):
    listed = site.state("optimizer_status").attributes["goals"]
    return [(goal["ready_by"], goal["until"], goal["target_soc"]) for goal in listed]


@pytest.mark.parametrize("keep", [False, True])
async def test_goals_follow_the_events_and_leave_other_goals(install, keep):
    site = await install_battery(install, "solis-s6", import_tariff="0.30")
    hass = site.hass
    await site.set("optimizer", "preview")
    await site.call("set_battery_goal", target_soc=30, ready_by="2027-01-18 07:00")
    own = ("2027-01-18T07:00:00+01:00", None, 30)
    events = [ALL_DAY, RUNNING, MORNING]
    await async_setup_component(hass, "calendar", {})
    hass.services.async_register(
        "calendar",
        "get_events",
        lambda _call: {CALENDAR: {"events": events}},
        supports_response=SupportsResponse.ONLY,
    )
    inputs = {"calendar": CALENDAR, "target_soc": 90, "keep": keep}
    await automate(hass, from_blueprint(site, "goal_before_events", **inputs))

    hass.states.async_set(CALENDAR, "on")
    await asyncio.sleep(10)
    all_day = ("2027-01-16T00:00:00+01:00", keep * "2027-01-17T00:00:00+01:00" or None)
    assert goals(site) == [
        (MORNING["start"], MORNING["end"] if keep else None, 90),
        (*all_day, 90),
        own,
    ]

    events.remove(MORNING)
    await asyncio.sleep(15 * 60)
    assert goals(site) == [(*all_day, 90), own]
