import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
import pytest

from simulator.makes.solis import Firmware, Solis
from tests.harness.steps import fails_with, simulated


def written(site):
    return [(write.address, *write.words) for write in site.device.writes]


async def test_power_limit_is_written_once_and_enabled(install):
    site = await install(simulated("solis-s5", sun=4500, soc=100))

    for _ in range(2):
        await site.set("power_limit", 57)

    assert written(site) == [(43052, 5700), (43070, 0xAA)]
    assert site.house.ac == pytest.approx(0.57 * 5000)
    assert site.values(["power_limit", "flash_writes"]) == {
        "power_limit": 57,
        "flash_writes": 2,
    }
    first, second = site.device.writes
    assert second.at - first.at > 0.7


async def test_a_dropped_write_raises_and_shows_the_true_value(install):
    site = await install("solis-s5")
    site.device.dropped.add(43052)

    with fails_with("write_dropped", "43052"):
        await site.set("power_limit", 57)

    assert site.value("power_limit") == 110
    assert written(site) == [(43052, 5700)]


async def test_export_limit_rounds_down_and_changes_one_bit(install):
    site = await install("solis-s5")
    site.device.holding[43073] = 0x2020

    await site.set("export_limit", 3680)

    assert written(site) == [(43074, 36), (43073, 0x2030)]
    assert site.value("export_limit") == 3600


async def test_an_inferred_export_step_needs_an_installer(install, hass_read_only_user):
    site = await install(Solis(Firmware(family=0x2060, phases=3)))
    assert site.entities["export_limit"].domain == "sensor"

    await site.set_options(access="installer")
    with pytest.raises(Unauthorized):
        await site.set(
            "export_limit", 1, context=Context(user_id=hass_read_only_user.id)
        )
    await site.set("export_limit", 3650)

    assert written(site) == [(43074, 3650), (43073, 0x10)]


async def test_an_unknown_family_sets_up_without_what_depends_on_it(install):
    site = await install(Solis(Firmware(family=0x2FFF)), access="installer")

    assert site.entities["export_limit_steps"].domain == "sensor"
    assert not {"export_limit", "overvoltage_trip_1"} & site.entities.keys()
    assert site.value("power_limit") == 110


async def test_storage_control_changes_only_its_own_bits(install):
    site = await install("solis-s6")
    site.device.holding[43110] = 177

    for key, value, word in (
        ("storage_mode", "feed_in_priority", 240),
        ("grid_charging", False, 208),
        ("storage_mode", "peak_shaving", 2176),
    ):
        await site.set(key, value)
        assert site.device.holding[43110] == word
    with fails_with("reserve_excludes_peak_shaving"):
        await site.set("battery_reserve", True)

    assert {write.function for write in site.device.writes} == {6}


async def test_off_grid_mode_is_neither_left_nor_chosen(install):
    site = await install("solis-s6")
    with pytest.raises(HomeAssistantError):
        await site.set("storage_mode", "off_grid")
    site.device.holding[43110] = 37

    with fails_with("storage_mode_is_off_grid"):
        await site.set("storage_mode", "self_use")

    assert not site.device.writes


@pytest.mark.parametrize(
    ("model", "amperes", "word"),
    [
        ("solis-s6", 1.4, 14),
        ("solis-s6", 0.4, 4),
        ("solis-s5", 18.5, 185),
        ("solis-rhi", 18.4, 180),
    ],
)
async def test_a_current_limit_has_the_firmwares_step(install, model, amperes, word):
    site = await install(model)

    await site.set("max_discharge_current", amperes)

    assert written(site) == [(43118, word)]


@pytest.mark.parametrize(("family", "hertz"), [(0x2080, 5100), (0x2070, 6200)])
async def test_a_frequency_delay_that_may_be_in_us_steps(install, family, hertz):
    device = Solis(Firmware(family=family, slots_v2=True))
    device.holding[43098] = hertz
    site = await install(device, access="installer")
    await site.enable("underfrequency_trip_2_delay", "overvoltage_trip_2_delay")

    assert site.value("underfrequency_trip_2_delay") == "unknown"
    with fails_with("trip_delay_step_unknown"):
        await site.set("underfrequency_trip_2_delay", 0.16)
    await site.set("overvoltage_trip_2_delay", 0.16)

    assert written(site) == [(43093, 16)]


