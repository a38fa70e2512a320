"""The calendar of slots, the sensor of the next start, and the cancel button."""

from datetime import datetime
from typing import Any, cast, override

from homeassistant.components.button import ButtonEntity
from homeassistant.components.calendar import CalendarEntity, CalendarEvent
from homeassistant.components.sensor import SensorDeviceClass, SensorEntity
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ...entity import InverterEntity
from ...inverter.model.controls import Access
from ...messages import translated_errors
from ...prices import times
from ...prices.slots import Slot
from .runner import CHARGE_PLAN, NEXT_CHARGE_START, PlanRunner

CANCEL_CHARGE_PLAN = "cancel_charge_plan"


class _SlotEvent(CalendarEvent):
    """An event whose times carry a fixed offset.

    The base class compares local times without offsets. When the clocks go back, it
    would refuse the slot from 02:45 to 02:00, and show others in the wrong hour.
    """

    @override
    def __post_init__(self) -> None:
        """Skip the check that the end is after the start. A slot's always is."""

    @property
    @override
    def start_datetime_local(self) -> datetime:
        """The start."""
        return cast(datetime, self.start)

    @property
    @override
    def end_datetime_local(self) -> datetime:
        """The end."""
        return cast(datetime, self.end)


class ChargePlanCalendar(InverterEntity, CalendarEntity):
    """One event for each slot."""

    def __init__(self, runner: PlanRunner) -> None:
        super().__init__(runner.coordinator, CHARGE_PLAN)
        self._runner = runner

    @property
    @override
    def event(self) -> CalendarEvent | None:
        """The running slot, or else the next."""
        now = times.now()
        return next((self._event(s) for s in self._slots if s.end > now), None)

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        """Return the slots that lie in a period, or partly so."""
        start = start_date.timestamp()
        end = end_date.timestamp()
        return [self._event(s) for s in self._slots if s.end > start and s.start < end]

    @property
    def _slots(self) -> list[Slot]:
        return plan.slots if (plan := self._runner.plan) else []

    def _event(self, slot: Slot) -> CalendarEvent:
        start, end = (
            datetime.fromisoformat(times.as_local(edge).isoformat())
            for edge in (slot.start, slot.end)
        )
        plan = self._runner.plan
        if plan and plan.price_source == "none":
            return _SlotEvent(start, end, str(self.name))
        about = "≈" if plan and plan.is_estimated(slot) else ""
        price = f"{about}{round(slot.price, 5):g}/kWh"
        return _SlotEvent(start, end, f"{self.name}: {price}")


class NextChargeStartSensor(InverterEntity, SensorEntity):
    """When charging next begins. The attributes describe the rest of the plan."""

    _attr_device_class = SensorDeviceClass.TIMESTAMP
    _unrecorded_attributes = frozenset({"slots"})

    def __init__(self, runner: PlanRunner) -> None:
        super().__init__(runner.coordinator, NEXT_CHARGE_START)
        self._runner = runner

    @property
    @override
    def native_value(self) -> datetime | None:
        """The start."""
        plan = self._runner.plan
        start = plan.next_start(times.now()) if plan else None
        return dt_util.utc_from_timestamp(start) if start else None

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        """The plan, and when the last one was made."""
        runner = self._runner
        now = times.now()
        attributes: dict[str, Any] = {}
        if plan := runner.plan:
            attributes = {"target_soc": plan.goal.target_soc, **plan.summary(now)}
            attributes |= runner.left_out(plan.goal)
        if runner.projection:
            attributes |= runner.projection.totals(now)
        if runner.last_planned:
            attributes["last_planned"] = times.as_local(runner.last_planned).isoformat()
        return attributes


class CancelChargePlanButton(InverterEntity, ButtonEntity):
    """Ends the plan, also while it waits and the battery runs its own program."""

    def __init__(self, runner: PlanRunner) -> None:
        super().__init__(runner.coordinator, CANCEL_CHARGE_PLAN)
        self._runner = runner

    @property
    @override
    def available(self) -> bool:
        """A plan can be cancelled while the inverter does not answer."""
        return True

    @override
    async def async_press(self) -> None:
        """Cancel the plan, if there is one."""
        with translated_errors():
            self.coordinator.inverter.require(Access.STANDARD)
            await self._runner.async_cancel()
