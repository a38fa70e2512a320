"""Daily tariffs, as a list and as text."""

import asyncio
from datetime import date, datetime

import pytest
import yaml

from custom_components.modbus_inverter.messages import translated_errors
from custom_components.modbus_inverter.prices.tariff_input import parse_tariff
from tests.harness.charge_plan import install_planned, plan, planned, spans
from tests.harness.steps import ZONE, fails_with
from tests.harness.watching import until

NIGHT = [{"start": "23:30", "end": "05:30", "price": 0.09}, {"price": 0.29}]
FRIDAY = "2027-01-15"
SUNDAY = "2027-01-17"


def priced(given, start, hours, holidays=()):
    """Return the slots as (local start, hours, price)."""
    first = int(datetime.fromisoformat(start).replace(tzinfo=ZONE).timestamp())
    with translated_errors():
        tariff = parse_tariff("tariff", given)
    slots = tariff.between(first, first + hours * 3600, ZONE, holidays)
    return [
        (f"{datetime.fromtimestamp(s.start, ZONE):%a %H:%M}", s.seconds / 3600, s.price)
        for s in slots
    ]


@pytest.mark.parametrize(
    "given",
    [
        NIGHT,
        [{"start": "5:30am", "price": "0,29"}, {"start": "11:30 PM", "price": 0.09}],
        [
            {"from": "00:00", "to": "05:30", "price": 0.09, "name": "Night"},
            {"from": "05:30", "to": "23:30", "price": 0.29},
            {"from": "23:30", "to": "24:00", "price": 0.09},
        ],
        "23:30-05:30 0.09\n0.29",
        " 11:30 PM to 5:30 a.m.  0,09 \r\n\r\n Mon-Sun 05:30 \N{EN DASH} 23:30: 0,29",
        "0.29; weekdays, weekends 23h30-5h30 = 0.09",
        "von 23:30 bis 05:30 Uhr Mo-So 0,09\n0,29",
        "\N{ZERO WIDTH NO-BREAK SPACE}lun-dom\t23:30\t05:30\t0,09\r0,29",
    ],
)
def test_each_way_to_write_a_night_rate_repeats_over_the_weeks_end(given):
    assert priced(given, f"{SUNDAY} 04:00", 44) == [
        ("Sun 04:00", 1.5, 0.09),
        ("Sun 05:30", 18, 0.29),
        ("Sun 23:30", 6, 0.09),
        ("Mon 05:30", 18, 0.29),
        ("Mon 23:30", 0.5, 0.09),
    ]


@pytest.mark.parametrize(
    "days", ["mon-fri", "Weekdays", ["Friday", "tue"], "tue to fri"]
)
def test_a_period_over_midnight_belongs_to_the_day_on_which_it_starts(days):
    given = [{"start": "22:00", "end": "06:00", "price": 0.1, "weekdays": days}]

    assert priced(given, f"{FRIDAY} 12:00", 72) == [("Fri 22:00", 8, 0.1)]


@pytest.mark.parametrize(
    ("names", "days"),
    [
        *(
            (names, "Mon Tue Wed Thu Fri")
            for names in (
                *("Mo-Fr", "Mo.\N{EN DASH}Fr.", "Montag bis Freitag:", "wochentags"),
                *("de lunes a viernes", "L-V", "lun-vie", "dal lunedì al venerdì"),
                *("ma-vr", "maandag t/m vrijdag", "werkdagen", "Mo-Fr Nov-Mär"),
            )
        ),
        *(
            (names, "Sat Sun")
            for names in (
                *("Sa, So", "Sa+So", "Wochenende", "sábado y domingo", "sab-dom"),
                *("fines de semana", "za en zo", "Sat/Sun", "jan, feb, mar sa-su"),
            )
        ),
        ("Mo-Do", "Mon Tue Wed Thu"),
        ("di, do", "Tue Thu"),
        ("lun, mar", "Mon Tue"),
        ("mar-mié", "Tue Wed"),
        ("mar-oct", ""),
    ],
)
def test_days_in_each_language(names, days):
    slots = priced(f"{names} 06:00-22:00 0,3", "2027-01-11 00:00", 168)

    assert [start for start, *_ in slots] == [f"{day} 06:00" for day in days.split()]


@pytest.mark.parametrize(
    "given",
    [
        "nov-mar 22:00-06:00 0.1\napr-oct 22:00-06:00 0.2\n0.3",
        "noviembre a marzo 22:00-06:00 0,1\n22:00 bis 06:00 Uhr 0,2\n0,3",
        [
            {"start": "22:00", "price": 0.1, "months": ["dec", "jan-mar"]},
            {"start": "22:00", "price": 0.2, "months": "april to november"},
            {"start": "06:00", "price": 0.3},
        ],
    ],
)
def test_a_month_begins_at_midnight(given):
    assert priced(given, "2027-03-31 21:00", 10) == [
        ("Wed 21:00", 1, 0.3),
        ("Wed 22:00", 2, 0.1),
        ("Thu 00:00", 6, 0.2),
        ("Thu 06:00", 1, 0.3),
    ]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("sat sun 0.2", [(6, 0.1), (18, 0.2)]),
        ("sab, dom y festivos 0.2", [(6, 0.1), (18, 0.2)]),
        ("Feiertage 0.05", [(24, 0.05)]),
        ("holiday 12:00-24:00 0.05", [(6, 0.1), (6, 0.3), (12, 0.05)]),
    ],
)
def test_a_holiday_is_a_sunday_unless_it_has_lines_of_its_own(lines, expected):
    given = f"00:00-06:00 0.1; mon-fri 10:00-14:00 0.5; 0.3; {lines}"

    slots = priced(given, f"{FRIDAY} 00:00", 24, {date.fromisoformat(FRIDAY)})

    assert [slot[1:] for slot in slots] == expected


