"""Plans that must have a level by a time, and plans that may stop export."""

from dataclasses import replace
from itertools import groupby
import math

import numpy as np
import pytest

from custom_components.modbus_inverter.planning.battery_model import (
    GridLimits,
    run_period,
)
from custom_components.modbus_inverter.planning.peak_tariff import PeakTariff
from custom_components.modbus_inverter.planning.plan import (
    LeastLevel,
    PlanReason,
    ReasonKey,
    Setting,
)
from custom_components.modbus_inverter.planning.planner import make_plan
from custom_components.modbus_inverter.planning.series import Series

from .situations import (
    CHARGE,
    DISCHARGE,
    HOLD,
    HOUR,
    MIDNIGHT,
    NIGHT_RATE,
    NORMAL,
    SUN,
    battery,
    modes_of,
    situation,
    without,
)

ALWAYS = Series(np.array([0, math.inf]), np.ones(1))


def at(hour):
    return MIDNIGHT + hour * HOUR


def goal(soc, start, end=None):
    return (LeastLevel(soc, at(start), at(end or start)),)


def soc_at(plan, hour):
    return next(period.soc for period in plan.periods if period.end == at(hour))


def live_through(start, end, soc, step=0.25, **house):
    """Plan at each step, in a house with 0.5 kW of load and no sun at all."""
    setting = Setting()
    steps = []
    for hour in np.arange(start, end, step):
        known = situation(
            now=at(hour), soc=soc, in_force=setting, horizon=12 * HOUR, **house
        )
        plan = make_plan(known, explain=False)
        setting = plan.setting
        limits = replace(known.limits, import_cap=plan.import_cap)
        flow = run_period(
            known.battery, limits, *setting, stored=soc / 10, load=0.5, pv=0, hours=step
        )
        soc = 10 * flow.stored
        steps.append((setting.mode, soc))
    return steps


@pytest.mark.parametrize("target", [37, 80, 100])
def test_a_level_is_met_on_a_flat_price_and_the_periods_say_why(target):
    plan = make_plan(situation(least_levels=goal(target, 7.5, 12)))
    assert target - 0.1 < soc_at(plan, 7.5) < target + 2
    assert target - 0.1 < soc_at(plan, 12) < target + 2
    assert soc_at(plan, 13) < target - 3
    assert {p.reason for p in plan.periods if p.mode is CHARGE} == {
        PlanReason(ReasonKey.CHARGE_FOR_GOAL, at(7.5))
    }
    assert PlanReason(ReasonKey.HOLD_FOR_GOAL, at(12)) in {
        period.reason for period in plan.periods
    }
    assert plan.reachable == (100,)
    assert plan.stored_value < 0.4


def test_a_level_is_bought_in_the_cheap_hours_or_left_to_the_sun():
    night = make_plan(situation(buy=NIGHT_RATE, pv=SUN, least_levels=goal(90, 8)))
    assert soc_at(night, 8) > 89.9
    assert all(p.end <= at(5) for p in night.periods[:20] if p.mode is CHARGE)
    sunny = make_plan(situation(pv=SUN, least_levels=goal(90, 16)))
    assert soc_at(sunny, 16) > 89.9
    assert modes_of(sunny) == {NORMAL}


@pytest.mark.parametrize(
    "model",
    [{}, {"modes": without(HOLD, DISCHARGE)}, {"sets_power": False}],
    ids=["every mode", "no hold", "one power"],
)
def test_a_level_is_met_when_the_sun_fails_as_it_never_has(model):
    house = {"battery": battery(charge_power=2.5, **model), "pv": SUN}
    steps = live_through(8, 14, 10, least_levels=goal(80, 14), **house)
    assert 79 < steps[-1][1] < 87


def test_a_level_in_a_time_with_no_commands_is_charged_for_before_it():
    plan = make_plan(
        situation(least_levels=goal(60, 6, 9), command_free=((at(5), at(7)),))
    )
    assert {p.mode for p in plan.periods if at(5) <= p.start < at(7)} == {NORMAL}
    assert 59.9 < soc_at(plan, 7) < 63


def test_a_level_that_cannot_be_met_is_approached():
    house = situation(least_levels=goal(100, 2), limits=GridLimits(max_import=2.5))
    plan = make_plan(house)
    assert plan.reachable == (pytest.approx(10 + 2 * 2 * 9.5),)
    assert soc_at(plan, 2) == pytest.approx(48, abs=0.5)
    plan = make_plan(situation(least_levels=goal(100, 6), battery=battery(max_soc=90)))
    assert plan.reachable == (pytest.approx(90),)
    assert soc_at(plan, 6) == pytest.approx(90, abs=0.5)


def test_a_level_outranks_a_peak_tariff_but_raises_the_cap_no_more_than_it_must():
    tariff = PeakTariff(price=50, floor=2.5)
    assert (
        make_plan(situation(peak_tariff=tariff, least_levels=goal(90, 8))).import_cap
        == 2.5
    )
    plan = make_plan(situation(peak_tariff=tariff, least_levels=goal(86, 2)))
    # 7.6 kWh in two hours take 4 kW, beside the house's 0.5.
    assert plan.import_cap == pytest.approx(4.5, abs=0.05)
    assert soc_at(plan, 2) > 85


def test_a_slow_battery_starts_before_the_level_enters_the_horizon():
    model = battery(capacity=50, charge_power=1)
    plan = make_plan(situation(battery=model, least_levels=goal(100, 50)))
    assert plan.setting.mode is CHARGE
    assert plan.reachable == (100,)
    later = make_plan(situation(battery=model, least_levels=goal(100, 160)))
    assert modes_of(later) == {NORMAL}


@pytest.mark.parametrize(("target", "low"), [(80, 80), (100, 95)])
def test_without_a_hold_it_tops_up_by_five_points(target, low):
    house = {
        "battery": battery(charge_power=2.5, modes=without(HOLD, DISCHARGE)),
        "least_levels": goal(target, 0, 12),
    }
    steps = live_through(0, 3, low + 3, step=1 / 20, **house)
    socs = [soc for _, soc in steps]
    assert low - 0.3 < min(socs) <= low
    assert low + 5 <= max(socs) < low + 6.2
    runs = [mode for mode, _ in groupby(mode for mode, _ in steps)]
    assert 2 <= runs.count(CHARGE) <= 3
    assert make_plan(situation(soc=low + 3, **house)).soc_range == (low, math.inf)


def test_with_export_stopped_a_negative_price_costs_nothing():
    sell = [0.05] * 11 + [-0.2] * 4 + [0.05] * 9
    house = situation(now=at(9), soc=100, pv=SUN, sell=sell, horizon=12 * HOUR)
    unstoppable = make_plan(house)
    assert not any(period.export_stopped for period in unstoppable.periods)
    assert unstoppable.periods[3].export_price == -0.2

    plan = make_plan(replace(house, export_stoppable=ALWAYS))
    stopped = [period for period in plan.periods if period.export_stopped]
    assert [period.start for period in stopped] == [at(h) for h in (11, 12, 13, 14)]
    assert {(p.export_price, p.grid, p.power) for p in stopped} == {(-0.2, 0, 0)}


def test_no_room_is_made_for_sun_that_can_be_turned_away():
    sell = [0.01] * 11 + [-0.2] * 4 + [0.01] * 9
    house = situation(now=at(9), soc=100, pv=SUN, sell=sell)
    assert make_plan(house).setting.mode is DISCHARGE
    assert make_plan(replace(house, export_stoppable=ALWAYS)).setting.mode is NORMAL
