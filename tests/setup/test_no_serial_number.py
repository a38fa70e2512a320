"""Inverters that do not tell their serial number, or even their model."""

from tests.harness.flows import answer, error_of, reason_of, reconfigure
from tests.harness.steps import simulated, submit_address

SERIAL_REGISTERS = {
    "alpha_ess": [*range(0x0706, 0x070E), *range(0x0743, 0x074B)],
    "atess": range(180, 186),
}


def nameless(model):
    device = simulated(model)
    device.pinned["holding"].update(dict.fromkeys(SERIAL_REGISTERS[device.vendor], 0))
    return device


async def test_the_entry_id_stands_in_and_survives_a_new_address(home, install, serve):
    site = await install(nameless("atess-hps"))
    before = {key: entity.id for key, entity in site.entities.items()}
    assert site.entities["status"].unique_id == f"{site.entry.entry_id}_status"
    again = await submit_address(home, "atess", site.bus)
    assert error_of(again)[0] == "already_configured"

    result = await reconfigure(site, await serve(site.device))

    assert reason_of(result) == "reconfigure_successful"
    assert {key: entity.id for key, entity in site.entities.items()} == before


async def test_it_cannot_be_reconfigured_into_something_else(install, serve):
    site = await install(nameless("atess-hps"))
    before = dict(site.entry.data)
    installed = await install("atess-hps")

    for device, error in (
        (nameless("atess-pcs"), "wrong_device"),
        (simulated("solis-s5"), "wrong_make"),
        (installed.device, "already_configured"),
    ):
        assert error_of(await reconfigure(site, await serve(device)))[0] == error
    assert site.entry.data == before


async def test_a_serial_number_that_shows_later_prevents_a_second_entry(
    home, install, serve
):
    site = await install(nameless("atess-hps"))
    site.device.pinned["holding"].clear()
    await site.reload()

    result = await submit_address(home, "atess", await serve(site.device))

    assert error_of(result)[0] == "already_configured"


async def test_the_model_is_asked_anew_for_another_address(home, serve):
    first, second = [await serve(nameless("alpha-storion-t10")) for _ in range(2)]
    form = await submit_address(home, "alpha_ess", first)
    assert form["step_id"] == "model"

    await first.stop()
    form = await answer(home, form, model="current")
    assert error_of(form)[0] == "cannot_connect"
    form = await answer(home, form, **second.address)
    assert form["step_id"] == "model"

    result = await answer(home, form, model="legacy")
    assert result["data"]["model"] == "legacy"
