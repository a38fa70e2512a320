"""Keep the mean import of a peak tariff's running interval under the plan's cap."""

import math

from homeassistant.const import CONF_SCAN_INTERVAL

from ...battery.controller import BatteryController
from ...const import DEFAULT_SCAN_INTERVAL
from ...inverter.control.command import Mode
from ...planning.battery_model import PlanMode
from ...planning.series import HOUR
from ...site.peak import MonthlyPeak
from ...site.site import Site
from .commander import REQUEST_KEY
from .goals import Goals
from .planner import Outlook
from .status import Obstacle

# Ending a hold takes two polls, and then so long until the battery has taken over.
_TAKEOVER_SECONDS = 20
_PEAK_OBSTACLES = {
    Obstacle.CHARGE_LOWERED: Obstacle.CHARGE_LOWERED_FOR_PEAK,
    Obstacle.IMPORT_LIMIT: Obstacle.PEAK_CAP,
}


class PeakLimit:
    """Sets the import limit of the optimizer's commands, at each reading.

    A hold cannot supply a part of the load. So it takes turns with self-use, and over
    the interval the battery gives only what is above the cap.
    """

    def __init__(self, controller: BatteryController, site: Site, goals: Goals) -> None:
        self._controller = controller
        self._goals = goals
        self._site = site
        options = controller.coordinator.config_entry.options
        poll_seconds: float = options.get(CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL)
        self._hours_to_end_hold = (2 * poll_seconds + _TAKEOVER_SECONDS) / HOUR
        self._limit = math.inf
        self._set_limit()

    def update(self, outlook: Outlook | None) -> None:
        """Fit the limit to what the running interval has left."""
        if (peak := self._site.peak) is None:
            return
        # The cap only saves money, so a goal with no time in hand outranks it.
        if any(goal.is_urgent for goal in self._goals.standing):
            self._limit = math.inf
        else:
            self._limit = max(self._highest_import(peak, outlook), 0)
        self._set_limit()

    def explain(self, obstacle: Obstacle | None) -> Obstacle | None:
        """Name the peak where that, and no other limit, keeps a command back."""
        if obstacle and self._limit < self._site.import_limit:
            return _PEAK_OBSTACLES.get(obstacle, obstacle)
        return obstacle

    def _highest_import(self, peak: MonthlyPeak, outlook: Outlook | None) -> float:
        cap = peak.tariff.billed(peak.peak or 0.0)
        if outlook:
            cap = max(cap, outlook.plan.import_cap)
        energy = peak.energy_left(cap)
        mean = energy / peak.hours_left
        if outlook is None or outlook.plan.setting.mode is not PlanMode.HOLD:
            # A charge that used up what is left would start the next interval too high.
            return min(mean, cap)
        reading = self._site.meter.latest
        if not (reading and self._is_holding and self._controller.limits.writes_flash):
            return mean
        # A stored hold goes on until the energy is used up. It then spans the change of
        # interval, which halves the writes.
        too_much = max(reading.net_load - outlook.battery.max_discharge, 0)
        return max(
            mean, (energy - too_much * peak.hours_left) / self._hours_to_end_hold
        )

    @property
    def _is_holding(self) -> bool:
        active = self._controller.active
        return (
            active is not None
            and active.request.key == REQUEST_KEY
            and active.command.mode is Mode.HOLD
        )

    def _set_limit(self) -> None:
        limit = min(self._site.options.max_import, self._limit)
        self._controller.import_limit.set_limit(REQUEST_KEY, 1000 * limit)
