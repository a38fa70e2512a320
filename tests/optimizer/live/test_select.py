"""Off, preview and on."""

import asyncio

import pytest

from custom_components.modbus_inverter.diagnostics import (
    async_get_config_entry_diagnostics,
)
from tests.harness.battery import models_with
from tests.harness.steps import fails_with

from .steps import CHEAP_QUARTER, install_optimizer, periods, reason, status, turn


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


async def test_preview_plans_and_counts_with_read_only_access(install):
    site = await install_optimizer(
        install, access="read_only", import_tariff=CHEAP_QUARTER
    )

    await turn(site, "preview")
    assert status(site) == ("preview", "charge_for_higher_price")
    await asyncio.sleep(2400)

    assert not site.device.writes
    assert site.state("optimizer_savings").attributes["preview_savings"] > 0.1
    assert site.value("optimizer_savings") == 0
    with fails_with("read_only"):
        await site.set("optimizer", "on")


async def test_on_needs_the_option_where_the_actions_do(install):
    site = await install_optimizer(
        install, "atess-hps", allow_unconfirmed_control=False
    )

    with fails_with("unconfirmed_control"):
        await site.set("optimizer", "on")

    assert site.value("optimizer") == "off"


async def test_other_commands_come_first_and_only_the_select_turns_it_off(install):
    site = await install_optimizer(install)
    await turn(site, "on")

    await site.call("force_discharge", power=1500, request="sale")
    await asyncio.sleep(15)
    assert (status(site), site.house.battery) == (("overridden", "other_command"), 1500)

    await site.call("resume_normal")
    await site.call("hold_battery", request="car")
    await asyncio.sleep(15)
    assert (site.value("optimizer"), status(site)[0]) == ("on", "charge")
    assert site.house.battery < -site.unit


async def test_a_charging_plan_keeps_it_out_between_slots(install):
    site = await install_optimizer(install)
    await turn(site, "on")

    prices = [{"start": "12:00", "end": "13:00", "price": 1}]
    await site.call("charge_cheapest", target_soc=10, ready_by="12:05", prices=prices)
    await asyncio.sleep(15)
    assert status(site) == ("overridden", "charging_plan")
    assert site.house.battery == site.unit

    await asyncio.sleep(330)
    assert status(site)[0] == "charge"


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
async def test_it_goes_on_after_a_crash_a_restart_and_a_reload(install, model):
    site = await install_optimizer(install, model)
    await turn(site, "on")

    for interrupt in (site.crash, site.restart, site.reload):
        await interrupt()
        await asyncio.sleep(30)

        assert (site.value("optimizer"), status(site)[0]) == ("on", "charge")
        assert site.house.battery < -site.unit


async def test_a_second_battery_is_warned_about(install):
    sites = [
        await install_optimizer(install, m) for m in ("solis-s6", "alpha-smile-g3")
    ]

    await turn(sites[0], "on")
    assert not sites[0].repairs
    await turn(sites[1], "on")
    assert sites[1].repairs == {"optimizer_second_battery"}
    await turn(sites[0], "off")
    assert not sites[1].repairs


async def test_diagnostics_have_the_plan(install):
    site = await install_optimizer(install)
    await turn(site, "preview")

    report = (await async_get_config_entry_diagnostics(site.hass, site.entry))[
        "optimizer"
    ]

    assert report["periods"] == await periods(site)
    assert report["periods"][0]["start"] >= "2027-01-12T12:00"
