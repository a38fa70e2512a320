"""The action `stop_export`, on a leased and a stored model of each make."""

import asyncio

import pytest

from simulator.makes.solis import Firmware, Solis
from tests.harness.battery import LEASED_AND_STORED, about, reasons
from tests.harness.steps import fails_with, simulated

from .houses import (
    G3,
    RHI,
    S6,
    T10,
    cut_power,
    exported,
    install_exporting,
    stop_status,
)


@pytest.mark.parametrize("model", [S6, RHI, G3, T10])
async def test_it_stops_export_for_its_duration(install, model):
    site = await install_exporting(install, model)
    before = site.device.settings()

    await site.call("stop_export", duration=420)
    assert exported(site) == 0
    await asyncio.sleep(400)
    assert exported(site) == 0
    assert stop_status(site) == ("on", "following")
    assert site.values(["battery_mode", "battery_command"]) == {
        "battery_mode": "normal",
        "battery_command": "none",
    }

    await asyncio.sleep(40)
    assert exported(site) == 4000
    assert stop_status(site) == ("off", "none")
    assert site.device.settings() == before
    assert site.device.flash_writes == {S6: 0, RHI: 4, G3: 0, T10: 2}[model]
    assert not site.ended
    assert not site.repairs


async def test_a_solis_gets_self_use_with_a_cap_and_keeps_its_reserve(install):
    site = await install_exporting(install, S6)
    await site.set("battery_reserve", True)

    await site.call("stop_export")

    holding = site.device.holding
    assert holding.words(range(44100, 44106)) == [1, 5, 2, 0xFFFF, 0, 5]
    assert holding[44108] & 3 == 1
    assert holding[44109] == 80
    assert site.house.pv == 1000


async def test_an_alpha_has_its_panels_off_and_the_battery_serves_the_house(install):
    site = await install_exporting(install, G3)
    site.house.consumption = 1500

    await site.call("stop_export")
    assert (site.house.pv, site.house.battery, site.house.grid) == (1000, 500, 0)

    await site.call("resume_normal")
    assert site.device.holding.words((0x0880, 0x088A)) == [0, 1]


async def test_an_alpha_never_goes_straight_from_a_power_to_load_following(install):
    site = await install_exporting(install, G3, soc=50)
    await site.call("force_charge", power=1000, request="night")
    await site.call("stop_export")
    site.device.writes.clear()

    await site.call("resume_normal", request="night")

    blocks = [write.words for write in site.device.writes if write.address == 0x0880]
    assert [(words[0], words[5]) for words in blocks] == [(0, 0), (1, 3)]
    assert site.house.pv == 1000


@pytest.mark.parametrize(
    "model", ["atess-hps", "ingeteam-1play-tl-m", "ismg", "alpha-storion-2019"]
)
async def test_a_model_with_no_method_refuses(install, model):
    site = await install(model)

    with fails_with("no_export_stop"):
        await site.call("stop_export")

    assert "export_stopped" not in site.entities
    assert not site.device.writes


async def test_it_needs_the_access_that_the_limit_needs(install):
    site = await install(Solis(Firmware(family=0x2060, phases=3)))
    with fails_with("needs_installer"):
        await site.call("stop_export")

    await site.set_options(access="installer")
    await site.call("stop_export")
    assert site.device.holding.words((43073, 43074)) == [0x10, 0]


@pytest.mark.parametrize("model", [S6, RHI, G3])
async def test_it_stands_beside_commands_and_other_stops(install, model):
    site = await install_exporting(install, model)
    await site.call("hold_battery", request="car")
    await site.call("stop_export", request="car")
    await site.call("stop_export", request="price", duration=3600)
    assert (site.value("battery_mode"), exported(site)) == ("hold", 0)
    requests = site.state("export_stopped").attributes["requests"]
    assert [request["request"] for request in requests] == ["car", "price"]

    exports = site.house.totals["export"]
    await site.call("resume_normal", request="car")
    await site.call("hold_battery", duration=30)
    await asyncio.sleep(60)
    assert site.value("battery_mode") == "normal"
    assert site.house.totals["export"] == exports
    assert reasons(site) == ["cancelled", "duration_elapsed"]

    await site.set("battery_mode", "normal")
    assert exported(site) == 4000


@LEASED_AND_STORED
async def test_a_discharge_waits_for_it(install, model):
    site = await install_exporting(install, model)
    site.house.sun = 0
    await site.call("force_discharge", power=3000)

    await site.call("stop_export", duration=120)
    assert (site.house.battery, site.house.grid) == (1000, 0)
    await site.call("force_discharge", power=2500)
    assert (site.house.battery, site.house.grid) == (1000, 0)
    assert site.value("battery_command") == "waiting"
    assert site.state("battery_command").attributes["waiting_for"] == "export_stop"

    await asyncio.sleep(150)
    assert site.house.battery == about(2500)


@pytest.mark.parametrize("model", [S6, G3])
async def test_a_leased_stop_lapses_after_a_crash_and_resumes(install, model):
    site = await install_exporting(install, model)
    await site.call("stop_export", duration=3600)

    async with site.crashed():
        await asyncio.sleep(301)
        assert exported(site) == 4000
    await asyncio.sleep(20)

    assert exported(site) == 0
    assert stop_status(site) == ("on", "following")


