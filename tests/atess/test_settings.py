"""What each setting writes, and what is never written."""

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.atess.units import written
from tests.harness.steps import fails_with

NEVER = {6, 21, 22, 23, 25, 43, 127, 339}
NEVER |= {18, 19, 31, 39, 41}
for first, last in ((80, 95), (110, 117), (122, 125), (133, 147), (207, 218)):
    NEVER.update(range(first, last + 1))
NEVER |= {*range(190, 202), *range(276, 300), *range(253, 263)}

WRITES = {
    "atess-hps": [
        ("work_mode", "peak_shaving", 26, 3),
        ("power_limit", 80, 58, 80),
        ("min_soc", 25, 47, 25),
        ("max_soc", 95, 178, 95),
        ("max_discharge_current", 120.5, 155, 1205),
        ("charge_current_setpoint", 60, 64, 60),
        ("grid_power_limit", 42_600, 65, 42),
        ("anti_backflow", True, 16, 1),
        ("generator_enabled", True, 17, 1),
        ("generator_charging", False, 170, 1),
        ("generator_charge_power", 12_300, 175, 123),
        ("reactive_mode", "fixed_reactive_power", 250, 3),
        ("reactive_direction", "leading", 263, 1),
        ("reactive_target", 20_000, 264, 20),
        ("power_factor_setpoint", 0.95, 252, 950),
    ],
    "atess-hps-tl": [
        ("min_soc", 25, 76, 25),
        ("max_soc", 95, 75, 95),
        ("charge_current_setpoint", 60, 64, 600),
        ("generator_start_soc", 30, 314, 30),
        ("stage_2_target_soc", 70, 331, 70),
        ("flat_slot_5_end", "22:15", 829, 0x160F),
    ],
    "atess-pbd": [("pv_power_setpoint", 90_000, 33, 90)],
}


@pytest.mark.parametrize("model", WRITES)
async def test_a_setting_is_one_write_of_function_6(install, model):
    site = await install(model)
    await site.enable(*(key for key, *_ in WRITES[model]))

    for key, value, address, word in WRITES[model]:
        await site.set(key, value)
        await site.set(key, value)
        assert written(site.device) == [(address, word)], key


@pytest.mark.parametrize(
    "model", ["atess-hps", "atess-hps-tl", "atess-pcs", "atess-pbd"]
)
async def test_no_entity_reaches_resets_calibration_or_loop_gains(install, model):
    site = await install(model, access="installer")

    points = site.entry.runtime_data.inverter.points.values()
    reached = {a for point in points if point.control for a in point.write_span}
    assert {0, 58, 154} <= reached
    assert not reached & NEVER


async def test_the_forced_modes_are_left_to_the_battery_commands(install):
    site = await install("atess-hps-tl")

    with pytest.raises(ServiceValidationError):
        await site.set("work_mode", "forced_charge")
    assert "smart_meter" not in site.state("work_mode").attributes["options"]
    assert not site.device.writes


async def test_reactive_control_stays_off_with_an_empty_curve(install):
    site = await install("atess-hps-tl")
    site.device.holding[250] = 2
    await site.enable("reactive_control", "reactive_mode")

    with fails_with("power_factor_unset"):
        await site.set("reactive_control", True)
    await site.set("reactive_mode", "fixed_power_factor")
    await site.set("reactive_control", True)

    assert written(site.device) == [(250, 1), (11, 1)]
    assert "curve" not in site.state("reactive_mode").attributes["options"]


async def test_a_fixed_power_factor_of_zero_is_not_put_in_force(install):
    site = await install("atess-hps-tl")
    site.device.holding[252] = 0
    await site.enable("reactive_control", "reactive_mode")

    with fails_with("power_factor_unset"):
        await site.set("reactive_control", True)
    await site.set("reactive_mode", "fixed_reactive_power")
    await site.set("reactive_control", True)
    with fails_with("power_factor_unset"):
        await site.set("reactive_mode", "fixed_power_factor")

    assert written(site.device) == [(250, 3), (11, 1)]


async def test_the_levels_keep_their_order_unless_the_upper_is_unset(install):
    site = await install("atess-hps-tl")
    await site.set("max_soc", 60)

    with fails_with("above_related", "at most 59"):
        await site.set("min_soc", 70)
    site.device.holding[75] = 0
    await site.set("min_soc", 70)

    assert written(site.device) == [(75, 60), (76, 70)]


async def test_a_discarded_write_is_an_error(install):
    site = await install("atess-pbd")
    site.device.dropped.add(58)

    with fails_with("write_dropped", "58"):
        await site.set("power_limit", 50)
    assert site.value("power_limit") == 100


async def test_grid_protection_needs_installer(install):
    key = "grid_frequency_upper_limit"
    site = await install("atess-hps-tl")
    assert site.entities[key].domain == "sensor"

    await site.set_options(access="installer")
    await site.enable(key, "ride_through_2_time")
    with fails_with("below_related", "47.51"):
        await site.set(key, 47)
    await site.set(key, 51.2)
    await site.set("ride_through_2_time", 150)

    assert written(site.device) == [(53, 5120), (385, 75)]


async def test_the_clock_is_set_a_register_at_a_time(install):
    site = await install("atess-pbd")
    site.device.set_clock(2025, 8, 31, 3, 0, 0)

    await site.set("sync_clock")

    (_, month), (_, day), (last, _) = written(site.device)
    assert (month, day, last) == (0x1B01, 0x0C0C, 132)
    assert abs(site.value("clock_drift")) < 5
