"""Each thing that can be wrong at set-up has an error of its own."""

from dataclasses import replace

from homeassistant.config_entries import ConfigEntryDisabler
import pytest
import serial

from tests.harness.flows import address_form, answer, error_of
from tests.harness.steps import simulated, submit_address


@pytest.mark.parametrize("connection", ["tcp", "serial"])
async def test_cannot_connect(home, serve, connection):
    bus = await serve(simulated("solis-s5"), connection=connection)
    await bus.stop()

    key, message = error_of(await submit_address(home, "solis", bus))

    assert key == "cannot_connect"
    assert ":".join(map(str, bus.address.values())) in message


@pytest.mark.parametrize("connection", ["tcp", "rtu_over_tcp", "serial"])
async def test_nothing_answers_at_this_unit_id(home, serve, connection):
    bus = await serve(simulated("solis-s5"), connection=connection)

    key, message = error_of(await submit_address(home, "solis", bus, unit_id=9))

    assert key == "no_reply"
    assert "unit ID 9" in message


@pytest.mark.parametrize(
    ("code", "error"),
    [(10, "no_reply"), (11, "no_reply"), (6, "busy"), (1, "wrong_make")],
)
async def test_an_exception_to_every_request(home, serve, code, error):
    bus = await serve(simulated("solis-s5"))
    bus.tamper = lambda request, _: [
        (0, replace(request, pdu=bytes([request.pdu[0] | 0x80, code])).encode())
    ]

    assert error_of(await submit_address(home, "solis", bus))[0] == error


async def test_garbled_replies(home, serve):
    bus = await serve(simulated("solis-s5"), connection="serial")
    bus.tamper = lambda _, reply: [(0, bytes(b ^ 0x5A for b in reply.encode()))]

    assert error_of(await submit_address(home, "solis", bus))[0] == "bad_reply"


async def test_a_gateway_that_hangs_up(home, serve):
    bus = await serve(simulated("solis-s5"))
    bus.tamper = lambda *_: bus.clients[-1].close() or []

    assert error_of(await submit_address(home, "solis", bus))[0] == "connection_lost"


async def test_another_make(home, serve):
    device = simulated("solis-s5")
    device.pinned["input"].update(dict.fromkeys([35000, *range(33000, 33020)], 0))

    key, message = error_of(await submit_address(home, "solis", await serve(device)))

    assert key == "wrong_make"
    assert "Solis" in message


async def test_a_busy_port(home, serve):
    bus = await serve(simulated("solis-s5"), connection="serial")

    with serial.Serial(str(bus.path), exclusive=True):
        form = await submit_address(home, "solis", bus)

    assert error_of(form)[0] == "port_busy"
    assert (await answer(home, form, **bus.address))["type"] == "create_entry"


@pytest.mark.parametrize(
    ("connection", "fields", "error"),
    [
        ("rtu_over_tcp", {"host": "my inverter"}, "invalid_host"),
        ("serial", {"device": "COM3"}, "invalid_device"),
        ("serial", {"device": "socket://127.0.0.1:1"}, "invalid_device"),
        ("serial", {"serial_number": "4600610001"}, "invalid_serial_number"),
    ],
)
async def test_a_field_that_makes_no_sense(home, serve, connection, fields, error):
    bus = await serve(simulated("ismg"), connection=connection)

    assert error_of(await submit_address(home, "ismg", bus, **fields))[0] == error
    assert not bus.log


async def test_the_same_inverter_twice(home, install, serve):
    site = await install("solis-s5")
    second_gateway = await serve(site.device)

    for bus in (site.bus, second_gateway):
        result = await submit_address(home, "solis", bus)
        assert error_of(result)[0] == "already_configured"
    assert site.entry.data["port"] == site.bus.port


async def test_a_replacement_may_take_the_address_of_a_disabled_entry(home, install):
    old = await install("solis-s5")
    disable = home.config_entries.async_set_disabled_by
    await disable(old.entry.entry_id, ConfigEntryDisabler.USER)
    again = await submit_address(home, "solis", old.bus)
    assert error_of(again)[0] == "already_configured"

    old.bus.devices[:] = [simulated("solis-s5", serial="1039999999999999")]
    new = await install(old.bus.devices[0], bus=old.bus)

    assert new.entry.unique_id == "1039999999999999"


async def test_line_settings_that_clash(home, install, serve):
    first = simulated("solis-s5")
    second = simulated("solis-s5", unit_id=2)
    bus = await serve(first, second, connection="serial")
    await install(first, bus=bus)

    # The same port under its other name.
    for change in ({"baudrate": 19200}, {"parity": "E"}, {"stopbits": 2}):
        form = await submit_address(
            home, "solis", bus, device=str(bus.path.resolve()), unit_id=2, **change
        )
        key, message = error_of(form)
        assert key == "line_settings_clash"
        assert "9600 8N1" in message
    assert not second.reads


async def test_two_framings_on_one_gateway_clash(home, install):
    site = await install("solis-s5", "tcp")
    form = await address_form(home, "solis", "rtu_over_tcp")

    form = await answer(home, form, **site.bus.address, unit_id=2)

    assert error_of(form)[0] == "line_settings_clash"
