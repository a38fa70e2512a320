"""Core Nord Pool and Tibber. Their stand-ins answer as their actions do."""

from datetime import date, datetime, time, timedelta

from homeassistant.core import SupportsResponse
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.modbus_inverter.prices.config import PriceConfig
from custom_components.modbus_inverter.prices.source import PriceSource
from tests.harness.charge_plan import install_planned, plan, planned, spans
from tests.harness.prices import price_list
from tests.harness.steps import ZONE, at, fails_with
from tests.harness.watching import until


def add_sensor(hass, domain, unique_id, device_name, action, answer):
    if not hass.config_entries.async_entries(domain):
        MockConfigEntry(domain=domain).add_to_hass(hass)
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
    days, asked = {date(2027, 1, 12): [300] * 23 + [200]}, []

    def answer(fields):
        assert fields["config_entry"] == sensor.config_entry_id
        asked.append(day := date.fromisoformat(fields["date"]))
        midnight, prices = datetime.combine(day, time(), ZONE), days.get(day, [])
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
        now, today = dt_util.now(), datetime.fromisoformat(fields["start"])
        asked.append(f"{now:%d %H:%M}")
        published = now >= today + timedelta(hours=12, minutes=40)
        return {
            "prices": {"Flat": price_list([0.2] * (48 if published else 24), today)}
        }

    sensor = add_sensor(home, "tibber", "home-id", "Flat", "get_prices", answer)
    sides = [PriceSource(home, PriceConfig(entity_id=sensor.entity_id)) for _ in "ie"]
    changes = []
    for side in sides:
        await side.async_refresh()
    stops = [s.async_start(lambda: changes.append(dt_util.now().hour)) for s in sides]
    await until("09:07")
    home.states.async_set(sensor.entity_id, "0.31")
    await until("11:50", 13)

    assert asked == ["12 06:00", "12 12:00", "12 12:15", "12 12:30", "12 12:45"]
    assert changes == [12, 12]
    for stop in stops:
        stop()
