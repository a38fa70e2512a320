"""What the planner chooses, and why."""

from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
import math
from random import Random

import numpy as np
import pytest

from custom_components.modbus_inverter.planning.battery_model import (
    GridLimits,
    bought_after,
    run_period,
)
from custom_components.modbus_inverter.planning.plan import (
    NoPriceError,
    PlanReason,
    ReasonKey,
    Setting,
)
from custom_components.modbus_inverter.planning.planner import make_plan
from custom_components.modbus_inverter.planning.series import Series

from .situations import (
    BERLIN,
    BLOCK,
    CHARGE,
    DISCHARGE,
    EVENING_PEAK,
    HOLD,
    HOUR,
    MIDNIGHT,
    NIGHT_RATE,
    NORMAL,
    SUN,
    battery,
    daily,
    hour_of,
    modes_of,
    situation,
    without,
)

SPIKE = [0.05] * 18 + [0.9] + [0.05] * 5
CHEAP_NOON = [0.15] * 11 + [0.02] * 4 + [0.15] * 9


def at(hour):
    return MIDNIGHT + hour * HOUR


@pytest.mark.parametrize("soc", [0, 10, 55, 100])
@pytest.mark.parametrize("pv", [0, SUN])
def test_flat_prices_need_no_command(soc, pv):
    plan = make_plan(situation(soc=soc, pv=pv))
    assert modes_of(plan) == {NORMAL}
    assert plan.periods[0].reason == PlanReason(ReasonKey.SELF_USE)


def test_a_night_rate_buys_only_what_the_sun_will_not_bring():
    dull = make_plan(situation(buy=NIGHT_RATE))
    sunny = make_plan(situation(buy=NIGHT_RATE, pv=SUN))
    assert dull.periods[4].soc == pytest.approx(100, abs=3)
    # Three hours of 0.5 kW before the sun, above the reserve.
    assert sunny.periods[4].soc == pytest.approx(26, abs=5)
    charging = next(period for period in dull.periods if period.mode is CHARGE)
    assert charging.reason == PlanReason(ReasonKey.CHARGE_FOR_HIGHER_PRICE, at(5), 0.3)


def test_the_evening_keeps_a_margin_for_the_busy_days():
    quiet = situation(now=at(16), buy=EVENING_PEAK, days=20, horizon=12 * HOUR)
    spread = quiet.load_history.values.copy().reshape(20, 24)
    spread[:, 1:5] = 0.1
    # Half of the evenings take far more, and the mean is the same.
    spread[[0, 3, 5, 6, 9, 10, 12, 15, 17, 18], 1:5] = 0.9
    varied = replace(
        quiet, load_history=Series(quiet.load_history.edges, spread.ravel())
    )
    assert make_plan(varied).periods[0].soc > make_plan(quiet).periods[0].soc + 3


@pytest.mark.parametrize(
    ("house", "mode", "reason"),
    [
        (
            {"now": at(14), "soc": 30, "buy": [0.3] * 17 + [0.33] * 7},
            HOLD,
            PlanReason(ReasonKey.HOLD_FOR_HIGHER_PRICE, at(17), 0.33),
        ),
        (
            {
                "now": at(17),
                "soc": 50,
                "sell": SPIKE,
                "battery": battery(modes=without(CHARGE)),
            },
            HOLD,
            PlanReason(ReasonKey.HOLD_FOR_EXPORT, at(18), 0.9),
        ),
        (
            {"soc": 100, "buy": 0.01, "sell": 0},
            HOLD,
            PlanReason(ReasonKey.HOLD_GRID_IS_CHEAPER, price=0.01),
        ),
        (
            {
                "now": at(9),
                "soc": 30,
                "pv": SUN,
                "sell": CHEAP_NOON,
                "battery": battery(modes=without(DISCHARGE)),
            },
            BLOCK,
            PlanReason(ReasonKey.EXPORT_SUN_STORE_LATER, at(11), 0.15),
        ),
        (
            {"now": at(9), "pv": SUN, "buy": 0.2, "sell": 0.2},
            BLOCK,
            PlanReason(ReasonKey.EXPORT_SUN, price=0.2),
        ),
        (
            {
                "now": at(9),
                "soc": 60,
                "pv": SUN,
                "battery": battery(modes=without(DISCHARGE), capacity=5),
                "limits": GridLimits(export_limit=2.5),
            },
            BLOCK,
            PlanReason(ReasonKey.ROOM_FOR_SUN, at(11)),
        ),
        (
            {"buy": [-0.1] + [0.3] * 23, "sell": -0.2},
            CHARGE,
            PlanReason(ReasonKey.CHARGE_NEGATIVE_PRICE, price=-0.1),
        ),
        (
            {"now": at(17), "sell": SPIKE},
            CHARGE,
            PlanReason(ReasonKey.CHARGE_FOR_EXPORT, at(18), 0.9),
        ),
        (
            {
                "now": at(18),
                "soc": 90,
                "sell": SPIKE,
                "battery": battery(modes=without(CHARGE)),
            },
            DISCHARGE,
            PlanReason(ReasonKey.DISCHARGE_HIGH_PRICE, price=0.9),
        ),
        (
            {"now": at(10), "soc": 100, "pv": SUN, "sell": CHEAP_NOON},
            DISCHARGE,
            PlanReason(ReasonKey.DISCHARGE_FOR_CHEAPER_REFILL, at(11), 0.15),
        ),
    ],
    ids=lambda value: value.key if isinstance(value, PlanReason) else "",
)
def test_reasons(house, mode, reason):
    first = make_plan(situation(**house)).periods[0]
    assert (first.mode, first.reason) == (mode, reason)


