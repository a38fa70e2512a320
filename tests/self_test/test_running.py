"""When the self-test may run, what ends it, and what follows from its verdicts."""

import asyncio
import json

import pytest

from simulator.faults import Faults, faults_on
from tests.harness.battery import about, install_battery
from tests.harness.diagnostics import download
from tests.harness.self_test import (
    attributes,
    failures,
    finish,
    results,
    run_self_test,
    steps,
)
from tests.harness.steps import fails_with
from tests.harness.watching import until
from tests.optimizer.live.steps import (
    SELLING,
    install_optimizer,
    planned_modes,
    reason,
    record_load,
    status,
    turn,
)

SOLIS_STATE = 33095
SOLIS_NO_GRID = 0x1015
SOLIS_FIRMWARE = 33001
CHEAPEST = {"target_soc": 80, "ready_by": "18:00"}


async def start_charging(site):
    await site.set("self_test")
    await until(lambda: site.value("battery_command") == "following", within=90)
    assert site.house.battery < 0


@pytest.mark.parametrize(
    ("model", "options", "error"),
    [
        ("solis-s5", {"access": "read_only"}, "read_only"),
        ("atess-hps", {"allow_unconfirmed_control": False}, "unconfirmed_control"),
    ],
)
async def test_it_needs_what_any_command_needs(install, model, options, error):
    site = await install_battery(install, model, **options)

    with fails_with(error):
        await site.set("self_test")
    assert site.value("self_test_result") == "not_run"


async def test_it_is_refused_in_a_power_cut_and_without_a_link(install):
    site = await install_battery(install, "solis-s5")
    site.device.pinned["input"][SOLIS_STATE] = SOLIS_NO_GRID
    await asyncio.sleep(10)
    with fails_with("no_public_grid"):
        await site.set("self_test")

    site.device.silent = True
    await asyncio.sleep(30)
    with fails_with("self_test_no_connection"):
        await site.set("self_test")
    assert not site.device.writes


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("hold_battery", {}),
        ("hold_battery", {"request": "car"}),
        ("stop_export", {"duration": 600}),
        ("charge_cheapest", CHEAPEST),
    ],
)
async def test_another_request_ends_it_and_keeps_it_from_starting(
    install, action, fields
):
    site = await install_battery(install, "solis-s6", battery_capacity=10)
    await start_charging(site)
    with fails_with("self_test_already_running"):
        await site.set("self_test")

    await site.call(action, **fields)

    assert site.value("self_test_result") == "incomplete"
    assert attributes(site)["ended_reason_key"] == "self_test_ended_by_command"
    await asyncio.sleep(60)
    assert site.state("battery_command").attributes.get("origin") != "self_test"
    with fails_with("self_test_battery_in_use"):
        await site.set("self_test")


async def stop(site):
    await site.call("resume_normal")


async def reload(site):
    await site.reload()


async def restart(site):
    await site.restart(after=30)


async def crash(site):
    await site.crash(after=30)


async def lose_link(site):
    site.device.silent = True
    await asyncio.sleep(40)
    site.device.silent = False


async def cut_power(site):
    site.device.pinned["input"][SOLIS_STATE] = SOLIS_NO_GRID
    await asyncio.sleep(15)
    site.device.pinned["input"].clear()


@pytest.mark.parametrize("model", ["solis-s5", "solis-rhi"])
@pytest.mark.parametrize(
    ("interrupt", "cause"),
    [
        (stop, "command"),
        (reload, "restart"),
        (restart, "restart"),
        (crash, "restart"),
        (lose_link, "link"),
        (cut_power, "power_cut"),
    ],
)
async def test_an_interrupted_test_is_undone_and_does_not_resume(
    install, model, interrupt, cause
):
    site = await install_battery(install, model)
    before = site.device.settings()
    await start_charging(site)

    await interrupt(site)
    await asyncio.sleep(60)

    assert site.house.battery == about(site.unit)
    assert site.device.settings() == before
    assert site.value("self_test_result") == "incomplete"
    assert attributes(site)["ended_reason_key"] == f"self_test_ended_by_{cause}"
    assert results(site)["settings"] == "passed"
    site.device.writes.clear()
    await asyncio.sleep(200)
    assert not site.device.writes


@pytest.mark.parametrize("model", ["solis-s5", "atess-hps"])
async def test_a_bad_link_is_no_failure(install, model):
    site = await install_battery(install, model)
    Faults(site.bus, faults_on("tcp"), rate=0.04)

    await run_self_test(site)

    assert not failures(site)
    assert results(site)["settings"] == results(site)["restore"] == "passed"


