"""The optimizer of one inverter, as its entities, `get_plan` and the card see it."""

import asyncio
from dataclasses import asdict
import math
import time
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HassJob, callback

from ...background import Background, async_run_whole
from ...battery.controller import BatteryController
from ...site.site import Site
from .battery_reader import READING_KEYS, SETTING_KEYS
from .repairs import Repairs
from .report import outlook_as_dict
from .runner import Runner
from .status import OptimizerMode, Status
from .store import OptimizerState

OPTIMIZER = "optimizer"
OPTIMIZER_STATUS = "optimizer_status"
OPTIMIZER_SAVINGS = "optimizer_savings"
_SAVINGS_EVERY = 60
_SAVINGS_DECIMALS = 3


class Optimizer:
    """Owns the select's state and the loop. While it is off, it reads nothing."""

    def __init__(self, controller: BatteryController, site: Site) -> None:
        self.coordinator = coordinator = controller.coordinator
        self.status = Status.OFF
        self.reason: dict[str, Any] = {}
        """The attributes that say why it has this status."""
        self.savings = self.preview_savings = 0.0
        self._hass, self._entry = coordinator.hass, coordinator.config_entry
        self._controller = controller
        self._background = Background(
            self._hass, self._entry, "optimizer", self._async_tick
        )
        self._site = site
        self._store = site.store
        self._state = state = OptimizerState()
        site.store.add_top_level_part(state)
        site.store.add_part("savings", state.savings)
        site.store.add_part("preview_savings", state.preview_savings)
        self._runner = Runner(controller, site, state, self._background.wake)
        self._repairs = Repairs(self._hass, self._entry)
        self._lock = asyncio.Lock()
        self._listeners: list[CALLBACK_TYPE] = []
        self._polling: list[CALLBACK_TYPE] = []
        self._published: object = None
        self._savings_at = -math.inf
        self._stopped = False

    @property
    def mode(self) -> OptimizerMode:
        """The state of the select."""
        return self._state.mode

    async def async_load(self) -> None:
        """Take up the loaded state, before the controller repeats its command."""
        await self._runner.async_drop_old_command()
        self._async_publish()

    @callback
    def async_start(self) -> None:
        """Run from now on."""
        on_unload, runner = self._entry.async_on_unload, self._runner
        on_unload(self._controller.async_subscribe(runner.async_on_battery_event))
        on_unload(self._hass.async_add_shutdown_job(HassJob(self._async_stop)))
        self._repairs.async_note_turned_on(on=self.mode is OptimizerMode.ON)
        self._background.async_start()

    async def async_unload(self) -> None:
        """Stop. The controller undoes the command, and keeps it for the next start."""
        await self._async_stop()
        self._repairs.async_update(Status.OFF, "")
        self._repairs.async_note_turned_on(on=False)

    async def async_set_mode(self, mode: OptimizerMode) -> None:
        """Change the select, and return once there is a plan or a reason for none."""
        if mode is OptimizerMode.ON:
            self._runner.commander.check_allowed()
        work = self._async_set_mode(mode)
        await async_run_whole(self._hass, self._entry, work, "optimizer mode")

    @callback
    def async_add_listener(self, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Call `listener` when the mode, status, plan or savings change."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    def plan_as_dict(self) -> dict[str, Any]:
        """Return the response of `get_plan`."""
        return {
            "optimizer": str(self.mode),
            "status": str(self.status),
            **self.reason,
            "currency": self._hass.config.currency,
            "savings": self.savings,
            "preview_savings": self.preview_savings,
            **outlook_as_dict(self._hass, self._runner.outlook),
        }

    def diagnostics(self) -> dict[str, Any]:
        """Describe the plan and the battery. The household's history is left out."""
        report = self.plan_as_dict()
        # The sentence may name a price entity, whose id can hold a street address.
        del report["reason"]
        cause = self._runner.status[1].cause
        battery = None
        if outlook := self._runner.outlook:
            battery = {
                name: None if value == math.inf else value
                for name, value in asdict(outlook.battery).items()
            } | {"modes": sorted(map(str, outlook.battery.modes))}
        return report | {"cause": cause.key if cause else None, "battery": battery}

    async def _async_set_mode(self, mode: OptimizerMode) -> None:
        async with self._lock:
            state = self._state
            if mode is state.mode or self._stopped:
                return
            state.savings.settle()
            state.preview_savings.settle()
            state.mode, state.rest = mode, None
            self._runner.async_reset()
            self._repairs.async_note_turned_on(on=mode is OptimizerMode.ON)
            self._savings_at = -math.inf
            self._async_publish()
            await self._store.async_save()
            await self._runner.async_drop_old_command()
            await self._async_step()
        self._background.wake()

    async def _async_tick(self) -> float | None:
        async with self._lock:
            await self._async_step()
        is_off = self.mode is OptimizerMode.OFF
        return None if is_off else self._runner.seconds_to_next_step

    async def _async_step(self) -> None:
        if self.mode is OptimizerMode.OFF or self._stopped:
            self._async_stop_polling()
        else:
            if not self._polling:
                await self._async_start_polling()
            await self._runner.async_step(self._async_publish)
            self._store.async_schedule_save()
        self._async_publish()

    async def _async_start_polling(self) -> None:
        """Keep what a plan needs polled, whether or not its entities are enabled."""
        coordinator, runner = self.coordinator, self._runner
        listen = coordinator.async_add_listener
        self._polling = [
            self._site.meter.async_add_listener(runner.async_on_poll),
            self._site.prices.async_add_listener(runner.async_ask_for_plan),
            *(listen(runner.async_ask_for_plan, key) for key in SETTING_KEYS),
            *(listen(lambda: None, key) for key in READING_KEYS),
        ]
        if not coordinator.failure:
            await coordinator.async_refresh()

    @callback
    def _async_stop_polling(self) -> None:
        while self._polling:
            self._polling.pop()()

    async def _async_stop(self) -> None:
        self._stopped = True
        await self._background.async_stop()
        async with self._lock:
            self._async_stop_polling()
            self._runner.async_reset()
            if self.mode is not OptimizerMode.OFF:
                await self._store.async_save()

    @callback
    def _async_publish(self) -> None:
        state, now = self._state, time.monotonic()
        self.status, explanation = self._runner.status
        self.reason = explanation.as_attributes(self._hass)
        self._repairs.async_update(self.status, self.reason["reason"])
        if now - self._savings_at >= _SAVINGS_EVERY:
            self._savings_at = now
            self.savings, self.preview_savings = (
                round(savings.total, _SAVINGS_DECIMALS) or 0.0
                for savings in (state.savings, state.preview_savings)
            )
        totals = self.savings, self.preview_savings
        shown = self.mode, self.status, self.reason, totals, self._runner.outlook
        if shown != self._published:
            self._published = shown
            self.coordinator.async_notify(
                [OPTIMIZER, OPTIMIZER_STATUS, OPTIMIZER_SAVINGS]
            )
            for listener in tuple(self._listeners):
                listener()
