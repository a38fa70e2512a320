"""A link that breaks makes values unavailable, and mends itself."""

import asyncio
from contextlib import asynccontextmanager
from itertools import pairwise
import logging
import threading
import time

import pytest
import serialx

from simulator.bus import CONNECTIONS
from simulator.faults import Faults
from tests.harness.steps import fails_with, simulated
from tests.harness.watching import history, until

SOCKETS = [connection for connection in CONNECTIONS if connection != "serial"]


@asynccontextmanager
async def switched_off(site):
    await site.bus.stop()
    yield
    await site.bus.start()


@asynccontextmanager
async def silent(site):
    site.device.silent = True
    yield
    site.device.silent = False


@asynccontextmanager
async def restarted_without_a_word(site):
    """The gateway forgets the socket just when it has been opened anew."""
    async with silent(site):
        yield
        made = site.bus.connections_made
        await until(lambda: site.bus.connections_made > made, within=70)
        await asyncio.sleep(4)
        site.bus.forget_clients()


@asynccontextmanager
async def taken_by_another_client(site):
    site.bus.one_client = True
    site.bus.drop_clients()
    _, other = await asyncio.open_connection(site.bus.host, site.bus.port)
    yield
    other.close()
    await other.wait_closed()


@asynccontextmanager
async def busy(site):
    names = ["busy", "no-path", "no-target"]
    faults = Faults(site.bus, names if site.bus.connection == "tcp" else names[:1])
    yield
    faults.rate = 0


def lines(caplog):
    return [
        (record.levelname, record.getMessage())
        for record in caplog.records
        if record.name.startswith(("custom_components", "pymodbus", "asyncio"))
        and record.levelno >= logging.INFO
    ]


@pytest.mark.parametrize(
    ("outage", "connection"),
    [
        *((o, c) for o in (switched_off, silent, busy) for c in CONNECTIONS),
        *(
            (o, c)
            for o in (restarted_without_a_word, taken_by_another_client)
            for c in SOCKETS
        ),
    ],
)
async def test_unavailable_then_back_within_a_minute(
    install, outage, connection, caplog
):
    site = await install(simulated("solis-s5", sun=1000), connection)
    keys = ["pv_power", "pv_energy", "grid_voltage", "min_soc"]
    before = site.values(keys)
    caplog.clear()

    async with outage(site):
        await asyncio.sleep(15)
        assert set(site.values(keys).values()) == {"unavailable"}
        await asyncio.sleep(300)
    await until(lambda: site.values(keys) == before, within=60)

    await asyncio.sleep(10)
    assert [level for level, _ in lines(caplog)] == ["INFO", "INFO"]
    assert not site.device.writes


@pytest.mark.parametrize("connection", SOCKETS)
@pytest.mark.parametrize("fault", ["dropped", "half-open"])
async def test_a_broken_socket_is_replaced(install, connection, fault):
    site = await install(simulated("solis-s5", sun=1000), connection)
    site.bus.one_client = True

    Faults(site.bus, [fault], times=1)
    await asyncio.sleep(6)
    site.house.sun = 2000

    await until(lambda: site.value("pv_power") == 2000, within=15)
    assert len(site.bus.clients) == 1


async def test_attempts_to_connect_back_off(install):
    site = await install("solis-s5")
    attempts = []
    made = site.bus.connections_made

    async with taken_by_another_client(site):
        await asyncio.sleep(0.1)
        while len(attempts) < 8:
            made = site.bus.connections_made
            await until(lambda: site.bus.connections_made > made, within=40)  # noqa: B023
            attempts.append(time.monotonic())

    pauses = [later - earlier for earlier, later in pairwise(attempts)]
    assert pauses[0] < 2
    assert pauses[-3:] == pytest.approx([16, 30, 30], abs=1)