def test_a_hold_that_keeps_the_sun_out_stands_in_for_a_block():
    model = battery(modes=without(BLOCK, DISCHARGE), hold_takes_surplus=False)
    house = situation(now=at(9), soc=30, pv=SUN, sell=CHEAP_NOON, battery=model)
    first = make_plan(house).periods[0]
    assert (first.mode, first.soc) == (HOLD, pytest.approx(30))
    assert first.reason.key is ReasonKey.EXPORT_SUN_STORE_LATER


def test_a_small_gain_is_left_and_flash_needs_a_larger_one():
    def modes(rise, **model):
        buy = [0.3] * 17 + [0.3 + rise] * 7
        return modes_of(
            make_plan(situation(now=at(14), soc=30, buy=buy, battery=battery(**model)))
        )

    assert modes(0.001) == {NORMAL}
    assert modes(0.01) == {NORMAL, HOLD}
    assert modes(0.01, writes_flash=True) == {NORMAL}
    assert modes(0.03, writes_flash=True) == {NORMAL, HOLD}


@pytest.mark.parametrize("writes_flash", [False, True])
def test_planning_every_five_minutes_on_noisy_readings_does_not_dither(writes_flash):
    model = battery(writes_flash=writes_flash)
    random = Random(1)
    stored = 1.0
    settings = [Setting()]
    for minute in range(0, 7 * 60, 5):
        load = random.uniform(0.2, 0.9)
        house = situation(
            now=MIDNIGHT + timedelta(minutes=minute),
            buy=NIGHT_RATE,
            battery=model,
            soc=round(10 * stored),
            load_now=load,
            in_force=settings[-1],
        )
        settings.append(make_plan(house, explain=False).setting)
        flow = run_period(
            model,
            GridLimits(),
            *settings[-1],
            stored=stored,
            load=load,
            pv=0,
            hours=1 / 12,
        )
        stored = flow.stored
    assert stored > 8
    assert sum(a != b for a, b in pairwise(settings)) <= 4


@pytest.mark.parametrize("factor", [0.01, 150])
def test_the_currency_and_the_size_of_the_house_do_not_matter(factor):
    def plan(money, size):
        model = battery(
            capacity=10 * size,
            max_charge=5 * size,
            max_discharge=5 * size,
            wear_cost=0.02 * money,
        )
        buy = money * (0.3 + 0.1 * np.sin(np.arange(24) / 2))
        house = situation(
            battery=model,
            buy=buy,
            sell=buy / 2,
            load=0.7 * size,
            pv=size * np.array(SUN) / 3,
        )
        return [period.mode for period in make_plan(house).periods]

    assert len(set(plan(1, 1))) > 2
    assert plan(factor, 1) == plan(1, factor) == plan(1, 1)


def test_the_import_limit_lowers_a_charge_for_the_present_load():
    house = situation(now=at(4), buy=NIGHT_RATE, limits=GridLimits(max_import=4))
    assert make_plan(house).setting == (CHARGE, pytest.approx(3.5))
    assert make_plan(replace(house, load_now=3)).setting == (CHARGE, pytest.approx(1))
    assert make_plan(replace(house, load_now=11)).setting.mode is not CHARGE
    fixed = replace(house, battery=battery(sets_power=False))
    assert CHARGE not in modes_of(make_plan(fixed))


@pytest.mark.parametrize(
    ("limit", "power"),
    [
        ({}, 5),
        ({"battery": battery(discharge_power=2)}, 2),
        ({"limits": GridLimits(export_limit=1)}, 1.5),
        ({"battery": battery(ac_limit=3)}, 3),
    ],
)
def test_a_discharge_keeps_to_each_limit(limit, power):
    house = situation(now=at(18), soc=100, sell=SPIKE, **limit)
    assert make_plan(house).setting == (DISCHARGE, pytest.approx(power))


def test_buying_only_to_sell_can_be_forbidden():
    house = situation(now=at(17), sell=SPIKE, may_buy_to_sell=False)
    assert CHARGE not in modes_of(make_plan(house))
    peak = situation(now=at(18), soc=80, sell=SPIKE, may_buy_to_sell=False)
    assert make_plan(peak).setting.mode is DISCHARGE
    assert DISCHARGE not in modes_of(make_plan(replace(peak, bought=4)))
    assert CHARGE in modes_of(
        make_plan(situation(buy=NIGHT_RATE, may_buy_to_sell=False))
    )


