"""The dispatch block on both maps, and living with others who write it."""

import asyncio

import pytest

from tests.harness.battery import about, install_battery, reasons
from tests.harness.steps import fails_with

from .units import B3, G3, T10, show, written

BLOCKS = pytest.mark.parametrize(("model", "first"), [(G3, 0x0880), (T10, 0x0722)])


def let_a_supplier_discharge(device, first):
    command = [1, 0, 34_500, 0, 32_000, 2, 50]
    device.advance()
    device.store(first, command + [0, 3600] * device.leased)


@pytest.mark.parametrize(
    ("action", "fields", "power", "mode", "soc"),
    [
        ("force_charge", {"power": 3000}, 29_000, 2, 255),
        ("force_discharge", {"power": 2000, "target_soc": 20}, 34_000, 2, 50),
        ("set_battery_power", {"power": 0}, 32_000, 2, 25),
        ("hold_battery", {}, 27_000, 1, 0),
        ("block_charging", {}, 32_000, 19, 0),
    ],
)
async def test_nine_words_in_one_write(install, action, fields, power, mode, soc):
    site = await install_battery(install, G3, rated_power=5000)

    await site.call(action, **fields)
    await site.call("resume_normal")

    assert written(site.device) == [
        (0x0880, [1, 0, power, 0, 32_000, mode, soc, 0, 300]),
        (0x0880, [0, 0, 32_000, 0, 32_000, 0, 0, 0, 90]),
    ]
    assert site.value("flash_writes") == 0


async def test_a_short_command_is_leased_for_no_longer_than_it_lasts(install):
    site = await install_battery(install, G3)
    await site.call("force_charge", duration=40)

    async with site.crashed():
        await asyncio.sleep(55)
        assert site.house.battery == about(site.unit)


@pytest.mark.parametrize("model", [G3, B3])
@pytest.mark.parametrize(
    ("action", "start", "target"),
    [("force_charge", 93, 95), ("force_charge", 98, 100), ("force_discharge", 32, 30)],
)
async def test_neither_soc_step_stops_short(install, model, action, start, target):
    site = await install_battery(install, model, soc=start)

    await site.call(action, power=5000, target_soc=target)
    await asyncio.sleep(200)

    assert reasons(site) == ["target_reached"]


@pytest.mark.parametrize("model", [G3, B3])
async def test_a_discharge_respects_the_owners_reserve(install, model):
    site = await install_battery(install, model, soc=41)
    await site.set("min_soc", 40)

    await site.call("set_battery_power", power=5000)
    await asyncio.sleep(200)

    assert site.house.soc == pytest.approx(40, abs=0.1)
    assert site.value("battery_command") == "limited"


@pytest.mark.parametrize("model", [B3, T10])
async def test_a_hold_takes_surplus(install, model):
    site = await install_battery(install, model)

    await site.call("hold_battery")
    site.house.sun = 3 * site.unit

    assert site.house.battery == about(-2 * site.unit)


async def test_a_stopped_b3_does_not_run_its_stale_command(install):
    site = await install_battery(install, B3)
    site.device.holding.put(0x0880, 0, 0, 36_000, 0, 32_000, 2, 25, 0, 300)

    await site.call("force_charge", power=2000)

    first, second = site.device.writes
    assert second.at - first.at < 0.1
    assert site.house.battery == about(-2000)


@BLOCKS
async def test_a_suppliers_command_is_left_alone(install, model, first):
    site = await install_battery(install, model)
    let_a_supplier_discharge(site.device, first)

    await site.restart()
    await site.call("resume_normal")

    assert site.value("dispatch_active") == "on"
    assert not site.device.writes


@BLOCKS
async def test_a_supplier_who_takes_over_keeps_the_battery(install, model, first):
    site = await install_battery(install, model)
    await site.call("force_charge", power=1000, duration=100)
    let_a_supplier_discharge(site.device, first)

    with fails_with("taken_over"):
        await site.call("force_charge", power=1000, duration=100)
    await asyncio.sleep(120)

    assert len(site.device.writes) == 1
    assert site.house.battery == about(2500)
    assert site.value("battery_command") == "none"


@BLOCKS
async def test_a_dropped_command_is_an_error(install, model, first):
    site = await install_battery(install, model)
    site.device.dropped.add(first)

    with fails_with("write_dropped"):
        await site.call("force_charge")

    assert site.value("battery_command") == "none"


@BLOCKS
async def test_a_command_that_the_firmware_alters_is_stopped(install, model, first):
    site = await install_battery(install, model)
    store = site.device.store
    site.device.store = lambda address, words: store(
        address, [min(word, 34_000) for word in words]
    )

    with fails_with("write_dropped"):
        await site.call("force_discharge", power=3000)

    assert site.device.holding[first] == 0
    assert site.house.battery == about(site.unit)


