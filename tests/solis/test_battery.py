"""The three means of commanding a Solis, and its own slots."""

import asyncio

import pytest

from tests.harness.battery import install_battery, reasons
from tests.harness.steps import fails_with


def written(site):
    return [(write.address, *write.words) for write in site.device.writes]


async def test_dispatch_carries_the_export_limit_over(install):
    site = await install_battery(install, "solis-s6")
    await site.set("export_limit", 2000)
    site.device.writes.clear()

    await site.call("force_discharge", power=5000)

    assert site.house.grid == -2000
    header, command = written(site)
    assert header == (44100, 1, 5, 2, 0xFFFF, 20)
    assert command[:4] == (44105, 2, 0xFFFF, 0x10000 - 500)


async def test_a_command_that_dispatch_loses_is_sent_again(install):
    site = await install_battery(install, "solis-s6")
    site.device.loses_early_commands = True

    await site.call("force_charge", power=3000)
    await asyncio.sleep(20)

    assert site.house.battery == -3000


@pytest.mark.parametrize(
    ("model", "address", "words"),
    [("solis-s6", 44105, (2, 0, 77)), ("solis-s5", 43135, (1, 77))],
)
@pytest.mark.parametrize(("seconds", "reason"), [(0, "cancelled"), (70, "taken_over")])
async def test_someone_elses_command_stays(
    install, model, address, words, seconds, reason
):
    site = await install_battery(install, model)
    await site.call("force_discharge", power=3000)

    site.device.store(address, words)
    await asyncio.sleep(seconds)
    await site.call("resume_normal")

    assert site.house.battery == -770
    assert reasons(site) == [reason]


@pytest.mark.parametrize(
    ("model", "address", "words"),
    [
        ("solis-s6", 44105, (2, 0, 77)),
        ("solis-s5", 43135, (1, 77)),
        ("solis-s5", 43129, (77,)),
        # A setpoint for the AC port, which switches 43135 off.
        ("solis-s5", 43132, (2,)),
    ],
)
async def test_a_repeat_does_not_cancel_someone_elses_command(
    install, model, address, words
):
    site = await install_battery(install, model)
    await site.call("force_discharge", power=3000)
    site.device.store(address, words)

    with fails_with("taken_over"):
        await site.call("force_discharge", power=3000)
    await asyncio.sleep(70)

    span = range(address, address + len(words))
    assert tuple(site.device.holding.words(span)) == words
    assert site.device.holding[43135] == {43135: 1, 43129: 2}.get(address, 0)


async def test_dispatch_may_show_its_default_caps_as_values(install):
    site = await install_battery(install, "solis-s6")
    store = site.device.store
    site.device.store = lambda address, words: store(
        address, [100 if address == 44100 and w == 0xFFFF else w for w in words]
    )

    await site.call("force_charge", power=3000)
    await asyncio.sleep(100)

    assert site.house.battery == -3000
    assert not site.ended


@pytest.mark.parametrize("model", ["solis-s6", "solis-s5", "solis-rhi"])
async def test_a_command_that_the_firmware_alters_is_undone(install, model):
    site = await install_battery(install, model)
    before, store = site.device.settings(), site.device.store
    # 3000 W is 300 steps of 10 W, or 600 steps of 0.1 A at 50 V.
    site.device.store = lambda address, words: store(
        address, [250 if word in (300, 600) else word for word in words]
    )

    with fails_with("write_dropped"):
        await site.call("force_charge", power=3000)

    assert site.house.battery == site.unit
    assert site.device.settings() == before


@pytest.mark.parametrize(("soc", "rests_at"), [(81, 80), (50, 50)])
async def test_blocking_charging_keeps_the_backup_reserve(install, soc, rests_at):
    site = await install_battery(install, "solis-s6", soc=soc)
    await site.set("battery_reserve", True)

    await site.call("block_charging")
    await asyncio.sleep(700)

    assert site.house.soc == pytest.approx(rests_at, abs=1)
    assert site.house.battery == 0


async def test_a_slot_current_stays_within_the_rating_with_no_limit_set(install):
    site = await install_battery(install, "solis-s5-v2-slots")
    site.device.lay_over({"holding": {43010: 0, 43117: 0}})

    await site.call("force_charge", power=5000)

    assert site.device.holding.words((43708, 43709)) == [100, 1000]


