"""An entry follows its device to the address that Home Assistant's DHCP data shows."""

import asyncio
from types import SimpleNamespace

from homeassistant.components import dhcp
from homeassistant.components.device_tracker import CONNECTED_DEVICE_REGISTERED
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.setup import async_setup_component
import pytest

from tests.harness.battery import install_battery
from tests.harness.diagnostics import download
from tests.harness.flows import reconfigure
from tests.harness.hosts import Host
from tests.harness.makes import is_running
from tests.harness.steps import simulated

MAC, OTHER_MAC = "e8:fd:f8:12:34:56", "02:00:00:00:00:01"
OTHER_SERIAL = "1039999999999999"


@pytest.fixture
async def announce(home, monkeypatch):
    """Tell the real `dhcp` integration of a lease, as a router's integration does.

    It listens and scans only after Home Assistant's start event, which no test fires.
    """
    # It would ignore a loopback address.
    monkeypatch.setattr(
        dhcp,
        "cached_ip_addresses",
        lambda text: SimpleNamespace(
            compressed=text,
            is_link_local=False,
            is_loopback=False,
            is_unspecified=False,
        ),
    )
    assert await async_setup_component(home, "dhcp", {})

    async def announce(address, mac=MAC):
        lease = {"ip": address, "mac": mac, "host_name": "stick"}
        async_dispatcher_send(home, CONNECTED_DEVICE_REGISTERED, lease)
        await home.async_block_till_done()
        await asyncio.sleep(10)

    return announce


@pytest.fixture
async def new(host):
    """The address to which the device moves."""
    new = Host([8899])
    yield new
    await new.close()


@pytest.fixture
def add(host, install, announce):
    """Install an inverter whose lease Home Assistant has seen."""

    async def add(model="solis-s5", connection="tcp"):
        device = simulated(model, sun=1000)
        await announce(host.address)
        return await install(device, bus=await host.serve(8899, connection, device))

    return add


async def move(site, new, *devices):
    await site.bus.stop()
    return await new.serve(8899, site.bus.connection, *devices or site.bus.devices)


@pytest.mark.parametrize(
    ("model", "connection"),
    [
        ("solis-s5", "solarman"),
        ("alpha-smile-g3", "tcp"),
        ("atess-hps", "tcp"),
        ("ismg", "rtu_over_tcp"),
    ],
)
async def test_it_follows_and_keeps_everything(add, new, announce, model, connection):
    site = await add(model, connection)
    data, entities = dict(site.entry.data), set(site.entities)

    await move(site, new)
    await announce(new.address)
    await asyncio.sleep(20)

    assert site.entry.data == data | {"host": new.address}
    assert is_running(site)
    assert set(site.entities) == entities
    assert not site.device.writes
    assert not site.hass.config_entries.flow.async_progress()
    assert "34:56" not in str(await download(site))


async def test_the_lease_may_be_seen_after_the_set_up(host, install, new, announce):
    device = simulated("solis-s5")
    site = await install(device, bus=await host.serve(8899, "tcp", device))
    await announce(host.address)
    await asyncio.sleep(60)
    await site.restart()

    await move(site, new)
    await announce(new.address)

    assert site.entry.data["host"] == new.address


async def test_it_waits_until_the_serial_number_can_be_read(host, add, new, announce):
    site = await add()
    await site.bus.stop()

    await announce(new.address)
    await asyncio.sleep(130)
    assert site.entry.data["host"] == host.address

    await move(site, new)
    await asyncio.sleep(80)
    assert site.entry.data["host"] == new.address
    assert is_running(site)


@pytest.mark.parametrize("model", ["solis-s5", "atess-hps"])
async def test_another_inverter_there_is_left_alone(host, add, new, announce, model):
    site = await add()
    stranger = simulated(model, serial=OTHER_SERIAL[: 16 if "solis" in model else 10])
    bus = await move(site, new, stranger)

    await announce(new.address)
    await asyncio.sleep(600)

    assert site.entry.data["host"] == host.address
    assert 1 <= len(bus.log) <= 2
    assert not stranger.writes


async def test_an_unknown_device_is_not_probed(host, add, new, announce):
    site = await add()
    bus = await move(site, new)

    await announce(new.address, OTHER_MAC)
    await asyncio.sleep(130)

    assert (site.entry.data["host"], bus.connections_made) == (host.address, 0)
    assert not site.hass.config_entries.flow.async_progress()


async def test_a_device_that_takes_the_old_address_is_not_adopted(
    host, install, new, announce
):
    device = simulated("solis-s5")
    site = await install(device, bus=await host.serve(8899, "tcp", device))
    bus = await move(site, new)
    await asyncio.sleep(20)

    await announce(host.address, OTHER_MAC)
    await asyncio.sleep(70)
    await announce(new.address, OTHER_MAC)

    assert not bus.connections_made


async def test_a_make_with_no_serial_number_is_left_alone(host, add, new, announce):
    site = await add("ingeteam-1play-tl-m")
    bus = await move(site, new)

    await announce(new.address)
    await asyncio.sleep(130)

    assert (site.entry.data["host"], bus.connections_made) == (host.address, 0)


async def test_a_host_name_is_left_alone(install, serve, announce):
    await announce("127.0.0.1")
    site = await install("solis-s5")
    await reconfigure(site, site.bus, host="localhost")
    new = Host([site.bus.port])
    bus = await new.serve(site.bus.port, "tcp", site.device)

    await announce(new.address)
    await asyncio.sleep(70)

    assert (site.entry.data["host"], bus.connections_made) == ("localhost", 0)
    await new.close()


async def test_a_stick_that_was_given_up_is_not_followed(add, serve, new, announce):
    site = await add()
    gateway = await serve(site.device, host=new.address)
    await reconfigure(site, gateway)
    moved = Host([gateway.port])
    old_stick = await moved.serve(gateway.port, "tcp", site.device)

    await announce(moved.address)

    assert (site.entry.data["host"], old_stick.connections_made) == (new.address, 0)
    await moved.close()


async def test_all_inverters_behind_a_gateway_follow(add, install, new, announce):
    first = await add()
    device = simulated("solis-s5", unit_id=2, serial=OTHER_SERIAL)
    first.bus.devices.append(device)
    second = await install(device, bus=first.bus)

    await move(first, new)
    await announce(new.address)
    await asyncio.sleep(20)

    assert {site.entry.data["host"] for site in (first, second)} == {new.address}
    assert all(map(is_running, (first, second)))
    assert first.device_id != second.device_id
    assert new.most_clients == 1


async def test_a_battery_command_still_ends(host, install, new, announce):
    await announce(host.address)

    async def install_there(device, _connection=None, **options):
        bus = await host.serve(8899, "tcp", device)
        return await install(device, bus=bus, **options)

    site = await install_battery(install_there, "atess-hps-tl")
    before = site.device.settings()
    await site.call("force_charge", duration={"minutes": 3})
    assert site.device.settings() != before

    await move(site, new)
    await announce(new.address)
    await asyncio.sleep(240)

    assert site.device.settings() == before
    assert not site.repairs