async def test_a_stored_stop_is_undone_by_a_shutdown_and_after_a_crash(install):
    site = await install_exporting(install, RHI)
    await site.set("export_limit", 3000)
    before = site.device.settings()
    await site.call("stop_export", duration=600)

    async with site.stopped():
        assert site.device.settings() == before
    await asyncio.sleep(20)
    assert exported(site) == 0

    await site.crash(after=600)
    await asyncio.sleep(20)
    assert site.device.settings() == before
    assert not site.repairs


@pytest.mark.parametrize(("watts", "in_app"), [(2000, False), (0, False), (2000, True)])
async def test_the_owners_latest_limit_comes_back(install, watts, in_app):
    site = await install_exporting(install, RHI)
    await site.call("stop_export")

    if in_app:
        site.device.holding[43074] = watts // 100
    else:
        await site.set("export_limit", watts)
    await asyncio.sleep(70)
    assert exported(site) == 0

    await site.call("resume_normal")
    assert exported(site) == watts


async def test_a_limit_that_cannot_be_put_back_raises_a_repair(install):
    site = await install_exporting(install, RHI)
    await site.call("stop_export", duration=60)

    site.device.silent = True
    await asyncio.sleep(120)
    assert site.repairs == {"export_limit_not_restored"}
    assert stop_status(site) == ("unknown", "undoing")

    site.device.silent = False
    await asyncio.sleep(70)
    assert exported(site) == 4000
    assert not site.repairs


@pytest.mark.parametrize(("model", "address"), [(RHI, 43073), (G3, 0x088A)])
async def test_a_refused_stop_leaves_everything_as_it_was(install, model, address):
    site = await install_exporting(install, model)
    await site.call("hold_battery")
    before = site.device.settings()
    site.device.dropped.add(address)

    with fails_with("write_dropped"):
        await site.call("stop_export")
    await asyncio.sleep(30)

    assert site.device.settings() == before
    assert site.value("battery_command") == "following"
    assert stop_status(site) == ("off", "none")


async def test_a_leased_stop_outlasts_renewals_that_are_refused_once(install):
    site = await install_exporting(install, S6, scan_interval=300)
    await site.call("stop_export")

    # Each time is shorter than the wait for a retry.
    for _ in range(30):
        site.device.refused.add(44100)
        await asyncio.sleep(8)
        site.device.refused.clear()
        await asyncio.sleep(15)

    assert stop_status(site) == ("on", "following")


async def test_stored_stops_keep_to_the_flash_budget(install):
    site = await install_exporting(install, RHI, scan_interval=300)
    for _ in range(40):
        await site.call("resume_normal")
        await site.call("stop_export")

    assert site.device.flash_writes <= 150
    assert stop_status(site) == ("off", "waiting")
    assert site.state("export_stopped").attributes["waiting_for"] == "flash_budget"


@pytest.mark.parametrize("model", [G3, RHI])
async def test_a_power_cut_suspends_it(install, model):
    site = await install_exporting(install, model)
    await site.call("stop_export")

    cut_power(site)
    await asyncio.sleep(45)
    assert site.house.pv == 5000
    assert site.state("export_stopped").attributes["waiting_for"] == "grid"

    cut_power(site, cut=False)
    await asyncio.sleep(180)
    assert exported(site) == 0


async def test_the_panels_stay_on_in_a_cut_that_has_not_been_polled_yet(install):
    site = await install_exporting(install, G3)
    await site.call("block_charging")
    cut_power(site)

    await site.call("stop_export")

    assert site.house.pv == 5000


@LEASED_AND_STORED
async def test_the_meter_judges_it_and_no_command_is_blamed(install, model):
    site = await install_exporting(install, model)
    site.device.defects.keeps_exporting = True
    await site.call("hold_battery")

    await site.call("stop_export")
    await asyncio.sleep(90)
    assert stop_status(site) == ("off", "not_following")
    await asyncio.sleep(240)
    assert site.repairs == {"export_not_stopped"}

    site.device.defects.keeps_exporting = False
    site.house.other_share = 0.6
    await asyncio.sleep(120)
    assert exported(site) == 2000
    assert stop_status(site) == ("on", "limited")
    assert not site.repairs
    assert not site.ended


async def test_an_alphas_limit_is_written_while_no_dispatch_runs(install):
    site = await install_exporting(install, T10)
    site.device.locks_export_limit = True
    await site.call("hold_battery")

    await site.call("stop_export", request="price")
    assert (site.device.holding[0x0700], site.device.holding[0x0722]) == (0, 1)
    await site.call("resume_normal", request="price")

    assert (site.device.holding[0x0700], site.device.holding[0x0722]) == (100, 1)
    assert not site.ended


async def test_the_first_dispatch_version_caps_its_command_too(install):
    device = simulated(S6, sun=5000, consumption=1000, soc=100)
    firmware = device.firmware._replace(dispatch_version=1)
    site = await install(Solis(firmware, house=device.house))
    await site.call("hold_battery")

    await site.call("stop_export", request="price")
    await asyncio.sleep(10)
    assert exported(site) == 0

    await site.call("resume_normal", request="price")
    await asyncio.sleep(10)
    assert exported(site) == 4000


async def test_it_gives_way_to_another_controller(install):
    site = await install_exporting(install, G3)
    await site.call("hold_battery")
    await site.call("stop_export")

    site.device.holding.put(0x0882, 33_000, 0, 32_000, 2)
    await asyncio.sleep(130)

    assert site.device.holding.words((0x0882, 0x0885)) == [33_000, 2]
    assert stop_status(site) == ("off", "none")