def test_a_price_with_no_times_fills_what_is_left():
    assert priced("0.3\nsat sun 0.2\nsat 10am-noon 0", f"{FRIDAY} 23:00", 50) == [
        ("Fri 23:00", 1, 0.3),
        ("Sat 00:00", 10, 0.2),
        ("Sat 10:00", 2, 0),
        ("Sat 12:00", 36, 0.2),
        ("Mon 00:00", 1, 0.3),
    ]


@pytest.mark.parametrize(
    ("given", "day", "expected"),
    [
        ("00:30-05:30 1", "2026-10-25", [("Sun 00:30", 6, 1)]),
        ("00:30-05:30 1", "2027-03-28", [("Sun 00:30", 4, 1)]),
        ("02:30-05:00 1", "2027-03-28", [("Sun 03:00", 2, 1)]),
        ("02:00-03:00 1", "2027-03-28", []),
        ("01:00-02:30 1", "2026-10-25", [("Sun 01:00", 1.5, 1), ("Sun 02:00", 0.5, 1)]),
    ],
)
def test_a_tariff_follows_the_clock_when_it_changes(given, day, expected):
    assert priced(given, f"{day} 00:00", 12) == expected


@pytest.mark.parametrize(
    ("given", "key", "mentioning"),
    [
        ("00:00-24:00 0.3\ntue 01:00-02:00 0.1", "prices_disagree", "tue 01:00"),
        ("0.3\n0.2", "prices_disagree", "0.2 and 0.3"),
        ("0.3\n00:30-05:30", "bad_price_number", "item 2"),
        ("7-9 0.1", "bad_tariff_time", "start is “7”"),
        ("00:30-05:30 9 ct", "bad_tariff_item", "9 ct"),
        ("m-f 0.1", "bad_tariff_weekdays", "m-f"),
        ("mon-mar 0.1", "bad_tariff_weekdays", "mon-mar"),
        ("do 0.1", "tariff_name_unclear", "“do”.*Sunday, Thursday"),
        ("ma-do 0.1", "tariff_name_unclear", "Monday-Thursday, Tuesday-Sunday"),
        ("mar 0.1", "tariff_name_unclear", "March, Tuesday"),
        ("werktags 0.1", "tariff_name_unclear", "Monday-Friday, Monday-Saturday"),
        ([NIGHT[0] | {"months": "mon"}], "bad_tariff_weekdays", "mon"),
        ([NIGHT[0] | {"months": [1, 2]}], "bad_tariff_weekdays", "nov-mar"),
        ("07:00-25:00 0.1", "bad_tariff_time", "end is"),
        ([NIGHT[0] | {"weekdays": [0, 1]}], "bad_tariff_weekdays", "mon"),
        ([NIGHT[0] | {"weekdays": []}], "bad_tariff_weekdays", "mon"),
        ([NIGHT[0] | {"wekdays": "mon"}], "bad_tariff_item", "wekdays"),
        ([{"end": "05:30", "price": 1}], "bad_tariff_item", "05:30"),
        ([NIGHT[0], None], "bad_tariff_item", "Item 2"),
        (NIGHT * 201, "too_many_prices", "402"),
    ],
)
def test_a_bad_tariff_is_named(given, key, mentioning):
    with fails_with(key, mentioning):
        priced(given, f"{FRIDAY} 00:00", 1)


async def test_a_plan_keeps_its_tariff_over_a_restart(install):
    site = await install_planned(install)
    site.house.consumption = 0
    tariff = [{"start": "1pm", "end": "2pm", "price": 9}, {"price": 29}]

    response = await plan(
        site, "65%", "3 PM", prices=tariff, price_unit="p/kWh", max_price="0,25"
    )
    assert spans(response) == ["13:00-13:20"]
    assert (response["slots"][0]["price"], response["prices_complete"]) == (0.09, True)

    async with site.crashed():
        await asyncio.sleep(60)
    await asyncio.sleep(5)
    assert planned(site) == ["13:00-13:20"]
    await until("13:05")
    assert site.house.battery == -5000


async def test_what_yaml_misreads_is_refused(install):
    site = await install_planned(install)

    for written, key in [
        ("{start: 1:30, end: 5:30, price: 0.09}", "bad_tariff_time"),
        ("{start: '01:30', end: '05:30', price: 0,09}", "price_comma_unquoted"),
        ("{start: 2027-01-13 01:30, price: 0,25}", "price_comma_unquoted"),
        ("{start: '08:00', end: '09:00', price: 0.1}", "tariff_out_of_period"),
    ]:
        with fails_with(key):
            await plan(site, 80, "07:00", prices=[yaml.safe_load(written)])

    assert not site.device.writes