async def test_a_frequency_delay_on_a_50_hz_grid(install):
    site = await install("solis-s6", access="installer")
    await site.enable("underfrequency_trip_2_delay")

    await site.set("underfrequency_trip_2_delay", 0.16)

    assert written(site) == [(43105, 16)]
    assert site.value("underfrequency_trip_2_delay") == 0.16


async def test_related_limits_are_checked_first(install):
    site = await install("solis-s5")
    await site.enable("emergency_charge_soc")

    with fails_with("below_related", "at least 6.*“Emergency"):
        await site.set("min_soc", 5)
    with fails_with("above_related", "at most 9.*“Min"):
        await site.set("emergency_charge_soc", 10)
    assert not site.device.writes
    with fails_with("reserve_is_off"):
        await site.set("reserve_soc", 60)


async def test_the_clock_is_set_only_when_asked(install):
    device = simulated("solis-s5")
    device.clock_offset = -500
    site = await install(device)
    await asyncio.sleep(200)
    assert site.value("clock_drift") == pytest.approx(-500, abs=2)
    assert not device.writes

    await site.set("sync_clock")

    assert written(site)[0][:5] == (43000, 27, 1, 12, 12)
    assert site.value("clock_drift") == pytest.approx(0, abs=2)


async def test_installer_settings(install):
    site = await install("solis-s6", access="installer")
    await site.enable(
        "overvoltage_trip_1", "overfrequency_trip_1", "fixed_power_factor"
    )

    with fails_with("out_of_range", "50.2 to 53"):
        await site.set("overfrequency_trip_1", 61)
    with fails_with("outside_both_ranges"):
        await site.set("fixed_power_factor", 0.5)
    await site.set("overvoltage_trip_1", 253)
    await site.set("overfrequency_trip_1", 51.5)
    await site.set("fixed_power_factor", -0.95)

    assert written(site) == [(43090, 2530), (43098, 5150), (43054, 0x10000 - 950)]


async def test_settings_that_the_firmware_lacks_are_unknown(install):
    device = simulated("solis-rhi")
    # The 2018 document reserves the first four.
    lacking = (43010, 43011, 43018, 43024, 43053, 43117, 43122)
    device.lay_over({"holding": dict.fromkeys(lacking, 0)})
    keys = ["max_soc", "min_soc", "emergency_charge_soc", "reserve_soc"]
    keys += ["power_factor_setpoint", "max_charge_current"]
    site = await install(device, access="installer")
    await site.enable(*keys, "battery_charge_voltage")

    assert site.values(keys) == dict.fromkeys(keys, "unknown")
    await site.set("battery_charge_voltage", 56)
    assert written(site) == [(43121, 560)]


@pytest.mark.parametrize(
    ("present", "wanted", "allowed"),
    [(2540, 440, "236 to 335"), (4400, 254, "410 to 580")],
)
async def test_a_trip_keeps_to_the_range_for_its_wiring(
    install, present, wanted, allowed
):
    site = await install("solis-s6", access="installer")
    await site.enable("overvoltage_trip_1")
    site.device.holding[43090] = present

    with fails_with("out_of_range", allowed):
        await site.set("overvoltage_trip_1", wanted)

    assert not site.device.writes


async def test_trips_in_the_older_steps_are_not_written(install):
    site = await install("solis-s5-v2-slots", access="installer")
    wanted = {"overvoltage_trip_1": 253, "overfrequency_trip_1": 51.5}
    wanted["overvoltage_trip_1_delay"] = 1
    await site.enable(*wanted)
    # The defaults of the 2018 document, in 1 V, 100 ms and 0.1 Hz.
    site.device.holding.put(43090, 254, 10)
    site.device.holding.put(43098, 510, 10)

    for key, value in wanted.items():
        with fails_with("trip_steps_unknown"):
            await site.set(key, value)

    assert not site.device.writes


async def test_the_count_of_flash_writes_survives_a_crash(install):
    site = await install("solis-s5")
    await site.set("power_limit", 57)
    await asyncio.sleep(1)

    await site.crash()

    assert site.value("flash_writes") == 2
