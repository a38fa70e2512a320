"""What an inverter may be told: its modes, its power limits and its flash budget."""

from contextlib import suppress
from dataclasses import replace

from ..const import CONF_ALLOW_UNCONFIRMED
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Mode
from ..inverter.control.session import Session
from ..inverter.device import Inverter
from ..inverter.errors import InvalidRequestError, RefusedError
from ..inverter.model.controls import Access
from .active_command import ActiveCommand
from .request import Origin, Request

# Flash is good for about 100,000 writes. This leaves a wide margin on a bad day.
DAILY_FLASH_BUDGET = 150
_SMALLEST_DEADBAND = 100
_DEADBAND_OF_RATING = 0.01
_DEADBAND_OF_POWER = 0.05


class FlashBudgetError(InvalidRequestError):
    """Today's writes to flash are spent."""

    def __init__(self) -> None:
        super().__init__("flash_budget_spent", budget=DAILY_FLASH_BUDGET)


class WouldNotExpireError(InvalidRequestError):
    """The inverter would take the optimizer's discharge only as a stored setting."""

    def __init__(self) -> None:
        super().__init__("would_not_expire")


def check_allowed(inverter: Inverter, driver: BatteryDriver, mode: Mode) -> None:
    """Raise, with the reason, unless the model and the options allow this mode."""
    inverter.require(Access.STANDARD)
    model = inverter.setup.identity.model
    if mode not in driver.modes:
        raise InvalidRequestError("mode_not_supported", model=model, mode=mode)
    if not driver.confirmed and not inverter.setup.options.get(CONF_ALLOW_UNCONFIRMED):
        raise InvalidRequestError("unconfirmed_control", model=model)


def as_sendable(inverter: Inverter, driver: BatteryDriver, request: Request) -> Request:
    """Return the request with a power that this model can take, or raise."""
    command, model = request.command, inverter.setup.identity.model
    if command.power == 0:
        if not driver.sets_power:
            raise InvalidRequestError("no_setpoint", model=model)
        # To some firmware a power of zero means no limit.
        request = request.with_mode(Mode.IDLE)
    elif not driver.sets_power:
        request = replace(request, command=replace(command, power=None))
    check_allowed(inverter, driver, request.command.mode)
    if request.then_hold and Mode.HOLD not in driver.modes:
        raise InvalidRequestError("no_hold", model=model)
    return request


def flash_refusal(inverter: Inverter) -> FlashBudgetError | None:
    """Return the error to raise, once today's writes to flash are spent."""
    spent = inverter.flash_writes_today >= DAILY_FLASH_BUDGET
    return FlashBudgetError() if spent else None


def is_flash_scarce(inverter: Inverter) -> bool:
    """Tell whether half of today's writes are spent.

    A setpoint is then no longer raised. Following the sun down can take 50 more.
    """
    return inverter.flash_writes_today >= DAILY_FLASH_BUDGET / 2


def expiry_refusal(request: Request) -> WouldNotExpireError | None:
    """Return the error to raise at a write to flash, for a command that must expire."""
    sells = (request.origin, request.command.mode) == (Origin.OPTIMIZER, Mode.DISCHARGE)
    return WouldNotExpireError() if sells else None


async def async_number(inverter: Inverter, session: Session, key: str) -> float | None:
    """Return a reading. One that no entity keeps polled is read now."""
    if key in inverter.points and key not in inverter.values:
        with suppress(RefusedError):
            value = await session.get(key)
            return value if isinstance(value, int | float) else None
    return inverter.number(key)


async def async_highest_power(
    inverter: Inverter, session: Session, mode: Mode
) -> float:
    """Return the rating, or with no rating the BMS limit."""
    if rating := inverter.setup.rated_power:
        return rating
    amperes = await async_number(inverter, session, f"bms_{mode}_current_limit")
    volts = await async_number(inverter, session, "battery_voltage")
    # A BMS reports 0 A for a moment, or when full. That is no lasting limit.
    return amperes * volts if amperes and volts else inverter.vendor.peak_power


def is_within_deadband(
    active: ActiveCommand, request: Request, rating: int | None
) -> bool:
    """Tell whether a setpoint is too close to the active one to be worth flash."""
    old, new = active.command, request.command
    # Zero is always honoured, and so is a change of direction.
    if request.origin is not Origin.SETPOINT or new.power is None:
        return False
    if old.mode not in (new.mode, Mode.IDLE):
        return False
    power = old.power or 0
    band = max(
        _SMALLEST_DEADBAND,
        _DEADBAND_OF_RATING * (rating or 0),
        _DEADBAND_OF_POWER * power,
    )
    return abs(min(new.power, rating or new.power) - power) < band
