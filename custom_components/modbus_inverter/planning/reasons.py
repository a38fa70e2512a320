"""Say why each period of a plan has its mode, from what the plan does afterwards."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from datetime import datetime

from .battery_model import PlanMode, max_output
from .plan import LeastLevel, PlanReason, ReasonKey
from .policy import Course
from .problem import Problem

# An expected power below this share of the capacity per hour counts as none.
_RESTING = 0.005
# Prices within this share of each other count as the same.
_SAME_PRICE = 0.01
# A least level that is passed by more points than this is not what the plan works for.
_NEAR_LEVEL = 6


def explain_course(
    problem: Problem,
    course: Course,
    times: Sequence[datetime],
    least_levels: Sequence[LeastLevel],
) -> list[PlanReason]:
    """Return the reason for each period between two `times`."""
    explainer = _Explainer(problem, course, times, least_levels)
    return [explainer.reason(period) for period in range(len(course.settings))]


class _Explainer:
    """A plan's expected course, as plain lists."""

    def __init__(
        self,
        problem: Problem,
        course: Course,
        times: Sequence[datetime],
        least_levels: Sequence[LeastLevel],
    ) -> None:
        self._battery = problem.battery
        self._times = times
        self._least_levels = least_levels
        self._has_peak_risk = problem.peak_risk is not None
        self._socs: list[float] = (
            100 * course.flows.stored / problem.battery.capacity
        ).tolist()
        self._modes = [setting.mode for setting in course.settings]
        resting = _RESTING * problem.battery.capacity
        self._gives: list[bool] = (course.flows.charge < -resting).tolist()
        self._takes: list[bool] = (course.flows.charge > resting).tolist()
        self._imports: list[float] = problem.import_prices.tolist()
        self._exports: list[float] = problem.export_prices.tolist()
        load = problem.load @ problem.weights
        pv = problem.pv @ problem.weights
        self._sunny: list[bool] = (pv > load).tolist()
        curtailed = (
            problem.pv - max_output(problem.battery, problem.limits, problem.load)
        ).clip(0)
        self._sun_is_wasted: list[bool] = (
            (curtailed @ problem.weights > resting)
            | ((pv > load) & ((problem.export_prices < 0) | problem.export_stopped))
        ).tolist()

    def reason(self, period: int) -> PlanReason:
        match self._modes[period]:
            case PlanMode.NORMAL:
                return PlanReason(ReasonKey.SELF_USE)
            case PlanMode.CHARGE:
                return self._charging(period)
            case PlanMode.HOLD if (
                self._battery.hold_takes_surplus or not self._sunny[period]
            ):
                return self._holding(period)
            case PlanMode.DISCHARGE:
                return self._exporting(
                    period,
                    ReasonKey.DISCHARGE_FOR_CHEAPER_REFILL,
                    ReasonKey.DISCHARGE_HIGH_PRICE,
                )
            case _:
                return self._exporting(
                    period, ReasonKey.EXPORT_SUN_STORE_LATER, ReasonKey.EXPORT_SUN
                )

    def _for_goal(
        self, period: int, key: ReasonKey, *, only_cause: bool
    ) -> PlanReason | None:
        """Name the next least level, if the period's energy is kept for it.

        With `only_cause`, the prices give no other explanation.
        """
        start = self._times[period]
        ahead = [level for level in self._least_levels if level.end > start]
        for level in sorted(ahead, key=lambda level: level.start):
            due = min(bisect_left(self._times, level.start), len(self._modes)) - 1
            due = max(due, period)
            is_near = self._socs[due] < level.soc + _NEAR_LEVEL
            if only_cause or (is_near and not any(self._gives[period + 1 : due + 1])):
                return PlanReason(
                    key, level.start if level.start > start else level.end
                )
        return None

    def _for_peak(self, period: int, key: ReasonKey) -> PlanReason | None:
        """Name the peak, unless the grid is cheaper than the battery's wear."""
        is_cheap = self._imports[period] <= self._battery.wear_cost
        return PlanReason(key) if self._has_peak_risk and not is_cheap else None

    def _next(self, period: int, wanted: Callable[[int], bool]) -> int | None:
        return next(filter(wanted, range(period + 1, len(self._modes))), None)

    def _charging(self, period: int) -> PlanReason:
        price = self._imports[period]
        if price < 0:
            return PlanReason(ReasonKey.CHARGE_NEGATIVE_PRICE, price=price)
        saving = self._saving(
            period, ReasonKey.CHARGE_FOR_HIGHER_PRICE, ReasonKey.CHARGE_FOR_EXPORT
        )
        return (
            self._for_goal(period, ReasonKey.CHARGE_FOR_GOAL, only_cause=not saving)
            or saving
            or self._for_peak(period, ReasonKey.CHARGE_FOR_PEAK)
            or PlanReason(ReasonKey.CHARGE_LOW_PRICE, price=price)
        )

    def _holding(self, period: int) -> PlanReason:
        saving = self._saving(
            period, ReasonKey.HOLD_FOR_HIGHER_PRICE, ReasonKey.HOLD_FOR_EXPORT
        )
        return (
            self._for_goal(period, ReasonKey.HOLD_FOR_GOAL, only_cause=not saving)
            or saving
            or self._for_peak(period, ReasonKey.HOLD_FOR_PEAK)
            or PlanReason(ReasonKey.HOLD_GRID_IS_CHEAPER, price=self._imports[period])
        )

    def _saving(
        self, period: int, to_use: ReasonKey, to_sell: ReasonKey
    ) -> PlanReason | None:
        """Name the first time at which the battery gives its energy for more."""
        now = self._imports[period] + _SAME_PRICE * abs(self._imports[period])

        def sells(later: int) -> bool:
            return (
                self._modes[later] is PlanMode.DISCHARGE and self._exports[later] > now
            )

        use = self._next(
            period,
            lambda later: (
                self._gives[later] and (sells(later) or self._imports[later] > now)
            ),
        )
        if use is None:
            return None
        if sells(use):
            return PlanReason(to_sell, self._times[use], self._exports[use])
        return PlanReason(to_use, self._times[use], self._imports[use])

    def _exporting(
        self, period: int, refilled: ReasonKey, otherwise: ReasonKey
    ) -> PlanReason:
        """Name the first time at which the battery fills for less than export pays."""
        price = self._exports[period]

        def fills_for_less(later: int) -> bool:
            cost = (self._exports if self._sunny[later] else self._imports)[later]
            return self._takes[later] and (cost < price or self._sun_is_wasted[later])

        if (refill := self._next(period, fills_for_less)) is None:
            return PlanReason(otherwise, price=price)
        if self._sun_is_wasted[refill]:
            return PlanReason(ReasonKey.ROOM_FOR_SUN, self._times[refill])
        return PlanReason(refilled, self._times[refill], price)
