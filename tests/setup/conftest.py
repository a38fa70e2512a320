from dataclasses import replace

import pytest

from custom_components.modbus_inverter.inverter.link import CONNECTION_TYPES
from tests.harness.hosts import Host


@pytest.fixture
async def host(serve, home, monkeypatch):
    """The host that a test types. The search uses its stand-in ports, if it has any."""
    host = Host()
    for connection, kind in CONNECTION_TYPES.items():
        port = host.ports[kind.default_tcp_port]
        monkeypatch.setitem(
            CONNECTION_TYPES, connection, replace(kind, default_tcp_port=port)
        )
    yield host
    for entry in home.config_entries.async_loaded_entries("modbus_inverter"):
        await home.config_entries.async_unload(entry.entry_id)
    await host.close()
