"""Choose models for the tests that are too slow to run on all of them."""

from simulator.makes import MODELS


def one_model_of_each_make(*, battery=False):
    """Return each make's model with the most battery modes, a leased one if any."""
    devices = {name: make() for name, make in MODELS.items()}
    ranked = sorted(
        devices, key=lambda n: (len(devices[n].battery_modes), devices[n].leased)
    )
    best = {devices[name].vendor: name for name in ranked}
    return sorted(n for n in best.values() if devices[n].battery_modes or not battery)
