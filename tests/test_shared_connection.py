"""An inverter and another integration's meter on one connection."""

import asyncio
from dataclasses import replace
from itertools import pairwise
import logging

from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.components.modbus.connection import async_get_connection_info
from modbus_connection import ModbusSerialParams, ModbusTcpParams
import pytest

from simulator.faults import Faults
from tests.harness.battery import about, install_battery
from tests.harness.makes import MODELS, is_running
from tests.harness.options import offered
from tests.harness.steps import connections_of, fails_with, simulated, submit_address

METER = 9
SOLIS_GAP = 0.3


def meter_on(hass, bus, path=None, baudrate=9600):
    """Hold the bus as a meter's integration would. A Solis plays the meter."""
    bus.devices.append(simulated("solis-s5", unit_id=METER))
    if bus.connection == "tcp":
        parameters = ModbusTcpParams(host=bus.host, port=bus.port)
    elif bus.connection == "serial":
        parameters = ModbusSerialParams(device=str(path or bus.path), baudrate=baudrate)
    else:
        parameters = ModbusSerialParams(
            device=f"socket://{bus.host}:{bus.port}", baudrate=115_200
        )
    return async_get_temporary_unit(hass, parameters, METER)


async def read(meter):
    assert await meter.read_input_registers(35000, 1) == [0x2030]


@pytest.mark.parametrize("connection", ["tcp", "rtu_over_tcp", "serial"])
async def test_joins_a_bus_that_a_meter_holds(home, serve, install, connection):
    device = simulated("solis-s5", sun=2500)
    bus = await serve(device, connection=connection)
    async with meter_on(home, bus) as meter:
        await read(meter)
        site = await install(device, bus=bus)
        for _ in range(20):
            await read(meter)
            await asyncio.sleep(0.7)
        await site.set("max_charge_current", 40)

        assert site.entry.options == {"share_connection": True}
        assert site.value("pv_power") == about(2500)
        assert device.holding[43117] == 400
        assert bus.connections_made == (connection != "serial")
        for earlier, later in pairwise(bus.log):
            if device.unit_id in (earlier.request.unit_id, later.request.unit_id):
                assert later.asked - earlier.answered > SOLIS_GAP

        await home.config_entries.async_remove(site.entry.entry_id)
        await read(meter)
    assert not async_get_connection_info(home)


async def test_uses_the_meters_path_of_the_port(home, serve, install, tmp_path):
    device = simulated("solis-s5", consumption=0)
    bus = await serve(device, connection="serial")
    (other_path := tmp_path / "by-id").symlink_to(bus.path)
    async with meter_on(home, bus, other_path) as meter:
        await read(meter)
        site = await install(device, bus=bus)
    assert site.entry.data["device"] == str(other_path)
    assert site.value("battery_soc") == 50


async def test_names_a_clash_of_line_settings(home, serve):
    bus = await serve(simulated("solis-s5"), connection="serial")
    async with meter_on(home, bus, baudrate=19_200):
        result = await submit_address(home, "solis", bus)
    assert result["errors"] == {"base": "shared_settings_clash"}
    assert not bus.log


async def test_the_option_moves_the_whole_bus_and_back(home, serve, install):
    devices = [
        simulated("solis-s5", unit_id=n, soc=10 * n, consumption=0) for n in (2, 3, 4)
    ]
    bus = await serve(*devices, connection="serial")
    sites = [await install(device, bus=bus) for device in devices[:2]]

    await sites[0].set_options(share_connection=True)
    sites.append(await install(devices[2], bus=bus))
    async with meter_on(home, bus) as meter:
        await read(meter)
    (shared,) = async_get_connection_info(home)
    assert shared.units == {s.entry.entry_id: [s.device.unit_id] for s in sites}
    assert [site.value("battery_soc") for site in sites] == [20, 30, 40]

    await sites[2].set_options(share_connection=False)
    await asyncio.sleep(5)
    assert not async_get_connection_info(home)
    assert not [s for s in sites if "share_connection" in s.entry.options]
    assert [site.value("battery_soc") for site in sites] == [20, 30, 40]


