"""Keep one inverter's plan: start it, step it, store it and end it."""

import asyncio
from contextlib import suppress
import time

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..background import Background, async_run_whole
from ..battery.controller import BATTERY_COMMAND, BatteryController
from ..battery.journal import Origin
from ..battery.reports import EVENT_COMMAND_ENDED, Reason
from ..const import LOGGER
from ..inverter.control.command import Mode
from ..inverter.errors import InvalidRequestError, InverterError, LinkError
from ..prices import times
from . import reports
from .battery_model import GAUGE_KEYS, async_measure
from .executor import Steering, own_order
from .hold_policy import FLOW_KEYS
from .plan import Plan
from .price_updater import PriceUpdater
from .store import PlanStore

CHARGE_PLAN = "charge_plan"
NEXT_CHARGE_START = "next_charge_start"
_TICK = 30


class PlanRunner:
    """One step happens at a time, under the lock. A cancellation does not wait."""

    def __init__(self, controller: BatteryController) -> None:
        self.controller = controller
        self.coordinator = controller.coordinator
        self._hass, self._entry = self.coordinator.hass, self.coordinator.config_entry
        self._store = PlanStore(self._hass, self._entry)
        self._lock = asyncio.Lock()
        self._background = Background(self._hass, self._entry, "charging plan")
        self._steering: Steering | None = None
        self._price_updater: PriceUpdater | None = None
        self._listening: list[CALLBACK_TYPE] = []
        self._shown: object = None

    @property
    def plan(self) -> Plan | None:
        """The running plan."""
        return self._steering.plan if self._steering else None

    async def async_load(self) -> None:
        """Take up the plan of an earlier run."""
        self.controller.async_on_manual(self._async_cancel)
        self._entry.async_on_unload(self._async_stop_listening)
        if plan := await self._store.async_load():
            self._async_set(plan, fresh=False)
            if self.controller.order and not own_order(self.controller):
                # A crash came between a manual command and the saving of its effect.
                self._async_cancel()

    @callback
    def async_start(self) -> None:
        """Run the plan, and whatever plan comes later."""
        self._background.async_start(self._async_run())

    async def async_unload(self) -> None:
        """Stop. The plan stays on disk for the next start."""
        self._async_stop_listening()
        await self._background.async_stop()

    async def async_adopt(self, plan: Plan) -> None:
        """Replace any plan or command. Raise if a charge that is due now is refused."""
        await async_run_whole(
            self._hass, self._entry, self._async_adopt(plan), "new charging plan"
        )

    async def _async_adopt(self, plan: Plan) -> InverterError | None:
        controller = self.controller
        async with self._lock:
            if controller.closed:
                return InvalidRequestError("stopping")
            if controller.order and not own_order(controller):
                # What cannot be undone yet is retried and reported by the keeper.
                with suppress(InverterError):
                    await controller.async_resume()
            self._async_set(plan, fresh=True)
            reports.async_clear_report(self._hass, self._entry)
            await self._store.async_save(self.plan)
            if refusal := await self._async_step():
                self._async_cancel()
            self._background.wake.set()
            return refusal

    @callback
    def _async_set(self, plan: Plan, *, fresh: bool) -> None:
        self._async_stop_listening()
        self._steering = Steering(self.controller, plan)
        self._price_updater = PriceUpdater(self._hass, plan, fresh=fresh)
        listen = self.coordinator.async_add_listener
        self._listening = [
            self._price_updater.async_listen(self._background.wake.set),
            self._hass.bus.async_listen(EVENT_COMMAND_ENDED, self._async_command_ended),
            listen(self._background.wake.set, BATTERY_COMMAND),
            listen(self._background.wake.set, "battery_soc"),
            # These are looked at on the tick. Listening keeps them polled.
            *(listen(lambda: None, key) for key in (*GAUGE_KEYS, *FLOW_KEYS)),
        ]

    @callback
    def _async_stop_listening(self) -> None:
        while self._listening:
            self._listening.pop()()

    @callback
    def _async_cancel(self) -> None:
        if self._steering:
            self._steering = self._price_updater = None
            self._async_stop_listening()
            self._async_save_soon()
            self._async_show()
            self._background.wake.set()

    @callback
    def _async_save_soon(self) -> None:
        save = self._store.async_save(self.plan)
        self._entry.async_create_task(self._hass, save, "save the charging plan")

    @callback
    def _async_show(self) -> None:
        """Update the entities when the plan changes, or a slot begins or ends."""
        shown = None
        if plan := self.plan:
            state = plan.reaches_target, plan.prices_complete, self._next_edge(plan)
            shown = plan.goal, plan.slots, state
        if shown != self._shown:
            self._shown = shown
            self.coordinator.async_notify([CHARGE_PLAN, NEXT_CHARGE_START])

    @callback
    def _async_command_ended(self, event: Event) -> None:
        data, steering = event.data, self._steering
        registry = dr.async_get(self._hass)
        devices = dr.async_entries_for_config_entry(registry, self._entry.entry_id)
        ours = data[ATTR_DEVICE_ID] in (device.id for device in devices)
        if steering and ours and data["origin"] == Origin.PLAN:
            steering.note_end(Mode(data["mode"]), Reason(data["reason"]))
            self._async_save_soon()

    async def _async_run(self) -> None:
        while not self.controller.closed:
            self._background.wake.clear()
            try:
                await self._async_read_prices()
                async with self._lock:
                    await self._async_step()
            except Exception:
                # Whatever went wrong, this loop is what ends the plan.
                LOGGER.exception("Error while running the charging plan")
                await asyncio.sleep(_TICK)
            await self._background.async_sleep(self._pause())

    def _pause(self) -> float | None:
        if (plan := self.plan) is None:
            return None
        now = times.now()
        edges = (self._next_edge(plan), *(s.end for s in plan.prices if s.end > now))
        return max(min(min(edges) - time.time(), _TICK), 0.01)

    def _next_edge(self, plan: Plan) -> int:
        now = times.now()
        edges = (edge for slot in plan.slots for edge in (slot.start, slot.end))
        return next((edge for edge in edges if edge > now), plan.goal.ready_by)

    async def _async_read_prices(self) -> None:
        steering, updater = self._steering, self._price_updater
        if steering and updater and await updater.async_update():
            steering.prices_changed = True

    async def _async_step(self) -> InverterError | None:
        """Bring the battery in line with the plan. Return why a charge was refused."""
        refusal = None
        if steering := self._steering:
            if steering.fatal:
                reports.async_report_given_up(self._hass, self._entry, steering.fatal)
                self._async_cancel()
            elif times.now() >= steering.plan.goal.ready_by:
                self._async_cancel()
            else:
                refusal = await self._async_steer(steering)
        if self._steering is None and own_order(self.controller):
            with suppress(InverterError):
                await self.controller.async_resume(Origin.PLAN)
        self._async_show()
        return refusal

    async def _async_steer(self, steering: Steering) -> InverterError | None:
        try:
            battery = await async_measure(self.controller, steering.plan.goal.power)
        except InverterError as error:
            # Nothing starts blind, and a running command has its own end.
            LOGGER.debug("%s: the charging plan waits: %s", self._entry.title, error)
            steering.lose_sight()
            return None
        now = times.now()
        over = steering.fatal or now >= steering.plan.goal.ready_by
        if over or steering is not self._steering:
            return None
        battery, revised = steering.review(now, battery)
        if revised:
            self._async_save_soon()
        mode = steering.wanted(now, battery)
        try:
            await steering.async_command(mode, now)
        except InverterError as error:
            LOGGER.debug("%s: a planned command failed: %s", self._entry.title, error)
            if mode is Mode.CHARGE and not isinstance(error, LinkError):
                return error
        return None


async def async_remove_plan(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete the plan of an entry that is removed."""
    await PlanStore(hass, entry).async_remove()
    reports.async_clear_report(hass, entry)
