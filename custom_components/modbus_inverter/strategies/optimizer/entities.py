"""The optimizer's select and sensors."""

from typing import Any, override

from homeassistant.components.select import SelectEntity
from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorStateClass,
)

from ...entity import InverterEntity
from ...messages import translated_errors
from .optimizer import OPTIMIZER, OPTIMIZER_SAVINGS, OPTIMIZER_STATUS, Optimizer
from .status import OptimizerMode, OptimizerStatus


class OptimizerSelect(InverterEntity, SelectEntity):
    """Off, preview or on."""

    def __init__(self, optimizer: Optimizer) -> None:
        super().__init__(optimizer.coordinator, OPTIMIZER)
        self._optimizer = optimizer
        self._attr_options = [str(mode) for mode in OptimizerMode]

    @property
    @override
    def current_option(self) -> str:
        """The user's choice."""
        return str(self._optimizer.mode)

    @override
    async def async_select_option(self, option: str) -> None:
        """Make the choice."""
        with translated_errors():
            await self._optimizer.async_set_mode(OptimizerMode(option))


class OptimizerStatusSensor(InverterEntity, SensorEntity):
    """What the optimizer does now."""

    _attr_device_class = SensorDeviceClass.ENUM
    _unrecorded_attributes = frozenset(
        {
            "goals",
            "reason_key",
            "reason_time",
            "reason_price",
            "reason_placeholders",
            "reason_cause_key",
            "reason_cause_placeholders",
        }
    )

    def __init__(self, optimizer: Optimizer) -> None:
        super().__init__(optimizer.coordinator, OPTIMIZER_STATUS)
        self._optimizer = optimizer
        self._attr_options = [str(status) for status in OptimizerStatus]

    @property
    @override
    def native_value(self) -> str:
        """The status."""
        return str(self._optimizer.status)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """Why."""
        return self._optimizer.status_attributes


class OptimizerSavingsSensor(InverterEntity, SensorEntity):
    """The money saved against self-use while the optimizer was on."""

    _attr_device_class = SensorDeviceClass.MONETARY
    _attr_state_class = SensorStateClass.TOTAL
    _attr_suggested_display_precision = 2

    def __init__(self, optimizer: Optimizer) -> None:
        super().__init__(optimizer.coordinator, OPTIMIZER_SAVINGS)
        self._optimizer = optimizer

    @property
    @override
    def native_unit_of_measurement(self) -> str:
        """Home Assistant's currency."""
        return self.coordinator.hass.config.currency

    @property
    @override
    def native_value(self) -> float:
        """The total."""
        return float(self._optimizer.savings["savings"])

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """Today's and this month's share, preview's totals, and the round trip."""
        figures = {k: v for k, v in self._optimizer.savings.items() if k != "savings"}
        return figures | {"compared_with": self._optimizer.savings_compared_with}
