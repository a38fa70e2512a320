"""The vendor's profile, measured on the simulator's wire."""

import asyncio
from itertools import pairwise
import time

import pytest

from simulator.bus import CONNECTIONS
from tests.harness.steps import simulated
from tests.harness.watching import until

WIRE = {"baudrate": 9600, "turnaround": 0.02}


def is_write(exchange):
    return exchange.request.pdu[0] in (6, 16)


@pytest.mark.parametrize("connection", CONNECTIONS)
async def test_solis_gets_its_gaps_and_its_block_size(install, serve, connection):
    """From the first probe on, over reloads, and with two entries on the bus."""
    devices = [simulated("solis-s5", unit_id=unit_id) for unit_id in (1, 2)]
    bus = await serve(*devices, connection=connection, **WIRE)
    site = await install(devices[0], bus=bus, scan_interval=1)
    connections = bus.connections_made
    await install(devices[1], bus=bus)
    await asyncio.gather(site.set("min_soc", 15), site.set("power_limit", 57))
    await site.reload()
    await asyncio.sleep(60)

    assert min(b.asked - a.answered for a, b in pairwise(bus.log)) > 0.3
    writes = list(filter(is_write, bus.log))
    assert min(b.asked - a.answered for a, b in pairwise(writes)) > 0.7
    assert max(read.count for device in devices for read in device.reads) <= 50
    assert bus.connections_made == connections


async def test_the_gap_option_replaces_the_vendors(install):
    site = await install("solis-s5", request_gap=800)
    site.bus.log.clear()
    await asyncio.sleep(60)

    gaps = [b.asked - a.answered for a, b in pairwise(site.bus.log)]
    assert min(gaps) == pytest.approx(0.8, abs=0.01)


async def test_a_write_goes_ahead_of_waiting_reads(install, serve):
    devices = [simulated("solis-s5", unit_id=unit_id) for unit_id in (1, 2, 3)]
    bus = await serve(*devices, **WIRE)
    sites = [await install(device, bus=bus, scan_interval=1) for device in devices]

    for soc in range(11, 16):
        await asyncio.sleep(1.13)
        bus.log.clear()
        await sites[1].set("running", soc % 2 == 0)

        # The setting is read first, so that a write that changes nothing is spared.
        first, second = list(bus.log)[:2]
        assert (first.request.unit_id, first.request.pdu[0]) == (2, 3)
        assert is_write(second)


async def test_the_connection_closes_with_its_last_entry(install, serve):
    devices = [simulated("solis-s5", unit_id=unit_id) for unit_id in (1, 2)]
    bus = await serve(*devices)
    first, second = [await install(device, bus=bus) for device in devices]
    entries = first.hass.config_entries

    await entries.async_unload(first.entry.entry_id)
    second.house.sun = 900
    await until(lambda: second.value("pv_power") == 900, within=6)
    assert len(bus.clients) == 1

    await entries.async_unload(second.entry.entry_id)
    await until(lambda: not bus.clients, within=1)


async def test_a_bus_that_cannot_keep_up_slows_evenly_and_queues_nothing(
    install, serve
):
    devices = [simulated("solis-s5", unit_id=unit_id) for unit_id in (1, 2, 3)]
    bus = await serve(*devices, **WIRE)
    sites = [await install(device, bus=bus, scan_interval=1) for device in devices]

    def polls(device, since):
        return sum(r.address == 33130 and r.at > since for r in device.reads)

    started = time.time()
    await asyncio.sleep(120)
    counts = [polls(device, started) for device in devices]
    # A unit waits while its own slow read is overtaken, so two minutes are not even.
    assert min(counts) >= 0.75 * max(counts) > 30

    for site in sites[1:]:
        await site.hass.config_entries.async_unload(site.entry.entry_id)
    started = time.time()
    await asyncio.sleep(30)
    assert polls(devices[0], started) == pytest.approx(30, abs=2)
