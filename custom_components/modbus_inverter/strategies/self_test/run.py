"""One run of the self-test, from its first reading to the restored settings."""

from collections.abc import Callable, Collection
from dataclasses import replace
from datetime import timedelta
import time

from homeassistant.util import dt as dt_util

from ...battery.controller import BatteryController
from ...inverter.control.command import Mode
from ...inverter.errors import InverterError
from ...site.site import Site
from .commander import SelfTestCommander
from .evidence import Finding
from .readings import ReadingsCheck
from .sampler import Sampler
from .settings import SettingsSnapshot
from .trial import EDGE_SAMPLES, EXPIRY_SECONDS, FOLLOWED, Trial
from .verdict import (
    CannotTellError,
    Step,
    StepResult,
    Verdict,
    failed,
    from_error,
    not_tested,
    passed,
)

LONGEST_RUN = timedelta(minutes=14, seconds=45)
# What is left after the last command, for its undoing and for `restore`.
_CLOSING_SECONDS = 60
_TRIAL_SECONDS = 60
_SETTLING_SECONDS = 60
_LOAD_WATCH_SECONDS = 240
_BASELINE_SAMPLES = 6
_MOST_TRIALS = 2
# A discharge goes last, when most is known of how little the house can take.
_MODES = (Mode.CHARGE, Mode.HOLD, Mode.BLOCK_CHARGING, Mode.STOP_EXPORT, Mode.DISCHARGE)
# A Solis blocks charging with a level that each renewal moves, so it proves no expiry.
_EXPIRY_MODES = (Mode.CHARGE, Mode.HOLD, Mode.DISCHARGE)
_ORDER = (Step.READINGS, Step.SETTINGS, *map(Step, _MODES), Step.EXPIRY, Step.RESTORE)
_USUAL_SECONDS = {
    Step.READINGS: 25,
    Step.SETTINGS: 10,
    Step.DISCHARGE: 150,
    Step.EXPIRY: 360,
    Step.RESTORE: 10,
}
_FAILURES = {
    Finding.DEFIES: "ignored",
    Finding.TOO_MUCH: "too_much",
    Finding.WRONG_WAY: "wrong_way",
}
_DOUBTS = {Finding.HELD_BACK: "held_back", Finding.SUN_ON_TOP: "sun_is_charging"}
# A second trial may find the house calmer, or the inverter less busy.
_WORTH_A_RETRY = frozenset(
    f"self_test_{reason}"
    for reason in (
        "unclear",
        "needs_readings",
        "house_takes_too_little",
        "refused",
        "not_sent",
    )
)


def steps_of(controller: BatteryController, site: Site) -> list[Step]:
    """List the steps that a model has."""
    driver = controller.driver
    modes = set(driver.modes)
    if site.options.stops_export and controller.limits.export_stop:
        modes.add(Mode.STOP_EXPORT)
    lacking = {Step(mode) for mode in _MODES if mode not in modes}
    if not driver.holds_by_default:
        lacking.add(Step.HOLD)
    if not driver.has_lease or controller.limits.falls_back_to_flash:
        lacking.add(Step.EXPIRY)
    return [step for step in Step if step not in lacking]


