"""Choose the import to stay under, for a peak tariff.

The month's peak so far is paid for. A higher cap is chosen where the month is likely
to pass it anyway, or where the faster charging saves more than the peak costs.
"""

import numpy as np

from .battery_model import BatteryModel, PlanMode
from .peak_tariff import PeakTariff, days_left, month_bounds
from .plan import HISTORY, Situation
from .series import HOUR, Floats

# The lengths of the spells of high load that a battery may have to bridge.
_SPELL_HOURS = (1, 2, 3, 4, 6, 9, 12, 18, 24, 48)
# A spell is taken to find this share of the battery's usable energy.
_READY_SHARE = 0.9
# A cap is not worth keeping if the odds of keeping it to the month's end are lower.
_LEAST_ODDS = 0.1
# The gain from cheap hours is judged on so many days, and this share of it is trusted.
_GAIN_DAYS = 14
_TRUSTED_GAIN = 0.6
# The caps to compare, as shares of the way up from the peak that is paid for.
_CANDIDATES = np.linspace(0, 1, 30) ** 2
# The prices at which a day's energy is split, as shares of the way up from its lowest.
_THRESHOLDS = (np.arange(12) + 0.5) / 12


def import_caps(situation: Situation, tariff: PeakTariff, edges: Floats) -> Floats:
    """Return the cap of each period between `edges`."""
    end = edges[0] - edges[0] % HOUR
    hours = np.arange(end - HISTORY.total_seconds(), end + 1, HOUR)
    pv = np.fmax(situation.pv_history.means(hours), 0)
    net = (situation.load_history.means(hours) - pv).reshape(-1, 24)
    recent = hours[-24 * _GAIN_DAYS - 1 :]
    imports = situation.import_prices.means(recent).reshape(-1, 24)
    exports = np.full_like(imports, -np.inf)
    if PlanMode.DISCHARGE in situation.battery.modes and situation.may_buy_to_sell:
        exports = np.fmax(
            situation.export_prices.means(recent).reshape(-1, 24), exports
        )
    peaks = _daily_peaks(situation.battery, net)
    highest = np.fmax(net, 0).max() + situation.battery.max_grid_charge

    def best_cap(peak: float, start: float) -> float:
        days = days_left(situation.zone, start)
        billed = tariff.billed(peak)
        caps = billed + max(highest - billed, 0) * _CANDIDATES
        if not len(peaks):
            return billed
        middles = (caps[1:] + caps[:-1]) / 2
        odds = (peaks.searchsorted(middles) / len(peaks)) ** days
        gains = _daily_gains(situation, caps, net[-_GAIN_DAYS:], imports, exports)
        costs = -_TRUSTED_GAIN * days * gains
        costs[1:] += tariff.price * ((odds - _LEAST_ODDS) * np.diff(caps)).cumsum()
        return float(caps[costs.argmin()])

    caps = np.full(len(edges) - 1, best_cap(situation.month_peak, edges[0]))
    _, month_end = month_bounds(situation.zone, edges[0])
    if (is_next_month := edges[:-1] >= month_end).any():
        caps[is_next_month] = best_cap(0, month_end)
    return caps


def _daily_peaks(battery: BatteryModel, net: Floats) -> Floats:
    """Return the lowest cap that each recorded day could have kept, in rising order."""
    is_known = np.isfinite(net)
    totals = np.append(0, np.where(is_known, net, 0).cumsum())
    ready = _READY_SHARE * _deliverable(battery)
    peaks = np.zeros(net.size)
    for hours in _SPELL_HOURS:
        means = (totals[hours:] - totals[:-hours]) / hours
        given = min(ready / hours, battery.max_discharge)
        np.maximum(peaks[hours - 1 :], means - given, out=peaks[hours - 1 :])
    return np.sort(peaks.reshape(net.shape).max(axis=1)[is_known.any(axis=1)])


def _daily_gains(
    situation: Situation, caps: Floats, net: Floats, imports: Floats, exports: Floats
) -> Floats:
    """Return what charging from the grid saves on a mean day, under each cap.

    The gain is the area between what can be bought below a price and what can be used
    above it. The order of the hours is left out.
    """
    battery = situation.battery
    if not np.isfinite(imports[-1]).all():
        # Without a record of prices, the coming day's stand in for it.
        coming = situation.now.timestamp() // HOUR * HOUR + HOUR * np.arange(25)
        imports = np.broadcast_to(situation.import_prices.means(coming), net.shape)
    known = np.isfinite(net + imports).all(axis=1)
    if not known.any() or PlanMode.CHARGE not in battery.modes:
        return np.zeros(len(caps))
    net = net[known]
    imports = imports[known]
    exports = exports[known]
    round_trip = battery.efficiency**2
    costs = imports / round_trip + battery.wear_cost
    lowest = costs.min(axis=1, keepdims=True)
    highest = np.maximum(imports, exports).max(axis=1, keepdims=True)
    span = np.maximum(highest - lowest, 0)
    # From here on, the axes are the day, the hour or the cap, and the price.
    prices = (lowest + span * _THRESHOLDS)[:, None]

    needs = np.maximum(net, 0)
    used = np.maximum(
        np.minimum(needs, battery.max_discharge)[..., None]
        * (imports[..., None] > prices),
        min(battery.max_discharge, battery.discharge_power)
        * (exports[..., None] > prices),
    ).sum(axis=1, keepdims=True)
    usable = _deliverable(battery)
    sun = np.minimum(round_trip * (needs - net).sum(axis=1), usable)
    wanted = np.minimum(used - sun[:, None, None], usable)

    room = np.minimum(caps[:, None] - needs[:, None], battery.max_grid_charge)
    if not battery.sets_power:
        room[(room > 0) & (room < battery.max_grid_charge)] = 0
    bought = round_trip * room @ (costs[..., None] <= prices).astype(float)
    shifted = np.maximum(np.minimum(bought, wanted), 0)
    gains: Floats = (shifted.mean(axis=2) * span).mean(axis=0)
    return gains


def _deliverable(battery: BatteryModel) -> float:
    """Return the kWh that a full battery can give."""
    usable = battery.energy_at(max(battery.max_soc - battery.reserve, 0))
    return usable * battery.efficiency
