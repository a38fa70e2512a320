"""Numbers and times, as people type them."""

from datetime import time

import pytest

from custom_components.modbus_inverter.inverter.model.user_input import (
    seconds_of_day,
    to_number,
)
from tests.harness.charge_plan import install_planned, plan
from tests.harness.steps import fails_with


@pytest.mark.parametrize(
    ("typed", "minutes"),
    [
        *(
            (text, 420)
            for text in ("7am", "7 A.M.", "07:00:00", " 7:00 ", "7h", time(7))
        ),
        *((text, 1170) for text in ("7:30 PM", "7.30pm", "7:30\u202fpm", "19h30")),
        *[("12am", 0), ("12:15 pm", 735), ("noon", 720), ("24:00", 1440)],
    ],
)
def test_a_time_with_one_meaning(typed, minutes):
    assert seconds_of_day(typed) == minutes * 60


@pytest.mark.parametrize(
    "typed", ["7", 420, "7.30", "13pm", "0am", "24:01", "7:60", "-1:00", "", None]
)
def test_what_is_no_time(typed):
    assert seconds_of_day(typed) is None


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *[("0,25", 0.25), ("0,250", 0.25), ("12,5", 12.5), ("\u22120,5", -0.5)],
        *((text, None) for text in ("1,500", "1,2,3", "80%", "nan", True, None)),
    ],
)
def test_numbers(typed, number):
    assert to_number(typed) == number


async def test_a_plans_fields(install):
    site = await install_planned(install)

    async def preview(target=80, ready_by="07:00", **fields):
        fields |= {"prices": [{"price": 0.2}], "preview": True}
        return await plan(site, target, ready_by, **fields)

    for typed, meant in [
        ("7am", "13T07:00"),
        ("7:00 PM", "12T19:00"),
        ("24:00", "13T00:00"),
        ("2027-01-14 7pm", "14T19:00"),
        ("2027-01-13 24:00", "14T00:00"),
    ]:
        assert (await preview(ready_by=typed))["ready_by"][8:16] == meant
    assert await preview("80 %") == await preview(80)
    assert not (await preview(max_price="0,19"))["slots"]
    with fails_with("number_unclear", "1500 or 1.500"):
        await preview(power="1,500")
    with fails_with("not_a_number", "50%"):
        await preview(power="50%")


@pytest.mark.parametrize(
    ("model", "start", "stored"),
    [
        ("solis-s6", "10 PM", ("22:00", "00:00")),
        ("solis-s6", "12am", ("00:00", "23:59")),
        ("atess-hps", "10 PM", ("22:00", "23:59")),
    ],
)
async def test_a_slot_that_ends_at_24(install, model, start, stored):
    site = await install(model)
    first, *_ = (await site.call("get_schedule"))["slots"] or [{"kind": "charge"}]

    await site.call("set_schedule", slots=[first | {"start": start, "end": "24:00"}])

    (slot,) = (await site.call("get_schedule"))["slots"]
    assert (slot["start"], slot["end"]) == stored


async def test_a_slots_level_may_have_a_percent_sign_and_its_current_may_not(install):
    site = await install("solis-s6")
    slot = {"kind": "charge", "start": "2am", "end": "5am"}

    await site.call(
        "set_schedule", slots=[slot | {"target_soc": "80%", "current": "12,5"}]
    )

    (stored,) = (await site.call("get_schedule"))["slots"]
    assert (stored["target_soc"], stored["current"]) == (80, 12.5)
    with fails_with("out_of_range", "50%"):
        await site.call("set_schedule", slots=[slot | {"current": "50%"}])