def test_bought_energy_is_what_the_grid_gave_and_the_house_has_not_used():
    model = battery(efficiency=0.8)
    charged = run_period(
        model, GridLimits(), CHARGE, 3, stored=5, load=1, pv=2, hours=1
    )
    assert bought_after(model, 0, charged, 1) == pytest.approx(1.6)
    used = run_period(model, GridLimits(), NORMAL, stored=7.4, load=0.8, pv=0, hours=1)
    assert bought_after(model, 1.6, used, 1) == pytest.approx(0.6)
    assert bought_after(model, 0.6, used, 1) == 0


def test_without_history_the_present_load_stays_and_nothing_is_sold():
    plan = make_plan(situation(now=at(18), soc=100, sell=SPIKE, days=0, load_now=0.8))
    assert not plan.has_history
    assert DISCHARGE not in modes_of(plan)
    assert [period.load for period in plan.periods] == pytest.approx([0.8] * 36)


def test_the_first_period_is_what_is_left_of_it():
    now = at(4) + timedelta(minutes=37, seconds=30)
    periods = make_plan(situation(now=now, buy=NIGHT_RATE, minutes=15)).periods
    assert (periods[0].start, periods[0].end) == (now, at(4.75))
    assert periods[0].soc == pytest.approx(10 + 5 * 0.125 * 0.95 * 10)
    assert all(a.end == b.start == b.end - HOUR / 4 for a, b in pairwise(periods))


@pytest.mark.parametrize(("month", "day", "hours"), [(3, 28, 23), (10, 31, 25)])
def test_a_clock_change_moves_load_and_estimated_prices_with_the_clock(
    month, day, hours
):
    now = datetime(2027, month, day - 1, 20, tzinfo=BERLIN)
    prices = daily(EVENING_PEAK, now - timedelta(days=7), now + 4 * HOUR)
    plan = make_plan(situation(now=now, load=EVENING_PEAK, import_prices=prices))
    sunday = [p for p in plan.periods if p.start.astimezone(BERLIN).day == day]
    assert len(sunday) == hours
    for period in sunday:
        expected = pytest.approx(EVENING_PEAK[hour_of(period.start)])
        assert (period.load, period.import_price) == (expected, expected)


def test_without_a_price_for_the_present_there_is_no_plan():
    for prices in (Series(), daily(0.3, at(-24), at(0)), daily(0.3, at(1), at(24))):
        with pytest.raises(NoPriceError):
            make_plan(situation(import_prices=prices))


def test_any_house_gets_a_plan_within_its_limits():
    random = Random(3)
    pick = random.choice
    for _ in range(120):
        model = battery(
            capacity=pick([0.5, 10, 200]),
            max_charge=pick([0, 1, 5, 100]),
            max_discharge=pick([0, 2, 5, 100]),
            charge_power=pick([0, 2, math.inf]),
            discharge_power=pick([1, math.inf]),
            reserve=pick([0, 10, 89, 100]),
            max_soc=pick([50, 90, 100]),
            efficiency=pick([0.5, 0.95, 1]),
            ac_limit=pick([1, 6, math.inf]),
            modes=frozenset(
                random.sample([HOLD, BLOCK, CHARGE, DISCHARGE], pick([0, 2, 4, 4]))
            ),
            hold_takes_surplus=pick([True, False]),
            sets_power=pick([True, False]),
        )
        house = situation(
            now=MIDNIGHT + timedelta(seconds=random.uniform(0, 86400)),
            battery=model,
            limits=GridLimits(
                export_limit=pick([0, 2, math.inf]), max_import=pick([0, 3, math.inf])
            ),
            soc=pick([0, 9, 50, 95, 100]),
            buy=[random.uniform(-0.2, 0.6) * pick([0, 1]) for _ in range(24)],
            sell=pick([0, -0.1, 0.4, SPIKE]),
            load=pick([0, 0.5, EVENING_PEAK, 20]),
            pv=pick([0, SUN]),
            days=pick([0, 1, 3]),
            minutes=pick([30, 60]),
            load_now=pick([None, math.nan, -1, 7]),
            in_force=Setting(
                *pick([(NORMAL, 0), (HOLD, 0), (CHARGE, 2), (DISCHARGE, 9)])
            ),
            may_buy_to_sell=pick([True, False]),
            horizon=pick([1, 12]) * HOUR,
        )
        plan = make_plan(house)
        soc = house.soc
        assert plan.setting == (plan.periods[0].mode, plan.periods[0].power)
        assert plan.setting == make_plan(house, explain=False).setting
        assert modes_of(plan) <= model.modes | {NORMAL}
        assert math.isfinite(plan.stored_value)
        highest = {
            CHARGE: min(model.max_charge, model.charge_power),
            DISCHARGE: min(model.max_discharge, model.discharge_power),
        }
        for period in plan.periods:
            assert (period.power > 0) == (period.mode in highest)
            assert period.power <= highest.get(period.mode, 0)
            assert (
                min(soc, model.reserve) - 1e-6
                <= period.soc
                <= max(soc, model.max_soc) + 1e-6
            )
            assert period.grid >= -house.limits.export_limit - 1e-6
            soc = period.soc
