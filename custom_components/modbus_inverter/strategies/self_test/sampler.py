"""Poll often enough to judge a command, whatever the scan interval."""

import asyncio
import math
import time

from ...battery.controller import BatteryController
from ...battery.monitor import is_held_back
from ...inverter.errors import InverterError
from .evidence import Sample

_INTERVAL = 4.0
# A Solarman stick pauses for about 8 s while it uploads.
_LONGEST_GAP = 15.0
# The inverter's output is at its ceiling from this share of it.
_FULL_OUTPUT = 0.9
_USUAL_RATING = 5000
_SMALLEST_MARGIN = 100
_MARGIN_SHARE = 0.01
_DIRECTIONS: dict[object, int] = {"charging": -1, "discharging": 1}


class RunEndedError(InverterError):
    """The test cannot go on. Its key is that of the sentence that says why."""

    def __init__(self, cause: str) -> None:
        """Name the cause."""
        super().__init__(f"self_test_ended_by_{cause}")


class Sampler:
    """Keeps the samples of one run."""

    def __init__(self, controller: BatteryController) -> None:
        self.samples: list[Sample] = []
        self._controller = controller
        self._coordinator = controller.coordinator
        self._inverter = controller.inverter
        self._read_at = -math.inf
        self._answered_at = time.monotonic()
        stated = self._inverter.setup.commanded_rating
        battery = controller.limits.describe()
        highest = max(battery.max_charge, battery.max_discharge) or _USUAL_RATING
        self.rating = stated or min(highest, _USUAL_RATING)
        """In W. Where nobody has stated it, a guess that errs on the low side."""
        self.margin = max(_SMALLEST_MARGIN, _MARGIN_SHARE * self.rating)
        """In W, the difference below which two powers count as the same."""

    async def async_next(self) -> Sample:
        """Return the next poll that has both powers, or raise `RunEndedError`."""
        deadline = time.monotonic() + 2 * _LONGEST_GAP
        while (sample := await self.async_poll()) is None:
            if time.monotonic() >= deadline:
                raise RunEndedError("link")
        return sample

    async def async_poll(self) -> Sample | None:
        """Wait for the next poll, and return it unless it lacks a power."""
        inverter = self._inverter
        await asyncio.sleep(max(self._read_at + _INTERVAL - time.monotonic(), 0))
        self._read_at = time.monotonic()
        if self._read_at - inverter.live_read_at > 1:
            inverter.make_live_due()
            await self._coordinator.async_refresh()
        if not self._coordinator.failure:
            self._answered_at = self._read_at
        elif time.monotonic() - self._answered_at >= _LONGEST_GAP:
            raise RunEndedError("link")
        if self._controller.waits_for_grid:
            raise RunEndedError("power_cut")
        battery = inverter.number("battery_power")
        grid = inverter.number("grid_power")
        if battery is None or grid is None:
            return None
        self.samples.append(sample := self._sample(battery, grid))
        return sample

    def _sample(self, battery: float, grid: float) -> Sample:
        inverter = self._inverter
        controller = self._controller
        pv = inverter.number("pv_power") or 0
        output = inverter.number("ac_power")
        export_limit = inverter.number("export_limit_in_force")
        at_export_limit = export_limit is not None and (
            -grid >= export_limit - self.margin
        )
        held_back = {
            way for way in (-1, 1) if is_held_back(inverter, way, way * battery)
        }
        if pv + battery >= _FULL_OUTPUT * controller.limits.describe().ac_limit:
            held_back.add(1)
        active = controller.active
        return Sample(
            at=time.monotonic(),
            battery=battery,
            grid=grid,
            pv=pv,
            output=pv + battery if output is None else output,
            load=inverter.number("load_power"),
            bms_direction=_DIRECTIONS.get(inverter.values.get("battery_direction"), 0),
            held_back=frozenset(held_back),
            excused=active is not None
            and controller.driver.is_limited(active.command, inverter.values),
            at_export_limit=at_export_limit,
        )
