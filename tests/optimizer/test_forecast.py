"""The load, sun and prices that a plan expects."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest

from custom_components.modbus_inverter.planning.planner import make_plan
from custom_components.modbus_inverter.planning.series import Series

from .situations import EVENING_PEAK, HOUR, MIDNIGHT, SUN, daily, hour_of, situation

DAY = timedelta(days=1)


def expected(house, name, count=24):
    return np.array([getattr(p, name) for p in make_plan(house).periods[:count]])


def scaled(series, factors):
    days = series.values.reshape(len(factors), -1) * np.array(factors)[:, None]
    return Series(series.edges, days.ravel())


def test_intervals_in_any_order_with_gaps_and_overlaps():
    def hours(start, end, value):
        return MIDNIGHT + start * HOUR, MIDNIGHT + end * HOUR, value

    series = Series.of(
        [hours(4, 5, 8), hours(0, 2, 1), hours(1, 3, 4), hours(3, 4, np.nan)]
    )
    edges = MIDNIGHT.timestamp() + 3600 * np.array([0, 3, 4, 5, 6])
    assert series.means(edges) == pytest.approx([2, np.nan, 8, np.nan], nan_ok=True)
    assert series.known_seconds == 4 * 3600


def test_hourly_history_serves_quarter_hour_prices():
    house = situation(load=EVENING_PEAK, pv=SUN, minutes=15)
    assert expected(house, "load", 96) == pytest.approx(np.repeat(EVENING_PEAK, 4))
    assert expected(house, "pv", 96) == pytest.approx(np.repeat(SUN, 4))


def test_a_gap_in_the_history_is_not_a_load_of_zero():
    house = situation(load=EVENING_PEAK, pv=SUN)
    for series in (house.load_history, house.pv_history):
        series.values[30:100] = series.values[-9:] = np.nan
    assert expected(house, "load") == pytest.approx(EVENING_PEAK)
    assert expected(house, "pv") == pytest.approx(SUN)


def test_weekends_have_their_own_load():
    saturday = MIDNIGHT + 4 * DAY
    week = [2, 2, 1, 1, 1, 1, 1]
    house = situation(now=saturday, days=28, load=1)
    house = replace(house, load_history=scaled(house.load_history, week * 4))
    assert expected(house, "load")[12:].mean() > 1.5


def test_a_lasting_change_of_load_is_followed_within_days():
    house = situation(days=28, load=1)
    away = replace(house, load_history=scaled(house.load_history, [1] * 25 + [0.2] * 3))
    assert expected(away, "load", 12).mean() < 0.4


def test_the_present_load_fades():
    load = expected(situation(load_now=3), "load")
    assert 1 < load[0] < 3
    assert load[4:] == pytest.approx(0.5, abs=0.01)


def test_the_sun_follows_the_forecast_and_recent_days_beyond_it():
    forecast = daily(np.array(SUN) / 4, MIDNIGHT, MIDNIGHT + DAY)
    pv = expected(situation(pv=SUN, pv_forecast=forecast), "pv", 36)
    assert pv == pytest.approx([*forecast.values, *SUN[:12]])
    alone = situation(days=0, pv_forecast=forecast)
    assert expected(alone, "pv") == pytest.approx(forecast.values)


def test_a_forecast_that_has_been_too_high_is_corrected():
    house = situation(pv=SUN, days=28)
    weather = np.random.default_rng(1).uniform(0.3, 1.2, 28)
    house = replace(
        house,
        pv_history=scaled(house.pv_history, weather),
        past_pv_forecasts=scaled(house.pv_history, 1.5 * weather),
        pv_forecast=daily(1.5 * np.array(SUN), MIDNIGHT, MIDNIGHT + 2 * DAY),
    )
    assert expected(house, "pv").sum() == pytest.approx(sum(SUN), rel=0.1)


def test_unpublished_prices_come_from_recent_days_and_are_marked():
    prices = daily(EVENING_PEAK, MIDNIGHT - 3 * DAY, MIDNIGHT + DAY)
    periods = make_plan(situation(import_prices=prices)).periods
    assert [period.estimated for period in periods] == [False] * 24 + [True] * 12
    later = make_plan(situation(now=MIDNIGHT + 12 * HOUR, import_prices=prices)).periods
    assert all(p.import_price == EVENING_PEAK[hour_of(p.start)] for p in later)


def test_one_known_price_is_enough():
    price = daily(0.25, MIDNIGHT, MIDNIGHT + HOUR)
    periods = make_plan(situation(import_prices=price, export_prices=Series())).periods
    assert {(p.import_price, p.export_price) for p in periods} == {(0.25, 0)}
