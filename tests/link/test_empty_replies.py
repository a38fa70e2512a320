"""Some firmware answers `03 00` for a register that it lacks."""

import asyncio
from dataclasses import replace

import pytest

from simulator.bus import CONNECTIONS
from tests.harness.makes import one_model_of_each_make
from tests.harness.steps import fails_with, simulated
from tests.harness.watching import until

RATING = bytes.fromhex("03 0105 0001")


def empty_when(bus, condition):
    """Return a list that collects the requests which got an empty reply."""
    emptied = []

    def tamper(request, reply):
        if reply and request.pdu[0] in (3, 4) and condition(request, reply):
            emptied.append(request)
            reply = replace(reply, pdu=bytes([request.pdu[0], 0]))
        return [(0, reply.encode())] if reply else []

    bus.tamper = tamper
    return emptied


def is_refusal(request, reply):
    return reply.pdu[0] & 0x80


@pytest.mark.parametrize("connection", ["tcp", "rtu_over_tcp"])
async def test_an_ingeteam_without_a_rating_is_set_up(install, serve, connection):
    device = simulated("ingeteam-1play-tl-m")
    bus = await serve(device, connection=connection)
    emptied = empty_when(bus, lambda request, _: request.pdu == RATING)

    site = await install(device, bus=bus)

    assert emptied
    assert site.entry.data["identity"]["rated_power"] is None
    assert site.value("battery_soc") == pytest.approx(50, abs=1)


async def test_one_empty_reply_does_not_hide_a_register(install, serve):
    device = simulated("ingeteam-1play-tl-m")
    bus = await serve(device)
    emptied = empty_when(bus, lambda request, _: request.pdu == RATING and not emptied)

    site = await install(device, bus=bus)

    assert emptied
    assert site.entry.data["identity"]["rated_power"]


@pytest.mark.parametrize(
    "model", [*one_model_of_each_make(), "solis-rhi", "alpha-storion-2019"]
)
async def test_it_means_the_same_as_a_refusal(install, model):
    first = await install(model, access="installer")
    identity, keys = first.entry.data["identity"], set(first.entities)
    await first.hass.config_entries.async_remove(first.entry.entry_id)
    empty_when(first.bus, is_refusal)

    second = await install(first.device, bus=first.bus, access="installer")

    assert second.entry.data["identity"] == identity
    assert set(second.entities) == keys


@pytest.mark.parametrize(
    ("connection", "options"),
    [
        *((connection, {}) for connection in CONNECTIONS),
        ("tcp", {"share_connection": True}),
        ("rtu_over_tcp", {"share_connection": True}),
    ],
)
async def test_a_raw_read_says_so(install, connection, options):
    site = await install("solis-s5", connection, **options)
    empty_when(site.bus, lambda request, _: request.pdu[1:3] == (34445).to_bytes(2))

    with fails_with("empty_reply"):
        await site.call("read_registers", register_type="input", address=34445)


async def test_an_inverter_that_gives_only_empty_replies_is_no_other_device(install):
    site = await install(simulated("solis-s5", sun=1000))
    keys, faithful = set(site.entities), site.bus.tamper

    empty_when(site.bus, lambda *_: True)
    await asyncio.sleep(400)
    assert site.value("pv_power") == "unavailable"
    assert not site.repairs

    site.bus.tamper = faithful
    await until(lambda: site.value("pv_power") == 1000, within=60)
    assert set(site.entities) == keys
