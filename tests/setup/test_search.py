"""The `auto` connection finds the port, the framing and the unit ID."""

import asyncio
from itertools import pairwise
import json

from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.data_entry_flow import EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE
from modbus_connection import ModbusSerialParams
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.modbus_inverter.inverter.link import usual_ports
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from simulator.makes import MODELS
from tests.harness.flows import (
    address_form,
    answer,
    error_of,
    filled_in,
    finish_search,
    reason_of,
    search,
)
from tests.harness.steps import STRINGS, simulated
from tests.harness.watching import history
from tooling.paths import INTEGRATION, ROOT

# From the vendors' documents. The LAN port of an Alpha-ESS needs less.
GAPS = {"solis": 0.3, "ingeteam": 1.0, "alpha_ess": 0.3}
BOTH = ("tcp", "rtu_over_tcp")
FRAMINGS = [
    (model, connection)
    for model, connections in {
        "solis-s6": (*BOTH, "solarman"),
        "alpha-smile-g3": BOTH,
        "atess-hps": BOTH,
        "ingeteam-1play-tl-m": BOTH,
        "ismg": ("rtu_over_tcp",),
    }.items()
    for connection in connections
]
RS485 = {"baudrate": 9600, "turnaround": 0.1}


def stored(result):
    assert result["type"] == "create_entry", result
    return {k: v for k, v in result["data"].items() if k not in ("identity", "vendor")}


def address_of(bus, unit_id=1):
    return {"connection": bus.connection, **bus.address, "unit_id": unit_id}


@pytest.mark.parametrize("path", [INTEGRATION / "manifest.json", ROOT / "hacs.json"])
def test_the_name_has_every_make(path):
    name = json.loads(path.read_text())["name"].replace("-", "")

    assert "Modbus Inverter" in name
    assert not [v.name for v in VENDORS.values() if v.name.replace("-", "") not in name]


def test_four_makes_are_within_reach_of_home_assistants_search():
    """It finds a word only up to index 20 of the name, where five do not fit."""
    name = json.loads((INTEGRATION / "manifest.json").read_text())["name"]

    assert max(map(name.index, ("Solis", "AlphaESS", "ISMG", "Ingeteam"))) <= 20


@pytest.mark.parametrize("vendor", VENDORS)
async def test_it_is_the_default_and_needs_only_the_host(home, vendor):
    form = await home.config_entries.flow.async_init(
        "modbus_inverter", context={"source": "user"}
    )
    form = await answer(home, form, vendor=vendor)
    assert filled_in(form) == {"connection": "auto"}

    form = await answer(home, form)

    assert form["data_schema"]({"host": "a"}) == {"host": "a"}
    assert set(filled_in(form)) <= set(STRINGS["config"]["step"]["auto"]["data"])
    assert usual_ports() == [502, 8899]


@pytest.mark.parametrize("port", [502, 8899])
@pytest.mark.parametrize(("model", "connection"), FRAMINGS)
async def test_any_framing_is_found_within_15_s(home, host, model, connection, port):
    device = simulated(model)
    bus = await host.serve(port, connection, device, **RS485)

    result, seconds = await search(home, device.vendor, host)

    assert stored(result) == address_of(bus, device.unit_id)
    assert seconds < 15
    assert result["result"].runtime_data.coordinator.failure is None
    assert not device.writes


@pytest.mark.parametrize("port_502", ["silent", "firewalled"])
@pytest.mark.parametrize(("model", "connection"), FRAMINGS)
async def test_port_502_does_not_hold_it_up(home, host, model, connection, port_502):
    device = simulated(model)
    bus = await host.serve(8899, connection, device, **RS485)
    if port_502 == "silent":
        await host.serve(502, "tcp")
    else:
        host.drop_packets(502)
    started = asyncio.get_running_loop().time()

    result, _ = await search(home, device.vendor, host)

    assert stored(result) == address_of(bus, device.unit_id)
    assert bus.log[0].answered - started < 15


@pytest.mark.parametrize(("model", "connection"), FRAMINGS)
async def test_the_last_place_is_reached_with_good_manners(
    home, host, model, connection
):
    device = simulated(model, unit_id=10)
    await host.serve(502, "tcp")
    bus = await host.serve(8899, connection, device)
    form = await address_form(home, device.vendor, "auto")

    await home.config_entries.flow.async_configure(form["flow_id"], {"host": bus.host})
    await home.async_block_till_done()

    await asyncio.sleep(0.1)
    default = 85 if device.vendor == "alpha_ess" else 1
    asked = list(dict.fromkeys(exchange.request.unit_id for exchange in bus.log))
    assert asked == list(dict.fromkeys([default, *range(1, 11)]))
    assert host.received[0][1] == host.ports[502]
    assert (host.most_clients, host.clients) == (1, 0)
    lan = (device.vendor, connection) == ("alpha_ess", "tcp")
    times = [at for at, *_ in host.received]
    # The stick's refusal of the first request never reaches the inverter.
    if connection == "solarman":
        times = [exchange.asked for exchange in bus.log]
    gaps = [later - earlier for earlier, later in pairwise(times)]
    assert min(gaps) >= (0.01 if lan else GAPS.get(device.vendor, 0.01))
    assert stored(await answer(home, form)) == address_of(bus, 10)


