"""A memory file of version 1 must open in every later release."""

import asyncio
import json

from simulator.faults import misreporting
from tests.harness.steps import simulated

VERSION_1 = """
{
  "version": 1,
  "minor_version": 1,
  "key": "modbus_inverter.6031040229000001.memory",
  "data": {
    "samples": {
      "load_energy": {"value": 4700, "at": 1799751300.0},
      "battery_soc": {"value": 50, "at": 1799751300.0},
      "no_longer_a_point": {"value": 3.5, "at": 1799751300.0}
    },
    "totals": {"battery_charge_energy": 123.456},
    "holes": ["grid_frequency", "no_longer_a_point"],
    "cuts": ["ac_power", "no_longer_a_point"],
    "learned": {"counts_today": true},
    "flash_writes": {"total": 42, "day": "2027-01-12", "on_day": 3}
  }
}
"""


async def test_version_1_opens(install, hass_storage):
    stored = json.loads(VERSION_1)
    hass_storage[stored["key"]] = stored
    device = simulated("solis-s5", serial="6031040229000001")
    # This product's battery energy is integrated from its power.
    device.input.put(33000, 0x4300)

    with misreporting(device, totals=device.house.totals | {"load": 2000}, soc=100):
        site = await install(device)

    assert site.value("load_energy") == site.value("battery_soc") == "unknown"
    assert site.value("battery_charge_energy") == 123.456
    assert site.value("flash_writes") == 42
    assert "grid_frequency" not in site.entities
    assert 33079 in {read.address for read in device.reads}
    await asyncio.sleep(60)
    assert site.value("load_energy") == 4700
    await site.reload()
    assert hass_storage[stored["key"]]["data"]["learned"] == {"counts_today": True}


async def test_integrated_energy_survives_a_crash_and_skips_the_gap(install):
    device = simulated("solis-s5", consumption=3000, soc=90)
    device.input.put(33000, 0x4300)
    site = await install(device)
    await asyncio.sleep(1200)
    before = site.value("battery_discharge_energy")
    assert 0.99 < before < 1.01

    await site.crash(after=3600)

    # A fall of a tenth would be a reset to the recorder.
    assert 0.9 * before < site.value("battery_discharge_energy") <= before


async def test_removing_the_entry_removes_the_file(install, hass_storage):
    site = await install("solis-s5")
    await site.reload()
    assert [key for key in hass_storage if key.endswith(".memory")]

    await site.hass.config_entries.async_remove(site.entry.entry_id)

    assert not [key for key in hass_storage if key.endswith(".memory")]
