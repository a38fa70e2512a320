"""Starting, reloading and removing entries, and the connections that they share."""

import asyncio

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import device_registry as dr
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry
import serial

from tests.harness.flows import error_of
from tests.harness.site import DOMAIN, Site
from tests.harness.steps import simulated, submit_address

# As release 1.0.0 stores them. Never edit these: migrate, so that they keep opening.
VERSION_1 = {
    "solis-s5": {
        "unique_id": "1031234567890123",
        "data": {
            "vendor": "solis",
            "connection": "tcp",
            "host": "127.0.0.1",
            "port": 502,
            "unit_id": 1,
            "identity": {
                "family": "2030",
                "model": "5G/S5 1-phase",
                "serial": "1031234567890123",
                "firmware": "4C0050",
                "hardware": "3105",
                "rated_power": 5000,
                "has_battery": True,
                "writable": True,
                "traits": {
                    "phases": 1,
                    "strings": 2,
                    "slots_v2": False,
                    "dispatch": False,
                    "high_words": False,
                    "highest_current": 100.0,
                    "meter_counters": True,
                },
            },
        },
        "options": {"scan_interval": 10, "access": "installer", "request_gap": 400},
    },
    "ismg": {
        "unique_id": "46006100001",
        "data": {
            "vendor": "ismg",
            "connection": "serial",
            "device": "/dev/serial/by-id/usb-adapter",
            "baudrate": 9600,
            "parity": "N",
            "stopbits": 1,
            "unit_id": 1,
            "identity": {
                "family": "ismg",
                "model": "ISMG 460",
                "serial": "46006100001",
                "firmware": "105/103",
                "hardware": "2",
                "rated_power": None,
                "has_battery": False,
                "writable": True,
                "traits": {"country": "italy", "energy_today": True},
            },
        },
        "options": {},
    },
}


@pytest.mark.parametrize("model", VERSION_1)
async def test_a_version_1_entry_opens_without_its_inverter(
    home, hass_storage, serve, model
):
    stored = VERSION_1[model]
    device = simulated(model, sun=2000, serial=stored["unique_id"])
    bus = await serve(device, connection=stored["data"]["connection"])
    entry = MockConfigEntry(
        domain=DOMAIN,
        version=1,
        minor_version=1,
        **stored | {"data": stored["data"] | bus.address},
    )
    entry.add_to_hass(home)
    site = Site(home, hass_storage, entry, device, bus)

    device.silent = True
    assert await home.config_entries.async_setup(entry.entry_id)
    assert site.value("pv_power") == "unavailable"
    assert site.entities["pv_power"].unique_id == f"{stored['unique_id']}_pv_power"

    device.silent = False
    await asyncio.sleep(60)
    assert site.value("pv_power") == pytest.approx(2000, abs=20)


@pytest.mark.parametrize("connection", ["tcp", "serial"])
async def test_a_start_while_everything_is_off(home, install, connection, caplog):
    site = await install("solis-s5", connection)
    keys = set(site.entities)
    await site.bus.stop()
    caplog.clear()

    await site.restart()

    assert site.entry.state is ConfigEntryState.LOADED
    assert set(site.entities) == keys
    assert site.value("battery_soc") == "unavailable"
    assert dr.async_get(home).async_get(site.device_id).serial_number
    (warning,) = [r.message for r in caplog.records if r.levelname != "INFO"]
    assert str(site.bus.address.get("port") or site.bus.path) in warning
    await site.bus.start()
    await asyncio.sleep(60)
    assert site.value("load_power") == 500
    assert not site.device.writes


async def test_a_reload_keeps_the_entities_and_leaves_one_connection(install):
    site = await install("solis-s5")
    before = {key: entity.id for key, entity in site.entities.items()}

    await site.reload()

    assert {key: entity.id for key, entity in site.entities.items()} == before
    assert site.value("load_power") == 500
    assert len(site.bus.clients) == 1
    assert not site.device.writes


async def test_removal_leaves_nothing(home, install):
    site = await install("solis-s5")
    await site.reload()
    assert [key for key in site.storage if key.startswith(DOMAIN)]

    await home.config_entries.async_remove(site.entry.entry_id)
    site.bus.log.clear()
    await asyncio.sleep(600)

    assert not [key for key in site.storage if key.startswith(DOMAIN)]
    assert not any([site.entities, site.bus.clients, site.bus.log, site.repairs])
    assert not home.states.async_all()


async def test_entries_and_flows_share_one_connection(home, install, serve):
    devices = [simulated("solis-s5"), simulated("ismg", unit_id=2)]
    bus = await serve(*devices, connection="rtu_over_tcp")
    first = await install(devices[0], bus=bus)
    made = bus.connections_made

    second = await install(devices[1], bus=bus)
    refused = await submit_address(home, "solis", bus, unit_id=9)
    assert error_of(refused)[0] == "no_reply"
    await first.reload()
    await home.config_entries.async_unload(first.entry.entry_id)
    await asyncio.sleep(10)
    assert second.value("status") == "running"
    assert (bus.connections_made, len(bus.clients)) == (made, 1)

    await home.config_entries.async_unload(second.entry.entry_id)
    await asyncio.sleep(1)
    assert not bus.clients


async def test_a_serial_port_is_freed_behind_its_last_user(home, install, serve):
    devices = [simulated("solis-s5", unit_id=n) for n in (1, 2)]
    bus = await serve(*devices, connection="serial")
    sites = [await install(device, bus=bus) for device in devices]

    for site in sites:
        with pytest.raises(serial.SerialException):
            serial.Serial(str(bus.path), exclusive=True)
        await home.config_entries.async_unload(site.entry.entry_id)

    serial.Serial(str(bus.path), exclusive=True).close()


async def test_a_failed_probe_closes_its_connection(home, serve):
    bus = await serve(simulated("solis-s5"))

    await submit_address(home, "solis", bus, unit_id=9)
    await asyncio.sleep(1)

    assert (bus.connections_made, bus.clients) == (1, [])
