"""A real stop, in which the `modbus` integration closes the link that it has lent."""

import pytest

from tooling.home_assistant import HomeAssistant, prepare
from tooling.paths import INTEGRATION


async def test_a_command_is_undone_over_a_shared_connection(inverter, tmp_path):
    prepare(folder := tmp_path / "config")
    bus = await inverter("rtu_over_tcp", "solis-rhi")
    (device,) = bus.devices
    before = device.settings()

    async with HomeAssistant(folder) as home:
        api = home.api
        entry_id = await api.add_inverter("solis", bus.connection, **bus.address)
        await api.set_options(entry_id, share_connection=True)
        device_id = await api.device_id(entry_id)
        await api.call("modbus_inverter.force_charge", device_id=device_id, power=2000)
        assert device.house.battery == pytest.approx(-2000, rel=0.05)
        assert device.settings() != before

    assert device.settings() == before
    log = home.log.read_text()
    assert f"custom_components/{INTEGRATION.name}/" not in log
    assert "Error doing job" not in log