class SelfTestRun:
    """Goes through the steps, and hands each verdict to `record`."""

    def __init__(
        self,
        controller: BatteryController,
        site: Site,
        record: Callable[[Step, Verdict], None],
        decided: Collection[Step],
    ) -> None:
        """`decided` are the steps on which an earlier run could tell."""
        self.ends_by = dt_util.utcnow() + LONGEST_RUN
        self.running_step = Step.READINGS
        self._controller = controller
        self._inverter = inverter = controller.inverter
        self._site = site
        self._record = record
        self._decided = decided
        self._step_started = time.monotonic()
        self._deadline = (
            self._step_started + LONGEST_RUN.total_seconds() - _CLOSING_SECONDS
        )
        self._sampler = Sampler(controller)
        invertible = inverter.vendor.uncertain_signs(inverter.setup.identity)
        self._readings = ReadingsCheck(
            self._sampler.samples, self._sampler.margin, invertible
        )
        self.commander = SelfTestCommander(
            controller, site, self._sampler, self._readings, self._deadline
        )
        self._settings: SettingsSnapshot | None = None
        self._verdicts: dict[Step, Verdict] = {}
        self._tried: dict[Mode, list[float]] = {mode: [] for mode in _MODES}
        self._unconfirmed: dict[Mode, int] = {}

    @property
    def _steps(self) -> list[Step]:
        """A first command may show that the model has no lease to test."""
        return steps_of(self._controller, self._site)

    @property
    def pending_steps(self) -> list[Step]:
        """The running step, and those after it."""
        later = _ORDER[_ORDER.index(self.running_step) :]
        return [step for step in later if step in self._steps]

    @property
    def progress(self) -> int:
        """An estimate in %, from the time that each step usually takes."""
        seconds = {s: _USUAL_SECONDS.get(s, _TRIAL_SECONDS) for s in self._steps}
        left = sum(seconds[step] for step in self.pending_steps)
        spent = min(
            time.monotonic() - self._step_started, seconds[self.running_step] - 1
        )
        return int(100 * (1 - (left - spent) / sum(seconds.values())))

    async def async_run(self) -> None:
        """Run every step, or raise `RunEndedError`."""
        blind = await self._async_take_baseline()
        self._begin(Step.SETTINGS)
        self._settings = await self._async_read_settings(Step.SETTINGS)
        if self._settings:
            self._conclude(Step.SETTINGS, self._settings.verdict())
        for step in self.pending_steps[1:-1]:
            if step in self._steps:
                self._begin(step)
                verdict = (
                    not_tested("needs_readings")
                    if blind
                    else await self._async_test(step)
                )
                self._conclude(step, verdict)
        self._begin(Step.RESTORE)
        self._conclude(Step.READINGS, blind or await self._async_judge_readings())
        await self._async_check_restored()

    def _begin(self, step: Step) -> None:
        self.running_step = step
        self._step_started = time.monotonic()

    def _conclude(self, step: Step, verdict: Verdict) -> None:
        self._verdicts[step] = verdict
        self._record(step, verdict)

    def _has_time(self, seconds: float) -> bool:
        return time.monotonic() + seconds <= self._deadline

    def _has_passed(self, mode: Mode) -> bool:
        verdict = self._verdicts.get(Step(mode))
        return verdict is not None and verdict.result is StepResult.PASSED

    async def _async_take_baseline(self) -> Verdict | None:
        """Watch the inverter's own program. Return why nothing can be measured."""
        sampler = self._sampler
        samples = sampler.samples
        # The optimizer's command is undone first, and the battery may be slow.
        was_commanded = not self.commander.is_undone
        settled_by = time.monotonic() + _SETTLING_SECONDS
        has_level = False
        for _ in range(_BASELINE_SAMPLES):
            await sampler.async_poll()
            has_level |= self._inverter.number("battery_soc") is not None
        if not has_level:
            return failed("level_unknown")
        if not samples:
            return not_tested("no_powers")
        while len(samples) < EDGE_SAMPLES or (
            was_commanded
            and time.monotonic() < settled_by
            and any(abs(s.grid) > sampler.margin for s in samples[-EDGE_SAMPLES:])
        ):
            await sampler.async_next()
        if was_commanded:
            del samples[:-EDGE_SAMPLES]
        return None

    async def _async_read_settings(self, step: Step) -> SettingsSnapshot | None:
        """Read the settings, or conclude that `step` cannot tell."""
        driver = self._controller.driver
        try:
            return await SettingsSnapshot.async_read(self._inverter, driver)
        except InverterError as error:
            self._conclude(step, from_error(StepResult.NOT_TESTED, error))
            # This ends the run if the link is lost.
            await self._sampler.async_poll()
            return None

    async def _async_test(self, step: Step) -> Verdict:
        if self._settings and self._settings.program.has_command:
            return not_tested("other_controller")
        if self._readings.wrong_sign():
            return not_tested("needs_readings")
        if step is not Step.EXPIRY:
            return await self._async_test_mode(Mode(step))
        try:
            return await self._async_test_expiry()
        except CannotTellError as error:
            # A refusal of the command says nothing of its expiry.
            return (
                not_tested("needs_command")
                if error.verdict.is_decided
                else error.verdict
            )

    async def _async_test_mode(self, mode: Mode) -> Verdict:
        if mode is Mode.DISCHARGE and not self._site.options.may_export:
            charge = self._verdicts.get(Step.CHARGE)
            if charge and charge.reason_key == failed("too_much").reason_key:
                return not_tested("might_export")
            await self._async_watch_load()
        verdict = not_tested("no_time")
        for _ in range(_MOST_TRIALS):
            if not self._has_time(_TRIAL_SECONDS + self._seconds_kept_for_expiry()):
                break
            if mode is Mode.BLOCK_CHARGING:
                await self._async_wait_for_sun()
            verdict = await self._async_try(mode)
            if verdict.reason_key not in _WORTH_A_RETRY or self._readings.wrong_sign():
                break
        return verdict

    async def _async_watch_load(self) -> None:
        """Wait for a kettle to go off, which would leave a discharge to the grid."""
        watched_by = self._sampler.samples[0].at + _LOAD_WATCH_SECONDS
        while time.monotonic() < watched_by:
            if not (await self.commander.async_conditions()).allow(Mode.DISCHARGE):
                return

    async def _async_wait_for_sun(self) -> None:
        """Let a cloud pass, if there has been spare sun during the run."""
        given_up_at = time.monotonic() + _SETTLING_SECONDS
        while time.monotonic() < given_up_at:
            conditions = await self.commander.async_conditions()
            if conditions.lowest_load >= 0 or conditions.allow(Mode.BLOCK_CHARGING):
                return

    def _seconds_kept_for_expiry(self) -> float:
        """Leave time for a first verdict on it. Later runs put the modes first."""
        is_due = Step.EXPIRY in self._steps and Step.EXPIRY not in self._decided
        is_possible = any(map(self._has_passed, _EXPIRY_MODES))
        return EXPIRY_SECONDS + _TRIAL_SECONDS if is_due and is_possible else 0

    async def _async_try(self, mode: Mode) -> Verdict:
        """Give a command once, and judge it."""
        conditions = await self.commander.async_conditions()
        try:
            async with self.commander.async_trial(
                conditions, mode, self._tried[mode]
            ) as trial:
                await trial.async_watch_start()
        except CannotTellError as error:
            return error.verdict
        if power := trial.expectation.power:
            self._tried[mode].append(power)
        if self._readings.doubts_signs:
            return not_tested("needs_readings")
        if mode is Mode.STOP_EXPORT:
            return self._verdict_on_export(trial)
        verdict = self._verdict_on(trial)
        if not verdict.is_decided:
            return verdict
        delay = trial.delay if trial.finding in FOLLOWED else None
        return replace(verdict, power=trial.power, delay_seconds=delay)

    def _verdict_on(self, trial: Trial) -> Verdict:
        expectation = trial.expectation
        if reason := _FAILURES.get(trial.finding):
            if expectation.was_forced:
                return not_tested("own_program")
            return failed(reason, power=trial.power, asked=expectation.power or 0)
        if trial.finding not in FOLLOWED:
            doubt = "own_program" if expectation.was_forced else "unclear"
            return not_tested(_DOUBTS.get(trial.finding, doubt))
        if trial.runs_on:
            return (
                not_tested("own_program")
                if self._own_program_may_act()
                else failed("did_not_end")
            )
        if not (trial.has_changed_back and self._is_confirmed(trial)):
            return not_tested("unclear")
        reason = "followed" if expectation.mode.direction else "stopped"
        return passed(reason, power=trial.power, delay=trial.delay)

    def _verdict_on_export(self, trial: Trial) -> Verdict:
        if trial.finding is Finding.DEFIES:
            return failed("still_exports", power=trial.settled[-1].own_export)
        if (
            trial.finding in FOLLOWED
            and trial.has_changed_back
            and self._is_confirmed(trial)
        ):
            verdict = passed("export_stopped", delay=trial.delay)
            return replace(verdict, delay_seconds=trial.delay)
        return not_tested("unclear")

    def _is_confirmed(self, trial: Trial) -> bool:
        """Believe the battery without the meter only twice over, at two powers."""
        expectation = trial.expectation
        if trial.finding is Finding.OBEYS:
            return True
        earlier = self._unconfirmed.get(expectation.mode)
        self._unconfirmed[expectation.mode] = trial.power
        return earlier is not None and (
            expectation.power is None or abs(trial.power - earlier) > expectation.margin
        )

    def _own_program_may_act(self) -> bool:
        """Tell whether the inverter may leave self-use by itself during the run."""
        if (settings := self._settings) is None:
            return True
        began = dt_util.as_local(self.ends_by - LONGEST_RUN) + settings.clock_drift
        program = settings.program
        return program.other_mode is not None or any(
            slot.overlaps(began, LONGEST_RUN) for slot in program.slots
        )

    async def _async_test_expiry(self) -> Verdict:
        if not self._has_time(EXPIRY_SECONDS + _TRIAL_SECONDS / 2):
            return not_tested("no_time")
        conditions = await self.commander.async_conditions()
        mode = next(
            (
                m
                for m in _EXPIRY_MODES
                if self._has_passed(m) and conditions.can_last(m)
            ),
            None,
        )
        if mode is None:
            return not_tested("needs_command")
        async with self.commander.async_trial(conditions, mode) as trial:
            await trial.async_watch_start()
            if trial.finding not in FOLLOWED:
                return not_tested("unclear")
            renewed_at = await self._controller.async_stop_renewing()
            verdict = await trial.async_watch_expiry(renewed_at)
        # If it runs on after its undoing too, the inverter's own slot may have begun.
        if trial.runs_on and self._own_program_may_act():
            return not_tested("own_program")
        return verdict

    async def _async_judge_readings(self) -> Verdict:
        """Judge the readings, after one more charge if the house was too restless."""
        if (
            self._readings.needs_more_edges
            and self._has_passed(Mode.CHARGE)
            and self._has_time(_TRIAL_SECONDS)
        ):
            await self._async_try(Mode.CHARGE)
        return self._readings.verdict()

    async def _async_check_restored(self) -> None:
        step = Step.RESTORE
        if not self.commander.has_commanded:
            self._conclude(step, not_tested("nothing_to_restore"))
        elif not self.commander.is_undone or (
            self.commander.runs_on and not self._own_program_may_act()
        ):
            self._conclude(step, failed("not_undone"))
        elif self._settings is None:
            self._conclude(step, self._verdicts[Step.SETTINGS])
        elif after := await self._async_read_settings(step):
            self._conclude(step, after.compared_with(self._settings))
