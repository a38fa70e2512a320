"""One side's prices, from its options."""

import asyncio
import json

import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.modbus_inverter.messages import translated_errors
from custom_components.modbus_inverter.prices import times
from custom_components.modbus_inverter.prices.config import PriceConfig
from custom_components.modbus_inverter.prices.slots import joined
from custom_components.modbus_inverter.prices.source import PriceSource
from tests.harness.prices import PRICES, publish
from tests.harness.steps import at, fails_with
from tests.harness.watching import until

CENTS = {"unit_of_measurement": "ct/kWh"}


@pytest.fixture
async def follow(home):
    """Start a source. Its `changes` are the times at which it told of one."""
    stops = []

    async def start(stored=None, **options):
        source = PriceSource(home, PriceConfig.from_options(options, "import"))
        source.restore(stored)
        source.changes = []
        stops.append(
            source.async_add_listener(lambda: source.changes.append(clock_time()))
        )
        await source.async_refresh()
        source.changes.clear()
        return source

    yield start
    for stop in stops:
        stop()


def clock_time(moment=None):
    return f"{times.as_local(moment or times.now()):%H:%M}"


def known(source, start="00:00", end="23:00"):
    slots = source.between(int(at(start).timestamp()), int(at(end).timestamp()))
    slots = joined(slots)
    return [(f"{clock_time(s.start)}-{clock_time(s.end)}", s.price) for s in slots]


async def test_a_number_and_a_tariff_cover_any_time(follow):
    fixed = await follow(import_price="0,25", import_tariff="", export_price=9)
    tariff = await follow(import_tariff="00:30-05:30 0.09\n0.29")

    assert known(fixed) == [("00:00-23:00", 0.25)]
    assert known(tariff, "05:00") == [("05:00-05:30", 0.09), ("05:30-23:00", 0.29)]


def test_a_side_with_no_source_has_no_config_and_zero_is_a_price():
    assert PriceConfig.from_options({"import_price": 1}, "export") is None
    assert PriceConfig.from_options({"export_price": 0}, "export").tariff


@pytest.mark.parametrize(
    ("options", "key", "mentioning"),
    [
        ({"import_tariff": "0.3", "import_price": 0}, "two_price_sources", "tariff"),
        ({"import_tariff": "mon-sat 0.3"}, "tariff_has_gap", "sun 00:00"),
        ({"import_tariff": "00:00-23:59 0.3"}, "tariff_has_gap", "mon 23:59"),
        ({"import_tariff": "nov-mar 0.3"}, "tariff_has_gap", "apr mon 00:00"),
        ({"import_tariff": "holiday 0.1; 0.3"}, "tariff_needs_holidays", "calendar"),
        ({"import_price": 1, "import_fee_tariff": "x"}, "bad_price_number", "fee_tar"),
        ({"import_price": 1, "import_tax_factor": 21}, "out_of_range", "tax_factor"),
        ({"import_price": 1, "import_fee": "2 ct"}, "not_a_number", "import_fee"),
    ],
)
def test_bad_options_are_named(options, key, mentioning):
    with fails_with(key, mentioning), translated_errors():
        PriceConfig.from_options(options, "import")


async def test_listed_prices_get_the_tax_and_then_the_fee(home, follow):
    publish(home, [0.1, -0.2])
    source = await follow(
        import_price_entity=PRICES, import_tax_factor="1,25", import_fee=0.05
    )

    assert known(source) == [("12:00-13:00", 0.175), ("13:00-14:00", -0.2)]


async def test_a_listener_hears_of_new_prices_and_outages_only(home, follow):
    publish(home, [0.1, 0.2])
    source = await follow(import_price_entity=PRICES)
    await until("13:05")
    publish(home, [0.2], at("13:00"))
    await until("13:20")
    publish(home, [0.2, 0.3], at("13:00"))
    await until("13:40")
    home.states.async_set(PRICES, "unavailable")
    await until("14:20")

    assert source.changes == ["13:20", "13:40"]
    assert source.error.key == "price_entity_missing"
    assert [price for _, price in known(source)] == [0.1, 0.2, 0.3]

    publish(home, [0.3], at("14:00"))
    await asyncio.sleep(1)
    assert (source.changes[-1], source.error) == ("14:20", None)


async def test_a_state_is_known_to_the_quarter_hour_and_remembered(home, follow):
    home.states.async_set(PRICES, "30", CENTS)
    source = await follow(import_price_entity=PRICES)
    assert known(source) == [("12:00-12:15", 0.3)]

    for clock, state in [("13:02", "10"), ("14:02", "unknown"), ("14:32", "20")]:
        await until(clock)
        home.states.async_set(PRICES, state, CENTS)
    await until("14:40")

    assert source.changes == ["13:02", "14:02", "14:32"]
    assert known(source) == [
        ("12:00-13:02", 0.3),
        ("13:02-14:02", 0.1),
        ("14:32-14:45", 0.2),
    ]


