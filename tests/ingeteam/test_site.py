"""Battery commands respect the sun, the grid and the owner's limits."""

import asyncio

import pytest

from tests.harness.battery import about, install_battery, reasons, reverse
from tests.harness.steps import fails_with

from .units import OLD, TL_M, command, sent, show


@pytest.fixture
async def old(install):
    site = await install_battery(install, OLD)
    site.house.capacity = 100
    return site


@pytest.fixture
async def lead_acid(install):
    site = await install_battery(install, TL_M)
    site.device.holding.update({89: 1, 80: 15, 81: 20, 86: 66, 142: 66})
    return site


async def test_a_lead_acid_battery_gets_its_own_currents_back(lead_acid):
    for action in ("block_charging", "resume_normal", "hold_battery", "resume_normal"):
        await lead_acid.call(action)
    await lead_acid.enable("max_charge_current", "max_discharge_current")

    assert sent(lead_acid.device) == [[26, 0, 0], [26, 0, 15], [26, 1, 0], [26, 1, 20]]
    assert lead_acid.value("max_charge_current") == 15
    assert lead_acid.value("max_discharge_current") == 20
    with fails_with("above_related", "15"):
        await lead_acid.set("charge_current_limit", 16)
    assert not lead_acid.device.writes


async def test_a_commanded_current_does_not_come_back_above_the_setting(lead_acid):
    await lead_acid.set("charge_current_limit", 14)
    await lead_acid.call("block_charging")
    lead_acid.device.holding[80] = 10

    await lead_acid.call("resume_normal")

    assert sent(lead_acid.device)[-1] == [26, 0, 10]


async def test_a_discharge_follows_the_sun(old):
    old.house.sun = 2000
    await old.call("force_discharge", power=3000)
    assert old.house.battery == about(3000)

    old.house.sun = 0
    await asyncio.sleep(45)
    assert old.house.battery == about(3000)

    old.house.sun = 2500
    flash = old.device.flash_writes
    await asyncio.sleep(600)
    assert old.value("battery_command") == "limited"
    assert old.device.flash_writes == flash
    await asyncio.sleep(400)
    assert old.house.battery == about(3000)
    assert old.device.flash_writes == flash + 1


async def test_sun_that_outgrows_a_discharge_is_no_wrong_direction(old):
    await old.call("force_discharge", power=1500)

    old.house.sun = 4000
    await asyncio.sleep(300)

    assert old.house.battery == about(-2500)
    assert old.value("battery_command") == "limited"


async def test_a_reversed_discharge_in_the_sun_is_still_undone(old):
    old.house.sun = 1000
    reverse(old.device)

    await old.call("force_discharge", power=3000)
    await asyncio.sleep(150)

    assert reasons(old) == ["wrong_direction"]


async def test_a_hold_lets_the_sun_serve_the_house(old):
    old.house.sun = 3000
    await old.call("hold_battery")
    assert old.house.grid == about(0)
    assert old.house.battery == about(-2000)

    old.house.sun = 0
    await asyncio.sleep(45)
    assert old.house.battery == 0
    assert not old.ended


@pytest.mark.parametrize("watts", [0, 2000])
async def test_a_unit_that_takes_the_setpoint_as_battery_power(old, watts):
    old.device.sets_battery_power = True
    old.house.sun = 2000

    await old.call("set_battery_power", power=watts, duration=3600)
    await asyncio.sleep(45)
    assert old.house.battery == about(watts)
    flash = old.device.flash_writes
    await asyncio.sleep(1000)

    assert old.device.flash_writes == flash
    assert old.value("battery_command") == "following"


@pytest.mark.parametrize("word", [0, 0x7FFF])
async def test_a_setpoint_that_lapses_is_sent_again(old, word):
    before = old.device.settings()
    await old.call("force_discharge", power=3000)

    for _ in range(4):
        old.device.holding[1005] = word
        await asyncio.sleep(90)
        assert old.house.battery == about(3000)
    await old.call("resume_normal")

    assert old.device.settings() == before


async def test_a_setpoint_that_keeps_lapsing_ends_the_command(old, caplog):
    old.device.setpoint_timeout = 10

    await old.call("force_charge", power=3000)
    await asyncio.sleep(150)

    assert reasons(old) == ["failed"]
    assert "Timeout for Grid Support" in caplog.text
    assert old.house.battery == old.unit


async def test_another_controllers_setpoint_is_not_overwritten(old):
    await old.call("force_charge", power=3000)
    old.device.holding[1005] = 1234

    await asyncio.sleep(45)

    assert reasons(old) == ["taken_over"]
    assert old.device.holding[1005] == 1234


