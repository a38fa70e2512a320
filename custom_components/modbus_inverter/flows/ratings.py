"""The figures that a plan needs and some models do not report."""

from contextlib import suppress
import math
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, UnitOfEnergy
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.unit_conversion import EnergyConverter
import probatio

from ..const import CONF_BATTERY_CAPACITY, CONF_RATED_POWER
from ..inverter.identity import Setup
from ..inverter.vendor import Vendor
from ..site.dashboard import async_get_dashboard
from .forms import number, whole_number

CAPACITY = number(0.1, 100_000, 0.01, "kWh")
RATED_POWER = whole_number(100, 10_000_000, "W")


def lacks_rated_power(vendor: Vendor, setup: Setup) -> bool:
    """Tell whether the inverter's rating is of use, and only the owner knows it."""
    return vendor.needs_rating and not setup.identity.rated_power


async def async_ratings_form(
    hass: HomeAssistant, vendor: Vendor, setup: Setup
) -> probatio.Schema | None:
    """Ask for what this model has no register for. Every field may be left empty."""
    if not vendor.battery(setup):
        return None
    fields: dict[probatio.Marker, Any] = {}
    if "battery_capacity" not in vendor.all_points(setup):
        default = await _async_dashboard_capacity(hass) or probatio.UNDEFINED
        fields[probatio.Optional(CONF_BATTERY_CAPACITY, default=default)] = CAPACITY
    if lacks_rated_power(vendor, setup):
        fields[probatio.Optional(CONF_RATED_POWER)] = RATED_POWER
    return probatio.Schema(fields) if fields else None


async def _async_dashboard_capacity(hass: HomeAssistant) -> float | None:
    """Return the kWh of the Energy dashboard's battery, if it has only one."""
    sources = (await async_get_dashboard(hass)).sources
    batteries = [source for source in sources if source["type"] == "battery"]
    if len(batteries) != 1:
        return None
    # Since Home Assistant 2026.12, a sensor may stand in for the number.
    if state := hass.states.get(batteries[0].get("entity_capacity") or ""):
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        with suppress(ValueError, HomeAssistantError):
            value = float(state.state)
            kwh = EnergyConverter.convert(value, unit, UnitOfEnergy.KILO_WATT_HOUR)
            return round(kwh, 2) if math.isfinite(kwh) else None
    return batteries[0].get("capacity")
