"""The steps `readings`, `settings` and `restore`."""

import asyncio

import pytest

from simulator.house import House
from tests.harness.battery import install_battery
from tests.harness.self_test import failures, results, run_self_test, steps, why
from tests.harness.watching import until

SOLIS_LEVEL = 33139
ATESS_BMS_STATE = 176


def read_the_meter_as(monkeypatch, factor):
    """Scale what the inverter shows of the grid. Its self-use is not affected."""
    grid = House.grid.fget
    monkeypatch.setattr(House, "grid", property(lambda house: factor * grid(house)))


@pytest.mark.parametrize(
    ("model", "options", "reason", "label"),
    [
        ("alpha-storion-t10", ["grid"], "grid_sign", "Invert grid power"),
        ("ingeteam-1play", ["grid"], "grid_sign", "Invert grid power"),
        ("atess-hps", ["grid"], "grid_sign", "Invert grid power"),
        ("atess-hps", ["battery"], "battery_sign", "Invert battery power"),
        ("atess-hps", ["grid", "battery"], "both_signs", "Invert battery power"),
    ],
)
@pytest.mark.parametrize("sun", [0, 3])
async def test_a_wrong_sign_names_the_option_and_fails_no_mode(
    install, model, options, reason, label, sun
):
    inverted = {f"invert_{name}_power": True for name in options}
    site = await install_battery(install, model, **inverted)
    site.house.sun = sun * site.unit
    site.device.pinned["input"][ATESS_BMS_STATE] = 0

    await run_self_test(site)

    assert failures(site) == {"readings": reason}
    assert label in steps(site)["readings"]["reason"]


async def test_the_bms_shows_a_wrong_sign_on_a_full_battery(install):
    site = await install_battery(
        install, "atess-hps", soc=100, invert_battery_power=True
    )

    await run_self_test(site)

    assert failures(site) == {"readings": "battery_sign"}


@pytest.mark.parametrize(
    ("factor", "reason"), [(-1, "meter_reversed"), (2, "scale"), (0, "other_battery")]
)
async def test_a_meter_that_does_not_follow_the_battery(
    install, monkeypatch, factor, reason
):
    site = await install_battery(install, "alpha-smile-b3")
    read_the_meter_as(monkeypatch, factor)

    await run_self_test(site)

    assert why(site, "readings") == reason
    assert set(failures(site)) == ({"readings"} if factor else set())
    assert (results(site)["charge"] == "passed") is (factor >= 0)


async def test_panels_on_another_inverter_are_no_failure(install):
    site = await install_battery(install, "solis-s6")
    site.house.sun = 4000
    site.house.other_share = 0.75

    await run_self_test(site)

    assert not failures(site)
    assert results(site)["readings"] == "passed"


@pytest.mark.parametrize("soc", [50, 100])
async def test_unseen_sun_that_mimics_a_wrong_sign_is_no_failure(install, soc):
    """A PCS does not see the panels. At twice the load, the opposite signs add up."""
    site = await install_battery(
        install, "atess-pcs", soc=soc, allow_battery_export=True
    )
    site.house.sun = 2 * site.unit

    await run_self_test(site)

    assert not failures(site)
    assert results(site)["discharge"] == "passed"


async def test_with_no_level_it_gives_no_command(install):
    site = await install_battery(install, "solis-s5")
    site.device.pinned["input"][SOLIS_LEVEL] = 0xFFFF
    await asyncio.sleep(60)
    site.device.writes.clear()

    await run_self_test(site)

    assert failures(site) == {"readings": "level_unknown"}
    assert not site.device.writes


@pytest.mark.parametrize(
    ("model", "words", "reason", "named"),
    [
        ("solis-rhi", {43110: 35, 43144: 30, 43145: 5}, "slots", "00:30-05:00"),
        ("solis-s6", {43707: 1, 43711: 1, 43713: 4}, "slots", "01:00-04:00"),
        ("solis-s5", {43110: 96}, "mode", "feed in priority"),
        ("alpha-smile-b3", {0x084F: 1, 0x0856: 2, 0x0857: 5}, "slots", "02:00-05:00"),
        ("atess-hps", {26: 4, 810: 0x0100, 811: 0x0500}, "mode_and_slots", "01:00-05"),
        ("ingeteam-1play-tl-m", {100: 32, 117: 0x0100, 118: 0x0500}, "slots", "01:00"),
        ("ingeteam-1play", {1010: 2}, "mode", "backup"),
    ],
)
async def test_the_inverters_own_program_is_advice(
    install, model, words, reason, named
):
    site = await install_battery(install, model)
    site.device.holding.update(words)
    before = site.device.settings()

    assert await run_self_test(site) == "failed"

    assert failures(site) == {"settings": f"settings_{reason}"}
    assert named in steps(site)["settings"]["reason"]
    assert results(site)["charge"] == "passed"
    assert site.device.settings() == before


@pytest.mark.parametrize(
    ("model", "words"),
    [
        ("solis-rhi", {43144: 30, 43145: 5}),
        ("alpha-smile-b3", {0x084F: 2, 0x0856: 2, 0x0857: 5}),
        ("atess-hps", {810: 0x0100, 811: 0x0500}),
    ],
)
async def test_a_slot_that_is_switched_off_is_no_finding(install, model, words):
    site = await install_battery(install, model)
    site.device.holding.update(words)

    await site.set("self_test")
    await until(lambda: results(site)["settings"] != "not_tested", within=60)

    assert results(site)["settings"] == "passed"


@pytest.mark.parametrize(
    ("model", "address", "words"),
    [
        ("solis-s5", 43135, [1, 50]),
        ("solis-s6", 44100, [1, 30]),
        ("alpha-smile-g3", 0x0880, [1, 0, 31500, 0, 32000, 2, 250, 0, 3600]),
        ("atess-hps", 32, [1]),
        ("ingeteam-1play", 1000, [25, 1]),
    ],
)
async def test_someone_elses_command_is_left_alone(install, model, address, words):
    site = await install_battery(install, model)
    site.device.store(address, words)
    site.device.writes.clear()

    await run_self_test(site)

    assert failures(site) == {"settings": "settings_command"}
    assert why(site, "charge") == "other_controller"
    assert not site.device.writes


@pytest.mark.parametrize(
    ("stuck", "charge"), [([43141], {}), ([43141, 43110], {"charge": "did_not_end"})]
)
async def test_a_setting_that_does_not_come_back_fails(install, stuck, charge):
    site = await install_battery(install, "solis-rhi")
    await site.set("self_test")
    await until(lambda: site.value("battery_command") == "following", within=90)

    site.device.dropped.update(stuck)
    await until(lambda: site.value("self_test_result") != "running", within=900)

    assert failures(site) == {**charge, "restore": "not_undone"}
    assert why(site, "hold") == "still_commanded"
    site.device.dropped.clear()


@pytest.mark.parametrize("by_user", [False, True])
async def test_a_setting_that_changes_meanwhile_is_named(install, by_user):
    site = await install_battery(install, "solis-rhi")
    await site.set("self_test")
    await asyncio.sleep(60)

    if by_user:
        await site.set("min_soc", 20)
    else:
        site.device.holding[43011] = 20
    await until(lambda: site.value("self_test_result") != "running", within=900)

    assert why(site, "restore") == ("settings_changed" if by_user else "not_restored")
    assert ("min soc" in steps(site)["restore"]["reason"]) is not by_user