@pytest.mark.parametrize("model", MODELS)
async def test_every_model_answers_its_makes_first_read(home, host, model):
    device = simulated(model, sun=2500)
    bus = await host.serve(502, "rtu_over_tcp", device)

    result, _ = await search(home, device.vendor, host)

    assert stored(result) == address_of(bus, device.unit_id)


async def test_port_502_is_preferred(home, host):
    device = simulated("solis-s5")
    first = await host.serve(502, "rtu_over_tcp", device)
    second = await host.serve(8899, "solarman", device)

    result, _ = await search(home, "solis", host)

    assert stored(result) == address_of(first)
    assert not second.connections_made


@pytest.mark.parametrize("pasted", [False, True])
async def test_a_typed_port_is_the_only_one(home, host, serve, pasted):
    usual = await host.serve(502, "tcp", simulated("solis-s5"))
    bus = await serve(simulated("solis-s5"), connection="solarman", host=host.address)
    fields = {"host": f"{bus.host}:{bus.port}"} if pasted else {"port": bus.port}

    result, _ = await search(home, "solis", host, **fields)

    assert stored(result) == address_of(bus)
    assert not usual.connections_made


@pytest.mark.parametrize(
    ("model", "fields"),
    [("solis-s5", {"unit_id": 37}), ("ismg", {"serial_number": "46006100287"})],
)
async def test_a_typed_unit_id_is_the_only_one(home, host, model, fields):
    device = simulated(model, unit_id=37)
    bus = await host.serve(8899, "rtu_over_tcp", simulated(model), device)

    result, _ = await search(home, device.vendor, host, **fields)

    assert stored(result) == address_of(bus, 37)
    assert {exchange.request.unit_id for exchange in bus.log} == {37}


async def test_another_device_on_the_bus_is_passed_over(home, host):
    devices = simulated("atess-hps"), simulated("solis-s5", unit_id=3)
    bus = await host.serve(502, "rtu_over_tcp", *devices)

    assert stored((await search(home, "solis", host))[0]) == address_of(bus, 3)


async def test_a_stick_that_says_it_speaks_modbus_tcp_is_believed(home, host):
    bus = await host.serve(8899, "tcp", simulated("solis-s5"))
    bus.plain_stick = True

    result, _ = await search(home, "solis", host)

    assert stored(result) == address_of(bus)
    assert host.received[1][0] - host.received[0][0] < 1


@pytest.mark.parametrize("drops", [False, True])
async def test_a_stick_is_found_during_its_upload(home, host, drops):
    bus = await host.serve(8899, "solarman", simulated("solis-s5"))
    bus.stick.drops_during_upload = drops
    bus.stick.start_upload()
    await asyncio.sleep(1)

    result, seconds = await search(home, "solis", host)

    assert stored(result) == address_of(bus)
    assert seconds < 15


async def test_a_slow_logger_is_found(home, host):
    bus = await host.serve(502, "tcp", simulated("solis-s5"), turnaround=2.5)

    assert stored((await search(home, "solis", host))[0]) == address_of(bus)


async def test_a_gateway_that_hangs_up_on_another_framing(home, host):
    bus = await host.serve(8899, "tcp", simulated("solis-s5"))
    receive = bus.receive
    bus.receive = lambda received, data, send: (
        bus.drop_clients() if any(data[2:4]) else receive(received, data, send)
    )

    assert stored((await search(home, "solis", host))[0]) == address_of(bus)


async def test_the_model_is_asked_for_where_it_is_unclear(home, host):
    device = simulated("atess-hps")
    device.pinned["holding"][43] = 29_999
    bus = await host.serve(8899, "rtu_over_tcp", device)

    form, _ = await search(home, "atess", host)
    result = await answer(home, form, model="hps")

    assert stored(result) == address_of(bus) | {"model": "hps"}


async def test_it_shows_progress_and_can_be_cancelled(home, host):
    await host.serve(502, "tcp")
    updates = async_capture_events(home, EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE)
    flows = home.config_entries.flow
    form = await address_form(home, "solis", "auto")

    shown = await flows.async_configure(form["flow_id"], {"host": host.address})
    await asyncio.sleep(10)

    assert shown["progress_action"] in STRINGS["config"]["progress"]
    assert (await flows.async_configure(form["flow_id"]))["type"] == "progress"
    shares = [event.data["progress"] for event in updates]
    assert shares == sorted(shares)
    assert 0 < shares[-1] < 1
    assert host.clients == 1

    flows.async_abort(form["flow_id"])
    sent = len(host.received)
    await asyncio.sleep(90)

    assert (len(host.received), host.clients) == (sent, 0)
    assert not home.config_entries.async_entries("modbus_inverter")


