"""A false reply is never believed, and the next true one is."""

import asyncio
from contextlib import suppress
from dataclasses import replace
import random

import pytest

from custom_components.modbus_inverter.inverter.errors import (
    BadReplyError,
    BusyError,
    LinkError,
    NoReplyError,
    RefusedError,
)
from simulator.faults import Faults, faults_on

RTU = ["rtu_over_tcp", "serial", "serial+envelope"]
FRAMINGS = ["tcp", *RTU]
every_framing = pytest.mark.parametrize("framing", FRAMINGS)
# A stick's silence is waited out, so the tests of timeouts are in test_solarman.py.
with_the_stick = pytest.mark.parametrize("framing", [*FRAMINGS, "solarman"])
# No check on a frame can tell these from the truth. tests/polling has them.
WELL_FORMED = ("zeros", "false-soc", "false-counters")


def possible(framing):
    return faults_on(framing.partition("+")[0])


def wherever_possible(*faults):
    cases = [(f, fault) for f in FRAMINGS for fault in faults if fault in possible(f)]
    return pytest.mark.parametrize(("framing", "fault"), cases)


def block(address, count=4):
    return list(range(address, address + count))


@wherever_possible(
    "cut-short",
    "too-few",
    "bad-crc",
    "other-unit",
    "other-function",
    "other-transaction",
)
async def test_a_spoiled_reply_is_an_error(link, fault):
    for seed in range(5):
        Faults(link.bus, [fault], times=1, seed=seed)
        with pytest.raises(BadReplyError):
            await link.read(100)
        assert await link.read(200) == block(200)

        Faults(link.bus, [fault], times=1, seed=seed)
        with pytest.raises(BadReplyError):
            await link.unit.write(300, [seed])


@wherever_possible("split", "noise", "duplicated", "echo")
async def test_a_true_reply_is_found_among_the_rest(link, fault):
    Faults(link.bus, [fault])

    for address in range(100, 300, 10):
        assert await link.read(address) == block(address)
        await link.unit.write(500, [address])
        await link.unit.write(501, [address, 7])
        assert await link.read(500, 3) == [address, address, 7]
    assert len(link.device.writes) == 40


@every_framing
@pytest.mark.parametrize("timeouts", [1.02, 2.5, 5.9])
async def test_a_late_reply_does_not_answer_a_later_request(link, timeouts):
    Faults(link.bus, ["late"], times=1, delay=(timeouts, timeouts))
    with pytest.raises(NoReplyError):
        await link.read(100)

    # With this turnaround a request is in flight whenever the late reply comes.
    link.bus.turnaround = 0.9
    for address in range(200, 280, 10):
        assert await link.read(address) == block(address)


@every_framing
async def test_a_late_reply_holds_up_only_its_look_alikes_and_only_until_it_comes(link):
    loop = asyncio.get_running_loop()
    Faults(link.bus, ["late"], times=1, delay=(2, 2))
    started = loop.time()
    with pytest.raises(NoReplyError):
        await link.read(100)

    assert await link.read(200, 5) == block(200, 5)
    assert loop.time() - started < 1.2
    assert await link.read(200) == block(200)
    assert 2 < loop.time() - started < 2.5


@pytest.mark.parametrize("framing", ["tcp"])
@pytest.mark.parametrize("seed", range(4))
async def test_a_gateway_that_puts_the_next_transaction_id_on_a_late_reply(link, seed):
    faults = Faults(link.bus, ["mixed-up"], times=1, seed=seed)
    with pytest.raises((NoReplyError, BusyError)):
        await link.read(100)
    # It holds the reply for as long as the inverter may take.
    asyncio.get_running_loop().call_later(5, setattr, faults, "held", None)

    assert await link.read(200) == block(200)


@every_framing
async def test_a_late_refusal_is_not_taken_for_the_next_request(link):
    Faults(link.bus, ["late"], times=1, delay=(1, 1))
    with pytest.raises(NoReplyError):
        await link.read(2000)

    assert await link.read(200, 5) == block(200, 5)
    with pytest.raises(RefusedError):
        await link.read(3000, 6)


@every_framing
async def test_a_refusal_is_recognised_after_a_timeout(link):
    Faults(link.bus, ["lost"], times=1)
    with pytest.raises(NoReplyError):
        await link.read(100)

    with pytest.raises(RefusedError):
        await link.read(2000, 5)


@with_the_stick
@pytest.mark.parametrize("in_between", [0, 3])
async def test_a_copy_does_not_stand_in_for_a_lost_reply(link, in_between):
    await link.read(200)
    sent = []
    link.bus.tamper = lambda _, reply: sent.append(reply) or [(0, reply.encode())]
    await link.read(100)
    for count in range(in_between):
        await link.read(300, 5 + count)

    answers = [sent[0]]
    link.bus.tamper = lambda _, reply: [(0, (answers or [reply]).pop().encode())]
    with suppress(BadReplyError):
        assert await link.read(200) == block(200)
    assert await link.read(200) == block(200)


@with_the_stick
async def test_two_blocks_may_really_hold_the_same(link):
    await link.read(100)
    await link.read(200)
    await link.unit.write(200, block(100))

    assert await link.read(200) == block(100)


@pytest.mark.parametrize("framing", ["tcp"])
async def test_a_copy_does_not_fill_up_a_reply_that_was_cut_short(link):
    sent = []
    link.bus.tamper = lambda _, reply: sent.append(reply) or [(0, reply.encode())]
    for _ in range(40):
        await link.read(100)

    link.bus.tamper = lambda _, reply: [
        (0, reply.encode()[:-3]),
        (0.1, sent[0].encode()),
    ]
    with pytest.raises(BadReplyError):
        await link.read(200)


@pytest.mark.parametrize("framing", RTU)
async def test_an_echo_is_no_acknowledgement(link):
    Faults(link.bus, ["echo"])
    await link.read(100)
    link.device.silent = True

    # A second attempt comes after the port has been reopened.
    for _ in range(3):
        with pytest.raises(NoReplyError):
            await link.unit.write(100, [1])


@with_the_stick
@pytest.mark.parametrize("words", [[1], [1, 2]])
async def test_a_write_needs_its_own_echo(link, words):
    def echo_another_address(request, reply):
        pdu = reply.pdu[:2] + b"\x63" + reply.pdu[3:]
        return [(0, replace(reply, pdu=pdu).encode())]

    await link.read(100)
    link.bus.tamper = echo_another_address

    with pytest.raises(BadReplyError):
        await link.unit.write(100, words)
    assert len(link.device.writes) == 1


@wherever_possible("busy", "no-path", "no-target")
async def test_a_passing_exception_is_no_refusal(link, fault):
    Faults(link.bus, [fault], times=1)

    with pytest.raises(BusyError):
        await link.read(100)
    assert await link.read(100) == block(100)


@with_the_stick
async def test_no_mix_of_faults_gives_a_false_word(link, framing):
    """Every read has the same length, which is the worst case for RTU."""
    names = set(possible(framing)) - {*WELL_FORMED, "mixed-up"}
    addresses = range(100, 160, 10)
    for address in addresses:
        await link.read(address)
    faults = Faults(link.bus, sorted(names), 0.3, delay=(1, 5.9))
    choose, answered = random.Random(0).choice, 0

    for _ in range(400):
        address = choose(addresses)
        with suppress(LinkError):
            assert await link.read(address) == block(address)
            answered += 1

    assert all(faults.counts.values())
    assert answered > 280
