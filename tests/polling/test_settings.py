"""A setting that the inverter takes, and then gives up."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
import pytest

from tests.harness.makes import one_model_of_each_make
from tests.harness.steps import simulated


def registers_of(device):
    device.refresh(device.house)
    return {t: getattr(device, t) | pinned for t, pinned in device.pinned.items()}


def show_again(device, earlier):
    """Pin every word that has changed to what it held."""
    for table, words in registers_of(device).items():
        old = {address: earlier[table].get(address, 0) for address in words}
        device.pinned[table] |= {a: old[a] for a in words if words[a] != old[a]}


def another_value(state):
    if state.domain == "switch":
        return state.state == "off"
    low, high = state.attributes["min"], state.attributes["max"]
    step = max(state.attributes["step"], (high - low) // 20)
    value = float(state.state)
    return value - step if value - step >= low else value + step


@pytest.mark.parametrize("model", one_model_of_each_make())
@pytest.mark.parametrize("scan_interval", [5, 300])
async def test_a_setting_that_snaps_back_is_true_within_15_s(
    install, model, scan_interval
):
    site = await install(simulated(model, sun=2500), scan_interval=scan_interval)
    await site.enable()
    device = site.device
    settings = [
        key
        for key, entity in site.entities.items()
        if entity.domain in ("number", "switch")
        and site.value(key) != "unknown"
        and not site.state(key).attributes.get("assumed_state")
    ]
    checked = []

    # `running` comes last, since a stopped inverter may take no other setting.
    for key in sorted(settings, key=lambda key: key == "running"):
        before, registers = site.value(key), registers_of(device)
        device.writes.clear()
        try:
            await site.set(key, another_value(site.state(key)))
        except HomeAssistantError:
            # It depends on another setting.
            continue
        if not device.writes:
            continue
        await asyncio.sleep(2)
        show_again(device, registers)
        await asyncio.sleep(13)
        assert site.value(key) == before, key
        checked.append(key)

    assert checked or not settings
