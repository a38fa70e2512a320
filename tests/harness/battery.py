"""Run one test on several simulated battery models."""

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from .makes import MODELS
from .options import offered
from .steps import simulated

LEASED_AND_STORED = pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])


def models_with(*modes, leased=None):
    """Parametrize `model` over those whose documents give all these modes."""
    devices = {name: make() for name, make in MODELS.items()}
    return pytest.mark.parametrize(
        "model",
        [
            name
            for name, device in devices.items()
            if device.battery_modes
            and set(modes) <= set(device.battery_modes)
            and leased in (None, device.leased)
        ],
    )


async def install_battery(install, model, connection=None, soc=50, **options):
    """Install a model in the dark, with its battery serving a steady house.

    `site.unit` is a power in scale with the model, which the house also draws.
    `site.ended` collects the events of ended commands.
    """
    device = simulated(model, soc=soc)
    unit = device.house.consumption = device.house.battery_limit / 5
    site = await install(device, connection)
    if "allow_unconfirmed_control" in await offered(site):
        options.setdefault("allow_unconfirmed_control", True)
    if options:
        await site.set_options(**options)
    site.unit = unit
    site.ended = async_capture_events(site.hass, "modbus_inverter_command_ended")
    return site


def reasons(site):
    return [event.data["reason"] for event in site.ended]


def about(watts):
    """Allow for the steps in which devices take a power or a current."""
    return pytest.approx(watts, rel=0.06, abs=20)


def reverse(device):
    """Make a forced battery run the opposite way."""
    device.defects.reverses_sign = True
