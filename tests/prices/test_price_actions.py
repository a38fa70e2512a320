"""The core integrations with a price action. Stand-ins answer as they do."""

import asyncio
from datetime import date, datetime, time, timedelta

from aiohttp import ClientConnectionError
from homeassistant.core import SupportsResponse
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.modbus_inverter.prices.config import PriceConfig, PriceEntities
from custom_components.modbus_inverter.prices.source import PriceSource
from tests.harness.charge_plan import install_planned, plan, planned, spans
from tests.harness.prices import price_list
from tests.harness.steps import ZONE, at, fails_with
from tests.harness.watching import until
from tests.optimizer.live.steps import install_optimizer, status, turn


def add_sensor(hass, domain, unique_id, device_name, action, answer, **options):
    if not hass.config_entries.async_entries(domain):
        MockConfigEntry(domain=domain, options=options).add_to_hass(hass)
    (entry,) = hass.config_entries.async_entries(domain)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(domain, unique_id)},
        name=device_name,
    )
    sensor = er.async_get(hass).async_get_or_create(
        "sensor", domain, unique_id, config_entry=entry, device_id=device.id
    )
    hass.states.async_set(sensor.entity_id, "0.3", {"unit_of_measurement": "EUR/kWh"})

    async def handle(call):
        return answer(call.data)

    hass.services.async_register(domain, action, handle, None, SupportsResponse.ONLY)
    return sensor


async def test_nord_pool_is_asked_until_tomorrow_is_published(install, home):
    site = await install_planned(install)
    days = {date(2027, 1, 12): [300] * 23 + [200]}
    asked = []

    def answer(fields):
        assert fields["config_entry"] == sensor.config_entry_id
        asked.append(day := date.fromisoformat(fields["date"]))
        midnight = datetime.combine(day, time(), ZONE)
        prices = days.get(day, [])
        return {
            "SE4": price_list([1] * len(prices), midnight),
            "SE3": price_list(prices, midnight),
        }

    sensor = add_sensor(
        home, "nordpool", "SE3-current_price", "SE3", "get_prices_for_date", answer
    )

    first = await plan(site, 65, "07:00", price_entity=sensor.entity_id, hold=False)
    assert [(s["price"], s["estimated"]) for s in first["slots"]] == [(0.3, True)]
    assert not first["prices_complete"]

    site.house.consumption = 0
    days[date(2027, 1, 13)] = [250, 250, 250, 80] + [250] * 20
    await until("12:16")
    state = site.state("next_charge_start")
    assert planned(site)[0].startswith("03:00-")
    assert state.attributes["prices_complete"]

    asked.clear()
    home.states.async_set(sensor.entity_id, "0.31")
    await until("12:20")
    assert not asked


@pytest.mark.parametrize("name", ["Cabin", "Renamed"])
async def test_tibber_gives_the_prices_of_the_sensors_home(install, home, name):
    site = await install_planned(install)

    def answer(fields):
        start, end = map(datetime.fromisoformat, (fields["start"], fields["end"]))
        homes = {"Flat": [0.1, 0.3, 0.3], "Cabin": [0.3, 0.3, 0.2]}
        return {
            "prices": {
                home: [
                    {"start_time": item["start"], "price": item["price"]}
                    for item in price_list(prices, at("23:30"), 15)
                    if start <= datetime.fromisoformat(item["start"]) < end
                ]
                for home, prices in homes.items()
            }
        }

    sensor = add_sensor(home, "tibber", "home-id", name, "get_prices", answer)
    call = plan(site, 59, "00:15", price_entity=sensor.entity_id, preview=True)

    if name == "Cabin":
        response = await call
        assert spans(response) == ["00:00-00:12"]
        assert response["cost"] == pytest.approx(0.2)
    else:
        with fails_with("price_place_unknown", "Flat, Cabin"):
            await call


async def test_a_failing_action_is_named(install, home):
    site = await install_planned(install)

    def answer(_fields):
        raise ServiceValidationError("No connection")

    sensor = add_sensor(home, "tibber", "home-id", "Flat", "get_prices", answer)

    with fails_with("price_action_failed", "tibber.get_prices.*No connection"):
        await plan(site, 80, "07:00", price_entity=sensor.entity_id)


@pytest.mark.parametrize("other_home", ["Flat", "2 Side Street"])
async def test_a_tibber_home_with_no_nickname(install, home, other_home):
    site = await install_planned(install)

    def answer(_fields):
        return {"prices": {"Flat": price_list([0.1]), None: price_list([0.2])}}

    add_sensor(home, "tibber", "other", other_home, "get_prices", answer)
    sensor = add_sensor(home, "tibber", "ours", "1 Main Street", "get_prices", answer)
    call = plan(site, 59, "13:00", price_entity=sensor.entity_id, preview=True)

    if other_home == "Flat":
        assert [slot["price"] for slot in (await call)["slots"]] == [0.2]
    else:
        # Both homes have the key None, so the list may be the other one's.
        with fails_with("price_place_unknown"):
            await call


