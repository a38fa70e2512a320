"""What the planner is given and what it returns, in the units of `battery_model`."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta, tzinfo
from enum import StrEnum
import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .battery_model import BatteryModel, GridLimits, PlanMode
from .peak_tariff import PeakTariff
from .series import Floats, Series

HISTORY = timedelta(days=28)
"""Older load, sun and prices are not used."""


class NoPriceError(ValueError):
    """There is no import price for the present."""


class Setting(NamedTuple):
    """A mode with its power, which is 0 unless it is a forced charge or discharge."""

    mode: PlanMode = PlanMode.NORMAL
    power: float = 0.0


class LeastLevel(NamedTuple):
    """A level in % to have at `start`, and to keep until `end`."""

    soc: float
    start: datetime
    end: datetime


@dataclass(frozen=True, kw_only=True)
class Observations:
    """What the load and the sun are forecast from. Any series may be empty."""

    zone: tzinfo
    load_history: Series = field(default_factory=Series)
    pv_history: Series = field(default_factory=Series)
    pv_forecast: Series = field(default_factory=Series)
    past_pv_forecasts: Series = field(default_factory=Series)
    """What was forecast for the times in `pv_history`, about a day ahead."""
    load_now: float | None = None
    pv_now: float | None = None
    """With `load_now`, a mean over the last few minutes."""


@dataclass(frozen=True, kw_only=True)
class Situation(Observations):
    """All that a plan depends on. Any series but the import prices may be empty."""

    now: datetime
    battery: BatteryModel
    limits: GridLimits = field(default_factory=GridLimits)
    soc: float
    import_prices: Series
    """Recent days' too: the unpublished prices are estimated from them."""
    export_prices: Series = field(default_factory=Series)
    """If empty, export earns nothing."""
    import_fees: Series = field(default_factory=Series)
    """Added to the import prices, published or estimated. A gap is no fee."""
    one_off_import_prices: Series = field(default_factory=Series)
    one_off_export_prices: Series = field(default_factory=Series)
    """Final prices that replace the usual ones. Nothing is estimated from them."""
    in_force: Setting = field(default_factory=Setting)
    """The optimizer's last setting, if the battery still runs on it."""
    may_buy_to_sell: bool = True
    bought: float = 0.0
    """The stored kWh from the grid (`bought_after`). Read if it may not buy to sell."""
    least_levels: tuple[LeastLevel, ...] = ()
    command_free: tuple[tuple[datetime, datetime], ...] = ()
    """The times, from a start to an end, in which only `normal` may be planned."""
    export_stoppable: Series = field(default_factory=Series)
    """1 where export can be stopped."""
    peak_tariff: PeakTariff | None = None
    month_peak: float = 0.0
    """The highest mean import of this month so far."""
    horizon: timedelta = timedelta(hours=36)

    def is_command_free(self, edges: Floats) -> NDArray[np.bool_]:
        """Tell for each period between Unix times whether it takes no command."""
        starts = edges[:-1]
        is_free = np.zeros(len(starts), np.bool_)
        for start, end in self.command_free:
            is_free |= (start.timestamp() <= starts) & (starts < end.timestamp())
        return is_free


class ReasonKey(StrEnum):
    """Why a period has its mode. `time` and `price` are those of the `PlanReason`."""

    SELF_USE = "self_use"
    """Normal: no command would gain enough."""
    HOLD_FOR_HIGHER_PRICE = "hold_for_higher_price"
    """Power costs more, `price`, from `time`."""
    HOLD_FOR_EXPORT = "hold_for_export"
    """Export pays `price` from `time`."""
    HOLD_GRID_IS_CHEAPER = "hold_grid_is_cheaper"
    """Power costs `price` now, which is less than the stored energy is worth."""
    HOLD_FOR_GOAL = "hold_for_goal"
    """A least level is asked for at `time`, or is kept until then."""
    HOLD_FOR_PEAK = "hold_for_peak"
    """The energy is kept for loads that would set a new monthly peak."""
    EXPORT_SUN_STORE_LATER = "export_sun_store_later"
    """A block or a hold: export pays `price` now, and the battery fills from `time`."""
    EXPORT_SUN = "export_sun"
    """A block or a hold: export pays `price` now, which is more than storing saves."""
    ROOM_FOR_SUN = "room_for_sun"
    """A block, hold or discharge: from `time`, sun would be curtailed or cost money."""
    CHARGE_NEGATIVE_PRICE = "charge_negative_price"
    """Importing is paid for: `price` is below 0."""
    CHARGE_FOR_HIGHER_PRICE = "charge_for_higher_price"
    """Power costs more, `price`, from `time`."""
    CHARGE_FOR_EXPORT = "charge_for_export"
    """Export pays `price` from `time`."""
    CHARGE_LOW_PRICE = "charge_low_price"
    """Power costs `price` now, which is less than stored energy is worth."""
    CHARGE_FOR_GOAL = "charge_for_goal"
    """A least level is asked for at `time`, or is kept until then."""
    CHARGE_FOR_PEAK = "charge_for_peak"
    """The energy is for loads that would set a new monthly peak."""
    DISCHARGE_HIGH_PRICE = "discharge_high_price"
    """Export pays `price` now, which is more than the stored energy is worth."""
    DISCHARGE_FOR_CHEAPER_REFILL = "discharge_for_cheaper_refill"
    """Export pays `price` now, and the battery fills for less from `time`."""


class PlanReason(NamedTuple):
    """A reason, with the values that its sentence needs."""

    key: ReasonKey
    time: datetime | None = None
    price: float | None = None


@dataclass(frozen=True, kw_only=True)
class Period:
    """One period of a plan. Its times are in UTC."""

    start: datetime
    end: datetime
    mode: PlanMode
    power: float
    soc: float
    """Expected at the end."""
    import_price: float
    export_price: float
    estimated: bool
    """One of the prices is not published yet."""
    export_stopped: bool = False
    """The export price is below zero, and the plan counts on a stop."""
    import_cap: float = math.inf
    load: float
    pv: float
    grid: float
    """With `load` and `pv`, the expected mean power. Positive when importing."""
    reason: PlanReason


@dataclass(frozen=True, kw_only=True)
class BatteryPlan:
    """What to do now, and what is expected to follow."""

    setting: Setting
    import_cap: float
    """The mean import to stay under now. Infinite without a peak tariff."""
    soc_range: tuple[float, float]
    """Plan again when the level reaches either of these."""
    periods: tuple[Period, ...]
    reachable: tuple[float, ...]
    """For each least level, the most that the battery is sure to have at its start."""
    stored_value: float
    """What one more stored kWh is worth now."""
    has_history: bool
    """If not, the load is taken to stay as it is and no export is planned."""
