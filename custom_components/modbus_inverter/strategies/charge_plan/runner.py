"""Keep one inverter's plan: start it, step it, store it and end it."""

import asyncio
from contextlib import suppress
import time
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback

from ...background import Background, async_run_whole
from ...battery.controller import BatteryController
from ...battery.events import BatteryEvent, ClaimEnded, RequestEnded
from ...battery.limits import READING_KEYS, SETTING_KEYS
from ...const import LOGGER
from ...inverter.control.command import Mode
from ...inverter.errors import InverterError
from ...prices import times
from ...prices.slots import clip
from ...site.meter import Reading
from ...site.site import Site
from .battery_model import ChargingBattery, async_measure
from .const import PLAN
from .executor import PlanExecutor
from .hold_policy import FLOW_KEYS
from .plan import SMALL_CHANGE, ChargeGoal, ChargePlan
from .prices import PlanPrices
from .projection import Projection, async_project
from .reports import PlanReports
from .store import PlanStore

CHARGE_PLAN = "charge_plan"
NEXT_CHARGE_START = "next_charge_start"
_TICK = 30
_BETWEEN_PROJECTIONS = 900


class PlanRunner:
    """One step happens at a time, under the lock. A cancellation does not wait."""

    def __init__(self, controller: BatteryController, site: Site) -> None:
        self.controller = controller
        self.coordinator = controller.coordinator
        self.projection: Projection | None = None
        """How the running plan is expected to go."""
        self._hass = self.coordinator.hass
        self._entry = self.coordinator.config_entry
        self._site = site
        self._store = PlanStore(self._hass, self._entry)
        self._reports = PlanReports(self._hass, self._entry)
        self._lock = asyncio.Lock()
        self._background = Background(
            self._hass, self._entry, "charging plan", self._async_tick
        )
        # The forecast may be slow, and must not hold up a command.
        self._projector = Background(
            self._hass,
            self._entry,
            "charging plan forecast",
            self._async_keep_projecting,
        )
        self._executor: PlanExecutor | None = None
        self._prices: PlanPrices | None = None
        self._listening: list[CALLBACK_TYPE] = []
        self._published: object = None

    @property
    def plan(self) -> ChargePlan | None:
        """The running plan."""
        return self._executor.plan if self._executor else None

    @property
    def last_planned(self) -> int | None:
        """When the last plan was made, also if it has ended."""
        return self._store.last_planned

    def left_out(self, goal: ChargeGoal) -> dict[str, Any]:
        """Return, as an attribute, a hold that the goal wants and that cannot work."""
        is_left_out = goal.hold and Mode.HOLD in self.controller.limits.failed_modes
        return {"failed_steps": [str(Mode.HOLD)]} if is_left_out else {}

    async def async_load(self) -> None:
        """Resume the plan of an earlier run."""
        on_unload = self._entry.async_on_unload
        on_unload(self.controller.async_subscribe(self._async_on_battery_event))
        on_unload(self._async_stop_listening)
        plan = await self._store.async_load_plan(
            holds_by_default=self.controller.driver.holds_by_default
        )
        if self._store.is_damaged:
            self._reports.async_damaged()
        if plan:
            self._async_set(plan, restored=True)
            if not await self.controller.async_claim(PLAN, restored=True):
                # A crash came between an unnamed command and the deletion of the plan.
                self._async_cancel()

    @callback
    def async_start(self) -> None:
        """Run the plan, and whatever plan comes later."""
        self._background.async_start()
        self._projector.async_start()

    async def async_unload(self) -> None:
        """Stop. The plan stays on disk for the next start."""
        self._async_stop_listening()
        await self._background.async_stop()
        await self._projector.async_stop()

    async def async_adopt(self, plan: ChargePlan) -> None:
        """Replace any plan or command. Raise if a charge that is due now is refused."""
        await async_run_whole(
            self._hass, self._entry, self._async_adopt(plan), "new charging plan"
        )

    async def async_cancel(self) -> None:
        """End the plan and its command, and leave every other request alone."""
        self._async_cancel()
        await async_run_whole(
            self._hass, self._entry, self._async_clear(), "cancel the charging plan"
        )

    async def async_project(
        self, plan: ChargePlan, battery: ChargingBattery
    ) -> Projection | None:
        """Return how a plan is expected to go. That of the running one is kept."""
        projection = await async_project(self.controller, self._site, plan, battery)
        if plan is self.plan:
            self.projection = projection
            self._async_publish()
        return projection

    async def _async_clear(self) -> InverterError | None:
        async with self._lock:
            try:
                return await self._async_step()
            except InverterError as error:
                return error

    async def _async_adopt(self, plan: ChargePlan) -> InverterError | None:
        async with self._lock:
            try:
                await self.controller.async_claim(PLAN)
            except InverterError as error:
                return error
            planned_before = self.last_planned
            self._store.last_planned = times.now()
            self._async_set(plan, restored=False)
            self._reports.async_clear_for_new_plan()
            await self._store.async_save_plan(self.plan)
            if refusal := await self._async_step():
                self._store.last_planned = planned_before
                self._async_cancel()
            self._background.wake()
            return refusal

    @callback
    def _async_set(self, plan: ChargePlan, *, restored: bool) -> None:
        self._async_stop_listening()
        self._executor = PlanExecutor(self.controller, plan, restored=restored)
        self._prices = PlanPrices(self._hass, self._site.prices, plan.goal)
        self.projection = None
        self._projector.wake()
        listen = self.coordinator.async_add_listener
        self._listening = [
            self._prices.async_add_listener(self._background.wake),
            self._site.meter.async_add_listener(self._async_check_projection),
            listen(self._background.wake, "battery_soc"),
            self.coordinator.async_keep_polled(
                (*SETTING_KEYS, *READING_KEYS, *FLOW_KEYS)
            ),
        ]

    @callback
    def _async_stop_listening(self) -> None:
        while self._listening:
            self._listening.pop()()

    @callback
    def _async_cancel(self) -> None:
        if self._executor:
            self._executor = None
            self._prices = None
            self.projection = None
            self._async_stop_listening()
            self._async_save_soon()
            self._async_publish()
            self._background.wake()

    @callback
    def _async_save_soon(self) -> None:
        save = self._store.async_save_plan(self.plan)
        self._entry.async_create_task(self._hass, save, "save the charging plan")

    @callback
    def _async_publish(self) -> None:
        """Update the entities when the plan changes, or a slot begins or ends."""
        published: tuple[object, ...] = (self.last_planned,)
        if plan := self.plan:
            state = plan.reaches_target, plan.prices_complete, self._next_edge(plan)
            published += (plan.goal, plan.slots, state, self.projection)
        if published != self._published:
            self._published = published
            self.coordinator.async_notify([CHARGE_PLAN, NEXT_CHARGE_START])

    @callback
    def _async_on_battery_event(self, event: BatteryEvent) -> None:
        if self._executor is None:
            return
        if isinstance(event, ClaimEnded) and event.key == PLAN:
            self._async_cancel()
        elif isinstance(event, RequestEnded) and event.request.key == PLAN:
            self._executor.handle_command_end(event)
            self._async_save_soon()
        self._background.wake()

    async def _async_tick(self) -> float | None:
        await self._async_read_prices()
        async with self._lock:
            await self._async_step()
        return self._seconds_to_next_step()

    def _seconds_to_next_step(self) -> float | None:
        if (plan := self.plan) is None:
            return None
        now = times.now()
        prices = clip(plan.prices, now, now + _TICK + 1)
        edges = (self._next_edge(plan), *(slot.end for slot in prices))
        return max(min(min(edges) - time.time(), _TICK), 0.01)

    def _next_edge(self, plan: ChargePlan) -> int:
        now = times.now()
        edges = (edge for slot in plan.slots for edge in (slot.start, slot.end))
        return next((edge for edge in edges if edge > now), plan.goal.ready_by)

    async def _async_read_prices(self) -> None:
        if (executor := self._executor) is None or self._prices is None:
            return
        prices = await self._prices.async_get_new()
        if prices and executor.plan.update_prices(prices, times.now()):
            executor.prices_changed = True

    async def _async_keep_projecting(self) -> float | None:
        if (plan := self.plan) is None:
            return None
        try:
            battery = await async_measure(self.controller, plan.goal.power)
        except InverterError:
            return _TICK
        await self.async_project(plan, battery)
        return _BETWEEN_PROJECTIONS

    @callback
    def _async_check_projection(
        self, _before: Reading | None, _reading: Reading | None
    ) -> None:
        """Project again once the level is clearly not the expected one."""
        soc = self.controller.inverter.number("battery_soc")
        if self.projection is None or soc is None:
            return
        if abs(soc - self.projection.soc_at(times.now())) > SMALL_CHANGE:
            self._projector.wake()

    async def _async_step(self) -> InverterError | None:
        """Bring the battery in line with the plan. Return why a charge was refused."""
        refusal = None
        if executor := self._executor:
            goal = executor.plan.goal
            soc = executor.missed_target.soc
            if executor.fatal_error:
                self._reports.async_given_up(goal, soc, executor.fatal_error)
                self._async_cancel()
            elif times.now() >= goal.ready_by:
                await self._async_finish(executor)
            else:
                refusal = await self._async_execute(executor)
        if not self._executor and PLAN in self.controller.claims:
            await self.controller.async_withdraw(PLAN, claim_too=True)
        self._async_publish()
        return refusal

    async def _async_finish(self, executor: PlanExecutor) -> None:
        """End the plan at its deadline, and report a missed target."""
        self._async_cancel()
        goal = executor.plan.goal
        missed = executor.missed_target
        battery = None
        with suppress(InverterError):
            battery = await async_measure(self.controller, goal.power)
            executor.plan.reopen_if_fallen(battery.soc)
        missed.update(times.now(), battery)
        self._reports.async_ended(goal, missed.soc, missed.cause())

    async def _async_execute(self, executor: PlanExecutor) -> InverterError | None:
        try:
            battery = await async_measure(self.controller, executor.plan.goal.power)
        except InverterError as error:
            # Start nothing without a reading. A running command ends by itself.
            LOGGER.debug("%s: the charging plan waits: %s", self._entry.title, error)
            executor.skip_reading(times.now())
            return None
        now = times.now()
        over = executor.fatal_error or now >= executor.plan.goal.ready_by
        if over or executor is not self._executor:
            return None
        if executor.prices_changed:
            self._projector.wake()
        battery, revised = executor.review(now, battery)
        if revised:
            self._async_save_soon()
        mode = executor.wanted(now, battery)
        try:
            await executor.async_command(mode, now)
        except InverterError as error:
            LOGGER.debug("%s: a planned command failed: %s", self._entry.title, error)
            if mode is Mode.CHARGE:
                return error
        return None


async def async_remove_plan(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete the plan of an entry that is removed."""
    await PlanStore(hass, entry).async_remove()
    PlanReports(hass, entry).async_clear_all()
