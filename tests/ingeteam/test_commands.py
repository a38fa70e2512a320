"""The commands, as entities and by name."""

import asyncio
import re

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from tests.harness.steps import fails_with, simulated
from tooling.paths import ROOT

from .units import OLD, THREE_PLAY, TL_M, command, sent, show

INSTALLERS = {
    "set_frequency_thresholds": {"thresholds": "restrictive"},
    "set_grid_support_mode": {"mode": "on_grid"},
    "set_strategy": {"strategy": "backup"},
    "restart": {},
    "start_equalization": {},
    "stop_equalization": {},
    "set_charge_voltage": {"voltage": 56},
    "set_discharge_voltage": {"voltage": 46},
}


async def names_of(site):
    """Return the commands that the error for an unknown one offers."""
    with fails_with("unknown_command") as caught:
        await command(site, "?")
    return set(caught.value.translation_placeholders["known"].split(", "))


async def test_each_model_has_its_own_commands_and_the_manual_lists_them(install):
    page = (ROOT / "docs/makes/ingeteam.md").read_text()
    rows = re.findall(
        r"^\| `(\w+)` \| [\d/]+ \|.*\| ([A-Z ]+|all) \|[^|]*\|$", page, re.MULTILINE
    )

    for model, letter in ((TL_M, "M"), (OLD, "S"), (THREE_PLAY, "T")):
        site = await install(model)
        listed = {name for name, models in rows if letter in models or models == "all"}
        assert await names_of(site) == listed
        assert ("power_limit" in site.entities) == (model == THREE_PLAY)
        assert ("set_power_limit" in listed) == (model == THREE_PLAY)


async def test_commands_that_have_no_example_in_the_document(install):
    site = await install(THREE_PLAY)

    await command(site, "set_active_power", percent="-20")
    await command(site, "set_ramp", watts_per_second=1500)
    await command(
        site,
        "set_power_limit_and_reactive_power",
        power_percent=60,
        reactive_percent=-100,
    )
    await command(site, "enable_night_injection")
    await command(site, "disable_night_injection")

    assert sent(site.device) == [
        [8, 0xE667],
        [23, 1500],
        [17, 0x4CCC, 0x8001],
        [13],
        [14],
    ]


async def test_bad_values_send_nothing(install):
    site = await install(TL_M)

    for error, name, values in (
        ("value_missing", "set_tan_phi", {}),
        ("unknown_field", "start", {"percent": 1}),
        ("out_of_range", "set_tan_phi", {"tan_phi": 0.76}),
        ("out_of_range", "set_ramp", {"watts_per_second": "fast"}),
        ("out_of_range", "set_min_soc", {"soc": [1]}),
        ("out_of_range", "set_charge_current_limit", {"current": 67}),
        ("outside_both_ranges", "set_cos_phi", {"cos_phi": 0.5}),
        ("not_an_option", "set_relay", {"relay": 3, "closed": True}),
        ("not_an_option", "set_relay", {"relay": 1, "closed": "ajar"}),
        ("not_an_option", "set_injection_limit", {"percent": 1, "source": None}),
        ("below_related", "set_max_soc", {"soc": 9}),
        ("below_related", "set_min_soc", {"soc": 4}),
        ("above_related", "set_shutdown_soc", {"soc": 9}),
    ):
        with fails_with(error):
            await command(site, name, **values)

    assert not site.device.writes


async def test_installers_commands(install, hass_read_only_user):
    site = await install(TL_M)
    for name, values in INSTALLERS.items():
        with fails_with("needs_installer"):
            await command(site, name, **values)

    await site.set_options(access="installer")
    with pytest.raises(Unauthorized):
        await command(site, "restart", Context(user_id=hass_read_only_user.id))
    with fails_with("not_lead_acid"):
        await command(site, "start_equalization", lead_acid=True)
    await site.set_options(access="read_only")
    with fails_with("read_only"):
        await command(site, "start")

    assert not site.device.writes


async def test_a_model_that_hides_its_battery_type_asks_before_equalizing(install):
    site = await install(OLD, access="installer")

    with fails_with("confirm_lead_acid"):
        await command(site, "start_equalization")
    await command(site, "start_equalization", lead_acid=True)
    await asyncio.sleep(7)

    assert sent(site.device) == [[24, 4]]
    assert site.value("battery_status") == "equalizing"


