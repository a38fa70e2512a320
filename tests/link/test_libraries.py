"""The link works on each pymodbus that is pinned, and without pyserial.

scripts/test runs this file a second time, with a newer pymodbus first on the path.
"""

import os
import sys

import pymodbus
import pytest
import serial

from simulator.bus import CONNECTIONS
from tests.harness.battery import about, install_battery
from tests.harness.steps import simulated
from tooling.paths import ROOT


def test_the_pinned_pymodbus_is_in_use():
    pins = ROOT / os.environ.get("PYMODBUS_PINNED_IN", "requirements_test.txt")

    assert f"pymodbus=={pymodbus.__version__}" in pins.read_text().split()


@pytest.mark.parametrize("connection", CONNECTIONS)
async def test_an_inverter_is_read_and_charged(install, connection):
    site = await install_battery(install, "solis-s6", connection)
    assert site.value("battery_soc") == pytest.approx(50, abs=1)

    await site.call("force_charge", power=2000)
    await site.set("min_soc", 15)

    assert site.house.battery == about(-2000)
    assert site.device.holding[43011] == 15


async def test_a_serial_port_needs_no_pyserial(install, monkeypatch):
    """Home Assistant 2026.10 lacks it, and the manifest may not ask for it."""
    monkeypatch.setitem(sys.modules, "serial", None)
    monkeypatch.delattr(serial, "serial_for_url")
    monkeypatch.delattr(serial, "Serial")

    site = await install(simulated("ismg", sun=1000), "serial")

    assert site.value("pv_power") == 1000
