"""Start and end the self-test, and tell the battery's users what it has found."""

import asyncio
from typing import Any

from homeassistant.core import HassJob, callback

from ...background import async_run_whole
from ...battery import limits, repairs
from ...battery.controller import BatteryController, BatteryState
from ...battery.events import BatteryEvent, ClaimEnded
from ...battery.import_limit import IMPORT_KEYS
from ...battery.monitor import MONITORED_KEYS
from ...const import LOGGER
from ...inverter.control.command import Mode
from ...inverter.errors import InvalidRequestError, InverterError, PowerCutError
from ...inverter.identity import Role
from ...inverter.model.controls import Access
from ...messages import translated_message
from ...site.site import Site
from .commander import KEY, KEYS
from .report import ENDED_BY_RESTART, SelfTestReport, SelfTestResult, report_store
from .run import LONGEST_RUN, SelfTestRun, steps_of
from .sampler import RunEndedError
from .verdict import Step, StepResult, Verdict

SELF_TEST = "self_test"
SELF_TEST_RESULT = "self_test_result"
_POLLED_KEYS = (
    *MONITORED_KEYS,
    *IMPORT_KEYS,
    *limits.SETTING_KEYS,
    *limits.READING_KEYS,
    "ac_power",
    "load_power",
    "export_limit_in_force",
)


