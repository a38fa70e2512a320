"""The frames of "ISMGxxx Protocol V2.00", and seeded fuzzing of their envelope."""

import random
import struct

import pytest

from custom_components.modbus_inverter.inverter.link import Connection, Table
from custom_components.modbus_inverter.inverter.link.framing import Framed
from custom_components.modbus_inverter.inverter.link.request import read_request
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from simulator.framing import with_crc
from tests.harness.steps import simulated

ENVELOPE = VENDORS["ismg"].link_profile(Connection.SERIAL, None).envelope
MARKER_WORDS = (0x0A0D, 0x0D0A, 0x000A, 0x000D, 0x0A0A, 0x0D0D)


def record(bus):
    """Return a growing map of the frames on a bus, from request to reply."""
    frames = {}

    def note(request, reply):
        frames[request.encode()] = reply and reply.encode()
        return [(0, reply.encode())] if reply else []

    bus.tamper = note
    return frames


@pytest.mark.parametrize("connection", ["serial", "rtu_over_tcp"])
async def test_the_example_reads(install, serve, ismg, show, connection):
    bus = await serve(ismg, connection=connection)
    frames = record(bus)
    site = await install(ismg, bus=bus)
    show(181, *range(1, 11))

    read = await site.call(
        "read_registers", register_type="holding", address=181, count=10
    )

    assert read["values"] == [*range(1, 11)]
    assert site.entry.unique_id == "46006100001"
    # The document leaves the CRC of both replies blank.
    for request, reply in {
        "0A 02 03 00B5 000A D418 0D": "0A 02 03 14 0001 0002 0003 0004 0005"
        " 0006 0007 0008 0009 000A DBF3 0D",
        "0A 02 03 0109 0003 D406 0D": "0A 02 03 06 01CC 0262 0001 45E2 0D",
    }.items():
        assert frames[bytes.fromhex(request)] == bytes.fromhex(reply)


async def test_the_example_stop_and_address_commands(install):
    device = simulated("ismg", serial="46006100001")
    site = await install(device, access="installer")
    await site.enable("stop")
    frames = record(site.bus)

    await site.set("stop")
    await site.call("set_bus_address", unit_id=7)

    for frame in (
        bytes.fromhex("0A 01 06 0089 0000 5820 0D"),
        b"\x0a" + with_crc(bytes.fromhex("01 08 01CC 0262 0001 07")) + b"\x0d",
    ):
        assert frames[frame] == frame


# The first two are the markers. The CRC of the live read has 0x0D at unit 160.
@pytest.mark.parametrize("unit_id", [0x0A, 0x0D, 160, 255])
async def test_marker_bytes_inside_frames(install, unit_id):
    device = simulated("ismg", unit_id=unit_id)
    device.pinned["holding"].update({0xC0: 0x0A0D, 0xC1: 0x0D0A})
    site = await install(device, "serial")

    assert site.values(["grid_voltage", "ac_power"]) == {
        "grid_voltage": 257.3,
        "ac_power": 3338,
    }


def exchanges(seed, count=400):
    """Yield the dice, a read, its reply's PDU and that reply's frame."""
    dice = random.Random(seed)
    for _ in range(count):
        unit_id = dice.choice([0x0A, 0x0D, dice.randint(1, 255)])
        start, size = dice.randrange(0x200), dice.randint(1, 15)
        words = [
            dice.choice([*MARKER_WORDS, dice.randrange(0x10000)]) for _ in range(size)
        ]
        pdu = struct.pack(f">BB{size}H", 3, 2 * size, *words)
        span = range(start, start + size)
        sent = Framed(read_request(unit_id, ENVELOPE, Table.HOLDING, span), None)
        yield dice, sent, pdu, b"\x0a" + with_crc(bytes([unit_id]) + pdu) + b"\x0d"


def test_a_reply_is_found_after_noise_in_any_pieces_and_only_when_whole():
    for dice, sent, pdu, frame in exchanges(1):
        noise = dice.choice(
            [
                b"",
                dice.randbytes(9),
                b"\x0d\x0a",
                frame[: dice.randrange(len(frame) - 1)],
            ]
        )
        stream, received = noise + frame, bytearray()
        while stream:
            assert sent.take_reply(received) is None
            size = dice.randint(1, 8)
            received += stream[:size]
            stream = stream[size:]
        assert sent.take_reply(received) == pdu


def test_a_damaged_reply_is_never_believed_and_the_next_one_is():
    for dice, sent, pdu, frame in exchanges(2):
        at = dice.randrange(len(frame))
        flipped = bytes([frame[at] ^ dice.randint(1, 255)])
        other_unit = bytes([frame[1] % 255 + 1])
        for damaged in (
            frame[:at] + flipped + frame[at + 1 :],
            frame[:at] + frame[at + 1 :],
            frame[1:-1],
            with_crc(frame[:-3]) + b"\x0d",
            b"\x0a" + with_crc(other_unit + pdu) + b"\x0d",
        ):
            received = bytearray(damaged)
            assert sent.take_reply(received) is None, damaged.hex()
            assert sent.take_exception(received) is None
            received += frame
            assert sent.take_reply(received) == pdu