async def test_firmware_that_never_answers_a_write(install):
    site = await install_battery(install, B3, "rtu_over_tcp")
    answer = site.device.answer
    site.device.answer = lambda pdu: None if pdu[0] == 0x10 else answer(pdu)

    with fails_with("no_reply"):
        await site.call("force_charge")

    assert site.value("battery_command") == "none"
    assert not site.repairs


async def test_the_legacy_block_needs_consent_and_is_put_back(install):
    site = await install(T10)
    with fails_with("unconfirmed_control", "allow_unconfirmed_control"):
        await site.call("force_charge")
    await site.set_options(allow_unconfirmed_control=True)
    site.device.holding.put(0x0722, 0, 0, 31_000, 0, 32_000, 3, 99)

    await site.call("force_charge", power=1500)
    await asyncio.sleep(400)
    await site.call("resume_normal")

    assert written(site.device) == [
        (0x0722, [1, 0, 30_500, 0, 32_000, 2, 255]),
        (0x0722, [0, 0, 31_000, 0, 32_000, 3, 99]),
    ]


@pytest.mark.parametrize(
    "stale",
    [
        [0, 34_000, 0, 32_000, 2, 10, 0, 28_800],
        [0, 34_000, 0, 32_000, 2, 10, 0, 300],
        [0, 34_000, 0, 32_000, 2, 112, 0, 28_800],
        [0, 34_000, 0, 32_000, 2, 112, 0, 30],
        [0, 34_000, 0, 10_000, 2, 112, 0, 300],
    ],
    ids=["floor and duration", "floor", "too long", "too short", "reactive power"],
)
async def test_no_word_of_a_stale_command_is_inherited(install, stale):
    site = await install_battery(install, B3)
    site.device.holding.put(0x0880, 0, *stale)

    await site.call("force_discharge", power=2000, target_soc=45)

    block = site.device.holding.words(range(0x0880, 0x0889))
    assert block == [1, 0, 34_000, 0, 32_000, 2, 112, 0, 300]


async def test_a_new_target_that_is_dropped_is_an_error(install):
    site = await install_battery(install, G3)
    await site.call("force_discharge", power=2000, target_soc=20)
    site.device.dropped.add(0x0886)

    with fails_with("write_dropped"):
        await site.call("force_discharge", power=2000, target_soc=45)


async def test_a_duration_that_counts_down_is_renewed_with_one_write(install):
    site = await install_battery(install, G3, "rtu_over_tcp")
    site.device.counts_down = True

    await site.call("force_charge", power=1000)
    await asyncio.sleep(330)

    assert site.house.battery == about(-1000)
    assert len(site.device.writes) == 6


async def test_a_pv_switch_that_was_left_off_is_not_inherited(install):
    site = await install_battery(install, G3)
    site.house.sun = 4000
    site.device.holding[0x088A] = 2

    await site.call("hold_battery")
    assert site.house.pv == 4000
    await asyncio.sleep(70)

    assert [words[9:] for _, words in written(site.device)] == [[255, 1], []]


@pytest.mark.parametrize("model", [G3, B3, T10])
async def test_a_target_below_the_reserve_ends_at_the_reserve(install, model):
    site = await install_battery(install, model, soc=41)
    await site.set("min_soc", 40)

    await site.call("force_discharge", power=5000, target_soc=20)
    await asyncio.sleep(300)

    assert reasons(site) == ["limit_reached"]
    assert site.house.soc == pytest.approx(40, abs=0.1)


@BLOCKS
async def test_a_reserve_raised_during_a_discharge_counts(install, model, first):
    site = await install_battery(install, model)
    await site.call("force_discharge", power=1000, target_soc=20)

    await site.set("min_soc", 40)
    await asyncio.sleep(70)

    assert site.device.holding[first + 6] == 100
    assert not reasons(site)


@BLOCKS
async def test_a_takeover_is_noticed_within_a_minute(install, model, first):
    site = await install_battery(install, model)
    await site.call("force_charge", power=1000)

    let_a_supplier_discharge(site.device, first)
    await asyncio.sleep(70)

    assert reasons(site) == ["taken_over"]
    assert len(site.device.writes) == 1
    assert site.house.battery == about(2500)


@pytest.mark.parametrize(
    ("model", "first", "sign"),
    [
        (G3, 0x0880, {0x0440: 2}),
        (G3, 0x0880, {0x0437: 1 << 11}),
        (B3, 0x0880, {0x0440: 4, 0x041C: 0}),
        (T10, 0x0722, {0x0430: 2}),
    ],
    ids=["UPS mode", "grid lost", "backup without a grid", "legacy UPS mode"],
)
async def test_any_sign_of_a_power_cut_ends_and_refuses(install, model, first, sign):
    site = await install_battery(install, model)
    show(site.device, sign)
    with fails_with("no_public_grid"):
        await site.call("force_charge")
    assert not site.device.writes

    site.device.pinned["holding"].clear()
    await asyncio.sleep(10)
    await site.call("hold_battery")
    show(site.device, sign)
    await asyncio.sleep(15)

    assert site.device.holding[first] == 0
    assert site.value("battery_command") == "none"