@pytest.mark.parametrize("model", {m().vendor: n for n, m in MODELS.items()}.values())
async def test_offered_unless_the_make_has_an_envelope(home, install, model):
    site = await install(simulated(model, sun=2500), "rtu_over_tcp")
    is_offered = "share_connection" in await offered(site)

    assert is_offered == ("tcp" in connections_of(site.device))
    if is_offered:
        await site.set_options(share_connection=True)
        assert async_get_connection_info(home)[0].connected
        assert is_running(site)


async def test_a_command_is_undone_at_shutdown(install):
    site = await install_battery(install, "solis-rhi", share_connection=True)
    before = site.device.settings()
    await site.call("force_charge", power=2000)
    assert site.house.battery == about(-2000)

    async with site.stopped():
        assert site.device.settings() == before


async def test_a_late_reply_answers_no_other_request(install):
    site = await install("solis-s5", "rtu_over_tcp", share_connection=True)
    site.device.lay_over({"input": {33200: 111, 33201: 222}})

    def delay(request, reply):
        asked = int.from_bytes(request.pdu[1:3])
        return [({33200: 4, 33201: 2}.get(asked, 0), reply.encode())]

    site.bus.tamper = delay
    with fails_with("no_reply"):
        await site.call("read_registers", register_type="input", address=33200)
    answer = await site.call("read_registers", register_type="input", address=33201)
    assert answer["values"] == [222]


async def test_a_second_copy_answers_no_other_request(install):
    site = await install("solis-s5", "rtu_over_tcp", share_connection=True)
    site.device.lay_over({"input": {33200: 111, 33201: 222}})
    timing = {33200: (0, 0.4), 33201: (0.2,)}
    site.bus.tamper = lambda request, reply: [
        (delay, reply.encode())
        for delay in timing.get(int.from_bytes(request.pdu[1:3]), (0,))
    ]

    answers = await asyncio.gather(
        *(site.call("read_registers", register_type="input", address=a) for a in timing)
    )
    assert [answer["values"] for answer in answers] == [[111], [222]]


async def test_a_reply_cut_short_ends_its_tcp_connection(install):
    site = await install("solis-s5", "tcp", share_connection=True)
    Faults(site.bus, ["cut-short"], times=1)
    made = site.bus.connections_made

    with fails_with("no_reply"):
        await site.call("read_registers", register_type="input", address=35000)
    await asyncio.sleep(5)

    assert site.bus.connections_made == made + 1
    assert site.value("battery_soc") == about(50)


async def test_refusals_and_false_echoes_keep_their_names(install):
    site = await install("solis-s5", share_connection=True, access="installer")
    with fails_with("refused"):
        await site.call("read_registers", register_type="input", address=1)

    def echo_another_address(request, reply):
        false = replace(reply, pdu=reply.pdu[:2] + b"\0" + reply.pdu[3:])
        return [(0, (false if request.pdu[0] in (6, 16) else reply).encode())]

    site.bus.tamper = echo_another_address
    for values in ([500], [500, 500]):
        with fails_with("bad_reply"):
            await site.call("write_registers", address=43141, values=values)


@pytest.mark.parametrize("connection", ["tcp", "serial"])
async def test_comes_back_after_silence_and_a_lost_link(install, connection, caplog):
    site = await install("solis-s5", connection, share_connection=True)
    site.device.silent = True
    await asyncio.sleep(300)
    assert site.value("battery_soc") == "unavailable"
    assert not [r for r in caplog.records if r.levelno >= logging.ERROR]

    await site.bus.stop()
    await asyncio.sleep(60)
    site.device.silent = False
    await site.bus.start()
    await asyncio.sleep(60)
    assert site.value("battery_soc") == about(50)
