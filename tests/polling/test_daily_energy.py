"""Today's energy, on inverters that have no daily counters."""

import asyncio
from datetime import timedelta

import pytest

from simulator.faults import misreporting
from tests.harness.steps import simulated
from tests.harness.watching import history, numbers_in

MINUTE, HOUR = 60, 3600
TODAY = "grid_import_energy_today"
an_hour_before_midnight = pytest.mark.parametrize(
    "start_time", ["2027-01-12 22:00:00+00:00"]
)


async def importing_3_kw(install, model="alpha-smile-g3"):
    device = simulated(model, consumption=3000, soc=5)
    return await install(device, scan_interval=120)


def near(kwh):
    return pytest.approx(kwh, abs=0.12)


@an_hour_before_midnight
@pytest.mark.parametrize("model", ["alpha-smile-g3", "ingeteam-1play-tl-m"])
async def test_it_restarts_at_local_midnight(install, model):
    site = await importing_3_kw(install, model)
    assert site.state(TODAY).attributes["state_class"] == "total_increasing"

    await asyncio.sleep(59 * MINUTE)
    assert site.value(TODAY) == near(2.95)
    await asyncio.sleep(22 * MINUTE)
    assert site.value(TODAY) == near(1.05)


@pytest.mark.parametrize(
    ("start_time", "hours"),
    [("2027-03-27 22:58:00+00:00", 23), ("2027-10-30 21:58:00+00:00", 25)],
)
async def test_a_day_with_a_clock_change_has_its_true_length(install, hours):
    site = await importing_3_kw(install)
    await asyncio.sleep(7 * MINUTE)

    await site.restart(after=hours * HOUR - 10 * MINUTE)

    assert site.value(TODAY) == near(3 * hours - 0.25)
    await asyncio.sleep(11 * MINUTE)
    assert site.value(TODAY) < 0.35


@pytest.mark.parametrize("outage", ["restart", "crash"])
async def test_an_outage_within_the_day_loses_nothing(install, outage):
    site = await importing_3_kw(install)
    await asyncio.sleep(20 * MINUTE)

    await getattr(site, outage)(after=2 * HOUR)

    assert site.value(TODAY) == near(7)


@an_hour_before_midnight
async def test_a_short_outage_across_midnight_is_shared_between_the_days(install):
    site = await importing_3_kw(install)
    await asyncio.sleep(50 * MINUTE)

    await site.restart(after=30 * MINUTE)

    assert site.value(TODAY) == near(1)


@an_hour_before_midnight
async def test_after_a_long_outage_across_midnight_the_day_is_unknown(install):
    site = await importing_3_kw(install)

    await site.restart(after=23 * HOUR + 45 * MINUTE)
    assert site.value(TODAY) == "unknown"
    # Nothing flowed here, so there is nothing to share between the days.
    assert site.value("pv_energy_today") == 0

    await asyncio.sleep(96 * MINUTE)
    assert site.value(TODAY) == near(1.05)


async def test_a_false_or_reset_counter_is_no_energy(install):
    site = await importing_3_kw(install)
    states = history(site, TODAY)

    with misreporting(site.device, totals=site.house.totals | {"import": 9000}):
        await asyncio.sleep(10 * MINUTE)
        assert site.value(TODAY) == "unknown"
    await asyncio.sleep(11 * MINUTE)
    assert site.value(TODAY) == near(1.05)
    for kwh in (1, 9000):
        site.house.totals["import"] = kwh
        await asyncio.sleep(30 * MINUTE)

    published = numbers_in(states)
    assert published == sorted(published)
    assert 1.5 < site.value(TODAY) <= 4.05


async def test_a_clock_that_is_wrong_for_a_while_resets_nothing(install, clock):
    site = await importing_3_kw(install)
    await asyncio.sleep(21 * MINUTE)
    site.house.consumption = 0

    async with site.stopped():
        clock.tick(timedelta(days=-3))
    assert site.value(TODAY) == "unknown"
    async with site.stopped():
        clock.tick(timedelta(days=3))

    assert site.value(TODAY) == near(1.05)


@pytest.mark.parametrize("start_time", ["2027-01-12 21:00:00+00:00"])
async def test_a_sleeping_inverter_keeps_its_day_until_midnight(install):
    device = simulated("ismg", sun=3000)
    device.refused.add(0xD9)
    site = await install(device, scan_interval=60)
    await asyncio.sleep(21 * MINUTE)
    produced = site.value("pv_energy_today")
    assert produced == near(1)

    site.house.sun = 0
    await asyncio.sleep(5 * MINUTE)
    await site.restart(after=90 * MINUTE)
    assert site.values(["status", "pv_energy_today"]) == {
        "status": "asleep",
        "pv_energy_today": near(produced),
    }
    await asyncio.sleep(6 * MINUTE)
    assert site.value("pv_energy_today") == "unavailable"

    await site.restart(after=8 * HOUR)
    site.house.sun = 3000
    await asyncio.sleep(21 * MINUTE)
    assert site.value("pv_energy_today") == near(1)
