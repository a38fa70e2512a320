"""A Solis behind a Solarman logger stick."""

import asyncio
import logging
import time

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.modbus_inverter.inverter.errors import (
    BadReplyError,
    NoReplyError,
    RefusedError,
)
from simulator.faults import Faults
from simulator.stick import UNASKED
from tests.harness.battery import about, install_battery, reasons
from tests.harness.diagnostics import download
from tests.harness.flows import address_form, error_of, filled_in, reconfigure
from tests.harness.options import offered
from tests.harness.steps import simulated, submit_address
from tests.harness.watching import history, until

on_a_stick = pytest.mark.parametrize("framing", ["solarman"])
either_way = pytest.mark.parametrize("drops", [False, True])


def block(address):
    return list(range(address, address + 4))


async def test_only_solis_is_offered_it_and_on_port_8899(home):
    flows = home.config_entries.flow
    for vendor in ("solis", "alpha_ess", "atess", "ingeteam", "ismg"):
        form = await flows.async_init("modbus_inverter", context={"source": "user"})
        form = await flows.async_configure(form["flow_id"], {"vendor": vendor})
        choices = form["data_schema"].schema["connection"].config["options"]
        assert ("solarman" in choices) == (vendor == "solis")

    form = await address_form(home, "solis", "solarman")
    assert filled_in(form) == {"host": None, "port": 8899, "unit_id": 1}


async def test_the_sticks_serial_number_is_kept_nowhere(install, caplog):
    caplog.set_level(logging.DEBUG, "custom_components")
    caplog.set_level(logging.DEBUG, "pymodbus")
    site = await install(simulated("solis-s5", sun=1000), "solarman")
    await site.restart()

    assert site.value("pv_power") == 1000
    everything = (
        f"{await download(site)} {site.storage} {site.entry.data} {caplog.text}"
    )
    serial = site.bus.stick.serial
    for form in (str(serial), f"{serial:x}", serial.to_bytes(4, "little").hex()):
        assert form not in everything


async def test_a_new_stick_needs_no_set_up(install):
    site = await install("solis-s5", "solarman")

    site.bus.stick.serial = 1_712_345_678
    site.bus.drop_clients()
    site.house.sun = 2000

    await until(lambda: site.value("pv_power") == 2000, within=10)


async def test_a_wrong_unit_id_is_no_modbus_exception(home, serve):
    bus = await serve(simulated("solis-s5"), connection="solarman")

    form = await submit_address(home, "solis", bus, unit_id=9)

    assert error_of(form)[0] == "no_reply"


async def test_a_stick_that_speaks_modbus_tcp_is_named(home, serve):
    bus = await serve(simulated("solis-s5"), connection="tcp")
    bus.plain_stick = True
    form = await address_form(home, "solis", "solarman")

    form = await home.config_entries.flow.async_configure(form["flow_id"], bus.address)

    assert error_of(form)[0] == "stick_speaks_modbus_tcp"


async def test_a_shared_connection_is_given_up_for_a_stick(install, serve):
    site = await install("solis-s5", share_connection=True)
    stick = await serve(site.device, connection="solarman")

    assert (await reconfigure(site, stick))["reason"] == "reconfigure_successful"

    assert not site.entry.options.get("share_connection")
    assert site.value("battery_soc") == pytest.approx(50, abs=1)
    assert "share_connection" not in await offered(site)


@either_way
async def test_uploads_make_nothing_unavailable_and_end_no_command(install, drops):
    site = await install_battery(install, "solis-s6", "solarman", soc=15)
    # More often than a real stick, so that uploads meet every kind of request.
    site.bus.stick.upload_every = 47.3
    site.bus.stick.drops_during_upload = drops
    enabled = [key for key, entity in site.entities.items() if not entity.disabled]
    states = {key: history(site, key) for key in enabled}
    connections = site.bus.connections_made
    before = site.device.settings()

    await site.call("force_charge", power=1000, duration={"minutes": 30})
    for _ in range(29):
        await asyncio.sleep(60)
        assert site.house.battery == about(-1000)
        assert not site.repairs
    await asyncio.sleep(120)

    assert not [key for key in enabled if "unavailable" in states[key]]
    assert reasons(site) == ["duration_elapsed"]
    assert site.device.settings() == before
    assert drops or site.bus.connections_made == connections


