"""Simulated units that differ from the listed models."""

from simulator.makes.atess import Atess
from tests.harness.steps import ZONE, simulated


def variant(model, **changes):
    """Return a model with other firmware, in a still house."""
    device = Atess(simulated(model).firmware._replace(**changes))
    device.house.sun, device.house.consumption, device.house.zone = 0, 500, ZONE
    return device


async def showing(install, model, words, enable=()):
    """Install a model whose input registers hold `words`."""
    device = simulated(model)
    device.lay_over({"input": words})
    site = await install(device)
    if enable:
        await site.enable(*enable)
    return site


def written(device):
    """List the writes so far as (address, word), and forget them."""
    assert all(write.function == 6 for write in device.writes)
    writes = [(write.address, *write.words) for write in device.writes]
    device.writes.clear()
    return writes
