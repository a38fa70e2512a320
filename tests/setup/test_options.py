"""The options flow."""

import asyncio
from itertools import pairwise

from homeassistant.helpers import config_validation as cv
import probatio
import pytest

from tests.harness.flows import error_of, filled_in
from tests.harness.makes import MODELS
from tests.harness.options import (
    all_steps,
    configure,
    fields_of,
    offered,
    open_options,
    submit,
)
from tests.harness.steps import STRINGS, simulated

MOST_FIELDS = 5


@pytest.mark.parametrize("model", MODELS)
async def test_every_menu_and_form_is_short_and_has_its_texts(install, model):
    for step in (await all_steps(await install(model))).values():
        texts = STRINGS["options"]["step"][step["step_id"]]
        if step["type"] == "menu":
            assert set(step["menu_options"]) <= set(texts["menu_options"])
            continue
        drawn = probatio.to_field_list(
            step["data_schema"], custom_serializer=cv.custom_serializer
        )
        assert 1 <= len(drawn) <= MOST_FIELDS
        for name, field in fields_of(step["data_schema"]).items():
            own = texts if name in texts["data"] else texts["sections"]["advanced"]
            assert name in own["data"].keys() & own["data_description"].keys()
            if key := field.config.get("translation_key"):
                names = STRINGS["selector"][key]["options"]
                assert set(field.config["options"]) <= set(names)


@pytest.mark.parametrize(
    ("model", "menu"),
    [
        ("solis-s6", "prices optimizer battery house access connection"),
        ("atess-hps", "prices optimizer battery house access readings connection"),
        ("ismg", "access connection"),
    ],
)
async def test_the_menu_has_what_applies_and_each_form_passes_as_shown(
    install, model, menu
):
    site = await install(model)
    steps = await all_steps(site)
    assert steps[()]["menu_options"] == menu.split()

    for choices in (c for c, step in steps.items() if step["type"] == "form"):
        step = await submit(site, await open_options(site, *choices))
        step = await submit(site, step) if step["type"] == "form" else step
        assert step["type"] == "create_entry"

    assert site.entry.options["scan_interval"] == 5
    assert site.entry.options["access"] == "standard"
    assert not site.entry.options.get("allow_unconfirmed_control")
    assert not {"timeout", "limit_all_commands"} & site.entry.options.keys()


@pytest.mark.parametrize(
    ("model", "key", "applies"),
    [
        ("solis-rhi", "rated_power", True),
        ("solis-s5", "rated_power", False),
        ("ismg", "rated_power", False),
        ("alpha-smile-g3", "battery_capacity", False),
        ("ingeteam-1play-tl-m", "allow_battery_export", False),
    ],
)
async def test_an_option_is_offered_only_where_it_applies(install, model, key, applies):
    assert (key in await offered(await install(model))) == applies


async def test_an_optional_figure_can_be_cleared(install):
    site = await install("solis-rhi", rated_power=6000)
    form = await open_options(site, "battery")
    assert filled_in(form)["rated_power"] == 6000

    await submit(site, form, rated_power=None)

    assert "rated_power" not in site.entry.options


@pytest.mark.parametrize(
    ("stored", "is_on"), [({}, True), ({"max_import_power": 8000}, False)]
)
async def test_only_a_new_import_limit_is_offered_for_every_command(
    install, stored, is_on
):
    site = await install("solis-s6", **stored)

    await configure(site, max_import_power=6000)
    assert site.entry.options["limit_all_commands"] is is_on
    await configure(site, max_import_power=None)

    assert filled_in(await open_options(site, "house"))["limit_all_commands"] is True


async def test_the_timing_takes_effect(install):
    site = await install("solis-s5", scan_interval=20, request_gap=900, timeout=8)
    site.bus.log.clear()
    site.bus.turnaround = 6
    site.house.consumption = 900

    await asyncio.sleep(100)

    assert site.value("load_power") == 900
    pauses = [b.asked - a.answered for a, b in pairwise(site.bus.log)]
    assert min(pauses) == pytest.approx(0.9, abs=0.01)


async def test_the_scan_interval_takes_effect(install):
    site = await install(simulated("ismg"), scan_interval=20)
    site.device.reads.clear()

    await asyncio.sleep(101)

    assert sum(read.address == 0xB5 for read in site.device.reads) == 5


async def test_values_out_of_range_are_refused(install):
    site = await install("solis-rhi")

    for key, values in {
        "scan_interval": (0, 301, 2.5),
        "timeout": (0, 31),
        "request_gap": (-1, 5001),
        "battery_capacity": (0, "nan"),
        "round_trip_efficiency": (0.9,),
        "import_tax_factor": (21,),
    }.items():
        for value in values:
            form = await configure(site, **{key: value})
            assert "number from" in error_of(form, key, "options")[1]
            assert float(filled_in(form)[key]) == pytest.approx(
                float(value), nan_ok=True
            )
    assert not site.entry.options


async def test_options_can_be_changed_while_the_inverter_is_off(install):
    site = await install("solis-s5")
    await site.bus.stop()
    await site.reload()

    await configure(site, timeout=10, request_gap=0)

    assert (site.entry.options["timeout"], site.entry.options["request_gap"]) == (10, 0)


async def test_what_each_form_takes_is_stored_and_leaves_the_rest(install):
    site = await install("solis-rhi")
    typed = {
        "import_tariff": "23:00-06:00 0.10\n0.30",
        "export_price": 0.05,
        "wear_cost": 0.04,
        "allow_battery_export": True,
        "max_import_power": 9000,
        "battery_capacity": 9.6,
        "scan_interval": 9,
        "peak_price": 4.5,
        "peak_floor": 2.5,
        "peak_minutes": 30,
        "round_trip_efficiency": 85,
        "full_charge_days": 14,
        "holiday_calendar": "calendar.holidays",
        "export_spot_entity": "sensor.spot",
    }

    for key, value in typed.items():
        assert (await configure(site, **{key: value}))["type"] == "create_entry"

    assert {key: site.entry.options.get(key) for key in typed} == typed
