"""Several units on one line, in virtual time."""

import asyncio
from itertools import pairwise
import random

import pytest

from tests.harness.steps import simulated

LIVE_BLOCKS = (33057, 33130)
BATTERY_COUNTER = 33161


@pytest.mark.parametrize("seed", [2, 6, 10])
async def test_three_units_on_a_slow_line_keep_their_beat(install, serve, seed):
    chance = random.Random(seed)
    devices = [simulated("solis-s5", unit_id=number) for number in (1, 2, 3)]
    bus = await serve(
        *devices, connection="rtu_over_tcp", baudrate=9600, turnaround=0.02
    )
    for device in devices:
        await install(device, bus=bus)
        await asyncio.sleep(chance.uniform(0, 5))
    await asyncio.sleep(10)
    for device in devices:
        device.reads.clear()

    await asyncio.sleep(600)

    def longest_wait(device, address):
        spans = ((r.at, range(r.address, r.address + r.count)) for r in device.reads)
        return max(
            b - a for a, b in pairwise(at for at, span in spans if address in span)
        )

    assert max(longest_wait(d, a) for d in devices for a in LIVE_BLOCKS) < 6
    assert max(longest_wait(d, BATTERY_COUNTER) for d in devices) < 60
