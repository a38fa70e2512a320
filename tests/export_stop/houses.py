"""A house whose full battery leaves it 4 kW to export."""

from tests.harness.battery import install_battery

S6 = "solis-s6"
RHI = "solis-rhi"
G3 = "alpha-smile-g3"
T10 = "alpha-storion-t10"


async def install_exporting(install, model, soc=100, **options):
    site = await install_battery(install, model, soc=soc, **options)
    # A fifth of the G3's panels are on another inverter, and give the house its 1 kW.
    site.house.sun = 5000
    site.house.consumption = 1000
    site.house.soc = soc
    return site


def exported(site):
    return max(-site.house.grid, 0)


def stop_status(site):
    state = site.state("export_stopped")
    return state.state, state.attributes["status"]


def cut_power(site, *, cut=True):
    """Show the state of a power cut, as the vendors' documents give it."""
    table, address, word = (
        ("input", 33095, 0x1015)
        if site.device.vendor == "solis"
        else ("holding", 0x0440, 2)
    )
    site.device.pinned[table].pop(address, None)
    if cut:
        site.device.pinned[table][address] = word
