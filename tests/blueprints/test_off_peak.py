"""The blueprint for a fixed daily window."""

import asyncio
from pathlib import Path

import pytest
import yaml

from tests.harness.battery import about, install_battery, reasons
from tests.harness.blueprints import automate, from_blueprint
from tests.harness.watching import until

BEFORE_THE_WINDOW = pytest.mark.parametrize("start_time", ["2027-01-12 00:28:00+01:00"])


def off_peak(site, **inputs):
    return from_blueprint(site, "charge_off_peak", **inputs)


@pytest.mark.parametrize("start_time", ["2027-01-12 23:48:00+01:00"])
async def test_a_window_across_midnight_ends_on_time(install):
    site = await install_battery(install, "solis-s6")
    await site.set("charge_power", 2000)
    await automate(site.hass, off_peak(site, start="23:50:00", end="00:05:00"))

    powers = []
    for minutes in (1, 4, 10, 3):
        await asyncio.sleep(60 * minutes)
        powers.append(site.house.battery)

    assert powers == [1000, -2000, -2000, 1000]
    (ended,) = site.ended
    assert ended.data["until"].startswith("2027-01-12T23:05:00")
    assert ended.data["request"] == "automation.charge_off_peak"


@BEFORE_THE_WINDOW
@pytest.mark.parametrize(
    ("model", "inputs", "holds"),
    [
        ("solis-s6", {}, True),
        ("solis-rhi", {}, True),
        ("solis-s6", {"hold": False}, False),
        ("atess-hps", {}, False),
        ("atess-hps", {"hold_on_atess": True}, True),
    ],
)
async def test_the_battery_stays_at_its_target(install, model, inputs, holds):
    site = await install_battery(install, model, soc=78)
    await automate(site.hass, off_peak(site, end="00:50:00", target_soc=80, **inputs))

    await until("00:49")
    assert site.house.battery == about(0 if holds else site.unit)
    assert (site.house.soc > 79.4) == holds
    await until("00:51")
    assert site.house.battery == about(site.unit)


@BEFORE_THE_WINDOW
@pytest.mark.parametrize("minutes", [1, 12])
async def test_a_lost_link_at_the_start_only_delays_the_charge(install, minutes):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, off_peak(site))

    await until("00:29:40")
    site.device.silent = True
    await asyncio.sleep(60 * minutes)
    site.device.silent = False
    await asyncio.sleep(90)

    assert site.house.battery == -5000
    assert not reasons(site)


@pytest.mark.parametrize("start_time", ["2027-03-28 01:58:00+01:00"])
async def test_a_start_that_the_clocks_skip_still_charges(install):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, off_peak(site, start="02:00:00", end="05:00:00"))

    await asyncio.sleep(180)

    assert site.house.battery == -5000
    until = site.state("battery_command").attributes["until"]
    assert until.startswith("2027-03-28T03:00:00")


@pytest.mark.parametrize("start_time", ["2026-10-25 02:10:00+01:00"])
async def test_a_start_in_the_hour_that_comes_twice_charges_to_the_end(install):
    site = await install_battery(install, "solis-s6")

    await automate(site.hass, off_peak(site, end="02:30:00"), at_start=True)
    await asyncio.sleep(10)

    until = site.state("battery_command").attributes["until"]
    assert until.startswith("2026-10-25T01:30:00")


@BEFORE_THE_WINDOW
async def test_the_stop_button_holds_for_the_night(install):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, off_peak(site))
    await until("00:31")

    await site.call("resume_normal")
    await until("00:42")

    assert site.house.battery == site.unit


@BEFORE_THE_WINDOW
async def test_automations_with_long_and_similar_names_stay_apart(install):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, *(off_peak(site, alias="night " * 12 + n) for n in "ab"))

    await until("00:31")

    assert len(site.state("battery_command").attributes["requests"]) == 2


@pytest.mark.parametrize(
    ("start_time", "mode"),
    [
        ("2027-01-12 21:29:00+01:00", "normal"),
        ("2027-01-12 05:30:00+01:00", "normal"),
        ("2027-01-12 05:29:00+01:00", "charge"),
    ],
)
async def test_run_actions_charges_only_in_the_window(install, mode):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass, off_peak(site))

    target = {"entity_id": "automation.charge_off_peak"}
    await site.hass.services.async_call("automation", "trigger", target, blocking=True)
    assert site.value("battery_mode") == mode
    await asyncio.sleep(70)

    assert site.value("battery_mode") == "normal"


async def save(hass, *automations):
    """Save automations, as the editor does."""
    path = Path(hass.config.path("configuration.yaml"))
    text = yaml.safe_dump({"automation": [*automations]})
    await hass.async_add_executor_job(path.write_text, text)
    await hass.services.async_call("automation", "reload", blocking=True)
    await asyncio.sleep(5)


@pytest.mark.parametrize("start_time", ["2027-01-12 02:00:00+01:00"])
async def test_saved_in_the_window_it_starts_and_takes_a_new_target(install):
    site = await install_battery(install, "solis-s6")
    await automate(site.hass)

    for target in (90, 70):
        await save(site.hass, {"id": "night"} | off_peak(site, target_soc=target))
        assert site.state("battery_command").attributes["target_soc"] == target


@pytest.mark.parametrize("start_time", ["2027-01-12 02:00:00+01:00"])
async def test_saving_another_automation_brings_no_stopped_charge_back(install):
    site = await install_battery(install, "solis-s6")
    night = {"id": "night"} | off_peak(site)
    await automate(site.hass, night)
    await until("02:02")
    assert site.value("battery_mode") == "charge"
    await site.call("resume_normal")

    noon = off_peak(site, alias="noon", start="12:00:00", end="13:00:00")
    await save(site.hass, night, noon)
    await until("02:04")

    assert site.value("battery_mode") == "normal"
