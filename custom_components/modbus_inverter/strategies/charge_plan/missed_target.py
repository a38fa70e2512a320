"""Find out whether a plan missed its target, and why."""

from collections import Counter
from enum import StrEnum

from ...battery.controller import BatteryController
from ...battery.monitor import Following
from ...battery.waiting import Wait
from ...inverter.control.command import Mode
from ...prices import times
from ...prices.slots import slot_at
from .battery_model import ChargingBattery
from .const import PLAN
from .plan import ChargePlan

# In points of SOC.
_TOLERANCE = 3


class MissCause(StrEnum):
    """Why a plan missed its target. The first four are values of `Wait`."""

    LINK = "link"
    FLASH_BUDGET = "flash_budget"
    GRID = "grid"
    IMPORT_LIMIT = "import_limit"
    SOC_UNKNOWN = "soc_unknown"
    NOT_RUNNING = "not_running"
    OTHER_REQUEST = "other_request"
    NOT_FOLLOWING = "not_following"
    MAX_SOC = "max_soc"
    MAX_PRICE = "max_price"
    NO_PRICES = "no_prices"
    TOO_SLOW = "too_slow"
    GIVEN_UP = "given_up"


class MissedTarget:
    """Adds up how long each cause kept a plan from charging."""

    def __init__(
        self, controller: BatteryController, plan: ChargePlan, *, restored: bool
    ) -> None:
        self._controller = controller
        self._plan = plan
        self._restored = restored
        self._restored_late = restored and times.now() >= plan.goal.ready_by
        self._battery: ChargingBattery | None = None
        self._seconds = Counter[MissCause]()
        self._previous: tuple[int, MissCause | None] | None = None
        self._price_cause: MissCause | None = None

    @property
    def soc(self) -> float | None:
        """The last battery level that was read."""
        return self._battery.soc if self._battery else None

    def update(self, now: int, battery: ChargingBattery | None) -> None:
        """Take a reading, before the plan is revised. None is a failed one."""
        plan = self._plan
        if self._previous:
            then, cause = self._previous
            if cause:
                self._seconds[cause] += now - then
        self._previous = now, self._present_cause(now, battery)
        if battery is None:
            return
        if self._restored and self._battery is None:
            lost = battery.seconds_for(plan.soc_unplanned(now, battery))
            self._seconds[MissCause.NOT_RUNNING] += lost
        self._battery = battery
        if plan.shortfall and not plan.run_at(now) and now < plan.goal.ready_by:
            present = slot_at(plan.prices, now)
            limit = plan.goal.max_price
            if present is None:
                self._price_cause = self._price_cause or MissCause.NO_PRICES
            elif limit is not None and present.price > limit and plan.prices_complete:
                self._price_cause = MissCause.MAX_PRICE

    def cause(self) -> MissCause | None:
        """Return the main cause at the deadline, or None if the target was met."""
        plan = self._plan
        battery = self._battery
        longest, seconds = max(
            self._seconds.items(), key=lambda item: item[1], default=(None, 0)
        )
        if battery is None or self._restored_late:
            # The level at the deadline is unknown, so go by the stored plan.
            if plan.has_charged or not (plan.slots or plan.shortfall):
                return None
            if battery is None:
                return longest or MissCause.NOT_RUNNING
        if plan.goal.target_soc - battery.soc <= _TOLERANCE:
            return None
        if (needed := plan.soc_needed(battery)) <= _TOLERANCE:
            capped = plan.goal.target_soc - battery.max_soc > _TOLERANCE
            return MissCause.MAX_SOC if capped else None
        if self._price_cause and not plan.slots:
            return self._price_cause
        if seconds >= battery.seconds_for(needed) / 2:
            return longest
        return self._price_cause or MissCause.TOO_SLOW

    def _present_cause(
        self, now: int, battery: ChargingBattery | None
    ) -> MissCause | None:
        controller = self._controller
        if battery is None:
            return (
                MissCause.LINK
                if controller.coordinator.failure
                else MissCause.SOC_UNKNOWN
            )
        if (wait := controller.waiting_for) and (winner := controller.winner):
            if wait in (Wait.LINK, Wait.GRID) or winner.key == PLAN:
                return MissCause(wait)
            # A request that waits keeps the plan's charge from the battery too.
            return MissCause.OTHER_REQUEST if self._plan.run_at(now) else None
        if (active := controller.active) is None:
            return None
        if active.power_cap and active.request.key == PLAN:
            return MissCause.IMPORT_LIMIT
        mode = active.command.mode
        if active.request.key == PLAN and mode is Mode.CHARGE:
            ignored = controller.following is Following.NOT_FOLLOWING
            return MissCause.NOT_FOLLOWING if ignored else None
        in_the_way = mode is Mode.DISCHARGE or self._plan.run_at(now)
        is_other = active.request.key != PLAN
        return MissCause.OTHER_REQUEST if is_other and in_the_way else None
