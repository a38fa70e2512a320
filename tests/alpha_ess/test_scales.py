"""Each scale is confirmed by several of its own readings, and can be replaced."""

import asyncio

import pytest

from tests.harness.steps import simulated
from tests.harness.watching import history, numbers_in

from .units import B3, G3, show, showing


async def later(site, words, key):
    show(site.device, words)
    await asyncio.sleep(50)
    return site.value(key)


async def test_a_learned_scale_outlasts_a_cold_night_and_a_restart(install):
    site = await showing(install, B3, {0x0435: 900})
    assert site.value("inverter_temperature") == 90

    assert await later(site, {0x0435: 2890}, "inverter_temperature") == 28.9
    assert await later(site, {0x0435: 900}, "inverter_temperature") == 9
    await site.restart()
    assert site.value("inverter_temperature") == 9
    assert await later(site, {0x0435: -250}, "inverter_temperature") == -2.5


async def test_one_scale_says_nothing_of_another(install):
    words = {0x0014: 2436, 0x0094: 228, 0x0435: 382, 0x0107: 3335}
    expected = {
        "grid_voltage": 243.6,
        "pv_meter_voltage_l1": 228,
        "inverter_temperature": 38.2,
        "min_cell_voltage": 3.335,
    }
    site = await showing(install, G3, words, expected)

    assert site.values(expected) == expected
    await asyncio.sleep(30)
    assert await later(site, {0x0014: 500}, "grid_voltage") == 50


async def test_garbage_and_a_dead_cell_settle_nothing(install):
    odd = {0x0014: 0xFFFF, 0x0435: 0x7FFF, 0x0107: 330, 0x0850: 0xFFFF}
    site = await showing(install, G3, odd)
    keys = ["grid_voltage", "inverter_temperature", "min_cell_voltage", "min_soc"]
    assert list(site.values(keys).values()) == ["unknown", "unknown", 0.33, "unknown"]

    show(site.device, {0x0014: 230, 0x0435: 400, 0x0107: 3300, 0x0850: 20})
    await site.restart()
    assert list(site.values(keys).values()) == [230, 40, 3.3, 20]


async def test_an_option_overrides_what_was_learned(install):
    site = await showing(install, B3, {0x0435: 900}, temperature_scale="hundredths")
    assert site.value("inverter_temperature") == 9

    await site.set_options(temperature_scale="tenths")
    assert await later(site, {0x0435: 1250}, "inverter_temperature") == 125


async def test_meter_current_follows_from_power_and_voltage(install):
    words = {0x0014: 230, 0x0017: 1000, 0x001B: [0, 2300]}
    site = await showing(install, G3, words, ["meter_current_l1"])
    assert site.value("meter_current_l1") == 10
    await asyncio.sleep(30)

    assert await later(site, {0x0017: 50, 0x001B: [0, 20]}, "meter_current_l1") == 0.5
    no_current = {0x0017: 0, 0x001B: [0, 2300]}
    assert await later(site, no_current, "meter_current_l1") == "unknown"


@pytest.mark.parametrize(("count", "then"), [(23_000, 1000), (2300, 10_000)])
async def test_inverter_power_follows_from_voltage_and_current(install, count, then):
    words = {0x0400: 2300, 0x0403: 100, 0x040C: [0, count]}
    site = await showing(install, B3, words)
    assert site.value("ac_power") == 2300
    await asyncio.sleep(30)

    # The current lags behind a step in power, and looks like the other scale.
    assert await later(site, {0x0403: 44, 0x040C: [0, 10_000]}, "ac_power") == then


async def test_the_systems_own_total_keeps_the_documented_scale_where_it_fits(install):
    site = await showing(install, G3, {0x08D2: [0, 51_990]}, ["system_pv_energy"])

    assert site.value("system_pv_energy") == 5199


@pytest.mark.parametrize(
    ("key", "garbled", "true"),
    [
        ("grid_voltage", {0x0014: 2310}, 231),
        ("inverter_temperature", {0x0435: 2310}, 30.2),
        ("max_cell_voltage", {0x010A: 330}, 3.3),
    ],
)
@pytest.mark.parametrize("at_set_up", [False, True])
async def test_one_garbled_poll_decides_no_scale(
    install, key, garbled, true, at_set_up
):
    words = {0x0014: 231, 0x0435: 302, 0x010A: 3300}
    site = await showing(install, G3, words | garbled if at_set_up else words)
    shown = history(site, key)

    for _ in range(4):
        show(site.device, garbled)
        await asyncio.sleep(5)
        show(site.device, words)
        await asyncio.sleep(10)

    assert site.value(key) == true
    assert set(shown) <= {true, "unknown"}
    await site.restart()
    assert site.value(key) == true


async def test_a_wrong_stored_scale_is_dropped(install):
    site = await showing(install, G3, {0x0014: 231, 0x0435: 302, 0x010A: 3300})
    async with site.stopped():
        (memory,) = (f["data"] for f in site.storage.values() if "learned" in f["data"])
        memory["learned"] = {
            "meter_voltage_step": 0.1,
            "temperature_step": 0.01,
            "cell_voltage_step": 0.01,
            "soc_setting_step": 0.1,
        }
    expected = {
        "grid_voltage": 231,
        "inverter_temperature": 30.2,
        "max_cell_voltage": 3.3,
        "min_soc": 10,
    }
    assert list(site.values(expected).values()) == [*["unknown"] * 3, 10]

    await asyncio.sleep(100)
    assert site.values(expected) == expected
    await site.restart()
    assert site.values(expected) == expected


@pytest.mark.parametrize(("model", "at_first"), [(G3, 5200), (B3, "unknown")])
async def test_the_systems_own_total_with_a_pv_meter_that_is_found_later(
    install, model, at_first
):
    """All of the B3's PV is on that meter, so nothing else can show the scale."""
    device = simulated(model)
    device.refused.update(range(0x0090, 0x00B7))
    site = await install(device)
    await site.enable("system_pv_energy")
    await asyncio.sleep(50)
    assert site.value("system_pv_energy") == at_first
    shown = history(site, "system_pv_energy")

    device.refused.clear()
    await site.restart()
    await asyncio.sleep(120)

    assert site.value("system_pv_energy") == 5200
    assert set(numbers_in(shown)) == {5200}
