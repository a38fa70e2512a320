"""Entering prices, step by step as the frontend does."""

import pytest

from tests.harness.flows import error_of, filled_in
from tests.harness.options import configure, open_options, submit
from tests.harness.prices import PRICES, publish
from tests.harness.steps import STRINGS
from tests.harness.watching import until
from tests.optimizer.live.steps import grid_source, set_dashboard

NIGHT_RATE = "23:30-05:30 0.09\n0.32"
SPOT = {"import_price_entity": PRICES, "import_tax_factor": 1.21, "import_fee": 0.15}


@pytest.fixture
async def site(install):
    return await install("solis-s6", battery_capacity=10)


async def enter(site, source, **typed):
    side = source.partition("_")[0]
    menu = [] if source == "import_fee_tariff" else [f"{side}_prices"]
    form = await open_options(site, "prices", *menu, source)
    return await submit(site, form, **typed)


def text_of(step):
    assert not step["errors"]
    text = STRINGS["options"]["step"][step["step_id"]]["description"]
    return text.format(**step["description_placeholders"]).replace("*", "")


def prices_of(site):
    options = site.entry.options
    return {k: v for k, v in options.items() if k.startswith(("import", "export"))}


async def test_a_tariff_is_shown_before_it_is_saved(site):
    preview = await enter(site, "import_tariff", import_tariff=NIGHT_RATE)

    assert "0.32 EUR now" in text_of(preview)
    assert "lowest price is 0.09, and the highest is 0.32" in text_of(preview)
    assert not prices_of(site)
    await site.hass.config_entries.options.async_configure(preview["flow_id"], {})
    assert prices_of(site) == {"import_tariff": NIGHT_RATE}


async def test_an_entity_is_shown_with_its_tax_fees_and_end(site):
    publish(site.hass, [0.1, 0.2, 0.0])

    await configure(site, import_fee_tariff="13:00-14:00 0.05")

    preview = await enter(site, "import_price_entity", **SPOT)

    assert "0.271 EUR now" in text_of(preview)
    assert "price is 0.15, and the highest is 0.442" in text_of(preview)
    assert "until 2027-01-12 15:00" in text_of(preview)


async def test_going_back_from_the_preview_keeps_the_input(site):
    preview = await enter(site, "import_tariff", import_tariff=NIGHT_RATE)

    form = await submit(site, preview, prices_are_right=False)

    assert filled_in(form)["import_tariff"] == NIGHT_RATE
    assert not prices_of(site)


async def test_a_fixed_price_reaches_the_plan(site):
    await configure(site, import_price=0.31)
    await configure(site, export_price=0.07)

    await site.set("optimizer", "preview")
    await until(lambda: site.value("optimizer_status") == "preview", within=30)

    period = (await site.call("get_plan"))["periods"][0]
    assert (period["import_price"], period["export_price"]) == (0.31, 0.07)


async def test_another_source_replaces_the_old_one_with_its_tax(site):
    await site.set_options(**SPOT, import_price_unit="EUR/kWh", export_price=0.05)

    await configure(site, import_tariff=NIGHT_RATE)

    assert prices_of(site) == {"import_tariff": NIGHT_RATE, "export_price": 0.05}


async def test_a_stored_tax_on_a_tariff_is_shown_and_kept(site):
    await site.set_options(import_tariff="0.20", import_tax_factor=1.25)

    preview = await enter(site, "import_tariff", import_tariff="0.24")

    assert "0.3 EUR now" in text_of(preview)


async def test_an_import_price_leaves_the_dashboards_export_price_in_use(site):
    grid = grid_source(number_energy_price=0.3, number_energy_price_export=0.08)
    await set_dashboard(site.hass, grid)

    await configure(site, import_tariff=NIGHT_RATE)

    assert prices_of(site) == {"import_tariff": NIGHT_RATE, "export_price": 0.08}


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("import_tariff", {"import_tariff": "night: cheap"}, "“Import tariff”"),
        ("import_tariff", {"import_tariff": "01:00-05:00 0.1"}, "no price for"),
        ("export_tariff", {"export_tariff": "holiday 0.1\n0.2"}, "oliday"),
        ("import_price_entity", {"import_price_entity": "sensor.hall_air"}, "°C"),
        ("import_fee_tariff", {"import_fee_tariff": "x"}, "“Grid fee"),
        (
            "export_spot_entity",
            {"export_price": 0.08, "export_spot_entity": "sensor.hall_air"},
            "sensor.hall_air",
        ),
    ],
)
async def test_a_refusal_stands_at_its_field_with_the_input(site, field, typed, cause):
    publish(site.hass, [0.1])
    site.hass.states.async_set("sensor.hall_air", 21, {"unit_of_measurement": "°C"})

    form = await enter(site, next(iter(typed)), **typed)

    assert cause in error_of(form, field, "options")[1]
    assert typed.items() <= filled_in(form).items()
    assert not prices_of(site)


async def test_an_entity_that_is_away_can_be_saved(site):
    site.hass.states.async_set(PRICES, "unavailable")

    preview = await enter(site, "import_price_entity", import_price_entity=PRICES)

    assert "unavailable" in text_of(preview)
    await submit(site, preview)
    assert prices_of(site) == {"import_price_entity": PRICES}


@pytest.mark.parametrize(
    ("currency", "typed", "questioned"),
    [
        ("EUR", {"import_tariff": "23:30-05:30 9\n32"}, "import_tariff"),
        ("EUR", {"import_tariff": "jul 45\n0.3"}, "import_tariff"),
        ("GBP", {"export_price": 4.1}, "export_price"),
        ("EUR", SPOT | {"import_fee": 15}, "import_fee"),
        ("EUR", {"import_fee_tariff": "17:00-21:00 12"}, "import_fee_tariff"),
        ("SEK", {"import_price": 150}, "import_price"),
        ("SEK", {"import_price": 2.5}, None),
        ("JPY", {"import_price": 32}, None),
        ("EUR", {"wear_cost": 2}, "wear_cost"),
        ("HUF", {"wear_cost": 0.03}, "wear_cost"),
        ("HUF", {"wear_cost": 10}, None),
    ],
)
async def test_a_sum_far_off_for_the_currency_is_questioned_once(
    site, currency, typed, questioned
):
    site.hass.config.currency = currency
    publish(site.hass, [0.1])

    step = await configure(site, **typed)

    if questioned:
        assert "submit again" in error_of(step, questioned, "options")[1]
        assert not typed.keys() & site.entry.options.keys()
        step = await submit(site, step)
        if step["type"] == "form":
            await submit(site, step)
    assert typed.items() <= site.entry.options.items()


async def test_an_entity_in_cents_is_questioned_and_its_unit_can_be_given(site):
    site.hass.states.async_set(PRICES, 32, {"unit_of_measurement": "EUR/kWh"})

    form = await enter(site, "import_price_entity", import_price_entity=PRICES)
    assert "“Price unit”" in error_of(form, "import_price_entity", "options")[1]
    preview = await submit(site, form, import_price_unit="ct/kWh")

    assert "0.32 EUR now" in text_of(preview)


async def test_a_calendar_that_the_other_side_needs_cannot_be_removed(site):
    await site.set_options(
        export_tariff="holiday 0.1\n0.2", holiday_calendar="calendar.holidays"
    )

    form = await enter(
        site, "import_tariff", import_tariff="0.3", holiday_calendar=None
    )

    assert "“Export tariff”" in error_of(form, "import_tariff", "options")[1]