@pytest.mark.parametrize(
    ("action", "address", "sign"),
    [
        ("force_discharge", 129, 1),
        ("force_charge", 128, -1),
        ("force_charge", 1020, -1),
    ],
)
async def test_the_owners_limit_caps_a_command(old, action, address, sign):
    old.device.holding[address] = 2000

    await old.call(action, power=4000)
    assert old.house.battery == about(sign * 2000)
    assert old.state("battery_command").attributes["capped"]

    old.device.holding[address] = 1200
    await asyncio.sleep(45)
    assert old.house.battery == about(sign * 1200)


async def test_added_sun_stays_within_a_commanded_export_limit(old):
    old.house.sun = 1500
    await old.set("export_limit", 2000)

    await old.call("force_discharge", power=2000)
    old.house.consumption = 0

    assert old.house.grid == about(-2000)


@pytest.mark.parametrize(
    ("model", "action", "words", "error"),
    [
        (OLD, "force_discharge", {129: 0}, "export_limit_is_zero"),
        (OLD, "force_discharge", {129: -100}, "export_limit_is_zero"),
        (OLD, "force_charge", {128: 0}, "grid_charge_limit_is_zero"),
        (TL_M, "force_charge", {128: 0}, "grid_charge_limit_is_zero"),
        (TL_M, "force_charge", {122: 0}, "stand_alone"),
    ],
)
async def test_a_setting_that_forbids_a_command(install, model, action, words, error):
    site = await install_battery(install, model)
    show(site.device, words, "holding")

    with fails_with(error):
        await site.call(action)

    assert not site.device.writes


async def test_a_discharge_stops_at_the_owners_minimum_level(old):
    old.house.capacity = 10
    old.house.soc = 12

    await old.call("force_discharge", power=3000, target_soc=5)
    await asyncio.sleep(400)

    assert reasons(old) == ["limit_reached"]
    assert old.house.soc > 9.5


# Off-grid, a generator's warning, and no voltage at the grid port.
@pytest.mark.parametrize(
    ("model", "words"), [(TL_M, {15: 2}), (TL_M, {14: 1 << 11}), (OLD, {34: 0})]
)
async def test_any_sign_of_a_cut_ends_a_charge(install, model, words):
    site = await install_battery(install, model)
    before = site.device.settings()
    await site.call("force_charge")

    show(site.device, words)
    await asyncio.sleep(30)

    assert reasons(site) == ["failed"]
    assert site.device.settings() == before
    with fails_with("no_public_grid"):
        await site.call("force_charge")


async def test_the_charge_voltage_stays_above_the_discharge_voltage(install):
    site = await install(OLD, access="installer")

    with fails_with("below_related", "175"):
        await command(site, "set_charge_voltage", voltage=170)
    await command(site, "set_charge_voltage", voltage=200)
    with fails_with("above_related", "199"):
        await command(site, "set_discharge_voltage", voltage=205)

    assert sent(site.device) == [[26, 2, 200]]


async def test_the_tl_m_takes_the_export_limits_that_it_can_be_set_to(install):
    site = await install(TL_M)

    await site.set("export_limit", 32_000)

    assert sent(site.device) == [[26, 10, 32_000]]


async def test_passing_clouds_cost_few_writes(old):
    old.house.sun = None
    old.house.always_day = True
    await old.call("force_discharge", power=1500, duration=7200)
    flash = old.device.flash_writes

    await asyncio.sleep(3600)

    assert 0 < old.device.flash_writes - flash <= 10
    assert not old.ended


@pytest.mark.parametrize("sets_battery_power", [False, True])
async def test_a_charge_in_the_sun_takes_only_what_was_asked(old, sets_battery_power):
    old.device.sets_battery_power = sets_battery_power
    old.house.sun = 4000

    await old.call("force_charge", power=1000)
    assert old.house.battery < 0
    await asyncio.sleep(120)
    assert old.house.battery == about(-1000)
    assert old.house.pv == about(4000)
    assert old.value("battery_command") == "following"

    old.house.sun = 0
    await asyncio.sleep(120)
    assert old.house.battery == about(-1000)
    assert not old.ended


@pytest.mark.parametrize("interruption", ["reload", "crash"])
async def test_a_limit_that_was_sent_outlives_a_restart(install, interruption):
    site = await install_battery(install, TL_M)
    await site.set("discharge_current_limit", 10)
    await asyncio.sleep(1)

    for action in ("hold_battery", "resume_normal", "hold_battery", "resume_normal"):
        await getattr(site, interruption)()
        await asyncio.sleep(70)
        await site.call(action)

    assert {words[2] for words in sent(site.device)} == {0, 10}
    assert site.device.values[1] == site.value("discharge_current_limit") == 10
    assert reasons(site) == ["cancelled"] * 2


async def test_limits_sent_before_a_restart_still_bind_a_discharge(old):
    await old.set("export_limit", 2000)
    await old.set("min_soc_setpoint", 40)
    await old.restart()

    await old.call("force_discharge", power=4000)
    assert old.house.battery == about(2000)

    old.house.soc = 40
    await asyncio.sleep(45)
    assert old.house.battery == 0
