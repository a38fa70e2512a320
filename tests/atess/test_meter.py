"""An HPS with an external meter, and loads between the two."""

import asyncio

from homeassistant.helpers import issue_registry as ir
import pytest

from tests.harness.site import DOMAIN
from tests.harness.steps import simulated

MINUTE = 60
TOTALS = ["grid_import_energy", "grid_export_energy", "load_energy"]


def hps(*, meter):
    device = simulated("atess-hps", consumption=40_000)
    device.holding[249], device.non_critical_load = meter, 30_000
    return device


async def switch_meter(site, on):
    site.device.holding[249] = on
    await asyncio.sleep(4 * MINUTE)
    await site.hass.async_block_till_done()


def the_repair(site):
    (issue,) = ir.async_get(site.hass).issues.values()
    return issue


@pytest.mark.parametrize(
    ("meter", "expected"), [(1, (0, 40_000)), (0, (-30_000, 10_000))]
)
async def test_the_meter_gives_grid_and_house(install, meter, expected):
    device = hps(meter=meter)
    device.lay_over({"input": {19: 300, 49: 100, 239: 300, 249: 0}})

    site = await install(device)

    assert (site.value("grid_power"), site.value("load_power")) == expected
    assert not site.repairs


async def test_the_live_values_still_take_two_requests(install):
    site = await install(hps(meter=1))
    site.device.reads.clear()

    await asyncio.sleep(16)

    assert len({(read.address, read.count) for read in site.device.reads}) == 2


async def test_a_released_entry_is_asked_to_check_the_sign(install):
    site = await install(hps(meter=1))
    identity = site.entry.data["identity"]
    released = {**identity, "traits": {"code": 22003, "seasons": True, "pbd": False}}
    async with site.stopped():
        data = {**site.entry.data, "identity": released}
        site.hass.config_entries.async_update_entry(site.entry, data=data)
    assert site.repairs == {"check_grid_sign"}

    site.device.lay_over({"input": {249: 70}})
    await site.crash()
    assert site.repairs == {"check_grid_sign"}
    assert site.value("grid_power") == -7000

    await site.set_options(invert_grid_power=True)
    assert site.value("grid_power") == 7000
    assert not site.repairs
    await site.set_options(invert_grid_power=False)
    assert not site.repairs


async def test_a_meter_that_comes_and_goes_is_reported_each_time(install):
    site = await install(hps(meter=0))
    await asyncio.sleep(MINUTE)

    await switch_meter(site, 1)
    assert site.repairs == {"check_grid_sign"}
    ir.async_ignore_issue(site.hass, DOMAIN, the_repair(site).issue_id, True)
    await site.reload()
    await asyncio.sleep(MINUTE)
    assert the_repair(site).dismissed_version

    await switch_meter(site, 0)
    assert not the_repair(site).dismissed_version
    assert not site.device.writes


async def test_the_totals_go_on_when_the_meter_comes(install):
    site = await install(hps(meter=0))
    site.device.holding[155] = 0
    await asyncio.sleep(MINUTE)
    before = site.values(TOTALS)

    await switch_meter(site, 1)
    # The unit's own counters leave out the non-critical loads, so they must not count.
    site.device.lay_over({"input": dict.fromkeys((84, 85, 90, 91), 1)})
    await asyncio.sleep(11 * MINUTE)

    rise = [site.value(key) - before[key] for key in TOTALS]
    assert rise == pytest.approx([10, 0, 10], abs=1)
    assert site.value("load_energy_today") == pytest.approx(10.7, abs=1)