class SelfTest:
    """Runs only when asked to. A run that is cut short does not resume."""

    def __init__(self, controller: BatteryController, site: Site) -> None:
        self.coordinator = controller.coordinator
        self._hass = self.coordinator.hass
        self._entry = self.coordinator.config_entry
        self._controller = controller
        self._identity = controller.inverter.setup.identity
        self._site = site
        store = report_store(self._hass, self._entry)
        self._report = SelfTestReport(store, self._identity.firmware)
        self._lock = asyncio.Lock()
        self._run: SelfTestRun | None = None
        self._task: asyncio.Task[None] | None = None
        controller.import_limit.set_limit(KEY, 1000 * site.options.max_import)

    @property
    def result(self) -> SelfTestResult:
        """The state of the result sensor."""
        return SelfTestResult.RUNNING if self._run else self._report.result

    def attributes(self) -> dict[str, Any]:
        """Return the verdicts, and the progress of a run or why it was cut short."""
        steps = [self._step_as_dict(*item) for item in self._report.verdicts.items()]
        attributes: dict[str, Any] = {"steps": steps}
        if run := self._run:
            return attributes | {
                "running_step": str(run.running_step),
                "pending_steps": list(map(str, run.pending_steps)),
                "progress": run.progress,
                "ends_by": run.ends_by.isoformat(),
            }
        if key := self._report.ended_reason_key:
            attributes["ended_reason"] = translated_message(self._hass, key, {})
            attributes["ended_reason_key"] = key
        return attributes

    def diagnostics(self) -> dict[str, Any]:
        """Return the report that an owner can share."""
        attributes = self.attributes()
        for step in attributes["steps"]:
            # The text of an error may name the host.
            if not step["reason_key"].startswith(SELF_TEST):
                del step["reason"], step["placeholders"]
        return {
            "make": self._controller.inverter.vendor.name,
            "model": self._identity.model,
            "firmware": self._identity.firmware,
            "result": str(self.result),
            **attributes,
        }

    async def async_load(self) -> None:
        """Take up the stored verdicts, before any strategy plans."""
        await self._report.async_load()
        self._share_failures()
        on_unload = self._entry.async_on_unload
        on_unload(self._controller.async_subscribe(self._async_on_battery_event))
        on_unload(self._hass.async_add_shutdown_job(HassJob(self.async_unload)))

    async def async_unload(self) -> None:
        """Stop a run. The controller undoes its command, and drops it at the start."""
        if task := self._task:
            task.cancel()
            self._async_finish(ENDED_BY_RESTART)
            await asyncio.wait([task])
        await self._report.async_flush()

    async def async_begin(self) -> None:
        """Start a run, or raise `InverterError` with the reason."""

        async def begin() -> InverterError | None:
            try:
                async with self._lock:
                    await self._async_begin()
            except InverterError as error:
                return error
            return None

        await async_run_whole(self._hass, self._entry, begin(), "self-test start")

    async def _async_begin(self) -> None:
        controller = self._controller
        await self._async_check_inverter()
        is_undoing = controller.state is BatteryState.UNDOING
        if is_undoing or not await controller.async_claim(KEY):
            raise InvalidRequestError("self_test_battery_in_use")
        report = self._report
        report.begin(steps_of(controller, self._site))
        decided = [step for step, v in report.verdicts.items() if v.is_decided]
        run = self._run = SelfTestRun(controller, self._site, self._record, decided)
        self._task = self._entry.async_create_background_task(
            self._hass, self._async_run(run), f"{self._entry.title} self-test"
        )
        self._async_publish()

    async def _async_check_inverter(self) -> None:
        controller = self._controller
        inverter = controller.inverter
        if self._run:
            raise InvalidRequestError("self_test_already_running")
        controller.limits.check_allowed()
        if self._identity.parallel_role is Role.SLAVE:
            raise InvalidRequestError("self_test_on_slave")
        if self.coordinator.failure:
            raise InvalidRequestError("self_test_no_connection")
        async with inverter.session(Access.READ_ONLY) as session:
            is_cut = await limits.async_number(inverter, session, "power_cut")
        if is_cut or controller.waits_for_grid:
            raise PowerCutError

    async def _async_run(self, run: SelfTestRun) -> None:
        coordinator = self.coordinator
        keys = (*_POLLED_KEYS, *self._controller.driver.monitored_keys)
        removers = (
            coordinator.async_keep_polled(keys),
            coordinator.async_add_listener(self._async_publish),
            self._controller.async_subscribe(run.commander.async_on_battery_event),
        )
        ended_reason_key = None
        try:
            async with asyncio.timeout(LONGEST_RUN.total_seconds()):
                await self._report.async_flush()
                await run.async_run()
        except RunEndedError as error:
            ended_reason_key = error.key
        except TimeoutError:
            ended_reason_key = RunEndedError("link").key
        except Exception:
            LOGGER.exception("Error in the self-test")
            ended_reason_key = RunEndedError("error").key
        finally:
            for remove in removers:
                remove()
        await self._controller.async_withdraw(*KEYS, claim_too=True)
        self._async_finish(ended_reason_key)

    @callback
    def _async_on_battery_event(self, event: BatteryEvent) -> None:
        if self._task and isinstance(event, ClaimEnded) and event.key == KEY:
            self._task.cancel()
            self._async_finish(RunEndedError("command").key)

    @callback
    def _async_finish(self, ended_reason_key: str | None) -> None:
        self._run = None
        self._task = None
        self._report.end(steps_of(self._controller, self._site), ended_reason_key)
        self._async_publish()

    @callback
    def _record(self, step: Step, verdict: Verdict) -> None:
        self._report.record(step, verdict)
        self._share_failures()
        if step is Step.CHARGE and verdict.result is StepResult.PASSED:
            repairs.async_clear_excess_power(self._hass, self._entry)
        self._async_publish()

    def _share_failures(self) -> None:
        report = self._report
        limits = self._controller.limits
        failed = {str(step) for step in Step if report.has_failed(step)}
        limits.failed_modes = frozenset(mode for mode in Mode if mode in failed)
        limits.lease_failed = report.has_failed(Step.EXPIRY)

    def _step_as_dict(self, step: Step, verdict: Verdict) -> dict[str, Any]:
        reason = translated_message(
            self._hass, verdict.reason_key, verdict.placeholders
        )
        return {"step": str(step), "reason": reason, **verdict.as_dict()}

    @callback
    def _async_publish(self) -> None:
        self.coordinator.async_notify([SELF_TEST_RESULT])
