"""Each scale is settled by its own evidence, and then stays."""

import asyncio

import pytest

from .units import B3, G3, T10, show, showing, written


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

    assert await later(site, {0x0017: 50, 0x001B: [0, 20]}, "meter_current_l1") == 0.5
    no_current = {0x0017: 0, 0x001B: [0, 2300]}
    assert await later(site, no_current, "meter_current_l1") == "unknown"


@pytest.mark.parametrize(("count", "then"), [(23_000, 1000), (2300, 10_000)])
async def test_inverter_power_follows_from_voltage_and_current(install, count, then):
    words = {0x0400: 2300, 0x0403: 100, 0x040C: [0, count]}
    site = await showing(install, B3, words)
    assert site.value("ac_power") == 2300

    # The current lags behind a step in power, and looks like the other scale.
    assert await later(site, {0x0403: 44, 0x040C: [0, 10_000]}, "ac_power") == then


async def test_the_systems_own_total_keeps_the_documented_scale_where_it_fits(install):
    site = await showing(install, G3, {0x08D2: [0, 51_990]}, ["system_pv_energy"])

    assert site.value("system_pv_energy") == 5199


@pytest.mark.parametrize(("model", "first"), [(B3, 0x0850), (T10, 0x0712)])
async def test_a_level_is_written_in_the_step_that_the_unit_shows(
    install, model, first
):
    site = await install(model)
    # Changed in the app since the last poll.
    site.device.holding.update({first: 100, first + 5: 900})

    await site.set("min_soc", 25)

    assert written(site.device) == [(first, [250])]
    assert site.values(["min_soc", "grid_charge_soc"]) == {
        "min_soc": 25,
        "grid_charge_soc": 90,
    }
