"""The select, its numbers, and the sensor that shows the command."""

from typing import Any, override

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberMode
from homeassistant.components.select import SelectEntity
from homeassistant.components.sensor import SensorDeviceClass, SensorEntity
from homeassistant.const import PERCENTAGE, EntityCategory, UnitOfPower

from ..entity import InverterEntity
from ..inverter.control.command import Mode
from ..messages import translated_errors
from .controller import BatteryController, BatteryState
from .monitor import Following
from .preferences import async_set_preference, preference, preferred_command
from .publisher import BATTERY_COMMAND, BATTERY_MODE
from .request import Origin, Request, command_as_dict

_NORMAL = "normal"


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
        """The mode in force, whoever asked for it. A rest shows as a hold."""
        if (active := self.controller.active) is None:
            return _NORMAL
        mode = active.command.mode
        return str(Mode.HOLD if mode is Mode.IDLE else mode)

    @override
    async def async_select_option(self, option: str) -> None:
        """Give the command."""
        with translated_errors():
            if option == _NORMAL:
                await self.controller.async_resume()
            else:
                command = preferred_command(self.controller, Mode(option))
                await self.controller.async_request(Request(command, Origin.SELECT))


class PreferenceNumber(BatteryEntity, NumberEntity):
    """A power or a target for the select, and for an action that omits it."""

    _attr_entity_category = EntityCategory.CONFIG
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
                inverter.setup.commanded_rating or inverter.vendor.peak_power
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
    _unrecorded_attributes = frozenset({"requests"})

    def __init__(self, controller: BatteryController) -> None:
        super().__init__(controller, BATTERY_COMMAND)
        states = (BatteryState.NORMAL, *Following, BatteryState.UNDOING)
        self._attr_options = [str(state) for state in (*states, BatteryState.WAITING)]

    @property
    @override
    def native_value(self) -> str | None:
        """How the command is going."""
        state = self.controller.state
        shown = self.controller.following if state is BatteryState.ACTIVE else state
        return str(shown) if shown else None

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        """The command in force, and all the requests that stand."""
        controller = self.controller
        attributes: dict[str, Any] = {}
        if active := controller.active:
            capped = active.command.power != active.request.command.power
            attributes = active.as_dict() | {"capped": capped}
        if wait := controller.waiting_for:
            attributes["waiting_for"] = str(wait)
        if notice := controller.not_started.attribute:
            attributes["not_started"] = notice
        if not active and (mode := controller.own_schedule.running):
            attributes["own_schedule"] = str(mode)
        if requests := controller.requests:
            attributes["requests"] = [
                {
                    "request": request.name,
                    "origin": str(request.origin),
                    **command_as_dict(request.effective.command),
                    "then_hold": request.then_hold,
                    "active": active is not None and active.request.key == request.key,
                }
                for request in requests
            ]
        return attributes or None
