"""The reserve and the grid charge level are written only where their step is known."""

import pytest

from tests.harness.steps import fails_with, simulated

from .units import B3, G3, T10, written


def with_levels(model, reserve, charge):
    device = simulated(model)
    first = 0x0712 if model == T10 else 0x0850
    device.holding.update({first: reserve, first + 5: charge})
    return device


@pytest.mark.parametrize("words", [(100, 100), (50, 100), (0, 0), (100, 10)])
async def test_words_that_fit_both_steps_refuse_a_write(install, words):
    site = await install(with_levels(G3, *words))
    slot = {"kind": "charge", "start": "02:00", "end": "05:00"}

    with fails_with("soc_scale_unclear", "soc_setting_scale"):
        await site.set("min_soc", 20)
    with fails_with("soc_scale_unclear"):
        await site.call("set_schedule", slots=[slot], settings={"grid_charge_soc": 80})
    assert not site.device.writes

    await site.call("set_schedule", slots=[slot])
    assert written(site.device) == [(0x0856, [2]), (0x0857, [5])]


@pytest.mark.parametrize(("option", "word"), [("whole", 20), ("tenths", 200)])
async def test_the_option_decides(install, option, word):
    site = await install(with_levels(G3, 100, 100), soc_setting_scale=option)

    await site.set("min_soc", 20)

    assert written(site.device) == [(0x0850, [word])]


@pytest.mark.parametrize("words", [(10, 50), (10, 100), (50, 90)])
async def test_words_that_fit_only_whole_percent_take_writes(install, words):
    site = await install(with_levels(B3, *words))

    await site.set("grid_charge_soc", 100)
    await site.set("min_soc", 100)
    await site.restart()
    await site.set("min_soc", 20)

    assert site.device.holding.words([0x0850, 0x0855]) == [20, 100]


async def test_the_legacy_map_starts_at_tenths(install):
    site = await install(with_levels(T10, 100, 100))
    assert site.value("min_soc") == 10

    await site.set("min_soc", 20)

    assert written(site.device) == [(0x0712, [200])]


@pytest.mark.parametrize(("model", "first"), [(B3, 0x0850), (T10, 0x0712)])
async def test_a_level_is_written_in_the_step_that_the_unit_shows(
    install, model, first
):
    site = await install(with_levels(model, 10, 90))
    # Changed in the app since the last poll.
    site.device.holding.update({first: 100, first + 5: 900})

    await site.set("min_soc", 25)

    assert written(site.device) == [(first, [250])]
    assert site.values(["min_soc", "grid_charge_soc"]) == {
        "min_soc": 25,
        "grid_charge_soc": 90,
    }


async def test_a_low_level_that_we_wrote_does_not_change_the_step(install):
    site = await install(with_levels(G3, 200, 100))

    await site.set("min_soc", 2)
    assert site.value("min_soc") == 2
    await site.set("min_soc", 20)

    assert written(site.device) == [(0x0850, [20]), (0x0850, [200])]


async def test_one_garbled_reply_does_not_decide_a_write(install):
    site = await install(with_levels(G3, 10, 90))
    device, answer = site.device, site.device.answer

    def garble_once(pdu):
        if pdu[1:3] != b"\x08\x50":
            return answer(pdu)
        device.answer = answer
        return answer(pdu)[:-2] + (900).to_bytes(2)

    device.answer = garble_once
    with fails_with("soc_scale_unclear"):
        await site.set("min_soc", 20)
    await site.set("min_soc", 20)

    assert written(device) == [(0x0850, [20])]