async def test_a_write_during_an_outage_says_why_and_tries_at_once_after_it(install):
    site = await install("solis-s5", access="installer")

    async with switched_off(site):
        await asyncio.sleep(100)
        with fails_with("cannot_connect", str(site.bus.port)):
            await site.call("write_registers", address=43011, values=[15])
    await site.call("write_registers", address=43011, values=[15])

    assert [write.words for write in site.device.writes] == [(15,)]


@pytest.mark.parametrize("connection", CONNECTIONS)
async def test_a_silent_unit_leaves_the_others_most_of_their_pace(
    install, serve, connection
):
    devices = [simulated("solis-s5", unit_id=unit_id) for unit_id in (1, 2)]
    bus = await serve(*devices, connection=connection, baudrate=9600, turnaround=0.02)
    bus.one_client = True
    awake, asleep = [await install(device, bus=bus) for device in devices]
    states = history(awake, "pv_power")

    asleep.device.silent = True
    awake.device.reads.clear()
    await asyncio.sleep(300)

    polls = sum(read.address == 33130 for read in awake.device.reads)
    assert polls >= 0.9 * 300 / 5
    assert "unavailable" not in states
    assert asleep.value("pv_power") == "unavailable"


@pytest.mark.parametrize(
    ("model", "connection"),
    [("solis-s5", "tcp"), ("ismg", "rtu_over_tcp"), ("ismg", "serial")],
)
async def test_a_silent_night_with_a_restart_logs_each_change_once(
    install, model, connection, caplog
):
    site = await install(simulated(model, sun=1000), connection)
    caplog.clear()

    async with silent(site):
        await asyncio.sleep(3600)
        await site.restart(after=8 * 3600)
        await asyncio.sleep(3600)
        assert site.value("pv_power") == "unavailable"
    await until(lambda: site.value("pv_power") == 1000, within=60)

    await asyncio.sleep(10)
    # The loss, the start without it, and its return.
    levels = [] if site.device.sleeps else ["INFO", "WARNING", "INFO"]
    assert [level for level, _ in lines(caplog)] == levels


@pytest.mark.parametrize("connection", CONNECTIONS)
@pytest.mark.parametrize("how", ["unload", "stop"])
async def test_leaving_during_a_request_is_prompt(install, connection, how, caplog):
    site = await install("solis-s5", connection)
    hass = site.hass
    log = site.bus.log
    site.device.silent = True
    await until(lambda: log[-1].answered is None, within=6)
    caplog.clear()
    started = time.monotonic()
    last = log[-1]

    if how == "unload":
        assert await hass.config_entries.async_unload(site.entry.entry_id)
    else:
        await hass.async_stop()
    assert time.monotonic() - started < 0.1

    await asyncio.sleep(60)
    assert log[-1] is last
    assert not site.bus.clients
    assert not [t for t in asyncio.all_tasks() if site.entry.title in t.get_name()]
    assert not lines(caplog)


async def test_leaving_frees_the_serial_port(install, serve):
    site = await install("solis-s5", "serial")
    await site.hass.config_entries.async_remove(site.entry.entry_id)

    again = await install(site.device, bus=site.bus)

    assert again.value("battery_soc") == pytest.approx(50, abs=1)


async def test_a_serial_port_is_opened_off_the_event_loop(install, monkeypatch):
    threads = []
    open_port = serialx.BaseSerial.open

    def spy(*args, **keywords):
        threads.append(threading.current_thread())
        return open_port(*args, **keywords)

    monkeypatch.setattr(serialx.BaseSerial, "open", spy)
    await install("solis-s5", "serial")

    assert threads
    assert threading.current_thread() not in threads


@pytest.mark.parametrize(("model", "address"), [("solis-s5", 43011), ("ismg", 1)])
async def test_an_adapter_that_echoes_just_works(install, serve, model, address):
    device = simulated(model, sun=1000)
    bus = await serve(device, connection="serial")
    Faults(bus, ["echo"])
    site = await install(device, bus=bus, access="installer")

    await site.call("write_registers", address=address, values=[15])

    assert site.value("pv_power") == 1000
    assert len(device.writes) == 1
