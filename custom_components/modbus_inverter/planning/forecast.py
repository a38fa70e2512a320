"""Scenarios of load and sun: one for each recent day.

A scenario is today's best guess plus the error that the same guess made on that day.
So the scenarios have the spread, the spikes and the spells of the house's own past.
"""

import math
from typing import NamedTuple

import numpy as np

from .plan import HISTORY, Observations
from .series import DAY, HOUR, Floats, Series, clock_shifts, is_weekend, utc_offset

# A past day's weight falls by a factor of e in this many days.
_MEMORY_DAYS = 25.0
# Weekends get a profile of their own as their days come to outweigh this many.
_PROFILE_PRIOR_DAYS = 5.0
# The errors of the last step and of these last hours predict the coming errors.
_LOAD_HOURS = 24
_PV_HOURS = 6
# A solar forecast is believed as if it had been right on this many more days.
_FORECAST_PRIOR_DAYS = 2.0
# How far a regression shrinks towards nothing after one day. It falls with each day.
_RIDGE = 0.3
# A solar forecast with no record is taken to miss by this share of the daily variation.
_UNKNOWN_FORECAST_ERROR = 0.6
# The difference between the present power and the forecast fades over this time.
_PRESENT_FADES = HOUR / 2
_TINY = 1e-9


class Scenarios(NamedTuple):
    """Mean powers with a row for each period and a column for each scenario."""

    load: Floats
    pv: Floats
    weights: Floats


class _Steps:
    """Equal steps: some whole days of them before `origin`, and `ahead` after it."""

    def __init__(self, origin: float, per_day: int, days: int, ahead: int) -> None:
        self.origin = origin
        self.per_day = per_day
        self.days = days
        self.ahead = ahead
        self.seconds = DAY / per_day
        self.past = origin + self.seconds * np.arange(-days * per_day, 1)
        self.future = origin + self.seconds * np.arange(ahead + 1)
        self.weights = np.exp(np.arange(1 - days, 1) / _MEMORY_DAYS)
        self._replays = per_day * np.arange(days)[:, None] + np.arange(ahead)

    def by_day(self, past: np.ndarray) -> np.ndarray:
        """Give each day a row, oldest first."""
        return past.reshape(self.days, self.per_day)

    def repeat(self, profile: Floats) -> Floats:
        """Lay one day's values over the future steps."""
        repeated: Floats = profile.take(self._replays[0], mode="wrap")
        return repeated

    def replay(self, past: Floats) -> Floats:
        """Lay the past over the future steps, starting from each day in turn."""
        replayed: Floats = past.take(self._replays, mode="wrap")
        return replayed


def forecast_scenarios(observed: Observations, edges: Floats) -> Scenarios:
    """Return the scenarios for the periods between `edges`."""
    now = edges[0]
    oldest = now - HISTORY.total_seconds() - 2 * HOUR
    load_history = observed.load_history.between(oldest, now)
    pv_history = observed.pv_history.between(oldest, now)
    steps = _steps_for(load_history, pv_history, edges)

    load, seen = _load(observed, load_history, steps)
    pv = _pv(observed, pv_history, steps)
    weights = steps.weights[seen] / steps.weights[seen].sum()
    seconds = edges[1:] - edges[:-1]
    # People follow the local clock, and the sun does not.
    by_clock = edges[:-1] + clock_shifts(observed.zone, edges[:-1], steps.origin)
    load = _over_periods(load[seen], by_clock, seconds, steps)
    pv = _over_periods(pv[seen], edges[:-1], seconds, steps)

    for powers, present in ((load, observed.load_now), (pv, observed.pv_now)):
        if present is not None and math.isfinite(present):
            left = np.exp((now - edges) / _PRESENT_FADES) * _PRESENT_FADES
            fade = (left[:-1] - left[1:]) / seconds
            powers[:] += fade[:, None] * (max(present, 0) - powers[0])
    return Scenarios(np.maximum(load, 0), np.maximum(pv, 0), weights)


def expected_powers(observed: Observations, edges: Floats) -> tuple[Floats, Floats]:
    """Return the mean load and sun to expect in the periods between `edges`."""
    load, pv, weights = forecast_scenarios(observed, edges)
    return load @ weights, pv @ weights


