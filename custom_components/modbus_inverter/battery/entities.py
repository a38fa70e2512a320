"""The select, its numbers, and the sensor that shows the command."""

from typing import Any, override

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberMode
from homeassistant.components.select import SelectEntity
from homeassistant.components.sensor import SensorDeviceClass, SensorEntity
from homeassistant.const import PERCENTAGE, UnitOfPower

from ..entity import InverterEntity
from ..inverter.control.command import Mode
from ..messages import translated_errors
from .controller import BATTERY_COMMAND, BATTERY_MODE, BatteryController
from .journal import Origin
from .monitor import Following
from .preferences import async_set_preference, async_start_preferred, preference

_NORMAL = "normal"
_NO_COMMAND = "none"
_UNDOING = "undoing"


class BatteryEntity(InverterEntity):
    """State that Home Assistant keeps, so it does not depend on the link."""

    def __init__(self, controller: BatteryController, key: str) -> None:
        super().__init__(controller.coordinator, key)
        self.controller = controller
        self.key = key


class BatteryModeSelect(BatteryEntity, SelectEntity):
    """What the battery is told to do."""

    def __init__(self, controller: BatteryController) -> None:
        super().__init__(controller, BATTERY_MODE)
        modes = (m for m in Mode if m in controller.driver.modes and m is not Mode.IDLE)
        self._attr_options = [_NORMAL, *map(str, modes)]

    @property
    @override
    def current_option(self) -> str:
        """The running mode. A setpoint of 0 W shows as a hold."""
        if (order := self.controller.order) is None:
            return _NORMAL
        return str(Mode.HOLD if order.command.mode is Mode.IDLE else order.command.mode)

    @override
    async def async_select_option(self, option: str) -> None:
        """Give the command."""
        with translated_errors():
            if option == _NORMAL:
                await self.controller.async_resume(Origin.SELECT)
            else:
                await async_start_preferred(
                    self.controller, Mode(option), Origin.SELECT
                )


class PreferenceNumber(BatteryEntity, NumberEntity):
    """A power or a target for the select."""

    _attr_mode = NumberMode.BOX
    _attr_native_step = 1
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(self, controller: BatteryController, key: str) -> None:
        super().__init__(controller, key)
        if key.endswith("_power"):
            inverter = controller.inverter
            self._attr_device_class = NumberDeviceClass.POWER
            self._attr_native_unit_of_measurement = UnitOfPower.WATT
            self._attr_native_max_value = (
                inverter.setup.rated_power or inverter.vendor.peak_power
            )

    @property
    @override
    def native_value(self) -> float:
        """The number."""
        return preference(self.controller, self.key)

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Keep the number."""
        with translated_errors():
            await async_set_preference(self.controller, self.key, value)


def preference_numbers(controller: BatteryController) -> list[PreferenceNumber]:
    """Return the numbers that this model's commands can use."""
    driver = controller.driver
    return [
        PreferenceNumber(controller, f"{mode}_{field}")
        for mode in (Mode.CHARGE, Mode.DISCHARGE)
        for field in ("power", "target_soc")
        if mode in driver.modes and (driver.sets_power or field != "power")
    ]


class BatteryCommandSensor(BatteryEntity, SensorEntity):
    """Whether the battery follows. The attributes say what was asked."""

    _attr_device_class = SensorDeviceClass.ENUM

    def __init__(self, controller: BatteryController) -> None:
        super().__init__(controller, BATTERY_COMMAND)
        self._attr_options = [_NO_COMMAND, *map(str, Following), _UNDOING]

    @property
    @override
    def native_value(self) -> str | None:
        """How the command is going."""
        if self.controller.order is None:
            return _UNDOING if self.controller.journal.undo else _NO_COMMAND
        state = self.controller.watch.state
        return str(state) if state else None

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        """The command."""
        if (order := self.controller.order) is None:
            return None
        return order.as_dict() | {
            "capped": order.command.power != order.requested_power
        }
