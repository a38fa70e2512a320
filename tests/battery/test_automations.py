"""The blueprints, and the calls that planners make."""

import asyncio

from homeassistant.setup import async_setup_component
import pytest

from tests.harness.battery import about, install_battery, models_with, reasons
from tests.harness.blueprints import automate, offer_blueprints, stop_automations


@pytest.fixture
async def site(install):
    site = await install_battery(install, "solis-s6", scan_interval=60)
    yield site
    if "automation" in site.hass.config.components:
        await stop_automations(site.hass)


@pytest.mark.parametrize("start_time", ["2027-01-12 23:40:00+01:00"])
async def test_off_peak_window_across_midnight(site, tmp_path):
    await site.set("charge_power", 2000)
    window = {"start": "23:50:00", "end": "00:20:00"}
    await automate(
        site.hass, tmp_path, "charge_off_peak", inverter=site.device_id, **window
    )

    powers = []
    for minutes in (5, 10, 20, 10):
        await asyncio.sleep(60 * minutes)
        powers.append(site.house.battery)

    assert powers == [1000, -2000, -2000, 1000]
    assert site.ended[0].data["until"].startswith("2027-01-12T23:20:00")


async def test_hold_while_the_car_charges(site, tmp_path):
    states, inputs = (
        site.hass.states,
        {"inverter": site.device_id, "charger": "switch.car"},
    )
    states.async_set("switch.car", "off")
    await automate(site.hass, tmp_path, "hold_while_car_charges", **inputs)

    for state, seconds, watts in (
        ("on", 1200, 0),
        ("unavailable", 20, 0),
        ("on", 20, 0),
        ("off", 20, 1000),
    ):
        states.async_set("switch.car", state)
        await asyncio.sleep(seconds)
        assert site.house.battery == watts

    await site.call("force_charge", power=2000)
    for state in ("on", "off"):
        states.async_set("switch.car", state)
        await asyncio.sleep(20)
        assert site.house.battery == -2000


async def test_follow_a_setpoint_until_it_goes_stale(site, tmp_path):
    states, sensor = site.hass.states, "sensor.p_batt_forecast"
    inputs = {"inverter": site.device_id, "setpoint": sensor, "expiry": 12}
    await automate(site.hass, tmp_path, "follow_setpoint", **inputs)

    states.async_set(sensor, "1.5", {"unit_of_measurement": "kW"})
    await asyncio.sleep(20)
    assert site.house.battery == 1500
    for _ in range(3):
        states.async_set(sensor, "-2000.0", {"unit_of_measurement": "W"})
        await asyncio.sleep(600)
        assert site.house.battery == -2000
    await asyncio.sleep(150)

    assert site.house.battery == 1000
    assert reasons(site) == ["replaced", "duration_elapsed"]


async def test_scripts_for_evcc(site, tmp_path):
    offer_blueprints(site.hass, tmp_path)
    expected = {"charge": -5000, "hold": 0, "normal": 1000}
    scripts = {
        mode: {
            "use_blueprint": {
                "path": "evcc_battery_mode.yaml",
                "input": {"inverter": site.device_id, "battery_mode": mode},
            }
        }
        for mode in expected
    }
    assert await async_setup_component(site.hass, "script", {"script": scripts})

    for mode, watts in expected.items():
        await site.hass.services.async_call("script", mode, blocking=True)
        await asyncio.sleep(400)
        assert site.house.battery == watts


@models_with("setpoint", "charge", "discharge", "hold")
async def test_predbat_calls(install, model):
    """It sends text and no duration, and the opposite stop before each start."""
    site = await install_battery(install, model, scan_interval=60)
    before, power = site.device.settings(), str(round(2 * site.unit))
    for action, fields, units in (
        ("force_charge", {"power": power, "target_soc": "90"}, -2),
        ("hold_battery", {}, 0),
        ("force_discharge", {"power": power, "target_soc": "20"}, 2),
    ):
        await site.call("resume_normal")
        await site.call(action, **fields)
        flash = site.device.flash_writes
        for _ in range(2):
            await asyncio.sleep(300)
            assert site.house.battery == about(units * site.unit)
            await site.call(action, **fields)
        assert site.device.flash_writes == flash
    for _ in range(2):
        await site.call("resume_normal")

    assert site.device.settings() == before
