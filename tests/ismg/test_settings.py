"""Grid protection, language and stop."""

import asyncio

from homeassistant.exceptions import ServiceValidationError
import pytest

from tests.harness.steps import fails_with

GERMANY, ITALY, TAIWAN, SPAIN = 0, 1, 2, 5


def written(device):
    return [(write.function, write.address, *write.words) for write in device.writes]


async def test_each_trip_setting_goes_to_its_register(install, ismg):
    site = await install(ismg, access="installer")
    await site.enable()
    settings = {
        "overfrequency_trip_offset": (1.15, 115),
        "overfrequency_trip_cycles": (4, 4),
        "underfrequency_trip_offset": (2.5, 250),
        "underfrequency_trip_cycles": (6, 6),
        "overvoltage_trip": (264.5, 2645),
        "overvoltage_trip_cycles": (7, 7),
        "undervoltage_trip": (184, 1840),
        "undervoltage_trip_cycles": (8, 8),
        "impedance_jump_trip": (0.57, 57),
        "impedance_trip": (20, 2000),
        "leakage_jump_trip": (25, 25),
        "leakage_trip": (300, 300),
        "insulation_trip": (0.5, 5),
        "pv_start_voltage": (120, 1200),
        "start_delay": (180, 180),
        "clamp_voltage": (255, 2550),
        "clamp_voltage_time": (90, 90),
    }

    for key, (value, _) in settings.items():
        await site.set(key, value)
        assert site.value(key) == value
    await site.set("start_delay", 180)

    assert written(ismg) == [
        (6, address, raw) for address, (_, raw) in enumerate(settings.values(), 1)
    ]


@pytest.mark.parametrize(
    ("country", "volts", "hertz", "cycles"),
    [
        (GERMANY, (230, 264), (0.01, 0.2), (1, 10)),
        (ITALY, (230, 300), (0.1, 4.5), (3, 250)),
        (SPAIN, (230, 300), (0.01, 4.5), (1, 150)),
    ],
)
async def test_ranges_follow_the_country(install, ismg, country, volts, hertz, cycles):
    ismg.holding[0x12] = country
    site = await install(ismg, access="installer")
    await site.enable()

    for key, limits in {
        "overvoltage_trip": volts,
        "overfrequency_trip_offset": hertz,
        "undervoltage_trip_cycles": cycles,
    }.items():
        shown = site.state(key).attributes
        assert (shown["min"], shown["max"]) == limits
        with pytest.raises(ServiceValidationError):
            await site.set(key, limits[1] + shown["step"])
    assert not ismg.writes


@pytest.mark.parametrize(
    ("country", "access"),
    [(ITALY, "standard"), (TAIWAN, "installer"), (9, "installer")],
)
async def test_trips_are_only_shown_without_access_or_a_range(
    install, ismg, country, access
):
    ismg.holding[0x12] = country
    site = await install(ismg, access=access)

    assert site.entities["overvoltage_trip"].domain == "sensor"
    assert not [e for e in site.entities.values() if e.domain == "number"]


async def test_a_reply_of_zeros_does_not_move_it_to_germany(install, ismg, show):
    site = await install(ismg)

    show(0x12, 0, 0)
    await site.reload()

    assert site.entry.data["identity"]["traits"]["country"] == "italy"


async def test_language(install, ismg):
    site = await install(ismg)

    await site.set("display_language", "german")
    assert written(ismg) == [(6, 0x15, 4)]

    ismg.dropped.add(0x15)
    with fails_with("write_dropped"):
        await site.set("display_language", "french")
    assert site.value("display_language") == "german"


async def test_stop(install, ismg):
    site = await install(ismg)
    assert site.entities["stop"].disabled
    await site.enable("stop")

    await site.set("stop")
    await asyncio.sleep(6)

    assert written(ismg) == [(6, 0x89, 0)]
    expected = {"status": "stopped", "problem": "off", "ac_power": 0}
    assert site.values(expected) == expected


@pytest.mark.parametrize(
    ("state", "error"),
    [(50, "still_feeding_in"), (30, "stop_unconfirmed"), (0, "stop_unconfirmed")],
)
async def test_a_stop_that_is_ignored_is_an_error(install, ismg, show, state, error):
    ismg.dropped.add(0x89)
    site = await install(ismg)
    await site.enable("stop")
    show(0xB5, state)

    with fails_with(error):
        await site.set("stop")
    assert len(ismg.writes) == 1


async def test_the_voltage_trips_cannot_meet(install, ismg):
    site = await install(ismg, access="installer")
    await site.enable("overvoltage_trip", "undervoltage_trip")
    await site.set("undervoltage_trip", 230)

    with fails_with("below_related", "230.1"):
        await site.set("overvoltage_trip", 230)
    assert written(ismg) == [(6, 7, 2300)]
