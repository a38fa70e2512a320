"""A household lives with the blueprints, at their default inputs.

By default all run together from midnight to 01:30. `--days 7` runs a week, in which
the clocks change, and also runs each blueprint alone.
"""

from collections import Counter
from datetime import timedelta

from homeassistant.util import dt as dt_util
import pytest

from tests.harness.battery import about, reasons
from tests.harness.blueprints import (
    add_evcc_scripts,
    automate,
    from_blueprint,
    run_script,
)
from tests.harness.charge_plan import install_planned
from tests.harness.prices import hourly, publish
from tests.harness.watching import until

QUARTER = timedelta(minutes=15)
INPUTS = {
    "charge_off_peak": {},
    "charge_cheapest_daily": {"price_entity": "sensor.price"},
    "hold_while_car_charges": {"charger": "switch.car"},
    "follow_setpoint": {"setpoint": "sensor.setpoint"},
}
EVCC = "evcc_battery_mode"
EVERY = (*INPUTS, EVCC)
EVCC_MODES = {8: "hold", 8.5: "charge", 9: "normal"}
ORDINARY_ENDS = {"cancelled", "replaced", "duration_elapsed", "target_reached"}


def pytest_generate_tests(metafunc):
    alone = [(name,) for name in EVERY] if metafunc.config.getoption("days") else []
    metafunc.parametrize(
        "used", [EVERY, *alone], ids=lambda used: "together" if used[1:] else used[0]
    )


def car_charges(hour):
    return 0.25 <= hour < 1 or 19 <= hour < 19.5


async def live(site, used, hour):
    """Do what the household and the planners do at this time of day."""
    hass = site.hass
    car = car_charges(hour)
    site.house.consumption = 7500 if car else 500
    site.house.sun = 2000 if 10 <= hour < 15 else 0
    hass.states.async_set("switch.car", "on" if car else "off")
    if hour in (0, 13):
        hours = int((48 if hour else 24) - hour)
        publish(
            hass,
            *hourly(lambda at: 0.1 if 2 <= at.hour < 5 else 0.3, hours),
            entity_id="sensor.price",
        )
    if hour in (16, 16.5):
        hass.states.async_set("sensor.setpoint", 1500)
    if EVCC in used and hour in EVCC_MODES:
        await run_script(hass, EVCC_MODES[hour])


def check(site, used, hour, is_first_day):
    """Check what each blueprint promises, seven minutes into a quarter."""
    battery = site.house.battery
    soc = site.house.soc
    if "charge_off_peak" in used and 0.5 <= hour < 5.5:
        assert battery < -2000 or (battery == 0 and soc >= 99)
    if "charge_cheapest_daily" in used and hour == 6.75 and not is_first_day:
        assert soc >= 78
    if "hold_while_car_charges" in used and car_charges(hour):
        assert battery <= 0
    if "follow_setpoint" in used and 16 <= hour < 17.25:
        assert battery == about(1500)
    if EVCC in used and 8 <= hour < 8.5:
        assert battery == 0
    if EVCC in used and 8.5 <= hour < 9:
        assert battery < -2000 or (battery == 0 and soc >= 99)
    if 9 <= hour < 16 or 17.25 <= hour < 18:
        assert site.value("battery_command") == "none"


@pytest.mark.parametrize("start_time", ["2027-03-23 23:58:00+01:00"])
@pytest.mark.parametrize("model", ["alpha-smile-g3", "solis-rhi"])
async def test_each_blueprint_keeps_its_promise(install, days, model, used):
    start = dt_util.parse_datetime("2027-03-23 23:00:00+00:00")
    site = await install_planned(install, model)
    settings = site.device.settings()
    flash = Counter()
    await add_evcc_scripts(site)
    await automate(
        site.hass,
        *(from_blueprint(site, name, **INPUTS[name]) for name in used if name != EVCC),
    )

    for quarter in range(96 * days or 6):
        begins = start + quarter * QUARTER
        await until(begins)
        at = dt_util.as_local(begins)
        writes = site.device.flash_writes
        hour = at.hour + at.minute / 60
        await live(site, used, hour)
        if quarter == 96 * (days // 2) + 3:
            await site.restart(after=120)
        await until(begins + timedelta(minutes=7))
        check(site, used, hour, quarter < 96)
        if hour == 12:
            assert site.device.settings() == settings
        await until(begins + QUARTER)
        flash[at.date()] += site.device.flash_writes - writes

    assert set(reasons(site)) <= ORDINARY_ENDS | {"limit_reached"}
    assert max(flash.values()) < 75
    assert not site.repairs
