"""Watch one command take effect, and come to its end."""

from collections.abc import Callable, Sequence
from statistics import median
import time

from ...inverter.control.battery_driver import LEASE_SECONDS
from ...inverter.control.command import Mode
from .evidence import Expectation, Finding, Sample
from .sampler import Sampler
from .verdict import Verdict, failed, not_tested, passed

# A finding counts once so many samples in a row show it. Self-use takes a few seconds
# to catch up with a kettle, and looks like a command meanwhile.
_STRETCH = 6
EDGE_SAMPLES = 4
_HARMFUL = (Finding.TOO_MUCH, Finding.WRONG_WAY)
FOLLOWED = (Finding.OBEYS, Finding.UNCONFIRMED)
_RAMP_SECONDS = 60
_LONGEST_WATCH = 100
# One owner measured a five-minute lease to end after 308 s.
EXPIRY_SECONDS = LEASE_SECONDS + 60


class Trial:
    """The samples under one command, and after it."""

    def __init__(
        self,
        expectation: Expectation,
        sampler: Sampler,
        check: Callable[[Sample], Finding | None],
        deadline: float,
    ) -> None:
        """Begin as the inverter takes the command.

        `check` sees each sample. It ends the command early by raising, or by returning
        the finding for which the controller has ended it.
        """
        self.expectation = expectation
        self.during: list[Sample] = []
        self.settled: list[Sample] = []
        """The last samples of the watch on its start."""
        self.after: list[Sample] = []
        self.finding = Finding.UNCLEAR
        self._sampler = sampler
        self._check = check
        self._deadline = deadline
        self._started = time.monotonic()

    @property
    def power(self) -> int:
        """The W that the battery had reached, without its sign."""
        powers = [abs(sample.battery) for sample in self.settled]
        # The controller may have ended such a command after a reading or two.
        return round(max(powers) if self.finding in _HARMFUL else median(powers))

    @property
    def delay(self) -> int:
        """The seconds until the battery first did as told."""
        told = (s.at for s in self.during if self.expectation.is_as_told(s))
        return max(round(next(told, self._started) - self._started), 1)

    @property
    def has_changed_back(self) -> bool:
        """Whether the inverter has been seen on its own program after the command."""
        return _all_of_last(self.after, EDGE_SAMPLES, self._has_let_go)

    @property
    def runs_on(self) -> bool:
        """Whether the command has outlasted its end."""
        mode = self.expectation.mode
        blocked = 0 if mode.direction else 1 if mode.forbids(1) else -1
        return self._lasting(self.after) in (Finding.OBEYS, *_HARMFUL) and not any(
            blocked in sample.held_back for sample in self.after
        )

    async def async_watch_start(self) -> None:
        """Watch until a finding lasts, and keep it."""
        while not self.during or self._has_time(self._started, _LONGEST_WATCH):
            self.during.append(sample := await self._sampler.async_next())
            self.settled = self.during[-EDGE_SAMPLES:]
            if ended_for := self._check(sample):
                self.finding = ended_for
                return
            found = self._lasting(self.during)
            if found is Finding.UNCLEAR:
                continue
            ramped = self.during[-EDGE_SAMPLES].at - self._started >= _RAMP_SECONDS
            if found in (*FOLLOWED, *_HARMFUL) or ramped:
                self.finding = (
                    self._unless_excused() if found is Finding.DEFIES else found
                )
                return

    async def async_watch_end(self) -> None:
        """Watch, once the command is undone, until the battery changes back."""
        ended = time.monotonic()
        while len(self.after) < EDGE_SAMPLES or (
            not self.has_changed_back and self._has_time(ended, _LONGEST_WATCH)
        ):
            self.after.append(await self._sampler.async_next())

    async def async_watch_expiry(self, renewed_at: float) -> Verdict:
        """Watch a command that the battery follows, and that is no longer renewed."""
        while self._has_time(renewed_at, EXPIRY_SECONDS + _RAMP_SECONDS):
            self.during.append(sample := await self._sampler.async_next())
            if self._check(sample):
                return not_tested("import_limit")
            if _all_of_last(self.during, _STRETCH, self._has_lapsed):
                if self._was_held_back(self.during[-_STRETCH:]):
                    return not_tested("held_back")
                lapsed = self.during[-_STRETCH:]
                del self.during[-_STRETCH:]
                return passed("lapsed", delay=lapsed[0].at - renewed_at)
            waited = sample.at - renewed_at
            if waited >= EXPIRY_SECONDS and self._lasting(self.during) in FOLLOWED:
                return failed("did_not_lapse", delay=waited)
        in_time = time.monotonic() < self._deadline
        return not_tested("unclear" if in_time else "no_time")

    def _has_time(self, since: float, seconds: float) -> bool:
        return time.monotonic() < min(since + seconds, self._deadline)

    def _lasting(self, samples: Sequence[Sample]) -> Finding:
        """Return what the latest samples all show."""
        expectation = self.expectation
        latest = expectation.finding(samples[-1]) if samples else Finding.UNCLEAR
        count = _STRETCH - 1 if latest in _HARMFUL else _STRETCH
        if not _all_of_last(samples, count, lambda s: expectation.finding(s) is latest):
            return Finding.UNCLEAR
        needs_steady = latest in (*FOLLOWED, *_HARMFUL)
        steady = expectation.is_steady(samples[-count:])
        return latest if steady or not needs_steady else Finding.UNCLEAR

    def _unless_excused(self) -> Finding:
        """Return `DEFIES`, unless something earlier under the command explains that."""
        # A limit may have made the driver send less, which outlasts the limit.
        if self._was_held_back(self.during):
            return Finding.HELD_BACK
        # A Solis blocks at a level, and so takes back what it gave under a cloud.
        if self.expectation.mode is Mode.BLOCK_CHARGING and any(
            sample.battery > self.expectation.margin for sample in self.during
        ):
            return Finding.UNCLEAR
        return Finding.DEFIES

    def _was_held_back(self, samples: Sequence[Sample]) -> bool:
        findings = map(self.expectation.finding, samples)
        return Finding.HELD_BACK in findings

    def _has_let_go(self, sample: Sample) -> bool:
        expectation = self.expectation
        looks_the_same = self.finding in FOLLOWED and expectation.is_as_told(sample)
        return expectation.is_own_program(sample) and not looks_the_same

    def _has_lapsed(self, sample: Sample) -> bool:
        if self.expectation.finding(sample) is Finding.SUN_ON_TOP:
            # The sun can do this under a live charge, unless that was seen to export.
            margin = self.expectation.margin
            told = filter(self.expectation.is_as_told, self.during)
            if sum(earlier.grid < -margin for earlier in told) < _STRETCH:
                return False
        return self._has_let_go(sample)


def _all_of_last(
    samples: Sequence[Sample], count: int, test: Callable[[Sample], bool]
) -> bool:
    return len(samples) >= count and all(map(test, samples[-count:]))
