"""Give the test's commands, one at a time, and see each of them end."""

from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager
from dataclasses import replace
from datetime import timedelta
from functools import partial
import time

from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController, BatteryState
from ...battery.events import BatteryEvent, EndReason, RequestEnded
from ...battery.request import Rank, Request, RequestKey
from ...battery.waiting import Wait
from ...inverter.control.command import Command, Mode
from ...inverter.errors import (
    InverterError,
    RefusedError,
    TakenOverError,
    WriteDroppedError,
)
from ...site.site import Site
from .conditions import Conditions
from .evidence import Expectation, ExportExpectation, Finding, Sample
from .readings import ReadingsCheck
from .sampler import RunEndedError, Sampler
from .trial import EDGE_SAMPLES, FOLLOWED, Trial
from .verdict import CannotTellError, StepResult, failed, from_error, not_tested

KEY = RequestKey(Rank.EXCLUSIVE, "self_test")
KEYS = (KEY, KEY.for_export_stop)
_WAITS = {Wait.IMPORT_LIMIT: "import_limit", Wait.FLASH_BUDGET: "flash_budget"}
_RETRY_SECONDS = 25
_WATTS_IN_KW = 1000


class SelfTestCommander:
    """The test's only way to the battery."""

    def __init__(
        self,
        controller: BatteryController,
        site: Site,
        sampler: Sampler,
        readings: ReadingsCheck,
        deadline: float,
    ) -> None:
        """No command runs after `deadline`, which is monotonic time."""
        self.has_commanded = False
        self.runs_on = False
        """The battery did not change back after a command, so no more are given."""
        self._controller = controller
        self._site = site
        self._sampler = sampler
        self._readings = readings
        self._deadline = deadline
        self._ended: RequestEnded | None = None

    @property
    def is_undone(self) -> bool:
        """Whether the inverter has been told of the end of every command."""
        stop = self._controller.export_stop
        has_stop = stop.is_in_force or stop.is_undoing
        return self._controller.state is BatteryState.NORMAL and not has_stop

    @callback
    def async_on_battery_event(self, event: BatteryEvent) -> None:
        """Keep the reason for which the controller ends a command of the test."""
        if isinstance(event, RequestEnded) and event.request.key in KEYS:
            self._ended = event

    async def async_conditions(self) -> Conditions:
        """Look at the battery and the house afresh."""
        controller = self._controller
        await self._sampler.async_next()
        samples = self._sampler.samples
        battery = controller.limits.describe()
        return Conditions(
            battery=battery,
            driver=controller.driver,
            before=samples[-EDGE_SAMPLES:],
            lowest_load=min(sample.net_load for sample in samples),
            margin=self._sampler.margin,
            rating=self._sampler.rating,
            import_limit=controller.import_limit.limit_for(KEY),
            export_limit=_WATTS_IN_KW * self._site.export_limit,
            may_export=self._site.options.may_export,
        )

    @asynccontextmanager
    async def async_trial(
        self, conditions: Conditions, mode: Mode, tried: Collection[float] = ()
    ) -> AsyncIterator[Trial]:
        """Run a command for the block, and then watch the battery change back.

        Raise `CannotTellError` if the command cannot be given, or must end early.
        """
        if self.runs_on or not self.is_undone:
            raise CannotTellError(not_tested("still_commanded"))
        sent = await self._async_send(conditions.command(mode, tried))
        expectation = self._expectation(sent, conditions)
        goes_on = partial(self._goes_on, sent, expectation)
        trial = Trial(expectation, self._sampler, goes_on, self._deadline)
        try:
            yield trial
        except CannotTellError:
            await self._async_end(trial)
            raise
        await self._async_end(trial)

    def _expectation(self, sent: Command, conditions: Conditions) -> Expectation:
        controller = self._controller
        fields = (sent.mode, sent.power, conditions.before, conditions.margin)
        if sent.mode is Mode.STOP_EXPORT:
            panels_off = controller.export_stop.switches_panels_off
            return ExportExpectation(*fields, switches_panels_off=panels_off)
        return Expectation(*fields, may_add_sun=not controller.driver.confirmed)

    def _in_force(self) -> Command | None:
        """Return the test's command as the inverter has it."""
        controller = self._controller
        if active := controller.active:
            return active.command
        return Command(Mode.STOP_EXPORT) if controller.export_stop.is_in_force else None

    async def _async_send(self, command: Command) -> Command:
        """Return the command as the inverter has taken it."""
        controller = self._controller
        left = timedelta(seconds=self._deadline - time.monotonic())
        request = Request.of(KEY, replace(command, until=dt_util.utcnow() + left))
        self._ended = None
        try:
            await controller.async_request(request)
        except (RefusedError, WriteDroppedError) as error:
            self.has_commanded = True
            raise CannotTellError(failed("refused")) from error
        except TakenOverError as error:
            raise RunEndedError("controller") from error
        except InverterError as error:
            raise CannotTellError(from_error(StepResult.NOT_TESTED, error)) from error
        await self._async_wait_while(lambda: self._waiting_for is Wait.LINK)
        if (sent := self._in_force()) and sent.mode is command.mode:
            self.has_commanded = True
            return sent
        reason = self._why_not_running()
        await controller.async_withdraw(*KEYS)
        await self._async_wait_while(lambda: not self.is_undone)
        raise CannotTellError(not_tested(reason))

    async def _async_end(self, trial: Trial) -> None:
        await self._controller.async_withdraw(*KEYS)
        await self._async_wait_while(lambda: not self.is_undone)
        await trial.async_watch_end()
        self.runs_on = trial.runs_on
        if trial.during:
            followed = trial.finding in FOLLOWED
            if followed and trial.expectation.mode.direction:
                self._readings.has_moved_as_told = True
            last = trial.during[-EDGE_SAMPLES:]
            self._readings.add_edge(
                trial.expectation.before, trial.settled, followed=followed
            )
            self._readings.add_edge(
                last, trial.after[-EDGE_SAMPLES:], followed=followed
            )

    async def _async_wait_while(self, is_pending: Callable[[], bool]) -> None:
        """Give the controller time to repeat a write whose reply was lost."""
        given_up_at = min(time.monotonic(), self._deadline) + _RETRY_SECONDS
        while is_pending() and time.monotonic() < given_up_at:
            await self._sampler.async_next()

    @property
    def _waiting_for(self) -> Wait | None:
        return self._controller.waiting_for or self._controller.export_stop.waiting_for

    def _goes_on(
        self, sent: Command, expectation: Expectation, sample: Sample
    ) -> Finding | None:
        """Raise unless the command may go on. Return what the controller has found."""
        ended = self._ended
        if ended and ended.reason is EndReason.EXCESS_POWER:
            return Finding.TOO_MUCH
        if ended and ended.reason is EndReason.TAKEN_OVER:
            raise RunEndedError("controller")
        if ended and ended.error:
            raise CannotTellError(from_error(StepResult.NOT_TESTED, ended.error))
        if self._in_force() != sent:
            raise CannotTellError(not_tested(self._why_not_running()))
        if (
            sent.mode is Mode.DISCHARGE
            and not self._site.options.may_export
            and sample.grid < -expectation.margin / 2
            and expectation.is_as_told(sample)
        ):
            raise CannotTellError(not_tested("house_takes_too_little"))
        return None

    def _why_not_running(self) -> str:
        controller = self._controller
        if (active := controller.active) and active.power_cap:
            return "import_limit"
        if wait := self._waiting_for:
            return _WAITS.get(wait, "not_sent")
        return "no_time" if time.monotonic() >= self._deadline else "held_back"
