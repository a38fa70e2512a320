"""What is read, how often, and what a hole or a failed block costs."""

import asyncio
from itertools import pairwise
import struct

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
import pytest

from simulator.bus import CONNECTIONS
from simulator.faults import Faults
from tests.harness.steps import simulated
from tests.harness.watching import history, until

PV_POWER, GRID_POWER, SOC, PV_ENERGY, LOAD_ENERGY = 33057, 33130, 33139, 33029, 33177
SERIAL, FREQUENCY, METER_FREQUENCY, MIN_SOC = 33004, 33094, 33282, 43011


def reads_of(device, address):
    return [r.at for r in device.reads if r.address <= address < r.address + r.count]


def pauses(device, address):
    return [later - earlier for earlier, later in pairwise(reads_of(device, address))]


def covering(address):
    def covers(request):
        start, count = struct.unpack_from(">HH", request.pdu, 1)
        return start <= address < start + count

    return covers


def unavailable(site):
    enabled = [key for key, entity in site.entities.items() if not entity.disabled]
    return {key for key in enabled if site.value(key) == "unavailable"}


@pytest.mark.parametrize("interval", [5, 300])
async def test_each_tier_keeps_its_period(install, interval):
    site = await install("solis-s5", scan_interval=interval)
    device = site.device
    await asyncio.sleep(10)
    device.reads.clear()
    await asyncio.sleep(1000)

    live = pauses(device, GRID_POWER)
    assert sum(live) / len(live) == pytest.approx(interval, rel=0.01)
    assert max(live) < interval + 1
    assert (
        30 < min(pauses(device, LOAD_ENERGY)) <= max(pauses(device, LOAD_ENERGY)) < 60
    )
    assert 120 < min(pauses(device, MIN_SOC)) <= max(pauses(device, MIN_SOC)) < 300
    assert not reads_of(device, 35000)


async def test_on_a_good_link_the_identity_is_read_once(install):
    site = await install("solis-s5")
    site.device.reads.clear()
    await asyncio.sleep(600)

    assert not reads_of(site.device, SERIAL)


@pytest.mark.parametrize("connection", CONNECTIONS)
async def test_solis_gives_live_values_every_second_at_9600_baud(
    install, serve, connection
):
    device = simulated("solis-s5", sun=None, consumption=None)
    bus = await serve(device, connection=connection, baudrate=9600, turnaround=0.02)
    bus.stick.upload_takes = 0
    await install(device, bus=bus, scan_interval=1)
    device.reads.clear()
    await asyncio.sleep(400)

    for address in (PV_POWER, GRID_POWER, SOC):
        live = pauses(device, address)
        assert sum(live) / len(live) == pytest.approx(1, abs=0.01)
        assert max(live) < 1.5
    for address in (PV_ENERGY, LOAD_ENERGY, FREQUENCY):
        assert max(pauses(device, address)) < 60
    assert max(pauses(device, MIN_SOC)) < 200


async def test_settings_are_read_after_a_write(install):
    site = await install("solis-s5")
    site.device.holding.put(43117, 300)

    await site.set("min_soc", 15)

    await until(lambda: site.value("max_charge_current") == 30, within=10)


async def test_refreshing_by_hand_does_not_put_off_the_next_poll(install):
    site = await install("solis-s5", scan_interval=60)
    await async_setup_component(site.hass, "homeassistant", {})
    target = {"entity_id": site.entity_id("pv_power")}

    for sun in range(100, 600, 100):
        site.house.sun = sun
        await site.hass.services.async_call("homeassistant", "update_entity", target)
        await asyncio.sleep(20)
        assert site.value("pv_power") == sun

    site.house.sun = 900
    await until(lambda: site.value("pv_power") == 900, within=60)


async def test_only_enabled_entities_and_their_inputs_are_read(install):
    site = await install("solis-s5")
    registry = er.async_get(site.hass)
    for key, entity in site.entities.items():
        if key != "battery_power":
            user = er.RegistryEntryDisabler.USER
            registry.async_update_entity(entity.entity_id, disabled_by=user)
    await asyncio.sleep(60)
    site.device.reads.clear()
    await asyncio.sleep(200)

    # The direction is in 33135, and the amount in 33149 and 33150.
    assert {(read.address, read.count) for read in site.device.reads} == {(33135, 16)}
    assert site.value("battery_power") == 500