@either_way
@pytest.mark.parametrize("model", ["solis-s5", "solis-s6"])
async def test_an_upload_during_a_command_leaves_nothing_behind(install, model, drops):
    site = await install_battery(install, model, "solarman")
    site.bus.stick.drops_during_upload = drops
    before = site.device.settings()

    for delay in (0, 0.5, 1.1, 1.8, 2.6):
        for action in ("force_charge", "resume_normal"):
            site.hass.loop.call_later(delay, site.bus.stick.start_upload)
            try:
                await site.call(action)
            except HomeAssistantError:
                # Only a write that the stick has dropped may fail.
                assert drops
        await asyncio.sleep(90)

        assert site.house.battery == about(site.unit)
        assert site.device.settings() == before
        assert not site.repairs


@on_a_stick
@pytest.mark.parametrize(
    "habit",
    ["heartbeat", "double-crc", "stick-traffic", "split", "noise", "duplicated"],
)
async def test_a_true_reply_is_found_among_the_rest(link, habit):
    """There are more requests than sequence numbers."""
    Faults(link.bus, [habit])

    for address in range(100, 190):
        assert await link.read(address) == block(address)
        await link.unit.write(500, [address, 0xA515])
        assert await link.read(500, 2) == [address, 0xA515]

    assert len(link.device.writes) == 90
    assert set(link.bus.stick.acknowledged) == set(UNASKED * (habit == "heartbeat"))


@on_a_stick
@either_way
async def test_an_upload_never_repeats_a_write(link, drops):
    await link.read(100)
    link.bus.stick.drops_during_upload = drops
    link.bus.stick.start_upload()

    result = await asyncio.gather(link.unit.write(100, [1]), return_exceptions=True)
    await asyncio.sleep(30)

    assert isinstance(result[0], NoReplyError) == drops
    assert len(link.device.writes) == (0 if drops else 1)


@on_a_stick
async def test_a_write_is_not_sent_again_to_another_stick(link):
    await link.read(100)
    link.bus.stick.serial += 1

    with pytest.raises(BadReplyError):
        await link.unit.write(100, [1])

    assert not link.device.writes


@on_a_stick
async def test_a_dead_stick_gets_three_requests_and_then_one_at_a_time(link):
    await link.read(100)
    link.bus.log.clear()
    Faults(link.bus, ["lost"])

    for count, requests in ((5, 3), (6, 4)):
        with pytest.raises(NoReplyError):
            await link.read(100, count)
        assert len(link.bus.log) == requests


@on_a_stick
async def test_a_late_reply_under_the_next_sequence_number_is_not_believed(link):
    await link.read(100)
    Faults(link.bus, ["mixed-up"], times=1)
    with pytest.raises(NoReplyError):
        await link.read(100)

    with pytest.raises(BadReplyError):
        await link.read(300, 5)
    assert await link.read(200) == block(200)


@on_a_stick
async def test_a_reply_that_is_owed_holds_up_its_look_alikes(link):
    await link.read(100)
    faults = Faults(link.bus, ["mixed-up"], times=1)
    with pytest.raises(NoReplyError):
        await link.read(100)
    asyncio.get_running_loop().call_later(5, setattr, faults, "held", None)

    assert await link.read(200) == block(200)


@on_a_stick
async def test_a_refusal_comes_through_at_once(link):
    Faults(link.bus, ["double-crc"])
    started = time.monotonic()

    with pytest.raises(RefusedError):
        await link.read(2000)

    assert time.monotonic() - started < 0.5
