"""A new address for the same inverter."""

import asyncio
import socket
from unittest.mock import patch

from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
import pytest

from tests.harness.flows import error_of, filled_in, reason_of, reconfigure
from tests.harness.steps import simulated


async def assert_alive(site):
    site.house.consumption += 100
    await asyncio.sleep(10)
    assert site.entry.state is ConfigEntryState.LOADED
    assert site.value("load_power") == site.house.consumption


@pytest.mark.parametrize(
    ("old", "new"), [("tcp", "tcp"), ("tcp", "serial"), ("serial", "rtu_over_tcp")]
)
async def test_a_new_address_keeps_every_entity(install, serve, old, new):
    site = await install("solis-s5", old, scan_interval=3)
    before = {key: (e.id, e.entity_id) for key, e in site.entities.items()}
    device_id, options = site.device_id, dict(site.entry.options)
    await site.bus.stop()
    site.device.unit_id = 4
    bus = await serve(site.device, connection=new)

    result = await reconfigure(site, bus, unit_id=4)

    assert reason_of(result) == "reconfigure_successful"
    assert {key: (e.id, e.entity_id) for key, e in site.entities.items()} == before
    assert (site.device_id, site.entry.options) == (device_id, options)
    assert {"host", "port", "device"} & set(site.entry.data) == set(bus.address)
    await assert_alive(site)
    assert not site.device.writes


async def test_another_serial_number_is_refused(install, serve):
    site = await install("solis-s5")
    before = dict(site.entry.data)
    other = await serve(simulated("solis-s5", serial="1039999999999999"))

    assert error_of(await reconfigure(site, other))[0] == "wrong_device"

    assert site.entry.data == before
    await assert_alive(site)
    assert not other.clients


async def test_the_address_of_another_entry_is_refused(install):
    site = await install("solis-s5")
    other = await install(simulated("solis-s5", unit_id=2))

    form = await reconfigure(site, other.bus, unit_id=2)

    assert error_of(form)[0] == "already_configured"


async def test_new_line_settings_on_the_same_port(install):
    site = await install("solis-s5", "serial")

    failed = await reconfigure(site, site.bus, baudrate=19200, unit_id=9)
    assert error_of(failed)[0] == "no_reply"
    assert site.entry.data["baudrate"] == 9600
    await assert_alive(site)

    result = await reconfigure(site, site.bus, baudrate=19200)
    assert reason_of(result) == "reconfigure_successful"
    assert site.entry.data["baudrate"] == 19200
    await assert_alive(site)


async def test_new_line_settings_for_a_whole_bus(home, install, serve, caplog):
    devices = [simulated("solis-s5", unit_id=n) for n in (1, 2)]
    bus = await serve(*devices, connection="serial")
    first, second = [await install(device, bus=bus) for device in devices]
    refused = await reconfigure(first, bus, baudrate=19200)
    assert error_of(refused)[0] == "line_settings_clash"

    disable = home.config_entries.async_set_disabled_by
    await disable(second.entry.entry_id, ConfigEntryDisabler.USER)
    await reconfigure(first, bus, baudrate=19200)
    await disable(second.entry.entry_id, None)
    assert second.entry.error_reason_translation_key == "line_settings_clash"
    caplog.clear()
    await reconfigure(second, bus, baudrate=19200)

    await assert_alive(first)
    await assert_alive(second)


async def test_a_name_for_a_gateway_that_takes_one_client(install):
    site = await install("solis-s5")
    bus, most_clients = site.bus, set()
    bus.tamper = lambda _, reply: (
        most_clients.add(len(bus.clients)) or [(0, reply.encode())]
    )

    result = await reconfigure(site, bus, host="localhost")

    assert reason_of(result) == "reconfigure_successful"
    await assert_alive(site)
    assert most_clients == {1}


async def test_a_name_that_does_not_resolve_changes_nothing(install):
    site = await install("solis-s5")
    before = dict(site.entry.data)

    with patch("socket.getaddrinfo", side_effect=socket.gaierror):
        form = await reconfigure(site, site.bus, host="inverter.invalid")

    assert error_of(form)[0] == "cannot_connect"
    assert site.entry.data == before
    await assert_alive(site)


async def test_a_reloaded_page_keeps_the_address(install):
    site = await install("solis-s5")
    await site.bus.stop()
    form = await reconfigure(site, site.bus, unit_id=9)

    again = await site.hass.config_entries.flow.async_configure(form["flow_id"])

    assert filled_in(again) == site.bus.address | {"unit_id": 9}
