"""The shapes in which integrations and users give prices."""

from datetime import UTC, datetime, timedelta

from homeassistant.util import dt as dt_util
import pytest

from custom_components.modbus_inverter.messages import translated_errors
from custom_components.modbus_inverter.prices import entity_prices
from custom_components.modbus_inverter.prices.config import PriceFormat
from tests.harness.prices import PRICES, price_list
from tests.harness.steps import ZONE, at, fails_with

EUR = {"unit_of_measurement": "EUR/kWh"}
HOURS = [(at("22:00"), at("23:00")), (at("23:00"), at("00:00", 13))]
HOURS.append((at("00:00", 13), at("01:00", 13)))


async def read(hass, attributes, entity_id=PRICES, state="1", **choices):
    """Return an entity's prices as (start in UTC, minutes, price)."""
    hass.states.async_set(entity_id, state, attributes)
    with translated_errors():
        listing = await entity_prices.async_read(
            hass, [entity_id], PriceFormat(**choices)
        )
    return [
        (f"{datetime.fromtimestamp(s.start, UTC):%H:%M}", s.seconds / 60, s.price)
        for s in listing.usual
    ]


def items(start, end, price, scale=1, written=datetime.isoformat):
    return [
        {start: written(first), price: scale * value}
        | ({end: written(last)} if end else {})
        for (first, last), value in zip(HOURS, (0.25, -0.02, 0.1), strict=True)
    ]


def by_day(listed, today="raw_today", tomorrow="raw_tomorrow"):
    return {today: listed[:2], tomorrow: listed[2:]}


def starting(*clocks, day="2027-01-12"):
    listed = [{"start": f"{day} {c}", "price": n} for n, c in enumerate(clocks)]
    return EUR | {"prices": listed}


def each_with(listed, **more):
    return [item | more for item in listed]


def rce(scale=1000):
    ends = ("2027-01-12 23:00:00", "2027-01-12 24:00:00", "2027-01-13 01:00:00")
    periods = ("22:00 - 23:00", "23:00 - 24:00", "00:00 - 01:00")
    return [
        {"dtime": end, "period": period, "rce_pln": str(price * scale)}
        | {"business_date": "2027-01-12"}
        for end, period, price in zip(ends, periods, (0.25, -0.02, 0.1), strict=True)
    ]


def zonneplan(scale):
    listed = items("datetime", None, "electricity_price", scale)
    others = {"electricity_price_excl_tax": 7, "solar_yield": 0, "tariff_group": "low"}
    return {"unit_of_measurement": "€/kWh", "forecast": each_with(listed, **others)}


BY_START = {item["start"]: item["price"] for item in items("start", None, "price")}
SHAPES = {
    "frank energie": EUR
    | {"prices": items("from", "till", "price", written=dt_util.as_local)},
    "zonneplan in euros": zonneplan(1),
    "zonneplan in 1e-7 euros": zonneplan(10_000_000),
    "ge-spot": EUR
    | by_day(
        each_with(items("time", None, "value"), raw_value=9),
        "today_interval_prices",
        "tomorrow_interval_prices",
    ),
    "rce": {"unit_of_measurement": "PLN/MWh", "prices": rce()},
    "rce on a sensor per kwh": {"unit_of_measurement": "PLN/kWh", "prices": rce()},
    "rce turned to kwh": {"unit_of_measurement": "PLN/kWh", "prices": rce(1)},
    "czech spot": {"unit_of_measurement": "Kč/kWh", "icon": "mdi:cash"} | BY_START,
    "a mapping by start": EUR | {"day_ahead": BY_START},
    "camel case": EUR
    | {"priceInfo": each_with(items("startsAt", "validTo", "pricePerKWh"), rank=3)},
    "the only number": EUR
    | {"anything": each_with(items("begin", "until", "tarief"), low=True, duration=60)},
    "a key that states its unit": {"data": items("start", 0, "price_ct_per_kwh", 100)},
    "tomorrow under another name": EUR
    | by_day(items("start", "end", "price"), "prices", "tomorrowPrices"),
    "beside lists of other things": EUR
    | {"data": [1, 2], "windows": [{"start": at("22:00"), "end": at("23:00")}]}
    | {"schedule": items("start", "end", "price")},
    "decimal commas": EUR
    | {
        "prices": [
            item | {"price": str(item["price"]).replace(".", ",")}
            for item in items("start", "end", "price")
        ]
    },
    "nord pool from hacs": EUR
    | by_day(items("start", "end", "value", written=dt_util.as_local))
    | {"today": [0.25, -0.02], "unit": "kWh", "price_in_cents": False},
    "nord pool in öre": {"unit_of_measurement": "Öre/kWh", "price_in_cents": True}
    | by_day(items("start", "end", "value", 100)),
    "nord pool per mwh": {"unit_of_measurement": "SEK/MWh"}
    | by_day(items("start", "end", "value", 1000)),
    "entso-e": {"unit_of_measurement": "€/MWh"}
    | {"prices": items("time", None, "price", 1000, str)}
    | by_day(
        items("time", None, "price", 1000, str), "prices_today", "prices_tomorrow"
    ),
    "epex spot": {
        "unit_of_measurement": "€/kWh",
        "data": items("start_time", "end_time", "price_per_kwh"),
    },
    "energi data service": {"currency": "DKK", "unit": "kWh", "use_cent": True}
    | {"raw_today": items("hour", None, "price", 100, dt_util.as_local)}
    | {"raw_tomorrow": None, "forecast": [{"hour": at("01:00", 13), "price": 1}]},
    "pvpc": {"unit_of_measurement": "€/kWh", "price_position": 3}
    | {"price_22h": 0.25, "price_23h": -0.02, "price_next_day_00h": 0.1},
    "pence": {"unit_of_measurement": "p/kWh"}
    | {"rates": items("start", "end", "value", 100)},
    "no zone": EUR
    | {"prices": items("start", "end", "price", 1, lambda t: f"{t:%Y-%m-%d %H:%M}")},
    "out of order and repeated": EUR
    | {"prices": 2 * items("start", "end", "price")[::-1]},
    "numbers as text": EUR
    | {"prices": [i | {"price": str(i["price"])} for i in items("start", 0, "price")]},
    "not published yet": EUR
    | {"raw_today": items("start", "end", "value")}
    | {"raw_tomorrow": [{"start": at("01:00", 13), "value": None}]},
}
EXPECTED = [("21:00", 60, 0.25), ("22:00", 60, -0.02), ("23:00", 60, 0.1)]


