"""Estimate the sun that an export limit has kept from the meter, hour by hour."""

import math

import numpy as np
from numpy.typing import NDArray

from .series import Floats

type Flags = NDArray[np.bool_]

_HOURS_A_DAY = 24
# A power below this share of the highest sun counts as none.
_NOISE = 0.02
# An hour whose mean export is above this share of the limit has been at the limit.
_AT_LIMIT = 0.9
# How much a day's own clear hours must weigh to outweigh those of all days.
_PRIOR_WEIGHT = 0.02


def curtailed_hours(
    pv: Floats, grid: Floats, battery: Floats, export_limit: float
) -> Flags:
    """Tell in which hours the sun was held back. `battery` is positive on discharge."""
    noise = _NOISE * np.nanmax(pv, initial=0)
    is_sunny = (pv > noise) & ~(battery > noise)
    at_limit = is_sunny & (-grid > max(_AT_LIMIT * export_limit, noise))
    # With export stopped, by whatever means, the sun follows the house exactly.
    follows_load = is_sunny & (np.abs(grid) < noise) & (np.abs(battery) < noise)
    whole = at_limit | follows_load
    # The battery filled up in the course of the hour before.
    partly = np.append(whole[1:], False) & is_sunny & (battery < -noise)
    flags: Flags = whole | partly
    return flags


def uncurtailed(
    pv: Floats, curtailed: Flags, forecast: Floats, highest: float
) -> Floats:
    """Raise the curtailed hours to what the other hours of their day suggest.

    The day's shape is that of its forecast, or else an arch from dawn to dusk.
    """
    if not curtailed.any() or not np.nanmax(pv, initial=0):
        return pv
    arch, days = _arches(pv)
    clear = np.where(curtailed, math.nan, pv)
    from_forecast = _fitted(clear, forecast, days, usual_scale=1)
    from_arch = _fitted(clear, arch, days, usual_scale=0)
    estimate = np.where(np.isfinite(from_forecast), from_forecast, from_arch)
    return np.where(curtailed, np.maximum(pv, np.minimum(estimate, highest)), pv)


def _arches(pv: Floats) -> tuple[Floats, NDArray[np.intp]]:
    """Return the sun's height in each hour, and its day from one night to the next."""
    hours = np.arange(len(pv))
    sunny = np.unique(hours[pv > _NOISE * np.nanmax(pv)] % _HOURS_A_DAY)
    turns = np.exp(2j * np.pi * sunny / _HOURS_A_DAY)
    noon = float(np.angle(turns.sum())) * _HOURS_A_DAY / (2 * np.pi)
    days, since_midnight = np.divmod(hours - noon + 1.5 * _HOURS_A_DAY, _HOURS_A_DAY)
    from_noon = np.abs(since_midnight - _HOURS_A_DAY / 2) / len(sunny)
    return np.cos(np.pi * np.minimum(from_noon, 0.5)), days.astype(np.intp)


def _fitted(
    clear: Floats, shape: Floats, days: NDArray[np.intp], usual_scale: float
) -> Floats:
    """Scale `shape` to each day's clear hours, by least squares."""
    known = np.isfinite(clear + shape)
    products = np.bincount(days, np.where(known, clear * shape, 0))
    squares = np.bincount(days, np.where(known, shape**2, 0))
    prior = _PRIOR_WEIGHT * np.nanmax(shape, initial=0) ** 2 + 1e-9
    of_all_days = (products.sum() + prior * usual_scale) / (squares.sum() + prior)
    scales = (products + prior * of_all_days) / (squares + prior)
    fitted: Floats = shape * scales[days]
    return fitted
