import asyncio
from contextlib import AsyncExitStack
import gc
import logging

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
import pytest

# Imported first, or Home Assistant finds the test plug-in's folder of the same name.
from custom_components.modbus_inverter.inverter.vendors import VENDORS
from simulator.bus import Bus

pytest.register_assert_rewrite("tests.harness")

from tests.harness import makes  # noqa: E402
from tests.harness.clock import virtual_time  # noqa: E402
from tests.harness.flows import answer  # noqa: E402
from tests.harness.site import Site  # noqa: E402
from tests.harness.steps import ZONE, connections_of, simulated, submit_address  # noqa: E402


def pytest_addoption(parser):
    parser.addoption(
        "--days",
        type=int,
        default=0,
        help="Run the tests that take `days` for this many days of virtual time.",
    )


def pytest_collection_modifyitems(config, items):
    """Lift the time limit from a long run."""
    if config.getoption("days"):
        for item in items:
            if "days" in item.fixturenames:
                item.add_marker(pytest.mark.timeout(0), append=False)


def pytest_collection_finish():
    """Keep the garbage collector from walking through every loaded module."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture
def days(request):
    """The days asked for with `--days`. At 0, the default, a test runs a short span."""
    return request.config.getoption("days")


@pytest.fixture
def start_time():
    """Noon in Berlin. Parametrize it to start elsewhere."""
    return "2027-01-12 11:00:00+00:00"


@pytest.fixture
async def clock(start_time):
    loop = asyncio.get_running_loop()
    with virtual_time(loop, start_time) as frozen:
        yield frozen


@pytest.fixture
def mock_recorder_before_hass(request, clock):
    """Stop the clock before Home Assistant sets its first timer."""
    if "recorder_mock" in request.fixturenames:
        request.getfixturevalue("async_test_recorder")


@pytest.fixture
async def recorder_mock(recorder_config, async_test_recorder, hass, clock, caplog):
    """The recorder, in memory. Wait for its thread under `clock.held()`."""
    caplog.set_level(logging.WARNING, "sqlalchemy.engine")
    async with AsyncExitStack() as stack:
        with clock.held():
            starting = async_test_recorder(hass, recorder_config)
            recorder = await stack.enter_async_context(starting)
        # It must outlive a site's restart, which announces the final write.
        listeners = hass.bus._listeners[EVENT_HOMEASSISTANT_FINAL_WRITE]
        listeners[:] = [item for item in listeners if "recorder.core" not in repr(item)]
        yield recorder
        with clock.held():
            await stack.aclose()


@pytest.fixture
async def home(hass, enable_custom_integrations, socket_enabled, caplog):
    """Home Assistant with the integration at hand. A logged crash fails the test."""
    hass.loop.set_debug(False)
    caplog.set_level(logging.WARNING, "homeassistant")
    await hass.config.async_set_time_zone(ZONE.key)
    yield hass
    crashes = [
        record.getMessage()
        for record in caplog.get_records("call")
        if record.exc_info and record.levelno >= logging.ERROR
    ]
    assert not crashes


@pytest.fixture
async def serve(home, tmp_path, monkeypatch):
    """Put simulated inverters on a bus of their own."""
    buses = []

    async def start(*devices, connection=None, **timing):
        # The example make is offered only in a test that serves one.
        for key in {device.vendor for device in devices} & makes.VENDORS.keys():
            if key not in VENDORS:
                monkeypatch.setitem(VENDORS, key, makes.VENDORS[key])
        connection = connection or connections_of(devices[0])[0]
        bus = Bus(devices, connection, path=tmp_path / f"tty{len(buses)}", **timing)
        buses.append(bus)
        await bus.start()
        return bus

    yield start
    for entry in home.config_entries.async_loaded_entries("modbus_inverter"):
        await home.config_entries.async_unload(entry.entry_id)
    for bus in buses:
        await bus.stop()


@pytest.fixture
async def install(home, hass_storage, serve):
    """Add a simulated inverter, or a model by name, through the config flow."""

    async def add(device, connection=None, *, bus=None, model=None, **options):
        device = simulated(device) if isinstance(device, str) else device
        bus = bus or await serve(device, connection=connection)
        result = await submit_address(home, device.vendor, bus, unit_id=device.unit_id)
        if model:
            result = await answer(home, result, model=model)
        assert result["type"] == "create_entry", result
        await home.async_block_till_done()
        site = Site(home, hass_storage, result["result"], device, bus)
        if options:
            await site.set_options(**options)
        return site

    return add
