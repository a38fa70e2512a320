"""Each mode is judged by the meter, and neither a kettle nor a cloud decides."""

import asyncio

import pytest

from simulator.noise import Noise
from tests.harness.battery import about, install_battery, models_with
from tests.harness.self_test import (
    failures,
    finish,
    install_in_sun,
    results,
    run_self_test,
    steps,
    why,
)
from tests.harness.watching import until

LEASED_AND_STORED = pytest.mark.parametrize("model", ["alpha-smile-g3", "solis-rhi"])
NEVER_HELD = ("atess", "ingeteam")


def is_commanded(site, mode):
    return site.state("battery_command").attributes.get("mode") == mode


@models_with("charge")
async def test_a_night_and_a_day_add_up_to_a_pass(install, model):
    site = await install_battery(install, model)
    device = site.device
    before = device.settings()
    assert site.value("self_test_result") == "not_run"
    if "grid_power" not in site.entities:
        assert await run_self_test(site) == "incomplete"
        assert why(site, "readings") == "no_powers"
        return
    modes = set(device.battery_modes) - {"setpoint"}
    if device.vendor in NEVER_HELD:
        modes.discard("hold")
    lowest_grid = [0]

    night = await run_self_test(site, lambda: lowest_grid.append(site.house.grid))
    assert night == ("incomplete" if "block_charging" in modes else "passed")
    assert min(lowest_grid) > -1
    site.house.sun = 3 * site.unit

    assert await run_self_test(site) == "passed"
    expected = {"readings", "settings", "restore", *modes, *["expiry"] * device.leased}
    assert set(steps(site)) == expected
    assert device.settings() == before
    assert site.house.battery == about(-2 * site.unit)
    assert site.value("battery_command") == "none"


async def test_it_notes_the_power_and_the_delay_of_a_slow_inverter(install):
    site = await install_battery(install, "solis-s5", scan_interval=60)
    site.device.ignores_commands = True
    await site.set("self_test")
    await until(lambda: is_commanded(site, "charge"), within=60)
    site.device.reads.clear()

    await asyncio.sleep(40)
    site.device.ignores_commands = False
    await until(lambda: results(site)["charge"] == "passed", within=90)

    assert steps(site)["charge"]["power"] == about(5000 / 5)
    assert 38 <= steps(site)["charge"]["delay_seconds"] <= 45
    polls = [
        r.at for r in site.device.reads if r.address <= 33149 < r.address + r.count
    ]
    assert len(polls) >= (polls[-1] - polls[0]) / 5


@pytest.mark.parametrize("mode", ["charge", "discharge", "hold", "block_charging"])
async def test_an_ignored_mode_fails_alone(install, mode):
    installer = install_in_sun if mode == "block_charging" else install_battery
    site = await installer(install, "solis-s6")
    site.device.defects.ignored_modes = {mode}

    assert await run_self_test(site) == "failed"
    assert failures(site) == {mode: "ignored"}


@LEASED_AND_STORED
async def test_a_reversed_sign_fails_the_modes_and_not_the_readings(install, model):
    site = await install_battery(install, model)
    site.house.consumption = 500
    site.device.defects.reverses_sign = True

    await run_self_test(site)

    assert failures(site) == {"charge": "wrong_way", "discharge": "wrong_way"}
    assert results(site)["readings"] == "passed"


@pytest.mark.parametrize("options", [{}, {"max_import_power": 4000}])
async def test_full_power_fails_and_is_not_let_loose_on_the_grid(install, options):
    site = await install_battery(install, "solis-rhi", **options)
    site.device.defects.takes_full_power = True
    grid = []

    await run_self_test(site, lambda: grid.append(site.house.grid))

    assert failures(site) == {"charge": "too_much"}
    assert steps(site)["charge"]["power"] == about(5000)
    assert why(site, "discharge") == "might_export"
    assert sum(watts > 4000 for watts in grid) <= 30
    assert min(grid) > -1


@models_with("charge", leased=True)
async def test_a_lease_that_never_lapses_fails_and_is_undone(install, model):
    site = await install_battery(install, model)
    site.device.defects.keeps_leases = True

    await run_self_test(site)

    assert failures(site) == {"expiry": "did_not_lapse"}
    assert site.house.battery == about(site.unit)


