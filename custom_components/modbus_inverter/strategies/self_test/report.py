"""The verdicts of all runs on one firmware, and their file."""

from collections.abc import Collection
from dataclasses import replace
from enum import StrEnum
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ...storage import InverterStore
from .verdict import Step, StepResult, Verdict, not_tested

_VERSION = 1
ENDED_BY_RESTART = "self_test_ended_by_restart"


class SelfTestResult(StrEnum):
    """The states of the result sensor."""

    NOT_RUN = "not_run"
    RUNNING = "running"
    PASSED = "passed"
    INCOMPLETE = "incomplete"
    FAILED = "failed"


def report_store(hass: HomeAssistant, entry: ConfigEntry) -> InverterStore:
    """Return the file of one inverter's verdicts."""
    return InverterStore(hass, entry, "self_test", _VERSION)


class SelfTestReport:
    """A step's verdict stands until a later run can tell."""

    def __init__(self, store: InverterStore, firmware: str | None) -> None:
        self.verdicts: dict[Step, Verdict] = {}
        self.ended_reason_key: str | None = None
        """Why the last run did not reach its end."""
        self._store = store
        self._firmware = firmware

    @property
    def result(self) -> SelfTestResult:
        """What the verdicts add up to."""
        results = {verdict.result for verdict in self.verdicts.values()}
        if not results:
            return SelfTestResult.NOT_RUN
        if StepResult.FAILED in results:
            return SelfTestResult.FAILED
        if StepResult.NOT_TESTED in results or self.ended_reason_key:
            return SelfTestResult.INCOMPLETE
        return SelfTestResult.PASSED

    def has_failed(self, step: Step) -> bool:
        """Tell whether a step's standing verdict is a failure."""
        verdict = self.verdicts.get(step)
        return verdict is not None and verdict.result is StepResult.FAILED

    def begin(self, steps: Collection[Step]) -> None:
        """Start a run with these steps. It counts as cut short until it has ended."""
        decided = {s: v for s, v in self.verdicts.items() if v.is_decided}
        self.verdicts = {s: decided.get(s, not_tested("not_reached")) for s in steps}
        self.ended_reason_key = ENDED_BY_RESTART
        self._schedule_save()

    def end(self, steps: Collection[Step], ended_reason_key: str | None) -> None:
        """End a run, which may have shown that the model has fewer steps."""
        self.verdicts = {s: v for s, v in self.verdicts.items() if s in steps}
        self.ended_reason_key = ended_reason_key
        self._schedule_save()

    def record(self, step: Step, verdict: Verdict) -> None:
        """Take a run's verdict, unless it knows less than the standing one."""
        if verdict.is_decided:
            self.verdicts[step] = replace(verdict, tested_at=dt_util.utcnow())
        elif not self.verdicts[step].is_decided:
            self.verdicts[step] = verdict
        self._schedule_save()

    async def async_load(self) -> None:
        """Read the file. Verdicts on other firmware are dropped."""
        has_file = await self._store.async_load_parts([self._restore])
        if has_file and not self.verdicts:
            await self._store.async_remove()

    async def async_flush(self) -> None:
        """Save now what has changed."""
        if self.verdicts:
            await self._store.async_save_if_changed(self._as_stored())

    def _schedule_save(self) -> None:
        self._store.async_delay_save(self._as_stored)

    def _as_stored(self) -> dict[str, Any]:
        return {
            "firmware": self._firmware,
            "ended_reason_key": self.ended_reason_key,
            "steps": {str(s): v.as_dict() for s, v in self.verdicts.items()},
        }

    def _restore(self, stored: dict[str, Any]) -> None:
        if stored["firmware"] != self._firmware:
            return
        steps = stored["steps"].items()
        self.verdicts = {Step(s): Verdict.from_dict(verdict) for s, verdict in steps}
        key = stored["ended_reason_key"]
        self.ended_reason_key = None if key is None else str(key)
