"""Adding an inverter: the forms, and what people type into them."""

from unittest.mock import patch

from homeassistant.components import usb
from homeassistant.data_entry_flow import InvalidData
from homeassistant.helpers import config_validation as cv
import probatio
import pytest

from custom_components.modbus_inverter.flows.address import split_host
from custom_components.modbus_inverter.inverter.errors import InvalidRequestError
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from tests.harness.flows import address_form, answer, error_of, filled_in
from tests.harness.steps import STRINGS, placeholders_in, simulated, submit_address


async def test_the_probe_names_the_entry_and_only_reads(home, serve):
    device = simulated("solis-s5", serial="1031234567890123")
    bus = await serve(device)

    result = await submit_address(home, "solis", bus)

    entry = result["result"]
    assert entry.title == f"Solis {entry.data['identity']['model']}"
    assert (entry.version, entry.unique_id) == (1, "1031234567890123")
    assert {key: entry.data[key] for key in entry.data if key != "identity"} == {
        "vendor": "solis",
        "connection": "tcp",
        "host": "127.0.0.1",
        "port": bus.port,
        "unit_id": 1,
    }
    assert not device.writes


@pytest.mark.parametrize("vendor", VENDORS)
async def test_the_defaults_follow_the_make(home, vendor):
    unit_id, stopbits = {"alpha_ess": (85, 1), "atess": (1, 2)}.get(vendor, (1, 1))

    shown = filled_in(await address_form(home, vendor, "serial"))

    line = [shown[key] for key in ("baudrate", "parity", "stopbits", "unit_id")]
    assert line == [9600, "N", stopbits, unit_id]


@pytest.mark.parametrize("connection", ["rtu_over_tcp", "serial"])
async def test_every_field_can_be_drawn_and_has_its_texts(home, connection):
    for vendor in VENDORS:
        form = await address_form(home, vendor, connection)
        texts = STRINGS["config"]["step"][form["step_id"]]
        fields = probatio.to_field_list(
            form["data_schema"], custom_serializer=cv.custom_serializer
        )

        names = {field["name"] for field in fields}
        assert names <= set(texts["data"]) & set(texts["data_description"])
        assert placeholders_in(texts["title"]) <= set(form["description_placeholders"])
        if connection == "serial":
            # Home Assistant's own picker lists the ports, and takes a typed one.
            assert list(fields[0]["selector"]) == ["serial_port"]


async def test_an_ismg_is_not_offered_modbus_tcp(home):
    with pytest.raises(InvalidData):
        await address_form(home, "ismg", "tcp")


@pytest.mark.parametrize(
    ("typed", "host", "port"),
    [
        (" 192.168.1.20\n", "192.168.1.20", None),
        ("192.168.1.20:8899", "192.168.1.20", 8899),
        ("192. 168. 1. 20 : 502", "192.168.1.20", 502),
        ("192.168.001.020", "192.168.1.20", None),
        ("192.168.001.010:502", "192.168.1.10", 502),
        ("192.168.1.20.", "192.168.1.20", None),
        ("http://192.168.1.20/index_en.html?a=1", "192.168.1.20", None),
        ("TCP://Logger.Local:502/", "logger.local", 502),
        ("modbus+tcp://admin@logger", "logger", None),
        ("\ufeff“192.168.1.20”\u00a0", "192.168.1.20", None),
        ("<192.168.\u200b1.20>,", "192.168.1.20", None),
        ("\uff11\uff19\uff12。168。1。20\uff1a502", "192.168.1.20", 502),
        ("FD00:0::1", "fd00::1", None),
        ("[fd00:0::1]:502", "fd00::1", 502),
        ("solis_logger-2", "solis_logger-2", None),
    ],
)
def test_hosts_as_people_paste_them(typed, host, port):
    assert split_host(typed) == (host, port)


@pytest.mark.parametrize(
    "typed",
    [
        " ",
        "http://",
        "192.168.1",
        "192.168.1.256",
        "192,168,1,20",
        "192.168.1.2\t5",
        "192.168.1.20 502",
        "192.168.1.20:0",
        "192.168.1.20:65536",
        "192.168.1.20:modbus",
        "[fd00::1",
        "/dev/ttyUSB0",
    ],
)
def test_what_could_be_another_address_is_refused(typed):
    with pytest.raises(InvalidRequestError, match="invalid_host"):
        split_host(typed)


async def test_a_pasted_port_wins_over_the_field(home, serve):
    bus = await serve(simulated("solis-s5"))
    pasted = f" tcp://127.000.000.001:{bus.port}/ "

    result = await submit_address(home, "solis", bus, host=pasted, port=502)

    assert (result["data"]["host"], result["data"]["port"]) == ("127.0.0.1", bus.port)


async def test_a_typed_serial_port_is_stored_by_its_stable_path(home, serve):
    bus = await serve(simulated("solis-s5"), connection="serial")
    numbered = str(bus.path.resolve())

    # Home Assistant looks in /dev/serial/by-id, where a test cannot put a link.
    with patch.object(usb, "get_serial_by_id", {numbered: str(bus.path)}.get):
        result = await submit_address(home, "solis", bus, device=f' "{numbered}" ')

    assert result["data"]["device"] == str(bus.path)


@pytest.mark.parametrize("unit_id", [0, 248, 1.5, "nan"])
async def test_an_impossible_unit_id_is_refused_unsent(home, serve, unit_id):
    bus = await serve(simulated("solis-s5"))

    form = await submit_address(home, "solis", bus, unit_id=unit_id)

    assert error_of(form, "unit_id")[1] == "Enter a whole number from 1 to 247."
    assert not bus.connections_made


async def test_after_an_error_the_form_keeps_its_values_and_can_be_mended(home, serve):
    bus = await serve(simulated("solis-s5", unit_id=7))

    form = await submit_address(home, "solis", bus, unit_id=6)
    assert error_of(form)[0] == "no_reply"
    assert filled_in(form) == bus.address | {"unit_id": 6}

    result = await answer(home, form, **bus.address, unit_id=7)
    assert result["type"] == "create_entry"
