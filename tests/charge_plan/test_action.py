"""What the action answers, and what it refuses."""

import pytest

from tests.harness.battery import install_battery
from tests.harness.charge_plan import install_planned, plan, planned, spans
from tests.harness.prices import PRICES, price_list, publish
from tests.harness.steps import at, fails_with
from tests.harness.watching import until


async def test_a_preview_answers_and_changes_nothing(install):
    site = await install_planned(install, soc=35, access="read_only")
    site.house.consumption = 0
    publish(site.hass, [0.1, 0.4, -0.05, 0.3, 0.2, 0.01])
    await until("12:45")

    async def preview(target=80, ready_by="16:30", **fields):
        return await plan(site, target, ready_by, preview=True, power=2500, **fields)

    # 45 % of 10 kWh is 5 kWh to buy: two hours at 2.5 kW.
    response = await preview()
    assert (
        " ".join(spans(response)) == "12:45-13:00 14:00-15:00 15:45-16:00 16:00-16:30"
    )
    assert response["energy_kwh"] == 5
    cost = 2.5 * (0.1 / 4 - 0.05 + 0.3 / 4 + 0.2 / 2)
    assert response["cost"] == pytest.approx(cost, abs=0.001)
    assert response["reaches_target"]
    assert response["prices_complete"]

    capped = await preview(max_price=0.1)
    assert spans(capped) == ["12:45-13:00", "14:00-15:00"]
    assert not capped["reaches_target"]

    assert spans(await preview(ready_by=at("13:30"))) == ["12:45-13:00", "13:00-13:30"]
    tomorrow = await preview(ready_by="12:00")
    assert tomorrow["ready_by"] == "2027-01-13T12:00:00+01:00"
    assert not tomorrow["prices_complete"]

    full = await preview(target=30)
    assert (full["slots"], full["cost"], full["reaches_target"]) == ([], 0, True)

    assert site.value("next_charge_start") == "unknown"
    with fails_with("read_only"):
        await plan(site, 80, "16:30")
    assert not site.device.writes


@pytest.mark.parametrize(
    ("start_time", "hours"),
    [("2026-10-24 22:00:00+02:00", 10), ("2027-03-27 22:00:00+01:00", 8)],
)
async def test_a_night_when_the_clocks_change_has_its_real_length(
    install, start_time, hours
):
    site = await install_planned(install, soc=10)
    prices = [{"start": start_time, "end": "2027-04-01 00:00", "price": 1}]

    response = await plan(site, 100, "07:00", prices=prices, power=500, preview=True)

    assert response["energy_kwh"] == pytest.approx(hours / 2, abs=0.01)
    assert response["slots"][0]["end"][11:16] == "07:00"


async def test_the_inverters_own_limits_are_planned_for(install):
    site = await install_planned(install)
    publish(site.hass, [0.2, 0.1, 0.3])
    site.device.holding.put(43117, 50)
    site.device.holding.put(43010, 86)
    await site.reload()

    response = await plan(site, 100, "15:00", preview=True)

    # 5 A at 400 V, up to 86 %.
    assert response["energy_kwh"] == pytest.approx(4, abs=0.01)
    assert spans(response)[0].endswith("-13:00")
    assert not response["reaches_target"]


async def test_bad_input_leaves_the_running_plan_alone(install):
    site = await install_planned(install)
    publish(site.hass, [0.3, 0.1])
    await plan(site, 65, "14:00", hold=False)
    before = planned(site)
    good = price_list([0.1])

    for fields, key in [
        ({"target_soc": 101}, "out_of_range"),
        ({"target_soc": "full"}, "not_a_number"),
        ({"ready_by": "soon"}, "bad_ready_by"),
        ({"ready_by": 420}, "bad_ready_by"),
        ({"ready_by": "2027-01-13"}, "bad_ready_by"),
        ({"ready_by": "2027-01-12 11:00"}, "ready_by_passed"),
        ({"ready_by": "2028-01-12 11:00"}, "ready_by_too_far"),
        ({"power": 0}, "too_small"),
        ({"max_price": "inf"}, "not_a_number"),
        ({"preview": "maybe"}, "not_an_option"),
        ({"price_entity": PRICES, "prices": good}, "one_price_source"),
        ({"price_entity": "sensor.nothing"}, "price_entity_missing"),
        ({"price_entity": 7}, "price_entity_missing"),
        ({"prices": "cheap"}, "prices_not_a_list"),
        ({"prices": []}, "prices_empty"),
        ({"prices": price_list([0.1], at("03:00"))}, "prices_out_of_period"),
        ({"prices": good * 10_001}, "too_many_prices"),
    ]:
        with fails_with(key):
            await plan(site, **{"target_soc": 80, "ready_by": "13:00"} | fields)

    assert planned(site) == before == ["13:00-13:20"]
    assert not site.device.writes


async def test_a_battery_of_unknown_size_names_the_option(install):
    site = await install_battery(install, "solis-rhi")

    with fails_with("capacity_unknown", "battery_capacity"):
        await site.call(
            "charge_cheapest", target_soc=80, ready_by="13:00", prices=price_list([1])
        )
