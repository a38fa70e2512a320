"""Tend the running command: renew it, watch it, and see that it ends."""

import asyncio
from contextlib import suppress
from datetime import datetime
import time

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..background import Background
from ..const import LOGGER
from ..inverter.errors import (
    InvalidRequestError,
    InverterError,
    LinkError,
    TakenOverError,
    WrongDeviceError,
)
from ..messages import user_error
from . import orders, reports
from .controller import BATTERY_COMMAND, BatteryController
from .journal import Journal, Order, Origin
from .monitor import WATCHED_KEYS, CommandMonitor
from .reports import Reason

_TICK = 5.0
_SOC_TIMEOUT = 600
_MOST_REFUSALS = 3
_RETRY_RENEWAL = 10.0
_LAST_RETRY = 30.0
# Retrying a write that the device drops would wear its flash.
_LAST_RETRY_AFTER_REFUSAL = 3600.0
# Home Assistant gives its shutdown jobs 20 s.
_SHUTDOWN_TIMEOUT = 18
_UNLOAD_TIMEOUT = 45


class Keeper:
    """The controller's clockwork."""

    def __init__(self, controller: BatteryController) -> None:
        self._controller = controller
        self._coordinator = controller.coordinator
        self._journal = controller.journal
        self._background = Background(
            self._coordinator.hass, self._coordinator.config_entry, "battery command"
        )
        self._watching: list[CALLBACK_TYPE] = []
        self._soc_seen_at = time.monotonic()
        self._deadline: tuple[datetime, float] | None = None
        self._refusals = 0
        self._retry_delay = 0.0
        self._retry_at = 0.0

    @callback
    def async_start(self) -> None:
        """Take up what the journal holds, and whatever comes later."""
        hass, entry = self._coordinator.hass, self._coordinator.config_entry
        listen = self._coordinator.async_add_listener
        entry.async_on_unload(listen(self._background.wake.set, BATTERY_COMMAND))
        entry.async_on_unload(
            hass.async_add_shutdown_job(HassJob(self._async_shut_down))
        )
        self._background.async_start(self._async_run())

    async def async_unload(self) -> None:
        """Undo the command. What fails stays in the journal for the next start."""
        await self._async_stop()
        with suppress(TimeoutError):
            async with asyncio.timeout(_UNLOAD_TIMEOUT), self._controller.lock:
                await self._controller.async_end(Reason.UNLOADED)

    async def _async_shut_down(self) -> None:
        """Set aside a command that would not expire: this stop may be for good."""
        controller, journal = self._controller, self._journal
        await self._async_stop()
        with suppress(TimeoutError):
            async with asyncio.timeout(_SHUTDOWN_TIMEOUT), controller.lock:
                if journal.undo and not controller.driver.expires(journal.undo):
                    journal.applied = False
                    await journal.async_try_save()
                    await controller.async_release()

    async def _async_stop(self) -> None:
        self._controller.closed = True
        self._async_watch(active=False)
        await self._background.async_stop()

    async def _async_run(self) -> None:
        while True:
            async with self._controller.lock:
                try:
                    await self._async_tend()
                except Exception:
                    # Whatever went wrong, this loop is what ends the command.
                    LOGGER.exception("Error while tending the battery command")
                self._background.wake.clear()
            self._async_watch(active=self._journal.order is not None)
            await self._background.async_sleep(self._pause())

    def _pause(self) -> float | None:
        order = self._journal.order
        if order and (until := order.command.until):
            return min(_TICK, max(self._seconds_until(until), 0.01))
        return _TICK if order or self._journal.undo else None

    def _seconds_until(self, until: datetime) -> float:
        """Return the time left. A clock that is set back adds none."""
        now, left = time.monotonic(), (until - dt_util.utcnow()).total_seconds()
        if self._deadline is None or self._deadline[0] != until:
            self._deadline = until, now + left
        return min(left, self._deadline[1] - now)

    @callback
    def _async_watch(self, *, active: bool) -> None:
        """Keep the readings that judge a command polled, while there is one."""
        if active and not self._watching:
            self._soc_seen_at, self._refusals = time.monotonic(), 0
            listen = self._coordinator.async_add_listener
            self._watching = [
                listen(self._background.wake.set, key)
                for key in (*WATCHED_KEYS, *self._controller.driver.monitored_keys)
            ]
        while self._watching and not active:
            self._watching.pop()()

    async def _async_tend(self) -> None:
        controller = self._controller
        if (order := self._journal.order) is None:
            await self._async_retry_undo()
            return
        self._retry_delay = self._retry_at = 0.0
        await controller.async_freshen()
        before = controller.watch.state
        controller.watch.update(order.command)
        if reason := self._reason_to_end(order) or await self._async_keep_alive(order):
            await controller.async_end(reason)
        elif controller.watch.state is not before:
            controller.async_notify()

    def _reason_to_end(self, order: Order) -> Reason | None:
        command, now = order.command, time.monotonic()
        soc = self._controller.inverter.number("battery_soc")
        if soc is not None or command.target_soc is None or not self._watching:
            self._soc_seen_at = now
        if command.until and self._seconds_until(command.until) <= 0:
            return Reason.DURATION_ELAPSED
        if orders.has_reached(command, soc):
            return Reason.TARGET_REACHED
        # A plan keeps its charge until the deadline, and ends its own commands.
        planned = order.origin is Origin.PLAN
        if not planned and self._controller.watch.rests_short_of_target(command):
            return Reason.LIMIT_REACHED
        if now - self._soc_seen_at >= _SOC_TIMEOUT:
            return Reason.SOC_UNKNOWN
        if self._controller.watch.goes_wrong_way:
            self._warn("the battery moved the wrong way")
            return Reason.WRONG_DIRECTION
        return None

    async def _async_keep_alive(self, order: Order) -> Reason | None:
        controller, applied = self._controller, self._journal.applied
        due = controller.renew_at if applied else controller.renew_at or 0.0
        try:
            orders.check_allowed(
                controller.inverter, controller.driver, order.command.mode
            )
            if due is None or time.monotonic() < due:
                return None
            await controller.async_keep_alive(order)
        except TakenOverError:
            return Reason.TAKEN_OVER
        except InverterError as error:
            controller.renew_at = time.monotonic() + _RETRY_RENEWAL
            self._refusals += not isinstance(error, LinkError | WrongDeviceError)
            if self._refusals >= _MOST_REFUSALS or isinstance(
                error, InvalidRequestError
            ):
                self._warn(user_error(error))
                return Reason.FAILED
        else:
            self._refusals = 0
            if not applied:
                controller.watch = CommandMonitor(
                    controller.inverter, controller.driver
                )
        return None

    async def _async_retry_undo(self) -> None:
        if not self._journal.undo:
            self._retry_delay = self._retry_at = 0.0
        elif time.monotonic() >= self._retry_at:
            failure = await self._controller.async_release()
            unreachable = isinstance(failure, LinkError | WrongDeviceError)
            longest = _LAST_RETRY if unreachable else _LAST_RETRY_AFTER_REFUSAL
            self._retry_delay = min(2 * self._retry_delay or _TICK, longest)
            self._retry_at = time.monotonic() + self._retry_delay
            self._controller.async_notify()

    def _warn(self, cause: object) -> None:
        LOGGER.warning(
            "%s: ending the battery command: %s", self._coordinator.name, cause
        )


async def async_give_up_journal(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Report what is left to undo where the entry no longer commands a battery."""
    await _async_abandon(hass, entry, removed=False)


async def async_remove_journal(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Delete the journal, unless adding the inverter again could still undo it."""
    if not await _async_abandon(hass, entry, removed=True):
        await Journal(hass, entry).async_remove()
        reports.async_report_undone(hass, entry)


async def _async_abandon(
    hass: HomeAssistant, entry: ConfigEntry, *, removed: bool
) -> bool:
    """See that the command never resumes. Tell whether it has left anything behind."""
    journal = Journal(hass, entry)
    await journal.async_load()
    if journal.order:
        journal.order = None
        await journal.async_try_save()
    if journal.undo:
        reports.async_report_not_undone(hass, entry, journal.undo, removed=removed)
    return bool(journal.undo)