@pytest.mark.parametrize("shape", SHAPES)
async def test_each_shape_gives_the_same_prices(home, shape):
    assert await read(home, SHAPES[shape]) == EXPECTED


@pytest.mark.parametrize("chosen", ["current", "next"])
async def test_either_octopus_entity_brings_both_days(home, chosen):
    days = by_day(items("start", "end", "value_inc_vat"), "current", "next")
    name = "event.octopus_energy_electricity_1_2_{}_day_rates"
    for day, rates in days.items():
        home.states.async_set(name.format(day), "unknown", {"rates": rates})

    assert await read(home, {"rates": days[chosen]}, name.format(chosen)) == EXPECTED


async def test_amber_joins_its_forecast_to_the_present_interval(home, entity_registry):
    def late(moment):
        return (moment + timedelta(seconds=1)).isoformat()

    present, *forecasts = (
        {"start_time": late(first), "end_time": last.isoformat(), "duration": 60}
        | {"per_kwh": price, "spot_per_kwh": 9}
        for (first, last), (*_, price) in zip(HOURS, EXPECTED, strict=True)
    )
    price, forecast = (
        entity_registry.async_get_or_create("sensor", "amberelectric", key).entity_id
        for key in ("site-current-general", "site-forecasts-general")
    )
    unit = {"unit_of_measurement": "$/kWh"}
    home.states.async_set(price, "0.25", unit | present)

    first, *rest = await read(home, unit | {"forecasts": forecasts}, forecast)

    assert first == ("21:00", 3599 / 60, 0.25)
    assert rest == EXPECTED[1:]


@pytest.mark.parametrize(
    ("starts", "minutes"),
    [
        (["13:00", "13:15", "13:30"], [15, 15, 15]),
        (["13:00", "13:30"], [30, 30]),
        (["13:00", "14:00", "17:00", "18:00"], [60, 60, 60, 60]),
        (["13:00", "13:15", "13:45", "14:00"], [15, 15, 15, 15]),
        (["13:00", "14:00", "15:00", "15:15", "15:30"], [60, 60, 15, 15, 15]),
    ],
)
async def test_a_missing_end_follows_the_step_and_spans_no_gap(home, starts, minutes):
    assert [slot[1] for slot in await read(home, starting(*starts))] == minutes


def with_ends(attributes, *clocks, day):
    for item, clock in zip(attributes["prices"], clocks, strict=True):
        item["end"] = f"{day} {clock}"
    return attributes


LONG = "2026-10-25"
SHORT = "2027-03-28"
FOUR = ("01:00", "02:00", "02:00", "03:00")


