"""Narrow the document's ranges, which are those of the largest model, to one unit."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
import math
import re

from ...model.controls import Range
from ...model.points import Point
from .families import TL, Family
from .rows import within_rating

# Limits of the grid connection or the generator are not here: they can exceed the unit.
_OWN_POWER = re.compile(
    r"output_power_setpoint|battery_export_power|pv_start_power"
    r"|(grid|generator)_charge_power|charge_cutoff_power"
    r"|\w+_slot_\d_power|stage_\d_discharge_power"
)
_BATTERY_CURRENT = re.compile(r"max_(dis)?charge_current|(dis)?charge_current_setpoint")
# The document allows an output of 120 %, and battery voltages from 200 V.
_OVERLOAD = 1.2
_LOWEST_BATTERY_VOLTS = 200
# It gives no battery voltage for each model, so a small one may have a lower one.
_SMALLEST_CURRENT_RANGE = 100
_PV_OVERSIZE = 2
_TRIP_TO_RATED_CURRENT = 2
_PHASE_VOLTS = 230


def _highest(key: str, control: Range, family: Family, rating: int) -> float:
    if _OWN_POWER.fullmatch(key):
        return within_rating(control.maximum, rating, step=control.step)
    if key == "pv_power_setpoint":
        return within_rating(control.maximum, rating, _PV_OVERSIZE)
    if _BATTERY_CURRENT.fullmatch(key):
        amperes = math.ceil(_OVERLOAD * rating / _LOWEST_BATTERY_VOLTS)
        return max(amperes, _SMALLEST_CURRENT_RANGE)
    if key == "ac_current_upper_limit":
        # Some HPS-TL models have a single phase.
        volts = _PHASE_VOLTS * (1 if family is TL else 3)
        return math.ceil(_TRIP_TO_RATED_CURRENT * rating / volts)
    return control.maximum


def fitted_to_rating(
    points: Iterable[Point], family: Family, rating: int | None
) -> Iterator[Point]:
    """Lower the maximum of each setting that depends on the rating, in W."""
    for point in points:
        control = point.control
        if rating and isinstance(control, Range):
            highest = _highest(point.key, control, family, rating)
            if highest < control.maximum:
                yield replace(point, control=replace(control, maximum=highest))
                continue
        yield point
