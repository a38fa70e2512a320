"""The same commands on every battery model, judged by the simulated battery."""

import asyncio
import json

import pytest

from tests.harness.battery import about, install_battery, models_with, reasons
from tests.harness.makes import battery_driver_of, schedule_of
from tests.harness.steps import fails_with

ACTIONS = {
    "charge": "force_charge",
    "discharge": "force_discharge",
    "hold": "hold_battery",
    "block_charging": "block_charging",
}
# What owners' reports support. A make that is in neither list is not checked.
CONFIRMED_BY_OWNERS = ("solis", "alpha-smile")
UNCONFIRMED = ("alpha-storion", "atess", "ingeteam")


def charges(site, watts):
    """A model with no setpoint charges at a power of its own."""
    if "setpoint" in site.device.battery_modes:
        return site.house.battery == about(-watts)
    return site.house.battery < 0


@models_with("charge")
async def test_charge_ends_at_its_target(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()

    await site.call("force_charge", power=3 * site.unit, target_soc=53)
    assert charges(site, 3 * site.unit)
    assert site.value("battery_mode") == "charge"
    while not site.ended:
        assert site.house.soc < 54
        await asyncio.sleep(20)

    assert site.house.soc == pytest.approx(53, abs=0.7)
    assert reasons(site) == ["target_reached"]
    assert site.ended[0].data["device_id"] == site.device_id
    assert site.house.battery == about(site.unit)
    assert site.value("battery_mode") == "normal"
    assert site.device.settings() == before


@models_with("discharge")
async def test_discharge_ends_after_its_duration(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()

    await site.call("force_discharge", power=3 * site.unit, duration={"minutes": 7})
    await asyncio.sleep(380)
    assert site.house.battery == about(3 * site.unit)
    assert site.value("battery_command") == "following"
    await asyncio.sleep(55)

    assert site.house.battery == about(site.unit)
    assert reasons(site) == ["duration_elapsed"]
    assert site.device.settings() == before


@models_with("hold")
async def test_hold_keeps_the_charge(install, model):
    site = await install_battery(install, model)
    before = site.device.settings()

    await site.set("battery_mode", "hold")
    soc = site.house.soc
    await asyncio.sleep(400)
    assert site.house.soc == pytest.approx(soc, abs=0.05)
    assert site.value("battery_command") == "following"
    await site.set("battery_mode", "normal")

    assert site.house.battery == about(site.unit)
    assert reasons(site) == ["cancelled"]
    assert site.device.settings() == before


@models_with("block_charging")
async def test_block_charging_exports_the_sun_and_still_serves_the_house(
    install, model
):
    site = await install_battery(install, model)

    await site.call("block_charging")
    site.house.sun = 3 * site.unit
    await asyncio.sleep(100)
    assert site.house.battery == about(0)
    site.house.sun = 0
    assert site.house.battery == about(site.unit)
    site.house.sun = 3 * site.unit
    await site.call("resume_normal")

    assert site.house.battery == about(-2 * site.unit)


@models_with("setpoint", "charge", "discharge")
async def test_setpoints_replace_each_other_with_no_surge(install, model):
    site = await install_battery(install, model)
    powers = []
    answer = site.device.answer

    def answer_and_measure(pdu):
        reply = answer(pdu)
        powers.append(site.house.battery / site.unit)
        return reply

    site.device.answer = answer_and_measure
    previous = 1
    for units in (-4, -1, 2, -2, 0, 3):
        powers.clear()
        await site.call("set_battery_power", power=str(units * site.unit))
        assert site.house.battery == about(units * site.unit)
        # On the way it may rest or serve the house, but not overshoot.
        low = min(previous, units, 0)
        high = max(previous, units, 1)
        assert all(low - 0.3 <= power <= high + 0.3 for power in powers)
        if previous < 0 and units < 0:
            assert max(powers) < 0
        previous = units


@models_with("charge")
async def test_repeats_write_no_flash(install, model):
    site = await install_battery(install, model)
    await site.call("resume_normal")
    assert not site.device.writes

    await site.call("force_charge", power=2 * site.unit, duration="01:00:00")
    flash = site.device.flash_writes
    for _ in range(3):
        await asyncio.sleep(70)
        await site.call("force_charge", power=2 * site.unit, duration="01:00:00")
    assert site.device.flash_writes == flash
    assert not site.ended

    await site.call("resume_normal")
    writes = len(site.device.writes)
    await site.call("resume_normal")
    assert len(site.device.writes) == writes


@models_with("charge", "hold")
async def test_a_met_target_starts_nothing_and_ends_what_runs(install, model):
    site = await install_battery(install, model)
    await site.call("force_charge", target_soc=40)
    assert not site.device.writes

    await site.call("hold_battery")
    await site.call("force_charge", target_soc=40)

    assert site.house.battery == about(site.unit)
    assert site.value("battery_mode") == "normal"


@pytest.mark.parametrize(
    "model", ["solis-s6", "solis-s5", "solis-rhi", "alpha-smile-g3", "ingeteam-1play"]
)
async def test_a_three_hour_charge_is_still_charging_after_two(install, model):
    site = await install_battery(install, model, scan_interval=30)
    site.house.capacity *= 10

    await site.call("force_charge", power=2 * site.unit, duration={"hours": 3})
    flash = site.device.flash_writes
    for _ in range(120):
        await asyncio.sleep(60)
        assert charges(site, 2 * site.unit)

    assert site.device.flash_writes == flash


@models_with("charge")
async def test_an_ignored_command_shows_as_not_following(install, model):
    site = await install_battery(install, model)
    site.device.ignores_commands = True

    await site.call("force_charge", power=3 * site.unit)
    assert site.value("battery_command") == "starting"
    await asyncio.sleep(600)

    assert site.value("battery_command") == "not_following"


@models_with()
async def test_only_what_the_model_can_do_is_offered(install, model):
    site = await install_battery(install, model)
    modes = set(site.device.battery_modes)

    options = site.state("battery_mode").attributes["options"]
    assert set(options) == {"normal"} | modes - {"setpoint"}
    for mode in ACTIONS.keys() - modes:
        with fails_with("mode_not_supported", mode.capitalize().replace("_", " ")):
            await site.call(ACTIONS[mode])
    if "setpoint" not in modes:
        with fails_with("no_setpoint"):
            await site.call("set_battery_power", power=-1000)
    assert not site.device.writes


@models_with()
async def test_unconfirmed_commands_need_the_option(install, model):
    site = await install(model)
    modes = sorted(ACTIONS.keys() & set(site.device.battery_modes))
    confirmed = battery_driver_of(site).confirmed

    if confirmed:
        await site.call(ACTIONS["hold" if "hold" in modes else modes[0]])
    else:
        for mode in modes:
            with fails_with("unconfirmed_control", "allow_unconfirmed_control"):
                await site.call(ACTIONS[mode])
            with fails_with("unconfirmed_control"):
                await site.set("battery_mode", mode)
        await site.call("resume_normal")

    assert bool(site.device.writes) == confirmed
    if model.startswith(CONFIRMED_BY_OWNERS + UNCONFIRMED):
        assert confirmed == model.startswith(CONFIRMED_BY_OWNERS)


@models_with()
async def test_a_schedule_is_taken_back_as_it_was_given(install, model):
    site = await install(model)
    if (declared := schedule_of(site)) is None:
        with fails_with("not_supported"):
            await site.call("get_schedule")
        return
    schedule = await site.call("get_schedule")

    if declared.writable:
        await site.call("set_schedule", **json.loads(json.dumps(schedule)))
    else:
        with fails_with("schedule_not_writable"):
            await site.call("set_schedule", **schedule)

    assert not site.device.writes
    assert await site.call("get_schedule") == schedule