@pytest.mark.parametrize("start_time", [f"{LONG} 00:30:00+02:00"])
@pytest.mark.parametrize(
    "attributes",
    [
        starting(*FOUR, day=LONG),
        starting("01:00+02:00", "02:00+02:00", "02:00+01:00", "03:00+01:00", day=LONG),
        with_ends(starting(*FOUR, day=LONG), *FOUR[1:], "04:00", day=LONG),
        with_ends(
            starting(*FOUR, day=LONG), "02:00", "03:00", "03:00", "04:00", day=LONG
        ),
        EUR | {"price_01h": 0, "price_02h_d": 2, "price_02h": 1, "price_03h": 3},
        EUR
        | {
            "prices": [
                {"start": datetime(2026, 10, 25, h, tzinfo=ZONE, fold=f), "price": n}
                for n, (h, f) in enumerate([(1, 0), (2, 0), (2, 1), (3, 0)])
            ]
        },
    ],
)
async def test_the_day_of_25_hours(home, attributes):
    assert await read(home, attributes) == [
        ("23:00", 60, 0),
        ("00:00", 60, 1),
        ("01:00", 60, 2),
        ("02:00", 60, 3),
    ]


@pytest.mark.parametrize("start_time", [f"{SHORT} 00:30:00+01:00"])
@pytest.mark.parametrize(
    ("attributes", "prices"),
    [
        (starting("01:00", "03:00", day=SHORT), (0, 1)),
        (starting("01:00+01:00", "03:00+02:00", day=SHORT), (0, 1)),
        (starting("01:00", "02:00", "03:00", day=SHORT), (0, 2)),
        (
            with_ends(
                starting("01:00", "03:00", day=SHORT), "02:00", "04:00", day=SHORT
            ),
            (0, 1),
        ),
        (EUR | {"price_01h": 5, "price_03h": 6}, (5, 6)),
    ],
)
async def test_the_day_of_23_hours(home, attributes, prices):
    expected = [("00:00", 60, prices[0]), ("01:00", 60, prices[1])]

    assert await read(home, attributes) == expected


def one(**changes):
    return EUR | {"prices": [price_list([0.2])[0] | changes]}


@pytest.mark.parametrize(
    ("attributes", "key", "mentioning"),
    [
        (EUR | {"today": [1, 2]}, "no_prices_found", "today.*a start and a price"),
        (EUR | {"prices": []}, "prices_empty", PRICES),
        (EUR | {"prices": [0.2, 0.3]}, "bad_price_item", "Item 1 .*0.2.*start"),
        (EUR | {"data": [{"start": at("13:00"), "c": "x"}]}, "bad_price_item", "value"),
        (one(start="13:00"), "bad_price_time", "start is “13:00”"),
        (one(start="2027-01-12"), "bad_price_time", "2027-01-12"),
        (one(end="2027-13-12 25:00"), "bad_price_time", "end is"),
        (one(start=1799751600), "bad_price_time", "1799751600"),
        (one(price="cheap"), "bad_price_number", "cheap"),
        (one(price=float("nan")), "bad_price_number", "nan"),
        (one(price=True), "bad_price_number", "True"),
        (one(end=at("11:00")), "price_ends_early", "Item 1"),
        (one(end=None), "price_end_unknown", "12:00"),
        (starting("00:00", "06:00", "22:00"), "price_end_unknown", "00:00"),
        (starting("13:00", "14:00", "13:00"), "prices_disagree", "13:00.*0.0 and 2"),
        ({"prices": price_list([1])}, "price_unit_unknown", "EUR/kWh"),
        (one() | {"unit_of_measurement": "EUR"}, "price_unit_unknown", "“EUR”"),
        (one() | {"unit_of_measurement": "bob/m³"}, "price_unit_unknown", "m³"),
        (one() | {"unit_of_measurement": "mil/kWh"}, "price_unit_unknown", "mil"),
        (EUR | {"prices": [None] * 10_001}, "too_many_prices", "10001.*10000"),
    ],
)
async def test_what_cannot_be_understood_is_named(home, attributes, key, mentioning):
    with fails_with(key, mentioning):
        await read(home, attributes)


@pytest.mark.parametrize("published", [True, False])
async def test_stromligning_has_tomorrow_on_a_binary_sensor(home, published):
    today, *tomorrow = items("start", "end", "price", 100)
    # Its last item always ends at the end of today, and is alone before publication.
    tomorrow[-1]["end"] = at("23:00")
    home.states.async_set(
        "binary_sensor.stromligning_tomorrow_available_vat",
        "on",
        {"prices": tomorrow if published else [{"end": at("23:00")}]},
    )
    attributes = {"unit_of_measurement": "øre/kWh", "prices": [today]}

    found = await read(home, attributes, "sensor.stromligning_current_price_vat")

    assert found == (EXPECTED if published else EXPECTED[:1])


async def test_rce_brings_its_sensor_for_tomorrow(home, entity_registry):
    today, tomorrow = (
        entity_registry.async_get_or_create("sensor", "rce_pse", key).entity_id
        for key in ("rce_pse_today_price", "rce_pse_tomorrow_price")
    )
    unit = {"unit_of_measurement": "PLN/MWh"}
    entity_registry.async_update_entity(tomorrow, new_entity_id="sensor.jutro")
    home.states.async_set("sensor.jutro", "100", unit | {"prices": rce()[2:]})

    assert await read(home, unit | {"prices": rce()[:2]}, today) == EXPECTED


