"""The actions. They are registered once, whether or not an entry is loaded."""

from homeassistant.core import HomeAssistant, callback

from . import (
    battery,
    cheapest,
    goals,
    optimizer,
    registers,
    schedule,
    set_price,
    vendor_extras,
)


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register every action."""
    for action in (
        *battery.ACTIONS,
        *cheapest.ACTIONS,
        *goals.ACTIONS,
        *optimizer.ACTIONS,
        *registers.ACTIONS,
        *schedule.ACTIONS,
        *set_price.ACTIONS,
        *vendor_extras.ACTIONS,
    ):
        action.async_register(hass)
