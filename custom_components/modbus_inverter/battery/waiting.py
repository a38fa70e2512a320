"""Why a request cannot be given now, and when to try again."""

from dataclasses import dataclass
from enum import StrEnum
import math
import time

from ..coordinator import InverterCoordinator
from ..inverter.errors import InverterError, LinkError, PowerCutError, WrongDeviceError
from ..inverter.identity_check import IdentityChangedError
from ..inverter.model.values import Status
from .flash import WRITES_OF_A_CHANGE, FlashBudgetError, is_flash_spent
from .request import Request

MOST_REFUSALS = 3
_GRID_SETTLES = 120
_RETRY_COMMAND = 10.0
_FIRST_UNDO_RETRY = 5.0
_LAST_UNDO_RETRY = 30.0
# Retrying a write that the device drops would wear its flash.
_LAST_UNDO_RETRY_AFTER_REFUSAL = 3600.0


class Wait(StrEnum):
    """What a request waits for."""

    LINK = "link"
    FLASH_BUDGET = "flash_budget"
    GRID = "grid"
    IMPORT_LIMIT = "import_limit"
    EXPORT_STOP = "export_stop"


def wait_for(error: InverterError) -> Wait | None:
    """Return what an error makes a request wait for. None is a refusal."""
    if isinstance(error, LinkError | WrongDeviceError | IdentityChangedError):
        return Wait.LINK
    if isinstance(error, FlashBudgetError):
        return Wait.FLASH_BUDGET
    return Wait.GRID if isinstance(error, PowerCutError) else None


@dataclass(frozen=True)
class _Failure:
    request: Request
    wait: Wait | None
    retry_at: float


class Waiting:
    """Tracks power cuts, and spaces out the tries of a command and of an undo."""

    def __init__(self, coordinator: InverterCoordinator) -> None:
        self.refusals = 0
        """How often in a row the device has refused the present command."""
        self._coordinator = coordinator
        self._inverter = coordinator.inverter
        self._cut_seen_at = -math.inf
        self._failure: _Failure | None = None
        self._undo_delay = self._undo_at = 0.0

    @property
    def is_power_cut(self) -> bool:
        """Whether the last poll showed a power cut or a generator."""
        values = self._inverter.values
        return values.get("status") is Status.OFF_GRID or bool(values.get("power_cut"))

    @property
    def waits_for_grid(self) -> bool:
        """Whether the grid is down, or has been back for under two minutes."""
        return self.is_power_cut or time.monotonic() - self._cut_seen_at < _GRID_SETTLES

    def update(self) -> None:
        """Look at the latest readings."""
        if self.is_power_cut:
            self._cut_seen_at = time.monotonic()

    def reason(self, request: Request) -> Wait | None:
        """Return what keeps a request from the device, other requests aside."""
        if self.waits_for_grid and not request.is_unnamed:
            return Wait.GRID
        if self._coordinator.failure:
            return Wait.LINK
        failure = self._failure
        return failure.wait if failure and failure.request.key == request.key else None

    def may_try(self, request: Request) -> bool:
        """Tell whether it is time to send a request that is not running."""
        if self._coordinator.failure:
            return False
        if (failure := self._failure) is None or failure.request != request:
            return True
        if failure.wait is Wait.FLASH_BUDGET:
            return not is_flash_spent(self._inverter, planned_writes=WRITES_OF_A_CHANGE)
        return time.monotonic() >= failure.retry_at

    def record_failure(self, request: Request, error: InverterError) -> Wait | None:
        """Record that sending or renewing failed, and return what to wait for."""
        now = time.monotonic()
        wait = wait_for(error)
        if self._failure and self._failure.request.key != request.key:
            self.refusals = 0
        self._failure = _Failure(request, wait, now + _RETRY_COMMAND)
        self.refusals += wait is None
        if wait is Wait.GRID:
            self._cut_seen_at = now
        return wait

    def reset(self) -> None:
        """Forget the failures of the present command."""
        self._failure = None
        self.refusals = 0

    @property
    def may_undo(self) -> bool:
        """Whether it is time to try an undo again."""
        return time.monotonic() >= self._undo_at

    def record_undo(self, failure: InverterError | None) -> None:
        """Record how an undo went."""
        if failure is None:
            self._undo_delay = self._undo_at = 0.0
            return
        unreachable = wait_for(failure) is Wait.LINK
        longest = _LAST_UNDO_RETRY if unreachable else _LAST_UNDO_RETRY_AFTER_REFUSAL
        self._undo_delay = min(2 * self._undo_delay or _FIRST_UNDO_RETRY, longest)
        self._undo_at = time.monotonic() + self._undo_delay