@pytest.mark.parametrize("start_time", ["2027-01-12 22:30:00+01:00"])
@pytest.mark.parametrize(
    ("attributes", "key", "mentioning", "choice"),
    [
        (
            EUR | {"rows": each_with(items("start", "end", "buyPrice"), sellPrice=1)},
            "price_key_unclear",
            "buy_price, sell_price.*price_key",
            {"price_key": "buyPrice"},
        ),
        (
            EUR
            | by_day(items("start", "end", "price"), "buy_today", "buy_tomorrow")
            | {"sell": items("start", "end", "price", 0.5)},
            "price_attribute_unclear",
            "buy_today.*sell.*price_attribute",
            {"price_attribute": "buy_today, buy_tomorrow"},
        ),
        (
            {"rows": items("start", "end", "price", 100)},
            "price_unit_unknown",
            "price_unit",
            {"price_unit": "ct/kWh"},
        ),
        (
            EUR | {"rows": items("start", "end", "price_per_mwh", 1000)},
            "price_unit_unknown",
            "price_per_mwh",
            {"price_unit": "EUR per MWh"},
        ),
        (
            EUR | {"rows": items("start", "end", "price", 1000)},
            "price_unit_unclear",
            "0.25 per kWh.*250.*price_unit",
            {"price_unit": "EUR/MWh"},
        ),
        (
            {"unit_of_measurement": "ct/kWh"}
            | {"rows": items("start", "end", "price", 1)},
            "price_unit_unclear",
            "0.25 per kWh.*0.0025",
            {"price_unit": "EUR/kWh"},
        ),
    ],
)
async def test_two_readings_are_refused_until_the_user_chooses(
    home, attributes, key, mentioning, choice
):
    state = "25" if attributes.get("unit_of_measurement") == "ct/kWh" else "0.25"
    with fails_with(key, mentioning):
        await read(home, attributes, state=state)

    assert await read(home, attributes, state=state, **choice) == EXPECTED


@pytest.mark.parametrize(
    ("choice", "key", "mentioning"),
    [
        ({"price_attribute": "row"}, "price_attribute_missing", "“row”.*rows"),
        ({"price_key": "total"}, "bad_price_item", "keys: total"),
        ({"price_unit": "cents"}, "bad_price_unit", "cents"),
    ],
)
async def test_a_choice_that_does_not_fit_is_named(home, choice, key, mentioning):
    with fails_with(key, mentioning):
        await read(home, EUR | {"rows": items("start", "end", "price")}, **choice)


async def test_an_average_state_does_not_make_a_low_price_a_wrong_unit(home):
    attributes = EUR | {"prices": price_list([0.001, 0.199])}

    assert (await read(home, attributes, state="0.1"))[0] == ("11:00", 60, 0.001)


@pytest.mark.parametrize("registered", [True, False])
async def test_entso_es_present_price_brings_its_list(
    home, entity_registry, registered
):
    current = "sensor.home_current_electricity_market_price"
    average = "sensor.home_average_electricity_price"
    if registered:
        current, average = (
            entity_registry.async_get_or_create("sensor", "entsoe", key).entity_id
            for key in ("entsoe.home_current_price", "entsoe.home_avg_price")
        )
    home.states.async_set(average, "110", SHAPES["entso-e"])

    assert await read(home, {"unit_of_measurement": "€/MWh"}, current) == EXPECTED


# The attributes are those that esios_api 4.4.0 makes there. The clock is UTC in winter.
@pytest.mark.parametrize(
    ("start_time", "name"),
    [
        ("2027-01-12 21:00:00+00:00", "price_23h"),
        ("2027-01-11 12:00:00+00:00", "price_next_day_23h"),
    ],
)
async def test_pvpc_in_the_canaries_begins_yesterday(home, name):
    await home.config.async_set_time_zone("Atlantic/Canary")
    hours = {name: 0.9} | {f"price_{hour:02}h": 0.2 for hour in range(23)}

    found = await read(home, EUR | hours)

    assert found[:2] == [("23:00", 60, 0.9), ("00:00", 60, 0.2)]
    assert found[-1] == ("22:00", 60, 0.2)


@pytest.mark.parametrize("start_time", ["2027-01-12 23:00:00+00:00"])
async def test_pvpc_in_the_canaries_has_its_last_hour_only_as_the_state(home):
    await home.config.async_set_time_zone("Atlantic/Canary")
    hours = {"price_23h": 0.9, "price_00h": 0.2, "price_next_day_00h": 0.1}

    found = await read(home, EUR | hours, state="0.15")

    assert found[2:] == [("23:00", 60, 0.15), ("00:00", 60, 0.1)]
