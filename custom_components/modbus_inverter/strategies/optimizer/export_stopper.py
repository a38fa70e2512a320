"""Stop export in the periods for which the plan counts on that."""

from itertools import takewhile
import math
import time

from ...battery.controller import BatteryController
from ...battery.events import BatteryEvent, EndReason, RequestEnded
from ...battery.monitor import Following, noise_of
from ...battery.request import Request, RequestKey
from ...battery.stored_export_stop import MOST_BACKGROUND_STOPS
from ...battery.waiting import Wait
from ...const import LOGGER
from ...inverter.control.command import Command, Mode
from ...inverter.errors import InverterError
from ...messages import user_error
from ...planning.battery_model import PlanMode
from ...planning.export_stops import StopAllowance, StopTerms, Surplus
from ...planning.plan import BatteryPlan
from ...site.meter import Reading
from ...site.site import Site
from .state import Backoff
from .status import Obstacle

_FAULTS = (EndReason.TAKEN_OVER, EndReason.EXPORT_LIMIT, EndReason.FAILED)
_SECONDS_AFTER_FAULT = 3600
# Panels that are off cannot be measured, so their last reading stands for this long.
_SUN_STANDS_SECONDS = 1800
# Export must grow by this factor before it calls for another plan.
_GROWTH = 1.5


class ExportStopper:
    """The optimizer's request for a stop, which stands beside its command."""

    def __init__(
        self, controller: BatteryController, site: Site, key: RequestKey
    ) -> None:
        self._controller = controller
        self._stop = controller.export_stop
        self._site = site
        self._key = key
        self._noise = noise_of(controller.inverter) / 1000
        self._failed_at = -math.inf
        self._last_unstopped: Reading | None = None
        self._planned_for_export = 0.0

    @property
    def terms(self) -> StopTerms | None:
        """What a plan must know of a stop. None if it may not count on one."""
        if not (
            self._site.options.stops_export
            and self._controller.limits.may_stop_export
            and time.monotonic() - self._failed_at >= _SECONDS_AFTER_FAULT
        ):
            return None
        if (left := self._stop.background_stops_left) is None:
            return StopTerms(
                switches_panels_off=self._stop.switches_panels_off,
                measured=self._measured,
            )
        # After a restart, the request stands a moment before the limit is set again.
        is_running = self._stop.is_in_force or bool(self._standing and left)
        allowance = StopAllowance(
            today=left, each_day=MOST_BACKGROUND_STOPS, is_running=is_running
        )
        return StopTerms(allowance=allowance, measured=self._measured)

    @property
    def _measured(self) -> Surplus | None:
        reading = self._last_unstopped
        if self._site.meter.latest and not self._stop.is_in_force:
            reading = self._site.meter.latest
        if reading is None or time.monotonic() - reading.at >= _SUN_STANDS_SECONDS:
            return None
        return Surplus(reading.pv, max(-reading.grid, 0))

    @property
    def _standing(self) -> Request | None:
        return self._controller.request_of(self._key.for_export_stop)

    def obstacle(self, running: PlanMode) -> Obstacle | None:
        """Return what there is to say of a stop, whoever has asked for it."""
        if self._stop.following is Following.NOT_FOLLOWING:
            return Obstacle.EXPORT_NOT_STOPPED
        is_waiting = self._controller.waiting_for is Wait.EXPORT_STOP
        if running is PlanMode.NORMAL and (self._stop.is_in_force or is_waiting):
            return Obstacle.EXPORT_STOPPED
        return None

    def learn_from(self, event: BatteryEvent) -> None:
        """Leave the stop out for a while after it has failed."""
        if (
            isinstance(event, RequestEnded)
            and event.request.key == self._key.for_export_stop
            and event.reason in _FAULTS
        ):
            self._failed_at = time.monotonic()

    def calls_for_plan(self, reading: Reading, plan: BatteryPlan) -> bool:
        """Take a reading, and tell whether it shows export that should be weighed."""
        period = plan.periods[0]
        export = -reading.grid
        if not self._stop.is_in_force:
            self._last_unstopped = reading
        if export < self._noise or period.export_stopped or period.export_price >= 0:
            self._planned_for_export = 0.0
        elif export > _GROWTH * self._planned_for_export and self.terms:
            self._planned_for_export = export
            return True
        return False

    async def async_follow(self, plan: BatteryPlan, backoff: Backoff | None) -> None:
        """Ask for a stop until the end of the plan's present one, if it has one."""
        if backoff and backoff.cause.key.endswith(EndReason.TAKEN_OVER):
            # A leased stop would replace the other controller's command.
            await self.async_pause()
            return
        run = list(takewhile(lambda period: period.export_stopped, plan.periods))
        if not run or self.terms is None:
            await self.async_withdraw()
            return
        command = Command(Mode.STOP_EXPORT, until=run[-1].end)
        standing = self._standing
        is_over = run[-1].end.timestamp() <= time.time()
        if is_over or (standing and standing.command == command):
            return
        try:
            await self._controller.async_request(Request.of(self._key, command))
        except InverterError as error:
            name = self._controller.coordinator.name
            LOGGER.warning("%s: export cannot be stopped: %s", name, user_error(error))
            self._failed_at = time.monotonic()

    async def async_pause(self) -> None:
        """End a leased stop. A stored one costs flash to set again, so it runs out."""
        if self._stop.is_leased:
            await self.async_withdraw()

    async def async_withdraw(self) -> None:
        """Let the inverter export again, unless someone else has a stop standing."""
        if self._standing:
            await self._controller.async_withdraw(self._key.for_export_stop)
