"""The day's budget of writes to flash."""

from ..inverter.device import Inverter
from ..inverter.errors import InvalidRequestError

# Flash is good for about 100,000 writes. This leaves a wide margin on a bad day.
DAILY_FLASH_BUDGET = 150
WRITES_OF_A_CHANGE = 10
"""No model needs more writes than this to give a command, or to undo one."""


class FlashBudgetError(InvalidRequestError):
    """Today's writes to flash are spent."""

    def __init__(self) -> None:
        super().__init__("flash_budget_spent", budget=DAILY_FLASH_BUDGET)


class WouldNotExpireError(InvalidRequestError):
    """The inverter would take a command that must expire only as a stored setting."""

    def __init__(self) -> None:
        super().__init__("would_not_expire")


def is_flash_spent(inverter: Inverter, *, planned_writes: int = 0) -> bool:
    """Tell whether today's budget is spent, or would be after some more writes."""
    return inverter.flash_writes_today + planned_writes >= DAILY_FLASH_BUDGET


def is_flash_scarce(inverter: Inverter, *, planned_writes: int = 0) -> bool:
    """Tell whether half of today's budget is spent, or would be.

    Strategies stop there, and a setpoint is no longer raised. The rest is left for
    what people ask, and for following the sun down, which can take 50 writes.
    """
    return inverter.flash_writes_today + planned_writes >= DAILY_FLASH_BUDGET / 2