@pytest.mark.parametrize(
    ("soc", "load", "expected"),
    [
        (100, 1000, {"charge": "battery_full", "block_charging": "no_spare_sun"}),
        (10, 1000, {"discharge": "battery_empty"}),
        (50, 150, {"discharge": "house_takes_too_little", "hold": "battery_resting"}),
    ],
)
async def test_a_step_that_cannot_tell_says_what_to_do(install, soc, load, expected):
    site = await install_battery(install, "solis-s6", soc=soc)
    site.house.consumption = load

    assert await run_self_test(site) == "incomplete"

    assert {step: why(site, step) for step in expected} == expected
    assert all("try" in steps(site)[step]["reason"].lower() for step in expected)


async def test_a_cold_battery_is_no_failure(install):
    site = await install_battery(install, "solis-s5")
    site.house.battery_limit = 0

    assert await run_self_test(site) == "incomplete"
    assert why(site, "charge") == "held_back"


async def test_with_export_allowed_it_discharges_at_a_fifth(install):
    site = await install_battery(install, "solis-s6", allow_battery_export=True)
    site.house.consumption = 300

    await run_self_test(site)

    assert steps(site)["discharge"]["power"] == about(10_000 / 5)


async def test_a_discharge_ends_when_the_load_falls(install):
    site = await install_battery(install, "solis-s5")
    await site.set("self_test")
    await until(lambda: is_commanded(site, "discharge"), within=400)

    site.house.consumption = 100
    await asyncio.sleep(8)

    assert site.house.grid == about(0)


@LEASED_AND_STORED
async def test_it_keeps_the_import_limit(install, model):
    site = await install_battery(install, model, max_import_power=1800)
    grid = []

    await run_self_test(site, lambda: grid.append(site.house.grid))

    assert results(site)["charge"] == "passed"
    assert max(grid) <= 1800


@pytest.mark.parametrize("sun", [0, 3000])
@pytest.mark.parametrize("seed", range(3))
@LEASED_AND_STORED
async def test_a_sound_inverter_never_fails_in_a_noisy_house(install, model, seed, sun):
    site = await install_battery(install, model)
    site.house.sun = sun
    site.house.consumption = None
    site.house.noise = Noise(seed)

    await run_self_test(site)

    assert not failures(site)


@pytest.mark.parametrize(
    ("mode", "sun", "sun_under_it", "load_under_it"),
    [
        ("charge", 0, 3000, 1000),
        ("charge", 5000, 5000, 2200),
        ("hold", 0, 1000, 1000),
        ("hold", 0, 0, 0),
        ("discharge", 0, 0, 600),
        ("block_charging", 3000, 1000, 1000),
        ("block_charging", 3000, 3000, 3000),
    ],
)
async def test_a_kettle_or_cloud_that_mimics_a_command_is_no_pass(
    install, mode, sun, sun_under_it, load_under_it
):
    site = await install_battery(install, "solis-s6")
    site.device.ignores_commands = True
    site.house.sun = sun

    def mimic():
        house = site.house
        house.sun = sun_under_it if is_commanded(site, mode) else sun
        house.consumption = load_under_it if is_commanded(site, mode) else 1000

    await run_self_test(site, mimic)

    assert results(site)[mode] != "passed"


async def test_a_charge_under_a_block_is_not_judged_after_a_cloud(install):
    """A Solis blocks at a level, so it may take back what it gave under the cloud."""
    site = await install_in_sun(install, "solis-s6")
    await site.set("self_test")
    await until(lambda: is_commanded(site, "block_charging"), within=300)

    site.house.sun = 0
    site.house.consumption = 5000
    await asyncio.sleep(55)
    site.house.sun = 5500
    site.device.ignores_commands = True
    await until(lambda: not is_commanded(site, "block_charging"), within=60)
    site.device.ignores_commands = False

    await finish(site)
    assert not failures(site)


async def test_a_kettle_that_boils_under_each_command_is_no_failure(install):
    site = await install_battery(install, "alpha-smile-b3")

    def boil():
        is_on = site.value("battery_command") != "none"
        site.house.consumption = 3000 if is_on else 1000

    await run_self_test(site, boil)

    assert not failures(site)
    assert results(site)["charge"] == "passed"


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi", "alpha-smile-g3"])
@pytest.mark.parametrize("ignored", [False, True])
async def test_a_stop_of_export_is_a_step_where_the_option_is_on(
    install, model, ignored
):
    site = await install_in_sun(
        install, model, soc=100, stop_export_at_negative_prices=True
    )
    site.device.defects.keeps_exporting = ignored
    before = site.device.settings()

    await run_self_test(site)

    assert why(site, "stop_export") == (
        "still_exports" if ignored else "export_stopped"
    )
    assert results(site)["restore"] == "passed"
    assert site.device.settings() == before
    assert site.house.grid == about(-2 * site.unit)