@pytest.mark.parametrize("connection", [*BOTH, "solarman"])
async def test_a_port_in_use_is_searched_through_its_bus(
    home, host, install, connection
):
    first = simulated("solis-s5", sun=1000)
    second = simulated("solis-s5", unit_id=7, serial="1039999999999999")
    bus = await host.serve(8899, connection, first, second)
    bus.one_client = True
    site = await install(first, bus=bus)
    states = history(site, "pv_power")
    host.received.clear()
    bus.log.clear()

    result, _ = await search(home, "solis", host)

    assert stored(result) == address_of(bus, 7)
    assert "unavailable" not in states
    assert not site.repairs
    assert host.most_clients == 1
    # Everything that arrived was a request in the bus's own framing.
    assert len(host.received) == len(bus.log)
    assert min(b.asked - a.asked for a, b in pairwise(bus.log)) >= GAPS["solis"]


async def test_a_port_in_use_is_known_under_another_name(home, install):
    site = await install("solis-s5", "rtu_over_tcp")
    site.bus.devices.append(simulated("solis-s5", unit_id=2, serial="1039999999999999"))
    made = site.bus.connections_made
    form = await address_form(home, "solis", "auto")

    result, _ = await finish_search(home, form, host="localhost", port=site.bus.port)

    assert stored(result) == address_of(site.bus, 2)
    assert site.bus.connections_made == made


async def test_a_port_that_the_modbus_integration_holds_is_shared(home, host):
    meter = simulated("atess-hps", unit_id=20)
    bus = await host.serve(502, "rtu_over_tcp", simulated("solis-s5"), meter)
    url = f"socket://{bus.host}:{bus.port}"
    parameters = ModbusSerialParams(device=url, baudrate=115_200)

    async with async_get_temporary_unit(home, parameters, 20) as unit:
        await unit.read_holding_registers(43, 1)
        result, _ = await search(home, "solis", host)

    assert stored(result) == address_of(bus)
    assert result["options"] == {"share_connection": True}
    assert bus.connections_made == 1


async def test_an_inverter_is_not_added_twice(home, host, install):
    # It has no serial number, and its host serves it on both ports.
    device = simulated("ingeteam-1play-tl-m")
    await install(device, bus=await host.serve(502, "tcp", device))
    await host.serve(8899, "tcp", device)

    form, _ = await search(home, "ingeteam", host)
    result, _ = await search(home, "ingeteam", host, unit_id=1)

    assert error_of(form)[0] == "nothing_else_answers"
    assert error_of(result)[0] == "already_configured"


async def test_an_inverter_is_known_again_at_another_host(home, host, install):
    site = await install("solis-s5")
    await host.serve(502, "tcp", site.device)

    assert error_of((await search(home, "solis", host))[0])[0] == "already_configured"


async def reconfigure_form(site):
    context = {"source": "reconfigure", "entry_id": site.entry.entry_id}
    flows = site.hass.config_entries.flow
    form = await flows.async_init("modbus_inverter", context=context)
    assert filled_in(form) == {"connection": site.bus.connection}
    return await answer(site.hass, form, connection="auto")


async def test_reconfigure_finds_the_same_inverter_behind_a_new_stick(
    home, host, install
):
    site = await install(simulated("solis-s5", unit_id=2, sun=1000))
    stranger = simulated("solis-s5", serial="1039999999999999")
    bus = await host.serve(8899, "solarman", stranger, site.device)
    entities = set(site.entities)
    form = await reconfigure_form(site)
    assert filled_in(form) == {"host": "127.0.0.1", "port": None, "unit_id": 2}

    form, _ = await finish_search(home, form, host=bus.host, unit_id=1)
    assert error_of(form)[0] == "wrong_device"
    result, _ = await finish_search(home, form, host=bus.host)

    assert reason_of(result) == "reconfigure_successful"
    assert address_of(bus, 2).items() <= site.entry.data.items()
    assert (set(site.entities), site.value("pv_power")) == (entities, 1000)


async def test_reconfigure_can_give_the_host_a_name(home, install):
    site = await install("solis-s5")
    site.bus.one_client = True

    form = await reconfigure_form(site)
    result, _ = await finish_search(home, form, host="localhost", port=site.bus.port)

    assert reason_of(result) == "reconfigure_successful"
    assert site.entry.data["host"] == "localhost"
