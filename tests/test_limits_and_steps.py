"""Rounding never loosens a limit, and a BMS's limit is read whatever its sign."""

import asyncio
import re

import pytest

from custom_components.modbus_inverter.inverter.model.controls import Range
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from tests.harness.steps import fails_with, simulated
from tooling.generate.samples import sample_points

LOWER = r"^min_|lower_limit|reserve|undervoltage_(limit|trip(_\d)?)$|underfr.*trip_\d$"
UPPER = r"^max_|_limit(_percent)?$|_trip(_|$)|peak_shaving_power"


@pytest.mark.parametrize("vendor", VENDORS)
def test_every_limit_rounds_to_its_strict_side(vendor):
    checked = 0
    for _, point in sample_points(VENDORS[vendor]):
        key = point.key
        control = point.control
        is_lower = re.search(LOWER, key) or key == "insulation_trip"
        if isinstance(control, Range) and (is_lower or re.search(UPPER, key)):
            for share in (0.2, 0.8):
                asked = control.maximum - share * control.step
                sent = control.check(key, asked)
                assert sent > asked if is_lower else sent < asked, key
            checked += 1
    assert checked


async def test_a_value_under_one_step_is_refused(install):
    site = await install("atess-hps")

    with fails_with("below_step", "steps of 1000"):
        await site.set("grid_power_limit", 400)

    assert not site.device.writes


async def test_the_noise_of_a_template_costs_no_step(install):
    site = await install("solis-s5")

    await site.set("max_charge_current", 4.35 * 100 / 10)

    assert site.value("max_charge_current") == 43.5


@pytest.mark.parametrize(
    ("model", "table", "address", "word"),
    [
        ("solis-s5", "input", 33144, 65036),
        ("alpha-smile-g3", "holding", 0x0112, 65036),
        ("atess-hps", "input", 101, 65036),
        ("ingeteam-1play-tl-m", "input", 25, 60536),
    ],
)
async def test_a_negative_bms_limit_is_its_size(install, model, table, address, word):
    device = simulated(model)
    device.pinned[table][address] = word
    site = await install(device)
    assert site.value("bms_discharge_current_limit") == 50

    device.pinned[table][address] = 0xFFFF
    await asyncio.sleep(70)
    assert site.value("bms_discharge_current_limit") == "unknown"


async def test_an_absurd_power_is_out_of_range(install):
    site = await install("solis-s5", battery_capacity=10)

    for action, fields in (
        ("force_charge", {"power": 1e20}),
        ("force_discharge", {"power": "1e20"}),
        ("set_battery_power", {"power": -1e20}),
        ("charge_cheapest", {"power": 1e20, "target_soc": 90, "ready_by": "07:00"}),
    ):
        with fails_with("out_of_range", "“Power”"):
            await site.call(action, **fields)

    assert not site.device.writes