async def test_a_state_with_no_unit_needs_the_users_unit(home, follow):
    home.states.async_set(PRICES, "30")
    refused = await follow(import_price_entity=PRICES)
    chosen = await follow(import_price_entity=PRICES, import_price_unit="p/kWh")

    assert (refused.error.key, known(refused)) == ("price_unit_unknown", [])
    assert known(chosen) == [("12:00-12:15", 0.3)]


async def test_stored_prices_are_kept_for_the_same_entity_only(home, follow):
    publish(home, [0.1])
    stored = json.loads(
        json.dumps((await follow(import_price_entity=PRICES)).as_stored())
    )
    home.states.async_remove(PRICES)

    same = await follow(stored, import_price_entity=PRICES, import_fee=1)
    other = await follow(stored, import_price_entity="sensor.other")

    assert (known(same), known(other)) == ([("12:00-13:00", 1.1)], [])


async def test_past_states_come_from_the_recorder(recorder_mock, home, follow, clock):
    for state, end in [("10", "12:02"), ("unavailable", "12:03"), ("30", "12:05")]:
        home.states.async_set(PRICES, state, CENTS)
        await until(end)

    with clock.held():
        await async_wait_recording_done(home)
        source = await follow(import_price_entity=PRICES)

    assert known(source, end="12:05") == [("12:00-12:02", 0.1), ("12:03-12:05", 0.3)]


async def read_states(home, *states):
    """Give the sensor each state for its seconds."""
    for state, seconds in states:
        home.states.async_set(PRICES, state, CENTS)
        await asyncio.sleep(seconds)


@pytest.mark.parametrize(
    ("state", "seconds"),
    [("99900", 5), ("-99900", 170), ("3.4e38", 70), ("250", 5), ("0", 20)],
)
async def test_a_moment_far_off_is_not_remembered(home, follow, state, seconds):
    home.states.async_set(PRICES, "30", CENTS)
    source = await follow(import_price_entity=PRICES)
    await read_states(home, ("30", 600), (state, seconds), ("30", 1800))

    assert known(source) == [("12:00-12:45", 0.3)]
    assert source.error is None


async def test_a_spike_is_believed_once_it_lasts_and_an_absurd_one_never(home, follow):
    home.states.async_set(PRICES, "30", CENTS)
    source = await follow(import_price_entity=PRICES)
    await read_states(home, ("30", 1200), ("1500", 170))
    assert source.at(times.now()) == 0.3
    await asyncio.sleep(20)
    assert source.at(times.now()) == 15

    await read_states(home, ("30", 600), ("99900", 3600))
    assert (source.at(times.now()), source.error.key) == (None, "price_not_believed")
    assert max(price for _, price in known(source)) <= 15


async def test_a_price_after_a_time_of_zero_is_believed_in_any_currency(home, follow):
    home.states.async_set(PRICES, "0", CENTS)
    source = await follow(import_price_entity=PRICES)
    await read_states(home, ("0", 3600), ("7000", 1))

    assert source.at(times.now()) == 70


async def test_a_state_that_flickers_is_kept_in_steps_of_five_minutes(home, follow):
    home.states.async_set(PRICES, "30", CENTS)
    source = await follow(import_price_entity=PRICES)
    await read_states(home, *((30 + n // 30 * 3 + n % 3, 10) for n in range(91)))

    assert known(source, end="12:15") == [
        ("12:00-12:05", 0.31),
        ("12:05-12:10", 0.34),
        ("12:10-12:15", 0.37),
    ]


async def test_bad_states_that_an_earlier_release_stored_are_dropped(home, follow):
    home.states.async_set(PRICES, "30", CENTS)
    stored = (await follow(import_price_entity=PRICES)).as_stored()
    start = times.now() - 3600
    edges = [start + seconds for seconds in (0, 600, 605, 1200, 1270, 1340, 3600)]
    prices = (0.3, 999, 0.3, 3.4e38, None, 0.3)
    stored["slots"] = list(zip(edges, edges[1:], prices, strict=False))

    source = await follow(stored, import_price_entity=PRICES)

    assert {price for _, price in known(source)} == {0.3}


async def test_a_fee_by_time_of_day_is_added_after_the_tax(home, follow):
    publish(home, [0.1, 0.2])
    source = await follow(
        import_price_entity=PRICES,
        import_tax_factor=1.25,
        import_fee=0.01,
        import_fee_tariff="okt-mär 12:30-13:30 0,5\napr-sep 0,2",
    )

    assert known(source) == [
        ("12:00-12:30", 0.135),
        ("12:30-13:00", 0.635),
        ("13:00-13:30", 0.76),
        ("13:30-14:00", 0.26),
    ]
