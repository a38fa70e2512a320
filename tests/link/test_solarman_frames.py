"""Solarman frames: the published example, the real client, and random streams."""

import asyncio
from contextlib import suppress
import random

from pysolarmanv5 import PySolarmanV5Async, V5FrameError
import pytest
from umodbus.exceptions import (
    AcknowledgeError,
    IllegalDataAddressError,
    ServerDeviceBusyError,
)

from custom_components.modbus_inverter.inverter.errors import LinkError
from custom_components.modbus_inverter.inverter.link.solarman_frames import (
    FrameParser,
    request_frame,
)
from simulator.faults import Faults
from simulator.stick import UNASKED, StickFrame

SERIAL = 4_012_345_678
# pysolarmanv5's request for input register 33139 of unit 1, and a reply of 20.
REQUEST = bytes.fromhex(
    "a5 1700 1045 5200 4e8927ef 02 0000000000000000000000000000 010481730001e82d bc 15"
)
REPLY = bytes.fromhex(
    "a5 1500 1015 5201 4e8927ef 0201 15a5a515 52040000 00f15365 0104020014b93f 03 15"
)
on_a_stick = pytest.mark.parametrize("framing", ["solarman"])


def test_the_example_exchange():
    assert request_frame(0x52, SERIAL, REQUEST[-10:-2]) == REQUEST
    (frame,) = FrameParser().feed(REPLY)
    assert (frame.sequence, frame.serial) == (0x52, SERIAL)
    assert frame.content == bytes.fromhex("0104020014b93f")

    simulated = StickFrame(1, b"\4\2\0\x14", 0x52, stick_serial=SERIAL, counter=1)
    assert simulated.encode() == REPLY


@pytest.fixture
async def client(link):
    """Connect the real client to the simulated stick."""
    clients = []

    async def connect(serial=SERIAL, unit_id=1):
        bus = link.bus
        new = PySolarmanV5Async(bus.host, serial, port=bus.port, mb_slave_id=unit_id)
        clients.append(new)
        await new.connect()
        return new

    yield connect
    for each in clients:
        await each.disconnect()


@on_a_stick
@pytest.mark.parametrize("habit", [None, "double-crc", "stick-traffic"])
async def test_the_real_client_reads_and_writes(link, client, habit):
    real = await client()
    if habit:
        Faults(link.bus, [habit])

    assert await real.read_holding_registers(100, 3) == [100, 101, 102]
    await real.write_holding_register(100, 0xA515)
    await real.write_multiple_holding_registers(101, [7, 8])
    assert await real.read_holding_registers(100, 3) == [0xA515, 7, 8]


@on_a_stick
async def test_the_real_client_skips_a_heartbeat_and_waits_out_an_upload(link, client):
    real = await client()
    link.bus.tamper = lambda _, reply: [
        (0, reply.wrap(0x4710, b"\0")),
        (0.1, reply.encode()),
    ]
    link.bus.stick.start_upload()

    assert await real.read_holding_registers(100, 1) == [100]


@on_a_stick
async def test_the_real_client_sees_each_failure(link, client):
    with pytest.raises(IllegalDataAddressError):
        await (await client()).read_holding_registers(2000, 1)
    # It names `05 00` after the Modbus exception with that number.
    with pytest.raises(V5FrameError, match=f"{AcknowledgeError.__name__}|valid Modbus"):
        await (await client(unit_id=9)).read_holding_registers(100, 1)
    with pytest.raises(V5FrameError, match=f"serial|{ServerDeviceBusyError.__name__}"):
        await (await client(serial=1)).read_holding_registers(100, 1)


def junk(rng, frame):
    """Return bytes that hold no valid reply, though they may look like one."""
    whole, position = frame.encode(), rng.randrange(len(frame.encode()))
    flipped = bytearray(whole)
    flipped[position] ^= 1 << rng.randrange(8)
    return rng.choice(
        (
            rng.randbytes(rng.randrange(300)),
            bytes(rng.choices(b"\xa5\x15\x10\x00", k=rng.randrange(100))),
            b"\xa5" + rng.randrange(1200).to_bytes(2, "little") + b"\x10\x15",
            whole[:position],
            whole[position + 1 :],
            bytes(flipped),
            frame.wrap(rng.choice(UNASKED), rng.randbytes(rng.randrange(60))),
        )
    )


def in_pieces(rng, data):
    cuts = sorted(rng.choices(range(len(data) + 1), k=rng.randrange(4)))
    return [data[a:b] for a, b in zip([0, *cuts], [*cuts, None], strict=True)]


@pytest.mark.parametrize("seed", range(3))
def test_the_parser_finds_every_frame_in_any_stream_and_stays_small(seed):
    rng, parser = random.Random(seed), FrameParser()

    for _ in range(1000):
        pdu = bytes(rng.choices(b"\xa5\x15\x10\x00\x07", k=rng.randrange(1, 250)))
        true = StickFrame(1, pdu, rng.randrange(1, 256), stick_serial=SERIAL)
        other = StickFrame(1, rng.randbytes(9), 0, stick_serial=SERIAL)
        stream = b"".join(junk(rng, other) for _ in range(rng.randrange(4)))
        found = []
        for piece in in_pieces(rng, stream + true.encode()):
            found += parser.feed(piece)
            assert len(parser.pending) < 1100
        replies = [f for f in found if f.sequence == true.transaction_id]
        assert [frame.content for frame in replies] == [true.rtu]


def test_a_stream_without_any_frame_is_not_kept():
    parser = FrameParser()

    for _ in range(300):
        assert not parser.feed(b"\xa5\x00\x04\x10\x15" * 10)
        assert len(parser.pending) < 1100


@on_a_stick
async def test_no_stream_gives_a_wrong_value_or_another_kind_of_error(link):
    rng, answered = random.Random(0), 0

    def tamper(request, reply):
        false = StickFrame(1, reply.pdu[:2] + rng.randbytes(8), reply.transaction_id)
        broken = bytearray(false.rtu)
        broken[rng.randrange(len(broken))] ^= 1 << rng.randrange(8)
        parts = [
            junk(rng, reply),
            # The stick's checksum holds on these, so only the CRC tells.
            rng.choice((b"", b"", false.reply_with(bytes(broken)))),
            rng.choice(
                (b"", b"", false.wrap(0x1510, rng.randbytes(rng.randrange(30))))
            ),
            rng.choice((b"", reply.encode(), reply.encode())),
        ]
        rng.shuffle(parts)
        pieces = in_pieces(rng, b"".join(parts))
        return [(0.01 * index, piece) for index, piece in enumerate(pieces)]

    link.bus.tamper = tamper
    crashes = []
    asyncio.get_running_loop().set_exception_handler(lambda _, c: crashes.append(c))
    for _ in range(300):
        address = rng.randrange(900)
        with suppress(LinkError):
            assert await link.read(address) == list(range(address, address + 4))
            answered += 1

    assert answered > 100
    assert not crashes
