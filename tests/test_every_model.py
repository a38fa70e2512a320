"""What holds for every simulated model, whatever its make."""

import asyncio

import pytest

from tests.harness.makes import MODELS, is_running
from tests.harness.steps import connections_of, fails_with, simulated

MOST_ENABLED = 64


@pytest.mark.parametrize(
    ("model", "connection"),
    [(name, c) for name, make in MODELS.items() for c in connections_of(make())],
)
async def test_shows_the_house_with_the_common_signs(install, model, connection):
    device = simulated(model, sun=2500, consumption=700)
    site = await install(device, connection)
    await asyncio.sleep(70)

    house = site.house
    flows = {
        "pv_power": house.pv,
        "load_power": house.load,
        "ac_power": device.output,
        "grid_power": house.grid,
        "battery_power": house.battery,
    }
    shown = {key: watts for key, watts in flows.items() if key in site.entities}
    assert shown
    # The largest units count in steps of 100 W.
    assert site.values(shown) == pytest.approx(shown, abs=100)
    assert is_running(site)
    # A model whose alarm registers nobody has published has no such sensor.
    assert "problem" not in site.entities or site.value("problem") == "off"
    assert not device.writes


@pytest.mark.parametrize("model", MODELS)
async def test_a_new_user_sees_few_entities_and_all_are_alive(install, model):
    site = await install(simulated(model, sun=2500))

    enabled = [key for key, entity in site.entities.items() if not entity.disabled]
    assert len(enabled) <= MOST_ENABLED
    assert not [key for key in enabled if site.value(key) == "unavailable"]


@pytest.mark.parametrize("model", MODELS)
async def test_every_entity_has_a_name_of_its_own(install, model, caplog):
    site = await install(simulated(model, sun=2500), access="installer")
    await site.enable()

    names = [(e.domain, e.original_name) for e in site.entities.values()]
    assert all(name for _, name in names)
    assert not [name for name in names if names.count(name) > 1]
    assert not [key for key in site.entities if site.value(key) == "unavailable"]
    assert not [r for r in caplog.messages if "sensor." in r and "impossible" in r]
    assert not site.device.writes


@pytest.mark.parametrize("model", MODELS)
async def test_read_only_sends_no_write(install, model):
    site = await install(model, access="read_only")

    for key, entity in site.entities.items():
        if entity.domain in ("switch", "button") and not entity.disabled:
            with fails_with("read_only"):
                await site.set(key, True)
    with fails_with("read_only"):
        await site.call("write_registers", address=0, values=[1])
    assert not site.device.writes
