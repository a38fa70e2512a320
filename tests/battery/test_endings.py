"""Whatever happens to Home Assistant or the link, a command ends."""

import asyncio
from contextlib import suppress
from itertools import count
import random

from homeassistant.exceptions import HomeAssistantError
import pytest

from tests.harness.battery import about, install_battery, models_with, reasons
from tests.harness.options import configure
from tests.harness.steps import fails_with


@models_with("charge", leased=True)
async def test_a_lease_runs_out_without_home_assistant(install, model):
    site = await install_battery(install, model)
    await site.call("force_charge", duration={"hours": 3})
    await asyncio.sleep(100)

    async with site.crashed():
        await asyncio.sleep(301)
        assert site.house.battery == about(site.unit)
    await asyncio.sleep(30)

    assert site.house.battery < 0


@models_with("charge")
@pytest.mark.parametrize("outage", ["crash", "restart"])
async def test_a_command_resumes_and_still_ends_on_time(install, model, outage):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_charge", power=site.unit, duration={"minutes": 10})

    await getattr(site, outage)(after=60)
    await asyncio.sleep(30)
    assert site.house.battery < 0
    assert site.value("battery_mode") == "charge"
    await asyncio.sleep(540)

    assert site.house.battery == about(site.unit)
    assert site.device.settings() == before


@models_with("charge", leased=False)
async def test_an_orderly_stop_leaves_nothing_that_would_not_expire(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_charge")

    async with site.stopped():
        assert site.device.settings() == before
        assert site.house.battery == about(site.unit)


@models_with("charge")
async def test_a_command_that_ran_out_during_a_crash_is_undone(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_charge", power=site.unit, duration={"minutes": 2})

    await site.crash(after=200)
    await asyncio.sleep(30)

    assert site.house.battery == about(site.unit)
    assert site.device.settings() == before
    assert reasons(site)[-1] == "duration_elapsed"


@models_with("charge")
@pytest.mark.parametrize("how", ["unload", "remove", "read_only"])
async def test_letting_go_of_the_inverter_undoes_the_command(install, model, how):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_charge")

    if how == "read_only":
        await site.set_options(access="read_only")
    else:
        await getattr(site.hass.config_entries, f"async_{how}")(site.entry.entry_id)

    assert site.house.battery == about(site.unit)
    assert site.device.settings() == before
    assert not site.repairs


@models_with("charge")
async def test_an_end_on_a_dead_link_is_retried_across_a_restart(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_charge", power=site.unit)
    site.device.silent = True

    with fails_with("not_undone_yet"):
        await site.call("resume_normal")
    refused = await configure(site, access="read_only")
    assert refused["errors"] == {"base": "command_not_undone"}
    await site.crash()
    await asyncio.sleep(60)
    assert "command_not_undone" in site.repairs
    assert site.value("battery_command") == "undoing"
    site.device.silent = False
    await asyncio.sleep(90)

    assert site.house.battery == about(site.unit)
    assert site.device.settings() == before
    assert "command_not_undone" not in site.repairs


def fall_silent_after(device, writes, *, acknowledge):
    """Let the link die at a write, before or after its acknowledgement."""
    limit = len(device.writes) + writes
    answer = type(device).answer

    def answer_until_then(pdu):
        reply = answer(device, pdu)
        if len(device.writes) >= limit and not device.silent:
            device.silent = True
            return reply if acknowledge else None
        return reply

    device.answer = answer_until_then


def mend(device):
    device.silent = False
    vars(device).pop("answer", None)


async def change_over_and_resume(site):
    modes = site.device.battery_modes
    await site.call("force_charge", power=site.unit)
    if "discharge" in modes:
        await site.call("force_discharge", power=2 * site.unit)
    await site.call("hold_battery")
    await site.call("resume_normal")


@models_with("charge", "hold")
async def test_a_crash_at_each_write_leaves_nothing(install, model):
    site = await install_battery(install, model, scan_interval=300)
    device = site.device
    before = site.device.settings()

    for writes in count(1):
        fall_silent_after(device, writes, acknowledge=False)
        calls = asyncio.create_task(change_over_and_resume(site))
        while not (calls.done() or device.silent):
            await asyncio.sleep(0.2)
        if not device.silent:
            await calls
            break
        calls.cancel()
        async with site.crashed():
            mend(device)
        await site.call("resume_normal")

        assert device.settings() == before, writes
        assert site.house.battery == about(site.unit), writes
        assert site.value("battery_command") == "none"
    assert writes > 3


@models_with()
async def test_any_mix_of_commands_and_faults_leaves_nothing(install, model):
    chance = random.Random(model)
    site = await install_battery(install, model, chance.choice(["tcp", "rtu_over_tcp"]))
    device = site.device
    before = site.device.settings()
    commands = [
        ("force_charge", {"power": site.unit}),
        ("force_charge", {"power": 2 * site.unit, "duration": 90}),
        ("force_discharge", {"power": 2 * site.unit}),
        ("set_battery_power", {"power": 0}),
        ("set_battery_power", {"power": -3 * site.unit, "duration": 60}),
        ("hold_battery", {}),
        ("block_charging", {"duration": 200}),
        ("resume_normal", {}),
    ]

    for _ in range(12):
        if chance.random() < 0.6:
            fall_silent_after(
                device, chance.randint(1, 5), acknowledge=chance.random() < 0.5
            )
        action, fields = chance.choice(commands)
        call = asyncio.create_task(site.call(action, **fields))
        while not (call.done() or device.silent):
            await asyncio.sleep(0.2)
        if chance.random() < 0.4:
            await chance.choice([site.crash, site.restart])(
                after=chance.choice([0, 400])
            )
        with suppress(HomeAssistantError):
            await call
        mend(device)
        await asyncio.sleep(chance.choice([0, 5, 100]))
    await asyncio.sleep(60)
    await site.call("resume_normal")

    assert device.settings() == before
    assert site.house.battery == about(site.unit)
    assert site.value("battery_command") == "none"
