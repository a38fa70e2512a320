"""What reaches the recorder's long-term statistics."""

import asyncio
from datetime import timedelta

from homeassistant.components.recorder import get_instance
from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
    do_adhoc_statistics,
)

from simulator.faults import misreporting
from tests.harness.steps import simulated
from tests.harness.watching import history, numbers_in

MINUTE, HOUR = 60, 3600
FIVE_MINUTES = timedelta(minutes=5)
# What Solis keeps in steps of 0.01, 1 and 0.1 kWh.
FLOWS = {"grid_import_energy": "import", "load_energy": "load"}
TODAY = "load_energy_today"


@pytest.fixture
def recorder_config():
    """Leave out what is not under test, which is most of the recorder's work."""
    return {"include": {"entity_globs": ["*_grid_import", "*_house_energy*"]}}


class Ledger:
    """A Solis in a house that draws 3 kW from the grid, and the recorder's view."""

    def __init__(self, site, clock):
        self.site, self.clock = site, clock
        self.start = dict(site.house.totals)
        self.states = {key: history(site, key) for key in (*FLOWS, TODAY)}
        self.first = site.values(self.states)
        now = dt_util.utcnow()
        self.period = now.replace(minute=now.minute // 5 * 5, second=0, microsecond=0)
        self.opened = self.period

    def used(self, flow="load"):
        return self.site.house.totals[flow] - self.start[flow]

    def skip(self):
        """Compile nothing for the time that Home Assistant was off."""
        now = dt_util.utcnow()
        self.period += (now - self.period) // FIVE_MINUTES * FIVE_MINUTES

    async def compile(self):
        hass = self.site.hass
        with self.clock.held():
            await async_wait_recording_done(hass)
            while self.period <= dt_util.utcnow():
                do_adhoc_statistics(hass, start=self.period)
                self.period += FIVE_MINUTES
            await async_wait_recording_done(hass)

    async def sums(self, key):
        """Return the running sum that the Energy dashboard would draw."""
        await self.compile()
        hass, entity_id = self.site.hass, self.site.entity_id(key)
        rows = await get_instance(hass).async_add_executor_job(
            statistics_during_period,
            *(hass, self.opened, None, {entity_id}, "5minute", None, {"sum"}),
        )
        return [row["sum"] for row in rows[entity_id]]

    async def check(self, key, expected, step):
        sums = await self.sums(key)
        assert sums == sorted(sums)
        assert sums[-1] == pytest.approx(expected, abs=step + 0.05)

    async def check_lifetime(self):
        await self.check("grid_import_energy", self.used("import"), 0.01)
        await self.check("load_energy", self.used("load"), 1)


@pytest.fixture
async def open_ledger(recorder_mock, install, clock):
    async def start(today=6.0, clock_offset=0):
        device = simulated("solis-s5", consumption=3000, soc=10)
        device.clock_offset = clock_offset
        device.house.today["load"] = today
        return Ledger(await install(device, scan_interval=300), clock)

    return start


def falsified(site, factor=1, leap=0):
    return {flow: factor * kwh + leap for flow, kwh in site.house.totals.items()}


FALSEHOODS = [{"factor": 0}, {"factor": 0.5}, {"leap": -1}, {"leap": 655.36}]


async def test_zeros_dips_and_leaps_are_never_published(open_ledger):
    ledger = await open_ledger()
    site = ledger.site

    for falsehood in FALSEHOODS:
        for seconds in (46, 15 * MINUTE):
            with misreporting(site.device, totals=falsified(site, **falsehood)):
                await asyncio.sleep(seconds)
                assert site.value("grid_import_energy") == "unknown"
            await asyncio.sleep(MINUTE)
            assert site.value("grid_import_energy") > ledger.start["import"]

    for key, flow in FLOWS.items():
        published = [ledger.first[key], *numbers_in(ledger.states[key])]
        assert published == sorted(published)
        assert published[-1] <= site.house.totals[flow]
    await ledger.check_lifetime()


@pytest.mark.parametrize("outage", ["stopped", "crashed"])
async def test_a_false_first_reading_after_a_restart(open_ledger, outage):
    ledger = await open_ledger()
    site = ledger.site

    for falsehood in FALSEHOODS[:2] + FALSEHOODS[3:]:
        with misreporting(site.device, totals=falsified(site, **falsehood)):
            async with getattr(site, outage)():
                await asyncio.sleep(MINUTE)
            await asyncio.sleep(3 * MINUTE)
        await asyncio.sleep(MINUTE)

    assert max(numbers_in(ledger.states["load_energy"])) <= site.house.totals["load"]
    await ledger.check_lifetime()


async def test_a_night_offline_excuses_no_leap(open_ledger):
    ledger = await open_ledger()
    site = ledger.site
    await ledger.compile()

    with misreporting(site.device, totals=falsified(site, leap=655.36)):
        await site.restart(after=14 * HOUR)
        ledger.skip()
        await asyncio.sleep(10 * MINUTE)
    await asyncio.sleep(MINUTE)

    await ledger.check_lifetime()


@pytest.mark.parametrize(("watts", "wait"), [(3000, 0), (40_000, 21 * MINUTE)])
async def test_a_real_rise_after_days_offline_is_accepted(open_ledger, watts, wait):
    ledger = await open_ledger()
    site = ledger.site
    await ledger.compile()

    site.house.consumption = watts
    async with site.stopped():
        await asyncio.sleep(48 * HOUR)
        site.house.consumption = 0
    ledger.skip()
    await asyncio.sleep(wait)

    assert ledger.used() > 140
    await ledger.check_lifetime()


async def test_a_real_reset_is_accepted(open_ledger):
    ledger = await open_ledger()
    site = ledger.site
    await asyncio.sleep(10 * MINUTE)
    before = ledger.used("import")

    site.house.totals["import"] = 0
    await asyncio.sleep(22 * MINUTE)

    after = site.house.totals["import"]
    assert site.value("grid_import_energy") == pytest.approx(after, abs=0.05)
    await ledger.check("grid_import_energy", before + after, 0.05)


async def test_a_counter_that_stays_at_zero_is_no_reset(open_ledger):
    ledger = await open_ledger()
    site = ledger.site

    zeros = falsified(site, factor=0)
    with misreporting(site.device, totals=zeros, today=zeros):
        await asyncio.sleep(HOUR)
    await asyncio.sleep(MINUTE)

    await ledger.check_lifetime()
    await ledger.check(TODAY, ledger.used(), 0.1)


async def test_a_false_first_reading_ever_does_not_freeze_the_counter(install):
    device = simulated("solis-s5")
    with misreporting(device, totals=device.house.totals | {"load": 70_236}):
        site = await install(device, scan_interval=300)
        assert site.value("load_energy") == 70_236

    await asyncio.sleep(22 * MINUTE)

    assert site.value("load_energy") == 4700


async def test_with_no_history_a_zero_waits_and_any_other_reading_does_not(install):
    device = simulated("solis-s5")
    device.house.totals["export"] = 0
    site = await install(device, scan_interval=300)
    assert site.value("grid_import_energy") == 1500
    assert site.value("grid_export_energy") == "unknown"

    await asyncio.sleep(22 * MINUTE)

    assert site.value("grid_export_energy") == 0


@pytest.mark.parametrize("start_time", ["2027-01-12 22:00:00+00:00"])
@pytest.mark.parametrize("minutes_ahead", [40, 3, -3, -40])
async def test_a_daily_reset_is_counted_once(open_ledger, minutes_ahead):
    """Home Assistant's midnight is an hour after the start."""
    ledger = await open_ledger(clock_offset=minutes_ahead * MINUTE)

    await asyncio.sleep((65 - minutes_ahead) * MINUTE)

    assert ledger.site.value(TODAY) < 0.3
    assert "unknown" not in ledger.states[TODAY]
    await asyncio.sleep(max(minutes_ahead + 10, 0) * MINUTE)
    await ledger.check(TODAY, ledger.used(), 0.2)


@pytest.mark.parametrize("start_time", ["2027-01-12 22:45:00+00:00"])
async def test_a_false_zero_at_midnight_does_not_count_the_day_twice(open_ledger):
    ledger = await open_ledger(clock_offset=-40 * MINUTE)
    site = ledger.site
    await asyncio.sleep(14 * MINUTE)

    with misreporting(site.device, today=site.house.today | {"load": 0}):
        await asyncio.sleep(MINUTE)
    await asyncio.sleep(HOUR)

    assert site.value(TODAY) == pytest.approx(site.house.today["load"], abs=0.15)
    # What flowed between the false reset and the true one is lost: 2 kWh.
    await ledger.check(TODAY, ledger.used() - 1, 1.2)


async def test_a_daily_reset_at_an_odd_hour_is_counted_once(open_ledger):
    ledger = await open_ledger()
    await asyncio.sleep(10 * MINUTE)

    ledger.site.house.start_day()
    await asyncio.sleep(25 * MINUTE)

    await ledger.check(TODAY, ledger.used(), 0.2)
