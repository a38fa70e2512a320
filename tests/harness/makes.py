"""The models that the shared tests run on, and what their makes declare."""

from custom_components.modbus_inverter.inverter.vendors import VENDORS as REAL_VENDORS
from simulator.makes import MODELS as REAL_MODELS
from tests import example_make

MODELS = REAL_MODELS | example_make.MODELS
VENDORS = REAL_VENDORS | {example_make.acme.VENDOR.key: example_make.acme.VENDOR}


def one_model_of_each_make(*, battery=False):
    """Return each make's model with the most battery modes, a leased one if any."""
    devices = {name: make() for name, make in MODELS.items()}
    ranked = sorted(
        devices, key=lambda n: (len(devices[n].battery_modes), devices[n].leased)
    )
    best = {devices[name].vendor: name for name in ranked}
    return sorted(n for n in best.values() if devices[n].battery_modes or not battery)


def a_power_of(site):
    """Return the key of a power that is not zero while the sun shines."""
    return next(
        k for k in ("ac_power", "pv_power", "battery_power") if k in site.entities
    )


def is_running(site):
    """Tell whether values arrive, and the status, if there is one, is `running`."""
    if "status" in site.entities:
        return site.value("status") == "running"
    return isinstance(site.value(a_power_of(site)), float)


def battery_driver_of(site):
    inverter = site.entry.runtime_data.inverter
    return inverter.vendor.battery(inverter.setup)


def schedule_of(site):
    inverter = site.entry.runtime_data.inverter
    return inverter.vendor.schedule(inverter.setup)