async def test_an_entity_is_read_once_it_is_enabled(install):
    site = await install("solis-s5")
    await asyncio.sleep(60)
    assert not reads_of(site.device, METER_FREQUENCY)

    await site.enable("meter_frequency")

    assert site.value("meter_frequency") == 50


async def test_a_hole_is_found_and_remembered_and_the_rest_works(install):
    device = simulated("solis-s5")
    # One register has a value of its own, and one only lies between two values.
    device.refused = {FREQUENCY, 33060}
    site = await install(device)
    assert "grid_frequency" not in site.entities
    assert not unavailable(site)
    await asyncio.sleep(120)

    await site.restart()
    device.reads.clear()
    await asyncio.sleep(600)

    assert not reads_of(device, FREQUENCY) + reads_of(device, 33060)
    assert not unavailable(site)
    assert site.value("inverter_temperature") == pytest.approx(31, abs=1)


async def test_a_hole_that_new_firmware_fills_gets_its_entity(install):
    device = simulated("solis-s5")
    device.refused = {FREQUENCY}
    site = await install(device, scan_interval=30)
    await asyncio.sleep(120)

    device.refused.clear()
    await asyncio.sleep(3700)

    assert site.value("grid_frequency") == 50


async def test_a_block_limit_below_the_documents_is_learned(install):
    site = await install("solis-s5")
    site.device.max_block = 20
    await asyncio.sleep(400)
    site.device.reads.clear()
    await asyncio.sleep(200)

    assert max(read.count for read in site.device.reads) <= 20
    assert not unavailable(site)


async def test_one_refusal_teaches_nothing(install):
    site = await install("solis-s5")
    await asyncio.sleep(60)
    site.device.reads.clear()
    await asyncio.sleep(200)
    plan = {(read.address, read.count) for read in site.device.reads}

    site.device.refused = {SOC}
    polls = len(reads_of(site.device, SOC))
    await until(lambda: len(reads_of(site.device, SOC)) > polls, within=6)
    site.device.refused.clear()
    await asyncio.sleep(10)
    site.device.reads.clear()
    await asyncio.sleep(200)

    assert {(read.address, read.count) for read in site.device.reads} == plan


@pytest.mark.parametrize("seconds", [8, 100])
async def test_firmware_that_refuses_everything_for_a_while_loses_nothing(
    install, seconds
):
    site = await install("solis-s5")

    site.device.refused = set(range(33020, 44000))
    await asyncio.sleep(seconds)
    site.device.refused.clear()
    await asyncio.sleep(120)

    assert not unavailable(site)


@pytest.mark.parametrize(
    ("connection", "fault"),
    [
        *((c, fault) for c in CONNECTIONS for fault in ("lost", "busy")),
        ("tcp", "no-path"),
        ("tcp", "no-target"),
    ],
)
async def test_a_failed_block_loses_only_its_own_entities_and_is_no_hole(
    install, connection, fault
):
    site = await install("solis-s5", connection)
    others = [history(site, key) for key in ("grid_power", "pv_energy", "min_soc")]

    faults = Faults(site.bus, [fault], only=covering(LOAD_ENERGY))
    await asyncio.sleep(200)
    lost = unavailable(site)
    assert "load_energy" in lost
    assert all("energy" in key for key in lost)

    faults.rate = 0
    await until(lambda: not unavailable(site), within=60)
    assert not [states for states in others if "unavailable" in states]


@pytest.mark.parametrize("connection", CONNECTIONS)
async def test_one_lost_reply_makes_nothing_unavailable(install, connection):
    site = await install("solis-s5", connection)
    states = history(site, "grid_power")

    Faults(site.bus, ["lost"], times=1, only=covering(GRID_POWER))
    site.house.sun, site.house.battery_limit = 1200, 0
    await asyncio.sleep(10)

    assert states == [-700]


async def test_a_battery_command_does_not_make_the_clock_seem_wrong(install):
    site = await install("solis-s5")
    drifts = history(site, "clock_drift")
    await asyncio.sleep(30)

    await site.call("force_charge")
    await asyncio.sleep(200)

    assert all(abs(drift) <= 2 for drift in [*drifts, site.value("clock_drift")])
