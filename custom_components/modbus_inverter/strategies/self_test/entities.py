"""The self-test's button and its result."""

from typing import Any, override

from homeassistant.components.button import ButtonEntity
from homeassistant.components.sensor import SensorDeviceClass, SensorEntity

from ...entity import InverterEntity
from ...messages import translated_errors
from .report import SelfTestResult
from .self_test import SELF_TEST, SELF_TEST_RESULT, SelfTest


class SelfTestButton(InverterEntity, ButtonEntity):
    """Starts the test."""

    def __init__(self, self_test: SelfTest) -> None:
        super().__init__(self_test.coordinator, SELF_TEST)
        self._self_test = self_test

    @override
    async def async_press(self) -> None:
        """Return once the test has begun."""
        with translated_errors():
            await self._self_test.async_begin()


class SelfTestResultSensor(InverterEntity, SensorEntity):
    """What the runs so far add up to. The attributes have each step."""

    _attr_device_class = SensorDeviceClass.ENUM
    _unrecorded_attributes = frozenset({"steps", "progress", "pending_steps"})

    def __init__(self, self_test: SelfTest) -> None:
        super().__init__(self_test.coordinator, SELF_TEST_RESULT)
        self._self_test = self_test
        self._attr_options = [str(result) for result in SelfTestResult]

    @property
    @override
    def native_value(self) -> str:
        """The result."""
        return str(self._self_test.result)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """The verdicts, and the progress of a run."""
        return self._self_test.attributes()
