"""The four numbers that the select uses, and an action where it omits a field."""

from datetime import datetime

from ..inverter.control.command import Mode
from .controller import BatteryController
from .journal import Origin

_POWER_WITHOUT_RATING = 2500
_TARGETS = {"charge_target_soc": 100, "discharge_target_soc": 10}


def preference(controller: BatteryController, key: str) -> float:
    """Return one of the numbers. A power starts at half the rating."""
    rating = controller.inverter.setup.rated_power
    default = _TARGETS.get(key, rating // 2 if rating else _POWER_WITHOUT_RATING)
    return controller.journal.preferences.get(key, default)


async def async_start_preferred(
    controller: BatteryController,
    mode: Mode,
    origin: Origin,
    *,
    power: float | None = None,
    target_soc: float | None = None,
    until: datetime | None = None,
    amending: bool = False,
) -> None:
    """Start a command, taking what is not given from the numbers."""
    if mode.direction:
        if power is None:
            power = preference(controller, f"{mode}_power")
        if target_soc is None:
            target_soc = preference(controller, f"{mode}_target_soc")
    await controller.async_start(
        mode, origin, power=power, target_soc=target_soc, until=until, amending=amending
    )


async def async_set_preference(
    controller: BatteryController, key: str, value: float
) -> None:
    """Store a number. A command that the select gave follows it."""
    controller.journal.preferences[key] = value
    await controller.journal.async_try_save()
    controller.coordinator.async_notify([key])
    mode = Mode(key.partition("_")[0])
    if controller.runs(mode, Origin.SELECT):
        await async_start_preferred(controller, mode, Origin.SELECT, amending=True)