def _steps_for(load: Series, pv: Series, edges: Floats) -> _Steps:
    """Choose steps that match those of the history."""
    now = edges[0]
    per_day = 24
    anchor = edges[1]
    first = now
    if histories := [series for series in (load, pv) if len(series.values)]:
        recorded = np.sort(np.diff(histories[0].edges))
        per_day = round(DAY / min(max(recorded[len(recorded) // 2], HOUR / 4), HOUR))
        anchor = histories[0].edges[-1]
        first = min(series.edges[0] for series in histories)
    seconds = DAY / per_day
    origin = now - (now - anchor) % seconds
    days = min(max(math.ceil((origin - first) / DAY), 1), HISTORY.days)
    # The extra hour is for a clock that goes forward.
    ahead = math.ceil((edges[-1] + HOUR - origin) / seconds)
    return _Steps(origin, per_day, days, ahead)


def _over_periods(
    powers: Floats, starts: Floats, lengths: Floats, steps: _Steps
) -> Floats:
    """Turn a row of steps for each scenario into a row of scenarios for each period."""
    starts = np.maximum(starts, steps.origin)[:, None]
    ends = np.minimum(starts + lengths[:, None], steps.future[1:])
    overlap = np.maximum(ends - np.maximum(starts, steps.future[:-1]), 0)
    means: Floats = overlap @ powers.T / lengths[:, None]
    return means


def _profile(
    past: Floats, counted: np.ndarray, steps: _Steps, prior: Floats | float, days: float
) -> Floats:
    """Return the weighted mean day, counting `prior` as so many more days."""
    total = steps.weights @ np.where(counted, past, 0) + prior * days
    mean: Floats = total / (steps.weights @ counted + days)
    return mean


def _load(
    observed: Observations, history: Series, steps: _Steps
) -> tuple[Floats, np.ndarray]:
    """Return the load from each day, and which of those days have enough history."""
    middles = steps.past[:-1] + steps.seconds / 2
    by_clock = middles - clock_shifts(observed.zone, middles, steps.origin)
    powers = Series(steps.past, history.means(steps.past)).at(by_clock)
    # Cube roots keep one spike from shifting the whole forecast.
    past = steps.by_day(np.cbrt(np.maximum(powers, 0)))
    known = np.isfinite(past)
    counts = known.sum(axis=1)
    seen = np.flatnonzero(2 * counts >= counts.max())
    if not counts.any():
        present = observed.load_now or 0.0
        level = present if math.isfinite(present) else 0.0
        return np.full((steps.days, steps.ahead), max(level, 0.0)), seen

    recorded = past[known]
    usual = _profile(past, known, steps, recorded.mean(), _TINY)
    offset = utc_offset(observed.zone, steps.origin)
    weekend = steps.by_day(is_weekend(middles + offset))
    on_weekends = _profile(past, known & weekend, steps, usual, _PROFILE_PRIOR_DAYS)
    on_weekdays = _profile(past, known & ~weekend, steps, usual, _PROFILE_PRIOR_DAYS)
    errors = np.where(known, past - np.where(weekend, on_weekends, on_weekdays), 0)
    guess = np.where(
        is_weekend(steps.future[:-1] + offset),
        steps.repeat(on_weekends),
        steps.repeat(on_weekdays),
    )
    roots = guess + _coming_errors(errors, known * 1.0, steps, _LOAD_HOURS)
    return roots.clip(recorded.min(), recorded.max()) ** 3, seen


def _pv(observed: Observations, history: Series, steps: _Steps) -> Floats:
    """Return the sun from each day."""
    past = steps.by_day(np.maximum(history.means(steps.past), 0))
    forecast = np.maximum(observed.pv_forecast.means(steps.future), 0)
    known = np.isfinite(past)
    usual = _profile(past, known, steps, 0.0, _TINY)
    variation = np.where(known, past - usual, 0)
    brightest = np.where(known, past, 0).max(axis=0)
    scale = brightest * known
    if not (has_forecast := np.isfinite(forecast)).any():
        pv = steps.repeat(usual) + _coming_errors(variation, scale, steps, _PV_HOURS)
        return np.clip(pv, 0, steps.repeat(brightest))

    # The forecast's bias at each time of day, and how far to trust its ups and downs.
    misses = past - steps.by_day(observed.past_pv_forecasts.means(steps.past))
    compared = np.isfinite(misses)
    bias = _profile(misses, compared, steps, 0.0, _FORECAST_PRIOR_DAYS)
    foreseen = np.where(compared, variation - misses + bias, 0)
    prior = _FORECAST_PRIOR_DAYS * (variation**2).sum() / steps.days + _TINY
    trust = ((foreseen * variation).sum() + prior) / ((foreseen**2).sum() + prior)
    errors = np.where(
        compared, variation - trust * foreseen, _UNKNOWN_FORECAST_ERROR * variation
    )
    usual = steps.repeat(usual)
    guess = usual + trust * (forecast + steps.repeat(bias) - usual)
    pv = np.where(
        has_forecast,
        guess + _coming_errors(errors, scale, steps, _PV_HOURS),
        usual + steps.replay(variation),
    )
    return np.clip(pv, 0, np.fmax(steps.repeat(brightest), guess))


def _coming_errors(errors: Floats, scale: Floats, steps: _Steps, hours: int) -> Floats:
    """Replay each day's errors, with its own lead-up exchanged for the present one.

    A ridge regression for each step ahead learns how much of the recent error lasts.
    `scale` is the size to expect of an error: 0 at night for the sun, and in a gap.
    """
    count = errors.size
    window = hours * steps.per_day // 24
    # The errors and their scale, with a row for each and room for a window before them.
    values = np.zeros((2, window + count))
    values[:, window:] = errors.ravel(), scale.ravel()
    totals = values.cumsum(axis=1)
    sums = totals[:, window - 1 :].copy()
    sums[:, 1:] -= totals[:, :count]
    # The small addition keeps the weak sun of dawn from saying much about noon.
    floor = 0.1 * scale.max() + _TINY
    last = values[0, window - 1 :] / (values[1, window - 1 :] + floor)
    mean = sums[0] / (sums[1] + floor)

    targets, importance = np.zeros((2, count + steps.ahead))
    targets[:count], importance[:count] = values[:, window:] * values[1, window:]
    ridge = 1 + _RIDGE / steps.days
    last_last = np.correlate(importance, last * last) * ridge + _TINY
    mean_mean = np.correlate(importance, mean * mean) * ridge + _TINY
    last_mean = np.correlate(importance, last * mean)
    with_last = np.correlate(targets, last)
    with_mean = np.correlate(targets, mean)
    # Cramer's rule solves the two normal equations of every lead at once.
    lasting = np.array(
        [
            with_last * mean_mean - with_mean * last_mean,
            with_mean * last_last - with_last * last_mean,
        ]
    )
    lasting *= steps.repeat(scale.max(axis=0)) / (last_last * mean_mean - last_mean**2)

    recent = np.array([last, mean]).T
    lead_ups = recent[-1] - recent[: count : steps.per_day]
    replayed: Floats = steps.replay(errors) + lead_ups @ lasting
    return replayed