async def test_a_state_with_no_read_back_is_assumed(install):
    site = await install(simulated(TL_M, sun=3000, soc=100))
    assert site.value("export_limit") == "unknown"
    assert site.state("export_limit").attributes["assumed_state"]
    assert "assumed_state" not in site.state("grid_charge_limit").attributes

    await site.set("export_limit", 1000)
    assert site.house.grid == -1000
    assert site.value("export_limit") == 1000
    await command(site, "set_export_limit", power=200)
    assert site.value("export_limit") == 200
    site.device.silent = True
    with fails_with("no_reply"):
        await command(site, "set_export_limit", power=300)
    site.device.silent = False
    await asyncio.sleep(40)
    assert site.value("export_limit") == 200

    await site.restart()
    assert site.value("export_limit") == 200


async def test_a_commanded_level_bounds_the_next(install):
    site = await install(OLD)

    await site.set("max_soc_setpoint", 60)
    with fails_with("above_related", "60"):
        await site.set("min_soc_setpoint", 70)
    await site.set("min_soc_setpoint", 55)

    assert sent(site.device) == [[26, 4, 60], [26, 6, 55]]
    assert site.house.battery == 0


async def test_the_power_limit_is_read_back_and_not_sent_twice(install):
    site = await install(simulated(THREE_PLAY, sun=80_000))

    await site.set("power_limit", 35)
    await site.set("power_limit", 35)
    assert site.house.ac == pytest.approx(35_000, abs=5)
    assert site.value("power_limit") == 35
    assert site.value("flash_writes") == len(sent(site.device)) == 1

    site.device.dropped.add(1000)
    with fails_with("command_not_taken", "1005"):
        await site.set("power_limit", 50)
    assert site.value("power_limit") == 35


async def test_a_read_back_may_be_one_step_off(install):
    site = await install(THREE_PLAY)
    show(site.device, {1008: 0x999B}, "holding")

    await command(site, "set_cos_phi", cos_phi=-0.8)

    # Sent although it matches, since it also chooses the kind of reactive control.
    assert sent(site.device) == [[10, 0x999A]]


@pytest.mark.parametrize("model", [TL_M, OLD, THREE_PLAY])
async def test_stopping_is_no_problem(install, model):
    site = await install(simulated(model, sun=2000), scan_interval=60)
    assumed = site.state("running").attributes.get("assumed_state", False)
    assert assumed == (model == THREE_PLAY)

    await site.set("running", False)
    await asyncio.sleep(3)
    assert site.house.ac == 0
    assert site.value("running") == "off"
    if not assumed:
        expected = {"status": "stopped", "problem": "off", "active_faults": "none"}
        assert site.values(expected) == expected
    await site.set("running", True)

    assert sent(site.device) == [[5], [6]]
    assert site.house.pv == 2000


async def test_standby_toggles_once_even_if_the_reply_is_lost(install):
    site = await install(TL_M)
    await site.enable("battery_standby")
    answer = site.device.answer
    site.device.answer = lambda pdu: None if (r := answer(pdu))[0] == 16 else r

    await site.set("battery_standby", True)
    await site.set("battery_standby", True)
    await asyncio.sleep(3)

    assert sent(site.device) == [[7]]
    assert site.value("battery_standby") == "on"
    assert site.house.battery == 0


async def test_relays(install):
    site = await install(TL_M)
    await site.enable("relay_1", "relay_2")

    await site.set("relay_2", True)
    assert site.values(["relay_1", "relay_2"]) == {"relay_1": "off", "relay_2": "on"}
    site.device.holding[47] = 1
    with fails_with("relay_not_free", "1"):
        await site.set("relay_1", True)
    assert sent(site.device) == [[16, 3]]

    site.device.dropped.add(1000)
    with fails_with("command_not_taken", "63"):
        await site.set("relay_2", False)


async def test_the_fan_and_curve_tests_show_their_state(install):
    site = await install(TL_M)
    keys = ["fan_test_running", "fan_test_done", "pv_curve_state", "pv_curve_error"]
    await site.enable("start_fan_test", *keys)

    await site.set("start_fan_test")
    await command(site, "start_pv_curve_test", string=2)
    await asyncio.sleep(7)
    assert site.value("fan_test_running") == "on"
    assert site.value("pv_curve_state") == "running"
    await asyncio.sleep(60)
    assert [*site.values(keys).values()] == ["off", "on", "finished", "none"]
    await command(site, "stop_pv_curve_test", string=2)
    assert site.value("pv_curve_error") == "stopped"
    await command(site, "reset_pv_curve_test", string=1)

    assert sent(site.device) == [[32], [36, 1, 2], [36, 2, 2], [36, 3, 1]]
