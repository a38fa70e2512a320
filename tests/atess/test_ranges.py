"""Settings stay within what the unit and its battery can take."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.atess.units import variant, written
from tests.harness.steps import fails_with


async def installer(install, device, *keys):
    site = await install(device, access="installer")
    await site.enable(*keys)
    return site


@pytest.mark.parametrize(
    ("model", "code", "rating", "highest"),
    [
        (
            "atess-hps-tl",
            22012,
            5000,
            {
                "reactive_target": 3000,
                "max_charge_current": 100,
                "max_discharge_current": 100,
                "charge_current_setpoint": 80,
                "output_power_setpoint": 5000,
                "pv_power_setpoint": 10_000,
                "charge_slot_1_power": 5000,
                "stage_1_discharge_power": 5000,
                "ac_current_upper_limit": 44,
            },
        ),
        ("atess-hps-tl", 22013, 3500, {"output_power_setpoint": 3000}),
        (
            "atess-hps",
            22003,
            100_000,
            {
                "reactive_target": 60_000,
                "max_charge_current": 600,
                "grid_charge_power": 100_000,
                "grid_draw_limit": 500_000,
            },
        ),
        (
            "atess-pcs",
            21040,
            630_000,
            {"reactive_target": 300_000, "max_charge_current": 1000},
        ),
    ],
)
async def test_ranges_follow_the_rating(install, model, code, rating, highest):
    site = await installer(install, variant(model, code=code, rating=rating), *highest)

    for key, value in highest.items():
        with pytest.raises(ServiceValidationError):
            await site.set(key, value + 1)
    assert not site.device.writes
    for key, value in highest.items():
        await site.set(key, value)
    assert site.values(highest) == highest


async def test_a_cell_voltage_must_fit_the_battery(install):
    key = "cell_high_fault_voltage"
    stage = "stage_1_cell_voltage"
    site = await installer(install, "atess-hps-tl", key, stage)

    for setting in (key, stage):
        with fails_with("out_of_range", r"4\.5"):
            await site.set(setting, 34.5)
    await site.set(key, 3.6)
    # A battery of 12 V blocks.
    site.device.lay_over({"input": {46: 12_800}})
    with fails_with("out_of_range", r"17\.9"):
        await site.set(key, 34.5)
    await site.set(key, 15)

    assert written(site.device) == [(159, 3600), (159, 15_000)]


async def test_related_settings_keep_their_order(install):
    refused = [
        ("cell_float_voltage", 3.7, "above_related"),
        ("cell_float_voltage", 2.9, "below_related"),
        ("cell_high_fault_voltage", 3.4, "below_related"),
        ("cell_low_fault_voltage", 2.9, "above_related"),
        ("cell_low_warning_voltage", 2.6, "below_related"),
        ("cell_discharge_cutoff_voltage", 2.7, "below_related"),
        ("cell_discharge_resume_voltage", 2.9, "below_related"),
        ("cell_charge_cutoff_voltage", 3.7, "above_related"),
        ("frequency_derating_start", 50.05, "below_related"),
        ("frequency_derating_recovery", 50.3, "above_related"),
    ]
    site = await installer(install, "atess-hps-tl", *(key for key, *_ in refused))

    for key, value, error in refused:
        with fails_with(error):
            await site.set(key, value)
    # Registers 335 and 336 read zero here, which is no limit.
    await site.set("cell_discharge_cutoff_voltage", 3)

    assert written(site.device) == [(162, 3000)]


@pytest.mark.parametrize(
    "stored",
    [
        {250: 1, 252: 799},
        {250: 0, 252: 0},
        {250: 2, 258: 1000, 259: 1000, 260: 950, 261: 900, 262: 500},
        {250: 3, 264: 13},
    ],
)
async def test_a_stored_low_power_factor_is_not_put_in_force(install, stored):
    site = await installer(install, "atess-hps-tl", "reactive_control")
    site.device.holding.update(stored)

    with fails_with("power_factor_unset", r"0\.8"):
        await site.set("reactive_control", True)
    assert not site.device.writes


async def test_the_power_factor_cannot_be_lowered_once_in_force(install):
    key = "power_factor_setpoint"
    site = await installer(install, "atess-hps-tl", "reactive_control", key)
    await site.set("reactive_control", True)

    for factor in (0, 0.799):
        with pytest.raises(ServiceValidationError):
            await site.set(key, factor)
    await site.set(key, 0.8)

    assert written(site.device) == [(11, 1), (252, 800)]


async def test_a_mode_that_the_select_cannot_return_to_is_not_left(install):
    site = await installer(install, "atess-hps", "reactive_mode")
    site.device.holding.update({26: 12, 250: 2} | dict.fromkeys(range(258, 263), 950))

    for key, mode in (
        ("work_mode", "load_first"),
        ("reactive_mode", "fixed_power_factor"),
    ):
        with fails_with("mode_cannot_be_restored", site.entities[key].original_name):
            await site.set(key, mode)
    assert not site.device.writes
