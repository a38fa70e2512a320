"""Set-up asks for what is missing, and says what is wrong in the form that has it."""

import pytest

from tests.harness.flows import (
    address_form,
    answer,
    error_of,
    filled_in,
    finish_search,
)
from tests.harness.steps import simulated, submit_address
from tests.optimizer.live.steps import set_dashboard


async def after_the_probe(hass, bus):
    form = await address_form(hass, bus.devices[0].vendor, bus.connection)
    return await hass.config_entries.flow.async_configure(form["flow_id"], bus.address)


async def test_no_make_is_preselected(home):
    flows = home.config_entries.flow
    form = await flows.async_init("modbus_inverter", context={"source": "user"})

    form = await answer(home, form)

    assert filled_in(form) == {"vendor": None}
    assert error_of(form, "vendor")[0] == "choose_one"


@pytest.mark.parametrize(
    ("model", "asked"),
    [
        ("solis-rhi", {"battery_capacity", "rated_power"}),
        ("solis-s6", {"battery_capacity"}),
        ("alpha-smile-g3", {"rated_power"}),
        ("ingeteam-1play-tl-m", set()),
        ("ismg", set()),
    ],
)
async def test_it_asks_for_what_the_model_does_not_report(home, serve, model, asked):
    step = await after_the_probe(home, await serve(simulated(model)))

    assert set(filled_in(step) if step["type"] == "form" else ()) == asked


async def test_the_dashboards_capacity_is_the_default(home, serve):
    meters = {"stat_energy_from": "sensor.out", "stat_energy_to": "sensor.in"}
    await set_dashboard(home, {"type": "battery", "capacity": 9.6, **meters})
    form = await after_the_probe(home, await serve(simulated("solis-rhi")))
    assert filled_in(form) == {"battery_capacity": 9.6, "rated_power": None}

    flows = home.config_entries.flow
    form = await flows.async_configure(form["flow_id"], {"rated_power": 5})
    assert "from 100 to" in error_of(form, "rated_power")[1]
    result = await answer(home, form, rated_power=5000)

    assert result["options"] == {"battery_capacity": 9.6, "rated_power": 5000}


@pytest.mark.parametrize(
    ("model", "second", "ending"),
    [
        ("solis-s5", {"serial": "1031234567890123"}, "(0123)"),
        ("ingeteam-1play-tl-m", {}, "(2)"),
    ],
)
async def test_two_of_one_model_get_two_names(home, install, model, second, ending):
    sites = [await install(model), await install(simulated(model, **second))]

    names = [site.state("battery_soc").name for site in sites]

    assert names[1] == names[0].replace(" Battery level", f" {ending} Battery level")


async def test_another_name_for_the_host_is_the_same_bus(home, install):
    site = await install("ingeteam-1play-tl-m")
    site.bus.devices.append(simulated("ingeteam-1play-tl-m", unit_id=2))
    made = site.bus.connections_made

    form = await submit_address(home, "ingeteam", site.bus, host="localhost")
    assert f"Already added, as “{site.entry.title}”" in error_of(form)[1]
    assert filled_in(form)["host"] == "localhost"
    result = await answer(home, form, **filled_in(form) | {"unit_id": 2})

    assert result["data"]["host"] == "127.0.0.1"
    assert site.bus.connections_made == made


async def test_a_search_that_finds_only_an_added_inverter_names_it(home, install):
    site = await install("solis-s5")
    form = await address_form(home, "solis", "auto")

    form, seconds = await finish_search(home, form, **site.bus.address)

    assert site.entry.title in error_of(form)[1]
    assert "tried: 2–10)" in error_of(form)[1]
    assert seconds < 25


async def test_two_windows_add_one_inverter(home, serve):
    bus = await serve(simulated("ingeteam-1play"))
    forms = [await after_the_probe(home, bus) for _ in range(2)]

    results = [await answer(home, form) for form in forms]

    assert results[0]["type"] == "create_entry"
    assert error_of(results[1])[0] == "already_configured"


async def test_a_port_out_of_range_is_refused_in_the_search(home):
    form = await address_form(home, "solis", "auto")

    form = await answer(home, form, host="127.0.0.1", port=70_000)

    assert error_of(form, "port")[1] == "Enter a whole number from 1 to 65535."
    assert filled_in(form)["port"] == 70_000


@pytest.mark.parametrize("typed", ["4600610001", "46006100017"])
async def test_a_mistyped_serial_number_stays_in_the_form(home, serve, typed):
    bus = await serve(simulated("ismg"))

    form = await submit_address(home, "ismg", bus, serial_number=typed)

    assert form["errors"]
    assert filled_in(form)["serial_number"] == typed


async def test_a_failed_search_for_an_ismg_asks_for_its_serial_number(home, serve):
    bus = await serve(simulated("ismg", unit_id=117))
    form = await address_form(home, "ismg", "auto")

    form, _ = await finish_search(home, form, **bus.address)

    assert "enter the serial number" in error_of(form)[1]
