"""Every example frame of the unit commands document. It prints none with its CRC."""

import pytest

from simulator.framing import with_crc
from tests.harness.steps import simulated

from .units import OLD, THREE_PLAY, TL_M, command, sent, show

ONE, TWO, THREE = (f"01 10 03 E8 00 0{n} 0{2 * n} " for n in (1, 2, 3))

ON_A_3PLAY = [
    ("set_tan_phi", {"tan_phi": 0.75}, TWO + "00 01 5F FF"),
    ("set_tan_phi", {"tan_phi": 0}, TWO + "00 01 00 00"),
    ("set_tan_phi", {"tan_phi": -0.75}, TWO + "00 01 A0 01"),
    ("set_power_limit", {"percent": 60}, TWO + "00 03 4C CC"),
    ("set_power_limit", {"percent": 20}, TWO + "00 03 19 99"),
    ("set_power_limit", {"percent": 100}, TWO + "00 03 7F FF"),
    ("stop", {}, ONE + "00 05"),
    ("start", {}, ONE + "00 06"),
    ("set_reactive_power", {"percent": 100 * 2600 / 6000}, TWO + "00 09 37 77"),
    ("set_reactive_power", {"percent": 80}, TWO + "00 09 66 66"),
    ("set_reactive_power", {"percent": -100}, TWO + "00 09 80 01"),
    ("set_reactive_power", {"percent": 0}, TWO + "00 09 00 00"),
    ("set_cos_phi", {"cos_phi": 0.8}, TWO + "00 0A 66 66"),
    ("set_cos_phi", {"cos_phi": 1}, TWO + "00 0A 7F FF"),
    # Printed as 99 9B, but -0.8 x 32767 is nearer to this, as the read example has it.
    ("set_cos_phi", {"cos_phi": -0.8}, TWO + "00 0A 99 9A"),
    ("clear_reactive_targets", {}, ONE + "00 0B"),
]
ON_A_TL_M = [
    ("toggle_standby", {}, ONE + "00 07"),
    ("set_frequency_thresholds", {"thresholds": "restrictive"}, TWO + "00 0C 00 01"),
    ("set_frequency_thresholds", {"thresholds": "permissive"}, TWO + "00 0C 00 00"),
    ("set_grid_support_mode", {"mode": "on_grid"}, TWO + "00 0F 00 00"),
    ("set_grid_support_mode", {"mode": "off_grid_both_outputs"}, TWO + "00 0F 00 01"),
    ("set_grid_support_mode", {"mode": "off_grid_loads_only"}, TWO + "00 0F 00 02"),
    ("set_relay", {"relay": 1, "closed": False}, TWO + "00 10 00 00"),
    ("set_relay", {"relay": 1, "closed": True}, TWO + "00 10 00 01"),
    ("set_relay", {"relay": 2, "closed": False}, TWO + "00 10 00 02"),
    ("set_relay", {"relay": 2, "closed": True}, TWO + "00 10 00 03"),
    ("stop_equalization", {}, TWO + "00 18 00 03"),
    ("start_equalization", {}, TWO + "00 18 00 04"),
    ("set_strategy", {"strategy": "grid_support"}, TWO + "00 19 00 01"),
    ("set_strategy", {"strategy": "stand_alone"}, TWO + "00 19 00 00"),
    ("set_strategy", {"strategy": "backup"}, TWO + "00 19 00 02"),
    ("set_strategy", {"strategy": "self_consumption"}, TWO + "00 19 00 03"),
    ("set_charge_current_limit", {"current": 10}, THREE + "00 1A 00 00 00 0A"),
    ("set_discharge_current_limit", {"current": 50}, THREE + "00 1A 00 01 00 32"),
    ("set_charge_voltage", {"voltage": 140}, THREE + "00 1A 00 02 00 8C"),
    ("set_max_soc", {"soc": 100}, THREE + "00 1A 00 04 00 64"),
    ("set_grid_charge_soc", {"soc": 80}, THREE + "00 1A 00 05 00 50"),
    ("set_min_soc", {"soc": 60}, THREE + "00 1A 00 06 00 3C"),
    ("set_restart_soc", {"soc": 54}, THREE + "00 1A 00 07 00 36"),
    ("set_shutdown_soc", {"soc": 50}, THREE + "00 1A 00 08 00 32"),
    ("set_grid_charge_limit", {"power": 0}, THREE + "00 1A 00 09 00 00"),
    ("set_export_limit", {"power": 3000}, THREE + "00 1A 00 0A 0B B8"),
    ("set_discharge_voltage", {"voltage": 100}, THREE + "00 1A 00 0B 00 64"),
    ("set_generator_stop_soc", {"soc": 80}, THREE + "00 1A 00 10 00 50"),
    *(
        (name, {"percent": percent, "source": sources[index]}, f"{THREE}{code} {data}")
        for name, code, sources in (
            ("set_absorption_limit", "00 1C", ("solar_and_grid", "grid_only")),
            ("set_injection_limit", "00 1D", ("battery_and_solar", "solar_only")),
        )
        for percent, index, data in (
            (60, 0, "4C CC 00 00"),
            (60, 1, "4C CC 00 01"),
            (20, 0, "19 99 00 00"),
            (100, 1, "7F FF 00 01"),
        )
    ),
    ("start_autotest", {}, ONE + "00 1E"),
    ("stop_autotest", {}, ONE + "00 1F"),
    ("start_fan_test", {}, ONE + "00 20"),
    ("restart", {}, ONE + "00 22"),
]
LEFT_OUT = [
    *(
        THREE + "00 1A " + data
        for data in (
            "00 03 00 46",
            "00 0C 04 B5",
            "00 0D 00 14",
            "00 0E 00 DA",
            "00 0F 12 F5",
        )
    ),
    *(
        f"{THREE}00 21 00 {algorithm:02X} 00 0{algorithm not in (2, 12):d}"
        for algorithm in (*range(13), 100)
    ),
    ONE + "00 23",
]
# Function 0x06: the code, and the data that is written before it.
IN_TWO_STEPS = {
    0x01: (0x5FFF, 0x0000, 0xA001),
    0x03: (0x4CCC, 0x1999, 0x7FFF, 0xE667),
    0x09: (0x6666, 0x8001, 0x0000),
    0x0A: (0x6666, 0x7FFF, 0x999B),
}


