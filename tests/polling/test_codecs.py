"""Seeded property tests of the codecs, and of every point of every make."""

from datetime import UTC, datetime, time, timedelta
from fractions import Fraction
import math
import random
import struct

import pytest

from custom_components.modbus_inverter.inverter.errors import InvalidRequestError
from custom_components.modbus_inverter.inverter.identity import Setup
from custom_components.modbus_inverter.inverter.memory import Memory
from custom_components.modbus_inverter.inverter.model.codecs import (
    Clock,
    FaultBits,
    HourMinute,
    Number,
    Text,
)
from custom_components.modbus_inverter.inverter.model.kinds import Kind
from custom_components.modbus_inverter.inverter.model.points import Show, holding_at
from custom_components.modbus_inverter.inverter.model.values import Unlisted
from custom_components.modbus_inverter.inverter.polling.readings import Readings
from tests.harness.makes import VENDORS

EDGES = (0, 1, 0xFF, 0x100, 0x7FFF, 0x8000, 0xFFFE, 0xFFFF)
FORMATS = {(1, False): ">H", (1, True): ">h", (2, False): ">I", (2, True): ">i"}
SCALES = ("1", "10", "100", "0.1", "0.01", "0.001", "-1", "-0.1")


@pytest.fixture
def rng():
    return random.Random(6)


def some_words(rng, size):
    limits = (4, 100, 5000, 0x10000)
    return [
        rng.choice(EDGES) if rng.random() < 0.3 else rng.randrange(rng.choice(limits))
        for _ in range(size)
    ]


def some_number(rng):
    size, signed = rng.choice(list(FORMATS))
    scale = Fraction(rng.choice(SCALES))
    return Number(size, signed, float(scale), rng.choice((0, -1000))), scale


def test_a_number_is_its_integer_scaled_and_encodes_back(rng):
    for _ in range(3000):
        codec, scale = some_number(rng)
        words = some_words(rng, codec.size)
        data = struct.pack(f">{codec.size}H", *words)
        (raw,) = struct.unpack(FORMATS[codec.size, codec.signed], data)

        value = codec.decode(words)

        assert value == float((raw + codec.offset) * scale)
        assert str(value) != "-0.0"
        assert codec.encode(value) == words


def test_a_number_is_rounded_or_refused_and_never_wraps(rng):
    refused = 0
    for _ in range(3000):
        codec, scale = some_number(rng)
        value = round(rng.uniform(-1, 1) * 10 ** rng.randrange(11), 4)
        try:
            words = codec.encode(value)
        except InvalidRequestError:
            refused += 1
        else:
            assert abs(codec.decode(words) - value) <= abs(scale) / 2 + 1e-6
    assert 500 < refused < 2500


def test_a_mask_keeps_a_value_to_its_own_bits(rng):
    for _ in range(1000):
        shift, width = rng.randrange(9), rng.randrange(1, 8)
        register = holding_at(0, Number(), (2**width - 1) << shift)
        value, others = rng.randrange(2**width), rng.randrange(0x10000)

        (word,) = register.encode(value)

        assert not word & ~register.mask
        assert register.decode([word | others & ~register.mask]) == value


def test_text_is_printable_whatever_the_words(rng):
    for _ in range(1000):
        wanted = "".join(rng.choices("ABC-019", k=rng.randrange(8)))
        data = (wanted.encode() + rng.choice((b"\0", b"\xff", b"\n"))).ljust(8, b"Z")
        assert Text(4).decode(struct.unpack(">4H", data)) == (wanted or None)
        text = Text(4).decode(some_words(rng, 4))
        assert text is None or text.isprintable()


def test_every_set_fault_bit_is_named_once(rng):
    for _ in range(500):
        size, swapped = rng.choice((1, 2)), rng.random() < 0.5
        codec = FaultBits("A", {0: "a"}, {1: "b"}, size=size, byte_swapped=swapped)
        words = some_words(rng, size)

        report = codec.decode(words)

        names = set(report.faults + report.warnings)
        assert len(names) == sum(word.bit_count() for word in words)


def test_clocks_and_times_encode_back(rng):
    for _ in range(500):
        moment = datetime(2000, 1, 1) + timedelta(seconds=rng.randrange(3 * 10**9))
        for clock in (Clock(), Clock(3), Clock(year_base=0)):
            assert clock.decode(clock.encode(moment)) == moment
        for codec in (HourMinute(), HourMinute(1)):
            wanted = time(moment.hour, moment.minute)
            assert codec.decode(codec.encode(wanted)) == wanted


@pytest.mark.parametrize("vendor", VENDORS.values(), ids=VENDORS)
def test_no_words_make_a_point_crash_or_take_a_state_that_it_lacks(rng, vendor):
    for identity in vendor.samples:
        setup = Setup(identity, lambda: datetime(2027, 1, 12, tzinfo=UTC))
        points = vendor.all_points(setup)
        readings = Readings(points, setup, Memory(), vendor.peak_power, 60)
        read = [point for point in readings.select(points) if point.register]
        for _ in range(25):
            for point in read:
                span = point.register.span
                readings.decode([point], span.start, some_words(rng, len(span)))
            for key in readings.recompute(live=True):
                point, value = points[key], readings.values.get(key)
                if isinstance(value, float):
                    assert math.isfinite(value), key
                if point.kind is Kind.ENUM and point.show is not Show.NEVER:
                    unknown = value is None or isinstance(value, Unlisted)
                    assert unknown or value in point.states, key
