"""The periods of a plan and their prices, published or estimated."""

from datetime import tzinfo
from itertools import pairwise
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
# Prices of five minutes keep their own periods. Shorter ones are averaged.
_MOST_PRICES = 450
_THINNED_STEP = 300


class Prices(NamedTuple):
    """Both prices of each period between two `edges`."""

    edges: Floats
    imports: Floats
    exports: Floats
    estimated: NDArray[np.bool_]


def forecast_prices(situation: Situation) -> Prices:
    """Cut the horizon into periods, and give each its prices."""
    edges, is_thinned = _period_edges(situation)
    middles = (edges[:-1] + edges[1:]) / 2

    def per_period(series: Series) -> Floats:
        return series.means(edges) if is_thinned else series.at(middles)

    both = situation.import_prices, situation.export_prices
    prices = np.array([per_period(series) for series in both])
    one_offs = np.array(
        [
            per_period(situation.one_off_import_prices),
            per_period(situation.one_off_export_prices),
        ]
    )
    if not situation.export_prices.known_seconds:
        prices[1] = 0
    gaps = ~np.isfinite(prices)
    is_one_off = np.isfinite(one_offs)
    estimated = gaps & ~is_one_off
    if estimated[0, 0] or not situation.import_prices.known_seconds:
        raise NoPriceError(f"There is no import price for {situation.now.isoformat()}")
    if gaps.any():
        earlier, weights = _same_time_on_recent_days(situation.zone, middles)
        for series, row, unknown in zip(both, prices, gaps, strict=True):
            if unknown.any():
                _fill(row, unknown, _usual(series, earlier, weights), middles)
    if situation.import_fees.known_seconds:
        fees = np.nan_to_num(per_period(situation.import_fees))
        prices[0] = (prices[0] + fees).round(8)
    prices[is_one_off] = one_offs[is_one_off]
    return Prices(edges, prices[0], prices[1], estimated[0] | estimated[1])


def _period_edges(situation: Situation) -> tuple[Floats, bool]:
    """Cut wherever a price starts or ends, and cut longer stretches at whole hours.

    Also tell whether there were so many prices that some share a period.
    """
    now = situation.now.timestamp()
    offset = utc_offset(situation.zone, now)
    end = now + max(situation.horizon.total_seconds(), HOUR)
    end -= (end + offset) % HOUR

    def changes_in(*all_series: Series) -> Floats:
        edges = np.unique(np.concatenate([series.edges for series in all_series]))
        return edges[(edges > now) & (edges < end)]

    changes = changes_in(
        situation.import_prices, situation.export_prices, situation.import_fees
    )
    if is_thinned := len(changes) > _MOST_PRICES:
        changes = changes[np.unique(changes // _THINNED_STEP, return_index=True)[1]]
    one_offs = changes_in(
        situation.one_off_import_prices, situation.one_off_export_prices
    )
    cuts = {now, end, *changes.tolist(), *one_offs.tolist()}
    spans = [(level.start, level.end) for level in situation.least_levels]
    for span in (*spans, *situation.command_free):
        times = (moment.timestamp() for moment in span)
        cuts.update(time for time in times if now < time < end)
    for start, stop in pairwise(sorted(cuts)):
        if stop - start > HOUR:
            whole_hour = start + HOUR - (start + offset) % HOUR
            cuts.update(np.arange(whole_hour, stop, HOUR).tolist())
    if (tariff := situation.peak_tariff) and tariff.minutes < 60:
        # Over a whole hour, self-use would seem to spread its energy as a hold does.
        interval_end = tariff.interval_start(situation.zone, now) + 60 * tariff.minutes
        if interval_end < min(cuts - {now}):
            cuts.add(interval_end)
    return np.array(sorted(cuts)), is_thinned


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
    mean = np.nansum(known.values * np.diff(known.edges)) / known.known_seconds
    estimates = np.full(len(total), mean)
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
