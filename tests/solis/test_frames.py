"""The example frames in chapter 6 of the document, version V000B000D002.

Each read reply there has one byte too many, and is given here without it.
"""

import pytest

from tests.harness.steps import fails_with

READS = [
    (
        "01 04 80 E8 00 0C 59 FB",
        "01 04 18 00 F8 00 0C 00 0E 00 01" + " 46" * 15 + " 00 85 A4",
        33000,
        [0xF8, 0x0C, 0x0E, 1, *[0x4646] * 7, 0x4600],
    ),
    (
        "01 04 81 5B 00 0A 29 E2",
        "01 04 14 00 00 00 04 00 00 00 01 00 00 00 04 06 08" + " 00" * 6 + " EE EB",
        33115,
        [0, 4, 0, 1, 0, 4, 0x0608, 0, 0, 0],
    ),
    (
        "01 04 81 05 00 0A 48 30",
        "01 04 14 00 00 00 71" + " 00" * 15 + " 71 21 EE",
        33029,
        [0, 0x71, *[0] * 7, 0x71],
    ),
]


@pytest.fixture
async def site(install):
    return await install("solis-s5", "rtu_over_tcp", access="installer")


def expect(bus, request, reply):
    """Answer exactly this request with exactly these bytes. Return the hits."""
    hits, usual = [], bus.tamper

    def tamper(asked, answer):
        if asked.encode() != bytes.fromhex(request):
            return usual(asked, answer)
        hits.append(asked)
        return [(0, bytes.fromhex(reply))]

    bus.tamper = tamper
    return hits


async def test_reads(site):
    for request, reply, address, words in READS:
        hits = expect(site.bus, request, reply)
        response = await site.call(
            "read_registers", register_type="input", address=address, count=len(words)
        )
        assert (len(hits), response["values"]) == (1, words)


async def test_switching_on(site):
    await site.set("running", False)
    assert site.house.battery == 0
    hits = expect(site.bus, "01 06 A7 FF 00 BE 1A FE", "01 06 A7 FF 00 BE 1A FE")

    await site.set("running", True)

    assert (len(hits), site.value("running")) == (1, "on")


async def test_writing_several_registers(site):
    request = (
        "01 10 A7 F8 00 08 10 00 13 00 03 00 14 00 01 00 1B 00 2C 00 01 00 BE 93 A5"
    )
    hits = expect(site.bus, request, "01 10 A7 F8 00 08 63 4A")

    await site.call(
        "write_registers", address=43000, values=[19, 3, 20, 1, 27, 44, 1, 0xBE]
    )

    assert len(hits) == 1


async def test_an_illegal_value(site):
    hits = expect(site.bus, "01 06 A7 FF 00 22 1A 97", "01 86 03 02 61")

    with fails_with("refused", "exception 3"):
        await site.call("write_registers", address=43007, values=[0x22])

    assert len(hits) == 1