def writes_on(bus):
    """Return the bytes of each write since the last call."""
    frames = [seen.request.encode() for seen in bus.log if seen.request.pdu[0] > 4]
    bus.log.clear()
    return frames


def framed(text):
    return with_crc(bytes.fromhex(text))


@pytest.mark.parametrize(
    ("model", "examples"), [(THREE_PLAY, ON_A_3PLAY), (TL_M, ON_A_TL_M)]
)
async def test_commands_by_name(install, model, examples):
    device = simulated(model)
    # A lead-acid battery that the currents and voltages of the examples suit.
    device.holding.update({89: 1, 80: 50, 81: 50})
    device.pinned["input"][23] = 1000
    site = await install(device, "rtu_over_tcp", access="installer")

    for name, values, frame in examples:
        await command(site, name, **values)
        assert writes_on(site.bus) == [framed(frame)], name


async def test_the_battery_setpoint_is_positive_for_charging(install):
    site = await install(
        OLD, "rtu_over_tcp", rated_power=6000, allow_unconfirmed_control=True
    )

    for watts, data in (
        (-3600, "4C CC"),
        (-6000, "7F FF"),
        (1200, "E6 67"),
        (6000, "80 01"),
    ):
        await site.call("set_battery_power", power=watts)
        assert writes_on(site.bus)[0] == framed(TWO + "00 03 " + data)


async def test_the_emergency_charge(install):
    site = await install(TL_M, "rtu_over_tcp", allow_unconfirmed_control=True)

    await site.call("force_charge")

    assert writes_on(site.bus) == [framed(TWO + "00 18 00 05")]


async def test_what_is_left_out_can_still_be_written_raw(install):
    site = await install(TL_M, "rtu_over_tcp", access="installer")

    for frame in LEFT_OUT:
        data = bytes.fromhex(frame)[7:]
        words = [int.from_bytes(data[i : i + 2]) for i in range(0, len(data), 2)]
        await site.call("write_registers", address=1000, values=words)
        assert writes_on(site.bus) == [framed(frame)]


def test_the_simulator_answers_as_the_document_does():
    device = simulated(TL_M)

    for _, _, frame in ON_A_TL_M:
        request = bytes.fromhex(frame)
        assert device.answer(request[1:]) == request[1:6]
    device.executed.clear()
    for code, examples in IN_TWO_STEPS.items():
        for data in examples:
            for request in (f"06 03 E9 {data:04X}", f"06 03 E8 {code:04X}"):
                assert not device.executed
                assert device.answer(bytes.fromhex(request)) == bytes.fromhex(request)
            assert device.executed.pop()[:2] == (code, data)
    for code in (0x1E, 0x1F, 0x20):
        device.answer(bytes.fromhex(f"06 03 E8 {code:04X}"))
        assert device.executed.pop()[0] == code


async def test_the_read_examples(install):
    device = simulated(THREE_PLAY)
    reply = "03 14 00 00 99 9B 00 00 00 00 00 00 4C CC 00 00 00 00 99 9A 00 00"
    show(device, {1001: 0x999B, 1005: 0x4CCC, 1008: 0x999A, 1021: 80}, "holding")
    assert device.answer(bytes.fromhex("03 03 E8 00 0A")) == bytes.fromhex(reply)
    site = await install(device, "rtu_over_tcp")
    await site.enable("power_factor_setpoint")

    for address, count, request, last in (
        (1000, 10, "01 03 03 E8 00 0A", 0),
        (1005, 1, "01 03 03 ED 00 01", 0x4CCC),
        # The document has a stray 02 after this one.
        (1021, 1, "01 03 03 FD 00 01", 80),
    ):
        read = await site.call(
            "read_registers", register_type="holding", address=address, count=count
        )
        assert read["values"][-1] == last
        assert framed(request) in [seen.request.encode() for seen in site.bus.log]
    assert site.value("power_limit") == 60
    assert site.value("power_factor_setpoint") == -0.8
    assert not sent(device)
