"""What the planner does under a peak tariff."""

from dataclasses import replace
import math

import numpy as np
import pytest

from custom_components.modbus_inverter.planning.peak_tariff import PeakTariff
from custom_components.modbus_inverter.planning.plan import ReasonKey
from custom_components.modbus_inverter.planning.planner import make_plan
from custom_components.modbus_inverter.planning.replay import (
    Household,
    Replay,
    self_use,
)

from .situations import (
    BERLIN,
    CHARGE,
    DISCHARGE,
    HOLD,
    HOUR,
    MIDNIGHT,
    NIGHT_RATE,
    NORMAL,
    battery,
    daily,
    modes_of,
    situation,
    without,
)

FLANDERS = PeakTariff(price=4.5, floor=2.5)
DINNER = [0.5] * 18 + [5] * 2 + [0.5] * 4
SHORT_NIGHT = [0.05] * 2 + [0.4] * 22


def test_without_a_tariff_there_is_no_cap():
    plan = make_plan(situation(buy=NIGHT_RATE))
    assert {plan.import_cap, *(p.import_cap for p in plan.periods)} == {math.inf}


@pytest.mark.parametrize(("peak", "cap"), [(0, 2.5), (4, 4)])
def test_a_charge_stays_under_what_is_billed_anyway(peak, cap):
    plan = make_plan(situation(buy=NIGHT_RATE, peak_tariff=FLANDERS, month_peak=peak))
    assert plan.import_cap == cap
    assert max(period.grid for period in plan.periods) <= cap + 1e-6
    assert max(period.soc for period in plan.periods[:12]) > 95


def test_a_new_peak_is_set_only_where_it_pays():
    def cap(price, day=12):
        tariff = replace(FLANDERS, price=price)
        now = MIDNIGHT.replace(day=day)
        return make_plan(
            situation(now=now, buy=SHORT_NIGHT, peak_tariff=tariff)
        ).import_cap

    # Each kW more brings 1.8 kWh a night, which save 0.58: 11.7 in the 20 days left.
    assert 5 < cap(4.5) <= 5.5
    assert cap(13) == 2.5
    assert cap(4.5, day=29) == 2.5


def test_the_next_month_starts_from_the_floor():
    now = MIDNIGHT.replace(day=31, hour=20)
    plan = make_plan(situation(now=now, peak_tariff=FLANDERS, month_peak=6))
    caps = {(p.start.astimezone(BERLIN).month, p.import_cap) for p in plan.periods}
    assert caps == {(1, 6), (2, 2.5)}


def test_a_quiet_house_on_a_flat_price_is_left_alone():
    assert modes_of(make_plan(situation(peak_tariff=FLANDERS))) == {NORMAL}


def test_energy_is_bought_and_kept_for_a_daily_peak_on_a_flat_price():
    plan = make_plan(situation(load=DINNER, peak_tariff=FLANDERS))
    assert max(period.grid for period in plan.periods) < 2.6
    reasons = {period.reason.key for period in plan.periods}
    assert {ReasonKey.CHARGE_FOR_PEAK, ReasonKey.HOLD_FOR_PEAK} <= reasons
    paid = situation(load=DINNER, peak_tariff=FLANDERS, month_peak=13)
    assert CHARGE not in modes_of(make_plan(paid))


def test_an_estimate_bills_a_peak_for_its_share_of_the_month():
    load = daily(DINNER, MIDNIGHT, MIDNIGHT + 48 * HOUR)
    zero = 0 * load.values
    replay = Replay(
        house=Household(load.edges, load.values, zero, zero, zero, zero),
        battery=battery(),
        zone=BERLIN,
        peak_tariff=FLANDERS,
        bills_whole_months=False,
    )
    assert replay.bill(self_use) == pytest.approx(5 * 4.5 * 2 / 31)


def test_self_use_is_not_left_to_empty_the_battery_within_the_hour():
    house = situation(
        now=MIDNIGHT + 19 * HOUR, soc=38, load=DINNER, peak_tariff=FLANDERS
    )
    assert make_plan(house).setting.mode is HOLD


def test_without_a_hold_the_battery_is_charged_for_the_whole_load():
    load = [0.5] * 18 + [5] + [0.5] * 5
    model = battery(modes=without(HOLD, DISCHARGE))
    plan = make_plan(
        situation(load=load, battery=model, peak_tariff=replace(FLANDERS, price=9))
    )
    before = next(p for p in plan.periods if p.end == MIDNIGHT + 18 * HOUR)
    # Three quarter-hours of 5 kW, and the last one's 2.5 kW over the cap.
    assert before.soc >= 10 + 10 * (3.75 + 0.625) / 0.95


@pytest.mark.parametrize("minutes", [15, 60])
def test_a_daily_peak_is_kept_off_the_bill(minutes):
    start = MIDNIGHT - 72 * HOUR
    load = daily(DINNER, start, MIDNIGHT + 24 * HOUR, minutes)
    zero = 0 * load.values
    replay = Replay(
        house=Household(load.edges, load.values, zero, zero + 0.3, zero, zero + np.nan),
        battery=battery(modes=without(DISCHARGE)),
        zone=BERLIN,
        peak_tariff=replace(FLANDERS, minutes=minutes),
        first=72 * 60 // minutes,
    )
    assert replay.bill(self_use) == pytest.approx(21 * 0.3 + 5 * 4.5)
    states = []
    bill = replay.bill(lambda state: states.append(state) or replay.optimizer(state))
    assert states[-1].month_peak == pytest.approx(2.5)
    # The losses and the wear of 5 kWh cost 0.26. What is left over was paid for.
    left_over = 0.3 * (states[-1].stored - 1) / 0.95
    assert bill - left_over == pytest.approx(21 * 0.3 + 2.5 * 4.5 + 0.26, abs=0.2)
