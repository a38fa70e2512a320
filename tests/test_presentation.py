import pytest

from custom_components.modbus_inverter.inverter.model.controls import Access
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from custom_components.modbus_inverter.presentation import category_of, platform_of
from tooling.generate.samples import sample_points


@pytest.mark.parametrize("vendor", VENDORS)
def test_settings_are_out_of_reach_of_actions_on_a_whole_area(vendor):
    """Or "turn off everything in the garage" would stop the inverter."""
    exposed = {
        point.key
        for _, point in sample_points(VENDORS[vendor])
        if point.control
        and not category_of(point, platform_of(point, Access.INSTALLER))
    }
    assert not exposed
