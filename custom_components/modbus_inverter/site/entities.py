"""The sensor of the month's peak."""

from typing import Any, override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorStateClass,
)
from homeassistant.const import UnitOfPower
from homeassistant.util import dt as dt_util

from ..entity import InverterEntity
from .peak import MONTHLY_PEAK, MonthlyPeak


class MonthlyPeakSensor(InverterEntity, SensorEntity):
    """The highest mean import of this month."""

    _attr_device_class = SensorDeviceClass.POWER
    _attr_state_class = SensorStateClass.MEASUREMENT
    _attr_native_unit_of_measurement = UnitOfPower.KILO_WATT
    _attr_suggested_display_precision = 2

    def __init__(self, peak: MonthlyPeak) -> None:
        super().__init__(peak.coordinator, MONTHLY_PEAK)
        self._peak = peak

    @property
    @override
    def native_value(self) -> float | None:
        """The measured peak, also where it is under the floor."""
        return self._peak.peak

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any]:
        """When it was set, and what is billed."""
        peak = self._peak
        start = peak.peak_start and dt_util.utc_from_timestamp(peak.peak_start)
        return {
            "peak_start": dt_util.as_local(start).isoformat() if start else None,
            "billed_peak": peak.tariff.billed(peak.peak or 0.0),
        }
