"""A site with a charging plan."""

from homeassistant.core import callback
from homeassistant.helpers.event import async_track_state_change_event

from .battery import install_battery
from .options import offered
from .prices import PRICES

EFFICIENCY = 0.9


async def install_planned(install, model="solis-s6", soc=50, **options):
    """Install a battery. At `site.power`, the plan counts on 1 % in 80 s."""
    # It reads as `soc` whether the device rounds or truncates.
    soc += 0.45
    site = await install_battery(install, model, soc=soc, **options)
    if "battery_capacity" in await offered(site):
        await site.set_options(battery_capacity=site.house.capacity)
    site.power = site.house.capacity * 500
    return site


async def plan(site, target_soc, ready_by, **fields):
    source = {} if "prices" in fields else {"price_entity": PRICES}
    fields = {"power": site.power, **source, **fields}
    return await site.call(
        "charge_cheapest", target_soc=target_soc, ready_by=ready_by, **fields
    )


def spans(response):
    """Return the slots as text such as `13:00-13:20`."""
    return [f"{s['start'][11:16]}-{s['end'][11:16]}" for s in response["slots"]]


def planned(site):
    return spans(site.state("next_charge_start").attributes)


def record_modes(site):
    """Return a list that gets each mode that the battery is put in."""
    modes = []

    @callback
    def changed(event):
        state = event.data["new_state"]
        if state and state.state != "unavailable" and [state.state] != modes[-1:]:
            modes.append(state.state)

    async_track_state_change_event(site.hass, site.entity_id("battery_mode"), changed)
    return modes
