"""Feed the meter's readings to the totals of savings, and give their figures."""

from dataclasses import replace
import math
import time
from typing import Any

from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...planning.series import HOUR
from ...site.meter import LONGEST_GAP_SECONDS, Reading
from ...site.peak import EndedInterval
from ...site.site import Site
from .commander import REQUEST_KEY
from .planner import Outlook
from .savings import Interval, Savings
from .state import OptimizerState
from .status import OptimizerMode

_SECONDS_BETWEEN_FIGURES = 60
_DECIMALS = 3


class SavingsCounter:
    """One total for the time that the optimizer was on, and one for preview."""

    def __init__(
        self, controller: BatteryController, site: Site, state: OptimizerState
    ) -> None:
        self.figures: dict[str, Any] = {}
        """The rounded totals and what they rest on, by their names in `get_plan`."""
        self._controller = controller
        self._round_trip = site.round_trip
        self._state = state
        self._real = Savings()
        self._preview = Savings()
        self._totals = {"savings": self._real, "preview_savings": self._preview}
        self._figures_at = -math.inf
        for name, savings in self._totals.items():
            site.store.add_part(name, savings)
        if site.peak:
            site.peak.add_listener(self._count_peak)

    @property
    def running(self) -> Savings:
        """The total that counts in the select's present state."""
        is_preview = self._state.mode is OptimizerMode.PREVIEW
        return self._preview if is_preview else self._real

    def count(self, before: Reading, reading: Reading, outlook: Outlook) -> None:
        """Add the time between two readings."""
        soc = self._controller.inverter.number("battery_soc")
        seconds = reading.at - before.at
        prices = outlook.period_at(dt_util.utcnow())
        if soc is None or not prices or not 0 < seconds <= LONGEST_GAP_SECONDS:
            return
        self._round_trip.learn(before, reading, soc)
        losses = self._round_trip.losses(outlook.battery.capacity)
        stop = self._controller.export_stop
        is_ours = all(request.key.owner == REQUEST_KEY for request in stop.requests)
        limits = replace(outlook.limits, import_cap=outlook.plan.import_cap)
        if stop.is_in_force and not is_ours:
            # Someone else's stop would bind self-use too.
            limits = replace(limits, export_limit=0)
        held_back = max(prices.pv - reading.pv, 0) if is_ours else 0
        interval = Interval(
            battery=outlook.battery,
            limits=limits,
            losses=losses,
            reading=reading._replace(charge=losses.ac_power(reading.charge)),
            stored=outlook.battery.energy_at(soc),
            hours=seconds / HOUR,
            commanded=self._controller.active is not None,
            own_pv=(self._controller.inverter.number("pv_power") or 0) / 1000,
            held_back=held_back if stop.is_curtailing else 0,
            switches_panels_off=stop.switches_panels_off,
        )
        savings = self.running
        preview = outlook.plan.setting if savings is self._preview else None
        savings.count(interval, prices, preview)

    def _count_peak(self, ended: EndedInterval) -> None:
        for savings in self._totals.values():
            savings.money += savings.peaks.end_interval(ended)

    def settle(self) -> None:
        """Keep the totals, and start the next comparisons from the real level."""
        for savings in self._totals.values():
            savings.settle()
        self._figures_at = -math.inf

    def update_figures(self) -> None:
        """Round the totals anew, but not so often that it fills the recorder."""
        today = dt_util.now().date()
        is_recent = time.monotonic() - self._figures_at < _SECONDS_BETWEEN_FIGURES
        if is_recent and today == self._real.day:
            return
        self._figures_at = time.monotonic()
        figures = {}
        for name, savings in self._totals.items():
            savings.begin_day(today)
            figures[name] = savings.total
            figures[f"{name}_today"] = savings.total - savings.before_day
            figures[f"{name}_this_month"] = savings.total - savings.before_month
        # Rounding a small loss gives -0.0.
        self.figures = {
            **{name: round(value, _DECIMALS) or 0.0 for name, value in figures.items()},
            "round_trip_efficiency": round(100 * self._round_trip.efficiency),
            "round_trip_source": str(self._round_trip.source),
        }
