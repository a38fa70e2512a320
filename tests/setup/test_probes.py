"""No probe of the search is a valid write in any framing, from any byte on.

A gateway passes on bytes that it does not understand, and a receiver that has lost its
place may start at any of them. The receivers here are more lenient than real ones.
"""

from functools import cache
from itertools import pairwise
import re

import pytest

from custom_components.modbus_inverter.inverter.link import (
    CONNECTION_TYPES,
    Connection,
    Framing,
)
from custom_components.modbus_inverter.inverter.link.framing import (
    Framed,
    next_transaction_id,
)
from custom_components.modbus_inverter.inverter.link.request import read_request
from custom_components.modbus_inverter.inverter.link.solarman_frames import (
    request_frame,
)
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from simulator.framing import Frame, with_crc
from tests.harness.flows import search

# "Modbus Application Protocol" V1.1b3: coils, registers, diagnostics, file records, and
# masked or combined writes. "ISMGxxx Protocol" V2.00 adds two, after its start byte.
WRITES = bytes([5, 6, 8, 15, 16, 21, 22, 23])
ISMG_START, ISMG_WRITES = b"\x0a", b"\x6c\xaa"
FUNCTION = re.compile(b"[%s]" % re.escape(WRITES + ISMG_WRITES))
ASCII_FRAME = re.compile(rb":[0-9A-Fa-f]{4}")
SHORTEST_RTU_WRITE = 8


def lengths_by_the_standard(frame):
    if frame[1] in (5, 6):
        return [SHORTEST_RTU_WRITE]
    if frame[1] in (15, 16):
        return [9 + count for count in frame[6:7]]
    if frame[1] == 23:
        return [13 + count for count in frame[10:11]]
    return any_length(frame)


def any_length(frame):
    return range(SHORTEST_RTU_WRITE, len(frame) + 1)


def rtu_writes(data, lengths):
    """Find any address and write function that a matching CRC follows.

    The frames of an ISMG and of a Solarman stick hold such a frame too.
    """
    for match in FUNCTION.finditer(data, 1):
        start = match.start() - 1
        if match[0] in ISMG_WRITES and not data[:start].endswith(ISMG_START):
            continue
        frame = data[start:]
        for length in lengths(frame):
            if with_crc(frame[: length - 2]) == frame[:length]:
                yield frame[:length]


def tcp_writes(data):
    """Find a header with a write function. The rest could come with the next probe."""
    for match in FUNCTION.finditer(data, 5):
        header = data[match.start() - 5 : match.start()]
        if match[0] in WRITES and header[:3] == bytes(3) and header[3] > 1:
            yield header + match[0]


def writes_in(data, lengths=any_length):
    return [*rtu_writes(data, lengths), *tcp_writes(data), *ASCII_FRAME.findall(data)]


@cache
def transaction_ids():
    ids = [next_transaction_id(0)]
    while (following := next_transaction_id(ids[-1])) != ids[0]:
        ids.append(following)
    return ids


def requests(vendor, connection):
    envelope = vendor.link_profile(connection, None).envelope
    for unit_id in range(1, vendor.highest_unit_id + 1):
        yield read_request(unit_id, envelope, *vendor.search_read)


def probes(vendor, connection):
    """Yield a make's probe for every unit ID, as the first request of a connection."""
    framing = CONNECTION_TYPES[connection].framing
    for request in requests(vendor, connection):
        frame = Framed(request, 1 if framing is Framing.TCP else None).frame
        if framing is Framing.SOLARMAN:
            # The serial number is 0 until a stick has answered, and shown the framing.
            frame = request_frame(1, 0, frame)
        yield frame


@pytest.mark.parametrize(
    "write",
    [
        Frame(1, bytes.fromhex("06a8060001")).encode(),
        Frame(0, bytes.fromhex("10a8060001020001")).encode(),
        Frame(1, bytes.fromhex("06a8060001"), 7).encode(),
        Frame(1, bytes.fromhex("aa039d0001"), None, (b"\x0a", b"\x0d")).encode(),
        request_frame(1, 0, Frame(1, bytes.fromhex("06a8060001")).encode()),
        b":0106000100FFF9\r\n",
    ],
)
def test_the_receivers_find_a_write_among_noise(write):
    for lengths in (any_length, lengths_by_the_standard):
        assert writes_in(b"\xff\x03" + write + b"\x01", lengths)


def test_some_transaction_ids_would_make_a_read_a_write():
    read = bytes.fromhex("0488b80001")
    assert any(
        writes_in(Frame(unit_id, read, high << 8 | 6).encode())
        for high in range(256)
        for unit_id in range(1, 11)
    )


@pytest.mark.parametrize(
    ("key", "connection"),
    [(key, c) for key, vendor in VENDORS.items() for c in vendor.connections],
)
def test_no_probe_is_a_write(key, connection):
    assert not [p.hex() for p in probes(VENDORS[key], connection) if writes_in(p)]


def test_no_sequence_number_makes_a_solarman_probe_a_write():
    assert not [
        (number, request.unit_id)
        for request in requests(VENDORS["solis"], Connection.SOLARMAN)
        for rtu in [Framed(request, None).frame]
        for number in range(256)
        if writes_in(request_frame(number, 0, rtu), lengths_by_the_standard)
    ]


def test_no_transaction_id_makes_a_probe_a_write():
    """Check every id with one probe, and every probe with the ids that can matter.

    The id is the first two bytes, and 00 00 00 06 follows. If neither byte is a write
    function, no RTU or ASCII write can start in it, whatever comes later. A Modbus TCP
    header can start in it only if its last byte is zero, and then has the length 0.
    """
    ids, header = transaction_ids(), bytes.fromhex("00000006")
    assert len(ids) > 60_000
    assert not [i for i in ids if set(i.to_bytes(2)) & set(WRITES)]
    frames = [
        frame
        for vendor in VENDORS.values()
        if Connection.TCP in vendor.connections
        for frame in probes(vendor, Connection.TCP)
    ]
    assert {frame[2:6] for frame in frames} == {header}
    assert not [frame for frame in frames if writes_in(bytes(2) + frame[2:])]
    assert not [i for i in ids if writes_in(i.to_bytes(2) + frames[0][2:])]


@pytest.mark.parametrize("key", VENDORS)
@pytest.mark.parametrize("port", [502, 8899])
async def test_a_search_sends_nothing_but_those_probes(home, host, key, port):
    await host.serve(port, "rtu_over_tcp")

    await search(home, key, host)

    sent = [data for *_, data in host.received]
    assert len(sent) > 10
    assert set(sent) <= all_probes()
    # Nor do neighbouring probes make a write between them.
    assert not any(writes_in(a + b) for a, b in pairwise(sent))


@cache
def all_probes():
    return {
        probe
        for vendor in VENDORS.values()
        for connection in vendor.connections
        for probe in probes(vendor, connection)
    }
