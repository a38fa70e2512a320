"""`set_bus_address`: the entry follows the inverter, and never loses it."""

import asyncio
from dataclasses import replace
import os
import termios

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from tests.harness.steps import fails_with, simulated

SPEEDS = {termios.B9600: 9600, termios.B19200: 19200}


def hears_only_its_own_speed(site):
    def line_speed():
        port = os.open(site.bus.path, os.O_RDWR | os.O_NOCTTY)
        try:
            return SPEEDS[termios.tcgetattr(port)[4]]
        finally:
            os.close(port)

    site.device.line_speed = line_speed


def acknowledge(bus, function, change):
    """Pass the replies to one function through `change`, which may return None."""

    def tamper(request, reply):
        reply = change(reply) if request.pdu[0] == function else reply
        return [(0, reply.encode())] if reply else []

    bus.tamper = tamper


async def assert_alive(site):
    site.house.sun = 1234
    await asyncio.sleep(10)
    assert site.value("ac_power") == 1234


@pytest.mark.parametrize(
    "reply",
    [lambda frame: frame, lambda frame: replace(frame, unit_id=255), lambda _: None],
    ids=["from the old address", "from the new address", "lost"],
)
async def test_a_new_address(install, ismg, reply):
    site = await install(ismg, access="installer")
    entity_id = site.entity_id("pv_energy")
    acknowledge(site.bus, 8, reply)

    await site.call("set_bus_address", unit_id=255)

    assert (ismg.unit_id, site.entry.data["unit_id"]) == (255, 255)
    assert len(ismg.writes) == site.value("flash_writes") == 1
    assert site.entity_id("pv_energy") == entity_id
    await assert_alive(site)


async def test_an_address_in_use_is_refused(install, serve, ismg):
    stranger, sleeper = simulated("ismg", unit_id=3), simulated("ismg", unit_id=4)
    bus = await serve(ismg, stranger, sleeper)
    site = await install(ismg, bus=bus, access="installer")
    await install(sleeper, bus=bus)
    sleeper.house.sun = 0

    for unit_id in (3, 4):
        with fails_with("address_in_use", str(unit_id)):
            await site.call("set_bus_address", unit_id=unit_id)

    assert not ismg.writes
    assert site.entry.data["unit_id"] == 2


@pytest.mark.parametrize(
    ("address", "change"), [(0x13, {"unit_id": 9}), (0x14, {"baudrate": 19200})]
)
async def test_a_dropped_change_leaves_the_entry(install, ismg, address, change):
    site = await install(ismg, "serial", access="installer")
    before = dict(site.entry.data)
    ismg.dropped.add(address)

    with fails_with("write_dropped"):
        await site.call("set_bus_address", **change)

    assert site.entry.data == before
    await assert_alive(site)


async def test_an_inverter_that_vanishes_in_the_change_is_reported(install, ismg):
    site = await install(ismg, access="installer")
    acknowledge(site.bus, 8, lambda _: setattr(ismg, "silent", True))

    with fails_with("address_change_unconfirmed", "unit ID 2 nor at 9"):
        await site.call("set_bus_address", unit_id=9)


@pytest.mark.parametrize("change", [{"unit_id": 9}, {"baudrate": 19200}])
async def test_nothing_changes_at_night(install, ismg, change):
    site = await install(ismg, "serial", access="installer")
    before = dict(site.entry.data)
    site.house.sun = 0

    with fails_with("no_reply", "unit ID 2"):
        await site.call("set_bus_address", **change)

    assert site.entry.data == before


@pytest.mark.parametrize("acknowledged", [True, False])
async def test_a_new_baud_rate(install, ismg, acknowledged):
    site = await install(ismg, "serial", access="installer")
    hears_only_its_own_speed(site)
    acknowledge(site.bus, 6, lambda frame: frame if acknowledged else None)

    await site.call("set_bus_address", baudrate=19200)

    assert [(write.address, write.words) for write in ismg.writes] == [(0x14, (1,))]
    assert site.entry.data["baudrate"] == 19200
    await assert_alive(site)


async def test_refusals(install, serve, ismg, hass_read_only_user):
    neighbour = simulated("ismg", unit_id=3)
    bus = await serve(ismg, neighbour, connection="serial")
    site = await install(ismg, bus=bus, access="installer")
    standard = await install(neighbour, bus=bus)
    remote = await install(
        simulated("ismg", unit_id=5), "rtu_over_tcp", access="installer"
    )

    for target, fields, error in (
        (standard, {"unit_id": 9}, "needs_installer"),
        (site, {"unit_id": 0}, "out_of_range"),
        (site, {"unit_id": 256}, "out_of_range"),
        (site, {}, "one_bus_setting"),
        (site, {"unit_id": 9, "baudrate": 19200}, "one_bus_setting"),
        (site, {"baudrate": 4800}, "not_an_option"),
        (site, {"baudrate": 19200}, "baudrate_on_shared_bus"),
        (remote, {"baudrate": 19200}, "baudrate_behind_gateway"),
    ):
        with fails_with(error):
            await target.call("set_bus_address", **fields)
        assert not target.device.writes
    with pytest.raises(Unauthorized):
        await site.call("set_bus_address", Context(hass_read_only_user.id), unit_id=9)
