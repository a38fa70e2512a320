"""A lifetime total stays continuous when its sources change."""

import asyncio

import pytest

from simulator.faults import misreporting
from tests.harness.steps import simulated
from tests.harness.watching import history, numbers_in

MINUTE = 60
PV_METER = range(0x0090, 0x00B7)
PBD_COUNT, PBD_POWER = 45, 152


def near(kwh):
    """Allow for counters that step by 0.1 kWh and are read every 45 s."""
    return pytest.approx(kwh, abs=0.25)


async def alpha_with_a_silent_pv_meter(install, model="alpha-smile-g3"):
    device = simulated(model, sun=4800)
    device.refused.update(PV_METER)
    site = await install(device, scan_interval=30)
    assert "pv_meter_power" not in site.entities
    return site


async def pcs_with_a_silent_pbd(install):
    device = simulated("atess-pcs", consumption=6000)
    device.lay_over({"holding": {PBD_COUNT: 0}, "input": {PBD_POWER: 0}})
    site = await install(device, scan_interval=30)
    assert "pbd_power" not in site.entities
    return site


def as_released(site):
    """Take out of the stored memory what version 1.1 did not have."""
    (memory,) = (v for k, v in site.storage.items() if k.endswith(".memory"))
    del memory["data"]["sources"], memory["data"]["days"]
    memory["minor_version"] = 1
    return memory["data"]


@pytest.mark.parametrize("upgrading", [False, True])
async def test_a_pv_meter_that_is_found_later_adds_no_lifetime(install, upgrading):
    site = await alpha_with_a_silent_pv_meter(install)
    before = site.value("pv_energy")
    # The strings have four fifths of the 5200 kWh.
    assert before == near(4160)
    states = history(site, "pv_energy")

    async with site.stopped():
        site.device.refused.clear()
        if upgrading:
            as_released(site)
    assert site.value("pv_power") == 4800
    assert site.value("pv_energy") == near(before)
    await asyncio.sleep(15 * MINUTE)
    await site.crash()
    await asyncio.sleep(15 * MINUTE)

    assert site.value("pv_energy") == near(before + 2.4)
    assert site.value("pv_energy_today") == near(2.4)
    assert all(before <= kwh < before + 3 for kwh in numbers_in(states))


async def test_a_false_first_reading_of_the_new_source_is_no_energy(install):
    site = await alpha_with_a_silent_pv_meter(install)
    before, states = site.value("pv_energy"), history(site, "pv_energy")

    site.device.refused.clear()
    with misreporting(site.device, totals=site.house.totals | {"pv": 100}):
        await site.restart()
    await asyncio.sleep(25 * MINUTE)

    assert site.value("pv_energy") > before
    assert all(before <= kwh < before + 3 for kwh in numbers_in(states))


async def test_a_reset_of_a_counter_with_an_offset_makes_no_negative_total(install):
    site = await alpha_with_a_silent_pv_meter(install)
    before = site.value("pv_energy")
    site.device.refused.clear()
    await site.restart()
    await asyncio.sleep(22 * MINUTE)

    site.house.totals["pv"] = 1
    await asyncio.sleep(22 * MINUTE)

    assert before < site.value("pv_energy") < before + 4


@pytest.mark.parametrize("upgrading", [False, True])
async def test_a_pbd_that_is_found_later_resets_no_total(install, upgrading):
    site = await pcs_with_a_silent_pbd(install)
    await asyncio.sleep(10 * MINUTE)
    keys = ["battery_discharge_energy", "battery_discharge_energy_today"]
    before = site.values([*keys, "battery_charge_energy"])
    assert before["battery_discharge_energy"] == near(site.house.totals["discharge"])

    async with site.stopped():
        site.device.pinned["holding"].clear()
        if upgrading:
            as_released(site)
    assert "pbd_power" in site.entities
    assert site.values(before) == near(before)
    await asyncio.sleep(10 * MINUTE)

    assert site.values(keys) == near({key: before[key] + 1 for key in keys})


@pytest.mark.parametrize("upgrading", [False, True])
async def test_a_counter_that_replaces_integration_adds_no_lifetime(install, upgrading):
    site = await install(simulated("atess-pcs", consumption=6000), scan_interval=30)
    await asyncio.sleep(10 * MINUTE)
    assert site.value("battery_discharge_energy") == near(1)
    if upgrading:
        async with site.stopped():
            as_released(site)

    for choice, kwh in (("absent", 2), ("present", 3), ("absent", 4)):
        await site.set_options(pbd_on_dc_port=choice)
        await asyncio.sleep(10 * MINUTE)
        assert site.value("battery_discharge_energy") == pytest.approx(kwh, abs=0.4)


async def test_an_upgrade_leaves_totals_equal_to_the_counters(install):
    site = await install(simulated("solis-s5", consumption=3000, soc=10))

    async with site.stopped():
        as_released(site)
        await asyncio.sleep(60 * MINUTE)

    assert site.value("grid_import_energy") == pytest.approx(1503, abs=0.02)


async def test_an_upgrade_that_reads_other_registers_makes_no_jump(install):
    site = await install(simulated("solis-s5"), scan_interval=300)
    states = history(site, "grid_import_energy")

    async with site.stopped():
        as_released(site)["samples"]["grid_import_energy"]["value"] = 700
        await asyncio.sleep(MINUTE)
    await asyncio.sleep(22 * MINUTE)

    assert set(numbers_in(states)) == {700}
