"""When it cannot plan, the inverter runs its own program and the status says why."""

import asyncio

import pytest

from tests.harness.battery import install_battery, reasons, reverse
from tests.harness.prices import hourly, publish

from .steps import install_optimizer, reason, status, turn


async def test_with_no_price_chosen_it_says_where_to_choose_one(install):
    site = await install_battery(install, "alpha-smile-g3")

    await turn(site, "on")

    assert status(site) == ("paused", "no_price_source")
    assert "options" in reason(site)


async def test_a_lasting_lack_of_prices_raises_a_repair(install):
    site = await install_optimizer(install, import_price_entity="sensor.price")

    await turn(site, "on", wait=60)
    assert (status(site), site.repairs) == (("paused", "no_price"), set())
    await asyncio.sleep(1860)
    assert site.repairs == {"optimizer_paused"}
    assert not site.device.writes

    publish(
        site.hass,
        *hourly(lambda at: 0.1 if at.hour < 14 else 0.4, 24),
        entity_id="sensor.price",
    )
    await asyncio.sleep(30)
    assert (status(site)[0], site.repairs) == ("charge", set())


@pytest.mark.parametrize("model", ["solis-s6", "solis-rhi"])
@pytest.mark.parametrize(
    ("register", "value", "cause"),
    [(33139, 0xFFFF, "soc_unknown"), (33095, 4, "power_cut")],
)
async def test_a_pause_ends_the_command_and_is_over_by_itself(
    install, model, register, value, cause
):
    site = await install_optimizer(install, model)
    await turn(site, "on", wait=30)

    site.device.pinned["input"][register] = value
    await asyncio.sleep(90)
    assert status(site) == ("paused", cause)
    assert site.house.battery == site.unit

    site.device.pinned["input"].clear()
    await asyncio.sleep(200)
    assert site.house.battery < -site.unit


async def test_after_a_fault_it_rests_for_six_hours(install):
    site = await install_optimizer(
        install, "solis-s5", 40, import_tariff="12:00-14:00 0.1\n18:00-19:00 0.1\n0.4"
    )
    reverse(site.device)

    await turn(site, "on", wait=240)
    assert reasons(site) == ["wrong_direction"]
    assert reason(site).startswith("Resting until 18:0")
    site.device.defects.reverses_sign = False
    site.device.writes.clear()

    await site.restart(after=5.8 * 3600)
    await asyncio.sleep(60)
    assert (status(site)[0], site.repairs) == ("resting", {"optimizer_resting"})
    assert not site.device.writes

    await asyncio.sleep(900)
    assert (status(site)[0], site.repairs) == ("charge", set())
