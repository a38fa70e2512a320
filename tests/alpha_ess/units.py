"""Simulated units that show chosen words."""

from tests.harness.steps import simulated

G3, B3 = "alpha-smile-g3", "alpha-smile-b3"
T10, V1_6 = "alpha-storion-t10", "alpha-storion-2019"


def words_from(runs):
    """Turn `{first address: word or words}` into one word for each address."""
    return {
        first + offset: word & 0xFFFF
        for first, words in runs.items()
        for offset, word in enumerate([words] if isinstance(words, int) else words)
    }


def show(device, runs):
    device.lay_over({"holding": words_from(runs)})
    return device


async def showing(install, model, runs, enable=(), connection=None, **options):
    site = await install(show(simulated(model), runs), connection, **options)
    if enable:
        await site.enable(*enable)
    return site


def written(device):
    return [(write.address, list(write.words)) for write in device.writes]
