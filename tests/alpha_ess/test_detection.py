"""Which map a unit has, told by content alone."""

import asyncio
from itertools import pairwise

import pytest

from simulator.makes.alpha_ess import AlphaEss, Firmware
from tests.harness.steps import fails_with, simulated, submit_address

from .units import B3, G3, T10, V1_6, show

NO_SERIAL = {0x0743: [0] * 8, 0x0706: [0] * 8}


def answer_gaps_with(device, reply):
    """Make the addresses that a unit lacks give zeros or silence, not an exception."""
    if reply == "zeros":
        show(device, dict.fromkeys(set(range(0x0900)) - device.firmware.addresses(), 0))
    elif reply == "silence":
        answer = device.answer
        device.answer = lambda pdu: None if (r := answer(pdu))[0] & 0x80 else r
    return device


@pytest.mark.parametrize(
    ("gaps", "connection"),
    [("zeros", "tcp"), ("silence", "tcp"), ("silence", "rtu_over_tcp")],
)
@pytest.mark.parametrize("model", [B3, V1_6])
async def test_zeros_and_silence_count_as_no(install, model, gaps, connection):
    device = answer_gaps_with(simulated(model, sun=2000, consumption=800), gaps)
    site = await install(device, connection)
    await asyncio.sleep(40)

    shown = {"pv_power": 2000, "load_power": 800, "grid_power": 0}
    assert site.values(shown) == pytest.approx(shown, abs=15)
    assert site.values(["status", "problem"]) == {"status": "running", "problem": "off"}
    assert ("battery_mode" in site.entities) == (model == B3)
    if model == B3:
        assert "block_charging" not in site.state("battery_mode").attributes["options"]
    assert not {"power_factor", "grid_import_energy_l1"} & site.entities.keys()
    assert not device.writes


async def test_text_at_the_legacy_address_does_not_make_a_unit_legacy(install):
    device = simulated(G3, serial="AL2002321010043")
    site = await install(show(device, {0x0706: [0x414C, *[0x3939] * 7]}))

    assert site.entry.unique_id == "AL2002321010043"
    assert site.value("grid_export_energy") == 1900


async def test_another_prefix_needs_a_valid_clock(install):
    dated = await install(simulated(T10, serial="XY1234567890"))
    undated = show(simulated(G3, serial="XY0987654321"), {0x0740: [0, 0, 0]})

    assert dated.entry.unique_id == "XY1234567890"
    assert (await install(undated)).entry.unique_id is None


async def test_the_meter_frequency_tells_a_current_unit_with_no_serial(install):
    site = await install(show(simulated(B3), NO_SERIAL))
    # A power cut takes the evidence away, and must not change the verdict.
    show(site.device, {0x001A: 0})
    await site.reload()

    await site.set("export_limit_percent", 70)
    assert site.device.holding[0x0800] == 70


async def test_an_unclear_map_is_asked_for_and_never_written(install):
    site = await install(show(simulated(T10), NO_SERIAL), model="legacy")

    assert site.value("grid_import_energy") == 1500
    with fails_with("model_not_writable"):
        await site.set("export_limit_percent", 70)
    with fails_with("model_not_writable"):
        await site.call("force_charge")
    assert not site.device.writes

    site.device.pinned["holding"].clear()
    await site.reload()
    await site.set("export_limit_percent", 70)
    assert site.device.holding[0x0700] == 70


@pytest.mark.parametrize("other", ["solis", "zeros", "ones"])
async def test_another_device_is_refused(home, serve, other):
    device = simulated("solis-s5", unit_id=85)
    if other != "solis":
        show(device, {0: [0xFFFF * (other == "ones")] * 0x0900})

    result = await submit_address(home, "alpha_ess", await serve(device))

    assert result["errors"] == {"base": "wrong_make"}


@pytest.mark.parametrize("noticed_by", ["polling", "reconfiguring"])
async def test_a_firmware_update_to_the_current_map_is_followed(install, noticed_by):
    serial = "AL2002321010043"
    site = await install(simulated(T10, serial=serial))
    entity_id = site.entity_id("grid_power")
    await site.bus.stop()
    site.bus.devices[:] = [
        AlphaEss(Firmware(phases=3), house=site.house, serial=serial)
    ]
    await site.bus.start()

    if noticed_by == "reconfiguring":
        flows = site.hass.config_entries.flow
        context = {"source": "reconfigure", "entry_id": site.entry.entry_id}
        form = await flows.async_init("modbus_inverter", context=context)
        await flows.async_configure(form["flow_id"], {"connection": "tcp"})
        result = await flows.async_configure(form["flow_id"], site.bus.address)
        assert result["reason"] == "reconfigure_successful"
    await asyncio.sleep(60)

    assert site.entity_id("grid_power") == entity_id
    assert site.value("load_power") == 500
    assert site.value("grid_import_energy") == 1500
    assert "charge_slots_enabled" in site.entities


async def test_another_unit_at_the_address_is_not_read(install):
    site = await install(T10)
    await site.bus.stop()
    site.bus.devices[:] = [simulated(G3)]
    await site.bus.start()
    await asyncio.sleep(60)

    assert site.value("grid_power") == "unavailable"


@pytest.mark.parametrize("model", [G3, B3, T10, V1_6])
async def test_polling_asks_only_for_what_the_unit_has(install, model):
    site = await install(model)
    await site.enable()
    site.device.reads.clear()
    await asyncio.sleep(200)

    asked = {r.address + n for r in site.device.reads for n in range(r.count)}
    assert asked
    assert asked <= site.device.firmware.addresses()


async def test_a_unit_without_a_battery_has_no_battery_entities(install):
    device = simulated(G3, sun=2000)
    device.house.capacity = 0
    site = await install(device)

    assert not {"battery_soc", "battery_mode", "min_soc"} & site.entities.keys()
    assert site.value("load_power") == 500


@pytest.mark.parametrize(("connection", "paced"), [("tcp", False), ("serial", True)])
async def test_the_vendors_gap_is_for_rs485_only(install, connection, paced):
    site = await install(B3, connection)
    site.bus.log.clear()
    await asyncio.sleep(20)

    gaps = [then.asked - first.answered for first, then in pairwise(site.bus.log)]
    assert (min(gaps) > 0.3) == paced
