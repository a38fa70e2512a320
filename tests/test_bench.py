"""The benchmark reads the wire correctly, and its baseline has the same job."""

import struct

import pytest

from custom_components.modbus_inverter.inverter.model.points import Tier
from simulator.bus import Exchange
from simulator.framing import Frame
from tooling.bench import baseline
from tooling.bench.wire import Read, Trace

FAST, SLOW = Read(1, "input", 100, 10), Read(1, "holding", 200, 40)


def asked(read, at):
    function = 4 if read.table == "input" else 3
    pdu = struct.pack(">BHH", function, read.address, read.size)
    return Exchange(Frame(read.unit_id, pdu), at, at + 0.1)


def test_figures_come_from_the_window():
    log = [asked(SLOW, 1), asked(FAST, 1.2), asked(FAST, 9)]
    log += [asked(FAST, at) for at in (10, 10.5, 13)] + [asked(FAST, 20)]
    trace = Trace(log, start=9.5, end=14)

    assert trace.mean_interval([FAST]) == pytest.approx(1.5)
    assert trace.greatest_age([FAST]) == pytest.approx(2.5)
    assert trace.greatest_age([FAST, SLOW]) == pytest.approx(12.9)
    assert trace.shortest_pause() == pytest.approx(0.4)
    assert trace.largest_read() == 10
    assert trace.wire_limit([FAST, SLOW], gap=0.3) == pytest.approx(0.8)


async def test_the_baseline_reads_the_same_live_values(install):
    inverter = (await install("solis-s5")).entry.runtime_data.inverter
    ours = {
        (block.table, point.register.address)
        for block in inverter.blocks
        for point in block.points
        if point.tier is Tier.LIVE
    }
    assert {(read.table, read.address) for read in baseline.READS} == ours
    gap = inverter.diagnostics("")["link"]["request_gap"]
    assert gap == baseline.REQUEST_GAP_MS / 1000