async def test_it_shows_its_progress(install):
    site = await install_battery(install, "solis-s5")
    seen = []

    await run_self_test(site, lambda: seen.append(attributes(site)))

    progress = [shown["progress"] for shown in seen]
    assert progress == sorted(progress)
    assert progress[0] < 5 < 90 < progress[-1] <= 100
    assert {shown["running_step"] for shown in seen} >= {"readings", "hold", "expiry"}
    assert "progress" not in attributes(site)


async def test_verdicts_last_until_the_firmware_changes(install):
    site = await install_battery(install, "solis-rhi")
    assert await run_self_test(site) == "passed"
    verdicts = steps(site)

    await site.crash()
    assert (site.value("self_test_result"), steps(site)) == ("passed", verdicts)

    site.device.input[SOLIS_FIRMWARE] += 1
    await site.reload()
    assert (site.value("self_test_result"), steps(site)) == ("not_run", {})


async def test_a_damaged_file_is_no_verdict(install):
    site = await install_battery(install, "solis-rhi")
    await run_self_test(site)

    async with site.crashed():
        (key,) = (key for key in site.storage if key.endswith(".self_test"))
        site.storage[key]["data"]["steps"]["charge"]["result"] = None

    assert site.value("self_test_result") == "not_run"
    assert await run_self_test(site) == "passed"


async def test_the_optimizer_waits_and_then_goes_on(install):
    site = await install_optimizer(install, soc=30)
    await turn(site, "on")
    assert status(site)[0] == "charge"

    await site.set("self_test")
    await asyncio.sleep(20)
    assert status(site) == ("overridden", "self_test")
    assert await finish(site) == "incomplete"
    await asyncio.sleep(30)

    assert results(site)["charge"] == results(site)["hold"] == "passed"
    assert status(site)[0] == "charge"
    assert site.house.battery < -site.unit


async def test_a_failed_charge_is_left_out_until_it_passes(install):
    site = await install_optimizer(install, "solis-rhi", soc=30)
    site.device.defects.ignored_modes = {"charge"}
    await run_self_test(site)
    await site.restart()

    await turn(site, "on")
    assert "charge" not in await planned_modes(site)
    assert "Charging is left out, because it failed the self-test" in reason(site)
    with fails_with("plan_charge_failed_self_test"):
        await site.call("charge_cheapest", **CHEAPEST)
    await site.call("force_charge", duration=5)
    assert site.value("battery_command") == "starting"

    await asyncio.sleep(20)
    site.device.defects.ignored_modes.clear()
    assert await run_self_test(site) == "passed"
    await asyncio.sleep(30)
    assert status(site)[0] == "charge"
    assert "self-test" not in reason(site)


async def test_a_plan_goes_without_a_hold_that_failed(install):
    site = await install_battery(install, "solis-rhi", battery_capacity=10)
    site.device.defects.ignored_modes = {"hold"}
    await run_self_test(site)
    prices = [
        {"start": "16:00", "end": "18:00", "price": 0.3},
        {"start": "18:00", "end": "16:00", "price": 0.31},
    ]

    response = await site.call("charge_cheapest", **CHEAPEST | {"prices": prices})
    await asyncio.sleep(60)

    assert response["failed_steps"] == ["hold"]
    assert site.state("next_charge_start").attributes["failed_steps"] == ["hold"]
    assert site.value("battery_command") == "none"


async def test_after_a_failed_expiry_commands_count_as_stored(recorder_mock, install):
    site = await install_optimizer(install, soc=80, **SELLING)
    await record_load(site)
    await turn(site, "preview")
    assert "discharge" in await planned_modes(site)
    site.device.defects.keeps_leases = True

    await run_self_test(site)
    await asyncio.sleep(30)

    assert "discharge" not in await planned_modes(site)
    assert site.state("optimizer_status").attributes["failed_steps"] == ["expiry"]
    await site.call("force_charge")
    async with site.stopped():
        assert site.house.battery == about(site.unit)


async def test_the_diagnostics_have_the_report_without_the_serial_number(install):
    site = await install_battery(install, "solis-rhi")
    await run_self_test(site)

    text = await download(site)

    report = json.loads(text)["data"]["self_test"]
    identity = site.entry.data["identity"]
    assert (report["model"], report["firmware"]) == (
        identity["model"],
        identity["firmware"],
    )
    assert report["result"] == "passed"
    assert report["steps"] == attributes(site)["steps"]
    assert identity["serial"] not in text


async def test_a_stop_in_the_middle_of_a_poll_leaves_the_entities_available(install):
    site = await install_battery(install, "solis-s6", scan_interval=60)
    await site.set("self_test")
    await asyncio.sleep(5)
    site.bus.turnaround = 0.5
    asked = len(site.bus.log)
    await until(lambda: len(site.bus.log) > asked, within=10)

    await site.call("resume_normal")
    await asyncio.sleep(1)
    await site.set("optimizer", "preview")

    assert site.value("optimizer") == "preview"
    assert site.value("self_test_result") == "incomplete"
