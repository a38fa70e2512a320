"""The device type code chooses the family."""

from homeassistant.helpers import device_registry as dr
import pytest

from tests.atess.units import variant
from tests.harness.steps import fails_with, simulated, submit_address


@pytest.mark.parametrize(
    ("model", "code", "name", "rating"),
    [
        ("atess-hps", 22005, "HPS150", 150_000),
        ("atess-hps-tl", 22007, "HPS7500TL", 7500),
        ("atess-hps-tl", 22021, "HPS-TL", None),
        ("atess-pcs", 21025, "PCS500", 500_000),
        ("atess-pcs", 21029, "PCS50TL", 50_000),
        ("atess-pcs", 21040, "PCS630", 630_000),
        ("atess-pbd", 23002, "PBD350", 350_000),
    ],
)
async def test_the_type_code_names_the_model(install, model, code, name, rating):
    site = await install(variant(model, code=code))

    device = dr.async_get(site.hass).async_get(site.device_id)
    assert (device.model, device.serial_number) == (name, f"{code}A0001")
    assert device.hw_version == "SIM_HW_V1.0"
    assert site.entry.runtime_data.inverter.setup.rated_power == rating
    assert not site.device.writes


@pytest.mark.parametrize("other", ["solis-s5", "zeros", "strange code"])
async def test_another_make_is_turned_away(home, serve, other):
    device = simulated(other if other == "solis-s5" else "atess-hps")
    if other != "solis-s5":
        code = 0 if other == "zeros" else 4711
        device.lay_over({"holding": {43: code}, "input": {280: 0}})

    result = await submit_address(home, "atess", await serve(device), unit_id=1)

    assert result["errors"] == {"base": "wrong_make"}


async def test_a_model_newer_than_the_document_is_asked_for_and_only_read(install):
    site = await install(variant("atess-hps", code=22050), model="hps")

    assert site.value("battery_soc") == 50
    with fails_with("model_not_writable"):
        await site.set("running", False)
    assert not site.device.writes


async def test_a_serial_number_of_five_registers(install):
    device = simulated("atess-pbd", serial="PBD0123456")
    device.refused.add(185)

    site = await install(device)

    assert site.entry.unique_id == "PBD0123456"


async def test_a_pcs_and_its_pbds_share_a_bus(install, serve):
    units = [
        simulated(model, sun=sun, unit_id=unit_id)
        for unit_id, (model, sun) in enumerate(
            [("atess-pcs", 90_000), ("atess-pbd", 60_000), ("atess-pbd", 30_000)], 1
        )
    ]
    bus = await serve(*units, connection="serial")

    pcs, first, second = [await install(unit, bus=bus) for unit in units]

    assert pcs.entry.data["stopbits"] == 2
    assert (first.value("pv_power"), second.value("pv_power")) == (60_000, 30_000)
    assert pcs.value("battery_power") == -89_500
    assert "pv_power" not in pcs.entities
    assert not {"grid_power", "battery_mode", "work_mode"} & set(first.entities)
    with fails_with("no_battery_control"):
        await first.call("force_charge")
