"""A plan with the site's prices and forecast, and the button that cancels it."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest
from pytest_homeassistant_custom_component.common import MockUser

from tests.harness.charge_plan import install_planned, plan, planned, spans
from tests.harness.prices import PRICES, price_list, publish
from tests.harness.steps import at, fails_with
from tests.harness.watching import until

TAXED = {"import_price_entity": PRICES, "import_tax_factor": 1.21, "import_fee": 0.15}


def attributes(site):
    return site.state("next_charge_start").attributes


async def test_with_no_price_in_the_call_it_follows_the_sites(install, hass):
    publish(hass, [0.3, 0.1, 0.2])
    site = await install_planned(install, **TAXED)
    site.house.consumption = 0

    own = await plan(site, 65, "15:00", preview=True)
    response = await plan(site, 65, "15:00", price_entity=None, hold=False)

    assert (own["slots"][0]["price"], own["price_source"]) == (0.1, "own")
    assert (response["slots"][0]["price"], response["price_source"]) == (0.271, "site")
    assert planned(site) == ["13:00-13:20"]

    await site.crash()
    publish(hass, [0.3, 0.2, 0.1])
    await asyncio.sleep(10)
    assert planned(site) == ["14:00-14:20"]

    await site.call("set_price", start="12:30", end="12:50", import_price=0)
    await asyncio.sleep(10)
    assert (planned(site), attributes(site)["cost"]) == (["12:30-12:50"], 0)


async def test_with_no_price_at_all_it_charges_in_time_and_says_so(install):
    site = await install_planned(install, scan_interval=30)

    response = await plan(site, 59, "13:00", price_entity=None)

    assert spans(response) == ["12:03-12:15"]
    assert (response["price_source"], response["reaches_target"]) == ("none", True)
    assert [response["cost"], response["slots"][0]["price"]] == [None, None]
    await until("13:00:30")
    assert site.house.soc == pytest.approx(59, abs=1)
    assert not site.repairs


async def test_a_tariff_in_the_call_has_holidays_only_with_a_calendar(install):
    site = await install_planned(install)
    tariff = [{"weekdays": "holiday", "price": 0.1}, {"price": 0.3}]

    with fails_with("tariff_needs_holidays"):
        await plan(site, 60, "15:00", prices=tariff)


@pytest.mark.parametrize("hidden", ["named", "partner", "of the site"])
async def test_a_preview_shows_no_price_that_the_caller_may_not_read(
    install, hass, hidden
):
    today = "event.current_day_rates"
    tomorrow = "event.next_day_rates"
    for entity_id, day in ((today, 12), (tomorrow, 13)):
        rates = price_list([0.2], at("12:00", day))
        listed = {"unit_of_measurement": "GBP/kWh", "rates": rates}
        hass.states.async_set(entity_id, "unknown", listed)
    site = await install_planned(install, import_price_entity=today)
    readable = [site.entity_id("battery_mode"), today, tomorrow]
    user = MockUser().add_to_hass(hass)

    def preview():
        user.mock_policy({"entities": {"entity_ids": dict.fromkeys(readable, True)}})
        named = None if hidden == "of the site" else today
        fields = {"price_entity": named, "context": Context(user_id=user.id)}
        return plan(site, 60, "13:00", preview=True, **fields)

    assert (await preview())["slots"]
    readable.remove(tomorrow if hidden == "partner" else today)
    with pytest.raises(Unauthorized):
        await preview()


@pytest.mark.parametrize("hold", [True, False])
async def test_the_expected_energy_is_what_the_plan_then_buys(install, hass, hold):
    publish(hass, [0.4, 0.4, 0.1, 0.1], minutes=45)
    site = await install_planned(install, soc=39, scan_interval=30)
    site.house.consumption = 2000
    await asyncio.sleep(31)
    before = site.house.totals["charge"]

    response = await plan(site, 70, "15:00", hold=hold)
    await until("15:00:10")

    bought = site.house.totals["charge"] - before
    assert response["energy_kwh"] == pytest.approx(3.1 / 0.9, abs=0.01)
    assert bought > 1.7 * response["energy_kwh"]
    assert response["expected_energy_kwh"] == pytest.approx(bought, rel=0.08)
    assert response["expected_cost"] == pytest.approx(0.1 * bought, rel=0.08)


@pytest.mark.parametrize("prices", [[0.4, 0.1], [0.1, 0.4]])
async def test_the_button_cancels_the_plan_alone(install, hass, prices):
    publish(hass, prices, minutes=20)
    site = await install_planned(install)
    await site.call("hold_battery", request="car")
    await plan(site, 65, "12:40", hold=False)
    made = attributes(site)["last_planned"]

    await site.set("cancel_charge_plan")

    assert site.value("battery_mode") == "hold"
    assert "ready_by" not in attributes(site)
    await site.crash()
    await site.set("cancel_charge_plan")
    await until("12:22")
    assert (site.value("battery_mode"), site.house.battery) == ("hold", 0)
    assert attributes(site)["last_planned"] == made
    assert not site.repairs
