"""The four numbers that the select uses, and an action where it omits a field."""

from datetime import datetime

from ..inverter.control.command import Command, Mode
from .controller import BatteryController
from .request import UNNAMED, Origin, Request

_POWER_WITHOUT_RATING = 2500
_TARGETS = {"charge_target_soc": 100, "discharge_target_soc": 10}


def preference(controller: BatteryController, key: str) -> float:
    """Return one of the numbers. A power starts at half the rating."""
    rating = controller.inverter.setup.commanded_rating
    default = _TARGETS.get(key, rating // 2 if rating else _POWER_WITHOUT_RATING)
    return controller.preferences.get(key, default)


def preferred_command(
    controller: BatteryController,
    mode: Mode,
    power: float | None = None,
    target_soc: float | None = None,
    until: datetime | None = None,
) -> Command:
    """Return a command, taking what is not given from the numbers."""
    if not mode.direction:
        return Command(mode, until=until)
    if power is None:
        power = preference(controller, f"{mode}_power")
    if target_soc is None:
        target_soc = preference(controller, f"{mode}_target_soc")
    return Command(mode, round(power), target_soc, until)


async def async_set_preference(
    controller: BatteryController, key: str, value: float
) -> None:
    """Store a number. A command that the select gave follows it."""
    await controller.async_set_preference(key, value)
    mode = Mode(key.partition("_")[0])
    unnamed = controller.request_of(UNNAMED)
    if unnamed and (unnamed.origin, unnamed.command.mode) == (Origin.SELECT, mode):
        request = Request(preferred_command(controller, mode), Origin.SELECT)
        await controller.async_request(request, amending=True)
