"""These tests run the newest Home Assistant as a process, in real time."""

import pytest

from simulator.bus import Bus
from tests.harness.steps import simulated


def pytest_collection_modifyitems(items):
    for item in items:
        if "system" in item.path.parts[-2:]:
            # A first start installs Home Assistant's requirements, and builds some.
            item.add_marker(pytest.mark.timeout(1200))


@pytest.fixture(autouse=True)
def verify_cleanup(socket_enabled):
    """Replace the check for what a Home Assistant inside this process left behind."""


@pytest.fixture
async def inverter(tmp_path):
    """Serve a Solis whose battery supplies a house that uses 500 W."""
    buses = []

    async def start(connection, model="solis-s5"):
        buses.append(Bus([simulated(model)], connection, path=tmp_path / "tty"))
        await buses[-1].start()
        return buses[-1]

    yield start
    for bus in buses:
        await bus.stop()
