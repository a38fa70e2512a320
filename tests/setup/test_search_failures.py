"""A search that fails says what it learned."""

import asyncio
from dataclasses import replace

import pytest

from custom_components.modbus_inverter.inverter.vendors import VENDORS
from simulator.makes import MODELS
from tests.harness.flows import (
    address_form,
    answer,
    error_of,
    filled_in,
    finish_search,
    search,
)
from tests.harness.steps import connections_of, simulated


async def failure(home, vendor, host, **fields):
    form, seconds = await search(home, vendor, host, **fields)
    assert seconds < 90
    await asyncio.sleep(0.1)
    assert not host.clients
    return error_of(form)


def answer_with_exception(bus, code):
    bus.tamper = lambda request, _: [
        (0, replace(request, pdu=bytes([request.pdu[0] | 0x80, code])).encode())
    ]


@pytest.mark.parametrize("vendor", VENDORS)
@pytest.mark.parametrize("firewalled", [False, True])
async def test_nothing_listens(home, host, vendor, firewalled):
    for port in host.ports if firewalled else ():
        host.drop_packets(port)

    form, seconds = await search(home, vendor, host)

    message = error_of(form)[1]
    assert message.startswith(f"Nothing listens at {host.address}")
    assert f"{host.ports[502]}, {host.ports[8899]}" in message
    assert ("S3-WIFI-ST" in message) == (vendor == "solis")
    assert seconds < 15


@pytest.mark.parametrize("vendor", VENDORS)
@pytest.mark.parametrize("ports", [[8899], [502, 8899]])
async def test_it_listens_but_nothing_answers(home, host, vendor, ports):
    buses = [await host.serve(port, "tcp") for port in ports]

    _, message = await failure(home, vendor, host)

    assert message.startswith(f"{host.address}:{buses[0].port} accepts a connection")
    assert ("85, 1–10" if vendor == "alpha_ess" else ": 1–10") in message
    assert ("S3-WIFI-ST" in message) == (vendor == "solis")


@pytest.mark.parametrize("connection", ["solarman", "tcp"])
async def test_only_the_stick_or_gateway_answers(home, host, connection):
    bus = await host.serve(8899, connection)
    if connection == "tcp":
        answer_with_exception(bus, 11)

    assert (await failure(home, "solis", host))[0] == "only_gateway_answers"


async def test_a_busy_inverter(home, host):
    answer_with_exception(await host.serve(502, "tcp"), 6)

    assert (await failure(home, "solis", host))[0] == "busy"


async def test_something_that_does_not_speak_modbus(home, host):
    bus = await host.serve(502, "tcp")
    bus.receive = lambda _received, _data, send: send(b"HTTP/1.1 400 Bad Request\r\n")

    assert (await failure(home, "solis", host))[0] == "only_noise"


async def test_a_gateway_that_has_its_one_client(home, host):
    bus = await host.serve(502, "tcp", simulated("solis-s5"))
    bus.one_client = True
    bus.clients = [object()]

    form, _ = await search(home, "solis", host)

    assert error_of(form)[0] == "connection_lost"
    assert bus.connections_made <= 6


@pytest.mark.parametrize("model", MODELS)
async def test_another_make_is_named(home, host, model):
    device = simulated(model, sun=2500)
    await host.serve(502, connections_of(device)[0], device)

    for vendor in sorted(VENDORS.keys() - {device.vendor}):
        key, message = await failure(home, vendor, host)

        assert key == "other_make", vendor
        assert f"made by {VENDORS[device.vendor].name}," in message
    assert not device.writes


async def test_a_solis_is_named_behind_its_stick(home, host):
    await host.serve(8899, "solarman", simulated("solis-s5"))

    assert "made by Solis," in (await failure(home, "alpha_ess", host))[1]


@pytest.mark.parametrize("vendor", sorted(VENDORS.keys() - {"ismg"}))
async def test_an_unknown_device_that_refuses_at_every_unit_id(home, host, vendor):
    answer_with_exception(await host.serve(502, "tcp"), 2)

    assert (await failure(home, vendor, host))[0] == "wrong_make"


async def test_the_time_limit_covers_a_slow_detection(home, host):
    device = simulated("ingeteam-1play-tl-m", unit_id=10)
    await host.serve(502, "tcp")
    bus = await host.serve(8899, "rtu_over_tcp", device)
    bus.tamper = lambda _, reply: (
        [(2.5 if len(device.reads) > 1 else 0, reply.encode())] if reply else []
    )

    assert (await failure(home, "ingeteam", host))[0] == "too_slow"


async def test_the_form_keeps_what_was_typed_and_can_be_mended(home, host):
    await host.serve(502, "tcp", simulated("solis-s5", unit_id=20))

    form, _ = await search(home, "solis", host, unit_id=19)
    assert "tried: 19)" in error_of(form)[1]
    assert filled_in(form) == {"host": host.address, "port": None, "unit_id": 19}

    result, _ = await finish_search(home, form, host=host.address, unit_id=20)
    assert result["type"] == "create_entry"


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ({"host": "my inverter"}, "invalid_host"),
        ({"serial_number": "123"}, "invalid_serial_number"),
    ],
)
async def test_a_field_that_makes_no_sense(home, host, fields, error):
    bus = await host.serve(502, "rtu_over_tcp")
    form = await address_form(home, "ismg", "auto")

    form = await answer(home, form, **{"host": host.address} | fields)

    assert error_of(form)[0] == error
    assert not bus.connections_made
