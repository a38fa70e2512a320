"""Each released event, and each of its reasons, is brought about."""

import asyncio

from homeassistant.config_entries import ConfigEntryDisabler
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.harness.battery import reverse
from tests.harness.prices import price_list
from tests.harness.steps import simulated
from tests.release.surface import RELEASED

COMMAND_ENDED = "modbus_inverter_command_ended"
PLAN_MISSED = "modbus_inverter_plan_missed"
SOLIS_LEVEL = 33139
SOLIS_STATUS = 33095
SOLIS_OFF_GRID = 4


async def target_reached(site):
    await site.call("force_charge", power=1000, target_soc=60)
    site.house.soc = 60
    await asyncio.sleep(40)


async def limit_reached(site):
    await site.set("min_soc", 20)
    await site.call("force_discharge", power=3000, target_soc=10)
    await asyncio.sleep(400)


async def duration_elapsed(site):
    await site.call("force_charge", power=1000, duration=20)
    await asyncio.sleep(30)


async def replaced(site):
    await site.call("force_charge", power=1000)
    await site.call("force_discharge", power=1000)


async def cancelled(site):
    await site.call("force_charge", power=1000)
    await site.call("resume_normal")


async def taken_over(site):
    await site.call("force_charge", power=1000)
    # Someone else starts a dispatch of 2 kW out, down to 20 %, for an hour.
    site.device.store(0x880, [1, 0, 34_000, 0, 32_000, 2, 50, 0, 3600])
    await asyncio.sleep(300)


async def wrong_direction(site):
    reverse(site.device)
    await site.call("force_charge", power=3000)
    await asyncio.sleep(130)


async def soc_unknown(site):
    await site.call("force_charge", power=1000)
    site.device.pinned["input"][SOLIS_LEVEL] = 0xFFFF
    await asyncio.sleep(650)


async def export_limit(site):
    await site.set("export_limit_percent", 0)
    site.device.drops_export_limit = True
    site.house.sun = 7000
    site.house.soc = 100
    await asyncio.sleep(10)
    await site.call("hold_battery")
    await asyncio.sleep(120)


async def wait_expired(site):
    site.device.silent = True
    await site.call("force_charge", request="open")
    await asyncio.sleep(3700)


async def failed(site):
    await site.call("hold_battery")
    site.device.pinned["input"][SOLIS_STATUS] = SOLIS_OFF_GRID
    await asyncio.sleep(60)


async def unloaded(site):
    await site.call("force_charge", power=1000)
    await site.hass.config_entries.async_set_disabled_by(
        site.entry.entry_id, ConfigEntryDisabler.USER
    )


MODELS = {"taken_over": "alpha-smile-g3", "export_limit": "alpha-smile-g3"}
LEVELS = {"limit_reached": 22}


@pytest.mark.parametrize("reason", RELEASED["events"][COMMAND_ENDED]["reasons"])
async def test_a_command_ends_with(install, reason):
    model = MODELS.get(reason, "solis-s6")
    site = await install(simulated(model, soc=LEVELS.get(reason, 50)))
    events = async_capture_events(site.hass, COMMAND_ENDED)

    await globals()[reason](site)

    (event,) = events
    assert event.data["reason"] == reason
    assert set(RELEASED["events"][COMMAND_ENDED]["fields"]) <= set(event.data)


async def test_a_plan_misses_its_target(install):
    site = await install("solis-s6", battery_capacity=10)
    events = async_capture_events(site.hass, PLAN_MISSED)

    await site.call(
        "charge_cheapest", target_soc=90, ready_by="12:05", prices=price_list([0.1])
    )
    await asyncio.sleep(330)

    (event,) = events
    assert event.data["cause"] == "too_slow"
    assert set(RELEASED["events"][PLAN_MISSED]["fields"]) <= set(event.data)
