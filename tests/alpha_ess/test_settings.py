"""Settings and the schedule, by the words that reach the unit."""

import pytest

from tests.harness.battery import about
from tests.harness.steps import fails_with, simulated

from .units import B3, G3, T10, V1_6, showing, written


async def test_one_register_is_written_with_function_0x10_and_only_once(install):
    site = await install(B3, "serial")

    await site.set("export_limit_percent", 70)
    await site.set("export_limit_percent", 70)

    assert [(w.function, w.address, w.words) for w in site.device.writes] == [
        (0x10, 0x0800, (70,))
    ]


async def test_v1_6_has_nothing_to_set(install):
    site = await install(V1_6)

    assert site.entities["export_limit_percent"].domain == "sensor"
    assert not {"sync_clock", "min_soc"} & site.entities.keys()
    with fails_with("not_supported"):
        await site.call("get_schedule")


@pytest.mark.parametrize("start_time", ["2027-10-23 09:34:00+00:00"])
async def test_the_clock_is_binary_bytes(install):
    device = simulated(G3)
    device.clock_offset = -4000
    site = await install(device)

    await site.set("sync_clock")

    ((address, (year_month, day_hour, minute_second)),) = written(device)
    assert (address, year_month, day_hour) == (0x0740, 0x1B0A, 0x170B)
    assert minute_second >> 8 == 0x22
    assert abs(site.value("clock_drift")) <= 2


@pytest.mark.parametrize(
    ("model", "outputs", "inputs"), [(G3, 0x08B0, 0x08C0), (V1_6, 0x070E, 0x0710)]
)
async def test_digital_contacts(install, model, outputs, inputs):
    keys = ["digital_input_0", "digital_input_1", "digital_output_1"]
    site = await showing(install, model, {inputs: [0, 1]}, keys)

    await site.set("digital_output_1", True)

    assert list(site.values(keys).values()) == ["off", "on", "on"]
    assert site.state("digital_output_1").attributes["assumed_state"]
    assert written(site.device) == [(outputs + 1, [1])]
    assert "digital_output_0" not in site.entities


async def test_installer_settings(install):
    site = await install(G3)
    settings = {
        "external_pv_size": 70_000,
        "pv_coupling": "dc",
        "pv_meter_ct_ratio": 40,
        "unbalanced_output": True,
    }
    assert not {site.entities[key].domain for key in settings} & {"number", "select"}
    await site.set_options(access="installer")
    await site.enable(*settings)

    for key, value in settings.items():
        await site.set(key, value)

    assert written(site.device) == [
        (0x0803, [1, 4464]),
        (0x0805, [2]),
        (0x0081, [40]),
        (0x0811, [1]),
    ]


async def test_a_schedule_with_overlaps_is_returned_and_accepted_as_it_is(install):
    site = await showing(install, B3, {0x084F: [2, 10, 1, 4, 3, 4, 50, 6, 7, 0, 0]})

    schedule = await site.call("get_schedule")
    await site.call("set_schedule", **schedule)

    assert schedule == {
        "slots": [
            {"kind": "charge", "slot": 1, "start": "06:00", "end": "07:00"},
            {"kind": "discharge", "slot": 1, "start": "01:00", "end": "04:00"},
            {"kind": "discharge", "slot": 2, "start": "03:00", "end": "04:00"},
        ],
        "settings": {
            "min_soc": 10,
            "grid_charge_soc": 50,
            "charge_enabled": False,
            "discharge_enabled": True,
        },
    }
    assert not site.device.writes


async def test_a_charge_slot_with_minutes_charges(install):
    site = await install(G3)
    slots = [
        {"kind": "charge", "start": "11:45", "end": "13:00"},
        {"kind": "discharge", "slot": 2, "start": "00:00", "end": "23:59"},
    ]
    settings = {"charge_enabled": True, "grid_charge_soc": 80}

    await site.call("set_schedule", slots=slots, settings=settings)

    holding = site.device.holding
    assert holding.words(range(0x084F, 0x085A)) == [
        1,
        10,
        0,
        0,
        0,
        23,
        80,
        11,
        13,
        0,
        0,
    ]
    assert holding.words(range(0x085A, 0x0862)) == [0, 0, 0, 59, 45, 0, 0, 0]
    assert written(site.device)[-1] == (0x084F, [1])
    assert site.house.battery == about(-5000)


@pytest.mark.parametrize(("model", "first"), [(B3, 0x0856), (T10, 0x0718)])
async def test_older_firmware_takes_whole_hours_only(install, model, first):
    site = await install(model)
    slot = {"kind": "charge", "start": "02:00", "end": "05:30"}

    with fails_with("whole_hours_only", "05:30"):
        await site.call("set_schedule", slots=[slot])
    assert not site.device.writes

    await site.call("set_schedule", slots=[slot | {"end": "05:00"}])
    assert written(site.device) == [(first, [2]), (first + 1, [5])]


async def test_a_dropped_level_takes_the_whole_schedule_back(install):
    site = await install(G3)
    before = site.device.settings()
    site.device.dropped.add(0x0855)
    slot = {"kind": "charge", "start": "02:15", "end": "05:00"}

    with fails_with("write_dropped"):
        await site.call("set_schedule", slots=[slot], settings={"grid_charge_soc": 70})

    assert site.device.settings() == before


async def test_a_slot_is_an_entity_too(install):
    site = await install(G3)
    await site.enable("discharge_slot_1_end")

    await site.set("discharge_slot_1_end", "00:30")

    assert written(site.device) == [(0x085B, [30])]
    assert site.value("discharge_slot_1_end") == "00:30:00"
