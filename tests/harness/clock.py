"""Virtual time: whenever nothing is left to do, the clock jumps to the next timer.

So `await asyncio.sleep(3600)` runs an hour of polling in about a second, and every
gap and timeout keeps its true length.
"""

from contextlib import contextmanager
from functools import lru_cache
import select
from unittest.mock import patch

import freezegun

# Enough to pass a timer although the clock is a float of about 2e9.
_OVERSHOOT = 1e-6
_THREAD_WAIT = 0.05


@contextmanager
def virtual_time(loop, start):
    """Freeze the clock at `start`, and let `loop` move it."""
    selector, real_select = loop._selector, loop._selector.select
    real_run_in_executor = loop.run_in_executor
    jobs = set()

    def run_in_executor(*args):
        job = real_run_in_executor(*args)
        jobs.add(job)
        job.add_done_callback(jobs.discard)
        return job

    @contextmanager
    def held():
        """Keep the clock still, to wait for a thread that the loop does not know."""
        jobs.add(token := object())
        try:
            yield
        finally:
            jobs.discard(token)

    convert = freezegun.api._get_fake_monotonic
    convert_once = lru_cache(1)(lambda _moment: convert())

    def monotonic():
        """Convert each moment once. The conversion took a sixth of a long test."""
        return convert_once(freezegun.api.freeze_factories[-1].time_to_freeze)

    def skip_ahead(timeout):
        if not timeout:
            return real_select(timeout)
        # A pseudo-terminal passes bytes on in the background, unless it is polled.
        select.select(list(selector.get_map()), [], [], 0)
        if events := real_select(_THREAD_WAIT if jobs else 0):
            return events
        if not jobs:
            frozen.tick(timeout + _OVERSHOOT)
        return []

    with (
        # Otherwise asyncio, and others on freezegun's list, would see the real time.
        patch.object(freezegun.api, "call_stack_inspection_limit", 0),
        freezegun.freeze_time(start, ignore=["_pytest"]) as frozen,
        patch.object(freezegun.api, "_get_fake_monotonic", monotonic),
        patch.object(selector, "select", skip_ahead),
        patch.object(loop, "_clock_resolution", _OVERSHOOT),
        patch.object(loop, "run_in_executor", run_in_executor),
    ):
        frozen.held = held
        yield frozen
