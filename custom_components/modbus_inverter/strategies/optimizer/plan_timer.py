"""Decide when to plan again."""

import math
import time

from homeassistant.util import dt as dt_util

from .planner import Outlook

_SECONDS_BETWEEN_PLANS = 10
_RETRY_SECONDS = 60


class PlanTimer:
    """A plan is due when it expires, or soon after one of its inputs has changed."""

    def __init__(self) -> None:
        self._has_new_input = False
        self._planned_at = -math.inf

    def plan_soon(self) -> None:
        """Plan again once the last plan is some seconds old."""
        self._has_new_input = True

    def plan_now(self) -> None:
        """Plan again at the next step."""
        self.plan_soon()
        self.skip_wait()

    def skip_wait(self) -> None:
        """Let the next plan be made without the wait that follows an attempt."""
        self._planned_at = -math.inf

    def restart(self) -> None:
        """Count from a plan that is being made now."""
        self._has_new_input = False
        self._planned_at = time.monotonic()

    def is_due(self, outlook: Outlook | None) -> bool:
        """Tell whether to replace this plan, or the lack of one."""
        age = time.monotonic() - self._planned_at
        if self._has_new_input and age >= _SECONDS_BETWEEN_PLANS:
            return True
        if outlook is None:
            return age >= _RETRY_SECONDS
        # The first test is for a clock that has been set back.
        return not outlook.made_at <= dt_util.utcnow() < outlook.expires_at

    def seconds_to_wait(self, outlook: Outlook | None) -> float:
        """Return the longest wait before the next step."""
        wait = self._planned_at + _SECONDS_BETWEEN_PLANS - time.monotonic()
        if self._has_new_input and wait > 0:
            return max(wait, 1)
        if outlook is None:
            return _RETRY_SECONDS
        left = (outlook.expires_at - dt_util.utcnow()).total_seconds()
        return min(max(left, 1), _RETRY_SECONDS)
