"""The simulated house, which other tests take as the truth."""

import pytest

from simulator.house import Demand, House
from tests.harness.steps import simulated


def run(house, demand, minutes):
    for _ in range(minutes):
        house.balance(demand, 0)
        house.run(60)


@pytest.mark.parametrize(
    ("share", "conversion"), [(0.75, 1), (0.8, 0.95), (0.95, 0.98)]
)
def test_the_meter_sees_the_round_trip_and_the_counters_miss_the_conversion(
    share, conversion
):
    house = House(sun=0, consumption=0, soc=10)
    house.set_round_trip(share, conversion)

    run(house, Demand(forced=-2000), 180)
    run(house, Demand(forced=200), 2400)

    today = house.today
    assert today["export"] / today["import"] == pytest.approx(share, abs=0.002)
    assert today["discharge"] / today["charge"] == pytest.approx(
        share / conversion**2, abs=0.002
    )


def test_self_use_leaves_nothing_at_the_meter_despite_losses():
    house = House(sun=0, consumption=900, conversion=0.9)

    house.balance(Demand(), 0)

    assert (house.battery, house.grid) == pytest.approx((1000, 0))


def test_an_export_limit_curtails_only_the_own_panels():
    house = House(sun=4000, consumption=500, other_share=0.75, soc=100)

    house.balance(Demand(export_limit=0), 0)

    assert (house.pv, house.battery, house.grid) == (0, 0, -2500)


@pytest.mark.parametrize("model", ["solis-s5", "ingeteam-1play-tl-m"])
async def test_a_hybrid_stores_the_surplus_of_another_inverter(install, model):
    device = simulated(model, sun=4000, consumption=500)
    device.house.other_share = 0.75

    site = await install(device)

    expected = {"pv_power": 1000, "load_power": 0, "battery_power": -3500}
    assert site.values(expected) == expected
    assert site.value("grid_power") == 0
