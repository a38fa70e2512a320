"""Decide whether the battery is held between slots."""

from ...battery.controller import BatteryController
from ...battery.flash import is_flash_scarce
from ...inverter.control.command import Mode
from .battery_model import ChargingBattery
from .const import PLAN
from .plan import ChargePlan

FLOW_KEYS = ("grid_power", "battery_power", "pv_power", "load_power")
_SMALLEST_NOISE = 50
_NOISE_SHARE = 0.01
_DEFICIT_HYSTERESIS = 3
# In seconds, by whether a command is written to flash.
_SURPLUS_DELAY = {False: 30, True: 300}
_DEFICIT_DELAY = {False: 120, True: 600}
_SHORTEST_HOLD = {False: 0, True: 1800}


class HoldPolicy:
    """Starts and ends a hold with hysteresis, so that it does not switch often."""

    def __init__(self, controller: BatteryController) -> None:
        self._controller = controller
        self._inverter = controller.inverter
        rating = self._inverter.setup.rated_power or 0
        self._noise = max(_SMALLEST_NOISE, _NOISE_SHARE * rating)
        self._held_since: int | None = None
        self._surplus: bool | None = None
        self._changed_at: int | None = None

    def is_wanted(self, plan: ChargePlan, now: int, battery: ChargingBattery) -> bool:
        """Tell whether to hold the battery now."""
        driver = self._controller.driver
        own = self._controller.request_of(PLAN)
        if not plan.goal.hold or Mode.HOLD not in self._controller.limits.usable_modes:
            return False
        held = own is not None and own.command.mode is Mode.HOLD
        self._held_since = (self._held_since or now) if held else None
        if not driver.hold_takes_surplus and self._has_surplus(now):
            return False
        if not self._held_since:
            return self._may_write() and plan.pays_to_hold(now, battery, is_held=False)
        if now - self._held_since < _SHORTEST_HOLD[self._costs_flash]:
            return True
        # Keep the hold if the flash budget would not allow starting it again.
        return not self._may_write() or plan.pays_to_hold(now, battery, is_held=True)

    @property
    def _costs_flash(self) -> bool:
        return self._controller.limits.writes_flash

    def _may_write(self) -> bool:
        """Leave half of the day's writes to flash for charging."""
        return not (self._costs_flash and is_flash_scarce(self._inverter))

    def _has_surplus(self, now: int) -> bool:
        surplus = self._measures_surplus()
        if self._surplus is None or surplus == self._surplus:
            self._surplus = surplus
            self._changed_at = None
            return surplus
        self._changed_at = self._changed_at or now
        delay = (_SURPLUS_DELAY if surplus else _DEFICIT_DELAY)[self._costs_flash]
        if now - self._changed_at >= delay:
            self._surplus = surplus
            self._changed_at = None
        return self._surplus

    def _measures_surplus(self) -> bool:
        has_pv = (self._inverter.number("pv_power") or 0) > self._noise
        if (deficit := self._deficit()) is None:
            return has_pv
        if not has_pv:
            # Another inverter may be what feeds the house.
            return deficit < -self._noise
        # Under an export limit a surplus is curtailed, and shows only as no deficit.
        return deficit < self._noise * (_DEFICIT_HYSTERESIS if self._surplus else 1)

    def _deficit(self) -> float | None:
        """Return how much more the house takes than the PV gives."""
        inverter = self._inverter
        grid, battery, pv, load = map(inverter.number, FLOW_KEYS)
        metered = None if grid is None or battery is None else grid + battery
        direct = None if load is None or pv is None else load - pv
        doubted = inverter.vendor.uncertain_signs(inverter.setup.identity)
        return (
            direct if metered is None or (doubted and direct is not None) else metered
        )
