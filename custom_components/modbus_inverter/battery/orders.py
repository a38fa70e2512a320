"""Turn what was asked into an order that this inverter may be given."""

from contextlib import suppress
from dataclasses import replace

from ..const import CONF_ALLOW_UNCONFIRMED
from ..inverter.control.battery_driver import BatteryDriver
from ..inverter.control.command import Command, Mode
from ..inverter.control.session import Session
from ..inverter.device import Inverter
from ..inverter.errors import InvalidRequestError, RefusedError
from ..inverter.model.controls import Access
from ..inverter.model.values import Status
from .journal import Order, Origin

# Flash is good for about 100,000 writes. This leaves a wide margin on a bad day.
DAILY_FLASH_BUDGET = 150
_SMALLEST_DEADBAND = 100
_DEADBAND_OF_RATING = 0.01
_DEADBAND_OF_POWER = 0.05


def check_allowed(inverter: Inverter, driver: BatteryDriver, mode: Mode) -> None:
    """Raise, with the reason, unless this mode may be commanded."""
    inverter.require(Access.STANDARD)
    model = inverter.setup.identity.model
    if mode not in driver.modes:
        raise InvalidRequestError("mode_not_supported", model=model, mode=mode)
    if not driver.confirmed and not inverter.setup.options.get(CONF_ALLOW_UNCONFIRMED):
        raise InvalidRequestError("unconfirmed_control", model=model)
    # In a power cut, a battery that may not follow the loads leaves the house dark.
    off_grid = inverter.values.get("status") is Status.OFF_GRID or inverter.values.get(
        "power_cut"
    )
    if off_grid and mode is not Mode.BLOCK_CHARGING:
        raise InvalidRequestError("no_public_grid")


def flash_refusal(inverter: Inverter) -> InvalidRequestError | None:
    """Return the error to raise, once today's writes to flash are spent."""
    if inverter.flash_writes_today < DAILY_FLASH_BUDGET:
        return None
    return InvalidRequestError("flash_budget_spent", budget=DAILY_FLASH_BUDGET)


def is_repeat(running: Order, new: Order) -> bool:
    """Tell whether two orders differ in nothing that the battery does."""
    return replace(running.command, until=None) == replace(new.command, until=None)


def has_reached(command: Command, soc: float | None) -> bool:
    """Tell whether the battery is at the command's target."""
    if soc is None or command.target_soc is None:
        return False
    return command.mode.direction * (soc - command.target_soc) <= 0


async def async_number(inverter: Inverter, session: Session, key: str) -> float | None:
    """Return a reading. One that no entity keeps polled is read now."""
    if key in inverter.points and key not in inverter.values:
        with suppress(RefusedError):
            value = await session.get(key)
            return value if isinstance(value, int | float) else None
    return inverter.number(key)


async def async_capped(
    inverter: Inverter, session: Session, order: Order, owner_limit: float | None
) -> Order:
    """Cap the power at the rating, or with no rating at the BMS limit."""
    command = order.command
    if command.power is None:
        return order
    limit: float | None = inverter.setup.rated_power
    if limit is None:
        key = f"bms_{command.mode}_current_limit"
        amperes = await async_number(inverter, session, key)
        volts = await async_number(inverter, session, "battery_voltage")
        # A BMS says 0 A for a moment, or when full. That is no lasting limit.
        limit = amperes * volts if amperes and volts else inverter.vendor.peak_power
    limit = min(limit, owner_limit or limit)
    return replace(
        order, command=replace(command, power=min(command.power, int(limit)))
    )


def as_repeat_of(
    running: Order, wanted: Order, rating: int | None, *, costs_flash: bool
) -> Order | None:
    """Return `wanted` as more of the running order, unless the device must change."""
    old, new = running.command, wanted.command
    same = (old.mode, running.requested_power) == (new.mode, wanted.requested_power)
    if not same and not (costs_flash and _within_deadband(running, wanted, rating)):
        return None
    return replace(wanted, command=replace(new, mode=old.mode, power=old.power))


def _within_deadband(running: Order, wanted: Order, rating: int | None) -> bool:
    old, new = running.command, wanted.command
    # Zero is always honoured, and so is a change of direction.
    if wanted.origin is not Origin.SETPOINT or new.power is None:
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
