"""The device page's sections, and the ids of entities that were renamed."""

import pytest

from custom_components.modbus_inverter.inverter.model.controls import Access
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from custom_components.modbus_inverter.presentation import category_of, platform_of
from tooling.generate.samples import sample_points

MAIN_READINGS = {"pv_power", "load_power", "grid_power", "battery_power", "battery_soc"}


@pytest.mark.parametrize("vendor", VENDORS)
def test_settings_are_out_of_reach_of_actions_on_a_whole_area(vendor):
    """Or "turn off everything in the garage" would stop the inverter."""
    exposed = {
        point.key
        for identity, point in sample_points(VENDORS[vendor])
        if point.control
        and not category_of(
            point,
            platform_of(point, Access.INSTALLER),
            has_battery=identity.has_battery,
        )
    }
    assert not exposed


def primary_sensors(site):
    return {
        key
        for key, entity in site.entities.items()
        if entity.domain == "sensor" and not entity.entity_category
    }


async def test_the_main_readings_are_not_buried(install):
    site = await install("solis-s6")

    assert primary_sensors(site) >= MAIN_READINGS
    assert len(primary_sensors(site)) <= 13
    assert not site.entities["grid_frequency"].disabled


async def test_without_a_battery_output_and_energy_are_main_readings(install):
    site = await install("ismg")

    assert primary_sensors(site) >= {"pv_power", "ac_power", "pv_energy", "status"}


async def test_a_shorter_name_keeps_the_released_id(install):
    site = await install("solis-s5")

    assert site.entities["min_soc"].original_name == "Minimum level"
    device = "solis_5g_s5_1_phase"
    assert site.entity_id("min_soc") == f"number.{device}_minimum_battery_level"
    assert site.entity_id("storage_mode") == f"select.{device}_storage_mode"
    assert site.entity_id("charge_power") == f"number.{device}_charge_power"