@pytest.mark.parametrize("start_time", ["2027-01-12 06:00:00+01:00"])
async def test_both_sides_ask_only_around_the_time_of_publication(home):
    asked = []

    def answer(fields):
        now = dt_util.now()
        today = datetime.fromisoformat(fields["start"])
        asked.append(f"{now:%d %H:%M}")
        published = now >= today + timedelta(hours=12, minutes=40)
        return {
            "prices": {"Flat": price_list([0.2] * (48 if published else 24), today)}
        }

    sensor = add_sensor(home, "tibber", "home-id", "Flat", "get_prices", answer)
    config = PriceConfig(entities=PriceEntities([sensor.entity_id]))
    sides = [PriceSource(home, config) for _ in "ie"]
    changes = []
    for side in sides:
        await side.async_refresh()
    stops = [
        s.async_add_listener(lambda: changes.append(dt_util.now().hour)) for s in sides
    ]
    await until("09:07")
    home.states.async_set(sensor.entity_id, "0.31")
    await until("11:50", 13)

    assert asked == ["12 06:00", "12 12:00", "12 12:15", "12 12:30", "12 12:45"]
    assert changes == [12, 12]
    for stop in stops:
        stop()


@pytest.mark.parametrize("error", [ClientConnectionError, asyncio.CancelledError])
async def test_the_optimizer_goes_on_with_what_it_knows(install, home, error):
    failing = {"2027-01-13"}

    def answer(fields):
        if fields["date"] in failing:
            raise error
        return {"NL": price_list([100] * 14 + [400] * 10, at("00:00"))}

    sensor = add_sensor(
        home, "nordpool", "NL-price", "NL", "get_prices_for_date", answer
    )
    site = await install_optimizer(install, import_price_entity=sensor.entity_id)
    await turn(site, "on")
    assert status(site)[0] == "charge"

    failing.add("2027-01-12")
    await site.restart(after=900)
    await asyncio.sleep(20)
    attributes = site.state("optimizer_status").attributes
    assert status(site)[0] == "charge"
    assert attributes["price_problem"] == "unavailable"
    assert attributes["prices_known_until"] == "2027-01-13T00:00:00+01:00"


def only_today(key, shape=lambda item: item):
    """Answer as an action that takes a day, and fails for an unpublished one."""

    def answer(fields):
        if fields.get("date", fields.get("start", "2027-01-12")) != "2027-01-12":
            raise ServiceValidationError("No data")
        return {key: list(map(shape, price_list([0.3, -0.1, 0.2])))}

    return answer


def timestamp_only(item):
    return {"timestamp": item["start"].replace("T", " "), "price": item["price"]}


TODAY = {"start": "2027-01-12", "end": "2027-01-12"}
# The fields and the replies are those of Home Assistant 2026.12.
CORE_ACTIONS = [
    (
        "energyzero",
        "id_today_energy_current_hour_price",
        "get_energy_prices",
        TODAY | {"incl_vat": True, "interval": "quarter"},
        only_today("prices", lambda item: item | timestamp_only(item)),
    ),
    (
        "energyzero",
        "id_today_energy_all_in_current_price",
        "get_energy_prices",
        TODAY | {"incl_vat": True, "interval": "quarter", "price_type": "all_in"},
        only_today("prices"),
    ),
    (
        "easyenergy",
        "id_today_energy_usage_current_hour_price",
        "get_energy_usage_prices",
        TODAY | {"incl_vat": True},
        only_today("prices", timestamp_only),
    ),
    (
        "easyenergy",
        "id_today_energy_return_current_hour_price",
        "get_energy_return_prices",
        TODAY,
        only_today("prices", timestamp_only),
    ),
    (
        "omie",
        "pt_spot_price",
        "get_prices_for_date",
        {"date": "2027-01-12", "countries": ["pt"]},
        only_today("pt"),
    ),
    (
        "zonneplan",
        "id_current_quarter_hour_electricity_price",
        "get_electricity_prices",
        {"interval": "quarter"},
        only_today("prices"),
    ),
    (
        "green_planet_energy",
        "gpe_current_price",
        "get_prices",
        {"hours": 24},
        only_today("prices"),
    ),
]


async def read_sensor(hass, sensor):
    config = PriceConfig(entities=PriceEntities([sensor.entity_id]))
    source = PriceSource(hass, config)
    await source.async_refresh()
    start = int(at("12:00").timestamp())
    return [(slot.seconds, slot.price) for slot in source.between(start, start + 86400)]


@pytest.mark.parametrize(("domain", "key", "action", "fields", "answer"), CORE_ACTIONS)
async def test_each_core_action_is_found(home, domain, key, action, fields, answer):
    calls = []

    def record(given):
        calls.append({k: v for k, v in given.items() if v != sensor.config_entry_id})
        return answer(given)

    options = {"electricity_price_interval": "quarter_hourly"}
    sensor = add_sensor(home, domain, key, "Prices", action, record, **options)

    assert await read_sensor(home, sensor) == [(3600, 0.3), (3600, -0.1), (3600, 0.2)]
    assert calls[0] == fields


async def test_ecosmarts_forecast_is_in_cents_and_starts_after_its_state(home):
    def answer(fields):
        assert fields == {"device_id": sensor.device_id}
        items = price_list([10, 20], at("12:30"), 30)
        points = [{"start_time": i["start"], "price": i["price"]} for i in items]
        return {"forecasts": [point | {"price_excl_gst": 1} for point in points]}

    sensor = add_sensor(home, "ecosmart", "1-spot_price", "1", "get_forecasts", answer)
    home.states.async_set(sensor.entity_id, "30", {"unit_of_measurement": "c/kWh"})

    assert await read_sensor(home, sensor) == [(1800, 0.3), (1800, 0.1), (1800, 0.2)]


async def test_a_gas_sensor_does_not_get_the_price_of_electricity(home):
    key = "id_today_gas_current_hour_price"
    answer = only_today("prices")
    sensor = add_sensor(home, "energyzero", key, "Gas", "get_energy_prices", answer)
    home.states.async_set(sensor.entity_id, "1.2", {"unit_of_measurement": "€/m³"})

    assert await read_sensor(home, sensor) == []
