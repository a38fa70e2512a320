"""Keep the measured import under `max_import_power`."""

import math
import time

from ...planning.battery_model import BatteryModel, PlanMode
from ...planning.plan import Setting
from ...site.meter import KEPT_SECONDS, Meter

# A lowered charge aims this share under the limit, so that noise does not cross it.
_MARGIN = 0.02
# Inverters do not follow less than about this share of their power.
_LEAST_POWER = 0.04
_RAMP_SECONDS = 15
_CALM_SECONDS = 120


class ImportLimit:
    """Lowers a charge at the first reading over the limit, and raises it slowly."""

    def __init__(self, readings: Meter, limit: float) -> None:
        self._readings, self._limit = readings, limit
        self._lowered_at = -math.inf

    def fit(self, wanted: Setting, running: Setting, battery: BatteryModel) -> Setting:
        """Return the most of `wanted` that fits. `running` is the battery's setting.

        A hold gives way too, because the battery would otherwise serve the load.
        """
        if math.isinf(self._limit) or wanted.mode not in (
            PlanMode.CHARGE,
            PlanMode.HOLD,
        ):
            return wanted
        room = self._room(wanted, running, battery)
        if room >= wanted.power:
            return wanted
        least = _LEAST_POWER * min(battery.max_charge, battery.charge_power)
        if wanted.mode is PlanMode.CHARGE and battery.sets_power and room > least:
            return Setting(PlanMode.CHARGE, room)
        return Setting()

    def _room(self, wanted: Setting, running: Setting, battery: BatteryModel) -> float:
        """Return the highest charging power. Below 0, not even a hold fits."""
        if (reading := self._readings.latest) is None:
            return -math.inf
        is_costly = battery.writes_flash or not battery.sets_power
        calm = KEPT_SECONDS if is_costly else _CALM_SECONDS
        aim, now = self._limit * (1 - _MARGIN), time.monotonic()
        room = aim - self._readings.highest_net_load(calm)
        is_recent = now - self._lowered_at < calm
        if running.mode is not wanted.mode:
            return -math.inf if is_recent and running == Setting() else room
        if reading.grid <= self._limit:
            return running.power if is_recent else max(room, running.power)
        if now - self._lowered_at < _RAMP_SECONDS:
            return min(room, running.power)
        self._lowered_at = now
        # The second term is for an inverter that takes more than it is told to.
        return min(room, running.power - (reading.grid - aim))