async def test_remote_control_sends_mode_then_power_and_shortens_a_long_timeout(
    install,
):
    site = await install_battery(install, "solis-s5")
    site.device.holding[43282] = 30

    await site.call("force_charge", power=3000)
    assert written(site)[:2] == [(43135, 1), (43136, 300)]
    async with site.crashed():
        await asyncio.sleep(301)
        assert site.house.battery == 1000

    assert not site.device.flash_writes


async def test_grid_charging_is_allowed_for_the_charge_only(install):
    site = await install_battery(install, "solis-s5")
    site.device.holding[43110] = 1

    await site.call("force_charge")
    assert site.device.holding[43110] == 33
    await site.call("resume_normal")

    assert site.device.holding[43110] == 1


@pytest.mark.parametrize("model", ["solis-rhi", "solis-s5-v2-slots"])
async def test_a_slot_command_sets_the_owners_slots_aside(install, model):
    site = await install_battery(install, model)
    await site.call(
        "set_schedule",
        slots=[
            {"kind": "charge", "start": "02:00", "end": "05:00"},
            {"kind": "discharge", "slot": 2, "start": "11:00", "end": "19:00"},
        ],
    )
    schedule = await site.call("get_schedule")

    await site.call("force_charge", power=2000)
    assert site.house.battery == -2000
    with fails_with("command_uses_schedule"):
        await site.call("set_schedule", **schedule)
    await site.call("resume_normal")

    assert await site.call("get_schedule") == schedule


async def test_old_slots_are_written_whole(install):
    site = await install("solis-s5")
    slots = [
        {"kind": "charge", "slot": 1, "start": "11:30", "end": "13:00"},
        {"kind": "discharge", "slot": 2, "start": "17:00", "end": "19:15"},
    ]
    settings = {"enabled": True, "charge_current": 30, "discharge_current": 50}

    await site.call("set_schedule", slots=slots, settings=settings)
    await site.call("set_schedule", **await site.call("get_schedule"))

    assert written(site) == [
        (43141, 300, 500, 11, 30, 13, 0, 0, 0, 0, 0),
        (43153, 0, 0, 0, 0, 17, 0, 19, 15),
        (43110, 35),
    ]
    assert await site.call("get_schedule") == {"slots": slots, "settings": settings}
    assert site.house.battery == -1500


async def test_new_slots_are_enabled_last(install):
    site = await install("solis-s6")
    slot = {"kind": "discharge", "slot": 2, "start": "11:30", "end": "13:00"}
    slot |= {"enabled": True, "current": 5, "target_soc": 30}

    await site.call("set_schedule", slots=[slot])

    assert written(site) == [
        (43760, 11, 30, 13, 0),
        (43758, 50),
        (43757, 30),
        (43707, 0x80),
    ]
    assert (await site.call("get_schedule"))["slots"] == [slot]
    assert site.house.battery == 2000


async def test_the_whole_schedule_is_checked_before_any_write(install):
    site = await install("solis-s6")
    good = {"kind": "charge", "start": "02:00", "end": "05:00"}

    for bad, error in (
        (good | {"start": "04:00", "kind": "discharge"}, "slots_overlap"),
        (good | {"start": "25:00"}, "not_a_time"),
        (good | {"slot": 7}, "no_such_slot"),
        (good | {"kind": "export"}, "no_such_slot"),
        (good | {"colour": "red"}, "unknown_field"),
        (good | {"current": 51}, "out_of_range"),
        (good | {"start": "01:00", "end": "02:00", "target_soc": 10}, "below_related"),
        ({"kind": "charge", "start": "06:00"}, "slot_incomplete"),
        ("02:00-05:00", "bad_schedule_shape"),
    ):
        with fails_with(error):
            await site.call("set_schedule", slots=[good, bad])

    assert not site.device.writes


async def test_a_schedule_that_fails_halfway_is_put_back(install):
    site = await install("solis-s5")
    before = site.device.settings()
    site.device.dropped.add(43153)
    slots = [{"kind": "charge", "start": f"0{n}:00", "end": f"0{n}:30"} for n in (1, 2)]

    with fails_with("write_dropped"):
        await site.call("set_schedule", slots=slots)

    assert site.device.settings() == before


async def test_a_slot_as_an_entity(install):
    site = await install("solis-s5")
    await site.enable("discharge_slot_2_end")

    await site.set("discharge_slot_2_end", "19:15:00")

    assert written(site) == [(43153, 0, 0, 0, 0, 0, 0, 19, 15)]
    assert site.value("discharge_slot_2_end") == "19:15:00"
