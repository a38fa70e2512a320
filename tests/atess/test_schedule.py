"""The tariff periods, with their seasons and weekdays."""

import pytest

from tests.atess.units import variant, written
from tests.harness.steps import fails_with, simulated

NIGHT = {"kind": "charge", "start": "01:00", "end": "05:30"}
WINTER = {"season": "high", "start": "01-01", "end": "02-29"}


async def test_the_addresses_of_every_table(install):
    site = await install("atess-hps")
    seasonal = [
        NIGHT | {"season": season, "days": days}
        for season in ("low", "high")
        for days in ("weekdays", "saturday", "sunday")
    ]
    last = seasonal[-1] | {"kind": "flat", "slot": 5, "start": "06:00", "end": "23:59"}
    evening = {"kind": "discharge", "start": "17:00", "end": "20:00", "power": 25_000}
    low = {"season": "low", "slot": 4, "start": "6-1", "end": "08-31"}

    await site.call(
        "set_schedule", slots=[*seasonal, last, evening], seasons=[WINTER, low]
    )

    expected = {800: 0x1100, 801: 0x1400, 766: 25, 1024: 0x0600, 1025: 0x173B}
    expected |= {836: 0x0601, 837: 0x081F, 838: 0x0101, 839: 0x021D}
    for valley in (856, 886, 916, 946, 976, 1006):
        expected |= {valley: 0x0100, valley + 1: 0x051E}
    assert dict(written(site.device)) == expected
    schedule = await site.call("get_schedule")
    assert schedule == {
        "slots": [{"slot": 1} | slot for slot in (evening, *seasonal, last)],
        "seasons": [low | {"start": "06-01"}, WINTER | {"slot": 1}],
        "settings": {},
    }
    await site.call("set_schedule", **schedule)
    assert not site.device.writes
    await site.call("set_schedule", slots=[], seasons=[])
    assert dict(written(site.device)) == dict.fromkeys(expected.keys() - {766}, 0)


@pytest.mark.parametrize(
    ("start_time", "power"),
    [
        ("2027-01-16 02:00:00+00:00", -50_000),  # a Saturday in the season
        ("2027-01-17 02:00:00+00:00", 500),  # the Sunday after
        ("2027-03-06 02:00:00+00:00", 30_000),  # a Saturday in no season
    ],
)
async def test_the_battery_follows_the_table_of_the_day(install, power):
    site = await install(simulated("atess-hps"))
    saturday = NIGHT | {"season": "high", "days": "saturday"}
    plain = NIGHT | {"kind": "discharge", "power": 30_000}

    await site.call("set_schedule", slots=[saturday, plain], seasons=[WINTER])
    await site.set("work_mode", "time_schedule")

    assert site.house.battery == power


async def test_a_bad_schedule_writes_nothing(install):
    site = await install("atess-pcs")
    sunday = NIGHT | {"season": "low", "days": "sunday"}

    for error, wanted in [
        ("slots_overlap", {"slots": [sunday, sunday | {"kind": "flat"}]}),
        ("slot_crosses_midnight", {"slots": [NIGHT | {"start": "23:00"}]}),
        ("no_such_slot", {"slots": [NIGHT | {"season": "low"}]}),
        ("no_such_slot", {"slots": [NIGHT | {"slot": 6}]}),
        ("out_of_range", {"slots": [NIGHT | {"power": 501_000}]}),
        ("unknown_field", {"slots": [sunday | {"power": 1000}]}),
        ("not_a_day", {"seasons": [WINTER | {"end": "02-30"}]}),
        ("not_a_day", {"seasons": [WINTER | {"end": 301}]}),
        ("season_crosses_new_year", {"seasons": [WINTER | {"start": "11-01"}]}),
        ("seasons_overlap", {"seasons": [WINTER, WINTER | {"season": "low"}]}),
    ]:
        with fails_with(error):
            await site.call("set_schedule", **{"slots": [NIGHT]} | wanted)
    assert not site.device.writes


async def test_a_dropped_write_puts_the_schedule_back(install):
    site = await install("atess-hps")
    before = site.device.settings()
    site.device.dropped.add(839)

    with fails_with("write_dropped", "839"):
        await site.call("set_schedule", slots=[NIGHT], seasons=[WINTER])

    assert site.device.settings() == before


@pytest.mark.parametrize("model", ["atess-hps-tl", "atess-hps"])
async def test_firmware_without_seasons_has_one_table(install, model):
    site = await install(variant(model, seasons=False))

    await site.call("set_schedule", slots=[NIGHT | {"power": 4000}])

    assert await site.call("get_schedule") == {
        "slots": [NIGHT | {"slot": 1, "power": 4000}],
        "settings": {},
    }
    assert written(site.device) == [(810, 0x0100), (811, 0x051E), (771, 4)]
    assert not [key for key in site.entities if "season" in key]


async def test_a_pbd_has_no_schedule(install):
    site = await install("atess-pbd")

    with fails_with("not_supported", "PBD250"):
        await site.call("get_schedule")
