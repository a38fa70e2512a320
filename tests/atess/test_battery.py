"""The registers behind the battery commands. tests/battery judges their effect."""

import asyncio

import pytest

from tests.atess.units import variant, written
from tests.harness.battery import about, install_battery, reasons
from tests.harness.steps import fails_with

# The model, the setpoint in W, and the writes that start it.
SEQUENCES = [
    ("atess-hps", -12_340, [(225, 123), (229, 1), (26, 9)]),
    ("atess-pcs", -12_360, [(225, 124), (229, 1), (26, 9)]),
    ("atess-hps-tl", -6000, [(64, 150), (26, 9)]),
    ("atess-hps", 12_600, [(35, 13), (34, 0), (32, 1)]),
    ("atess-pcs", 12_400, [(59, 12), (30, 0), (32, 1)]),
    ("atess-hps-tl", 6000, [(59, 6), (26, 8)]),
    ("atess-hps-tl", 400, [(155, 0), (154, 0)]),
]


@pytest.mark.parametrize(("model", "power", "writes"), SEQUENCES)
async def test_the_power_is_set_before_the_mode_and_restored_after_it(
    install, model, power, writes
):
    site = await install_battery(install, model)
    site.device.holding.update({26: 3, 30: 1, 34: 1})
    before = site.device.holding.copy()

    await site.call("set_battery_power", power=power)
    assert written(site.device) == writes
    await site.call("resume_normal")

    assert written(site.device) == [(a, before.get(a, 0)) for a, _ in writes[::-1]]


async def test_after_a_changeover_the_mode_still_ends_first(install):
    site = await install_battery(install, "atess-hps-tl")
    await site.call("force_charge", power=4000)
    await site.call("force_discharge", power=5000)
    written(site.device)

    await site.call("resume_normal")

    assert written(site.device) == [(26, 0), (59, 20)]


async def test_commands_need_the_option(install):
    site = await install("atess-hps-tl")

    with fails_with("unconfirmed_control", "allow_unconfirmed_control"):
        await site.call("hold_battery")
    assert not site.device.writes


async def test_another_controller_keeps_the_plant(install):
    site = await install_battery(install, "atess-hps")
    site.device.holding.update({32: 1, 35: 30})

    for action in ("force_charge", "force_discharge"):
        with fails_with("ems_in_control"):
            await site.call(action)
    await site.call("resume_normal")

    assert not site.device.writes
    assert site.value("battery_mode") == "normal"


async def test_a_dropped_mode_is_rolled_back(install):
    site = await install_battery(install, "atess-hps")
    before = site.device.settings()
    site.device.dropped.add(26)

    with fails_with("write_dropped", "26"):
        await site.call("force_charge", power=30_000)

    assert site.device.settings() == before


async def test_a_mode_chosen_during_a_charge_stays(install):
    site = await install_battery(install, "atess-hps")
    before = site.device.settings()
    await site.call("force_charge", power=30_000)
    await asyncio.sleep(6)
    assert site.value("work_mode") == site.value("active_mode") == "forced_charge"

    await site.set("work_mode", "peak_shaving")
    await site.call("resume_normal")

    assert site.device.settings() == before | {26: 3}


async def test_a_moving_voltage_rewrites_no_current(install):
    site = await install_battery(install, "atess-hps-tl")
    await site.call("force_charge", power=6000)
    written(site.device)

    site.device.lay_over({"input": {1: 4300}})
    await site.crash()
    await asyncio.sleep(20)
    await site.call("force_charge", power=6000)

    assert not site.device.writes


async def test_a_discharge_stays_within_its_register(install):
    device = variant("atess-pcs", code=21040, rating=630_000)
    site = await install(device, allow_unconfirmed_control=True)
    device.holding[59] = 0

    await site.call("force_discharge", power=630_000)

    assert site.house.battery == about(500_000)


async def test_a_reversed_sign_does_not_end_a_good_charge(install):
    site = await install_battery(install, "atess-hps-tl", invert_battery_power=True)

    await site.call("force_charge", power=8000)
    await asyncio.sleep(150)

    assert site.value("battery_power") == about(8000)
    assert site.value("battery_command") == "following"
    assert not reasons(site)


async def test_a_discharge_is_not_rounded_past_the_rating(install):
    device = variant("atess-hps-tl", code=22013, rating=3500)
    site = await install(device, allow_unconfirmed_control=True)

    await site.call("force_discharge", power=3500)

    assert device.holding[59] == 3


# Off-grid, on a generator, and faulted with word 3 D0 (no utility) set.
@pytest.mark.parametrize(
    ("model", "words"),
    [
        ("atess-hps-tl", {193: 5}),
        ("atess-hps-tl", {205: 3}),
        ("atess-pcs", {180: 3, 183: 0x0100}),
    ],
)
async def test_without_the_grid_the_battery_is_left_to_the_loads(install, model, words):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("hold_battery")

    site.device.lay_over({"input": words})
    await asyncio.sleep(25)

    assert site.device.settings() == before
    assert reasons(site) == ["failed"]
    written(site.device)
    for action in ("hold_battery", "force_discharge", "force_charge"):
        with fails_with("no_public_grid"):
            await site.call(action)
    assert not site.device.writes


@pytest.mark.parametrize(
    ("action", "theirs"),
    [("force_charge", {26: 3}), ("force_charge", {32: 1}), ("hold_battery", {155: 90})],
)
async def test_a_change_at_the_display_ends_the_command(install, action, theirs):
    site = await install_battery(install, "atess-hps-tl")
    before = site.device.settings()
    await site.call(action)

    site.device.holding.update(theirs)
    await asyncio.sleep(25)

    assert reasons(site) == ["taken_over"]
    assert site.device.settings() == before | theirs


async def test_a_charge_that_the_released_version_stored_is_undone(install):
    site = await install_battery(install, "atess-hps-tl")
    before = site.device.settings()
    await site.call("force_charge", power=6000)

    async with site.crashed():
        (key,) = (key for key in site.storage if key.endswith(".journal"))
        undo = site.storage[key]["data"]["undo"]
        undo["notes"] = {"charge_current": {"power": 6000, "word": 150}}
    await asyncio.sleep(20)
    assert site.house.battery == -6000
    await site.call("resume_normal")

    assert site.device.settings() == before
    assert site.storage[key]["data"]["undo"] == {"overrides": [], "notes": {}}
