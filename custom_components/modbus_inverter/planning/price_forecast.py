"""The periods of a plan and their prices, published or estimated."""

from datetime import tzinfo
from itertools import pairwise
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .plan import NoPriceError, Situation
from .series import DAY, HOUR, Floats, Series, clock_shifts, is_weekend, utc_offset

_DAYS = 14
# A past day's weight falls by a factor of e in this many days.
_MEMORY_DAYS = 7.0
# The weight of a weekday's prices for a weekend, and the reverse.
_OTHER_KIND_OF_DAY = 0.15
# How far the last published price is from the usual one fades over this time.
_DEPARTURE_FADES = 18 * HOUR


class Prices(NamedTuple):
    """Both prices of each period between two `edges`."""

    edges: Floats
    imports: Floats
    exports: Floats
    estimated: NDArray[np.bool_]


def forecast_prices(situation: Situation) -> Prices:
    """Cut the horizon into periods, and give each its prices."""
    edges = _period_edges(situation)
    middles = (edges[:-1] + edges[1:]) / 2
    both = situation.import_prices, situation.export_prices
    prices = np.array([series.at(middles) for series in both])
    if not math.isfinite(prices[0, 0]):
        raise NoPriceError(f"There is no import price for {situation.now.isoformat()}")
    if not situation.export_prices.known_seconds:
        prices[1] = 0
    gaps = ~np.isfinite(prices)
    if (estimated := gaps[0] | gaps[1]).any():
        earlier, weights = _same_time_on_recent_days(situation.zone, middles)
        for series, row, unknown in zip(both, prices, gaps, strict=True):
            if unknown.any():
                _fill(row, unknown, _usual(series, earlier, weights), middles)
    return Prices(edges, prices[0], prices[1], estimated)


def _period_edges(situation: Situation) -> Floats:
    """Cut wherever a price starts or ends, and cut longer stretches at whole hours."""
    now = situation.now.timestamp()
    offset = utc_offset(situation.zone, now)
    end = now + max(situation.horizon.total_seconds(), HOUR)
    end -= (end + offset) % HOUR
    cuts = {now, end}
    for series in (situation.import_prices, situation.export_prices):
        cuts.update(series.edges[(series.edges > now) & (series.edges < end)].tolist())
    for level in situation.least_levels:
        times = (level.start.timestamp(), level.end.timestamp())
        cuts.update(time for time in times if now < time < end)
    for start, stop in pairwise(sorted(cuts)):
        if stop - start > HOUR:
            whole_hour = start + HOUR - (start + offset) % HOUR
            cuts.update(np.arange(whole_hour, stop, HOUR).tolist())
    return np.array(sorted(cuts))


def _same_time_on_recent_days(zone: tzinfo, times: Floats) -> tuple[Floats, Floats]:
    """Return the times with the same local clock, a row for each day, and weights."""
    age = np.arange(_DAYS + 1)[:, None]
    earlier = times + clock_shifts(zone, times, times[0]) - age * DAY
    weekend = is_weekend(earlier + utc_offset(zone, times[0]))
    alike = np.where(weekend == weekend[0], 1, _OTHER_KIND_OF_DAY)
    earlier -= clock_shifts(zone, earlier, times[0])
    return earlier[1:], (np.exp(-age / _MEMORY_DAYS) * alike)[1:]


def _usual(known: Series, earlier: Floats, weights: Floats) -> Floats:
    """Return each column's weighted mean price, or failing that the mean of all."""
    past = known.at(earlier)
    found = np.isfinite(past)
    total = (weights * found).sum(axis=0)
    estimates = np.full(len(total), known.values[np.isfinite(known.values)].mean())
    sums = (np.where(found, past, 0) * weights).sum(axis=0)
    np.divide(sums, total, out=estimates, where=total > 0)
    return estimates


def _fill(
    prices: Floats, unknown: NDArray[np.bool_], usual: Floats, times: Floats
) -> None:
    """Fill the gaps. A dear or cheap spell goes on for a while past the last price."""
    last = np.maximum.accumulate(np.where(unknown, 0, np.arange(len(prices))))
    departure = np.where(unknown, 0, prices - usual)[last]
    estimates = usual + departure * np.exp((times[last] - times) / _DEPARTURE_FADES)
    # Without the rounding, a flat price would differ in its last digit.
    prices[unknown] = estimates[unknown].round(8)
