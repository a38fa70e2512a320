"""The options flow."""

import asyncio
from itertools import pairwise

from homeassistant.data_entry_flow import InvalidData, section
import pytest

from tests.harness.flows import filled_in
from tests.harness.makes import MODELS
from tests.harness.options import configure, submit
from tests.harness.steps import STRINGS, simulated


async def options_form(site):
    return await site.hass.config_entries.options.async_init(site.entry.entry_id)


@pytest.mark.parametrize("model", MODELS)
async def test_every_option_has_its_texts_and_its_default_is_accepted(install, model):
    site = await install(model)
    form = await options_form(site)
    texts = STRINGS["options"]["step"]["init"]

    shown = filled_in(form)
    for name, field in form["data_schema"].schema.items():
        is_section = isinstance(field, section)
        own = texts["sections"][name] if is_section else texts
        fields = field.schema.schema if is_section else [name]
        assert set(fields) <= set(own["data"]) & set(own["data_description"])
        if key := not is_section and field.config.get("translation_key"):
            names = STRINGS["selector"][key]["options"]
            assert set(field.config["options"]) <= set(names)
    assert (shown["scan_interval"], shown["access"]) == (5, "standard")
    assert not shown.get("allow_unconfirmed_control")
    assert (await submit(site, form))["type"] == "create_entry"


@pytest.mark.parametrize(
    ("model", "offered"), [("solis-rhi", True), ("solis-s5", False), ("ismg", False)]
)
async def test_a_rating_is_asked_only_where_it_is_missing_and_of_use(
    install, model, offered
):
    form = await options_form(await install(model))
    assert ("rated_power" in filled_in(form)) == offered


async def test_an_optional_figure_can_be_cleared(home, install):
    site = await install("solis-rhi", rated_power=6000)
    form = await options_form(site)
    assert filled_in(form)["rated_power"] == 6000

    await home.config_entries.options.async_configure(form["flow_id"], {})

    assert "rated_power" not in site.entry.options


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
        "access": ("root",),
        "battery_capacity": (0, "nan"),
    }.items():
        for value in values:
            with pytest.raises(InvalidData):
                await configure(site, **{key: value})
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
    }

    for key, value in typed.items():
        assert (await configure(site, **{key: value}))["type"] == "create_entry"

    assert {key: site.entry.options.get(key) for key in typed} == typed
